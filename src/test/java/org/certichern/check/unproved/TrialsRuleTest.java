package org.certichern.check.unproved;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.check.Draft;
import org.certichern.check.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrialsRuleTest {
  /** In P^1 with d = 2: sharp = 2 * 2 * 3 / S, and N = 2 gives (2 + 1) * 2 * 3^2 = 54. */
  private static final Draft ONE =
      Draft.of(
          ideal("I", 1, "x0^2", "x1^2"),
          step(
              "t",
              "trials",
              "ideal: 'I', trials: [{seed: 1, prime: 0, sample_size: 100, counts: {'1': 2}}]"));

  private static Draft trials(String... counts) {
    List<String> trials = new ArrayList<>();
    for (String count : counts) {
      trials.add(
          "{seed: " + trials.size() + ", prime: 0, sample_size: 100, counts: " + count + "}");
    }
    return ONE.with("t/trials", trials);
  }

  /** 128 bases, each incomplete with a chance of 2^-64. */
  private static final BigFraction INCOMPLETE = BigFraction.ONE_HALF.pow(57);

  private static final BigFraction SHARP = new BigFraction(3, 25);
  private static final BigFraction PAPER = new BigFraction(349, 625);

  private static Draft modulo(Object prime, String... counts) {
    Draft draft = trials(counts);
    for (int k = 0; k < counts.length; k++) {
      draft = draft.with("t/trials/" + k + "/prime", prime);
    }
    return draft;
  }

  private static String text(BigFraction chance) {
    return chance.getNumerator() + "/" + chance.getDenominator();
  }

  /** Asserts both bounds of ONE's ideal, each the same function of that of one slice. */
  private static void assertBounds(UnaryOperator<BigFraction> bound, Draft draft) {
    assertBounds(text(bound.apply(SHARP)), text(bound.apply(PAPER)), draft);
  }

  private static void assertBounds(String sharp, String paper, Draft draft) {
    Verdict verdict = draft.accepted();
    assertEquals(Verdict.Status.PROBABLE, verdict.status());
    assertEquals(3, verdict.exitCode());
    assertEquals(
        sharp + " " + paper,
        verdict.sharpBound().orElseThrow() + " " + verdict.paperBound().orElseThrow());
  }

  @Test
  void takesTheLargestCountAndNotTheMajority() {
    trials("{'1': 1}", "{'1': 2}", "{'1': null}", "{}", "{'1': 1}")
        .derives("t", "degrees", 1, 2)
        .derives("t", "segre", 0, 0)
        .derives("t", "open", 1)
        .derives("t", "trials", 5);
    trials("{'1': 0}").derives("t", "degrees", 1, 0);
  }

  /** 1 - (96/100) (46/100) = 349/625. */
  @Test
  void boundsOneTrial() {
    assertBounds("3/25", "349/625", ONE);
  }

  @Test
  void multipliesOverTheTrialsThatHaveTheIndex() {
    assertBounds("9/625", "121801/390625", trials("{'1': 2}", "{}", "{'1': null}"));
  }

  /** 3/25 + 2^-56 and 349/625 + 2^-56, where 2^56 = 72057594037927936. */
  @Test
  void anIncompleteBasisCanLoseTheCountOrRaiseIt() {
    assertBounds(
        "216172782113783833/1801439850948198400",
        "25148100319236850289/45035996273704960000",
        modulo(101, "{'1': 2}"));
  }

  @Test
  void theLargestCountIsTooHighOnlyIfAllItsBasesWereIncomplete() {
    String two = "{'1': 2}";
    assertBounds(s -> s.add(INCOMPLETE).pow(3).add(INCOMPLETE.pow(3)), modulo(101, two, two, two));
    assertBounds(
        s -> s.add(INCOMPLETE).pow(4).add(INCOMPLETE.pow(2).multiply(6)),
        modulo(101, "{'1': 1}", two, "{'1': null}", "{}", two));
    assertBounds(
        s -> s.add(INCOMPLETE).pow(3).add(INCOMPLETE.multiply(3)),
        modulo(101, "{'1': 1}", "{'1': 1}", two));
  }

  @Test
  void trialsOverQHaveCompleteBases() {
    Draft mixed = modulo(101, "{'1': 2}", "{'1': 2}").with("t/trials/0/prime", 0);
    assertBounds(s -> s.multiply(s.add(INCOMPLETE)), mixed);
    assertBounds(
        s -> s.multiply(s.add(INCOMPLETE)).add(INCOMPLETE), mixed.with("t/trials/0/counts/1", 1));
  }

  /** These are the primes next to 2^62. */
  @Test
  void rowsAreCombinedModuloPrimesOfAtMost62Bits() {
    BigInteger edge = BigInteger.ONE.shiftLeft(62);
    assertBounds(
        s -> s.add(INCOMPLETE.multiply(2)),
        modulo(edge.subtract(BigInteger.valueOf(57)), "{'1': 2}"));
    assertBounds(s -> s, modulo(edge.add(BigInteger.valueOf(135)), "{'1': 2}"));
  }

  @Test
  void addsOverStepsUpToOne() {
    assertBounds(
        "6/25",
        "1",
        ONE.then(
            step(
                "u",
                "trials",
                "ideal: 'I', trials: [{seed: 1, prime: 0, sample_size: 100, counts: {'1': 2}}]")));
  }

  /**
   * In P^2 with degrees 1 and 3: sharp = 2 * 3 * 13 / S for each index. N = 6 + 1, so the second
   * factor has 9 * 4 * 4^7 = 589824, and the first has 9 for g_1 and 81 for g_2.
   */
  @Test
  void addsOverIndicesAndRaisesGeneratorsToOneDegree() {
    Draft mixed =
        trials("{'1': 3, '2': 6}")
            .with("I/ambient", "[2]")
            .with("I/generators", "['x0', 'x1^3']")
            .with("t/trials/0/sample_size", 10_000_000);
    long size = 10_000_000;
    BigFraction paper =
        new BigFraction(2)
            .subtract(new BigFraction((2 * size - 90) * (size - 589_824), size * size));
    assertBounds("39/2500000", paper.getNumerator() + "/" + paper.getDenominator(), mixed);
  }

  /** With d = 1 the first factor has 2 d^i, and the second 3 * 2 * 2^2: 1 - (98/100) (76/100). */
  @Test
  void takesTheLargerOfTheTwoDegreesInThePapersBound() {
    assertBounds("2/25", "319/1250", trials("{'1': 1}").with("I/generators", "['x0', 'x1']"));
  }

  @Test
  void givesOneWhereABoundSaysNothing() {
    assertBounds("2/9", "1", ONE.with("t/trials/0/sample_size", 54));
    assertBounds("1", "1", ONE.with("t/trials/0/sample_size", 5));
    assertBounds("1", "1", ONE.with("t/trials/0/sample_size", 1));
    assertBounds("1", "1", ONE.with("t/trials/0/sample_size", 2).with("t/trials/0/prime", 2));
  }

  /** In P^5 with d = 10 both factors are positive from S = 7 * 32 * 11^2 + 1 on. */
  @Test
  void needsACharacteristicAboveBezoutsBoundForThePapersBound() {
    Draft large =
        ONE.with("I/ambient", "[5]")
            .with("I/generators", "['x0^10', 'x1^10']")
            .with("t/trials/0/sample_size", 54_208);
    assertBounds("1", "1", large.with("t/trials/0/prime", 99_991));
    BigFraction paper = new BigFraction(13577, 27104).add(INCOMPLETE.multiply(2));
    assertBounds("1", text(paper), large.with("t/trials/0/prime", 100_003));
  }

  @Test
  void doesNotComputeAHugePowerForThePapersBound() {
    Draft huge =
        trials("{'1': 0, '2': 0, '3': 0}")
            .with("I/ambient", "[3]")
            .with("I/generators", "['x0', 'x1^9999']");
    assertBounds("1", "1", huge);
  }

  @Test
  void givesZeroWithNoOpenIndex() {
    assertBounds("0/1", "0/1", trials("{}").with("I/generators", "['x0^2']"));
  }

  @Test
  void leavesOpenOnlyWhatTheCodimensionDoesNotSettle() {
    Draft cubic =
        Draft.genuine("twisted-cubic")
            .then(
                step(
                    "t",
                    "trials",
                    "ideal: 's0', codimension: 's4', trials: [{seed: 1, prime: 0, sample_size: 1, counts: {'2': 1}}]"));
    cubic.derives("t", "open", 2).derives("t", "degrees", 1, 2, 1, 0);
    cubic.without("t/codimension").rejected("t", "an open index has no finite count");
  }

  @Test
  void needsAProperIdeal() {
    ONE.with("I/generators/0", "'1'").rejected("t", "the ideal is not proper");
  }

  @Test
  void needsATrialAndAFiniteCount() {
    trials().with("I/generators", "['x0^2']").rejected("t", "there is no trial");
    trials("{'1': null}", "{}").rejected("t", "an open index has no finite count");
  }

  @Test
  void needsDistinctSeeds() {
    trials("{'1': 2}", "{'1': 2}")
        .with("t/trials/1/seed", 0)
        .rejected("t", "trials[1]: an earlier trial has this seed");
  }

  @Test
  void needsCountsOfOpenIndicesWithinBezoutsBound() {
    trials("{'0': 1, '1': 2}").rejected("t", "trials[0].counts.0: not an open index");
    trials("{'01': 2}").rejected("t", "trials[0].counts: a key is not an index");
    trials("{'1': 3}").rejected("t", "trials[0].counts.1: not from 0 to d^i");
    trials("{'1': 2}", "{'1': -1}").rejected("t", "trials[1].counts.1: not from 0 to d^i");
  }

  @Test
  void needsASampleWithinTheField() {
    ONE.with("t/trials/0/sample_size", 0).rejected("t", "trials[0]: the sample is empty");
    ONE.with("t/trials/0/prime", 101)
        .with("t/trials/0/sample_size", 102)
        .rejected("t", "trials[0]: the sample is larger than the field");
  }

  @Test
  void knowsTheSmallPrimes() {
    Draft any = ONE.with("t/trials/0/sample_size", 1);
    for (int n = 1; n < 300; n++) {
      int candidate = n;
      boolean prime = n > 1 && IntStream.range(2, n).allMatch(k -> candidate % k != 0);
      assertEquals(prime ? 3 : 1, any.with("t/trials/0/prime", n).check().exitCode(), "" + n);
    }
  }

  /**
   * After a negative and a Carmichael number, the least to pass the first 1, 4, 11 and 12 bases.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-101",
        "252601",
        "2047",
        "3215031751",
        "3825123056546413051",
        "318665857834031151167461"
      })
  void refusesPseudoprimes(String number) {
    ONE.with("t/trials/0/prime", number)
        .rejected("t", "trials[0]: the characteristic is not prime");
  }

  @ParameterizedTest
  @ValueSource(strings = {"18446744069414584321", "170141183460469231731687303715884105727"})
  void takesLargePrimes(String prime) {
    assertBounds("3/25", "349/625", ONE.with("t/trials/0/prime", prime));
  }
}
