package org.certichern.check.pieces;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Sum;
import org.jspecify.annotations.Nullable;

/** Operations on a polynomial that move its terms and multiply nothing. */
final class Terms {
  /** The targets, for {@link #renamed}, of a variable that is set to a number. */
  static final int ZERO = -2;

  static final int ONE = -1;

  private Terms() {}

  /** Changes each vector of exponents, or drops its term where the function gives null. */
  static Polynomial moved(Polynomial f, Ring target, Function<int[], int @Nullable []> move) {
    f.ring.budget.spend(f.words());
    Sum sum = new Sum(target);
    for (Map.Entry<Monomial, BigInteger> term : f.terms.entrySet()) {
      int[] exponents = move.apply(term.getKey().exponents(f.ring.size()));
      if (exponents != null) {
        sum.add(target.monomial(exponents), term.getValue());
      }
    }
    return sum.total();
  }

  /** Makes variable k the variable {@code targets[k]} of another ring, or 0, or 1. */
  static Polynomial renamed(Polynomial f, Ring target, int[] targets) {
    return moved(f, target, exponents -> renamed(exponents, target.size(), targets));
  }

  private static int @Nullable [] renamed(int[] exponents, int size, int[] targets) {
    int[] renamed = new int[size];
    for (int k = 0; k < targets.length; k++) {
      if (targets[k] >= 0) {
        renamed[targets[k]] = exponents[k];
      } else if (targets[k] == ZERO && exponents[k] != 0) {
        return null;
      }
    }
    return renamed;
  }

  static Polynomial homogenised(Polynomial f, Ring larger) {
    return moved(
        f,
        larger,
        exponents -> {
          int[] longer = Arrays.copyOf(exponents, larger.size());
          longer[exponents.length] = f.totalDegree - Arrays.stream(exponents).sum();
          return longer;
        });
  }

  /** Returns the coefficient of a power of variable k. */
  static Polynomial coefficient(Polynomial f, int k, int power) {
    f.ring.budget.spend(f.words());
    Sum sum = new Sum(f.ring);
    for (Map.Entry<Monomial, BigInteger> term : f.terms.entrySet()) {
      if (term.getKey().exponent(k) == power) {
        sum.add(term.getKey().over(k, power), term.getValue());
      }
    }
    return sum.total();
  }

  /** Returns the degree in variable k; 0 for zero. */
  static int degree(Polynomial f, int k) {
    f.ring.budget.spend(1L + f.terms.size());
    int degree = 0;
    for (Monomial monomial : f.terms.keySet()) {
      degree = Math.max(degree, monomial.exponent(k));
    }
    return degree;
  }

  /** Returns the last variable that occurs, or -1. */
  static int lastVariable(Polynomial f) {
    f.ring.budget.spend(f.words());
    return f.terms.keySet().stream().mapToInt(Monomial::lastVariable).max().orElse(-1);
  }

  static boolean lack(List<Polynomial> polynomials, int k) {
    return polynomials.stream().allMatch(f -> degree(f, k) == 0);
  }

  /** Says whether a polynomial has no variables but those of a set. */
  static boolean within(Polynomial f, IntPredicate variables) {
    return IntStream.range(0, f.ring.size()).allMatch(k -> variables.test(k) || degree(f, k) == 0);
  }

  static Polynomial product(Ring ring, List<Polynomial> factors) {
    return factors.stream().reduce(ring.one(), Polynomial::times);
  }
}
