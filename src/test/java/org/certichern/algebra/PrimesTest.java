package org.certichern.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@AddLifecycleHook(Rounds.class)
class PrimesTest {
  @Property(tries = 300)
  void aWordPrimeIsPrimeAndHasItsArithmetic(@ForAll Random random) {
    long p = Primes.word(new SplittableRandom(random.nextLong()));
    BigInteger prime = BigInteger.valueOf(p);
    assertTrue(
        prime.isProbablePrime(100) && prime.bitLength() == Primes.WORD_BITS, prime::toString);
    BigInteger value = new BigInteger(random.nextInt(60, 68), random).negate();
    long residue = Primes.residue(value, p);
    assertEquals(value.mod(prime).longValue(), residue);
    assertEquals(value.modInverse(prime).longValue(), Primes.inverse(residue, p));
    assertEquals(value.pow(77).mod(prime).longValue(), Primes.power(residue, 77, p));
  }

  @ParameterizedTest
  @ValueSource(ints = {31, 32, 62, 63, 64, 65, 200})
  void aPrimeHasTheBitsAskedFor(int bits) {
    BigInteger prime = Primes.ofBits(bits, new SplittableRandom(bits), Polynomials.SERIAL);
    assertEquals(bits, prime.bitLength());
    assertTrue(prime.isProbablePrime(100));
  }

  /** The failure bounds assume uniform scalars. A remainder would favour the first third. */
  @ParameterizedTest
  @ValueSource(ints = {0, 61, 62, 70})
  void drawsAreUniform(int shift) {
    SplittableRandom random = new SplittableRandom(1);
    int[] thirds = new int[3];
    for (int k = 0; k < 3000; k++) {
      thirds[
          Primes.below(BigInteger.valueOf(3).shiftLeft(shift), random)
              .shiftRight(shift)
              .intValueExact()]++;
    }
    for (int count : thirds) {
      assertEquals(1000, count, 130, "five standard deviations");
    }
  }

  /** By Dirichlet's theorem. A test that lost some kind of prime would not draw uniformly. */
  @Test
  void wordPrimesFillTheClassesModuloSixteenEvenly() {
    SplittableRandom random = new SplittableRandom(1);
    int[] classes = new int[8];
    for (int k = 0; k < 2000; k++) {
      classes[(int) (Primes.word(random) % 16 / 2)]++;
    }
    for (int count : classes) {
      assertEquals(250, count, 74, "five standard deviations");
    }
  }

  @Test
  void delayedReductionDoesNotOverflow() {
    long p = Integer.MAX_VALUE;
    long[] target = {0};
    for (int k = 0; k < 1000; k++) {
      Primes.subtractMultiple(target, new long[] {p - 1}, p - 1, p * p);
    }
    assertEquals(p - 1000, target[0] % p);
  }
}
