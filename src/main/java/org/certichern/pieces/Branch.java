package org.certichern.pieces;

import java.util.List;
import org.certichern.pieces.moves.Move;
import org.certichern.pieces.proof.Argument;
import org.jspecify.annotations.Nullable;

/** One move on an open piece, and how it has fared. */
final class Branch {
  static final double FIRST_BUDGET = 3e7;
  private static final double RETRY = 4;

  /** What a move leaves open is taken to cost this many times what the move itself does. */
  private static final double AFTERMATH = 30;

  private static final double SUNK = 1;
  private static final double MIX = 0.5;

  final Move move;

  /** The work that the next try at the move itself may take. */
  double budget;

  /** The work on the move and on all that it left open. */
  double spent;

  /** The estimates of the work still to do: when the move was made, and now. */
  double first;

  double remaining;
  boolean tried;
  @Nullable Argument argument;
  List<Goal> goals = List.of();

  Branch(Move move) {
    this.move = move;
    budget = Math.max(FIRST_BUDGET, move.whole() ? move.cost() : 0);
  }

  void made(Argument made, List<Goal> open) {
    tried = true;
    argument = made;
    goals = open;
    refresh();
    first = remaining;
  }

  /** Notes that the budget was too small, on a piece of some estimated cost. */
  void exhausted(double guess) {
    tried = true;
    budget *= RETRY;
    remaining = Math.max(guess, AFTERMATH * budget);
    first = remaining;
  }

  void refresh() {
    if (argument != null) {
      remaining = 0;
      for (Goal goal : goals) {
        remaining += goal.cost();
      }
    }
  }

  /** The branch of least priority is worked on. Work in vain raises it, so none starves. */
  double priority() {
    return SUNK * spent + StrictMath.pow(first, 1 - MIX) * StrictMath.pow(remaining, MIX);
  }
}
