package org.soilpoint.point.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Parses TOML, explains its usual slips, and reads on past a malformed value. */
final class TomlSyntax {
  /** Stands for a malformed value, so that its key is neither missing nor reported twice. */
  static final String MALFORMED = "\0";

  private static final Pattern KEY_AND_VALUE =
      Pattern.compile("\\h*([\\w.-]+|\"[^\"]*\")\\h*=\\h*(.*?)\\h*(?:#.*)?");

  private static final int MOST_LEVELS = 32;

  /** So many malformed lines mean that the file is of another kind. */
  private static final int MOST_FAULTS = 30;

  /** A string, a comment, or a mark that gives structure. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\"{3}.*?\"{3}|'{3}.*?'{3}|\"(?:[^\"\\\\\n]|\\\\.)*+\"|'[^'\n]*+'|#[^\n]*+|[\\[\\]{}.,=\n]");

  private TomlSyntax() {}

  /** Reports each error with its line; returns nothing if the tables cannot be trusted. */
  static Optional<TomlTable> parse(List<String> lines, BiConsumer<Integer, String> errors) {
    // Text pasted from a page or a word processor brings no-break spaces.
    List<String> text = new ArrayList<>(lines);
    text.replaceAll(line -> line.replace((char) 0xA0, ' ').replace((char) 0x202F, ' '));
    if (isTooDeep(String.join("\n", text), errors)) {
      return Optional.empty();
    }
    TomlParseResult result = Toml.parse(String.join("\n", text));
    Set<Integer> reported = new HashSet<>();
    for (TomlParseError error : result.errors()) {
      int line = Math.min(error.position().line(), text.size());
      if (reported.size() == MOST_FAULTS && !reported.contains(line)) {
        errors.accept(
            line, "too many malformed lines; check that this is a case or fit file, in TOML");
        return Optional.empty();
      } else if (reported.add(line)) {
        String typed = text.get(line - 1);
        errors.accept(line, explain(typed, error));
        Matcher parts = KEY_AND_VALUE.matcher(typed);
        if (parts.matches()) {
          text.set(line - 1, isRepeat(error) ? "" : parts.group(1) + " = \"\\u0000\"");
        }
      }
    }
    result = reported.isEmpty() ? result : Toml.parse(String.join("\n", text));
    return result.hasErrors() ? Optional.empty() : Optional.of(result);
  }

  /** The parser recurses, so the depth is measured before it starts. */
  private static boolean isTooDeep(String text, BiConsumer<Integer, String> errors) {
    int brackets = 0, parts = 1;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      switch (text.charAt(token.start())) {
        case '[', '{' -> brackets++;
        case ']', '}' -> brackets = Math.max(0, brackets - 1);
        case '.' -> parts++;
        case ',', '=', '\n' -> parts = 1;
        default -> {}
      }
      if (Math.max(brackets, parts) > MOST_LEVELS) {
        errors.accept(
            (int) text.substring(0, token.end()).lines().count(),
            "brackets or dotted keys go more than "
                + MOST_LEVELS
                + " levels deep; close each bracket, and put text in quotes");
        return true;
      }
    }
    return false;
  }

  private static boolean isRepeat(TomlParseError error) {
    return String.valueOf(error.getMessage()).contains("previously defined");
  }

  private static String explain(String line, TomlParseError error) {
    Matcher parts = KEY_AND_VALUE.matcher(line);
    String key = parts.matches() ? parts.group(1) : "";
    String value = parts.matches() ? parts.group(2) : "";
    String fault = "not valid TOML at column " + error.position().column() + ": ";
    if (isRepeat(error)) {
      String advice =
          line.strip().startsWith("[")
              ? "give a table once, or write each of a list of tables in [[double brackets]]"
              : "keep one of them";
      return error.getMessage() + "; " + advice;
    } else if (line.matches("[^#]*[“”„‘’«»].*")) {
      return "the line has curly quotes; type straight ones (\")";
    } else if (line.matches("[^#\"]*[−–].*")) {
      return "the line has a typographic dash; type a plain minus sign (-)";
    } else if (value.matches("[^\\[\"']*\\d,\\d.*")) {
      return key
          + " = "
          + value
          + " has a comma; write a decimal point, and no thousands separator";
    } else if (value.matches("(?i)[-+]?(nan|inf|infinity)") || fault(error, "too large")) {
      return key + " = " + value + " is out of range; expected a finite number";
    } else if (value.matches(
        "[-+]?(\\.\\d+|\\d+\\.|0\\d[\\d.]*|[\\d.]+(?=[dD]))([eEdD][-+]?\\d+)?")) {
      return key + " = " + value + " is not a TOML number; write it as in 0.5, 5.0 or 5e-3";
    } else if (fault(error, "escape sequence")) {
      return key + " has a backslash; write / in file names, or use 'single quotes'";
    } else if (value.matches("[^\\[{\"'=]+")) {
      return key + " = " + value + " needs quotes: write " + key + " = \"" + value + "\"";
    } else if (value.startsWith("{") || value.startsWith("[")) {
      return fault + error.getMessage() + "; expressions and numbers with units need quotes";
    } else if (key.isEmpty() && !line.isBlank() && !line.strip().startsWith("[")) {
      return fault + error.getMessage() + "; a line is key = value, a [table] or a # comment";
    }
    return fault + error.getMessage();
  }

  private static boolean fault(TomlParseError error, String words) {
    return String.valueOf(error.getMessage()).contains(words);
  }
}
