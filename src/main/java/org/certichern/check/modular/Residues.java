package org.certichern.check.modular;

import java.util.Arrays;
import java.util.List;
import org.certichern.check.format.Json;

/**
 * The ring F_p[t]/(q), for a monic q of degree at least 1. An element is the array of its deg q
 * reduced coefficients, constant term first, and is never changed.
 */
public final class Residues {
  public final Field field;
  public final int degree;
  private final long[] modulus;

  public Residues(Field field, long[] modulus) {
    this.field = field;
    this.degree = modulus.length - 1;
    this.modulus = modulus;
  }

  /** Reads the coefficients of q. */
  public static Residues read(Json modulus, Field field) {
    long[] q = field.vector(modulus, modulus.list().size());
    modulus.require(q.length >= 2, "the degree is less than 1");
    modulus.require(q[q.length - 1] == 1, "not monic");
    return new Residues(field, q);
  }

  public long[] constant(long c) {
    long[] constant = new long[degree];
    constant[0] = c;
    return constant;
  }

  public long[] t() {
    return Arrays.copyOf(remainder(new long[] {0, 1}, modulus), degree);
  }

  public static boolean isZero(long[] a) {
    return length(a) == 0;
  }

  /** Returns the sum of c_k a_k, for reduced scalars c_k. */
  public long[] combination(long[] c, List<long[]> a) {
    field.budget.spend((long) c.length * degree);
    long[] sum = new long[degree];
    for (int k = 0; k < c.length; k++) {
      addMultiple(sum, c[k], a.get(k));
    }
    return field.reduce(sum);
  }

  private void addMultiple(long[] sum, long c, long[] a) {
    if (c != 0) {
      field.subtract(sum, field.p - c, a);
    }
  }

  /** Returns the sum of a_k b_k, by Horner's scheme in t; it is quick if the a_k are short. */
  public long[] dot(List<long[]> a, List<long[]> b) {
    field.budget.spend(16 + (a.size() + 1L) * degree);
    int top = 0;
    for (long[] factor : a) {
      top = Math.max(top, length(factor));
    }
    long[] sum = new long[degree];
    for (int e = top - 1; e >= 0; e--) {
      field.budget.spend((a.size() + 1L) * degree);
      long overflow = sum[degree - 1] % field.p;
      System.arraycopy(sum, 0, sum, 1, degree - 1);
      sum[0] = 0;
      field.subtract(sum, overflow, modulus);
      for (int k = 0; k < a.size(); k++) {
        addMultiple(sum, a.get(k)[e], b.get(k));
      }
    }
    return field.reduce(sum);
  }

  public boolean isSquarefree() {
    long[] derivative = new long[degree];
    for (int e = 1; e <= degree; e++) {
      derivative[e - 1] = modulus[e] * e % field.p;
    }
    return haveNoCommonRoot(List.of(derivative));
  }

  /** Says whether q and all these elements have no common factor. */
  public boolean haveNoCommonRoot(List<long[]> elements) {
    long[] common = modulus;
    for (long[] element : elements) {
      common = gcd(common, element);
    }
    return length(common) == 1;
  }

  /**
   * Says whether a matrix has independent columns at every root of q, which must be squarefree. For
   * a square matrix, that is whether its determinant is a unit.
   */
  public boolean hasFullColumnRank(long[][][] matrix) {
    field.budget.hold(2L * matrix.length * matrix[0].length * (24 + 8L * degree));
    long[][][] rows = matrix.clone();
    if (rows.length < rows[0].length) {
      return false;
    }
    for (int k = 0; k < rows[0].length; k++) {
      // While the pivot vanishes at some roots, add q/gcd times a later row to its row. That factor
      // is non-zero at exactly those roots.
      long[] gcd = gcd(modulus, rows[k][k]);
      for (int r = k + 1; r < rows.length && length(gcd) != 1; r++) {
        long[] factor = Arrays.copyOf(divide(modulus.clone(), gcd), degree);
        rows[k] = mix(constant(1), rows[k], factor, rows[r], k);
        gcd = gcd(modulus, rows[k][k]);
      }
      if (length(gcd) != 1) {
        return false;
      }
      for (int r = k + 1; r < rows.length; r++) {
        long[] factor = combination(new long[] {field.p - 1}, List.of(rows[r][k]));
        rows[r] = mix(rows[k][k], rows[r], factor, rows[k], k + 1);
      }
    }
    return true;
  }

  /** Returns a u + b v, from one column on. */
  private long[][] mix(long[] a, long[][] u, long[] b, long[][] v, int from) {
    long[][] row = new long[u.length][];
    for (int k = from; k < row.length; k++) {
      row[k] = dot(List.of(a, b), List.of(u[k], v[k]));
    }
    return row;
  }

  /** Returns the degree plus one; 0 for zero. */
  private static int length(long[] a) {
    int length = a.length;
    while (length > 0 && a[length - 1] == 0) {
      length--;
    }
    return length;
  }

  private long[] gcd(long[] first, long[] second) {
    long[] a = first;
    long[] b = second;
    while (!isZero(b)) {
      long[] rest = remainder(a, b);
      a = b;
      b = rest;
    }
    return a;
  }

  private long[] remainder(long[] a, long[] b) {
    long[] rest = a.clone();
    divide(rest, b);
    return Arrays.copyOf(rest, length(rest));
  }

  /** Returns the quotient by a non-zero b, and leaves the remainder in a. */
  private long[] divide(long[] a, long[] b) {
    int length = length(b);
    long inverse = field.inverse(b[length - 1]);
    field.budget.spend(a.length);
    long[] quotient = new long[a.length];
    for (int e = a.length - length; e >= 0; e--) {
      field.budget.spend(length);
      quotient[e] = a[e + length - 1] % field.p * inverse % field.p;
      for (int k = 0; k < length; k++) {
        a[e + k] = field.subtract(a[e + k], quotient[e], b[k]);
      }
    }
    field.reduce(a);
    return quotient;
  }
}
