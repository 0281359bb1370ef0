package org.certichern.run;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Statement;
import org.certichern.prove.Findings;
import org.certichern.prove.Progress;
import org.jspecify.annotations.Nullable;

/** One run: searches, shows an early answer if one is wanted, and has the findings checked. */
public final class Computation implements Progress {
  /** How long after the deadline the search may take to hand over what it has. */
  private static final Duration HANDOVER = Duration.ofMillis(500);

  /** A run that is shorter is not slowed down by a check of its early answer. */
  private static final long PREVIEW_MILLIS = 500;

  /** The same where nobody watches, and that answer is only kept in case time runs out. */
  private static final long RESERVE_MILLIS = 3000;

  private final Deadline deadline;
  private final Progress listener;
  private final Acceptance acceptance;
  private volatile @Nullable Findings latest;
  private volatile @Nullable Conclusion checked;
  private volatile boolean over;

  public Computation(Statement statement, Deadline deadline, Progress listener) {
    this.deadline = deadline;
    this.listener = listener;
    this.acceptance = new Acceptance(statement, deadline);
  }

  /**
   * Returns what the checker makes of the best certificate of a search.
   *
   * @param preview hears the first answer, once the checker has accepted it, and not after the
   *     return
   * @throws Failure if the checker rejects the certificate, or cannot finish
   * @throws Deadline.Expired if the time is over before there is any answer
   */
  public Conclusion run(
      Function<Progress, Findings> search, @Nullable Consumer<Conclusion> preview) {
    Thread thread = new Thread(() -> checkEarly(preview), "certichern preview");
    thread.setDaemon(true);
    thread.start();
    try {
      Findings findings = search(search);
      report("checking", 0, 0);
      return orEarly(acceptance.accept(findings::certificate, findings::trialsOnly))
          .warning(findings.warnings());
    } finally {
      synchronized (this) {
        over = true;
      }
      thread.interrupt();
    }
  }

  /** An early answer that the checker has accepted is worth more than the same one unchecked. */
  private Conclusion orEarly(Conclusion last) {
    Conclusion early = checked;
    return last.verdict().isEmpty()
            && early != null
            && Conclusion.unchecked(early.certificate()).claim().equals(last.claim())
        ? early.keeping(last.unchecked()).warning(last.warnings())
        : last;
  }

  private Findings search(Function<Progress, Findings> search) {
    Deadline handover = Backstop.after(deadline, HANDOVER);
    Deadline watched =
        Deadline.never()
            .orWhen(
                () -> {
                  acceptance.noticeDeadline();
                  return handover.isOver();
                });
    try {
      Findings findings = Backstop.call(watched, () -> search.apply(this));
      latest = latest == null ? findings : latest;
      return findings;
    } catch (Deadline.Expired | OutOfMemoryError e) {
      Findings early = latest;
      if (early == null) {
        throw e;
      }
      return early;
    }
  }

  @Override
  public void report(String phase, int done, int total) {
    if (!over) {
      listener.report(phase, done, total);
    }
  }

  @Override
  public void found(Findings soFar) {
    latest = soFar;
  }

  private void checkEarly(@Nullable Consumer<Conclusion> preview) {
    Deadline stop = deadline.orWhen(() -> over);
    try {
      while (!stop.isOver()) {
        Thread.sleep(preview == null ? RESERVE_MILLIS : PREVIEW_MILLIS);
        Findings findings = latest;
        if (findings != null && !stop.isOver() && (preview != null || !findings.isProof())) {
          Conclusion early = acceptance.check(findings.trialsOnly(), stop);
          synchronized (this) {
            checked = early;
            if (!over && preview != null) {
              preview.accept(early);
            }
          }
          return;
        }
      }
    } catch (InterruptedException | Deadline.Expired | Failure | OutOfMemoryError e) {
      // The run's own check reports whatever is wrong.
    }
  }
}
