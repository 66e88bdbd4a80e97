package org.soilpoint.cli.aster;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.soilpoint.cli.python.Value;
import org.soilpoint.wording.Words;

/** The values that a table can hold. */
final class Cells {
  /** Orders the cells of one column, empty ones first. */
  static final Comparator<Value> ORDER =
      (a, b) -> {
        if (a == Value.None.NONE || b == Value.None.NONE) {
          return Boolean.compare(a != Value.None.NONE, b != Value.None.NONE);
        }
        return a instanceof Value.Text
            ? text(a).compareTo(text(b))
            : Double.compare(number(a) + 0.0, number(b) + 0.0);
      };

  /** What a new cell costs, in the script's units of eight bytes; a shared one costs one. */
  static final long COST = 4;

  private Cells() {}

  /** Returns a number's value; NaN for anything else. */
  static double number(Value cell) {
    return cell instanceof Value.Int whole
        ? (double) whole.value()
        : cell instanceof Value.Real real ? real.value() : Double.NaN;
  }

  /** Returns a cell as messages spell it. */
  static String text(Value cell) {
    if (cell instanceof Value.Text text) {
      return text.value().stripTrailing();
    }
    return cell instanceof Value.Int whole
        ? Long.toString(whole.value())
        : cell instanceof Value.Real real ? Words.number(real.value(), 10) : "-";
  }

  /** Returns a column of the narrowest type that holds these cells, or refuses the keyword. */
  static Table.Column column(String name, List<Value> cells, Keywords keywords, String key) {
    int longest = -1;
    boolean reals = false;
    boolean integers = false;
    for (Value cell : cells) {
      if (cell instanceof Value.Text) {
        longest = Math.max(longest, text(cell).length());
      } else if (cell != Value.None.NONE && !Double.isFinite(number(cell))) {
        throw keywords.error(key, "must give finite numbers or strings for the column " + name);
      }
      reals |= cell instanceof Value.Real;
      integers |= cell instanceof Value.Int;
    }
    if (longest >= 0 && (reals || integers)) {
      throw keywords.error(key, "mixes numbers and strings in the column " + name);
    } else if (longest >= 0) {
      return new Table.Column(
          name,
          longest <= 8 ? Table.Type.K8 : longest <= 16 ? Table.Type.K16 : Table.Type.K24,
          cells);
    } else if (integers && !reals) {
      return new Table.Column(name, Table.Type.I, cells);
    }
    return new Table.Column(name, Table.Type.R, cells.stream().map(Cells::real).toList());
  }

  /** Returns a column with other cells, and its type unless they need a wider one. */
  static Table.Column refill(Table.Column old, List<Value> cells, Keywords keywords, String key) {
    if (old.type() == Table.Type.R) {
      return column(old.name(), cells.stream().map(Cells::real).toList(), keywords, key);
    }
    Table.Column fresh = column(old.name(), cells, keywords, key);
    return fresh.type().isText() && fresh.type().compareTo(old.type()) < 0
        ? new Table.Column(old.name(), old.type(), cells)
        : fresh;
  }

  /** Returns an integer as a real, and anything else as it is. */
  static Value real(Value cell) {
    return cell instanceof Value.Int ? new Value.Real(number(cell)) : cell;
  }

  /** Returns a keyword's values, which must be numbers or strings as the column's are. */
  static List<Value> like(Table.Column column, Keywords keywords, String key) {
    if (key.endsWith("_K") != column.type().isText()) {
      throw keywords.error(
          key,
          "does not suit the column "
              + column.name()
              + ", which holds "
              + (column.type().isText() ? "strings" : "numbers"));
    }
    List<Value> values = given(keywords, key);
    if (values.isEmpty()) {
      throw keywords.error(key, "is empty");
    }
    return values;
  }

  /** Returns a keyword's values: strings if its name ends in _K, integers if in _I, else reals. */
  static List<Value> given(Keywords keywords, String key) {
    if (key.endsWith("_K")) {
      return keywords.texts(key).stream().<Value>map(Value.Text::new).toList();
    }
    return key.endsWith("_I")
        ? Arrays.stream(keywords.integers(key)).<Value>mapToObj(Value.Int::new).toList()
        : Table.Column.ofReals(key, keywords.reals(key)).cells();
  }
}
