package org.certichern.pieces.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;

/** What one pass over the terms of a polynomial gives. */
public final class Polynomials {
  private Polynomials() {}

  /** Stirs the bits of a number, as the last step of SplitMix64 does. */
  public static long mix(long value) {
    long z = (value + 1) * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** Returns a number of bits that holds the absolute value of each coefficient. */
  public static int bits(Polynomial f) {
    int bits = 0;
    for (int k = 0; k < f.size(); k++) {
      bits = Math.max(bits, f.coefficient(k).bitLength() + 1);
    }
    return bits;
  }

  /** Returns the number of terms, where a long coefficient counts as several. */
  public static double length(Polynomial f) {
    return f.size() * (1 + bits(f) / 128.0);
  }

  /** Returns the degree in each variable. */
  public static int[] degrees(Polynomial f) {
    int[] degrees = new int[f.variables()];
    for (int k = 0; k < f.size(); k++) {
      for (int v = 0; v < degrees.length; v++) {
        degrees[v] = Math.max(degrees[v], f.monomial(k).exponent(v));
      }
    }
    return degrees;
  }

  /** Returns the variables that occur. */
  public static BitSet support(Polynomial f) {
    BitSet support = new BitSet();
    for (int v = 0; v < f.variables(); v++) {
      support.set(v, f.uses(v));
    }
    return support;
  }

  /** Tells whether a polynomial is not zero, and holds no variable but the first few. */
  public static boolean isConstant(Polynomial f, int parameters) {
    return parameters == 0 ? f.degree() == 0 : !f.isZero() && support(f).length() <= parameters;
  }

  /** Returns the only variable that occurs, apart from the first few, or else -1. */
  public static int onlyVariable(Polynomial f, int parameters) {
    int only = -1;
    for (int v = parameters; v < f.variables(); v++) {
      if (f.uses(v)) {
        if (only >= 0) {
          return -1;
        }
        only = v;
      }
    }
    return only;
  }

  /** Returns the coefficient of a power of a variable. */
  public static Polynomial coefficient(Polynomial f, int x, int power) {
    return select(f, k -> f.monomial(k).exponent(x) == power, m -> power == 0 ? m : m.with(x, 0));
  }

  /** Returns the coefficients in a variable, the constant one first; none for zero. */
  public static List<Polynomial> coefficients(Polynomial f, int x) {
    List<List<Integer>> terms = new ArrayList<>();
    for (int k = 0; k < f.size(); k++) {
      while (terms.size() <= f.monomial(k).exponent(x)) {
        terms.add(new ArrayList<>());
      }
      terms.get(f.monomial(k).exponent(x)).add(k);
    }
    List<Polynomial> coefficients = new ArrayList<>();
    for (List<Integer> indices : terms) {
      coefficients.add(select(f, indices.stream().mapToInt(k -> k).toArray(), m -> m.with(x, 0)));
    }
    return coefficients;
  }

  /** Returns the coefficient of the highest power of a variable. */
  public static Polynomial leading(Polynomial f, int x) {
    return coefficient(f, x, f.degreeIn(x));
  }

  /** Returns a polynomial without the terms that hold its highest power of a variable. */
  public static Polynomial tail(Polynomial f, int x) {
    int degree = f.degreeIn(x);
    return select(f, k -> f.monomial(k).exponent(x) < degree, m -> m);
  }

  /** Returns a power of a variable. */
  public static Polynomial power(int variables, int x, int exponent) {
    return Polynomial.term(Monomial.one(variables).with(x, exponent), BigInteger.ONE);
  }

  /** Keeps the variables of an increasing list, and sets the others to 0. */
  public static Polynomial restrict(Polynomial f, int[] kept) {
    UnaryOperator<Monomial> restricted = m -> pick(m, kept);
    return select(
        f,
        kept.length,
        IntStream.range(0, f.size())
            .filter(k -> restricted.apply(f.monomial(k)).degree() == f.monomial(k).degree())
            .toArray(),
        restricted);
  }

  /** Returns the monomial whose k-th exponent is the given one's at {@code variables[k]}. */
  public static Monomial pick(Monomial monomial, int[] variables) {
    int[] exponents = new int[variables.length];
    for (int k = 0; k < exponents.length; k++) {
      exponents[k] = monomial.exponent(variables[k]);
    }
    return Monomial.of(exponents);
  }

  /** Applies an injective map to the monomials. */
  public static Polynomial move(Polynomial f, UnaryOperator<Monomial> map) {
    Monomial[] images = new Monomial[f.size()];
    Integer[] order = new Integer[f.size()];
    for (int k = 0; k < images.length; k++) {
      images[k] = map.apply(f.monomial(k));
      order[k] = k;
    }
    Arrays.sort(order, (a, b) -> images[b].compareTo(images[a]));
    Monomial[] monomials = new Monomial[f.size()];
    BigInteger[] coefficients = new BigInteger[f.size()];
    for (int k = 0; k < images.length; k++) {
      monomials[k] = images[order[k]];
      coefficients[k] = f.coefficient(order[k]);
    }
    return Polynomial.ofSorted(f.variables(), monomials, coefficients);
  }

  private static Polynomial select(Polynomial f, IntPredicate kept, UnaryOperator<Monomial> map) {
    return select(f, IntStream.range(0, f.size()).filter(kept).toArray(), map);
  }

  private static Polynomial select(Polynomial f, int[] terms, UnaryOperator<Monomial> map) {
    return select(f, f.variables(), terms, map);
  }

  /** The map must keep the order of the selected terms. */
  private static Polynomial select(
      Polynomial f, int variables, int[] terms, UnaryOperator<Monomial> map) {
    Monomial[] monomials = new Monomial[terms.length];
    BigInteger[] coefficients = new BigInteger[terms.length];
    for (int k = 0; k < terms.length; k++) {
      monomials[k] = map.apply(f.monomial(terms[k]));
      coefficients[k] = f.coefficient(terms[k]);
    }
    return Polynomial.ofSorted(variables, monomials, coefficients);
  }
}
