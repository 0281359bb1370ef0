package org.certichern.prove;

import java.util.Optional;
import org.certichern.algebra.Deadline;

/** Keeps the best answer that any route has offered, and passes on each improvement. */
final class Answers implements Progress {
  private final Progress listener;
  private final Deadline deadline;
  private volatile Optional<Findings> best = Optional.empty();
  private volatile boolean ended;

  Answers(Progress listener, Deadline deadline) {
    this.listener = listener;
    this.deadline = deadline;
  }

  @Override
  public void report(String phase, int done, int total) {
    if (!ended) {
      listener.report(phase, done, total);
    }
  }

  @Override
  public synchronized void found(Findings soFar) {
    if (best.isEmpty() || soFar.doubt() < best.get().doubt()) {
      best = Optional.of(soFar);
      if (!ended && !deadline.isOver()) {
        listener.found(soFar);
      }
    }
  }

  Optional<Findings> best() {
    return best;
  }

  /** Silences any thread that outlives the search. */
  void end() {
    ended = true;
  }
}
