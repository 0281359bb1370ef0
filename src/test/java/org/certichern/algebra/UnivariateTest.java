package org.certichern.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialArithmetic;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.junit.jupiter.api.Test;

/** Compares with the library Rings. */
@AddLifecycleHook(Rounds.class)
class UnivariateTest {
  @Provide
  Arbitrary<Univariate> lines() {
    return Arbitraries.of(2L, 3L, 32749L, (long) Integer.MAX_VALUE).map(Univariate::new);
  }

  @Property
  void arithmetic(@ForAll("lines") Univariate line, @ForAll Random random) {
    UnivariatePolynomialZp64 f = draw(line, random);
    UnivariatePolynomialZp64 g = draw(line, random);
    UnivariatePolynomialZp64[] division = UnivariateDivision.divideAndRemainder(f, g, true);
    assertArrayEquals(ours(f.clone().subtract(g)), line.minus(ours(f), ours(g)));
    assertArrayEquals(ours(f.clone().multiply(g)), line.times(ours(f), ours(g)));
    assertArrayEquals(ours(f.derivative()), line.derivative(ours(f)));
    assertArrayEquals(ours(division[0]), line.quotient(ours(f), ours(g)));
    assertArrayEquals(ours(division[1]), line.remainder(ours(f), ours(g)));
    long exponent = random.nextLong(1, 1L << 31);
    assertArrayEquals(
        ours(UnivariatePolynomialArithmetic.polyPowMod(f, exponent, g.clone().monic(), true)),
        line.power(ours(f), exponent, ours(g)));
  }

  @Property
  void commonFactors(@ForAll("lines") Univariate line, @ForAll Random random) {
    UnivariatePolynomialZp64 common = draw(line, random);
    UnivariatePolynomialZp64 f = draw(line, random).multiply(common);
    UnivariatePolynomialZp64 g = draw(line, random).multiply(common);
    assertEquals(
        UnivariateGCD.PolynomialGCD(f, g).monic(),
        UnivariatePolynomialZp64.create(line.p(), line.gcd(ours(f), ours(g))).monic());
    assertFalse(line.isSquarefree(line.times(ours(f), ours(g))));
    assertEquals(
        UnivariateGCD.PolynomialGCD(f, f.derivative()).isConstant(), line.isSquarefree(ours(f)));
  }

  @Property
  void inverses(@ForAll("lines") Univariate line, @ForAll Random random) {
    long[] q = ours(draw(line, random));
    long[] unit;
    do {
      unit = line.remainder(ours(draw(line, random)), q);
    } while (line.gcd(q, unit).length != 1);
    assertArrayEquals(new long[] {1}, line.remainder(line.times(unit, line.inverse(unit, q)), q));
  }

  @Property
  void theMinimalPolynomialOfAnImpulseResponse(
      @ForAll("lines") Univariate line, @ForAll Random random) {
    long[] q = ours(draw(line, random).monic());
    int degree = q.length - 1;
    long[] sequence = new long[2 * degree];
    sequence[degree - 1] = 1;
    for (int k = degree; k < sequence.length; k++) {
      for (int j = 0; j < degree; j++) {
        sequence[k] = Math.floorMod(sequence[k] - q[j] * sequence[k - degree + j], line.p());
      }
    }
    assertArrayEquals(q, line.minimalPolynomial(sequence));
  }

  /** The sequence 2^k + 3^k + 5^k has (t - 2)(t - 3)(t - 5) = t^3 - 10 t^2 + 31 t - 30. */
  @Test
  void theMinimalPolynomialOfASumOfPowers() {
    assertArrayEquals(
        Univariate.of(List.of(101L - 30, 31L, 101L - 10, 1L, 0L)),
        new Univariate(101)
            .minimalPolynomial(
                LongStream.of(3, 10, 38, 160, 722, 3400, 16418).map(s -> s % 101).toArray()));
  }

  @Test
  void evaluatesAtGaussianIntegers() {
    // With x0 = i and x1 = 1 + i: x1^2 - 2 x0 = 0, and x0 x1 + 3 = 2 + i.
    List<long[]> values =
        new Univariate(7)
            .evaluate(
                Polynomials.parse(2, "x1^2 - 2*x0, x0*x1 + 3"),
                List.of(new long[] {0, 1}, new long[] {1, 1}),
                new long[] {1, 0, 1});
    assertArrayEquals(new long[][] {{}, {2, 1}}, values.toArray(long[][]::new));
  }

  /** Draws a polynomial of positive degree, at times long enough for any fast method to begin. */
  private static UnivariatePolynomialZp64 draw(Univariate line, Random random) {
    int length = random.nextInt(2, random.nextInt(10) == 0 ? 200 : 20);
    long[] coefficients = random.longs(length, 0, line.p()).toArray();
    coefficients[length - 1] = random.nextLong(1, line.p());
    return UnivariatePolynomialZp64.create(line.p(), coefficients);
  }

  private static long[] ours(UnivariatePolynomialZp64 f) {
    return IntStream.range(0, f.isZero() ? 0 : f.degree() + 1).mapToLong(f::get).toArray();
  }
}
