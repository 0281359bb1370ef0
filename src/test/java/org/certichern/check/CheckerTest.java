package org.certichern.check;

import static org.certichern.check.Draft.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicInteger;
import org.certichern.check.format.Budget;
import org.junit.jupiter.api.Test;

/** Whatever keeps the checker from finishing is a limit, and never a verdict on the claim. */
class CheckerTest {
  private static Verdict interrupted(Runnable trouble) {
    return Checker.check(
        new ByteArrayInputStream(Draft.of().bytes()),
        Limits.DEFAULT,
        () -> {
          trouble.run();
          return false;
        });
  }

  @Test
  void stopsWhenAsked() {
    Verdict verdict =
        Checker.check(new ByteArrayInputStream(Draft.of().bytes()), Limits.DEFAULT, () -> true);
    assertRefused(Verdict.Status.LIMIT, "stopped before the end", verdict);
    assertEquals(4, verdict.exitCode());
  }

  @Test
  void asksAgainAsWorkGoesOnButNotAllTheTime() {
    AtomicInteger asked = new AtomicInteger();
    Budget budget = new Budget(Limits.DEFAULT, () -> asked.incrementAndGet() < 0);
    for (int k = 0; k < 10 * 1000; k++) {
      budget.spend(1024);
    }
    assertEquals(10, asked.get());
  }

  @Test
  void survivesTheEndOfMemoryAndItsOwnBugs() {
    assertRefused(
        Verdict.Status.LIMIT,
        "out of memory; raise it with java -Xmx",
        interrupted(
            () -> {
              throw new OutOfMemoryError();
            }));
    assertRefused(
        Verdict.Status.LIMIT,
        "out of stack; raise it with java -Xss",
        interrupted(
            () -> {
              throw new StackOverflowError();
            }));
    assertRefused(
        Verdict.Status.LIMIT,
        "internal error: \"java.lang.IllegalStateException\"",
        interrupted(
            () -> {
              throw new IllegalStateException();
            }));
  }

  @Test
  void doesNotBlameTheCertificateForAFailingDisk() throws IOException {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    Verdict verdict = Checker.check(closed, Limits.DEFAULT, () -> false);
    assertEquals(Verdict.Status.LIMIT, verdict.status());
    assertTrue(verdict.message().startsWith("reading failed: "), verdict.message());
  }

  @Test
  void leavesTheStreamOpen() throws IOException {
    try (InputStream file = Files.newInputStream(Stored.GENUINE.resolve("unit-ideal.json"))) {
      assertEquals(0, Checker.check(file, Limits.DEFAULT, () -> false).exitCode());
      assertEquals(-1, file.read());
    }
  }
}
