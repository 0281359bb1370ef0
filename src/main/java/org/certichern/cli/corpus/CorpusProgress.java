package org.certichern.cli.corpus;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.certichern.cli.output.Exit;
import org.certichern.cli.output.ProgressDisplay;
import org.certichern.corpus.run.Row;
import org.certichern.corpus.run.Runner;

/** Shows how far a run is: with a bar on a terminal, and with a line now and then in a log. */
final class CorpusProgress implements Runner.Listener, AutoCloseable {
  private static final long INTERVAL = TimeUnit.SECONDS.toNanos(10);

  private final ProgressDisplay bar = ProgressDisplay.open();
  private final boolean logging = !Boolean.getBoolean("certichern.terminal");
  private final Path folder;
  private final PrintWriter err;
  private long shown = System.nanoTime();
  private int total;
  private int done;
  private int failed;

  CorpusProgress(Path folder, PrintWriter err) {
    this.folder = folder;
    this.err = err;
  }

  @Override
  public void starting(long pending, long kept) {
    total = (int) Math.min(pending, Integer.MAX_VALUE);
    if (kept > 0) {
      err.printf(
          "resuming %s: %s done before, %s to run (--fresh starts again)%n", folder, kept, pending);
    }
    bar.report("cases", 0, total);
  }

  @Override
  public void finished(Row row) {
    done++;
    failed += row.grade().exitCode() == Exit.OK ? 0 : 1;
    String failures = failed + " failed";
    bar.report(failures, done, total);
    if (logging && System.nanoTime() - shown > INTERVAL) {
      shown = System.nanoTime();
      err.println(done + " of " + total + " cases, " + failures);
    }
  }

  @Override
  public void close() {
    bar.close();
  }
}
