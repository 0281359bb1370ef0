package org.certichern.algebra;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Tells long work when to stop. Safe to share between threads. */
public final class Deadline {
  /** Thrown by {@link #check} once the time is over. */
  public static final class Expired extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Expired() {
      this("out of time");
    }

    /** Takes words for the user on what was under way. */
    public Expired(String cause) {
      super(cause, null, false, false);
    }
  }

  private final BooleanSupplier over;

  private Deadline(BooleanSupplier over) {
    this.over = over;
  }

  public static Deadline never() {
    return new Deadline(() -> false);
  }

  /** Returns a deadline that also ends after this much time from now. */
  public Deadline orAfter(Duration limit) {
    long start = System.nanoTime();
    return orWhen(() -> Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0);
  }

  /** Returns a deadline that also ends while a condition holds, such as a user's interrupt. */
  public Deadline orWhen(BooleanSupplier condition) {
    return new Deadline(() -> over.getAsBoolean() || condition.getAsBoolean());
  }

  public boolean isOver() {
    return over.getAsBoolean();
  }

  /** Throws {@link Expired} if the time is over. */
  public void check() {
    if (isOver()) {
      throw new Expired();
    }
  }
}
