package org.certichern.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.certichern.Problem;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Workers;
import org.certichern.certificate.pieces.Link;
import org.certichern.certificate.pieces.Piece;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.prove.Context;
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

  /** The last answer has an identity that no checker could expand within the allowance. */
  @Test
  void aCheckedEarlyAnswerOutranksTheSameOneUnchecked() {
    CompletableFuture<Conclusion> shown = new CompletableFuture<>();
    Request quick =
        new Request(
            Request.Goal.CHI, Request.Route.AUTO, 1, 1, true, Request.Sampling.DEFAULT, null);
    Link endless =
        new Link(
            null,
            null,
            List.of(() -> "x0 + x1 + x2 + 1"),
            List.of(new Link.Written(() -> "a0^5000", null, null, null, null)));
    Findings heavy =
        new Findings(
            CUBIC.statement(),
            new Context(quick, Workers.serial(Deadline.never()), Progress.SILENT),
            List.of(
                new PieceStep.SameSet(
                    Piece.affine(3, List.of(), List.of()).written(), null, endless)),
            values -> Map.of("euler", BigInteger.ONE));
    Conclusion last =
        new Computation(CUBIC.statement(), Deadline.never().orWhen(shown::isDone), Progress.SILENT)
            .run(
                progress -> {
                  progress.found(
                      Prover.search(CUBIC.statement(), quick, Deadline.never(), Progress.SILENT));
                  shown.join();
                  progress.found(heavy);
                  return heavy;
                },
                shown::complete);
    assertEquals(shown.join().verdict(), last.verdict());
    assertTrue(last.unchecked().isPresent());
  }
}
