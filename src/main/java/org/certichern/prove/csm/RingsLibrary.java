package org.certichern.prove.csm;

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

/** The one use of the Rings library: factoring over the integers. */
final class RingsLibrary {
  private RingsLibrary() {}

  /** Returns the primitive factors of a form that no variable divides, or the form itself. */
  static List<Polynomial> factors(Polynomial f) {
    // Setting one variable to 1 loses nothing, and spares the library a variable.
    int unit = 0;
    while (!f.uses(unit)) {
      unit++;
    }
    MultivariatePolynomial<BigInteger> affine =
        MultivariatePolynomial.zero(f.variables(), Rings.Z, MonomialOrder.GREVLEX);
    for (int k = 0; k < f.size(); k++) {
      affine.add(
          new cc.redberry.rings.poly.multivar.Monomial<>(
              f.monomial(k).with(unit, 0).exponents(),
              new BigInteger(f.coefficient(k).toByteArray())));
    }
    PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> decomposition =
        MultivariateFactorization.Factor(affine);
    List<Polynomial> factors = new ArrayList<>();
    for (int k = 0; k < decomposition.size(); k++) {
      Polynomial factor = homogenise(decomposition.get(k), unit);
      if (factor.degree() > 0) {
        factors.addAll(Collections.nCopies(decomposition.getExponent(k), factor));
      }
    }
    // The library's signs are not reliable, and nor need the rest be.
    return factors.stream().reduce(Polynomial::times).filter(f::equals).isPresent()
        ? factors
        : List.of(f);
  }

  private static Polynomial homogenise(MultivariatePolynomial<BigInteger> factor, int unit) {
    Polynomial.Builder form = new Polynomial.Builder(factor.nVariables);
    for (cc.redberry.rings.poly.multivar.Monomial<BigInteger> term : factor) {
      form.add(
          Monomial.of(term.exponents).with(unit, factor.degree() - term.totalDegree),
          new java.math.BigInteger(term.coefficient.toByteArray()));
    }
    return form.build().primitive();
  }
}
