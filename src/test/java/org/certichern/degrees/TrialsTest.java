package org.certichern.degrees;

import static org.certichern.algebra.Polynomials.SERIAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Polynomials;
import org.certichern.algebra.Primes;
import org.certichern.algebra.RandomIdeals;
import org.certichern.algebra.Rounds;
import org.certichern.groebner.Ring;
import org.certichern.groebner.identities.Relations;
import org.certichern.reference.Blowup;
import org.certichern.space.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@AddLifecycleHook(Rounds.class)
class TrialsTest {
  private final SplittableRandom source = new SplittableRandom(1);

  @Provide
  Arbitrary<Ideal> ideals() {
    return RandomIdeals.upTo(3, 6);
  }

  @ParameterizedTest
  @EnumSource
  void everyFieldGivesTheKnownDegrees(KnownDegrees known) {
    for (int bits : new int[] {31, 62, 100}) {
      assertEquals(known.degrees, degrees(run(known.ideal(), modulo(bits))), bits + " bits");
    }
    Draw overQ = Draw.overQ(BigInteger.ONE.shiftLeft(20), source);
    assertEquals(known.degrees, degrees(run(known.ideal(), overQ)));
  }

  @ParameterizedTest
  @EnumSource
  void aFloorHasAllThePoints(KnownDegrees known) {
    Trials.Outcome<Floor> outcome = run(known.ideal(), modulo(31));
    for (int i = 1; i < known.degrees.size(); i++) {
      assertEquals(known.degrees.get(i).longValue(), outcome.floor(i).map(Floor::count).orElse(0L));
    }
  }

  @ParameterizedTest
  @EnumSource
  void residualSchemesAndSaturationGiveTheKnownDegrees(KnownDegrees known) {
    assertEquals(known.degrees, Residual.degrees(known.ideal(), 1, Deadline.never()));
    assertEquals(known.degrees, Saturation.degrees(known.ideal(), 1, Deadline.never()));
  }

  @Property(tries = 20)
  void allMethodsAgreeWithTheBlowUp(@ForAll("ideals") Ideal ideal, @ForAll Random random) {
    List<BigInteger> truth = byBlowUp(ideal);
    assertEquals(truth, degrees(run(ideal, modulo(31))));
    assertEquals(truth, degrees(run(ideal, Draw.overQ(BigInteger.ONE.shiftLeft(30), source))));
    assertEquals(truth, Residual.degrees(ideal, random.nextLong(), Deadline.never()));
    assertEquals(truth, Saturation.degrees(ideal, random.nextLong(), Deadline.never()));
  }

  @Property(tries = 40)
  void aFiniteCountNeverExceedsTheDegree(@ForAll("ideals") Ideal ideal) {
    List<BigInteger> truth = byBlowUp(ideal);
    for (BigInteger tiny : Polynomials.integers(2, 3, 5, 13)) {
      for (Draw draw : List.of(Draw.modulo(tiny, source), Draw.overQ(tiny, source))) {
        run(ideal, draw)
            .trial()
            .counts()
            .forEach(
                (i, count) ->
                    assertTrue(count.orElse(0) <= truth.get(i).longValue(), draw::toString));
      }
    }
  }

  /** Its slices are too hard as they stand, and are solved on the blow-up. */
  @Test
  void theCremonaMapOfSixSpaceHasTheBinomialCoefficientsInEveryTrial() {
    int[] ones = new int[7];
    Arrays.fill(ones, 1);
    Ideal cremona =
        Ideal.of(
            6,
            Ring.range(0, 7).stream()
                .map(v -> Polynomial.term(Monomial.of(ones).with(v, 0), BigInteger.ONE))
                .toList());
    Trials<Floor> trials = trials(cremona);
    for (int bits : new int[] {31, 62, 31}) {
      assertEquals(
          Polynomials.integers(1, 6, 15, 20, 15, 6, 1),
          degrees(trials.run(modulo(bits), Ring.range(1, 7))));
    }
  }

  @Test
  void anUnluckyPrimeUndercountsInEveryTrialButQDoesNot() {
    Ideal cubic = Polynomials.ideal(2, "x1^2*x2 - x0^3 - 32749*x2^3");
    Ideal gradient = Ideal.of(2, cubic.jacobian().get(0));
    for (int k = 0; k < 5; k++) {
      Draw unlucky = Draw.modulo(BigInteger.valueOf(32749), source);
      assertEquals(OptionalLong.of(2), run(gradient, unlucky).trial().counts().get(2));
    }
    Draw overQ = Draw.overQ(BigInteger.valueOf(32749), source);
    assertEquals(OptionalLong.of(4), run(gradient, overQ).trial().counts().get(2));
  }

  @Test
  void theRecordRepeatsATrial() {
    Ideal ideal = KnownDegrees.CREMONA.ideal();
    Trials.Outcome<Floor> first = run(ideal, modulo(31));
    Trial record = first.trial();
    Draw again = new Draw(record.seed(), record.prime(), record.sampleSize());
    assertEquals(
        first.floor(2).orElseThrow(), trials(ideal).run(again, List.of(2)).floor(2).orElseThrow());
  }

  private Draw modulo(int bits) {
    return Draw.modulo(Primes.ofBits(bits, source, SERIAL), source);
  }

  private Trials<Floor> trials(Ideal ideal) {
    return Trials.of(ideal, Relations.all(ideal, source, SERIAL), SERIAL);
  }

  private Trials.Outcome<Floor> run(Ideal ideal, Draw draw) {
    return trials(ideal).run(draw, Ring.range(1, ideal.variables()));
  }

  private static List<BigInteger> degrees(Trials.Outcome<Floor> outcome) {
    List<BigInteger> degrees = new ArrayList<>(List.of(BigInteger.ONE));
    outcome.trial().counts().values().forEach(c -> degrees.add(BigInteger.valueOf(c.orElse(-1))));
    return degrees;
  }

  private static List<BigInteger> byBlowUp(Ideal ideal) {
    return Formulas.degrees(Blowup.segre(ideal, Deadline.never()), ideal.level());
  }
}
