package org.certichern.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.certichern.Problem;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Polynomials;
import org.certichern.algebra.RandomIdeals;
import org.certichern.algebra.Rounds;

/** A class depends on the scheme or the set, and not on how it is written. */
@AddLifecycleHook(Rounds.class)
class InvarianceTest {
  @Provide
  Arbitrary<Ideal> ideals() {
    return RandomIdeals.upTo(4, 8);
  }

  @Property(tries = 25)
  void aLinearChangeOfCoordinates(@ForAll("ideals") Ideal ideal, @ForAll Random random) {
    List<Polynomial> images = new ArrayList<>();
    for (int v = 0; v < ideal.variables(); v++) {
      images.add(Polynomial.variable(ideal.variables(), v).times(Polynomials.small(random)));
    }
    for (int shears = 0; shears < 2 * ideal.variables(); shears++) {
      Collections.shuffle(images, random);
      images.set(0, images.get(0).plus(images.get(1).times(Polynomials.small(random))));
    }
    assertSameClasses(ideal, ideal.generators().stream().map(f -> f.compose(images)).toList());
  }

  @Property(tries = 15)
  void reorderingScalingZerosAndRepeats(@ForAll("ideals") Ideal ideal, @ForAll Random random) {
    List<Polynomial> others = new ArrayList<>(ideal.generators());
    others.add(ideal.get(random.nextInt(ideal.size())));
    others.add(Polynomial.zero(ideal.variables()));
    others.replaceAll(f -> f.times(new BigInteger(90, random).multiply(Polynomials.small(random))));
    Collections.shuffle(others, random);
    assertSameClasses(ideal, others);
  }

  @Property(tries = 25)
  void redundantGenerators(@ForAll("ideals") Ideal ideal, @ForAll Random random) {
    List<Polynomial> others = new ArrayList<>(ideal.generators());
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      int degree = ideal.level() + random.nextInt(2);
      Polynomial.Builder member = new Polynomial.Builder(ideal.variables());
      for (Polynomial f : ideal.generators()) {
        member.addProduct(f, Polynomials.form(ideal.variables(), degree - f.degree(), 2, random));
      }
      others.add(member.build());
    }
    assertSameClasses(ideal, others);
  }

  @Property(tries = 15)
  void anIrrelevantComponent(@ForAll("ideals") Ideal ideal) {
    List<Polynomial> others = new ArrayList<>(ideal.without(ideal.get(0)).generators());
    for (int v = 0; v < ideal.variables(); v++) {
      others.add(ideal.get(0).times(Polynomial.variable(ideal.variables(), v)));
    }
    assertSameClasses(ideal, others);
  }

  @Property(tries = 15)
  void aPowerOfAGeneratorKeepsTheSet(@ForAll("ideals") Ideal ideal) {
    Polynomial f = ideal.get(0);
    assertEquals(Runs.csm(ideal), Runs.csm(ideal.without(f).plus(f.pow(2))));
  }

  private static void assertSameClasses(Ideal ideal, List<Polynomial> others) {
    Problem before = Runs.problem(ideal);
    Problem after = Runs.problem("projective", ideal.variables(), others, List.of());
    assertEquals(Runs.csm(before), Runs.csm(after), after::toJson);
    assertEquals(Runs.segre(before).segre(), Runs.segre(after).segre(), after::toJson);
  }
}
