package org.certichern.groebner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Polynomials;
import org.certichern.groebner.linear.Field;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CombinerTest {
  private static final int VARIABLES = 7;

  @ParameterizedTest
  @ValueSource(longs = {317, 32749, Integer.MAX_VALUE, (1L << 62) - 57})
  void combinationsGiveTheBasisThatAllRowsGive(long p) {
    Random random = new Random(p);
    List<Polynomial> quadrics =
        Stream.generate(() -> Polynomials.polynomial(VARIABLES, 2, 200, random))
            .limit(VARIABLES)
            .toList();
    F4 plain = start(p).addExact(quadrics);
    F4 combined = start(p).untraced(new SplittableRandom(p)).addExact(quadrics);
    assertTrue(plain.run(Long.MAX_VALUE) && combined.run(Long.MAX_VALUE));

    assertEquals(plain.basis(Integer.MAX_VALUE), combined.basis(Integer.MAX_VALUE));
    long solutions =
        Staircase.count(combined.leadingMonomials(), Ring.range(0, VARIABLES)).orElseThrow();
    assertEquals(1L << VARIABLES, solutions, "Bézout's number");
    assertNotEquals(plain.work(), combined.work(), "no matrix was large enough to be combined");
    assertThrows(IllegalStateException.class, combined::derivation);
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 15, 16, 31, 32, 62})
  void theChancesToEndEarlyAreHeldBelowTheirShares(int bits) {
    BigInteger least = BigInteger.ONE.shiftLeft(bits - 1);
    for (long k : new long[] {1, 2, 3, 48, 255, 256, 8191, 8192, 1 << 20, Integer.MAX_VALUE}) {
      BigInteger inverseShare = BigInteger.valueOf(k * (k + 1)).shiftLeft(64);
      int confirmations = Combiner.confirmations(bits, k);
      assertTrue(least.pow(confirmations).compareTo(inverseShare) >= 0, "too few at " + k);
      assertTrue(least.pow(confirmations - 2).compareTo(inverseShare) < 0, "too many at " + k);
    }
  }

  private static F4 start(long p) {
    return new F4(Ring.standard(VARIABLES), Field.of(p), Polynomials.SERIAL);
  }
}
