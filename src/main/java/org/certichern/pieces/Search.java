package org.certichern.pieces;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.certificate.pieces.Piece;
import org.certichern.pieces.arithmetic.Arithmetic;
import org.certichern.pieces.arithmetic.Factoring;
import org.certichern.pieces.arithmetic.Meter;
import org.certichern.pieces.moves.Move;
import org.certichern.pieces.moves.Moves;
import org.certichern.pieces.moves.Simplifier;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Citation;
import org.certichern.pieces.proof.Settled;
import org.jspecify.annotations.Nullable;

/**
 * A best-first search of the graph of pieces and moves, in the manner of AO*. It goes in rounds: a
 * round picks moves by estimates and counts of work, makes them in parallel, each within a budget,
 * and then takes in their results in order. So nothing depends on the clock or on the threads.
 */
public final class Search {
  /** Hears after each round how many pieces are done, and how many the best plan leaves open. */
  @FunctionalInterface
  public interface Listener {
    void report(int done, int open);
  }

  private static final int WIDTH = 16;

  /** The least work between two reports. */
  private static final long REPORT = 20_000_000;

  /** A try at a move or, without one, the listing of a goal's moves; and the way down to it. */
  private record Task(Goal goal, @Nullable Branch branch, List<Goal> goals, List<Branch> via) {}

  /** The value is absent if the budget ran out. */
  private record Outcome<T>(
      Optional<T> value, long work, Map<Polynomial, List<Polynomial>> factors) {}

  private final Workers workers;
  private final Function<Piece, List<Move>> others;
  private final Listener listener;
  private final Map<Piece, Goal> goals = new HashMap<>();
  private final Map<Polynomial, List<Polynomial>> factors = new HashMap<>();
  private final Settled settled = new Settled();

  private long work;
  private long nextReport;
  private volatile double outlook;
  private volatile long worked;

  /** Takes further whole moves for a piece, such as floors and ceilings. */
  public Search(Workers workers, Function<Piece, List<Move>> others, Listener listener) {
    this.workers = workers;
    this.others = others;
    this.listener = listener;
  }

  /** Gives values and links for the citations that {@link #prove} returns. */
  public Settled settled() {
    return settled;
  }

  /**
   * Returns the estimate of the work still to do, over the work so far. Any thread may ask. It
   * changes only between rounds, so while the search is paused it does not depend on the threads.
   */
  public double outlook() {
    return outlook;
  }

  /** Returns the work so far, on the same terms as {@link #outlook}. */
  public long work() {
    return worked;
  }

  /** Makes an argument the only move of its piece. */
  public void prescribe(Argument argument) {
    goals
        .computeIfAbsent(argument.piece(), piece -> new Goal(piece, settled))
        .list(List.of(new Move(false, 0, unused -> Optional.of(argument))));
  }

  /** Returns a citation for each of some affine pieces, or nothing if no move is left. */
  public Optional<List<Citation>> prove(List<Piece> pieces) {
    List<Citation> citations = new ArrayList<>();
    for (Outcome<Citation> outcome :
        workers.map(pieces, piece -> perform(Long.MAX_VALUE, s -> s.link(piece)))) {
      factors.putAll(outcome.factors());
      outcome.value().ifPresent(citations::add);
    }
    List<Argument> targets =
        citations.stream().map(Citation::target).filter(Objects::nonNull).toList();
    return citations.size() == pieces.size() && settle(targets)
        ? Optional.of(citations)
        : Optional.empty();
  }

  /** Settles the pieces that some arguments leave open, and tells whether it could. */
  public boolean settle(List<Argument> arguments) {
    List<Goal> roots = arguments.stream().flatMap(argument -> goalsOf(argument).stream()).toList();

    while (!roots.stream().allMatch(Goal::isDone)) {
      workers.spend(10_000);
      List<Task> tasks = new ArrayList<>();
      collect(roots, new ArrayDeque<>(), new ArrayDeque<>(), new HashSet<>(), tasks);
      workers.map(tasks, this::perform).forEach(Runnable::run);
      outlook = roots.stream().mapToDouble(Goal::cost).sum() / (REPORT + work);
      worked = work;
      if (work >= nextReport || roots.stream().allMatch(Goal::isDone)) {
        nextReport = work + Math.max(REPORT, 1000L * goals.size());
        listener.report(settled.size(), open(roots));
      }
      if (roots.stream().anyMatch(goal -> Double.isInfinite(goal.cost()))) {
        return false;
      }
    }
    return true;
  }

