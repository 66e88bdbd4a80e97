package org.soilpoint.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;
import org.soilpoint.calibration.Calibration;
import org.soilpoint.wording.Words;

/** Shows a calibration's progress. On Ctrl-C it stops the search, and waits for the files. */
final class FitWatch implements Calibration.Progress, AutoCloseable {
  private static final int PATIENCE_SECONDS = 30;

  private final Thread hook = new Thread(this::interrupt);
  private final CountDownLatch written = new CountDownLatch(1);
  private final @Nullable ProgressBar bar;
  private volatile boolean interrupted;

  FitWatch(Terminal terminal) {
    bar = terminal.progressBar("calibrate", 100);
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void advanced(double share, double misfit) {
    if (bar != null) {
      bar.stepTo(Math.round(100 * share)).setExtraMessage("J = " + Words.number(misfit, 4));
    }
  }

  @Override
  public boolean isInterrupted() {
    return interrupted;
  }

  void hideBar() {
    if (bar != null) {
      bar.close();
    }
  }

  @Override
  public void close() {
    hideBar();
    written.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The hook is running, and ends the program.
    }
  }

  private void interrupt() {
    interrupted = true;
    try {
      if (written.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(Main.FAILED);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
