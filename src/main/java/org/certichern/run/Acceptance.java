package org.certichern.run;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Statement;
import org.certichern.check.Checker;
import org.certichern.check.Limits;
import org.certichern.check.Verdict;
import org.certichern.statement.NormalForm;

/** The only way from a certificate to a result: through the checker. */
final class Acceptance {
  /** How long the check of the best certificate may run on after the deadline. */
  private static final Duration GRACE = Duration.ofMillis(500);

  /** The same for the certificate without floors and ceilings, the last chance of an answer. */
  private static final Duration LAST_GRACE = Duration.ofSeconds(5);

  /** The deadline alone bounds the check of what the search has just written. */
  private static final long ANY_WORK = 1L << 62;

  private final Statement statement;
  private final Deadline deadline;

  Acceptance(Statement statement, Deadline deadline) {
    this.statement = statement;
    this.deadline = deadline;
  }

  /**
   * Checks the best certificate or, if time, memory or a limit stops that, the lighter one. A
   * rejection is never followed by a second try.
   */
  Accepted accept(Supplier<byte[]> best, Supplier<byte[]> lighter, List<String> warnings) {
    String obstacle;
    try {
      return check(best.get(), GRACE, warnings);
    } catch (Failure e) {
      if (e.rejected().isPresent()) {
        throw e;
      }
      obstacle = e.getMessage();
    } catch (OutOfMemoryError e) {
      obstacle = Failure.outOfMemory();
    }
    List<String> more = new ArrayList<>(warnings);
    more.add("the best certificate found was set aside: " + obstacle);
    Accepted result = check(lighter.get(), LAST_GRACE, more);
    // With nothing to leave out, the lighter certificate is the best one, given more time.
    return result.verdict().status() == Verdict.Status.PROVED
        ? new Accepted(result.verdict(), result.outline(), warnings, result.certificate())
        : result;
  }

  private Accepted check(byte[] certificate, Duration grace, List<String> warnings) {
    Overtime overtime = new Overtime(deadline, grace);
    Verdict verdict =
        Checker.check(
            new ByteArrayInputStream(certificate), Limits.DEFAULT.with("work", ANY_WORK), overtime);
    if (verdict.status() == Verdict.Status.REJECTED) {
      throw bug("the checker rejected the search's certificate: " + verdict.message(), certificate);
    }
    if (verdict.status() == Verdict.Status.LIMIT) {
      throw new Failure(
          overtime.getAsBoolean()
              ? "the run was stopped during the check"
              : "the checker stopped: " + verdict.message(),
          null);
    }
    Accepted result = Accepted.of(verdict, certificate, warnings);
    Optional<String> difference =
        NormalForm.of(result.outline().statement()).difference(NormalForm.of(statement));
    if (difference.isPresent()) {
      throw bug("the search certified another problem: " + difference.get(), certificate);
    }
    return result;
  }

  private static Failure bug(String what, byte[] certificate) {
    return new Failure(what + ". This is a bug; please report it", certificate);
  }

  /** Turns true a while after it first finds the deadline over. */
  private static final class Overtime implements BooleanSupplier {
    private final Deadline deadline;
    private final Duration grace;
    private Optional<Deadline> end = Optional.empty();

    Overtime(Deadline deadline, Duration grace) {
      this.deadline = deadline;
      this.grace = grace;
    }

    @Override
    public synchronized boolean getAsBoolean() {
      if (end.isEmpty() && deadline.isOver()) {
        end = Optional.of(Deadline.never().orAfter(grace));
      }
      return end.isPresent() && end.get().isOver();
    }
  }
}
