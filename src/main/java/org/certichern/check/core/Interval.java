package org.certichern.check.core;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is known of an integer. A null end is open. */
public record Interval(@Nullable BigInteger low, @Nullable BigInteger high) {
  public static final Interval ZERO = of(BigInteger.ZERO);

  public static Interval of(BigInteger value) {
    return new Interval(value, value);
  }

  /** Returns the only integer in the interval, or null if there are more. */
  public @Nullable BigInteger value() {
    return Objects.equals(low, high) ? low : null;
  }

  /** Adds a multiple of another. */
  public Interval plus(BigInteger c, Interval other) {
    return c.signum() == 0
        ? this
        : new Interval(
            sum(low, c, c.signum() > 0 ? other.low : other.high),
            sum(high, c, c.signum() > 0 ? other.high : other.low));
  }

  private static @Nullable BigInteger sum(
      @Nullable BigInteger a, BigInteger c, @Nullable BigInteger b) {
    return a == null || b == null ? null : a.add(c.multiply(b));
  }
}
