package org.certichern.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.certichern.algebra.Workers;

/** Runs several ways to one goal in turns, each with all threads, until one of them succeeds. */
public final class Race {
  private static final long FIRST_TURN = 20_000_000;

  /** Turns grow with the work so far, of which the last round wastes this part at most. */
  private static final int TURNS = 8;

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
      return inTurns(entrants, attempts);
    } finally {
      attempts.forEach(Attempt::close);
    }
  }

  private static <T> Optional<T> inTurns(List<Entrant<T>> entrants, List<Attempt<T>> attempts) {
    Optional<OutOfMemoryError> exhausted = Optional.empty();
    for (boolean active = true; active; ) {
      active = false;
      long turn = Math.max(FIRST_TURN, attempts.stream().mapToLong(Attempt::work).sum() / TURNS);
      for (int k = 0; k < attempts.size(); k++) {
        Attempt<T> attempt = attempts.get(k);
        double share = attempt.isOver() ? 0 : entrants.get(k).share().getAsDouble();
        active |= share > 0;
        try {
          Optional<T> result =
              share > 0 ? attempt.run(attempt.work() + (long) (share * turn)) : Optional.empty();
          if (result.isPresent()) {
            return result;
          }
        } catch (OutOfMemoryError e) {
          exhausted = Optional.of(e);
        }
      }
    }
    if (exhausted.isPresent()) {
      throw exhausted.get();
    }
    return Optional.empty();
  }
}
