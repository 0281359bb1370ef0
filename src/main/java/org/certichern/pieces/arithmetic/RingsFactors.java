package org.certichern.pieces.arithmetic;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.work.Guard;

/** Factoring by the Rings library, whose answers are multiplied back. */
final class RingsFactors {
  /** The library draws random numbers, and now and then fails on a draw. */
  private static final int TRIES = 5;

  /** Below this estimate of its work, a call returns too soon to need a guard. */
  private static final double BRIEF = 5_000_000;

  private RingsFactors() {}

  /** Returns the primitive factors of a primitive polynomial, or itself if the library fails. */
  static List<Polynomial> of(Polynomial f, Arithmetic arithmetic) {
    double work = 500_000 + 3000.0 * Polynomials.length(f) * f.degree() * f.variables();
    arithmetic.meter().spend(work);
    for (int k = 0; k < TRIES; k++) {
      List<Polynomial> factors =
          work < BRIEF ? call(f) : Guard.call(arithmetic.meter().workers(), () -> call(f));
      // Unmetered, since the number of tries is a matter of chance.
      Meter free = new Meter(arithmetic.meter().workers().unmetered(), Long.MAX_VALUE);
      if (!factors.isEmpty() && new Arithmetic(free).product(factors).equals(f)) {
        return factors;
      }
    }
    return List.of(f);
  }

  private static List<Polynomial> call(Polynomial f) {
    MultivariatePolynomial<BigInteger> theirs =
        MultivariatePolynomial.zero(f.variables(), Rings.Z, MonomialOrder.GREVLEX);
    for (int k = 0; k < f.size(); k++) {
      theirs.add(
          new cc.redberry.rings.poly.multivar.Monomial<>(
              f.monomial(k).exponents(), new BigInteger(f.coefficient(k).toByteArray())));
    }
    PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> decomposition;
    try {
      decomposition = MultivariateFactorization.Factor(theirs);
    } catch (RuntimeException | AssertionError e) {
      return List.of();
    }
    List<Polynomial> factors = new ArrayList<>();
    for (int k = 0; k < decomposition.size(); k++) {
      Polynomial.Builder factor = new Polynomial.Builder(f.variables());
      for (cc.redberry.rings.poly.multivar.Monomial<BigInteger> term : decomposition.get(k)) {
        factor.add(
            Monomial.of(term.exponents), new java.math.BigInteger(term.coefficient.toByteArray()));
      }
      factors.addAll(Collections.nCopies(decomposition.getExponent(k), factor.build().primitive()));
    }
    factors.removeIf(factor -> factor.degree() < 1);
    return factors;
  }
}
