package org.certichern.pieces.proof;

import java.math.BigInteger;
import java.util.List;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.Form;
import org.certichern.certificate.Step;
import org.certichern.certificate.pieces.Link;
import org.certichern.certificate.pieces.Piece;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.groebner.Quotient;

/** A rule of docs/proofs/pieces.md, with its evidence apart from the links. */
public interface Reason {
  /** The piece has an argument of its own, which the search looks for once. */
  Reason OPEN =
      (piece, links) -> {
        throw new IllegalStateException("a piece is left open");
      };

  Reason SAME = (piece, links) -> new PieceStep.SameSet(piece.written(), null, links.get(0));

  Step step(Piece piece, List<Link> links);

  /** Returns the Euler characteristic from those of the links. Most rules add them. */
  default BigInteger value(List<BigInteger> links) {
    return links.stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Links: where the polynomial is zero, and where it is not. */
  static Reason cut(Polynomial g) {
    return (piece, links) -> PieceStep.Cut.by(piece, g, links.get(0), links.get(1));
  }

  /** Links: leading and base. */
  static Reason solve(int x, int equation) {
    return (piece, links) ->
        new PieceStep.Solve(piece.written(), x, equation, links.get(0), links.get(1));
  }

  /** Links: leading, and the parts. */
  static Reason commonRoots(int x, int equation, int other) {
    return (piece, links) ->
        new PieceStep.CommonRoots(
            piece.written(), x, equation, other, links.get(0), links.subList(1, links.size()));
  }

  static Reason fixedPoints(List<BigInteger> weights) {
    return (piece, links) -> new PieceStep.FixedPoints(piece.written(), weights, links.get(0));
  }

  static Reason basis(List<Polynomial> basis, IdealStep.Derivation derivation) {
    return (piece, links) ->
        new PieceStep.Basis(piece.written(), null, Form.all(basis), derivation, links.get(0));
  }

  static Reason affineChange(List<Polynomial> values) {
    return (piece, links) ->
        new PieceStep.Coordinates(piece.written(), Form.all(values), null, links.get(0));
  }

  static Reason monomialChange(List<List<Integer>> exponents) {
    return (piece, links) ->
        new PieceStep.Coordinates(piece.written(), null, exponents, links.get(0));
  }

  /** Links: the piece without an inequation, and where that is zero. */
  record Uncut(int inequation) implements Reason {
    @Override
    public Step step(Piece piece, List<Link> links) {
      return PieceStep.Cut.atInequation(piece, inequation, links.get(0), links.get(1));
    }

    @Override
    public BigInteger value(List<BigInteger> links) {
      return links.get(0).subtract(links.get(1));
    }
  }

  /** Links: leading, base, and those of the multiple roots. */
  record Cover(int x, int equation, int degree) implements Reason {
    @Override
    public Step step(Piece piece, List<Link> links) {
      List<Link> multiple = links.subList(2, links.size());
      return new PieceStep.Cover(
          piece.written(), x, equation, links.get(0), links.get(1), multiple, null);
    }

    @Override
    public BigInteger value(List<BigInteger> links) {
      return links.subList(2, links.size()).stream()
          .reduce(links.get(1).multiply(BigInteger.valueOf(degree)), BigInteger::subtract);
    }
  }

  /** A cover without multiple roots. Links: leading, base, and simple. */
  record SimpleCover(int x, int equation, int degree) implements Reason {
    @Override
    public Step step(Piece piece, List<Link> links) {
      return new PieceStep.Cover(
          piece.written(), x, equation, links.get(0), links.get(1), null, links.get(2));
    }

    @Override
    public BigInteger value(List<BigInteger> links) {
      return links.get(1).multiply(BigInteger.valueOf(degree));
    }
  }

  /** Links: the factor in these variables, and that in the others. */
  record Product(List<Integer> part) implements Reason {
    @Override
    public Step step(Piece piece, List<Link> links) {
      return new PieceStep.Product(piece.written(), part, links.get(0), links.get(1));
    }

    @Override
    public BigInteger value(List<BigInteger> links) {
      return links.get(0).multiply(links.get(1));
    }
  }

  /** The equations are a Gröbner basis, and these are all their zeros modulo a prime. */
  record Finite(long prime, Quotient.Points points, List<Long> separating) implements Reason {
    @Override
    public Step step(Piece piece, List<Link> links) {
      return new PieceStep.Finite(
          piece.written(), prime, points.modulus(), points.coordinates(), separating);
    }

    @Override
    public BigInteger value(List<BigInteger> links) {
      return BigInteger.valueOf(points.modulus().size() - 1);
    }
  }

  /** A whole proof that was found by other means. */
  record Given(Step proof, BigInteger euler) implements Reason {
    @Override
    public Step step(Piece piece, List<Link> links) {
      return proof;
    }

    @Override
    public BigInteger value(List<BigInteger> links) {
      return euler;
    }
  }
}
