package org.certichern.pieces.arithmetic;

import java.util.Optional;
import java.util.function.Supplier;
import org.certichern.algebra.Workers;

/** Counts the work of one task, in units of about a nanosecond, and polls the deadline. */
public final class Meter {
  /** Thrown once a task's work is over its budget. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Exhausted() {
      super("out of budget", null, false, false);
    }
  }

  private static final long REPORT = 1_000_000;

  private final Workers workers;
  private long budget;
  private long spent;
  private long reported;

  public Meter(Workers workers, long budget) {
    this.workers = workers;
    this.budget = budget;
  }

  /** Pays for work before it is done, so that a step that is far too large never starts. */
  public void spend(double units) {
    if (units > budget - spent) {
      throw new Exhausted();
    }
    spent += (long) units;
    if (spent - reported > REPORT) {
      report();
    }
  }

  /** Does a part of the task that is worth at most so much work, or gives it up. */
  public <T> Optional<T> within(double units, Supplier<T> part) {
    long whole = budget;
    if (units >= whole - spent) {
      return Optional.of(part.get());
    }
    budget = spent + (long) units;
    try {
      return Optional.of(part.get());
    } catch (Exhausted e) {
      return Optional.empty();
    } finally {
      budget = whole;
    }
  }

  /** Passes the work so far on to the workers. */
  public void report() {
    long units = spent - reported;
    reported = spent;
    workers.spend(units);
  }

  /** Returns workers for the calling thread alone, whose work this meter counts. */
  public Workers serial() {
    return new Workers(1, workers.deadline(), this::spend);
  }

  public long spent() {
    return spent;
  }

  public long left() {
    return budget - spent;
  }

  public Workers workers() {
    return workers;
  }
}
