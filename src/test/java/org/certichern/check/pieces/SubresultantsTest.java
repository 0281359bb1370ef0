package org.certichern.check.pieces;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.certichern.check.Limits;
import org.certichern.check.arithmetic.Minors;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Sum;
import org.certichern.check.format.Budget;
import org.junit.jupiter.api.Test;

/** Compares the recurrence with the determinants that define subresultants. */
class SubresultantsTest {
  private final Ring ring = Ring.projective(1, new Budget(Limits.DEFAULT, () -> false));

  @Test
  void agreesWithTheMinorsOfSylvestersMatrix() {
    SplittableRandom random = new SplittableRandom(1);
    int gaps = 0;
    for (int round = 0; round < 150; round++) {
      int k = random.nextInt(1, 6);
      int q = random.nextInt(k);
      Polynomial f = sparse(k, random);
      Polynomial g = sparse(q, random);
      Subresultants chain = new Subresultants(f, g, 0);
      List<Polynomial> principal = chain.principal(q + 1);
      for (int j = 0; j < q; j++) {
        Polynomial expected = subresultant(f, g, j);
        Polynomial s = Terms.coefficient(expected, 0, j);
        assertTrue(s.isProportionalTo(principal.get(j)), "s_" + j + " in round " + round);
        assertTrue(s.isZero() || expected.isProportionalTo(chain.get(j)), "round " + round);
        gaps += s.isZero() ? 1 : 0;
      }
      assertEquals(g, chain.get(q));
    }
    assertTrue(gaps > 10, "too few chains have a gap");
  }

  /** Has this degree in x0, and few terms, so that degrees often drop by more than one. */
  private Polynomial sparse(int degree, SplittableRandom random) {
    Sum sum = new Sum(ring);
    for (int e = degree; e >= 0; e--) {
      for (int terms = e == degree ? 2 : random.nextInt(-2, 2); terms > 0; terms--) {
        sum.add(
            ring.monomial(new int[] {e, random.nextInt(3)}),
            BigInteger.valueOf(random.nextInt(1, 4)));
      }
    }
    return sum.total();
  }

  /** The last column holds the shifted polynomials themselves. */
  private Polynomial subresultant(Polynomial f, Polynomial g, int j) {
    int size = Terms.degree(f, 0) + Terms.degree(g, 0) - 2 * j;
    List<List<Polynomial>> rows = new ArrayList<>();
    for (int r = 0; r < size; r++) {
      int shift = r - (Terms.degree(g, 0) - j);
      Polynomial shifted = shift < 0 ? f : g;
      for (int e = shift < 0 ? r : shift; e > 0; e--) {
        shifted = shifted.times(ring.variable(0));
      }
      List<Polynomial> row = new ArrayList<>();
      for (int column = 1; column < size; column++) {
        row.add(Terms.coefficient(shifted, 0, size + j - column));
      }
      row.add(shifted);
      rows.add(row);
    }
    BitSet all = new BitSet();
    all.set(0, size);
    return new Minors(ring, rows).minor(all, all);
  }
}
