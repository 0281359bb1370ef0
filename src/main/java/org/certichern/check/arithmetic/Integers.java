package org.certichern.check.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.certichern.check.format.Budget;

/** Operations on long integers that pay for themselves, and can be stopped. */
public final class Integers {
  private Integers() {}

  public static BigInteger times(BigInteger a, BigInteger b, Budget budget) {
    budget.spend(budget.words(a) * budget.words(b));
    return b.equals(BigInteger.ONE) ? a : a.multiply(b);
  }

  public static BigInteger over(BigInteger a, BigInteger b, Budget budget) {
    budget.spend(2 * budget.words(a) * budget.words(b));
    return a.divide(b);
  }

  /**
   * Lehmer's algorithm; the JDK's own cannot be interrupted. The leading bits choose a matrix of
   * determinant 1 or -1, so they affect the speed and never the result.
   */
  public static BigInteger gcd(BigInteger first, BigInteger second, Budget budget) {
    BigInteger a = first.abs().max(second.abs());
    BigInteger b = first.abs().min(second.abs());
    while (b.bitLength() > 64) {
      budget.spend(
          16 * budget.words(a) + 2 * (budget.words(a) - budget.words(b)) * budget.words(b));
      BigInteger rest = a.mod(b);
      int shift = b.bitLength() - 62;
      long[] u = {b.shiftRight(shift).longValue(), 1, 0};
      long[] v = {rest.shiftRight(shift).longValue(), 0, 1};
      while (v[0] >= 1L << 32) {
        long q = u[0] / v[0];
        long[] next = {u[0] - q * v[0], u[1] - q * v[1], u[2] - q * v[2]};
        u = v;
        v = next;
      }
      BigInteger x = combination(u, b, rest);
      BigInteger y = combination(v, b, rest);
      a = x.max(y);
      b = x.min(y);
    }
    budget.spend(64 + 2 * budget.words(a));
    return a.gcd(b);
  }

  private static BigInteger combination(long[] row, BigInteger a, BigInteger b) {
    return a.multiply(BigInteger.valueOf(row[1])).add(b.multiply(BigInteger.valueOf(row[2]))).abs();
  }

  /** Returns the absolute value of a determinant, by Bareiss's elimination. */
  public static BigInteger volume(List<List<BigInteger>> matrix, Budget budget) {
    List<List<BigInteger>> rows = new ArrayList<>();
    matrix.forEach(row -> rows.add(new ArrayList<>(row)));
    BigInteger previous = BigInteger.ONE;
    for (int k = 0; k < matrix.size(); k++) {
      int column = k;
      List<BigInteger> pivot =
          rows.stream().filter(row -> row.get(column).signum() != 0).findFirst().orElse(null);
      if (pivot == null) {
        return BigInteger.ZERO;
      }
      rows.remove(pivot);
      for (List<BigInteger> row : rows) {
        for (int j = k + 1; j < row.size(); j++) {
          BigInteger cross =
              times(row.get(j), pivot.get(k), budget)
                  .subtract(times(row.get(k), pivot.get(j), budget));
          BigInteger old = row.set(j, over(cross, previous, budget));
          budget.hold(8 * (budget.words(row.get(j)) - budget.words(old)));
        }
      }
      previous = pivot.get(k);
    }
    return previous.abs();
  }
}
