package org.certichern.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Polynomials in one variable modulo a prime below 2^31. Each is an array of coefficients, constant
 * term first, whose last entry is not zero.
 */
public record Univariate(long p) {
  public static long[] of(List<Long> coefficients) {
    return trim(coefficients.stream().mapToLong(Long::longValue).toArray());
  }

  public static long[] trim(long[] f) {
    int length = f.length;
    while (length > 0 && f[length - 1] == 0) {
      length--;
    }
    return length == f.length ? f : Arrays.copyOf(f, length);
  }

  public long[] minus(long[] f, long[] g) {
    long[] difference = Arrays.copyOf(f, Math.max(f.length, g.length));
    for (int k = 0; k < g.length; k++) {
      difference[k] = Math.floorMod(difference[k] - g[k], p);
    }
    return trim(difference);
  }

  public long[] times(long[] f, long[] g) {
    long[] product = new long[Math.max(0, f.length + g.length - 1)];
    for (int k = 0; k < f.length; k++) {
      subtractShifted(product, g, f[k] == 0 ? 0 : p - f[k], k);
    }
    return reduced(product);
  }

  public long[] derivative(long[] f) {
    long[] derivative = new long[Math.max(0, f.length - 1)];
    Arrays.setAll(derivative, k -> (k + 1) * f[k + 1] % p);
    return trim(derivative);
  }

  public long[] quotient(long[] f, long[] g) {
    return divide(f.clone(), g);
  }

  public long[] remainder(long[] f, long[] g) {
    long[] rest = f.clone();
    divide(rest, g);
    return reduced(rest);
  }

  /** Returns a greatest common divisor, which need not be monic. */
  public long[] gcd(long[] f, long[] g) {
    long[] a = f;
    long[] b = g;
    while (b.length > 0) {
      long[] rest = remainder(a, b);
      a = b;
      b = rest;
    }
    return a;
  }

  public boolean isSquarefree(long[] f) {
    return gcd(f, derivative(f)).length == 1;
  }

  /** Returns the inverse of a unit modulo q. */
  public long[] inverse(long[] unit, long[] q) {
    long[] a = q;
    long[] b = unit;
    long[] previous = {};
    long[] cofactor = {1};
    while (b.length > 1) {
      long[] rest = a.clone();
      long[] next = minus(previous, times(divide(rest, b), cofactor));
      a = b;
      b = reduced(rest);
      previous = cofactor;
      cofactor = next;
    }
    return times(new long[] {Primes.inverse(b[0], p)}, cofactor);
  }

  public long[] power(long[] base, long exponent, long[] q) {
    long[] result = {1};
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = remainder(times(result, result), q);
      if ((exponent & bit) != 0) {
        result = remainder(times(result, base), q);
      }
    }
    return result;
  }

  /** Returns the values modulo q of polynomials whose variables take the given values. */
  public List<long[]> evaluate(List<Polynomial> polynomials, List<long[]> values, long[] q) {
    Map<Monomial, long[]> known = new HashMap<>();
    List<long[]> results = new ArrayList<>();
    for (Polynomial f : polynomials) {
      long[] sum = new long[q.length - 1];
      for (int k = 0; k < f.size(); k++) {
        long negated = p - Primes.residue(f.coefficient(k), p);
        Primes.subtractMultiple(sum, value(f.monomial(k), values, q, known), negated, p * p);
      }
      results.add(reduced(sum));
    }
    return results;
  }

  private long[] value(
      Monomial monomial, List<long[]> values, long[] q, Map<Monomial, long[]> known) {
    long[] value = monomial.degree() == 0 ? new long[] {1} : known.get(monomial);
    if (value == null) {
      int v = 0;
      while (monomial.exponent(v) == 0) {
        v++;
      }
      long[] rest = value(monomial.with(v, monomial.exponent(v) - 1), values, q, known);
      value = remainder(times(rest, values.get(v)), q);
      known.put(monomial, value);
    }
    return value;
  }

  /** Berlekamp-Massey: returns the monic minimal polynomial of a linearly recurrent sequence. */
  public long[] minimalPolynomial(long[] sequence) {
    long[] current = new long[sequence.length + 2];
    current[0] = 1;
    long[] before = {1};
    long beforeInverse = 1;
    int length = 0;
    int shift = 1;
    for (int k = 0; k < sequence.length; k++, shift++) {
      long discrepancy = 0;
      for (int j = 0; j <= length; j++) {
        discrepancy = (discrepancy + current[j] * sequence[k - j]) % p;
      }
      if (discrepancy != 0) {
        long[] saved = Arrays.copyOf(current, length + 1);
        long factor = p - discrepancy * beforeInverse % p;
        for (int j = 0; j < before.length; j++) {
          current[j + shift] = (current[j + shift] + factor * before[j]) % p;
        }
        if (2 * length <= k) {
          length = k + 1 - length;
          before = saved;
          beforeInverse = Primes.inverse(discrepancy, p);
          shift = 0;
        }
      }
    }
    int degree = length;
    long[] reversed = new long[degree + 1];
    Arrays.setAll(reversed, k -> current[degree - k]);
    return reversed;
  }

  /** Returns the quotient, and leaves the remainder, not yet reduced modulo p, in {@code rest}. */
  private long[] divide(long[] rest, long[] g) {
    long[] quotient = new long[Math.max(0, rest.length - g.length + 1)];
    long inverse = g[g.length - 1] == 1 ? 1 : Primes.inverse(g[g.length - 1], p);
    for (int k = quotient.length - 1; k >= 0; k--) {
      quotient[k] = rest[k + g.length - 1] % p * inverse % p;
      subtractShifted(rest, g, quotient[k], k);
    }
    return quotient;
  }

  private void subtractShifted(long[] target, long[] source, long factor, int shift) {
    long square = p * p;
    for (int k = 0; k < source.length; k++) {
      long difference = target[k + shift] - factor * source[k];
      target[k + shift] = difference + ((difference >> 63) & square);
    }
  }

  private long[] reduced(long[] f) {
    for (int k = 0; k < f.length; k++) {
      f[k] %= p;
    }
    return trim(f);
  }
}
