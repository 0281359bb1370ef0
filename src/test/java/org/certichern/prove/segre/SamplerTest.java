package org.certichern.prove.segre;

import static org.certichern.algebra.Polynomials.SERIAL;
import static org.certichern.algebra.Polynomials.ideal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Ideal;
import org.certichern.degrees.Draw;
import org.certichern.prove.HypothesisException;
import org.certichern.prove.Request.Sampling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplerTest {
  private static BigFraction half(int times) {
    return BigFraction.ONE_HALF.pow(times);
  }

  private static Sampler sampler(long numerator, Sampling sampling, int degrees) {
    return new Sampler(BigInteger.valueOf(numerator), sampling, degrees);
  }

  private static Draw draw(Sampler sampler) {
    return sampler.draw(new SplittableRandom(1), SERIAL);
  }

  /** The bound of docs/bounds.md for trials that agree, at the least prime of the planned size. */
  @ParameterizedTest
  @CsvSource({"0, false", "1, false", "2, false", "3, false", "0, true", "2, true"})
  void thePlannedTrialsReachTheErrorWithIncompleteBasesToo(int trials, boolean rational) {
    for (long numerator : new long[] {1, 7, 31, 4095, 1L << 29, 1L << 61}) {
      for (int wanted = 50; wanted < 125; wanted += wanted == 60 ? 45 : 1) {
        Sampler sampler =
            sampler(numerator, new Sampling(half(wanted), false, rational, null, trials), 3);
        Draw draw = draw(sampler);
        assertEquals(rational, draw.isRational());
        int bits = draw.sampleSize().bitLength();
        BigFraction incomplete = rational || bits > 62 ? BigFraction.ZERO : half(57);
        BigFraction one = half(bits - 1).multiply(numerator).add(incomplete);
        BigFraction bound = one.pow(sampler.trials()).add(incomplete.pow(sampler.trials()));
        assertTrue(bound.multiply(3).compareTo(half(wanted)) <= 0, numerator + ", " + wanted);
      }
    }
  }

  /**
   * With a numerator below 2^10, a prime of 31 bits gains 20 bits, and one of 62 gains 51. An error
   * of 2^-k is beaten by k + 1 bits.
   */
  @ParameterizedTest
  @CsvSource({
    "9, 0, 2, 31", "59, 0, 3, 31", "60, 0, 4, 31", "159, 0, 8, 31", "160, 0, 4, 62",
    "407, 0, 8, 62", "408, 0, 2, 216", "19, 1, 1, 31", "20, 1, 1, 62", "50, 1, 1, 62",
    "51, 1, 1, 63", "99, 5, 5, 31"
  })
  void takesTheShortestPrimesThatNeedAtMostEightTrials(int k, int asked, int trials, int bits) {
    Sampler sampler = sampler(900, new Sampling(half(k), false, false, null, asked), 1);
    assertEquals(trials, sampler.trials());
    assertEquals(bits, draw(sampler).prime().bitLength());
    assertEquals(bits == 31, sampler.isWordSize());
    assertEquals(bits == 31 ? trials : 4 * trials, sampler.cost());
  }

  /** At 62 bits, 1/2^61 would reach 2^-58, but the chance 2^-57 of an incomplete basis does not. */
  @Test
  void leavesTheLongPrimesWhereAnIncompleteBasisIsTooLikely() {
    Sampler sampler = sampler(1, new Sampling(half(58), false, false, null, 1), 1);
    assertEquals(63, draw(sampler).prime().bitLength());
  }

  @Test
  void gainsSixteenBitsWithEachTrialOverQ() {
    Sampler sampler = sampler(900, new Sampling(half(47), false, true, null, 0), 1);
    assertEquals(3, sampler.trials());
    assertEquals(BigInteger.ONE.shiftLeft(10 + 16), draw(sampler).sampleSize());
    assertEquals(10, sampler(900, new Sampling(half(159), false, true, null, 0), 1).trials());
  }

  /** (10/101)^12 is the first power below 2^-40. The last prime is 2^62 - 57. */
  @ParameterizedTest
  @CsvSource({
    "10, 101, 40, 12",
    "10, 101, 1, 2",
    "101, 101, 40, 2",
    "100, 101, 40, 200",
    "1, 4611686018427387847, 120, 3"
  })
  void repeatsAForcedPrimeUnlessThatIsInVain(long numerator, long p, int k, int trials) {
    BigInteger prime = BigInteger.valueOf(p);
    Sampler sampler = sampler(numerator, new Sampling(half(k), false, false, prime, 0), 1);
    assertEquals(trials, sampler.trials());
    assertEquals(prime, draw(sampler).prime());
  }

  /**
   * For two sextics of P^4 the sharp numerator has 14 bits, and the paper's, 6^8 + 4704, has 21.
   */
  @Test
  void plansForTheBoundThatIsAskedFor() {
    Ideal sextics = ideal(4, "x0^6, x1^6");
    Sampling paper = new Sampling(half(44), true, false, null, 0);
    assertEquals(
        3, new Sampler(sextics, new Sampling(half(44), false, false, null, 0), 1).trials());
    assertEquals(5, new Sampler(sextics, paper, 1).trials());
    // x0 counts C(15, 4) = 1365 times, and 13^1365 has 5,052 bits; 16^3060 has too many.
    assertEquals(2, new Sampler(ideal(4, "x0, x1^12"), paper, 1).trials());
    assertThrows(HypothesisException.class, () -> new Sampler(ideal(4, "x0, x1^15"), paper, 1));
  }
}
