package org.soilpoint.cli.python;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a script may not ask for, by name. */
final class Refusals {
  private static final Set<String> CONSTRUCTS =
      words(
          "def class while try except finally with lambda exec global nonlocal return yield raise async await");
  private static final Set<String> FUNCTIONS =
      words(
          "eval execfile compile open file input raw_input __import__ getattr setattr delattr globals locals vars exit quit breakpoint INCLUDE INCLUDE_MATERIAU POURSUITE EXEC_LOGICIEL");
  private static final Set<String> SYSTEM =
      words(
          "os posix nt subprocess commands shutil socket ctypes importlib multiprocessing pty urllib builtins __builtin__ io codecs");
  private static final Pattern HARMLESS =
      Pattern.compile("os\\.(path\\..*|environ\\..*|getenv|getcwd)");

  private Refusals() {}

  static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  static void checkConstruct(String word, int line) {
    if (CONSTRUCTS.contains(word)) {
      throw new ScriptError(
          line,
          "'"
              + word
              + "' is refused: soilpoint reads only assignments, calls, 'for' and 'if'; write the file without it");
    }
  }

  /** Checks the name of a function, dotted if it comes from a module. */
  static void checkCall(String name, int line) {
    int dot = name.indexOf('.');
    boolean system =
        dot > 0 && SYSTEM.contains(name.substring(0, dot)) && !HARMLESS.matcher(name).matches();
    if (system || name.equals("sys.exit") || FUNCTIONS.contains(name)) {
      throw new ScriptError(
          line,
          "'"
              + name
              + "' is refused: a command file must stand alone, and can reach no file, process or other code");
    }
  }

  static boolean isCommand(String name) {
    return Character.isUpperCase(name.charAt(0)) && name.equals(name.toUpperCase(Locale.ROOT));
  }
}
