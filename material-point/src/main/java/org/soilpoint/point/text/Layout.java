package org.soilpoint.point.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.soilpoint.input.InputException;

/**
 * Where the table is in delimited text. A header is a line of names above lines with numbers; of
 * all separators and headers, the first that gives the most columns of numbers is taken.
 *
 * @param header the line of the names, from 0; −1 if there is none
 * @param units the line of the units; the header's if there is none
 * @param width the number of named columns of numbers
 */
record Layout(Separator separator, int header, int units, int width) {
  /** Generous: a bad number must be reported, and not taken for a name. */
  private static final Pattern NUMBER_LIKE =
      Pattern.compile("(?i)[-+−]?(?:[.,]?\\d[\\d.,]*(?:[ed][-+−]?\\d+)?(?: ?%)?|nan|inf|infinity)");

  /** Such as #N/A and #DIV/0!, which must not pass for comments. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile(" *#(?:N/?[AVD]\\b|[A-Z/0]+[!?])");

  /** So many rows under a header are looked at. */
  private static final int ROWS = 5;

  /** Finds the table in the first lines of a file. */
  static Optional<Layout> find(List<String> lines) {
    Layout best = null;
    for (Separator separator : Separator.values()) {
      List<List<String>> rows =
          lines.stream().map(line -> padded(line).orElseGet(() -> separator.cells(line))).toList();
      int[] numbers = rows.stream().mapToInt(Layout::numbers).toArray();
      int previous = -1, last = -1, below = 0;
      for (int i = 0; i < rows.size(); i++) {
        List<String> row = rows.get(i);
        boolean comment = isComment(lines.get(i));
        if (row.isEmpty() || (comment && last >= 0 && !isComment(lines.get(last)))) {
          continue;
        }
        if (numbers[i] == 0 || isUnits(row)) {
          previous = below == 0 ? last : -1;
          last = i;
          below = 0;
        } else if (last >= 0 && !comment && below++ < ROWS) {
          boolean units = previous >= 0 && isUnits(rows.get(last));
          int header = units ? previous : last;
          int width = Math.min(rows.get(header).size(), numbers[i]);
          if (best == null || width > best.width) {
            best = new Layout(separator, header, last, width);
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Finds a table that begins on the first line, with no names. */
  static Optional<Layout> bare(List<String> lines) {
    for (Separator separator : Separator.values()) {
      List<String> row = lines.isEmpty() ? List.of() : separator.cells(lines.get(0));
      if (row.size() > 1 && numbers(row) == row.size() && !isUnits(row)) {
        return Optional.of(new Layout(separator, -1, -1, row.size()));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the names with their units.
   *
   * @throws InputException if the units cannot be matched to the names
   */
  List<Heading> headings(List<String> lines, String file) {
    List<String> names = header < 0 ? Collections.nCopies(width, "") : cells(lines.get(header));
    List<String> spelt = units == header ? List.of() : cells(lines.get(units));
    String subject = file + ":" + (units + 1);
    if (spelt.size() > names.size()
        || (separator == Separator.SPACES && !spelt.isEmpty() && spelt.size() < names.size())) {
      throw new InputException(
          subject,
          "%s units for %s columns; give each column one, [-] if it has none"
              .formatted(spelt.size(), names.size()));
    }
    List<Heading> headings = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Heading named = Heading.of(names.get(i));
      String unit = i < spelt.size() ? Heading.unitIn(spelt.get(i)) : "";
      if (!named.unit().isEmpty() && !unit.matches("-?") && !unit.equals(named.unit())) {
        throw new InputException(
            subject, "the column '" + names.get(i) + "' also has the unit " + unit + "; keep one");
      }
      headings.add(named.unit().isEmpty() ? new Heading(named.name(), unit) : named);
    }
    return List.copyOf(headings);
  }

  static int numbers(List<String> row) {
    return (int) row.stream().filter(Layout::isNumber).count();
  }

  static boolean isNumber(String cell) {
    return isPlain(cell) || NUMBER_LIKE.matcher(cell).matches();
  }

  /** Most cells are like -12.5, which is quicker to see without a pattern. */
  static boolean isPlain(String cell) {
    int digits = 0, points = 0;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' || ++points > 1) {
        return false;
      }
    }
    return digits > 0;
  }

  /** Splits a comment whose names are set apart by runs of underscores. */
  private static Optional<List<String>> padded(String line) {
    return line.startsWith("#") && line.contains("___")
        ? Optional.of(List.of(line.replaceAll("^#_*|[_\\s]*$", "").split("_{2,}", -1)))
        : Optional.empty();
  }

  /** Splits a line of names or units, which some programs write as a comment. */
  private List<String> cells(String line) {
    Optional<List<String>> padded = padded(line);
    if (padded.isPresent()) {
      return padded.get();
    }
    String text = line.replaceFirst("^ *#+ *", "");
    if (separator != Separator.SPACES) {
      return separator.cells(text);
    }
    List<String> cells = new ArrayList<>();
    for (String word : separator.cells(text.replace("\"", ""))) {
      int last = cells.size() - 1;
      if (last >= 0 && word.matches("[\\[(].*") && !Heading.isUnit(cells.get(last))) {
        cells.set(last, cells.get(last) + " " + word);
      } else {
        cells.add(word);
      }
    }
    // Names that hold spaces are set apart by wider gaps.
    List<String> apart = List.of(text.strip().split("\\h{2,}|\t", -1));
    return cells.size() > width && apart.size() >= width && apart.size() > 1 ? apart : cells;
  }

  static boolean isComment(String line) {
    return line.stripLeading().startsWith("#") && !SPREADSHEET_ERROR.matcher(line).lookingAt();
  }

  private static boolean isUnits(List<String> row) {
    for (String cell : row) {
      if (!cell.equals("1") && isNumber(cell)) {
        return false;
      }
    }
    List<String> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
    long units = filled.stream().filter(Heading::isUnit).count();
    // "1" is a unit, but a row of ones and dashes is data.
    boolean telling =
        filled.stream().anyMatch(cell -> !cell.matches("1|-") && Heading.isUnit(cell));
    int ones = (int) filled.stream().filter("1"::equals).count();
    return numbers(row) == (telling ? ones : 0) && 2 * units >= filled.size();
  }
}
