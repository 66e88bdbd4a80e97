package org.soilpoint.cli.python;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilpoint.cli.python.Value.Dict;
import org.soilpoint.cli.python.Value.Int;
import org.soilpoint.cli.python.Value.Real;
import org.soilpoint.cli.python.Value.Sequence;
import org.soilpoint.cli.python.Value.Text;
import org.soilpoint.cli.python.Value.Unknown;

/** {@code %} formatting, {@code str.format} and the fields of f-strings. */
final class Formats {
  private static final Pattern PERCENT =
      Pattern.compile(
          "%(?:\\((?<key>[^)]*)\\))?(?<flags>[-+ #0]*+)(?<width>\\*|\\d*+)(?:\\.(?<precision>\\*|\\d*+))?[lhL]?(?<type>[diseEfFgGrxXo%])");
  private static final Pattern BRACES =
      Pattern.compile(
          "(?:(?<fill>.)?(?<align>[<>^=]))?(?<flags>[-+ ]?#?0?)(?<width>\\d*)(?<group>[,_]?)(?:\\.(?<precision>\\d+))?(?<type>[dseEfFgGxXo%]?)");
  private static final Pattern ARGUMENT = Pattern.compile("(\\w*)(?:\\[([^\\]]+)\\])?");

  /** A blank is no alignment or no type; a negative precision is none. */
  private record Style(
      String fill, char align, String flags, int width, String group, int precision, char type) {}

  private final Budget budget;
  private final Printer printer;
  private int nextArgument;
  private @Nullable Value unknown;

  /** An instance serves one string, since it counts the arguments that it has used. */
  Formats(Budget budget) {
    this.budget = budget;
    printer = new Printer(budget);
  }

  Value percent(String format, Value operand) {
    List<Value> values =
        operand instanceof Sequence tuple && !tuple.isList() ? tuple.items() : List.of(operand);
    StringBuilder out = new StringBuilder();
    Matcher field = PERCENT.matcher(format);
    budget.work(format.length());
    int at = 0;
    for (int next = format.indexOf('%'); next >= 0; next = format.indexOf('%', at)) {
      printer.append(out, format.substring(at, next));
      if (!field.region(next, format.length()).lookingAt()) {
        throw new ScriptError(0, "unsupported format " + Values.quote(format.substring(next)));
      }
      at = field.end();
      printer.append(
          out, field.group("type").equals("%") ? "%" : percentField(field, operand, values));
    }
    if (nextArgument < values.size() && !(operand instanceof Dict)) {
      throw new ScriptError(0, "there are more values than the format has fields");
    }
    printer.append(out, format.substring(at));
    return result(out.toString());
  }

  private String percentField(Matcher field, Value operand, List<Value> values) {
    String flags = field.group("flags");
    int width = size(field.group("width"), values);
    int precision = field.group("precision") == null ? -1 : size(field.group("precision"), values);
    String key = field.group("key");
    Value value =
        key == null
            ? argument(values, nextArgument++)
            : new Containers(budget).item(Values.dict(operand), new Text(key));
    char type = field.group("type").charAt(0);
    if (value instanceof Unknown) {
      unknown = value;
      return "";
    } else if (type == 's' || type == 'r') {
      value = convert(value, String.valueOf(type));
      type = 's';
    } else if (type == 'd' || type == 'i') {
      value = value instanceof Real real ? Numbers.whole(real.value()) : value;
      type = value instanceof Real ? 'f' : 'd';
      precision = value instanceof Real ? 0 : precision;
    }
    boolean zeros = flags.contains("0") && !flags.contains("-") && type != 's';
    return write(
        value,
        new Style(
            zeros ? "0" : " ",
            flags.contains("-") ? '<' : zeros ? '=' : '>',
            flags,
            width,
            "",
            precision,
            type));
  }

  private int size(String digits, List<Value> values) {
    double size =
        digits.equals("*")
            ? (double) Values.integer(argument(values, nextArgument++))
            : Double.parseDouble("0" + digits);
    if (size < 0 || size > Limits.WIDTH) {
      throw new ScriptError(
          0, "the width or precision of a format is outside the limit of 0 to " + Limits.WIDTH);
    }
    return (int) size;
  }

  private static Value argument(List<Value> values, int index) {
    if (index >= values.size()) {
      throw new ScriptError(0, "the format has more fields than there are values");
    }
    return values.get(index);
  }

  Value format(String format, List<Value> values, Dict keywords) {
    return result(expand(format, values, keywords, 0));
  }

