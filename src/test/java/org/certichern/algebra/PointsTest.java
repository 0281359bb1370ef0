package org.certichern.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PointsTest {
  private static final long P = 32749;
  private static final long[] ZERO = {};
  private static final long[] ONE = {1};
  private static final long[] T = {0, 1};

  /** The points (i, 1 + i) and (-i, 1 - i). The first coordinate is given as t^5. */
  private static final Points GAUSSIAN =
      new Points(
          P, new long[] {1, 0, 1}, List.of(new long[] {0, 0, 0, 0, 0, 1}, new long[] {1, 1}));

  /** The points t = 1 and t = -1. */
  private static final Points SIGNS = new Points(P, new long[] {P - 1, 0, 1}, List.of(T));

  @Test
  void valuesAreThoseOfGaussianIntegers() {
    assertEquals(2, GAUSSIAN.size());
    assertEquals(List.of(1L, 0L, 1L), GAUSSIAN.modulus());
    assertArrayEquals(T, GAUSSIAN.coordinates().get(0));
    assertArrayEquals(ONE, GAUSSIAN.value(Monomial.of(0, 0)));
    assertArrayEquals(new long[] {P - 4}, GAUSSIAN.value(Monomial.of(0, 4)));
    assertArrayEquals(new long[] {2}, GAUSSIAN.value(Monomial.of(3, 2)));
    assertArrayEquals(new long[] {2, 1}, GAUSSIAN.values(Polynomials.parse(2, "x0*x1 + 3")).get(0));
    assertArrayEquals(new long[] {9}, GAUSSIAN.with(List.of(new long[] {3})).value(Monomial.of(2)));
    assertEquals(2, GAUSSIAN.random(new SplittableRandom(1)).length);
  }

  @Test
  void aUnitVanishesAtNoPoint() {
    assertTrue(SIGNS.isUnit(T));
    assertFalse(SIGNS.isUnit(new long[] {1, 1}));
    assertFalse(SIGNS.isUnit(ZERO));
  }

  /** The first three rows have the determinant t + c, and the fourth is their sum. */
  @Test
  void columnsMustBeIndependentAtEveryPoint() {
    for (long c : new long[] {1, 2, P - 1}) {
      long[] corner = {c, 1};
      List<List<long[]>> rows =
          List.of(
              List.of(ONE, T, ZERO),
              List.of(ZERO, ONE, T),
              List.of(ZERO, ZERO, corner),
              List.of(ONE, new long[] {1, 1}, new long[] {c, 2}));
      assertEquals(c == 2, SIGNS.hasIndependentColumns(rows, 3, new SplittableRandom(1)));
    }
  }
}
