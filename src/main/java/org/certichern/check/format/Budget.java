package org.certichern.check.format;

import java.util.function.BooleanSupplier;
import org.certichern.check.Limits;

/** Holds one check to its limits. Callers pay for work before they do it. */
public final class Budget {
  private static final long WORK_BETWEEN_POLLS = 1 << 20;

  public final Limits limits;
  private final BooleanSupplier stop;

  /** The work so far. Only {@link #spend} changes it. */
  public long work;

  private long nextPoll;

  public Budget(Limits limits, BooleanSupplier stop) {
    this.limits = limits;
    this.stop = stop;
  }

  /** Counts word operations, and now and then asks whether the caller wants to stop. */
  public void spend(long operations) {
    work += operations;
    within("work", work, limits.work());
    if (work >= nextPoll) {
      nextPoll = work + WORK_BETWEEN_POLLS;
      if (stop.getAsBoolean()) {
        throw Refusal.limit("stopped before the end");
      }
    }
  }

  /** Returns a degree, if it is within the limit. */
  public int degree(long degree) {
    within("degree", degree, limits.degree());
    return (int) degree;
  }

  public void terms(long terms) {
    within("terms", terms, limits.terms());
  }

  public static void within(String name, long value, long limit) {
    if (value > limit) {
      throw Refusal.limit("past the limit on " + name + ", which is " + limit);
    }
  }
}
