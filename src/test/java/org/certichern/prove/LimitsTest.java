package org.certichern.prove;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.certichern.Problem;
import org.certichern.algebra.Deadline;
import org.certichern.input.Input;
import org.certichern.input.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A search ends at its deadline, keeps what it has, and is not held up by mere size. */
@Timeout(120)
class LimitsTest {
  private static final String TRINODAL_QUARTIC = "variables: x, y, z\nx^2*y^2 + y^2*z^2 + z^2*x^2";

  /** Searches, and runs an action when a phase begins. */
  private static Findings search(
      Request.Route route, String phase, Runnable action, Deadline deadline) {
    Request request =
        new Request(Request.Goal.CSM, route, 1, 1, false, Request.Sampling.DEFAULT, null);
    return Prover.search(
        Input.read(TRINODAL_QUARTIC, "test", ReadOptions.DEFAULT).statement(),
        request,
        deadline,
        (name, done, total) -> {
          if (name.equals(phase)) {
            action.run();
          }
        });
  }

  private static void assertProbable(Findings findings, String warning) {
    assertFalse(findings.isProof());
    assertTrue(new String(findings.certificate(), UTF_8).contains("\"csm\": [0, 4, -1]"));
    assertEquals(List.of(warning + " before the proof was complete"), findings.warnings());
  }

  @Test
  void aSearchThatHangsStillReturnsItsAnswerOrNone() {
    AtomicBoolean over = new AtomicBoolean();
    Semaphore gate = new Semaphore(0);
    Runnable hang =
        () -> {
          over.set(true);
          gate.acquireUninterruptibly();
        };
    Deadline deadline = Deadline.never().orWhen(over::get);
    assertProbable(
        search(Request.Route.AUTO, "floors and ceilings", hang, deadline),
        "the search was stopped");
    over.set(false);
    assertThrows(
        Deadline.Expired.class, () -> search(Request.Route.AUTO, "planning", hang, deadline));
    gate.release(100);
  }

  @Test
  void runningOutOfMemoryKeepsTheAnswer() {
    Runnable exhaust =
        () -> {
          throw new OutOfMemoryError();
        };
    String phase = "floors and ceilings";
    assertProbable(
        search(Request.Route.HYBRID, phase, exhaust, Deadline.never()), "memory ran out");
    // In a race, the other route goes on.
    assertTrue(search(Request.Route.AUTO, phase, exhaust, Deadline.never()).isProof());
  }

  /** A smooth plane curve of degree d has chi = d (3 - d); d lines through a point have d + 1. */
  @ParameterizedTest
  @CsvSource({
    "x^10000 + y^10000 + z^10000, -99970000",
    "x^1000*y + y^1000*z + z^1000*x, -998998",
    "(x^1000 + y^1000 + z^1000)^2, -997000",
    "x^1000 - y^1000, 1001"
  })
  void sparseFormsOfHighDegreeAreProved(String form, long euler) {
    Problem problem = Problem.parse("variables: x, y, z\n" + form);
    assertEquals(BigInteger.valueOf(euler), Runs.proved(problem, Runs.OPTIONS).euler());
  }
}