  /** Counts the pieces that the best moves so far leave open. */
  private int open(List<Goal> roots) {
    Set<Goal> seen = new HashSet<>();
    Deque<Goal> waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      Goal goal = waiting.pop();
      if (!goal.isDone() && seen.add(goal)) {
        goal.refresh().ifPresent(best -> waiting.addAll(best.goals));
      }
    }
    return seen.size();
  }

  private List<Goal> goalsOf(Argument argument) {
    return argument.open().stream()
        .map(piece -> goals.computeIfAbsent(piece, unused -> new Goal(piece, settled)))
        .distinct()
        .toList();
  }

  /** Gathers tasks below some goals. The hardest come first, so that a bad choice shows early. */
  private void collect(
      List<Goal> open, Deque<Goal> path, Deque<Branch> via, Set<Goal> seen, List<Task> tasks) {
    List<Goal> sorted = new ArrayList<>(open);
    sorted.removeIf(Goal::isDone);
    sorted.sort(Comparator.comparingDouble(goal -> -goal.cost()));
    for (Goal goal : sorted) {
      if (tasks.size() >= WIDTH) {
        return;
      }
      if (!seen.add(goal)) {
        if (path.contains(goal)) {
          // The last move leads back to a piece above it.
          path.element().branches.remove(via.element());
        }
        continue;
      }
      Branch branch = goal.choose().orElse(null);
      path.push(goal);
      if (!goal.listed || (branch != null && branch.argument == null)) {
        if (branch != null && branch.move.whole()) {
          branch.budget = Math.max(branch.budget, goal.spent);
        }
        tasks.add(new Task(goal, branch, List.copyOf(path), List.copyOf(via)));
      } else if (branch != null) {
        via.push(branch);
        collect(branch.goals, path, via, seen, tasks);
        via.pop();
        goal.refresh();
      }
      path.pop();
    }
  }

  /** Does a task, on any thread, and returns how to take in its result. */
  private Runnable perform(Task task) {
    Goal goal = task.goal();
    Branch branch = task.branch();
    if (branch == null) {
      Outcome<List<Move>> listed = perform(goal.listing, s -> Moves.of(goal.piece, s));
      return () -> {
        goal.listing *= 4;
        listed.value().ifPresent(goal::list);
        listed.value().ifPresent(unused -> goal.list(others.apply(goal.piece)));
        account(task, listed, false);
      };
    }
    Outcome<Optional<Argument>> made = perform(branch.budget, branch.move.make());
    return () -> {
      goal.looked(branch, made.work());
      if (made.value().isEmpty()) {
        branch.exhausted(goal.guess);
      } else {
        made.value()
            .get()
            .ifPresentOrElse(
                argument -> branch.made(argument, goalsOf(argument)),
                () -> goal.branches.remove(branch));
      }
      account(task, made, branch.move.whole());
    };
  }

  private <T> Outcome<T> perform(double budget, Function<Simplifier, T> job) {
    Meter meter = new Meter(workers, (long) budget);
    Arithmetic arithmetic = new Arithmetic(meter);
    Factoring factoring = new Factoring(arithmetic, factors);
    Optional<T> value;
    try {
      value = Optional.of(job.apply(new Simplifier(arithmetic, factoring)));
    } catch (Meter.Exhausted e) {
      value = Optional.empty();
    }
    meter.report();
    return new Outcome<>(value, meter.spent(), factoring.found());
  }

  private void account(Task task, Outcome<?> outcome, boolean whole) {
    factors.putAll(outcome.factors());
    work += outcome.work();
    task.via().forEach(above -> above.spent += outcome.work());
    for (Goal above : task.goals()) {
      above.spent += whole ? 0 : outcome.work();
      above.refresh();
    }
  }
}
