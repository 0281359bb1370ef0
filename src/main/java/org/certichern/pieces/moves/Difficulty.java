package org.certichern.pieces.moves;

import static java.lang.StrictMath.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Piece;
import org.certichern.pieces.arithmetic.Polynomials;

/** Guesses costs from degrees and numbers of terms. */
public final class Difficulty {
  private static final double CONSTANT = 8.6;
  private static final double EXCESS = 0.73;
  private static final double MEAN = 0.66;
  private static final double LEAST_DEGREE = 1.13;
  private static final double DENSE = 0.56;
  private static final double UNITS = 0.91;
  private static final double PARAMETER = 0.5;

  private Difficulty() {}

  /**
   * Guesses the work that a whole piece takes. The form and the constants are a least-squares fit
   * to the logarithm of the work on some 20,000 pieces of random and research problems.
   */
  public static double of(Piece piece) {
    int n = piece.variables();
    int[] sums = new int[n];
    int[] highest = new int[n];
    double terms = 0;
    int degree = 1;
    int members = 0;
    for (Polynomial f : piece.members()) {
      if (f.size() > 1 || f.degree() > 1) {
        int[] degrees = Polynomials.degrees(f);
        for (int v = 0; v < n; v++) {
          sums[v] += degrees[v];
          highest[v] = Math.max(highest[v], degrees[v]);
        }
        terms += f.size();
        degree = Math.max(degree, f.degree());
        members++;
      }
    }
    double mean = Arrays.stream(highest).mapToDouble(d -> log(d + 0.5)).sum() / n;
    int least = Arrays.stream(sums, piece.parameters(), n).min().orElseThrow();
    double perDimension =
        EXCESS * log(1 + Math.max(0, terms - members - n))
            + MEAN * mean
            + LEAST_DEGREE * log(least + 0.5);
    double exponent =
        CONSTANT
            + log(n - PARAMETER * piece.parameters()) * perDimension
            + DENSE * log(degree) * log(1 + terms)
            + UNITS * log(1.0 + piece.members().size() - members);
    return 1e5 + StrictMath.exp(Math.min(exponent, 200));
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
