package org.certichern.input.expression;

import static org.certichern.input.expression.Calculator.assertRefused;
import static org.certichern.input.expression.Calculator.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.expression.Generators.Listing;
import org.junit.jupiter.api.Test;

class IdealsTest extends InRing {
  @Test
  void haveTheirArithmetic() {
    assertTable(
        """
        I(x, [y, I(z)]) + w   => I(x, y, z, w)
        x + y + I(z)          => I(x + y, z)
        I(x, y)*I(z, w)       => I(x*z, x*w, y*z, y*w)
        I(x, y)*z             => I(x*z, y*z)
        z*I(x)                => I(x*z)
        I(x, y, z)^2          => I(x^2, x*y, x*z, y^2, y*z, z^2)
        I(x, y)^0             => I(1)
        I(x)^-1               => !4 no negative power
        I(x) - I(y)           => !5 found an ideal
        I(x)/2                => !4 found an ideal
        """);
    assertShows("x + y", calculator.add(poly("x"), poly("y"), false));
    assertShows("x - y", calculator.add(poly("x"), poly("y"), true));
  }

  @Test
  void knowHowSureTheirListingIs() {
    Generators written = ideal("x, y");
    assertShows("[x, y]", written.inOrder());
    assertShows("{[x, y]}", written.row(budget));
    Generators sum = written.plus(written, budget);
    assertEquals(Listing.SHUFFLED, sum.listing());
    assertEquals(Listing.SHUFFLED, ideal("z, I(x) + I(y)").listing());
    assertRefused("how the tool lists", sum::inOrder);
    Generators other = sum.listed(Listing.OTHER).listed(Listing.EXACT);
    assertEquals(Listing.OTHER, written.times(other, budget).listing());
    assertRefused("how the tool lists", () -> other.row(budget));
  }

  @Test
  void belongToOneRing() {
    Generators line = ideal("x");
    assertSame(ring, ideal("3").ring());
    assertSame(line, calculator.ideal(line, ring));
    assertSame(line, calculator.ideal(new Locus(line, null)));
    assertNotSame(ring, calculator.ideal(foreign()).ring());
    assertNotSame(ring, calculator.ideal(calculator.list(List.of(foreignIdeal()))).ring());
    assertRefused("different rings", () -> line.plus(foreignIdeal(), budget));
    assertRefused("different rings", () -> calculator.ideal(foreignIdeal(), ring));
    calculator.ring = null;
    assertRefused("no ring is declared", () -> calculator.ideal(Poly.ONE));
  }

  @Test
  void parametersHaveDegreeZero() {
    assertTrue(ideal("a*x + y, 0, z^2").isHomogeneous());
    assertFalse(ideal("x, y + a").isHomogeneous());
    assertShows(
        "x*w*a + 1/2*y^2 - 3*w^2",
        Constructions.homogenised(poly("a*x + y^2/2 - 3"), poly("w"), budget));
    assertRefused(
        "standard grading", () -> Constructions.homogenised(poly("x"), poly("a"), budget));
    assertRefused("standard grading", () -> Constructions.homogenised(Poly.ONE, Poly.ONE, budget));
    assertRefused(
        "random form",
        () -> Constructions.homogenised(ring.general(List.of(1)), poly("w"), budget));
    ring.grade(Collections.nCopies(4, List.of(2)), null);
    assertRefused(
        "standard grading", () -> Constructions.homogenised(poly("x"), poly("w"), budget));
  }

  @Test
  void monomialIdealsIntersectInLeastCommonMultiples() {
    Generators axes =
        Constructions.intersection(List.of(ideal("x, y"), ideal("x, z"), ideal("y, 2*z")), budget);
    assertEquals(
        List.of("x*y", "x*z", "y*z"),
        axes.polynomials().stream().map(Calculator::show).sorted().toList());
    assertShows("I(x^2)", Constructions.intersection(List.of(ideal("x^3, x^2, x^4")), budget));
    for (String text : List.of("x + y", "x/y", "a*x")) {
      assertRefused(
          "ideals of monomials", () -> Constructions.intersection(List.of(ideal(text)), budget));
    }
    assertRefused("not supported", () -> Constructions.intersection(List.of(), budget));
    assertRefused(
        "different rings",
        () -> Constructions.intersection(List.of(ideal("x"), foreignIdeal()), budget));
  }

  @Test
  void aSubstitutionReachesEveryEntry() {
    List<Value.Rule> swap =
        List.of(new Value.Rule(poly("x"), poly("y")), new Value.Rule(poly("y"), poly("x + 1")));
    assertShows(
        "(y^2, [I(x + 1), {[z, x*y + y]}])",
        Constructions.substitute(value("(x^2, [I(y), {[z, x*y]}])"), ring, swap, budget));
    assertRefused(
        "expected a variable, but found a number", () -> Constructions.variable(Poly.ONE));
    ring.fix(0);
    assertRefused("x cannot vary", () -> Constructions.substitute(poly("x"), ring, swap, budget));
  }

  @Test
  void aTransferGoesByNames() {
    Ring target = calculator.newRing(new Value.Field(""), List.of("z", "t", "x"));
    Value moved = Constructions.transfer(value("I(x^2*z - 1/2, 3)"), target, budget);
    assertShows("I(z*x^2 - 1/2, 3)", moved);
    assertSame(target, ((Generators) moved).ring());
    assertShows("[z*x]", Constructions.transfer(value("[x*z]"), target, budget));
    assertRefused("no variable y", () -> Constructions.transfer(poly("y"), target, budget));
    assertRefused(
        "change of the field",
        () -> Constructions.transfer(poly("x"), Calculator.ringOver("ZZ/7"), budget));
  }

  @Test
  void aLocusComesFromARingOrAQuotient() {
    Locus space = Locus.of(ring, Space.AFFINE);
    assertTrue(space.isAmbient());
    assertEquals(Listing.EXACT, space.cut(ideal("x"), budget).ideal().listing());
    Locus plane = Locus.of(calculator.divide(ring, poly("x")), Space.PROJECTIVE);
    assertFalse(plane.isAmbient());
    assertShows("I(x, y)", plane.cut(ideal("y"), budget).ideal());
    assertRefused("different rings", () -> space.cut(foreignIdeal(), budget));
    assertRefused("expected a ring, but found a variety", () -> Locus.of(plane, null));
  }

  @Test
  void linearFormsGiveAPoint() {
    Generators cone = ideal("x*y");
    assertEquals(
        List.of(new BigFraction(3, 2), new BigFraction(-3), BigFraction.ZERO, BigFraction.ONE),
        Locus.pointed(cone, ideal("2*x + y, y + 3*w + z, z, 2*x - 3*w"), budget).point());
    for (String text :
        List.of("x, y", "x, y, z, w", "x, y, z - 1", "x, y, z^2", "x, y, z + w^2/z")) {
      assertRefused("only at a point", () -> Locus.pointed(cone, ideal(text), budget));
    }
    assertRefused("different rings", () -> Locus.pointed(cone, foreignIdeal(), budget));
    ring.grade(Collections.nCopies(4, List.of(2)), null);
    assertRefused("only at a point", () -> Locus.pointed(cone, ideal("x, y, z"), budget));
  }
}
