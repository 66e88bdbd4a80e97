package org.soilpoint.data;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilpoint.point.text.DelimitedText;
import org.soilpoint.point.text.Heading;

/** Reads the properties of a specimen from lines of keys and values. */
final class Remarks {
  private static final Pattern QUANTITY =
      Pattern.compile("([-+]?\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?) *(.*)");

  private static final Pattern CONSOLIDATED =
      Pattern.compile(
          "(?iu)[ ,(]*(?:(?:after|at (?:the )?end of|post-?) ?consolidation|consolidated|nach (?:der )?konsolid\\w+|apr[eè]s consolidation)\\)? ?");

  private Remarks() {}

  /** As {@link #read}, from the lines that are about the specimen after consolidation. */
  static Map<Channel, Double> readConsolidated(List<List<String>> lines, int place, int specimens) {
    List<List<String>> plain =
        lines.stream()
            .filter(line -> line.stream().anyMatch(CONSOLIDATED.asPredicate()))
            .map(
                line ->
                    line.stream()
                        .map(cell -> CONSOLIDATED.matcher(cell).replaceAll(" ").strip())
                        .toList())
            .toList();
    return read(plain, place, specimens);
  }

  /** Returns the keys of the lines that give one number, of which nothing is made. */
  static List<String> unused(List<List<String>> lines) {
    List<String> keys = new ArrayList<>();
    for (List<String> line : lines) {
      List<String> cells = line.stream().filter(cell -> !cell.isEmpty()).toList();
      List<List<String>> alone = List.of(cells);
      if (cells.size() == 2
          && DelimitedText.isNumber(cells.get(1))
          && read(alone, 0, 1).isEmpty()
          && readConsolidated(alone, 0, 1).isEmpty()) {
        keys.add(cells.get(0));
      }
    }
    return keys;
  }

  /**
   * Returns the properties, in SI; a later line replaces an earlier one.
   *
   * @param place which of a line's values is this specimen's, where it has one for each
   */
  static Map<Channel, Double> read(List<List<String>> lines, int place, int specimens) {
    Map<Channel, Double> found = new EnumMap<>(Channel.class);
    for (List<String> line : lines) {
      List<String> cells = line.stream().filter(cell -> !cell.isEmpty()).toList();
      if (cells.size() == 1) {
        cells = List.of(cells.get(0).replaceFirst("^[# ]+", "").split(" *[:=;,\\t] *", 2));
      }
      if (cells.size() < 2) {
        continue;
      }
      Label key = Label.of(new Heading(cells.get(0), ""));
      String last = cells.get(cells.size() - 1);
      boolean endsWithUnit = !QUANTITY.matcher(last).matches();
      List<String> values = cells.subList(1, cells.size() - (endsWithUnit ? 1 : 0));
      Channel channel =
          Vocabulary.find(key.name().replaceAll("\\(.*\\)", ""))
              .map(Vocabulary.Match::channel)
              .orElse(null);
      if (channel != null && (values.size() == 1 || values.size() == specimens)) {
        String unit = channel == Channel.GRAIN_DENSITY ? "" : endsWithUnit ? last : key.unit();
        quantity(values.get(values.size() == 1 ? 0 : place), unit, channel.magnitude)
            .ifPresent(value -> found.put(channel, value));
      }
    }
    return found;
  }

  /** Reads "36 mm", or "36" in the given unit; nothing if its unit is not known. */
  static OptionalDouble quantity(String text, String unit, Magnitude magnitude) {
    Matcher parts = QUANTITY.matcher(text.strip());
    // In 1,000 the comma may be a decimal mark or not.
    if (!parts.matches() || parts.group(1).matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
      return OptionalDouble.empty();
    }
    String spelt = parts.group(2).isEmpty() ? unit : parts.group(2);
    double number = Double.parseDouble(parts.group(1).replace(',', '.'));
    return magnitude.size(spelt.isEmpty() ? "-" : spelt).stream()
        .map(size -> size * number)
        .filter(Double::isFinite)
        .findFirst();
  }
}
