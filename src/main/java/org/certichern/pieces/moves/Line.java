package org.certichern.pieces.moves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.certificate.pieces.Identity;
import org.certichern.certificate.pieces.Piece;
import org.certichern.groebner.Quotient;
import org.certichern.pieces.arithmetic.Images;
import org.certichern.pieces.arithmetic.Polynomials;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Citation;
import org.certichern.pieces.proof.Reason;

/** Settles a simplified piece with one coordinate: a squarefree equation, or only inequations. */
record Line(Simplifier simplifier) {
  Argument argue(Piece piece) {
    if (!piece.equations().isEmpty()) {
      return piece.parameters() == 0 ? roots(piece) : cover(piece);
    }
    if (piece.inequations().size() == 1 || piece.parameters() > 0) {
      return uncut(piece);
    }
    // One cut on the product is shorter than one on each factor.
    Polynomial product = simplifier.arithmetic().product(piece.inequations());
    Argument cut = uncut(piece.with(List.of(), List.of(product)));
    List<Identity> same = List.of(Identities.factored(product, piece.inequations()));
    return new Argument(piece, Reason.SAME, List.of(Citation.to(piece, same, cut)));
  }

  private Argument uncut(Piece piece) {
    Piece whole = piece.withoutInequation(0);
    return new Argument(
        piece,
        new Reason.Uncut(0),
        List.of(
            simplifier.link(whole), simplifier.link(whole.andZero(piece.inequations().get(0)))));
  }

  private Argument cover(Piece piece) {
    int x = piece.parameters();
    Polynomial f = piece.equations().get(0);
    Polynomial derivative = f.derivative(x);
    Piece base = piece.withoutEquation(0);
    List<Identity> simple =
        derivative.uses(x)
            ? List.of(Identities.coprime(f, derivative, x, x, simplifier.arithmetic()))
            : List.of();
    return new Argument(
        piece,
        new Reason.SimpleCover(x, 0, f.degreeIn(x)),
        List.of(
            simplifier.link(simplifier.drop(base.andZero(Polynomials.leading(f, x)), x)),
            simplifier.link(simplifier.drop(base, x)),
            Citation.empty(piece.andZero(derivative), simple)));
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
