package org.certichern.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.certichern.Certichern;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Status;
import org.certichern.algebra.Deadline;
import org.certichern.check.Verdict;
import org.junit.jupiter.api.Test;

class AcceptanceTest {
  private static final Problem CUBIC = Problem.parse("variables: x,y,z\ny^2*z - x^3 - x^2*z");
  private static final Options SEEDED = Options.DEFAULT.withSeed(1);

  private final byte[] proof = Certichern.csm(CUBIC, SEEDED).certificate();
  private final byte[] trials = Certichern.csm(CUBIC, SEEDED.withQuick(true)).certificate();

  private Conclusion accept(Problem problem, Supplier<byte[]> best) {
    return new Acceptance(problem.statement(), Deadline.never()).accept(best, () -> trials);
  }

  @Test
  void theResultHoldsTheBytesThatWereChecked() {
    Conclusion result = accept(CUBIC, () -> proof);
    assertEquals(Verdict.Status.PROVED, result.verdict().orElseThrow().status());
    assertArrayEquals(proof, result.certificate());
  }

  @Test
  void aRejectionIsNeverDowngraded() {
    byte[] forged =
        new String(proof, UTF_8).replaceFirst("\"euler\": ?1", "\"euler\":2").getBytes(UTF_8);
    Failure e = assertThrows(Failure.class, () -> accept(CUBIC, () -> forged));
    assertArrayEquals(forged, e.rejected().orElseThrow());
  }

  @Test
  void aProofOfAnotherProblemIsRejected() {
    Problem cusp = Problem.parse("variables: x,y,z\ny^2*z - x^3");
    assertTrue(assertThrows(Failure.class, () -> accept(cusp, () -> proof)).rejected().isPresent());
  }

  @Test
  void aLimitOfTheCheckerLeavesTheLighterCertificate() {
    byte[] huge =
        new String(proof, UTF_8).replaceFirst("x\\^3[^\"]*", "x^3000000000").getBytes(UTF_8);
    Conclusion result = accept(CUBIC, () -> huge);
    assertEquals(Verdict.Status.PROBABLE, result.verdict().orElseThrow().status());
    assertArrayEquals(trials, result.certificate());
    assertTrue(result.warnings().get(0).contains("degree"), result.warnings().toString());
  }

  @Test
  void soDoesAFullHeap() {
    Conclusion result =
        accept(
            CUBIC,
            () -> {
              throw new OutOfMemoryError();
            });
    assertEquals(Verdict.Status.PROBABLE, result.verdict().orElseThrow().status());
    assertTrue(result.warnings().get(0).contains("-Xmx"));
  }

  /** Returns the bytes, and makes the time run out as it does. */
  private static Supplier<byte[]> thenLate(byte[] bytes, AtomicBoolean late) {
    return () -> {
      late.set(true);
      return bytes;
    };
  }

  @Test
  void aLimitDuringTheCheckKeepsTheClaimAndTheCertificate() {
    AtomicBoolean late = new AtomicBoolean();
    Deadline over = Deadline.never().orWhen(late::get);
    Conclusion result =
        new Acceptance(CUBIC.statement(), over, over).accept(thenLate(proof, late), () -> trials);
    assertEquals(Optional.empty(), result.verdict());
    assertEquals(BigInteger.ONE, result.claim().get("euler"));
    assertEquals(Status.PROVED, Certichern.verify(result.unchecked().orElseThrow()).status());
    assertTrue(result.warnings().get(0).contains("verify"));
  }

  @Test
  void aCertificateThatIsNeverWrittenLeavesTheLighterOne() {
    CompletableFuture<byte[]> never = new CompletableFuture<>();
    Deadline now = Deadline.never().orAfter(Duration.ZERO);
    Deadline soon = Deadline.never().orAfter(Duration.ofSeconds(2));
    Conclusion result =
        new Acceptance(CUBIC.statement(), now, soon).accept(never::join, () -> trials);
    never.cancel(true);
    assertEquals(Verdict.Status.PROBABLE, result.verdict().orElseThrow().status());
    assertEquals(Optional.empty(), result.unchecked());
  }
}
