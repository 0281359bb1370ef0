package org.certichern.groebner.identities;

import static org.certichern.algebra.Polynomials.SERIAL;
import static org.certichern.algebra.Polynomials.ideal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Polynomials;
import org.certichern.algebra.RandomIdeals;
import org.certichern.algebra.Rounds;
import org.certichern.groebner.RingsOracle;
import org.junit.jupiter.api.Test;

/** What is found modulo primes and lifted holds over Q: relations, members and generators. */
@AddLifecycleHook(Rounds.class)
class IdentitiesTest {
  private static final long BUDGET = 2_000_000;

  @Provide
  Arbitrary<Ideal> ideals() {
    return RandomIdeals.upTo(4, 9);
  }

  @Property(tries = 40)
  void relationsVanishOnTheGraph(@ForAll("ideals") Ideal ideal) {
    Relations relations = Relations.all(ideal, source(), SERIAL);
    relations.findAll(BUDGET);
    assertTrue(ideal.size() == 1 || !relations.withKoszul().isEmpty());
    for (Polynomial relation : relations.withKoszul()) {
      assertTrue(!relation.isZero() && onGraph(relation, ideal).isZero(), relation::toString);
    }
  }

  @Test
  void theSquareOfAPointHasTwoSyzygiesAndTheEquationOfAConic() {
    Relations relations = Relations.all(ideal(1, "x0^2, x0*x1, x1^2"), source(), SERIAL);
    relations.findAll(BUDGET);
    List<Integer> degreesInY =
        relations.found().stream()
            .map(r -> r.degree() - r.monomial(0).exponent(0) - r.monomial(0).exponent(1))
            .sorted()
            .toList();
    assertEquals(List.of(1, 1, 2), degreesInY);
  }

  @Property(tries = 60)
  void membershipAgreesWithRings(@ForAll("ideals") Ideal ideal, @ForAll Random random) {
    int degree = ideal.level() + 1;
    Polynomial.Builder sum = new Polynomial.Builder(ideal.variables());
    for (Polynomial f : ideal.generators()) {
      Polynomial cofactor = Polynomials.form(ideal.variables(), degree - f.degree(), 3, random);
      sum.addProduct(f, cofactor.mapCoefficients(c -> new BigInteger(80, random)));
    }
    if (random.nextBoolean()) {
      sum.add(Polynomials.form(ideal.variables(), degree, 2, random));
    }
    Polynomial f = sum.build().primitive();
    var forms = Membership.forms(List.of(f), ideal, source(), SERIAL);
    assertEquals(
        RingsOracle.of(BigInteger.ZERO, ideal.generators()).contains(f),
        forms.isPresent(),
        f::toString);
    forms.ifPresent(found -> assertEquals(f, onGraph(found.get(0), ideal).primitive()));
  }

  @Property(tries = 40)
  void betterGeneratorsGenerateTheSameIdeal(@ForAll("ideals") Ideal ideal) {
    Generators generators = new Generators(ideal, source(), SERIAL);
    Ideal subset = generators.minimalSubset();
    assertSameIdeal(ideal, subset);
    for (Polynomial f : subset.generators()) {
      assertTrue(!RingsOracle.of(BigInteger.ZERO, subset.without(f).generators()).contains(f));
    }
    assertSameIdeal(ideal, generators.reduced().orElseThrow());
  }

  @Test
  void saturationRemovesAnIrrelevantComponent() {
    Ideal line = ideal(2, "x0*(3*x0 - 5*x1), x1*(3*x0 - 5*x1), x2*(3*x0 - 5*x1)");
    assertEquals(
        ideal(2, "3*x0 - 5*x1"),
        new Generators(line, source(), SERIAL).saturated(Long.MAX_VALUE).orElseThrow());
  }

  private static void assertSameIdeal(Ideal a, Ideal b) {
    RingsOracle<?> first = RingsOracle.of(BigInteger.ZERO, a.generators());
    RingsOracle<?> second = RingsOracle.of(BigInteger.ZERO, b.generators());
    assertTrue(b.generators().stream().allMatch(first::contains), b::toString);
    assertTrue(a.generators().stream().allMatch(second::contains), b::toString);
  }

  /** Puts the generators in place of the y. */
  private static Polynomial onGraph(Polynomial relation, Ideal ideal) {
    List<Polynomial> values = new ArrayList<>();
    for (int v = 0; v < ideal.variables(); v++) {
      values.add(Polynomial.variable(ideal.variables(), v));
    }
    values.addAll(ideal.generators());
    return relation.compose(values);
  }

  private static SplittableRandom source() {
    return new SplittableRandom(1);
  }
}
