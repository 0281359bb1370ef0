package org.certichern.pieces.moves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Piece;
import org.certichern.pieces.arithmetic.Polynomials;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Reason;

/** Lists the moves of an open piece. */
public final class Moves {
  private Moves() {}

  /** Returns at least one move, the most promising first. */
  public static List<Move> of(Piece piece, Simplifier simplifier) {
    Optional<Move> split = split(piece, simplifier);
    if (split.isPresent()) {
      return List.of(split.get());
    }
    List<Move> moves = new ArrayList<>();
    for (int v = piece.parameters(); v < piece.variables(); v++) {
      int x = v;
      // Nothing is gained along a variable that already takes finitely many values.
      if (piece.equations().stream()
          .noneMatch(f -> Polynomials.onlyVariable(f, piece.parameters()) == x)) {
        moves.add(along(piece, x, simplifier));
      }
    }
    if (moves.isEmpty()) {
      for (int x = piece.parameters(); x < piece.variables(); x++) {
        moves.add(along(piece, x, simplifier));
      }
    }
    if (piece.variables() > piece.parameters() + 2) {
      new Scaling(simplifier).move(piece).ifPresent(moves::add);
    }
    moves.sort(Comparator.comparingDouble(Move::cost));
    if (piece.parameters() == 0) {
      moves.add(HiddenSymmetries.move(piece));
    }
    return moves;
  }

  private static Move along(Piece piece, int x, Simplifier simplifier) {
    return Move.step(
        Difficulty.ofProjection(piece, x, new Elimination(simplifier).holders(piece, x)),
        s -> new Elimination(s).along(piece, x));
  }

  /** Cuts on the factor of an equation that divides most equations, and then on the simplest. */
  private static Optional<Move> split(Piece piece, Simplifier simplifier) {
    Map<Polynomial, Integer> products = new TreeMap<>();
    for (Polynomial f : piece.equations()) {
      // Over one variable, the last is counted at once for all roots.
      List<Polynomial> factors =
          piece.variables() == piece.parameters() + 2
                  && Polynomials.onlyVariable(f, piece.parameters()) >= 0
              ? List.of(f)
              : simplifier.factoring().over(piece.parameters()).fineFactors(f);
      for (Polynomial g : factors.size() > 1 ? factors : List.<Polynomial>of()) {
        products.merge(g, 1, Integer::sum);
      }
    }
    return products.entrySet().stream()
        .min(Comparator.comparingInt(entry -> -entry.getValue()))
        .map(entry -> Move.step(0, s -> cut(piece, entry.getKey(), s)));
  }

  private static Argument cut(Piece piece, Polynomial g, Simplifier simplifier) {
    return new Argument(
        piece,
        Reason.cut(g),
        List.of(simplifier.link(piece.andZero(g)), simplifier.link(piece.andNonzero(g))));
  }
}
