package org.certichern.prove.chi;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.Listing;
import org.certichern.certificate.Proof;
import org.certichern.certificate.pieces.Identity;
import org.certichern.certificate.pieces.Link;
import org.certichern.certificate.pieces.Piece;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.pieces.arithmetic.Arithmetic;
import org.certichern.pieces.moves.Difficulty;
import org.certichern.pieces.moves.Move;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Reason;
import org.certichern.prove.Context;
import org.certichern.prove.csm.Planner;
import org.certichern.space.ChowClass;
import org.certichern.work.Attempt;

/** Hands a piece over to floors and ceilings: the class of its closure, less that of the rest. */
final class FromClass {
  /** The least work that is worth planning a class for. */
  private static final double LEAST = 2e8;

  /** A piece that looks easier than this must first cost that many times more. */
  private static final double HARD = 1e9;

  /** The work of a slice, over the square of its bound on solutions. */
  private static final double SLICE_WORK = 100;

  /** The work between two reports to the meter, at which a race may pause the search. */
  private static final long TURN = 50_000_000;

  private FromClass() {}

  static Optional<Move> move(Piece piece, Context context) {
    return Optional.of(
            new Move(
                true,
                patience(piece),
                simplifier -> argue(piece, context, simplifier.arithmetic())))
        .filter(unused -> piece.parameters() == 0);
  }

  /**
   * One matrix of a large slice can take longer than all the pieces, so Bézout's bound counts too.
   */
  private static double patience(Piece piece) {
    int degree =
        piece.members().stream()
            .filter(f -> f.size() > 1)
            .mapToInt(Polynomial::degree)
            .max()
            .orElse(1);
    double solutions = StrictMath.pow(degree - 1.0, piece.variables());
    return Math.max(
        LEAST * Math.max(1, HARD / Difficulty.of(piece)), SLICE_WORK * solutions * solutions);
  }

  /** Rival routes to a class are left out: they would take the piece apart once more. */
  static Optional<Argument> argue(Piece piece, Context context, Arithmetic arithmetic) {
    Piece built = piece.homogenised();
    Piece cut = built.with(built.equations(), List.of(arithmetic.product(built.inequations())));
    try (Attempt<Argument> attempt =
        new Attempt<>(
            arithmetic.meter().serial(),
            context.workers().threads(),
            workers -> prove(piece, built, cut, new Planner(context.forLemma(workers))))) {
      Optional<Argument> argument = Optional.empty();
      while (argument.isEmpty() && !attempt.isOver()) {
        argument = attempt.run(attempt.work() + TURN);
      }
      return argument;
    }
  }

  /** Takes the homogenised piece, and the same with the product of its inequations. */
  private static Optional<Argument> prove(Piece piece, Piece built, Piece cut, Planner planner) {
    Ideal closure = Ideal.of(piece.variables(), cut.equations());
    Proof<ChowClass> whole = planner.csm(closure);
    Proof<ChowClass> zero = planner.csm(closure.plus(cut.inequations()));
    if (!planner.segre().prove()) {
      return Optional.empty();
    }
    Link link =
        Link.same(
            built,
            cut,
            PieceStep.Cut.atInequation(cut, 0, Link.to(whole), Link.to(zero)),
            List.of(Identity.equal(cut.inequations(), built.inequations(), List.of())));
    Listing values = new Listing(List.of(whole, zero), false);
    BigInteger euler = values.of(whole).minus(values.of(zero)).integral();
    Reason reason = new Reason.Given(new PieceStep.FromClass(piece.written(), link), euler);
    return Optional.of(new Argument(piece, reason, List.of()));
  }
}
