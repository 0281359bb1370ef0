package org.certichern.check.pieces;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;
import org.certichern.check.modular.Field;
import org.certichern.check.modular.Point;
import org.certichern.check.modular.Residues;

/** Counts a finite set by its distinct points modulo a prime. See docs/proofs/pieces.md#finite. */
public final class FiniteRule {
  private FiniteRule() {}

  public static void check(Step step) {
    Piece piece =
        Piece.of(step, "prime", "modulus", "coordinates", "separating")
            .affine()
            .withoutParameters();
    Field field = new Field(step.get("prime"), step.budget);
    Residues residues = Residues.read(step.get("modulus"), field);
    List<long[]> x = new ArrayList<>();
    for (Json coordinate : step.get("coordinates").list(piece.size())) {
      x.add(field.vector(coordinate, residues.degree));
    }
    long[] form = field.vector(step.get("separating"), piece.size());

    Divisors basis = new Divisors(piece.ring(), piece.equations());
    require(basis.isGroebnerBasis(), "the equations are not a Groebner basis");
    require(
        basis.leadingCoefficients.stream().allMatch(c -> field.of(c) != 0),
        "the prime divides a leading coefficient");
    require(
        standardMonomials(piece.ring(), basis, residues.degree) == residues.degree,
        "the points are not as many as the standard monomials");
    require(residues.isSquarefree(), "the modulus is not squarefree");
    require(Arrays.equals(residues.combination(form, x), residues.t()), "the form is not t");
    Point points = new Point(residues, x);
    require(
        points.values(piece.equations()).stream().allMatch(Residues::isZero),
        "a point does not solve the equations");
    for (long[] value : points.values(piece.inequations())) {
      require(residues.haveNoCommonRoot(List.of(value)), "an inequation vanishes at a point");
    }
    piece.derive(step, Value.of(BigInteger.valueOf(residues.degree)));
  }

  /**
   * Counts the monomials that no leading one divides, and stops once they are more than so many.
   */
  private static int standardMonomials(Ring ring, Divisors basis, int most) {
    Deque<int[]> open = new ArrayDeque<>(List.of(new int[ring.size()]));
    int count = 0;
    while (!open.isEmpty() && count <= most) {
      int[] exponents = open.pop();
      Monomial monomial = ring.monomial(exponents);
      if (basis.first(monomial) == -1) {
        count++;
        for (int k = Math.max(0, monomial.lastVariable()); k < ring.size(); k++) {
          ring.budget.hold(32 + 4L * ring.size());
          int[] next = exponents.clone();
          next[k]++;
          open.add(next);
        }
      }
    }
    return count;
  }
}
