package org.certichern.check.modular;

import java.math.BigInteger;
import java.util.List;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;

/** Arithmetic modulo a prime p below 2^31. A "lazy" value lies in 0..p^2-1. */
public final class Field {
  final int p;
  public final Budget budget;
  private final long square;

  public Field(Json prime, Budget budget) {
    this.p = prime.between(2, Integer.MAX_VALUE);
    this.budget = budget;
    this.square = (long) p * p;
    budget.spend(Math.min(p, 1 << 16));
    for (int divisor = 2; (long) divisor * divisor <= p; divisor += divisor == 2 ? 1 : 2) {
      prime.require(p % divisor != 0, "not a prime");
    }
  }

  public long of(BigInteger integer) {
    budget.spend(16 + budget.words(integer));
    return integer.mod(BigInteger.valueOf(p)).longValue();
  }

  public long inverse(long unit) {
    budget.spend(256);
    return BigInteger.valueOf(unit).modInverse(BigInteger.valueOf(p)).longValue();
  }

  /** Reads a list of exactly so many integers in 0..p-1. */
  public long[] vector(Json list, int length) {
    List<Json> entries = list.list(length);
    long[] vector = new long[length];
    for (int k = 0; k < length; k++) {
      vector[k] = entries.get(k).index(p);
    }
    return vector;
  }

  /** Returns the lazy value a - c b, for lazy a and reduced c and b. */
  public long subtract(long a, long c, long b) {
    long difference = a - c * b;
    return difference + ((difference >> 63) & square);
  }

  /** Does the same for each entry of a. The JIT compiler turns this into vector instructions. */
  public void subtract(long[] a, long c, long[] b) {
    for (int k = 0; k < a.length; k++) {
      a[k] = subtract(a[k], c, b[k]);
    }
  }

  /** Reduces lazy values in place, and returns them. */
  long[] reduce(long[] a) {
    for (int k = 0; k < a.length; k++) {
      a[k] %= p;
    }
    return a;
  }
}
