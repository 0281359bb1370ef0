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
  private static final double AFTERMATH = 10;

  /** The weight of work that has not yet led to a proof, against that of the estimate. */
  private static final double SUNK = 0.3;

  final Move move;
  private final int rank;

  /** The work that the next try at the move itself may take. */
  double budget = FIRST_BUDGET;

  /** The work on the move and on all that it left open. */
  double spent;

  /** The part of that which went into the move itself. */
  double own;

  /** The estimate of the work still to do. */
  double remaining;

  boolean tried;
  @Nullable Argument argument;
  List<Goal> goals = List.of();

  Branch(Move move, int rank) {
    this.rank = rank;
    this.move = move;
  }

  /** Tells whether this competes by estimates. A whole move waits for its share of work instead. */
  boolean isStep() {
    return !move.whole() || argument != null;
  }

  void made(Argument made, List<Goal> open) {
    tried = true;
    argument = made;
    goals = open;
  }

  /** Notes that the budget was too small, on a piece of some estimated cost. */
  void exhausted(double guess) {
    tried = true;
    budget *= RETRY;
    remaining = Math.max(guess, AFTERMATH * budget) * (1 + rank);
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
    return SUNK * spent + remaining;
  }
}
