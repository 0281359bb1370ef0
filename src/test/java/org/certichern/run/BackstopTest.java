package org.certichern.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.certichern.Problem;
import org.certichern.algebra.Deadline;
import org.certichern.prove.Findings;
import org.certichern.prove.Progress;
import org.certichern.prove.Prover;
import org.certichern.prove.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class BackstopTest {
  private static final Problem CUBIC = Problem.parse("variables: x,y,z\ny^2*z - x^3 - x^2*z");

  @Test
  void workThatNeverPollsIsLeftBehind() {
    CompletableFuture<String> never = new CompletableFuture<>();
    Deadline soon = Deadline.never().orAfter(Duration.ofMillis(50));
    assertThrows(Deadline.Expired.class, () -> Backstop.call(soon, never::join));
    never.cancel(true);
  }

  @Test
  void theWorksOwnFailureComesThrough() {
    assertThrows(
        ArithmeticException.class,
        () -> Backstop.call(Deadline.never(), () -> BigInteger.ONE.divide(BigInteger.ZERO)));
  }

  /** The search finds its answer, then hangs; the run stops once the preview has shown it. */
  @Test
  void aSearchThatHangsStillShowsAndGivesItsEarlyAnswer() {
    CompletableFuture<Conclusion> shown = new CompletableFuture<>();
    CompletableFuture<Findings> never = new CompletableFuture<>();
    Request quick =
        new Request(
            Request.Goal.CSM, Request.Route.AUTO, 1, 1, true, Request.Sampling.DEFAULT, null);
    Conclusion last =
        new Computation(CUBIC.statement(), Deadline.never().orWhen(shown::isDone), Progress.SILENT)
            .run(
                progress -> {
                  progress.found(
                      Prover.search(CUBIC.statement(), quick, Deadline.never(), Progress.SILENT));
                  return never.join();
                },
                shown::complete);
    never.cancel(true);
    assertEquals(List.of(BigInteger.ONE), shown.join().claim().get("euler"));
    assertEquals(shown.join().claim(), last.claim());
  }
}
