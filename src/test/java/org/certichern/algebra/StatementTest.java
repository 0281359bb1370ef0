package org.certichern.algebra;

import static org.certichern.algebra.Polynomials.ideal;
import static org.certichern.algebra.Polynomials.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Statement.Space;
import org.certichern.space.Divisor;
import org.junit.jupiter.api.Test;

class StatementTest {
  private static final List<String> XY = List.of("x", "y");

  private static List<RationalPolynomial> rational(int variables, String text) {
    return parse(variables, text).stream().map(RationalPolynomial::of).toList();
  }

  private static Statement plane(Space space, String ideal, String minus) {
    return new Statement(space, XY, rational(2, ideal), rational(2, minus));
  }

  @Test
  void aProjectiveSetLosesOnlyWhatMinusRemoves() {
    Statement points = plane(Space.PROJECTIVE, "x0*x1", "");
    assertEquals(1, points.n());
    assertTrue(points.isClosed());
    assertEquals(List.of(), points.units());
    assertEquals(ideal(1, "x0*x1"), points.closed());
    assertEquals(ideal(1, "x0*x1, 1"), points.removed(Deadline.never()));
    Statement point = plane(Space.PROJECTIVE, "x0*x1", "x0");
    assertFalse(point.isClosed());
    assertEquals(ideal(1, "x0*x1, x0"), point.removed(Deadline.never()));
  }

  @Test
  void anAffineSetLosesTheHyperplaneAtInfinity() {
    Statement parabola = plane(Space.AFFINE, "x0*x1 - x0^3", "");
    assertFalse(parabola.isClosed());
    assertEquals(List.of(2), parabola.units());
    assertEquals(ideal(2, "x0*x1*x2 - x0^3"), parabola.closed());
    assertEquals(ideal(2, "x0*x1*x2 - x0^3, x2"), parabola.removed(Deadline.never()));
    assertEquals(
        ideal(2, "x2*(x0 - x2)"), plane(Space.AFFINE, "", "x0 - 1").removed(Deadline.never()));
  }

  @Test
  void aTorusLosesEveryHyperplaneAndMonomialFactors() {
    Polynomial laurent = parse(2, "x1 - x0^2").get(0).times(Monomial.of(-1, 2));
    Statement curve =
        new Statement(
            Space.TORUS,
            XY,
            List.of(RationalPolynomial.of(laurent), RationalPolynomial.of(Polynomial.zero(2))),
            List.of());
    assertEquals("torus", curve.space().label());
    assertEquals(ideal(2, "x1*x2 - x0^2, x0*x1*x2"), curve.removed(Deadline.never()));
  }

  @Test
  void aToricSetHasTheDimensionOfItsVariablesLessTheRank() {
    org.certichern.space.Space quadric = org.certichern.space.Space.product(List.of(1, 1));
    Statement diagonal =
        new Statement(
            Space.TORIC,
            Polynomial.names("x", 4),
            rational(4, "x0"),
            List.of(),
            Optional.of(Statement.Toric.of(quadric)),
            List.of(List.of(1, 2)),
            rational(4, "x0*x3 - x1*x2"),
            List.of());
    assertEquals(2, diagonal.n());
    assertTrue(diagonal.isClosed());
    assertEquals(List.of(Divisor.of(1, 2)), diagonal.generalClasses());
    assertEquals(Ideal.of(quadric, parse(4, "x0, x0*x3 - x1*x2")), diagonal.closed());
    assertThrows(IllegalArgumentException.class, () -> plane(Space.TORIC, "", ""));
  }

  @Test
  void aFractionIsInLowestTermsOverAPositiveDenominator() {
    RationalPolynomial f =
        new RationalPolynomial(parse(2, "6*x0 - 4*x1 + 8").get(0), BigInteger.valueOf(-8));
    assertEquals(BigInteger.valueOf(4), f.denominator());
    assertEquals(new BigFraction(-3, 4), f.coefficient(0));
    assertEquals("-3/4*x + 1/2*y - 1", f.toString(XY));
    assertThrows(
        ArithmeticException.class, () -> new RationalPolynomial(f.numerator(), BigInteger.ZERO));
  }

  @Test
  void statementsAndFractionsAreValues() {
    Statement line = plane(Space.AFFINE, "x0", "x1");
    assertEquals(line, plane(Space.AFFINE, "x0", "x1"));
    assertEquals(line.hashCode(), plane(Space.AFFINE, "x0", "x1").hashCode());
    assertNotEquals(line, plane(Space.TORUS, "x0", "x1"));
    assertNotEquals(line, plane(Space.AFFINE, "x1", "x1"));
    assertNotEquals(line, plane(Space.AFFINE, "x0", "x0"));
    RationalPolynomial x = line.ideal().get(0);
    assertNotEquals(x, new RationalPolynomial(x.numerator(), BigInteger.TWO));
  }

  @Test
  void aProductIsExpandedOnceAndOnDemand() {
    RationalPolynomial half = new RationalPolynomial(parse(2, "x0 - x1").get(0), BigInteger.TWO);
    RationalPolynomial third =
        new RationalPolynomial(parse(2, "x0 + x1").get(0), BigInteger.valueOf(3));
    Product product = new Product(List.of(half, third));
    Deadline over = Deadline.never().orWhen(() -> true);
    assertThrows(Deadline.Expired.class, () -> product.expanded(over));
    assertEquals("1/6*x^2 - 1/6*y^2", product.expanded(Deadline.never()).toString(XY));
    assertSame(product.expanded(Deadline.never()), product.expanded(over));
    assertEquals("(1/2*x - 1/2*y)*(1/3*x + 1/3*y)", product.toString(XY));
    assertEquals("1/2*x - 1/2*y", Product.of(half).toString(XY));
    assertEquals(List.of(half, third), product.factors());
    assertEquals(product, new Product(List.of(half, third)));
    assertNotEquals(product, Product.of(half));
    assertNotEquals(product.hashCode(), Product.of(half).hashCode());
    assertThrows(IllegalArgumentException.class, () -> new Product(List.of()));
  }
}
