package org.certichern.pieces.moves;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Piece;
import org.certichern.pieces.arithmetic.Kernel;
import org.certichern.pieces.arithmetic.Polynomials;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Reason;

/** Finds actions of the torus on a piece. Only their fixed points count. */
record Symmetries(Simplifier simplifier) {
  /** Uses the weights for which every member is homogeneous, if there are any. */
  Optional<Argument> fixedPoints(Piece piece) {
    Kernel kernel = new Kernel(piece.variables(), simplifier.meter());
    for (int v = 0; v < piece.parameters(); v++) {
      kernel.add(row(Monomial.variable(piece.variables(), v)));
    }
    for (Polynomial f : piece.members()) {
      for (int k = f.size() - 2; k >= 0 && !kernel.isZero(); k--) {
        kernel.add(row(f.monomial(k).over(f.monomial(k + 1))));
      }
    }
    if (kernel.isZero()) {
      return Optional.empty();
    }
    BigInteger[] weights = kernel.widest();
    int[] kept = IntStream.range(0, weights.length).filter(v -> weights[v].signum() == 0).toArray();
    Piece fixed = piece.map(kept.length, f -> Polynomials.restrict(f, kept));
    return Optional.of(
        new Argument(piece, Reason.fixedPoints(List.of(weights)), List.of(simplifier.link(fixed))));
  }

  private static BigInteger[] row(Monomial monomial) {
    return Arrays.stream(monomial.exponents())
        .mapToObj(BigInteger::valueOf)
        .toArray(BigInteger[]::new);
  }
}
