package org.soilpoint.data;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilpoint.point.text.Heading;

/**
 * A column's heading, taken apart.
 *
 * @param name what is left without the unit and the sign
 * @param unit as it is spelt; empty if there is none
 * @param sign 1 if it says that compression is positive, −1 if negative, and otherwise 0
 */
record Label(String name, String unit, int sign) {
  private static final Pattern BRACKETS = Pattern.compile("[\\[(] *([^\\[\\]()]*?) *[])]");
  private static final Pattern SUFFIX = Pattern.compile("(.*[^_ /,])(?: in |[_ /,]+)([^_ /,]+)");
  private static final String SENSE = "(comp|contr|kompr|dila|expan|tens|exten|swell)\\p{L}*";
  private static final String SIGN = "(> ?0|< ?0|\\+(?:ve)?|-ve|posi\\p{L}*|nega\\p{L}*)";
  private static final Pattern SIGN_FIRST =
      Pattern.compile("(?i)" + SIGN + "[ =:]*(?:in |for |en )?" + SENSE);
  private static final Pattern SENSE_FIRST =
      Pattern.compile("(?i)" + SENSE + "[ =:]*(?:is )?" + SIGN);

  static Label of(Heading heading) {
    // East Asian keyboards type brackets and per cent signs in full width.
    String name = heading.name().replaceAll("[（［]", "(").replaceAll("[）］]", ")").replace('％', '%');
    String unit = heading.unit();
    int sign = signIn(name);
    name = SENSE_FIRST.matcher(SIGN_FIRST.matcher(name).replaceAll("")).replaceAll("");
    name = name.replaceAll("[\\s:,;]+$", "").replaceAll("[,; ]+([])])", "$1");
    for (Matcher group = BRACKETS.matcher(name); unit.isEmpty() && group.find(); ) {
      if (Magnitude.isUnit(group.group(1))) {
        return new Label(name.replace(group.group(), " ").strip(), group.group(1), sign);
      }
    }
    // One character is more likely an index, as in sigma_1 or sigma_d.
    Matcher suffix = SUFFIX.matcher(name);
    if (unit.isEmpty()
        && suffix.matches()
        && Magnitude.isUnit(suffix.group(2))
        && suffix.group(2).matches("%|N|(?!(?i)ratio).{2,}")) {
      return new Label(suffix.group(1), suffix.group(2), sign);
    }
    return new Label(name, unit, sign);
  }

  /** Reads a remark such as "dilation positive" or "&lt;0 comp". */
  static int signIn(String text) {
    Matcher first = SIGN_FIRST.matcher(text), second = SENSE_FIRST.matcher(text);
    return second.find()
        ? sign(second.group(2), second.group(1))
        : first.find() ? sign(first.group(1), first.group(2)) : 0;
  }

  private static int sign(String sign, String sense) {
    return sign.matches("(?i)[>+p].*") == sense.matches("(?i)[ck].*") ? 1 : -1;
  }
}
