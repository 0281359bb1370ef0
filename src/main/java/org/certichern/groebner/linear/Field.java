package org.certichern.groebner.linear;

import java.math.BigInteger;
import java.util.List;
import org.certichern.algebra.Primes;
import org.jspecify.annotations.Nullable;

/** The coefficients of an F4 run, with the one kernel that depends on them: reducing rows. */
public abstract class Field {
  /** Reduced rows, and an estimate in nanoseconds of the work, the same in every run. */
  record Reduced(List<Row> rows, long work) {}

  /** The elements of a prime field of up to this many bits are kept in longs. */
  public static final int LONG_BITS = LongField.BITS;

  private final BigInteger characteristic;

  Field(BigInteger characteristic) {
    this.characteristic = characteristic;
  }

  /** Returns the field of a prime of any size, or Q for 0. */
  public static Field of(BigInteger characteristic) {
    if (characteristic.signum() == 0 || characteristic.bitLength() > LONG_BITS) {
      return new BigField(characteristic);
    }
    return characteristic.bitLength() <= Primes.WORD_BITS
        ? new WordField(characteristic.longValue())
        : new LongField(characteristic.longValue());
  }

  public static Field of(long prime) {
    return of(BigInteger.valueOf(prime));
  }

  public final BigInteger characteristic() {
    return characteristic;
  }

  /** Makes a row of coefficients that are already reduced and not zero. */
  public Row row(int[] support, BigInteger[] coefficients) {
    long[] words = new long[support.length];
    for (int k = 0; k < words.length; k++) {
      words[k] = coefficients[k].longValue();
    }
    return new Row(support, words);
  }

  /** Scales a non-zero row to serve as a pivot: monic, or primitive over Q. */
  abstract Row normalise(Row row);

  /**
   * Clears from each row every column that has a pivot. Over Q a result is right up to a factor.
   *
   * @param pivots for each column, the normalised row that leads there
   * @param keepLeads whether the rows are themselves pivots, whose tails are to be reduced
   */
  abstract Reduced reduce(List<Row> rows, @Nullable Row[] pivots, boolean keepLeads);

  /** Returns how many rows to pass to {@link #reduce} at once. */
  abstract int blockSize();
}
