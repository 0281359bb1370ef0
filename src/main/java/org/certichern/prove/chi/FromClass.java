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
import org.certichern.pieces.arithmetic.Meter;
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

  /** The work between two reports to the meter, at which a race may pause the search. */
  private static final long SLICE = 50_000_000;

  private FromClass() {}

  static Optional<Move> move(Piece piece, Context context) {
    return Optional.of(
            new Move(
                "class", true, LEAST, simplifier -> argue(piece, context, simplifier.arithmetic())))
        .filter(unused -> piece.parameters() == 0);
  }

  private static Optional<Argument> argue(Piece piece, Context context, Arithmetic arithmetic) {
    Piece built = piece.homogenised();
    Polynomial product = arithmetic.product(built.inequations());
    Ideal closure = Ideal.of(piece.variables(), built.equations());
    Optional<Proof<ChowClass>> zero = csm(closure.plus(product), context, arithmetic.meter());
    Optional<Proof<ChowClass>> whole =
        zero.flatMap(unused -> csm(closure, context, arithmetic.meter()));
    if (whole.isEmpty() || zero.isEmpty()) {
      return Optional.empty();
    }
    Piece cited = built.with(built.equations(), List.of(product));
    Link link =
        Link.same(
            built,
            cited,
            PieceStep.Cut.atInequation(cited, 0, Link.to(whole.get()), Link.to(zero.get())),
            List.of(Identity.equal(List.of(product), built.inequations(), List.of())));
    Listing values = new Listing(List.of(whole.get(), zero.get()), false);
    BigInteger euler = values.of(whole.get()).minus(values.of(zero.get())).get(piece.variables());
    Reason reason = new Reason.Given(new PieceStep.FromClass(piece.written(), link), euler);
    return Optional.of(new Argument(piece, reason, List.of()));
  }

  private static Optional<Proof<ChowClass>> csm(Ideal ideal, Context context, Meter meter) {
    try (Attempt<Proof<ChowClass>> attempt =
        Planner.attempt(ideal, context.with(meter.serial()), context.workers().threads())) {
      Optional<Proof<ChowClass>> proof = Optional.empty();
      while (proof.isEmpty() && !attempt.isOver()) {
        proof = attempt.run(attempt.work() + SLICE);
      }
      return proof;
    }
  }
}
