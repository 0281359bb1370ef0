package org.certichern.degrees;

import static org.certichern.algebra.Polynomials.SERIAL;
import static org.certichern.algebra.Polynomials.ideal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Ideal;
import org.certichern.groebner.identities.Relations;
import org.junit.jupiter.api.Test;

class FailureBoundsTest {
  /** Three sextics of P^4, from the paper: Delta = 7 * 2^4 * 7^3 = 38416, and 6^4 = 1296. */
  private static final FailureBounds SEXTICS =
      new FailureBounds(
          ideal(4, "x0^3*(x1*x2^2 - x1^3), x1*x2^2*(x0^3 - x1*x4*x3), x4^6 - x4^3*x2^2*x1"));

  private static final BigInteger PAPERS_PRIME = BigInteger.valueOf(32749);
  private static final int SIZE = Integer.MAX_VALUE;
  private static final BigInteger PRIME = BigInteger.valueOf(SIZE);

  @Test
  void theSharpBound() {
    // 2 (n + 1) (1 + 6 + 36 + 216 + 1296)
    assertEquals(new BigFraction(15550, 32749), SEXTICS.sharp(PAPERS_PRIME));
    assertEquals(BigFraction.ONE, SEXTICS.sharp(BigInteger.valueOf(13)));
  }

  @Test
  void thePapersBound() {
    assertEquals(either(1296, 38416), SEXTICS.paper(2, PRIME, PRIME));
    assertEquals(either(1296, 38416), SEXTICS.paper(2, BigInteger.ZERO, PRIME));
    assertEquals(Optional.of(BigInteger.valueOf(1296 * 1296 + 38416)), SEXTICS.paperNumerator());
  }

  @Test
  void thePapersBoundIsVoidAtItsOwnPrimeAndInLowCharacteristic() {
    assertEquals(BigFraction.ONE, SEXTICS.paper(1, PAPERS_PRIME, PAPERS_PRIME));
    assertEquals(BigFraction.ONE, SEXTICS.paper(1, BigInteger.valueOf(1291), PRIME));
    assertEquals(BigFraction.ONE, SEXTICS.paper(4, BigInteger.ZERO, BigInteger.valueOf(1_000_000)));
  }

  @Test
  void linearFormsTakeTheCorrectedDegreeOfTheChart() {
    // 2 d^i exceeds d^(2i); Delta = 4 * 2^2 * 2^2.
    assertEquals(either(2, 64), new FailureBounds(ideal(2, "x0, x1")).paper(1, PRIME, PRIME));
  }

  @Test
  void aGeneratorOfLowerDegreeCountsAsAllItsMultiples() {
    // Three multiples of x0 and one quadric: Delta = 6 * 2^2 * 3^4.
    assertEquals(either(4, 1944), new FailureBounds(ideal(2, "x0, x1^2")).paper(1, PRIME, PRIME));
  }

  @Test
  void trialsMissAtTimesButLessOftenThanTheBoundAllows() {
    Ideal ideal = KnownDegrees.CUSP_GRADIENT.ideal();
    BigInteger prime = BigInteger.valueOf(211);
    SplittableRandom random = new SplittableRandom(1);
    Trials<Floor> trials = Trials.of(ideal, Relations.all(ideal, random, SERIAL), SERIAL);
    int misses = 0;
    for (int k = 0; k < 1000; k++) {
      Trial trial = trials.run(Draw.modulo(prime, random), List.of(2)).trial();
      misses += trial.counts().get(2).orElse(0) == 2 ? 0 : 1;
    }
    BigFraction allowed = new FailureBounds(ideal).sharp(prime).multiply(1000);
    assertTrue(misses > 0 && misses < allowed.intValue(), misses + " of " + allowed);
  }

  /** Returns the chance of either of two independent events, of so many cases each. */
  private static BigFraction either(int first, int second) {
    BigFraction a = new BigFraction(first, SIZE);
    BigFraction b = new BigFraction(second, SIZE);
    return a.add(b).subtract(a.multiply(b));
  }
}
