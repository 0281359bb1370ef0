package org.certichern.input.text;

import org.certichern.algebra.Deadline;

/**
 * The limits on one reading, and what is left of its work and memory. Both are counted, not timed,
 * so a text is accepted or refused alike on every machine. See docs/input.md#limits.
 */
public final class Budget {
  public static final int TOKENS = 4_000_000;
  public static final int NESTING = 200;
  public static final int DEGREE = 10_000;
  public static final int VARIABLES = 1_000;
  public static final int NAME = 200;
  public static final int DIGITS = 20_000;
  public static final int BITS = DIGITS * 10 / 3;
  public static final int ITEMS = 100_000;

  /** A unit is about the work of reading one token. */
  private long work = 18_000_000;

  private long bytes = 96 << 20;

  private final Deadline deadline;

  /** The work that is left when the deadline is next asked. */
  private long poll = work;

  public Budget(Deadline deadline) {
    this.deadline = deadline;
  }

  public void work(long units) {
    work -= units;
    if (work < poll) {
      poll = work - 20_000;
      deadline.check();
    }
    if (work < 0) {
      throw new Refusal("the input is too large: expanding it is past the limit on work");
    }
  }

  /** Counts memory as it is taken. None is given back. */
  public void memory(long taken) {
    bytes -= taken;
    if (bytes < 0) {
      throw new Refusal("the input is too large: its expansion is past the limit on memory");
    }
  }

  /** Tells whether a limit was passed, after which nothing more can be read. */
  public boolean isSpent() {
    return work < 0 || bytes < 0;
  }

  /** Accounts for a list or matrix with this many entries. */
  public void items(long count) {
    if (count > ITEMS) {
      throw past("the length of a list", ITEMS);
    }
    work(count);
    memory(8 * count);
  }

  public static Refusal past(String what, int limit) {
    return new Refusal(what + " is too large: the limit is " + limit);
  }
}
