package org.certichern.check.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Random;
import org.certichern.check.Limits;
import org.certichern.check.Samples;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Refusal;
import org.junit.jupiter.api.Test;

class IntegersTest {
  @Test
  void theGcdIsThatOfTheJdk() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      BigInteger common = new BigInteger(random.nextInt(300), random);
      BigInteger a = new BigInteger(random.nextInt(600), random).multiply(common);
      BigInteger b = new BigInteger(random.nextInt(600), random).multiply(common).negate();
      assertEquals(a.gcd(b), Integers.gcd(a, b, Samples.budget()));
    }
  }

  @Test
  void aLongGcdCanBeStopped() {
    int[] polls = {0};
    Budget budget = new Budget(Limits.DEFAULT, () -> ++polls[0] == 20);
    BigInteger a = BigInteger.valueOf(3).pow(100_000);
    BigInteger b = BigInteger.valueOf(5).pow(68_000);
    assertEquals(
        "stopped before the end",
        assertThrows(Refusal.class, () -> Integers.gcd(a, b, budget)).getMessage());
  }
}
