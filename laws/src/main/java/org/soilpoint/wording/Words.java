package org.soilpoint.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Numbers, lists and suggestions as messages spell them, whatever the locale. */
public final class Words {
  private Words() {}

  /** Returns the number to eight significant digits. */
  public static String number(double value) {
    return number(value, 8);
  }

  /** Returns the number to so many significant digits, without trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 7
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Returns a constant as files and messages spell it: {@code simple-shear}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns "a, b and c", with the given word in place of "and". */
  public static String list(Collection<?> items, String conjunction) {
    List<String> names = items.stream().map(String::valueOf).toList();
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " " + conjunction + " " + names.get(last);
  }

  /** Returns "did you mean 'x'?", or the list of valid names if none is near. */
  public static String suggestion(String wrong, Collection<String> valid) {
    return nearest(wrong, valid)
        .map(name -> "did you mean '" + name + "'?")
        .orElse(valid.isEmpty() ? "there is none to give" : "expected " + list(valid, "or"));
  }

  /** Returns the valid name that {@code wrong} is most likely a slip or a short form of. */
  public static Optional<String> nearest(String wrong, Collection<String> valid) {
    String typed = wrong.toLowerCase(Locale.ROOT);
    int allowed = Math.max(1, Math.min(4, typed.length() / 3));
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String name : valid) {
      String candidate = name.toLowerCase(Locale.ROOT);
      int distance = editDistance(typed, candidate);
      boolean part =
          Math.min(typed.length(), candidate.length()) >= 4
              && (candidate.contains(typed) || typed.contains(candidate));
      // Among equals, the same letters in another order win: sig_zx is sig_xz, not sig_xx.
      int score = 2 * distance - (typed.chars().sum() == candidate.chars().sum() ? 1 : 0);
      if (score < least && (distance <= allowed || part)) {
        best = name;
        least = score;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Insertions, deletions, replacements and swaps of neighbours that turn a into b. */
  private static int editDistance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
