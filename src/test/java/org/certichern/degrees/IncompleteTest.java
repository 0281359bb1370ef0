package org.certichern.degrees;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class IncompleteTest {
  private static final BigFraction ONE_BASIS = BigFraction.ONE_HALF.pow(64);
  private static final BigFraction MISS = new BigFraction(1, 10);

  /** Takes -1 for an infinite count. */
  private static Trial trial(long prime, long sampleSize, long count) {
    return new Trial(
        0,
        BigInteger.valueOf(prime),
        BigInteger.valueOf(sampleSize),
        new TreeMap<>(Map.of(7, count < 0 ? OptionalLong.empty() : OptionalLong.of(count))));
  }

  private static BigFraction bound(Trial... trials) {
    return Incomplete.CRITICAL_POINTS.ofLargest(List.of(trials), 7, BigInteger.TEN);
  }

  @Test
  void onlyPrimesOfAtMost62BitsHaveAChance() {
    BigInteger below = BigInteger.valueOf((1L << 62) - 57);
    assertEquals(ONE_BASIS, Incomplete.CRITICAL_POINTS.chance(below));
    assertEquals(BigFraction.ONE_HALF.pow(57), Incomplete.SLICE.chance(BigInteger.TWO));
    assertEquals(BigFraction.ZERO, Incomplete.SLICE.chance(BigInteger.valueOf((1L << 62) + 135)));
    assertEquals(BigFraction.ZERO, Incomplete.SLICE.chance(BigInteger.ZERO));
  }

  @Test
  void anyTwoOfFourTrialsMayHaveRaisedTheCount() {
    assertEquals(
        MISS.add(ONE_BASIS).pow(4).add(ONE_BASIS.pow(2).multiply(6)),
        bound(trial(101, 100, 5), trial(101, 100, -1), trial(101, 100, 4), trial(101, 100, 5)));
  }

  @Test
  void aCountOverQIsNeverTooHigh() {
    assertEquals(MISS.multiply(MISS.add(ONE_BASIS)), bound(trial(0, 100, 5), trial(101, 100, 5)));
  }

  @Test
  void aTrialWithAVoidBoundChangesNothing() {
    assertEquals(MISS, bound(trial(0, 100, 5), trial(0, 3, 5)));
  }
}
