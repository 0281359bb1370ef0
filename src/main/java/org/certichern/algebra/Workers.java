package org.certichern.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The threads and the deadline of one run. Results never depend on the number of threads. */
public final class Workers implements AutoCloseable {
  private static final int MOST_THREADS = 1024;

  private final @Nullable ForkJoinPool pool;
  private final Deadline deadline;
  private final LongConsumer meter;

  public Workers(int threads, Deadline deadline) {
    this(threads, deadline, units -> {});
  }

  /** Takes a meter, which hears of all work that is spent, and may hold up whoever spent it. */
  public Workers(int threads, Deadline deadline, LongConsumer meter) {
    this(threads > 1 ? new ForkJoinPool(Math.min(threads, MOST_THREADS)) : null, deadline, meter);
  }

  private Workers(@Nullable ForkJoinPool pool, Deadline deadline, LongConsumer meter) {
    this.pool = pool;
    this.deadline = deadline;
    this.meter = meter;
  }

  /** Returns workers that use the calling thread alone, and need no closing. */
  public static Workers serial(Deadline deadline) {
    return new Workers(1, deadline);
  }

  /** Throws {@link Deadline.Expired} if the time is over. */
  public void check() {
    deadline.check();
  }

  /**
   * Reports work done, in units of about a nanosecond, and checks the deadline. Routes are chosen
   * by these counts, so their total must not depend on the threads.
   */
  public void spend(long units) {
    meter.accept(units);
    check();
  }

  /** Returns the same threads without the meter, for work whose amount depends on scheduling. */
  public Workers unmetered() {
    return new Workers(pool, deadline, units -> {});
  }

  public Deadline deadline() {
    return deadline;
  }

  public int threads() {
    return pool == null ? 1 : pool.getParallelism();
  }

  /** Applies a function to each item. Calls may nest, and all have ended when this one does. */
  public <A, B> List<B> map(List<A> items, Function<A, B> function) {
    List<B> results = new ArrayList<>();
    if (pool == null || items.size() < 2) {
      for (A item : items) {
        check();
        results.add(function.apply(item));
      }
      return results;
    }
    if (!pool.equals(ForkJoinTask.getPool())) {
      return pool.invoke(ForkJoinTask.adapt(() -> map(items, function)));
    }
    List<ForkJoinTask<B>> tasks = new ArrayList<>();
    for (A item : items) {
      tasks.add(
          ForkJoinTask.adapt(
                  () -> {
                    check();
                    return function.apply(item);
                  })
              .fork());
    }
    for (int k = tasks.size() - 1; k >= 0; k--) {
      tasks.get(k).quietlyJoin();
    }
    for (ForkJoinTask<B> task : tasks) {
      results.add(task.join());
    }
    return results;
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
