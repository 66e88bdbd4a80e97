package org.soilpoint.point.text;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilpoint.input.Problem;

/**
 * Watches the points and commas in the numbers of one file. Each is read as a decimal mark; this
 * finds the files where it might instead separate thousands.
 */
final class DecimalMarks {
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final char usual;
  private char mark;
  private String first = "";
  private boolean certain;
  private @Nullable Problem doubt;

  DecimalMarks(Separator separator) {
    usual = separator == Separator.SEMICOLON ? ',' : '.';
  }

  /** Notes a number, in the row that the text is at. */
  void see(String number, DelimitedText text) {
    char found = number.indexOf(',') >= 0 ? ',' : number.indexOf('.') >= 0 ? '.' : '\0';
    if (found == 0 || (found == mark && certain)) {
      return;
    }
    if (mark == 0) {
      mark = found;
      first = number;
      doubt =
          text.problem(
              "'%s' may have decimals or thousands; write %s0, or %s"
                  .formatted(number, number, number.replace(String.valueOf(found), "")));
    }
    if (found != mark && (!certain || doubt == null)) {
      certain = true;
      doubt =
          text.problem(
              "'%s' and the earlier '%s' mix points and commas; keep one decimal mark, and no"
                      .formatted(number, first)
                  + " thousands separator");
    } else if (!certain && (found == usual || !THOUSANDS.matcher(number).matches())) {
      certain = true;
      doubt = null;
    }
  }

  /** Returns what is still in doubt at the end of the file. */
  Optional<Problem> doubt() {
    return Optional.ofNullable(doubt);
  }
}
