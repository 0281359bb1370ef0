package org.certichern.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.certichern.space.Divisor;
import org.certichern.space.Space;

/**
 * An immutable exponent vector, in graded reverse lexicographic order. Exponents are negative only
 * in the Laurent polynomials of a torus. Arithmetic throws rather than overflows.
 */
public final class Monomial implements Comparable<Monomial> {
  private final int[] exponents;
  private final int degree;
  private final int hash;

  private Monomial(int[] exponents) {
    int sum = 0;
    int mixed = 1;
    for (int exponent : exponents) {
      sum = Math.addExact(sum, exponent);
      mixed = (mixed + exponent) * 0x9E3779B1;
    }
    this.exponents = exponents;
    this.degree = sum;
    this.hash = mixed;
  }

  public static Monomial of(int... exponents) {
    return new Monomial(exponents.clone());
  }

  public static Monomial one(int variables) {
    return new Monomial(new int[variables]);
  }

  public static Monomial variable(int variables, int index) {
    return one(variables).with(index, 1);
  }

  /** Returns every monomial of the given degree; none if it is negative. */
  public static List<Monomial> ofDegree(int variables, int degree) {
    List<Monomial> all = new ArrayList<>();
    if (degree >= 0) {
      enumerate(new int[variables], 0, degree, all);
    }
    return all;
  }

  /** Returns every monomial of a class, in lexicographic order. */
  public static List<Monomial> ofClass(Space space, Divisor degree) {
    return space.isProjective()
        ? ofDegree(space.variables(), degree.get(0))
        : space.monomials(degree).stream()
            .sorted((a, b) -> Arrays.compare(b, a))
            .map(Monomial::new)
            .toList();
  }

  private static void enumerate(int[] exponents, int index, int left, List<Monomial> all) {
    if (left == 0) {
      all.add(of(exponents));
    } else if (index < exponents.length) {
      int least = index == exponents.length - 1 ? left : 0;
      for (int exponent = left; exponent >= least; exponent--) {
        exponents[index] = exponent;
        enumerate(exponents, index + 1, left - exponent, all);
      }
      exponents[index] = 0;
    }
  }

  public int variables() {
    return exponents.length;
  }

  public int exponent(int index) {
    return exponents[index];
  }

  public int[] exponents() {
    return exponents.clone();
  }

  public int degree() {
    return degree;
  }

  /** Returns this monomial with one exponent replaced. */
  public Monomial with(int index, int exponent) {
    int[] changed = exponents.clone();
    changed[index] = exponent;
    return new Monomial(changed);
  }

  public Monomial times(Monomial other) {
    int[] product = new int[exponents.length];
    for (int k = 0; k < product.length; k++) {
      product[k] = Math.addExact(exponents[k], other.exponents[k]);
    }
    return new Monomial(product);
  }

  /** Returns the quotient, which has negative exponents unless {@code other} divides this. */
  public Monomial over(Monomial other) {
    int[] quotient = new int[exponents.length];
    for (int k = 0; k < quotient.length; k++) {
      quotient[k] = Math.subtractExact(exponents[k], other.exponents[k]);
    }
    return new Monomial(quotient);
  }

  public Monomial gcd(Monomial other) {
    int[] least = new int[exponents.length];
    for (int k = 0; k < least.length; k++) {
      least[k] = Math.min(exponents[k], other.exponents[k]);
    }
    return new Monomial(least);
  }

  public boolean divides(Monomial other) {
    for (int k = 0; k < exponents.length; k++) {
      if (exponents[k] > other.exponents[k]) {
        return false;
      }
    }
    return true;
  }

  /** Returns text such as {@code x^2*y}, or {@code 1}. */
  public String toString(List<String> names) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < exponents.length; k++) {
      if (exponents[k] != 0) {
        text.append(text.length() == 0 ? "" : "*").append(names.get(k));
        if (exponents[k] != 1) {
          text.append('^').append(exponents[k]);
        }
      }
    }
    return text.length() == 0 ? "1" : text.toString();
  }

  @Override
  public String toString() {
    return Arrays.toString(exponents);
  }

  @Override
  public int compareTo(Monomial other) {
    if (exponents.length != other.exponents.length) {
      return Integer.compare(exponents.length, other.exponents.length);
    }
    if (degree != other.degree) {
      return Integer.compare(degree, other.degree);
    }
    for (int k = exponents.length - 1; k >= 0; k--) {
      if (exponents[k] != other.exponents[k]) {
        return Integer.compare(other.exponents[k], exponents[k]);
      }
    }
    return 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Monomial that
        && hash == that.hash
        && Arrays.equals(exponents, that.exponents);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
