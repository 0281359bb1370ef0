package org.certichern.cli.output;

import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.certichern.Options;
import org.jspecify.annotations.Nullable;

/**
 * Shows a progress bar on standard error, if that is a terminal and the work lasts. Short runs
 * never load the bar's library.
 */
public final class ProgressDisplay implements Options.Listener, AutoCloseable {
  private static final long DELAY_MILLIS = 1000;

  private String phase = "searching";
  private int done;
  private int total;
  private boolean closed;
  private @Nullable ProgressBar bar;

  private ProgressDisplay() {}

  /** Starts the clock. Close the display before printing. */
  @SuppressWarnings("SystemConsoleNull") // On a later Java, a run without the launcher shows more.
  public static ProgressDisplay open() {
    ProgressDisplay display = new ProgressDisplay();
    // Java 17 cannot ask about standard error alone, so the launcher does.
    String told = System.getProperty("certichern.terminal");
    if (told == null ? System.console() != null : Boolean.parseBoolean(told)) {
      Thread timer = new Thread(display::showLater, "progress");
      timer.setDaemon(true);
      timer.start();
    }
    return display;
  }

  private void showLater() {
    try {
      Thread.sleep(DELAY_MILLIS);
      show();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void show() {
    if (!closed) {
      bar =
          new ProgressBarBuilder()
              .setStyle(ProgressBarStyle.ASCII)
              .setConsumer(new ConsoleProgressBarConsumer(System.err, 78))
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .hideEta()
              .clearDisplayOnFinish()
              .build();
      report(phase, done, total);
    }
  }

  @Override
  public synchronized void report(String phase, int done, int total) {
    this.phase = phase;
    this.done = done;
    this.total = total;
    if (bar != null) {
      bar.maxHint(total == 0 ? -1 : total).stepTo(done).setExtraMessage(phase);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
