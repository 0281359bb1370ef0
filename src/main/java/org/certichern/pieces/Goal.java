package org.certichern.pieces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.certichern.certificate.pieces.Piece;
import org.certichern.pieces.moves.Difficulty;
import org.certichern.pieces.moves.Move;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Settled;

/** An open piece in the search. It weighs its moves against each other. */
final class Goal {
  /** Another move is looked at once the piece has cost this many times what the looks have. */
  private static final double PATIENCE = 10;

  /** Or at once, if the piece is expected to cost this many times as much as a look. */
  private static final double FORESIGHT = 3000;

  /** How much worse a move counts for each one that has had more work. */
  private static final double LOYALTY = 0.5;

  private static final double BRIEF = 1e8;
  private static final double HOPELESS = 100;

  final Piece piece;
  final List<Branch> branches = new ArrayList<>();
  final double guess;
  private final Settled settled;

  /** The work here and below, apart from that of whole moves. */
  double spent;

  /** The budget for listing the moves, which needs factors. */
  double listing = Branch.FIRST_BUDGET;

  boolean listed;
  private double cost;
  private double looking;
  private int looks;

  Goal(Piece piece, Settled settled) {
    this.piece = piece;
    this.settled = settled;
    guess = Difficulty.of(piece);
    cost = guess;
  }

  /** Returns the estimate of the work still to do: 0 when done, infinite if no move is left. */
  double cost() {
    return cost;
  }

  boolean isDone() {
    return cost == 0;
  }

  void list(List<Move> moves) {
    listed = true;
    moves.forEach(move -> branches.add(new Branch(move, branches.size())));
  }

  /** Notes the work of one try at a move. */
  void looked(Branch branch, long work) {
    branch.spent += work;
    branch.own += work;
    if (!branch.move.whole()) {
      looking += work;
      looks++;
    }
  }

  /** Brings the estimate up to date with those below, and returns the best branch so far. */
  Optional<Branch> refresh() {
    for (Branch branch : branches) {
      branch.refresh();
      Argument argument = branch.argument;
      if (argument != null && branch.remaining == 0) {
        settled.add(argument);
        cost = 0;
        branches.clear();
        return Optional.empty();
      }
    }
    Branch best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Branch branch : branches) {
      double priority = branch.tried && branch.isStep() ? priority(branch) : least;
      if (priority < least) {
        best = branch;
        least = priority;
      }
    }
    if (best != null) {
      cost = best.remaining;
    } else if (listed && !isDone()) {
      cost =
          branches.stream().allMatch(b -> b.tried && b.isStep()) ? Double.POSITIVE_INFINITY : guess;
    }
    return Optional.ofNullable(best);
  }

  /** Moves often look alike, and then it is far better to finish one than to begin them all. */
  private double priority(Branch branch) {
    int ahead = 0;
    for (Branch other : branches) {
      ahead += other.isStep() && other.spent - other.own > branch.spent - branch.own ? 1 : 0;
    }
    return branch.priority() * (1 + LOYALTY * ahead);
  }

  /** Returns the branch to work on, if any is left. */
  Optional<Branch> choose() {
    Optional<Branch> best = refresh();
    Optional<Branch> fresh = branches.stream().filter(b -> !b.tried && b.isStep()).findFirst();
    Optional<Branch> step =
        fresh.filter(unused -> best.map(this::needsRival).orElse(true)).or(() -> best);
    return branches.stream()
        .filter(branch -> !branch.isStep() && (step.isEmpty() || isDue(branch)))
        .findFirst()
        .or(() -> step);
  }

  private boolean needsRival(Branch best) {
    return best.argument == null
        || spent > PATIENCE * looking
        || best.remaining > FORESIGHT * looking / Math.max(1, looks);
  }

  /**
   * A whole move waits until the others have cost as much as it may. Its first try comes sooner if
   * they look hopeless.
   */
  private boolean isDue(Branch whole) {
    if (whole.tried) {
      return spent >= whole.budget;
    }
    return spent >= whole.move.cost() || (spent >= BRIEF && cost >= HOPELESS * whole.move.cost());
  }
}
