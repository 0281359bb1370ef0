package org.certichern.pieces.moves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Piece;
import org.certichern.pieces.arithmetic.Polynomials;

/** Guesses costs from degrees and numbers of terms. */
public final class Difficulty {
  static final double BETA = 2;
  static final double SCALE = 3000;

  static final double GAMMA = 2;

  private Difficulty() {}

  /** Guesses the work that a whole piece takes. */
  public static double of(Piece piece) {
    int n = piece.variables();
    double[] sums = new double[n];
    double total = 0;
    double length = 0;
    int members = 0;
    for (Polynomial f : piece.members()) {
      length += Polynomials.length(f);
      if (f.size() > 1) {
        int[] degrees = Polynomials.degrees(f);
        for (int v = 0; v < n; v++) {
          sums[v] += degrees[v];
        }
        total += f.degree();
        members++;
      }
    }
    double volume = 1;
    for (int v = 0; v < n; v++) {
      volume *= Math.max(1, Math.min(sums[v] + 0.5, total - 0.5));
      volume *= Math.min(1, (members + v) / (v + 1.0) / Math.max(1, members) + 0.2);
    }
    return Math.min(
        1e100, 1e5 + SCALE * length * StrictMath.pow(volume, BETA) * StrictMath.pow(GAMMA, n));
  }

  /** Guesses the size of what a projection along x makes, given the equations that hold x. */
  static double ofProjection(Piece piece, int x, List<Polynomial> equations) {
    List<Polynomial> holders = new ArrayList<>(equations);
    piece.inequations().stream()
        .filter(g -> g.uses(x))
        .sorted(Comparator.comparingInt(g -> g.degreeIn(x)))
        .forEach(holders::add);
    int pivots = equations.isEmpty() ? holders.size() : 1;
    double cost = 0;
    for (int j = 0; j < pivots; j++) {
      Polynomial f = holders.get(j);
      Polynomial leading = Polynomials.leading(f, x);
      cost += (leading.degree() + 1.0) * leading.size();
      if (f.degreeIn(x) > 1 && equations.size() < 2) {
        cost += ofResultant(f, f.derivative(x), x);
      }
      for (Polynomial g : holders.subList(j + 1, holders.size())) {
        cost += ofResultant(f, g, x);
      }
    }
    return equations.isEmpty() ? 4 * cost : cost;
  }

  private static double ofResultant(Polynomial f, Polynomial g, int x) {
    double a = f.degreeIn(x);
    double b = g.degreeIn(x);
    double degree = a * g.degree() + b * f.degree() - a * b;
    double dense = 1;
    for (int k = 1; k < f.variables(); k++) {
      dense *= (degree + k) / k;
    }
    double sparse =
        StrictMath.pow(f.size() / (a + 1) + 0.5, b) * StrictMath.pow(g.size() / (b + 1) + 0.5, a);
    return Math.min(dense, sparse) * (degree + 1) * a;
  }
}
