package org.certichern.corpus.run;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Grade;
import org.certichern.corpus.solve.Task;
import org.jspecify.annotations.Nullable;

/**
 * A place for one worker, which serves case after case and is replaced only when a case ends it.
 */
final class Seat implements AutoCloseable {
  /** A solver stops by itself at the limit, and then needs a while to check its best answer. */
  private static final long GRACE_MILLIS = 3000;

  private final List<String> main;
  private final BooleanSupplier stopped;
  private @Nullable WorkerProcess worker;
  private long micros;

  Seat(List<String> main, BooleanSupplier stopped) {
    this.main = main;
    this.stopped = stopped;
  }

  /**
   * Answers a case. A worker's death may not be the case's fault, so the case gets a second one.
   */
  Answer solve(Task task) throws IOException, InterruptedException {
    for (boolean again = false; ; again = true) {
      try {
        return attempt(task);
      } catch (TimeoutException e) {
        close();
        return Answer.none(Grade.NO_ANSWER, "ended at the time limit");
      } catch (WorkerProcess.Died e) {
        close();
        if (e.outOfMemory) {
          return Answer.none(Grade.NO_ANSWER, "ended at the memory limit");
        } else if (again) {
          return Answer.none(Grade.NO_ANSWER, "its worker died twice, with " + e.getMessage());
        }
      }
    }
  }

  private Answer attempt(Task task)
      throws IOException, InterruptedException, TimeoutException, WorkerProcess.Died {
    if (worker == null) {
      worker = WorkerProcess.start(main, task.limits(), stopped);
    }
    long limit = task.limits().millis();
    long start = System.nanoTime();
    try {
      return worker.ask(task, limit + limit / 10 + GRACE_MILLIS);
    } finally {
      micros = TimeUnit.NANOSECONDS.toMicros(System.nanoTime() - start);
    }
  }

  /** Returns the wall time of the last case. */
  long micros() {
    return micros;
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.close();
      worker = null;
    }
  }
}
