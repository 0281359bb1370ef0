package org.certichern.run;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.certichern.algebra.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a deadline whatever the work does. Some work cannot poll: a read from a pipe, one huge
 * multiplication, a library's call. So it gets a thread of its own, which is left behind if need
 * be.
 */
public final class Backstop<T> {
  private static final long POLL_MILLIS = 20;
  private static final long STACK_BYTES = 64L << 20;

  private final FutureTask<T> task;

  /** Starts the work. */
  public Backstop(Callable<T> work) {
    task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "certichern", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns the work's result, or throws what it throws, or {@link Deadline.Expired}. */
  public static <T> T call(Deadline deadline, Callable<T> work) {
    return new Backstop<>(work).await(deadline);
  }

  /** Returns a deadline that ends a while after it first finds the given one over. */
  public static Deadline after(Deadline deadline, Duration grace) {
    AtomicReference<@Nullable Deadline> end = new AtomicReference<>();
    return Deadline.never()
        .orWhen(
            () -> {
              if (end.get() == null && deadline.isOver()) {
                end.compareAndSet(null, Deadline.never().orAfter(grace));
              }
              Deadline known = end.get();
              return known != null && known.isOver();
            });
  }

  /** Waits as {@link #call} does. At the deadline the work goes on, and may be awaited again. */
  public T await(Deadline deadline) {
    while (true) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        deadline.check();
      } catch (InterruptedException e) {
        task.cancel(true);
        Thread.currentThread().interrupt();
        throw new Deadline.Expired();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException unchecked
            ? unchecked
            : new IllegalStateException(e.getCause());
      }
    }
  }
}
