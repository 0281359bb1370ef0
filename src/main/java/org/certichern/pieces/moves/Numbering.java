package org.certichern.pieces.moves;

import static org.certichern.pieces.arithmetic.Polynomials.mix;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Piece;
import org.certichern.pieces.arithmetic.Meter;

/**
 * Orders the variables of a piece by the parts that they play in it, so that pieces which differ by
 * a renaming mostly become equal. This is colour refinement, as for graphs, without backtracking.
 */
final class Numbering {
  private Numbering() {}

  /** Returns the variables in their new order. */
  static int[] of(Piece piece, Meter meter) {
    int n = piece.variables();
    long[] colours = new long[n];
    int r = piece.parameters();
    Arrays.setAll(colours, v -> v < r ? mix(v) : 0);
    long classes = r + 1L;
    int[] order = IntStream.range(0, n).toArray();
    for (int round = 0; classes < n && round < 2 * n; round++) {
      long[] refined = refine(piece, colours, meter);
      order =
          IntStream.range(0, n)
              .boxed()
              .sorted(
                  Comparator.comparingInt((Integer v) -> Math.min(v, r))
                      .thenComparingLong(v -> refined[v]))
              .mapToInt(v -> v)
              .toArray();
      long count = Arrays.stream(refined).distinct().count();
      if (count == classes) {
        int tie = r;
        while (refined[order[tie]] != refined[order[tie + 1]]) {
          tie++;
        }
        refined[order[tie]]++;
        count++;
      }
      classes = count;
      colours = refined;
    }
    return order;
  }

  private static long[] refine(Piece piece, long[] colours, Meter meter) {
    long[] refined = new long[colours.length];
    Arrays.setAll(refined, v -> mix(colours[v]));
    List<Polynomial> members = piece.members();
    for (int j = 0; j < members.size(); j++) {
      Polynomial f = members.get(j);
      meter.spend(200 + f.size() * (30.0 + 8 * colours.length));
      long[] terms = new long[f.size()];
      long whole = j < piece.equations().size() ? 1 : 2;
      for (int k = 0; k < terms.length; k++) {
        Monomial monomial = f.monomial(k);
        terms[k] = Math.abs((long) f.coefficient(k).hashCode());
        for (int v = 0; v < colours.length; v++) {
          terms[k] += monomial.exponent(v) == 0 ? 0 : mix(colours[v] + monomial.exponent(v));
        }
        whole += mix(terms[k]);
      }
      for (int k = 0; k < terms.length; k++) {
        Monomial monomial = f.monomial(k);
        long context = mix(whole) + terms[k];
        for (int v = 0; v < colours.length; v++) {
          refined[v] += monomial.exponent(v) == 0 ? 0 : mix(context + monomial.exponent(v));
        }
      }
    }
    return refined;
  }
}