  private String expand(String format, List<Value> values, Dict keywords, int depth) {
    budget.visit(depth);
    budget.work(format.length());
    StringBuilder out = new StringBuilder();
    Template.scan(
        format,
        0,
        plain -> printer.append(out, plain),
        field -> {
          Matcher name = ARGUMENT.matcher(field.source());
          if (!name.matches()) {
            throw new ScriptError(
                0, "unsupported field " + Values.quote(field.source()) + " in a format");
          }
          Containers containers = new Containers(budget);
          Value key = name.group(1).isEmpty() ? new Int(nextArgument++) : key(name.group(1));
          Value value =
              key instanceof Int index
                  ? argument(values, (int) index.value())
                  : containers.item(keywords, key);
          value = name.group(2) == null ? value : containers.item(value, key(name.group(2)));
          printer.append(
              out,
              fieldText(
                  value, field.conversion(), expand(field.format(), values, keywords, depth + 1)));
        });
    return out.toString();
  }

  private static Value key(String text) {
    return text.matches("\\d{1,9}") ? new Int(Long.parseLong(text)) : new Text(text);
  }

  Value field(Value value, String conversion, String format) {
    return result(fieldText(value, conversion, format));
  }

  private Value result(String text) {
    budget.allocate(1, Budget.OBJECT);
    return unknown == null ? new Text(text) : unknown;
  }

  private Value convert(Value value, String conversion) {
    return switch (conversion) {
      case "" -> value;
      case "s" -> new Text(printer.str(value));
      case "r" -> new Text(printer.repr(value));
      default ->
          throw new ScriptError(
              0, "unsupported conversion " + Values.quote(conversion) + " in a format");
    };
  }

  private String fieldText(Value given, String conversion, String format) {
    if (given instanceof Unknown) {
      unknown = given;
      return "";
    }
    Value value = convert(given, conversion);
    if (format.isEmpty()) {
      return printer.str(value);
    }
    Matcher field = BRACES.matcher(format);
    if (format.length() > Limits.WIDTH || !field.matches()) {
      throw new ScriptError(0, "unsupported format " + Values.quote(format));
    }
    boolean zeros = field.group("flags").contains("0");
    String fill = Objects.requireNonNullElse(field.group("fill"), zeros ? "0" : " ");
    char align =
        Objects.requireNonNullElse(
                field.group("align"), value instanceof Text ? "<" : zeros ? "=" : ">")
            .charAt(0);
    int precision =
        field.group("precision") == null ? -1 : size(field.group("precision"), List.of());
    char type =
        (field.group("type") + (value instanceof Text ? "s" : value instanceof Real ? " " : "d"))
            .charAt(0);
    return write(
        value,
        new Style(
            fill,
            align,
            field.group("flags"),
            size(field.group("width"), List.of()),
            field.group("group"),
            precision,
            type));
  }

  private String write(Value value, Style style) {
    budget.work(20L + style.width() + Math.max(0, style.precision()));
    String sign = "";
    String body;
    if (style.type() == 's') {
      body = Values.string(value);
      body =
          style.precision() < 0
              ? body
              : body.substring(0, Math.min(body.length(), style.precision()));
    } else {
      sign =
          Decimals.isNegative(Values.real(value))
              ? "-"
              : style.flags().contains("+") ? "+" : style.flags().contains(" ") ? " " : "";
      body = grouped(digits(value, style), style.group());
      body = Character.isUpperCase(style.type()) ? body.toUpperCase(Locale.ROOT) : body;
    }
    int room = Math.max(0, style.width() - sign.length() - body.length());
    int before = style.align() == '<' ? 0 : style.align() == '^' ? room / 2 : room;
    String padding = style.fill().repeat(before);
    budget.characters(room + body.length());
    return (style.align() == '=' ? sign + padding : padding + sign)
        + body
        + style.fill().repeat(room - before);
  }

  private String digits(Value value, Style style) {
    char type = Character.toLowerCase(style.type());
    if (type == 'd' || type == 'x' || type == 'o') {
      String digits =
          BigInteger.valueOf(Values.integer(value))
              .abs()
              .toString(type == 'd' ? 10 : type == 'x' ? 16 : 8);
      return "0".repeat(Math.max(0, style.precision() - digits.length())) + digits;
    }
    double x = Math.abs(Values.real(value));
    budget.work(Decimals.work(x));
    return type == '%'
        ? Decimals.write(100 * x, 'f', style.precision(), false) + "%"
        : Decimals.write(x, type, style.precision(), type == 'g' && style.flags().contains("#"));
  }

  private static String grouped(String digits, String separator) {
    int end = 0;
    while (end < digits.length() && Character.isDigit(digits.charAt(end))) {
      end++;
    }
    StringBuilder out = new StringBuilder(digits);
    for (int at = end - 3; at > 0; at -= 3) {
      out.insert(at, separator);
    }
    return out.toString();
  }
}
