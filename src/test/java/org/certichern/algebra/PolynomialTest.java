package org.certichern.algebra;

import static org.certichern.algebra.Polynomials.at;
import static org.certichern.algebra.Polynomials.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.junit.jupiter.api.Test;

@AddLifecycleHook(Rounds.class)
class PolynomialTest {
  @Provide
  Arbitrary<Polynomial> any() {
    return Arbitraries.randomValue(
        random ->
            Polynomials.polynomial(3, random.nextInt(4), 5, random)
                .mapCoefficients(c -> c.pow(random.nextBoolean() ? 1 : 41)));
  }

  @Property
  void arithmeticCommutesWithEvaluation(
      @ForAll("any") Polynomial f, @ForAll("any") Polynomial g, @ForAll Random random) {
    List<BigInteger> x = Stream.generate(() -> new BigInteger(70, random)).limit(3).toList();
    assertEquals(at(f, x).add(at(g, x)), at(f.plus(g), x));
    assertEquals(at(f, x).subtract(at(g, x)), at(f.minus(g), x));
    assertEquals(at(f, x).multiply(at(g, x)), at(f.times(g), x));
    assertEquals(at(f, x).multiply(x.get(0)), at(f.times(x.get(0)), x));
    assertEquals(at(f, x).pow(3), at(f.pow(3), x));
    assertEquals(
        at(f, List.of(at(g, x), x.get(0), at(g, x).negate())),
        at(f.compose(List.of(g, Polynomial.variable(3, 0), g.negate())), x));
  }

  @Property
  void derivativesObeyLeibniz(@ForAll("any") Polynomial f, @ForAll("any") Polynomial g) {
    assertEquals(f.derivative(1).times(g).plus(f.times(g.derivative(1))), f.times(g).derivative(1));
  }

  @Property
  void primitivePartsMultiply(@ForAll("any") Polynomial f, @ForAll("any") Polynomial g) {
    assertEquals(f.primitive().times(g.primitive()), f.times(g).primitive());
    assertEquals(f.primitive(), f.times(BigInteger.valueOf(-6)).primitive());
  }

  @Property
  void textReadsBack(@ForAll("any") Polynomial f) {
    assertEquals(List.of(f), parse(3, f.toString()));
  }

  @Test
  void termsStandInGradedReverseLexicographicOrder() {
    assertEquals(
        "x0^2 + 2*x0*x1 + x1^2 - 2*x0*x2 - 2*x1*x2 + x2^2 + x0 - 1",
        parse(3, "x0 - 1 + (x0 + x1 - x2)^2").get(0).toString());
  }

  @Test
  void exponentsDoNotOverflow() {
    Monomial huge = Monomial.of(1 << 30);
    assertThrows(ArithmeticException.class, () -> huge.times(huge));
  }

  @Test
  void anIdealHasOneListOfGeneratorsAndTakesOnlyForms() {
    assertEquals(
        parse(2, "x0 - 2*x1, x1^2"),
        Polynomials.ideal(1, "3*x1^2, 0, 4*x1 - 2*x0, -x1^2").generators());
    assertThrows(IllegalArgumentException.class, () -> Polynomials.ideal(1, "x0^2 - x1"));
  }

  @Test
  void knowsItsVariablesAndContents() {
    Polynomial f = parse(3, "-12*x0^3*x1 + 18*x0*x1^2").get(0);
    assertEquals(List.of(3, 2, 0), List.of(f.degreeIn(0), f.degreeIn(1), f.degreeIn(2)));
    assertEquals(List.of(true, false), List.of(f.uses(1), f.uses(2)));
    assertEquals(BigInteger.valueOf(6), f.content());
    assertEquals(Monomial.of(1, 1, 0), f.monomialContent());
    assertEquals("2*x0^3*x1 - 3*x0*x1^2", f.primitive().toString());
    assertEquals("6*x0^3*x1", f.mod(BigInteger.valueOf(9)).toString());
    assertEquals("0", Polynomial.zero(2).primitive().toString());
    assertEquals(-1, Polynomial.zero(2).degree());
    assertEquals("-36*x0^2*x1 + 18*x1^2", f.derivative(0).toString());
  }

  @Test
  void movesBetweenRings() {
    Polynomial f = parse(3, "x0^2*x1 + 5*x1*x2 - 7").get(0);
    assertEquals(parse(2, "x0^3 + 5*x0 - 7"), List.of(f.rename(2, new int[] {0, 0, -1})));
    assertEquals(parse(5, "x1^2*x2 + 5*x2*x3 - 7"), List.of(f.embed(5, 1)));
    assertEquals(parse(4, "x0^2*x1 + 5*x1*x2*x3 - 7*x3^3"), List.of(f.homogenised()));
    assertEquals(
        Polynomial.one(1),
        Polynomial.ofSorted(1, new Monomial[] {Monomial.of(0)}, new BigInteger[] {BigInteger.ONE}));
  }

  @Test
  void theOrderIsByDegreeThenLengthThenTerms() {
    List<Polynomial> rising = parse(2, "0, 9, x0, 2*x0, x1, x0 + x1, x0 + 2*x1, x0 + 1, x1^2");
    for (int a = 0; a < rising.size(); a++) {
      for (int b = 0; b < rising.size(); b++) {
        assertEquals(Integer.signum(a - b), Integer.signum(rising.get(a).compareTo(rising.get(b))));
        assertEquals(a == b, rising.get(a).equals(rising.get(b)));
        assertEquals(a == b, rising.get(a).hashCode() == rising.get(b).hashCode());
      }
    }
  }
}
