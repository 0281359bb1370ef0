package org.certichern.check.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.certichern.check.Samples;
import org.certichern.check.format.Json;
import org.junit.jupiter.api.Test;

/** Evaluation at a point must commute with each operation. */
class PolynomialTest {
  private final Random random = new Random(1);
  private final Ring ring = Ring.projective(3, Samples.budget());

  private Polynomial read(String text) {
    return ring.polynomial(new Json(text));
  }

  @Test
  void addsMultipliesAndRaisesToPowers() {
    for (int round = 0; round < 100; round++) {
      Polynomial f = Samples.polynomial(random, ring, 3, 3);
      Polynomial g = Samples.polynomial(random, ring, 5, 3);
      long[] x = random.longs(4, -50, 50).toArray();
      int e = 1 + round % 7;
      assertEquals(Samples.value(f, x).multiply(Samples.value(g, x)), Samples.value(f.times(g), x));
      assertEquals(Samples.value(f, x).pow(e), Samples.value(f.power(e), x));
      assertTrue(new Sum(ring).add(f).add(f.negate()).total().isZero());
    }
  }

  @Test
  void substitutesForTheLastVariables() {
    Ring bundle = ring.bundle(Collections.nCopies(3, new Degree(0)));
    for (int round = 0; round < 50; round++) {
      Polynomial f = Samples.polynomial(random, bundle, 12, 6);
      List<Polynomial> values =
          Stream.generate(() -> Samples.polynomial(random, ring, 2, 2)).limit(3).toList();
      long[] x = random.longs(7, -50, 50).toArray();
      long[] base = Arrays.copyOf(x, 4);
      for (int j = 0; j < 3; j++) {
        x[4 + j] = Samples.value(values.get(j), base).longValueExact();
      }
      assertEquals(Samples.value(f, x), Samples.value(f.substitute(values, ring), base));
    }
  }

  @Test
  void differentiates() {
    assertEquals(
        Stream.of("6*x0^2*x3", "-1", "0", "2*x0^3").map(this::read).toList(),
        read("2*x0^3*x3 - x1 + 5").gradient());
  }

  @Test
  void knowsProportionality() {
    assertTrue(read("4*x0 - 6*x1").isProportionalTo(read("9*x1 - 6*x0")));
    assertFalse(read("4*x0 - 6*x1").isProportionalTo(read("4*x0 + 6*x1")));
    assertFalse(read("0").isProportionalTo(read("x0")));
  }

  @Test
  void theOrderIsTotalAndAgreesWithEquality() {
    Random random = new Random(1);
    Ring plane = Ring.projective(1, Samples.budget());
    List<Polynomial> sorted =
        Stream.generate(() -> Samples.polynomial(random, plane, 3, 1)).limit(60).sorted().toList();
    for (int i = 0; i < sorted.size(); i++) {
      for (Polynomial g : sorted.subList(i, sorted.size())) {
        assertEquals(sorted.get(i).equals(g) ? 0 : -1, sorted.get(i).compareTo(g));
        assertEquals(sorted.get(i).equals(g) ? 0 : 1, g.compareTo(sorted.get(i)));
      }
    }
  }
}
