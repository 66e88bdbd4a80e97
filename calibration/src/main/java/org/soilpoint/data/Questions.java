package org.soilpoint.data;

import java.util.List;
import org.soilpoint.input.Problem;

/** What a file leaves open, each with the way to settle it. */
final class Questions {
  private final String subject;
  private final List<Problem> all;

  Questions(String subject, List<Problem> all) {
    this.subject = subject;
    this.all = all;
  }

  /** Asks for one entry of a table such as {@code units}, whose option is the singular. */
  void ask(String doubt, String table, String key, String example) {
    String option = table.replaceFirst("s$", "") + " " + forShell(key + "=" + example);
    add(doubt, "%s = { %s = %s }".formatted(table, key, forToml(example)), option);
  }

  /** Asks for a key of its own. */
  void ask(String doubt, String key, String example) {
    add(doubt, key + " = " + forToml(example), key + " " + forShell(example));
  }

  int count() {
    return all.size();
  }

  private void add(String doubt, String line, String option) {
    all.add(
        new Problem(
            subject,
            doubt
                + ". Say so in the fit file's [[data]], as in "
                + line
                + "; or pass --"
                + option));
  }

  private static String forToml(String value) {
    return value.matches("-?[\\d.]+") ? value : '"' + value + '"';
  }

  private static String forShell(String word) {
    return word.matches("[-\\w=%.]+") ? word : '"' + word + '"';
  }
}
