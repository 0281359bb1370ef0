package org.certichern.cli.output;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.certichern.Invariant;
import org.certichern.Options;
import org.jspecify.annotations.Nullable;

/**
 * Shows a progress bar on standard error, if that is a terminal and the work lasts. Short runs
 * never load the bar's library.
 */
public final class ProgressDisplay implements Options.Listener, AutoCloseable {
  private static final Duration DELAY = Duration.ofSeconds(1);
  private static final int WIDTH = 78;

  private String phase = "searching";
  private int done;
  private int total;
  private boolean closed;
  private @Nullable ProgressBar bar;

  private final boolean terminal;

  private ProgressDisplay(boolean terminal) {
    this.terminal = terminal;
  }

  /** Starts the clock. Close the display before printing. */
  @SuppressWarnings("SystemConsoleNull") // On a later Java, a run without the launcher shows more.
  public static ProgressDisplay open() {
    // Java 17 cannot ask about standard error alone, so the launcher does.
    String told = System.getProperty("certichern.terminal");
    ProgressDisplay display =
        new ProgressDisplay(told == null ? System.console() != null : Boolean.parseBoolean(told));
    if (display.terminal) {
      later(DELAY, display::show);
    }
    return display;
  }

  private static void later(Duration delay, Runnable action) {
    Thread timer =
        new Thread(
            () -> {
              try {
                Thread.sleep(delay.toMillis());
                action.run();
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            },
            "progress");
    timer.setDaemon(true);
    timer.start();
  }

  /** Returns options that report here, and on a terminal also show the first answer. */
  public Options showing(Options options, Invariant invariant, PrintWriter err) {
    return terminal && options.wantsProof()
        ? options
            .withListener(this)
            .withPreview(
                early -> Report.preview(early, invariant).ifPresent(line -> say(err, line)))
        : options.withListener(this);
  }

  /** Prints a line if the work is still going on after a while. */
  public void sayAfter(Duration delay, PrintWriter err, String line) {
    later(delay, () -> say(err, line));
  }

  /** Prints a line above the bar, which draws itself again. */
  private synchronized void say(PrintWriter err, String line) {
    if (!closed) {
      err.println((bar == null ? "" : "\r" + " ".repeat(WIDTH) + "\r") + line);
    }
  }

  private synchronized void show() {
    if (!closed) {
      bar =
          new ProgressBarBuilder()
              .setStyle(ProgressBarStyle.ASCII)
              .setConsumer(new ConsoleProgressBarConsumer(System.err, WIDTH))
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
