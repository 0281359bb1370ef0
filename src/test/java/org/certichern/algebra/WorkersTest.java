package org.certichern.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  private static final List<Integer> ITEMS = List.of(1, 2, 3);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void nestedCallsKeepTheOrder(int threads) {
    try (Workers workers = new Workers(threads, Deadline.never())) {
      assertEquals(
          List.of(List.of(11, 12, 13), List.of(21, 22, 23), List.of(31, 32, 33)),
          workers.map(ITEMS, tens -> workers.map(ITEMS, units -> 10 * tens + units)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void failuresAndTheDeadlineReachTheCaller(int threads) {
    try (Workers workers = new Workers(threads, Deadline.never());
        Workers late = new Workers(threads, Deadline.never().orAfter(Duration.ZERO))) {
      assertThrows(ArithmeticException.class, () -> workers.map(ITEMS, k -> 1 / (k - 2)));
      assertThrows(Deadline.Expired.class, () -> late.map(ITEMS, k -> k));
    }
  }

  @Test
  void theMeterHearsOfWorkUnlessItIsUnmetered() {
    AtomicLong spent = new AtomicLong();
    Deadline deadline = Deadline.never().orAfter(Duration.ofDays(1)).orWhen(() -> spent.get() > 10);
    try (Workers workers = new Workers(3, deadline, spent::addAndGet)) {
      assertEquals(3, workers.threads());
      assertSame(deadline, workers.deadline());
      workers.spend(4);
      workers.unmetered().spend(100);
      assertEquals(4, spent.get());
      assertThrows(Deadline.Expired.class, () -> workers.spend(7));
    }
    assertEquals(1, Workers.serial(deadline).threads());
  }

  @Test
  void oneThreadOrOneItemStaysOnTheCallingThread() {
    Thread caller = Thread.currentThread();
    assertEquals(caller, Polynomials.SERIAL.map(ITEMS, k -> Thread.currentThread()).get(0));
    try (Workers workers = new Workers(2, Deadline.never())) {
      assertEquals(List.of(caller), workers.map(List.of(1), k -> Thread.currentThread()));
    }
  }
}
