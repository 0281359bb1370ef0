package org.certichern.pieces.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Piece;
import org.certichern.pieces.arithmetic.Polynomials;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Citation;
import org.certichern.pieces.proof.Reason;

/**
 * Projects along the orbits of a scaling in which the members have low degree. With {@code x_k = t}
 * and {@code t^w_i x_i} for each other x_i, a sum of forms of degrees d and d + 1 is linear in t.
 */
record Scaling(Simplifier simplifier) {
  /** Returns the move for the narrowest direction found, if no variable is narrower. */
  Optional<Move> move(Piece piece) {
    int n = piece.variables();
    int[] weights = new int[n];
    Arrays.fill(weights, piece.parameters(), n, 1);
    long width = width(piece, weights);
    for (long before = Long.MAX_VALUE; width < before; ) {
      before = width;
      for (int step = 2 * piece.parameters(); step < 2 * n; step++) {
        int[] next = weights.clone();
        next[step / 2] += step % 2 == 0 ? -1 : 1;
        long other = isUsable(next) ? width(piece, next) : width;
        weights = other < width ? next : weights;
        width = Math.min(width, other);
      }
    }
    for (int x = piece.parameters(); x < n; x++) {
      if (width(piece, Monomial.variable(n, x).exponents()) < width) {
        return Optional.empty();
      }
    }
    int[] w = weights;
    int k =
        IntStream.range(0, n)
            .filter(v -> w[v] == 1)
            .boxed()
            .min(
                Comparator.comparing((Integer v) -> !isUnit(piece, v))
                    .thenComparing(v -> -width(piece, Monomial.variable(n, v).exponents())))
            .orElseThrow();
    Piece image = image(piece, w, k);
    double cost = Difficulty.ofProjection(image, k, new Elimination(simplifier).holders(image, k));
    return Optional.of(Move.step(cost, s -> new Scaling(s).along(piece, w, k)));
  }

  private static boolean isUsable(int[] weights) {
    return Arrays.stream(weights).anyMatch(w -> w == 1)
        && Arrays.stream(weights).filter(w -> w != 0).count() > 1;
  }

  private static boolean isUnit(Piece piece, int x) {
    return piece.inequations().contains(Polynomial.variable(piece.variables(), x));
  }

  /** Returns the sum of the degrees that the members would have in t. */
  private long width(Piece piece, int[] weights) {
    long sum = 0;
    for (Polynomial f : piece.members()) {
      simplifier.meter().spend(3.0 * f.size() * weights.length);
      long least = Long.MAX_VALUE;
      long most = Long.MIN_VALUE;
      for (int k = 0; k < f.size(); k++) {
        long weight = weight(f.monomial(k), weights);
        least = Math.min(least, weight);
        most = Math.max(most, weight);
      }
      sum += most - least;
    }
    return sum;
  }

  private static long weight(Monomial monomial, int[] weights) {
    long weight = 0;
    for (int v = 0; v < weights.length; v++) {
      weight += (long) weights[v] * monomial.exponent(v);
    }
    return weight;
  }

  private Piece image(Piece piece, int[] weights, int k) {
    int n = piece.variables();
    return piece
        .map(
            n,
            f -> {
              simplifier.meter().spend(500.0 * f.size());
              Polynomial g =
                  Polynomials.move(f, m -> m.with(k, Math.toIntExact(weight(m, weights))));
              return g.times(Monomial.one(n).with(k, -g.monomialContent().exponent(k)));
            })
        .andNonzero(Polynomial.variable(n, k));
  }

  private Argument along(Piece piece, int[] weights, int k) {
    int n = piece.variables();
    if (!isUnit(piece, k)) {
      Polynomial t = Polynomial.variable(n, k);
      return new Argument(
          piece,
          Reason.cut(t),
          List.of(
              simplifier.link(piece.andZero(t)),
              Citation.to(along(piece.andNonzero(t), weights, k))));
    }
    List<List<Integer>> exponents = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      exponents.add(
          Arrays.stream(Monomial.variable(n, v).with(k, weights[v]).exponents()).boxed().toList());
    }
    Piece image = image(piece, weights, k);
    return new Argument(
        piece,
        Reason.monomialChange(exponents),
        List.of(new Elimination(simplifier).onwards(image, simplifier.rewriting(image), k)));
  }
}
