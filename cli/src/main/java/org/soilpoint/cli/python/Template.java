package org.soilpoint.cli.python;

import java.util.function.Consumer;

/** Finds the replacement fields of an f-string or of {@code str.format}. */
final class Template {
  /** <code>{source!conversion:format}</code>. */
  record Placeholder(String source, String conversion, String format) {}

  private Template() {}

  static void scan(String text, int line, Consumer<String> plain, Consumer<Placeholder> field) {
    StringBuilder run = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c != '{' && c != '}') {
        run.append(c);
      } else if (at < text.length() && text.charAt(at) == c) {
        run.append(c);
        at++;
      } else if (c == '}') {
        throw new ScriptError(line, "a single '}' in a format; write '}}'");
      } else {
        plain.accept(run.toString());
        run.setLength(0);
        int colon = find(text, at, ":}", true, line);
        int end = find(text, colon, "}", false, line);
        boolean converts = colon - at >= 2 && text.charAt(colon - 2) == '!';
        field.accept(
            new Placeholder(
                text.substring(at, converts ? colon - 2 : colon),
                converts ? text.substring(colon - 1, colon) : "",
                colon < end ? text.substring(colon + 1, end) : ""));
        at = end + 1;
      }
    }
    plain.accept(run.toString());
  }

  /** Finds one of some characters outside brackets and, in code, outside quotes. */
  private static int find(String text, int from, String wanted, boolean code, int line) {
    int depth = 0;
    char quote = 0;
    for (int at = from; at < text.length() && at - from <= Limits.WIDTH; at++) {
      char c = text.charAt(at);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (depth == 0 && wanted.indexOf(c) >= 0) {
        return at;
      } else if (code && (c == '\'' || c == '"')) {
        quote = c;
      } else if ("([{".indexOf(c) >= 0) {
        depth++;
      } else if (")]}".indexOf(c) >= 0) {
        depth--;
      }
    }
    throw new ScriptError(
        line, "a '{' in a format is not closed within " + Limits.WIDTH + " characters");
  }
}
