package org.certichern.degrees;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.groebner.Components;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.Staircase;
import org.certichern.groebner.linear.Field;

/**
 * Jost's method: i random forms of the ideal cut out the scheme and a residual scheme, of
 * codimension i and degree g_i. It leaves neither proof nor bound.
 */
public final class Residual {
  private Residual() {}

  /** Returns g_0..g_n of a proper ideal, at its level. */
  public static List<BigInteger> degrees(Ideal ideal, long seed, Deadline deadline) {
    return degrees(ideal, false, seed, deadline);
  }

  static List<BigInteger> degrees(Ideal ideal, boolean sliced, long seed, Deadline deadline) {
    SplittableRandom random = new SplittableRandom(seed);
    Workers workers = Workers.serial(deadline);
    List<BigInteger> degrees = new ArrayList<>(List.of(BigInteger.ONE));
    while (degrees.size() <= ideal.n()) {
      int i = degrees.size();
      Draw draw = Draw.modulo(BigInteger.valueOf(Primes.word(random)), random);
      degree(ideal, i, sliced ? ideal.n() - i : 0, draw, workers).ifPresent(degrees::add);
    }
    return degrees;
  }

  /**
   * Saturates by one more random form, written as z^d for a new last variable z. The result covers
   * the residual scheme d times. Returns nothing if it has too large a dimension.
   */
  private static Optional<BigInteger> degree(
      Ideal ideal, int i, int hyperplanes, Draw draw, Workers workers) {
    int xs = ideal.variables();
    SplittableRandom random = draw.source(i);
    List<Polynomial> equations = new ArrayList<>();
    for (int k = 0; k < hyperplanes; k++) {
      equations.add(draw.form(xs + 1, Ring.range(0, xs), 1, random));
    }
    for (int k = 0; k <= i; k++) {
      Polynomial.Builder sum = new Polynomial.Builder(xs + 1);
      for (Polynomial f : ideal.generators()) {
        int degree = ideal.level() - f.degree();
        sum.addProduct(draw.form(xs + 1, Ring.range(0, xs), degree, random), f.embed(xs + 1, 0));
      }
      if (k == i) {
        sum.add(Monomial.one(xs + 1).with(xs, ideal.level()), BigInteger.ONE);
      }
      equations.add(sum.build());
    }
    Ring ring = Ring.standard(xs + 1);
    F4 f4 = new F4(ring, Field.of(draw.prime()), workers).saturating().add(equations);
    f4.run(Long.MAX_VALUE);
    List<Monomial> leads = f4.leadingMonomials();
    return new Components(ring, equations.size(), workers)
        .of(leads)
        .map(all -> all.stream().mapToLong(c -> Staircase.count(leads, c).orElseThrow()).sum())
        .map(covering -> BigInteger.valueOf(covering / ideal.level()));
  }
}
