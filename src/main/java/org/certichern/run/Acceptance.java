package org.certichern.run;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Statement;
import org.certichern.check.Checker;
import org.certichern.check.Limits;
import org.certichern.check.Verdict;
import org.jspecify.annotations.Nullable;

/** The way from a search's certificates to a conclusion: through the checker. */
final class Acceptance {
  /** How long after the deadline the check of the best certificate may run on. */
  private static final Duration GRACE = Duration.ofMillis(1200);

  /** How long after it every check ends. This is the allowance that docs/cli.md states. */
  private static final Duration ALLOWANCE = Duration.ofSeconds(2);

  /** The deadline and the heap alone bound the check of what the search has just written. */
  private static final long UNLIMITED = 1L << 62;

  private final Statement statement;
  private final Deadline first;
  private final Deadline last;

  Acceptance(Statement statement, Deadline deadline) {
    this(statement, Backstop.after(deadline, GRACE), Backstop.after(deadline, ALLOWANCE));
  }

  Acceptance(Statement statement, Deadline first, Deadline last) {
    this.statement = statement;
    // Asking the later one starts its clock too.
    this.first = last.orWhen(first::isOver);
    this.last = last;
  }

  /** Starts the allowance, if the deadline is over. The time of a late search counts against it. */
  void noticeDeadline() {
    first.isOver();
  }

  /**
   * Checks the best certificate or, if time, memory or a limit stops that, the lighter one. If time
   * stops both, the claim is given unchecked. A rejection is never followed by a second try.
   */
  Conclusion accept(Supplier<byte[]> best, Supplier<byte[]> lighter) {
    AtomicReference<byte @Nullable []> written = new AtomicReference<>();
    Backstop<Conclusion> full =
        new Backstop<>(
            () -> {
              byte[] bytes = best.get();
              written.set(bytes);
              return check(bytes, last);
            });
    String obstacle;
    try {
      return full.await(first);
    } catch (Deadline.Expired e) {
      return late(full, written, lighter);
    } catch (Failure e) {
      if (e.rejected().isPresent()) {
        throw e;
      }
      obstacle = e.getMessage();
    } catch (OutOfMemoryError e) {
      obstacle = Failure.outOfMemory();
    }
    written.set(null);
    Conclusion second = Backstop.call(last, () -> check(lighter.get(), last));
    return isProved(second)
        ? second
        : second.warning(List.of("the best certificate found was set aside: " + obstacle));
  }

  /** Checks the lighter certificate beside the best, and takes the strongest that ends in time. */
  private Conclusion late(
      Backstop<Conclusion> full,
      AtomicReference<byte @Nullable []> written,
      Supplier<byte[]> lighter) {
    AtomicReference<@Nullable Conclusion> word = new AtomicReference<>();
    Backstop<Conclusion> light =
        new Backstop<>(
            () -> {
              byte[] bytes = lighter.get();
              word.set(Conclusion.unchecked(bytes));
              return check(bytes, last);
            });
    Optional<Conclusion> better = finished(full);
    if (better.isPresent()) {
      return better.get();
    }
    Optional<Conclusion> second = finished(light);
    if (second.filter(Acceptance::isProved).isPresent()) {
      return second.get();
    }
    Conclusion kept =
        second
            .or(() -> Optional.ofNullable(word.get()))
            .or(() -> Optional.ofNullable(written.get()).map(Conclusion::unchecked))
            .orElseThrow(Deadline.Expired::new)
            .keeping(Optional.ofNullable(written.get()));
    return kept.warning(
        List.of(
            kept.unchecked().isPresent()
                ? "the run was stopped during the check; verify can finish it on the certificate"
                : "the run was stopped before its best certificate was written"));
  }

  private Optional<Conclusion> finished(Backstop<Conclusion> check) {
    try {
      return Optional.of(check.await(last));
    } catch (Deadline.Expired | OutOfMemoryError e) {
      return Optional.empty();
    } catch (Failure e) {
      if (e.rejected().isPresent()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private static boolean isProved(Conclusion conclusion) {
    return conclusion.verdict().filter(v -> v.status() == Verdict.Status.PROVED).isPresent();
  }

  /** Checks a certificate, and that it is about the statement. */
  Conclusion check(byte[] certificate, Deadline stop) {
    Verdict verdict =
        Checker.check(
            new ByteArrayInputStream(certificate),
            Limits.DEFAULT.with("work", UNLIMITED).with("memory", UNLIMITED),
            stop::isOver);
    if (verdict.status() == Verdict.Status.REJECTED) {
      throw bug("the checker rejected the search's certificate: " + verdict.message(), certificate);
    }
    if (verdict.status() == Verdict.Status.LIMIT) {
      stop.check();
      throw new Failure("the checker stopped: " + verdict.message(), null);
    }
    Optional<String> difference =
        Conclusion.difference(verdict.statement(), Conclusion.keys(verdict), statement);
    if (difference.isPresent()) {
      throw bug("the search certified another problem: " + difference.get(), certificate);
    }
    return Conclusion.of(verdict, certificate);
  }

  private static Failure bug(String what, byte[] certificate) {
    return new Failure(what + ". This is a bug; please report it", certificate);
  }
}
