package org.certichern.check.arithmetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.certichern.check.Limits;
import org.certichern.check.Samples;
import org.certichern.check.Verdict;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Refusal;
import org.junit.jupiter.api.Test;

/** Compares packed exponents with plain arrays, up to the largest degree. */
class MonomialTest {
  private final Budget budget =
      new Budget(Limits.DEFAULT.with("degree", Monomial.MAX_DEGREE), () -> false);
  private final Random random = new Random(1);

  private int[] exponents(int count) {
    int[] exponents = random.ints(count, 0, 3).toArray();
    exponents[random.nextInt(count)] = random.nextBoolean() ? 0 : Monomial.MAX_DEGREE - 20;
    return exponents;
  }

  @Test
  void agreesWithArrays() {
    for (int round = 0; round < 500; round++) {
      int count = 1 + random.nextInt(8);
      int[] u = exponents(count);
      int[] v = exponents(count);
      Monomial a = Monomial.of(u, budget);
      Monomial b = Monomial.of(v, budget);
      Monomial product = a.times(b);
      assertArrayEquals(
          IntStream.range(0, count).map(k -> u[k] + v[k]).toArray(), product.exponents(count));
      assertEquals(IntStream.of(u).sum() + IntStream.of(v).sum(), product.degree);
      assertEquals(IntStream.range(0, count).allMatch(k -> u[k] <= v[k]), a.divides(b));
      assertEquals(
          IntStream.range(0, count).filter(k -> u[k] != 0).max().orElse(-1), a.lastVariable());
      int last = IntStream.range(0, count).filter(k -> u[k] != v[k]).max().orElse(0);
      assertEquals(Integer.compare(u[last], v[last]), Integer.signum(a.compareTo(b)));
      assertEquals(Arrays.equals(u, v), a.equals(b));
      assertEquals(a, product.over(b));
      assertEquals(a.degree, product.over(b).degree);
      assertEquals(0, a.over(last, u[last]).exponent(last));
      assertEquals(a.degree - u[last], a.over(last, u[last]).degree);
      assertTrue(product.isProduct(a, b));
      assertEquals(Arrays.equals(u, v), product.isProduct(a, a));
      assertEquals(a.hash + b.hash, product.hash);
    }
  }

  /** Many equal hashes would cost time that the limit on work does not count. */
  @Test
  void spreadsSimilarMonomialsOverATable() {
    Set<Integer> slots = new HashSet<>();
    for (int k = 0; k < 4096; k++) {
      slots.add(
          Monomial.of(new int[] {0, 0, k % 16, k / 16 % 16, 0, k / 256}, budget).hashCode() & 4095);
    }
    // A random function would fill 1 - 1/e of them.
    assertTrue(slots.size() > 2400, "" + slots.size());
  }

  @Test
  void theSumOfTheExponentsIsHeldToTheLimit() {
    assertEquals(
        Verdict.Status.LIMIT,
        assertThrows(Refusal.class, () -> Monomial.of(new int[] {60_000, 60_000}, Samples.budget()))
            .status);
  }
}
