package org.certichern.groebner;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.certichern.algebra.Monomial;

/** The useful rows of a homogeneous F4 run, for a checker to replay. See docs/proofs/. */
public record Derivation(Ring ring, long prime, List<List<Multiple>> rounds) {
  /** A monomial times a starting polynomial, or times one that an earlier round made. */
  public record Multiple(Monomial multiplier, boolean start, int index) {}

  /** Returns the numbers of the starting polynomials that occur, in increasing order. */
  public List<Integer> usedStarts() {
    TreeSet<Integer> used = new TreeSet<>();
    for (List<Multiple> round : rounds) {
      for (Multiple row : round) {
        if (row.start()) {
          used.add(row.index());
        }
      }
    }
    return List.copyOf(used);
  }

  /** Returns this derivation for another numbering of the starting polynomials. */
  public Derivation renumber(IntUnaryOperator number) {
    List<List<Multiple>> renumbered = new ArrayList<>();
    for (List<Multiple> round : rounds) {
      List<Multiple> rows = new ArrayList<>();
      for (Multiple row : round) {
        rows.add(
            row.start()
                ? new Multiple(row.multiplier(), true, number.applyAsInt(row.index()))
                : row);
      }
      renumbered.add(rows);
    }
    return new Derivation(ring, prime, renumbered);
  }
}
