package org.certichern.work;

import java.util.Optional;
import java.util.function.Function;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A task that can be paused and resumed. It runs on a thread of its own, which waits in {@link
 * Workers#spend} while the budget is used up. So it ends within a budget exactly if its whole work
 * fits, and whoever waits for it returns at the deadline, whatever the task does.
 */
public final class Attempt<T> implements AutoCloseable {
  private static final long STACK_BYTES = 256L << 20;
  private static final long POLL_MILLIS = 20;

  /** How long a task that is stopped may take to hand over what it has. */
  private static final long GRACE_MILLIS = 150;

  private final Workers parent;
  private final Thread thread;
  private volatile boolean closed;
  private long budget;
  private long spent;
  private boolean over;
  private Optional<T> result = Optional.empty();
  private @Nullable Throwable failure;

  /** Takes a task that returns nothing if it gives up. Its work also counts for the parent. */
  public Attempt(Workers parent, int threads, Function<Workers, Optional<T>> task) {
    this.parent = parent;
    thread = new Thread(null, () -> perform(threads, task), "certichern-search", STACK_BYTES);
    thread.setDaemon(true);
  }

  /**
   * Works until the task is over or has used a total budget. What the task throws is thrown here.
   *
   * @throws Deadline.Expired at the parent's deadline, or if the calling thread is interrupted
   */
  public Optional<T> run(long total) {
    long before = work();
    Optional<T> outcome = advance(total);
    if (!(outcome.isPresent() && parent.deadline().isOver())) {
      parent.spend(work() - before);
    }
    return outcome;
  }

  /** The same, but leaves it to the caller to report the work to the parent. */
  Optional<T> advance(long total) {
    allow(total);
    while (isRunning()) {
      if (parent.deadline().isOver() || Thread.currentThread().isInterrupted()) {
        close();
        throw new Deadline.Expired();
      }
    }
    return outcome();
  }

  public synchronized boolean isOver() {
    return over;
  }

  /** Returns the work so far. While the task is paused, that is its budget. */
  public synchronized long work() {
    return Math.min(spent, budget);
  }

  /** Stops the task. Code that does not poll the deadline runs on, unheard, until it returns. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      allow(0);
      try {
        thread.join(GRACE_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Lets the task work up to a total budget, without waiting for it. */
  synchronized void allow(long total) {
    budget = Math.max(budget, total);
    if (!closed && thread.getState() == Thread.State.NEW) {
      thread.start();
    }
    notifyAll();
  }

  /** Waits a little for the task to end or pause, and tells whether it has done neither. */
  private synchronized boolean isRunning() {
    if (!over && spent <= budget) {
      await(POLL_MILLIS);
    }
    return !over && spent <= budget && !closed;
  }

  private synchronized Optional<T> outcome() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return result;
  }

  private void perform(int threads, Function<Workers, Optional<T>> task) {
    Deadline deadline = parent.deadline().orWhen(() -> closed);
    try (Workers workers = new Workers(threads, deadline, this::meter)) {
      end(task.apply(workers), null);
    } catch (RuntimeException | Error e) {
      end(Optional.empty(), e);
    }
  }

  private synchronized void end(Optional<T> found, @Nullable Throwable thrown) {
    result = found;
    failure = thrown;
    over = true;
    notifyAll();
  }

  private synchronized void meter(long units) {
    spent += Math.min(units, Long.MAX_VALUE - spent);
    if (spent > budget) {
      notifyAll();
    }
    while (spent > budget && !closed && !parent.deadline().isOver()) {
      await(10 * POLL_MILLIS);
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private synchronized void await(long millis) {
    try {
      wait(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
