package org.soilpoint.cli.python;

import java.util.Map;
import org.soilpoint.cli.python.Value.Bool;
import org.soilpoint.cli.python.Value.Dict;
import org.soilpoint.cli.python.Value.Int;
import org.soilpoint.cli.python.Value.None;
import org.soilpoint.cli.python.Value.Real;
import org.soilpoint.cli.python.Value.Sequence;
import org.soilpoint.cli.python.Value.Text;

/** Writes values as Python's {@code str} and {@code repr} do. */
final class Printer {
  private final Budget budget;

  Printer(Budget budget) {
    this.budget = budget;
  }

  String str(Value value) {
    return value instanceof Text text ? text.value() : repr(value);
  }

  String repr(Value value) {
    StringBuilder out = new StringBuilder();
    write(value, out, 0);
    return out.toString();
  }

  void append(StringBuilder out, String text) {
    budget.work(1);
    budget.characters(text.length());
    out.append(text);
  }

  private void write(Value value, StringBuilder out, int depth) {
    budget.visit(depth);
    String separator = "";
    if (value instanceof Sequence sequence) {
      append(out, sequence.isList() ? "[" : "(");
      for (Value item : sequence.items()) {
        append(out, separator);
        write(item, out, depth + 1);
        separator = ", ";
      }
      append(out, sequence.isList() ? "]" : sequence.items().size() == 1 ? ",)" : ")");
    } else if (value instanceof Dict dict) {
      append(out, "{");
      for (Map.Entry<Value, Value> entry : dict.entries().entrySet()) {
        append(out, separator);
        write(entry.getKey(), out, depth + 1);
        append(out, ": ");
        write(entry.getValue(), out, depth + 1);
        separator = ", ";
      }
      append(out, "}");
    } else {
      append(out, scalar(value));
    }
  }

  private String scalar(Value value) {
    if (value instanceof Text text) {
      budget.characters(2L * text.value().length());
      String quote = text.value().contains("'") && !text.value().contains("\"") ? "\"" : "'";
      return quote
          + text.value()
              .replace("\\", "\\\\")
              .replace(quote, "\\" + quote)
              .replace("\n", "\\n")
              .replace("\t", "\\t")
              .replace("\r", "\\r")
          + quote;
    } else if (value instanceof Real real) {
      budget.work(Decimals.work(real.value()));
      return (Decimals.isNegative(real.value()) ? "-" : "")
          + Decimals.write(Math.abs(real.value()), ' ', -1, false);
    } else if (value instanceof Int whole) {
      return Long.toString(whole.value());
    } else if (value instanceof Bool bool) {
      return bool.value() ? "True" : "False";
    }
    return value instanceof None ? "None" : "<" + Values.describe(value) + ">";
  }
}
