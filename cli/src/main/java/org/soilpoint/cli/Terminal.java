package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.soilpoint.point.text.TextFile;

/**
 * The surroundings of a command.
 *
 * @param out takes data
 * @param err takes messages
 * @param directory where relative paths start
 */
record Terminal(OutputStream out, PrintStream err, Path directory) {
  static final String STANDARD_OUTPUT = "standard output";

  /** Writes to standard output. A reader that has had enough, like {@code head}, is no error. */
  void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      if (!isClosedPipe(e)) {
        throw cannotWrite(STANDARD_OUTPUT, e);
      }
    }
  }

  void printJson(Object value) throws IOException {
    var writer =
        JSON.std.with(JSON.Feature.PRETTY_PRINT_OUTPUT, JSON.Feature.WRITE_NULL_PROPERTIES);
    print(writer.asString(value) + "\n");
  }

  /** Returns a bar if a person is watching standard error, as far as Java 17 can know. */
  @SuppressWarnings("SystemConsoleNull") // A later JDK always has a console; the bar does no harm.
  @Nullable ProgressBar progressBar(String task, long size) {
    if (!err.equals(System.err) || System.console() == null) {
      return null;
    }
    return ProgressBar.builder()
        .setTaskName(task)
        .setInitialMax(size)
        .setStyle(ProgressBarStyle.ASCII)
        .setConsumer(new ConsoleProgressBarConsumer(err, 78))
        .clearDisplayOnFinish()
        .build();
  }

  void error(@Nullable Object message) {
    err.println("error: " + message);
  }

  void warning(Object message) {
    err.println("warning: " + message);
  }

  /** Java gives no error number, only the system's words. */
  static boolean isClosedPipe(IOException e) {
    return TextFile.reason(e).toLowerCase(Locale.ROOT).contains("pipe");
  }

  static UncheckedIOException cannotWrite(Object target, IOException e) {
    return new UncheckedIOException("cannot write to " + target + ": " + TextFile.reason(e), e);
  }
}
