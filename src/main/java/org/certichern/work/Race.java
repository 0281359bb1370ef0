package org.certichern.work;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.certichern.algebra.Workers;

/**
 * Runs several ways to one goal in turns, each with all threads, until one of them succeeds. The
 * turns of a round may run side by side, but their results are taken in order.
 */
public final class Race {
  private static final long FIRST_TURN = 20_000_000;

  /** Turns grow with the work so far, of which the last round wastes this part at most. */
  private static final int TURNS = 8;

  /** Before this much work, the JIT compiler has a better use for another core. */
  private static final long SIDE_BY_SIDE = 500_000_000;

  /**
   * One way to the goal.
   *
   * @param share its weight in the next round, about 1; 0 lets it sit that round out
   * @param task returns nothing if it gives up
   */
  public record Entrant<T>(DoubleSupplier share, Function<Workers, Optional<T>> task) {}

  private Race() {}

  /**
   * Returns the first result, or nothing once all have given up or sit out. An entrant that runs
   * out of memory leaves it to the others, and the error is thrown if none of them succeeds.
   */
  public static <T> Optional<T> first(Workers workers, List<Entrant<T>> entrants) {
    if (entrants.size() == 1) {
      return entrants.get(0).task().apply(workers);
    }
    List<Attempt<T>> attempts = new ArrayList<>();
    entrants.forEach(e -> attempts.add(new Attempt<>(workers, workers.threads(), e.task())));
    try {
      return inTurns(workers, entrants, attempts);
    } finally {
      attempts.forEach(Attempt::close);
    }
  }

  /**
   * The parent hears of a round's work once all its turns have ended, and not at all of the round
   * that is won. So it never pauses the race in a state that depends on the threads.
   */
  private static <T> Optional<T> inTurns(
      Workers parent, List<Entrant<T>> entrants, List<Attempt<T>> attempts) {
    Optional<OutOfMemoryError> exhausted = Optional.empty();
    for (Map<Attempt<T>, Long> round = round(entrants, attempts);
        !round.isEmpty();
        round = round(entrants, attempts)) {
      long before = work(attempts);
      if (parent.threads() > 1 && before > SIDE_BY_SIDE) {
        round.forEach(Attempt::allow);
      }
      for (Map.Entry<Attempt<T>, Long> turn : round.entrySet()) {
        try {
          Optional<T> result = turn.getKey().advance(turn.getValue());
          if (result.isPresent()) {
            return result;
          }
        } catch (OutOfMemoryError e) {
          exhausted = Optional.of(e);
        }
      }
      parent.spend(work(attempts) - before);
    }
    if (exhausted.isPresent()) {
      throw exhausted.get();
    }
    return Optional.empty();
  }

  private static <T> long work(List<Attempt<T>> attempts) {
    return attempts.stream().mapToLong(Attempt::work).sum();
  }

  /** Returns the total budget that each entrant has after the next round, in their order. */
  private static <T> Map<Attempt<T>, Long> round(
      List<Entrant<T>> entrants, List<Attempt<T>> attempts) {
    long turn = Math.max(FIRST_TURN, work(attempts) / TURNS);
    Map<Attempt<T>, Long> budgets = new LinkedHashMap<>();
    for (int k = 0; k < attempts.size(); k++) {
      Attempt<T> attempt = attempts.get(k);
      double share = attempt.isOver() ? 0 : entrants.get(k).share().getAsDouble();
      if (share > 0) {
        budgets.put(attempt, attempt.work() + (long) (share * turn));
      }
    }
    return budgets;
  }
}
