package org.certichern.pieces.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The integer vectors that are orthogonal to all rows so far. It starts as the whole space. */
public final class Kernel {
  private final Meter meter;
  private final List<BigInteger[]> basis = new ArrayList<>();

  public Kernel(int dimension, Meter meter) {
    this.meter = meter;
    for (int k = 0; k < dimension; k++) {
      basis.add(Matrix.unit(dimension, k));
    }
  }

  public boolean isZero() {
    return basis.isEmpty();
  }

  /** Returns primitive vectors that are a basis over Q. */
  public List<BigInteger[]> basis() {
    return basis;
  }

  public void add(BigInteger[] row) {
    meter.spend(20.0 * row.length * basis.size());
    int pivot = -1;
    BigInteger scale = BigInteger.ZERO;
    for (int k = 0; k < basis.size(); k++) {
      BigInteger product = dot(basis.get(k), row);
      if (product.signum() != 0 && pivot < 0) {
        pivot = k;
        scale = product;
      } else if (product.signum() != 0) {
        basis.set(k, combine(scale, basis.get(k), product.negate(), basis.get(pivot)));
      }
    }
    if (pivot >= 0) {
      basis.remove(pivot);
    }
  }

  /**
   * Adds a row by Euclid's algorithm, which is slower but keeps a basis over the integers one.
   * Returns a vector of the old kernel whose product with the row is least, if not all are zero.
   */
  public Optional<BigInteger[]> addOverIntegers(BigInteger[] row) {
    BigInteger[] pivot = Matrix.unit(row.length, -1);
    List<BigInteger[]> rest = new ArrayList<>();
    for (BigInteger[] vector : basis) {
      BigInteger[] other = vector;
      while (dot(other, row).signum() != 0) {
        meter.spend(500.0 * row.length);
        BigInteger quotient = dot(pivot, row).divide(dot(other, row));
        BigInteger[] remainder = new BigInteger[row.length];
        for (int k = 0; k < row.length; k++) {
          remainder[k] = pivot[k].subtract(quotient.multiply(other[k]));
        }
        pivot = other;
        other = remainder;
      }
      rest.add(other);
    }
    basis.clear();
    rest.stream().filter(v -> Arrays.stream(v).anyMatch(c -> c.signum() != 0)).forEach(basis::add);
    return Optional.of(pivot).filter(v -> dot(v, row).signum() != 0);
  }

  /** Returns a vector that is non-zero wherever one of the kernel is. The kernel is not zero. */
  public BigInteger[] widest() {
    BigInteger[] sum = basis.get(0);
    for (BigInteger[] vector : basis.subList(1, basis.size())) {
      BigInteger[] next;
      long factor = 0;
      do {
        next = combine(BigInteger.ONE, sum, BigInteger.valueOf(++factor), vector);
      } while (cancels(sum, next));
      sum = next;
    }
    return sum;
  }

  private static boolean cancels(BigInteger[] before, BigInteger[] after) {
    for (int k = 0; k < before.length; k++) {
      if (before[k].signum() != 0 && after[k].signum() == 0) {
        return true;
      }
    }
    return false;
  }

  static BigInteger dot(BigInteger[] u, BigInteger[] v) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < u.length; k++) {
      if (u[k].signum() != 0 && v[k].signum() != 0) {
        sum = sum.add(u[k].multiply(v[k]));
      }
    }
    return sum;
  }

  /** Returns the primitive multiple of {@code a u + b v}, which is not zero. */
  private BigInteger[] combine(BigInteger a, BigInteger[] u, BigInteger b, BigInteger[] v) {
    meter.spend(u.length * (100 + Math.pow(a.bitLength(), 2) / 10));
    BigInteger[] sum = new BigInteger[u.length];
    Arrays.setAll(sum, k -> a.multiply(u[k]).add(b.multiply(v[k])));
    BigInteger gcd = Arrays.stream(sum).reduce(BigInteger.ZERO, BigInteger::gcd);
    Arrays.setAll(sum, k -> sum[k].divide(gcd));
    return sum;
  }
}
