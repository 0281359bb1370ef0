package org.certichern.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class AttemptTest {
  private static final Workers SERIAL = Workers.serial(Deadline.never());
  private static final long MILLION = 1_000_000;

  /** Spends so many millions, on all threads, and then returns a name. */
  private static Function<Workers, Optional<String>> task(String name, int millions) {
    return workers -> {
      workers.map(
          Collections.nCopies(millions, MILLION),
          units -> {
            workers.spend(units);
            return units;
          });
      return Optional.of(name);
    };
  }

  private static Race.Entrant<String> entrant(String name, int millions, double share) {
    return new Race.Entrant<>(() -> share, task(name, millions));
  }

  @Test
  void aTaskEndsExactlyWhenItsWorkFitsAndCountsForItsParent() {
    for (int threads : List.of(1, 4)) {
      AtomicLong heard = new AtomicLong();
      Workers parent = new Workers(1, Deadline.never(), heard::addAndGet);
      try (Attempt<String> attempt = new Attempt<>(parent, threads, task("done", 100))) {
        assertEquals(Optional.empty(), attempt.run(100 * MILLION - 1));
        assertFalse(attempt.isOver());
        assertEquals(100 * MILLION - 1, heard.get());
        assertEquals(Optional.of("done"), attempt.run(500 * MILLION));
        assertEquals(100 * MILLION, heard.get());
      }
    }
  }

  @Test
  void aResumedTaskRepeatsNothing() {
    AtomicInteger steps = new AtomicInteger();
    Function<Workers, Optional<Integer>> counting =
        workers -> {
          while (steps.incrementAndGet() < 10) {
            workers.spend(1);
          }
          return Optional.of(steps.get());
        };
    try (Attempt<Integer> attempt = new Attempt<>(SERIAL, 1, counting)) {
      attempt.run(3);
      assertEquals(4, steps.get());
      assertEquals(Optional.of(10), attempt.run(9));
    }
  }

  @Test
  void closingEndsAPausedTask() {
    Semaphore unwound = new Semaphore(0);
    Function<Workers, Optional<String>> endless =
        workers -> {
          try {
            return task("never", 10).apply(workers);
          } finally {
            unwound.release();
          }
        };
    try (Attempt<String> attempt = new Attempt<>(SERIAL, 2, endless)) {
      assertEquals(Optional.empty(), attempt.run(MILLION));
      assertEquals(0, unwound.availablePermits());
    }
    unwound.acquireUninterruptibly();
  }

  @Test
  void aGuardReturnsFromCodeThatNeverPolls() {
    AtomicBoolean entered = new AtomicBoolean();
    Semaphore gate = new Semaphore(0);
    Workers workers = Workers.serial(Deadline.never().orWhen(entered::get));
    assertThrows(
        Deadline.Expired.class,
        () ->
            Guard.call(
                workers,
                () -> {
                  entered.set(true);
                  gate.acquireUninterruptibly();
                  return 1;
                }));
    gate.release();
  }

  @Test
  void aGuardPassesOnWhatTheCallThrows() {
    assertThrows(NumberFormatException.class, () -> Guard.call(SERIAL, () -> Long.valueOf("x")));
  }

  @Test
  void aRaceGoesByWorkAndShares() {
    for (int threads : List.of(1, 4)) {
      try (Workers workers = new Workers(threads, Deadline.never())) {
        List<Race.Entrant<String>> even = List.of(entrant("a", 900, 1), entrant("b", 500, 1));
        assertEquals(Optional.of("b"), Race.first(workers, even));
        List<Race.Entrant<String>> uneven = List.of(entrant("a", 900, 3), entrant("b", 500, 1));
        assertEquals(Optional.of("a"), Race.first(workers, uneven));
      }
    }
  }

  @Test
  void ofTwoWhoEndInOneRoundOfALongRaceTheFirstWins() {
    for (int threads : List.of(1, 4)) {
      try (Workers workers = new Workers(threads, Deadline.never())) {
        List<Race.Entrant<String>> close = List.of(entrant("a", 5001, 1), entrant("b", 5000, 1));
        assertEquals(Optional.of("a"), Race.first(workers, close));
      }
    }
  }

  @Test
  void aRaceOutlivesThoseWhoGiveUpOrRunOutOfMemory() {
    Race.Entrant<String> quitter = new Race.Entrant<>(() -> 1, workers -> Optional.empty());
    Race.Entrant<String> hog =
        new Race.Entrant<>(
            () -> 1,
            workers -> {
              throw new OutOfMemoryError();
            });
    assertEquals(Optional.of("c"), Race.first(SERIAL, List.of(quitter, hog, entrant("c", 99, 1))));
    assertThrows(OutOfMemoryError.class, () -> Race.first(SERIAL, List.of(hog, quitter)));
    assertTrue(Race.first(SERIAL, List.of(quitter, entrant("sits out", 1, 0))).isEmpty());
  }
}
