package org.certichern.prove;

import static org.certichern.prove.Runs.csm;
import static org.certichern.prove.Runs.sum;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Polynomials;
import org.certichern.algebra.RandomIdeals;
import org.certichern.algebra.Rounds;

/** Classes and Euler characteristics add up over unions and over open pieces. */
@AddLifecycleHook(Rounds.class)
class AdditivityTest {
  @Provide
  Arbitrary<Ideal> ideals() {
    return RandomIdeals.upTo(3, 6);
  }

  @Property(tries = 20)
  void inclusionExclusion(@ForAll("ideals") Ideal a, @ForAll Random random) {
    Ideal b = RandomIdeals.draw(a.n(), 3, random);
    List<Polynomial> products =
        a.generators().stream().flatMap(f -> b.generators().stream().map(f::times)).toList();
    assertEquals(
        sum(csm(a), csm(b)),
        sum(csm(Ideal.of(a.n(), products)), csm(a.plus(b.generators()))),
        b::toString);
  }

  @Property(tries = 20)
  void aSetIsAnOpenPartAndTheRest(@ForAll("ideals") Ideal a, @ForAll Random random) {
    List<Polynomial> minus = RandomIdeals.draw(a.n(), 4, random).generators();
    List<BigInteger> open = csm(Runs.problem("projective", a.variables(), a.generators(), minus));
    assertEquals(csm(a), sum(open, csm(a.plus(minus))), minus::toString);
  }

  @Property(tries = 20)
  void aProjectiveSetIsAChartAndItsBoundary(@ForAll("ideals") Ideal ideal) {
    BigInteger boundary = csm(ideal.plus(Polynomial.variable(ideal.variables(), 0))).get(ideal.n());
    assertEquals(csm(ideal).get(ideal.n()), euler("affine", ideal.n(), chart(ideal)).add(boundary));
  }

  @Property(tries = 20)
  void theAffineConeIsAPointAndALineBundleWithoutZero(@ForAll("ideals") Ideal ideal) {
    assertEquals(BigInteger.ONE, euler("affine", ideal.variables(), ideal.generators()));
  }

  @Property(tries = 15)
  void aTorusIgnoresInversionOfACoordinate(@ForAll Random random) {
    Polynomial f = Polynomials.polynomial(2, 3, 4, random);
    Polynomial.Builder inverted = new Polynomial.Builder(2);
    for (int k = 0; k < f.size(); k++) {
      Monomial monomial = f.monomial(k);
      inverted.add(monomial.with(0, -monomial.exponent(0)), f.coefficient(k));
    }
    assertEquals(
        euler("torus", 2, List.of(f)), euler("torus", 2, List.of(inverted.build())), f::toString);
  }

  /** The torus fixes only the coordinate points, so chi counts those that lie on the set. */
  @Property(tries = 25)
  void aMonomialSchemeCountsItsCoordinatePoints(@ForAll Random random) {
    int n = random.nextInt(2, 6);
    List<Polynomial> monomials = new ArrayList<>();
    for (int left = random.nextInt(1, 6); left > 0; left--) {
      monomials.add(Polynomials.form(n + 1, random.nextInt(1, 4), 1, random));
    }
    long points =
        IntStream.rangeClosed(0, n)
            .filter(v -> monomials.stream().allMatch(f -> f.monomial(0).exponent(v) < f.degree()))
            .count();
    assertEquals(
        BigInteger.valueOf(points), csm(Ideal.of(n, monomials)).get(n), monomials::toString);
  }

  private static List<Polynomial> chart(Ideal ideal) {
    int[] targets = IntStream.range(-1, ideal.n()).toArray();
    return ideal.generators().stream().map(f -> f.rename(ideal.n(), targets)).toList();
  }

  private static BigInteger euler(String space, int variables, List<Polynomial> ideal) {
    return Runs.proved(Runs.problem(space, variables, ideal, List.of()), Runs.OPTIONS).euler();
  }
}
