package org.certichern.prove.critical;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.degrees.Draw;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.Staircase;
import org.certichern.groebner.linear.Field;

/**
 * A torus without the zeros of some polynomials.
 *
 * @param degree at least the degree of their product, as the checker reads it from the statement
 */
record Complement(int dimension, List<Polynomial> factors, int degree) {
  /** Drops what does not change the set: monomial factors and repeats. */
  static Complement of(int dimension, List<Polynomial> factors, int degree) {
    Set<Polynomial> distinct = new TreeSet<>();
    factors.forEach(f -> distinct.add(withoutMonomial(f).primitive()));
    distinct.removeIf(f -> !f.isZero() && f.degree() == 0);
    return new Complement(dimension, List.copyOf(distinct), degree);
  }

  static Polynomial withoutMonomial(Polynomial f) {
    return f.isZero() ? f : f.times(Monomial.one(f.variables()).over(f.monomialContent()));
  }

  /** Returns the chance that a trial misses, times its sample size, at most. */
  BigInteger numerator() {
    return BigInteger.valueOf(degree + 1L)
        .pow(dimension)
        .multiply(BigInteger.valueOf(degree + dimension + 1L));
  }

  /**
   * Counts the critical points of {@code x^a f^c} for random exponents, as the solutions of {@code
   * z_j f_j = c_j} and {@code x_i sum z_j df_j/dx_i + a_i = 0}. The product is never formed.
   */
  OptionalLong count(Draw draw, SplittableRandom random, Workers workers) {
    if (factors.stream().anyMatch(Polynomial::isZero)) {
      return OptionalLong.of(0);
    }
    if (dimension == 0) {
      return OptionalLong.of(1);
    }
    int m = factors.size();
    int count = m + dimension;
    List<Polynomial> scaled = new ArrayList<>();
    List<Polynomial> equations = new ArrayList<>();
    for (int j = 0; j < m; j++) {
      scaled.add(factors.get(j).embed(count, m).times(Monomial.variable(count, j)));
      equations.add(scaled.get(j).minus(scalar(count, draw, random)));
    }
    for (int i = m; i < count; i++) {
      Polynomial.Builder sum = new Polynomial.Builder(count);
      for (Polynomial f : scaled) {
        sum.add(f.derivative(i).times(Monomial.variable(count, i)));
      }
      sum.add(scalar(count, draw, random));
      equations.add(sum.build());
    }
    F4 f4 = new F4(Ring.standard(count), Field.of(draw.prime()), workers).untraced(random.split());
    f4.addExact(equations).run(Long.MAX_VALUE);
    return Staircase.count(f4.leadingMonomials(), count);
  }

  private static Polynomial scalar(int variables, Draw draw, SplittableRandom random) {
    return Polynomial.constant(variables, Primes.below(draw.sampleSize(), random));
  }
}
