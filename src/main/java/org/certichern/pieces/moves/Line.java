package org.certichern.pieces.moves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.certificate.pieces.Piece;
import org.certichern.groebner.Quotient;
import org.certichern.pieces.arithmetic.Images;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Citation;
import org.certichern.pieces.proof.Reason;

/** Settles a simplified piece in one variable: a squarefree equation, or only inequations. */
record Line(Simplifier simplifier) {
  Argument argue(Piece piece) {
    if (!piece.equations().isEmpty()) {
      return roots(piece);
    }
    if (piece.inequations().size() == 1) {
      return without(piece.inequations().get(0));
    }
    // One cut on the product is shorter than one on each factor.
    Polynomial product = simplifier.arithmetic().product(piece.inequations());
    Citation same =
        Citation.to(
            piece, List.of(Identities.factored(product, piece.inequations())), without(product));
    return new Argument(piece, Reason.SAME, List.of(same));
  }

  private Argument without(Polynomial g) {
    Piece line = Piece.affine(1, List.of(), List.of());
    return new Argument(
        line.andNonzero(g),
        new Reason.Uncut(0),
        List.of(simplifier.link(line), simplifier.link(line.andZero(g))));
  }

  private Argument roots(Piece piece) {
    Polynomial f = piece.equations().get(0);
    long p = new Images(simplifier.arithmetic()).separatingPrime(f, f.derivative(0), 0);
    long inverse = Primes.inverse(Primes.residue(f.coefficient(0), p), p);
    List<Long> modulus = zeros(f.degree() + 1);
    for (int k = 0; k < f.size(); k++) {
      modulus.set(f.monomial(k).degree(), Primes.residue(f.coefficient(k), p) * inverse % p);
    }
    List<Long> t = zeros(f.degree());
    t.set(f.degree() == 1 ? 0 : 1, f.degree() == 1 ? (p - modulus.get(0)) % p : 1);
    return new Argument(
        piece,
        new Reason.Finite(p, new Quotient.Points(modulus, List.of(t)), List.of(1L)),
        List.of());
  }

  private static List<Long> zeros(int count) {
    return new ArrayList<>(Collections.nCopies(count, 0L));
  }
}
