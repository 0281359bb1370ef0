package org.certichern.pieces.moves;

import java.util.Optional;
import java.util.function.Function;
import org.certichern.pieces.proof.Argument;

/**
 * One way to go on from an open piece.
 *
 * @param whole whether it does the whole work itself, rather than leave most of it open
 * @param cost for a whole move, the work that the piece must have cost before it is tried; for
 *     others, a number that only orders the moves of one piece
 * @param make gives nothing if the move turns out not to apply
 */
public record Move(boolean whole, double cost, Function<Simplifier, Optional<Argument>> make) {
  static Move step(double cost, Function<Simplifier, Argument> make) {
    return new Move(false, cost, make.andThen(Optional::of));
  }
}
