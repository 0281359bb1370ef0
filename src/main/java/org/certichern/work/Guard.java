package org.certichern.work;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Workers;

/**
 * Keeps the deadline around code that does not poll it, such as a library's. Nothing can end such a
 * call, so bound the size of what it is given, too.
 */
public final class Guard {
  private Guard() {}

  /** Returns the result of a call, or throws {@link Deadline.Expired} when the time is over. */
  public static <T> T call(Workers workers, Supplier<T> call) {
    return call(workers, 1, unused -> call.get());
  }

  /** The same for a task with threads of its own. */
  public static <T> T call(Workers workers, int threads, Function<Workers, T> task) {
    try (Attempt<T> attempt = new Attempt<>(workers, threads, w -> Optional.of(task.apply(w)))) {
      return attempt.run(Long.MAX_VALUE).orElseThrow();
    }
  }
}
