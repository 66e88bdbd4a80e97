package org.soilpoint.cli.python;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.soilpoint.cli.python.Value.Bool;
import org.soilpoint.cli.python.Value.Dict;
import org.soilpoint.cli.python.Value.Int;
import org.soilpoint.cli.python.Value.None;
import org.soilpoint.cli.python.Value.Real;
import org.soilpoint.cli.python.Value.Sequence;
import org.soilpoint.cli.python.Value.Text;
import org.soilpoint.cli.python.Value.Unknown;

/** The functions that need no import. */
final class Builtins {
  private static final Pattern FLOAT =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)(e[+-]?\\d++)?");

  private final Map<String, Value> names = new HashMap<>();
  private final Budget budget;
  private final Containers containers;
  private final Comparison comparison;
  private final Printer printer;

  Builtins(Budget budget, Consumer<String> print) {
    this.budget = budget;
    containers = new Containers(budget);
    comparison = new Comparison(budget);
    printer = new Printer(budget);
    one("len", x -> new Int(Values.length(x)));
    one(
        "abs",
        x ->
            Decimals.isNegative(Values.real(x))
                ? Numbers.negate(x)
                : Numbers.apply("*", x, new Int(1)));
    one("int", Builtins::toInteger);
    one("long", Builtins::toInteger);
    one("float", Builtins::toReal);
    one("bool", x -> new Bool(Values.truth(x)));
    one("str", x -> budget.text(printer.str(x)));
    one("repr", x -> budget.text(printer.repr(x)));
    one("any", x -> overItems(x, items -> new Bool(items.stream().anyMatch(Values::truth))));
    one("all", x -> overItems(x, items -> new Bool(items.stream().allMatch(Values::truth))));
    one(
        "reversed",
        x ->
            containers.slice(
                budget.copy(containers.items(x), true), None.NONE, None.NONE, new Int(-1)));
    add(
        Builtin.of(
            "list", 0, 1, a -> budget.copy(a.isEmpty() ? a : containers.items(a.get(0)), true)));
    add(
        Builtin.of(
            "tuple", 0, 1, a -> budget.copy(a.isEmpty() ? a : containers.items(a.get(0)), false)));
    add(Builtin.of("range", 1, 3, this::range));
    add(Builtin.of("xrange", 1, 3, this::range));
    add(Builtin.of("zip", 0, Builtin.ANY, a -> zip(a.stream().map(containers::items).toList())));
    add(
        Builtin.of(
            "sum",
            1,
            2,
            a ->
                overItems(
                    a.get(0),
                    items ->
                        items.stream()
                            .reduce(
                                Builtin.optional(a, 1, new Int(0)),
                                (x, y) -> containers.apply("+", x, y)))));
    add(Builtin.of("min", 1, Builtin.ANY, a -> extreme("<", a)));
    add(Builtin.of("max", 1, Builtin.ANY, a -> extreme(">", a)));
    add(Builtin.of("round", 1, 2, this::round));
    add(
        Builtin.of(
            "format",
            1,
            2,
            a ->
                new Formats(budget)
                    .field(a.get(0), "", Values.string(Builtin.optional(a, 1, new Text(""))))));
    add(
        new Builtin(
            "enumerate",
            1,
            2,
            Set.of("start"),
            true,
            (a, k) -> {
              List<Value> items = containers.items(a.get(0));
              long start =
                  Values.integer(Builtin.optional(a, 1, Builtin.option(k, "start", new Int(0))));
              return zip(List.of(new Range(start, start + items.size(), 1), items));
            }));
    add(
        new Builtin(
            "sorted",
            1,
            1,
            Set.of("reverse"),
            true,
            (a, k) ->
                overItems(
                    a.get(0),
                    items -> {
                      Sequence result = budget.copy(items, true);
                      comparison.sort(
                          result.items(), Values.truth(Builtin.option(k, "reverse", None.NONE)));
                      return result;
                    })));
    add(new Builtin("dict", 0, 1, Set.of("*"), true, this::dict));
    add(new Builtin("_F", 0, 1, Set.of("*"), true, this::dict));
    add(
        new Builtin(
            "print",
            0,
            Builtin.ANY,
            Set.of("sep", "end", "flush"),
            false,
            (a, k) -> {
              StringBuilder out = new StringBuilder();
              String separator =
                  Builtin.option(k, "sep", None.NONE) instanceof Text text ? text.value() : " ";
              for (int i = 0; i < a.size(); i++) {
                printer.append(out, i == 0 ? "" : separator);
                printer.append(out, printer.str(a.get(i)));
              }
              budget.work(100); // output is slow
              print.accept(out.toString());
              return None.NONE;
            }));
    names.put("__name__", new Text("__main__"));
    names.put("__file__", new Unknown("__file__"));
  }

  Map<String, Value> names() {
    return names;
  }

  private void add(Builtin function) {
    names.put(function.name(), function);
  }

  private void one(String name, UnaryOperator<Value> body) {
    add(Builtin.of(name, 1, 1, a -> body.apply(a.get(0))));
  }

  private Value overItems(Value source, Function<List<Value>, Value> body) {
    List<Value> items = containers.items(source);
    budget.work(items.size());
    return Values.unknown(items).orElseGet(() -> body.apply(items));
  }

  private Value range(List<Value> arguments) {
    Range range = Range.of(arguments);
    budget.allocate(range.size(), Budget.ITEM - Budget.REFERENCE);
    return budget.copy(range, true);
  }

  private Value zip(List<List<Value>> sources) {
    Sequence result = budget.sequence(true);
    int size = sources.stream().mapToInt(List::size).min().orElse(0);
    for (int i = 0; i < size; i++) {
      Sequence row = budget.sequence(false);
      for (List<Value> source : sources) {
        budget.add(row, source.get(i));
      }
      budget.addAll(result, List.of(row));
    }
    return result;
  }

  private Value extreme(String better, List<Value> arguments) {
    return overItems(
        arguments.size() == 1 ? arguments.get(0) : new Sequence(arguments, false),
        items ->
            items.stream()
                .reduce((best, next) -> comparison.test(better, next, best) ? next : best)
                .orElseThrow(() -> new ScriptError(0, "min() or max() of an empty sequence")));
  }

  private Value round(List<Value> arguments) {
    Value x = arguments.get(0);
    if (Builtin.optional(arguments, 1, None.NONE) instanceof None) {
      return x instanceof Int ? x : Numbers.whole(Math.rint(Values.real(x)));
    }
    long digits = Math.max(-Limits.WIDTH, Math.min(Limits.WIDTH, Values.integer(arguments.get(1))));
    budget.work(Decimals.work(Values.real(x)) + Math.abs(digits));
    return Numbers.round(x, (int) digits);
  }

  private Value dict(List<Value> arguments, Dict keywords) {
    Dict result = budget.dict();
    containers.update(result, arguments, keywords);
    return result;
  }

  private static Value toInteger(Value value) {
    if (value instanceof Text text) {
      if (text.value().length() > Limits.WIDTH || !text.value().strip().matches("[+-]?\\d+")) {
        throw new ScriptError(0, Values.quote(text.value()) + " is not an integer");
      }
      return Numbers.whole(new BigInteger(text.value().strip()));
    }
    return value instanceof Int ? value : Numbers.whole(Values.real(value));
  }

  private static Value toReal(Value value) {
    if (!(value instanceof Text text)) {
      return new Real(Values.real(value));
    }
    String digits =
        text.value().length() > Limits.WIDTH ? "" : text.value().strip().toLowerCase(Locale.ROOT);
    if (!FLOAT.matcher(digits).matches() && !digits.matches("[+-]?(inf|nan)")) {
      throw new ScriptError(0, Values.quote(text.value()) + " is not a number");
    }
    return new Real(Double.parseDouble(digits.replace("inf", "Infinity").replace("nan", "NaN")));
  }
}
