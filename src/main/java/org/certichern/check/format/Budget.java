package org.certichern.check.format;

import java.math.BigInteger;
import java.util.function.BooleanSupplier;
import org.certichern.check.Limits;

/** Holds one check to its limits. Callers pay for work before they do it. */
public final class Budget {
  private static final long WORK_BETWEEN_POLLS = 1 << 20;

  /** What a call costs however little it asks for: that of a small allocation. */
  private static final long OVERHEAD = 8;

  public final Limits limits;
  private final BooleanSupplier stop;

  /** The work so far. Only {@link #spend} changes it. */
  public long work;

  /** The bytes that are held for the moment. Whoever drops what was built since may put it back. */
  public long held;

  private long kept;
  private long nextPoll;

  public Budget(Limits limits, BooleanSupplier stop) {
    this.limits = limits;
    this.stop = stop;
  }

  /** Counts word operations, and now and then asks whether the caller wants to stop. */
  public void spend(long operations) {
    work += operations + OVERHEAD;
    within("work", work, limits.work());
    if (work >= nextPoll) {
      nextPoll = work + WORK_BETWEEN_POLLS;
      if (stop.getAsBoolean()) {
        throw Refusal.limit("stopped before the end");
      }
    }
  }

  /** Counts bytes that are held until the step ends, at the latest. */
  public void hold(long bytes) {
    held += bytes;
    fits(0);
  }

  /** Allows for bytes that are held too briefly to be worth counting. */
  public void fits(long bytes) {
    within("memory", kept + held + bytes, limits.memory());
  }

  /** Counts bytes that may stay to the end of the check. */
  public void keep(long bytes) {
    kept += bytes;
    fits(0);
  }

  /** Returns the length of an integer, if it is short enough for one operation to be quick. */
  public long words(BigInteger number) {
    int bits = number.bitLength();
    if (bits > 64) {
      within("digits", bits / 16, limits.digits());
    }
    return 1L + bits / 64;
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
