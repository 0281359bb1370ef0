package org.certichern.groebner;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.GroebnerBases;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;

/** A Gröbner basis by the Buchberger algorithm of the library Rings. */
public final class RingsOracle<E> {
  private final cc.redberry.rings.Ring<E> field;
  private final List<MultivariatePolynomial<E>> basis;

  private RingsOracle(cc.redberry.rings.Ring<E> field, List<Polynomial> generators) {
    this.field = field;
    List<MultivariatePolynomial<E>> images =
        generators.stream().map(this::convert).filter(f -> !f.isZero()).toList();
    basis =
        images.isEmpty()
            ? images
            : GroebnerBases.BuchbergerGB(new ArrayList<>(images), MonomialOrder.GREVLEX);
  }

  public static RingsOracle<?> of(BigInteger characteristic, List<Polynomial> generators) {
    return characteristic.signum() == 0
        ? new RingsOracle<>(Rings.Q, generators)
        : new RingsOracle<>(Rings.Zp(theirs(characteristic)), generators);
  }

  Set<Monomial> leadingMonomials() {
    return basis.stream().map(g -> Monomial.of(g.lt().exponents)).collect(Collectors.toSet());
  }

  public boolean contains(Polynomial f) {
    return MultivariateDivision.remainder(convert(f), basis).isZero();
  }

  private MultivariatePolynomial<E> convert(Polynomial f) {
    MultivariatePolynomial<E> sum =
        MultivariatePolynomial.zero(f.variables(), field, MonomialOrder.GREVLEX);
    for (int k = 0; k < f.size(); k++) {
      E coefficient = field.valueOfBigInteger(theirs(f.coefficient(k)));
      sum.add(
          new cc.redberry.rings.poly.multivar.Monomial<>(f.monomial(k).exponents(), coefficient));
    }
    return sum;
  }

  private static cc.redberry.rings.bigint.BigInteger theirs(BigInteger value) {
    return new cc.redberry.rings.bigint.BigInteger(value);
  }
}
