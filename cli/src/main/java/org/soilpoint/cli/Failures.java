package org.soilpoint.cli;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.law.PlugInException;
import org.soilpoint.wording.Words;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns each failure into a message and an exit status. */
record Failures(Terminal terminal) {
  int ofCall(ParameterException e) {
    terminal.error(explain(e));
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    terminal.err().println("See '" + command + " --help'.");
    return Main.WRONG_INPUT;
  }

  int of(Throwable failure) {
    // What is thrown in another thread arrives wrapped.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException input) {
        input.problems().forEach(problem -> terminal.error(withAdvice(problem)));
        return Main.WRONG_INPUT;
      } else if (cause instanceof PlugInException || cause instanceof UncheckedIOException) {
        terminal.error(cause.getMessage());
        return Main.FAILED;
      } else if (cause instanceof OutOfMemoryError) {
        terminal.error("out of memory; allow more, as with JAVA_OPTS=-Xmx4g");
        return Main.FAILED;
      }
    }
    terminal.error("a fault in soilpoint (" + failure + "); --debug shows where");
    return Main.FAILED;
  }

  private static String explain(ParameterException e) {
    Set<String> commands = e.getCommandLine().getSubcommands().keySet();
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()
        && !commands.isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      return "unknown command '" + word + "'; " + advice(word, commands);
    } else if (e.getArgSpec() instanceof OptionSpec option
        && option.type().isEnum()
        && e.getValue() != null) {
      return "%s: '%s', expected %s"
          .formatted(
              option.longestName(),
              e.getValue(),
              Words.list(List.of(option.type().getEnumConstants()), "or"));
    }
    return String.valueOf(e.getMessage());
  }

  private static String advice(String word, Set<String> commands) {
    if (word.endsWith(".toml") || word.endsWith(".comm")) {
      return "try 'soilpoint " + (word.endsWith(".toml") ? "run " : "aster ") + word + "'";
    }
    return Words.suggestion(word.equals("fit") ? "calibrate" : word, commands);
  }

  /** The library, which words the problem, knows nothing of the command's options. */
  private static String withAdvice(Problem problem) {
    return problem.message().startsWith("unknown law '")
        ? problem + " (for a law of your own, add --laws FILE.jar)"
        : problem.toString();
  }
}
