package org.certichern;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.certichern.algebra.Deadline;
import org.certichern.check.Checker;
import org.certichern.check.Limits;
import org.certichern.check.Verdict;
import org.certichern.prove.HypothesisException;
import org.certichern.prove.Request;
import org.certichern.prove.Request.Goal;
import org.certichern.run.Accepted;
import org.certichern.run.Computation;
import org.certichern.run.Failure;

/**
 * Computes, proves and verifies. Every method is safe to call from several threads, writes no file,
 * and either returns a result that the checker has accepted or throws a {@link
 * CertichernException}.
 *
 * <p>A time limit or a cancellation can leave a result short of a proof: look at {@link
 * Result#status}.
 */
public final class Certichern {
  private Certichern() {}

  /** Proves the Chern-Schwartz-MacPherson class and the Euler characteristic. */
  public static Result csm(Problem problem) {
    return csm(problem, Options.DEFAULT);
  }

  /**
   * Computes the Chern-Schwartz-MacPherson class and the Euler characteristic.
   *
   * @throws BadInputException if the method or {@link Options#withAll} does not apply
   * @throws NoAnswerException if time or memory runs out before any answer
   * @throws RejectedException if the checker rejects the search's certificate, which is a bug
   */
  public static Result csm(Problem problem, Options options) {
    if (options.all()) {
      requireClosed(problem);
    }
    return run(problem, options.all() ? Goal.ALL : Goal.CSM, options);
  }

  /** Proves the Segre class and the projective degrees of a closed subscheme of P^n. */
  public static Result segre(Problem problem) {
    return segre(problem, Options.DEFAULT);
  }

  /**
   * Computes the Segre class and the projective degrees of a closed subscheme of P^n. Throws as
   * {@link #csm(Problem, Options)} does.
   */
  public static Result segre(Problem problem, Options options) {
    requireClosed(problem);
    if (options.method().isRoute() && options.method() != Method.AUTO) {
      throw new BadInputException(
          "the method "
              + options.method().label()
              + " is a route to c_SM; it does not apply to a Segre class");
    }
    return run(problem, Goal.SEGRE, options);
  }

  /**
   * Checks a certificate, perhaps gzipped. It is a proof only if the status is {@link
   * Status#PROVED}, and only of the result's {@link Result#problem}.
   *
   * @throws RejectedException if the checker rejects it
   * @throws NoAnswerException if it is past one of the checker's limits
   */
  public static Result verify(byte[] certificate) {
    byte[] bytes = certificate.clone();
    Verdict verdict = Checker.check(bytes, Limits.DEFAULT);
    return switch (verdict.status()) {
      case REJECTED -> throw new RejectedException(verdict.message(), bytes);
      case LIMIT -> throw new NoAnswerException(verdict.message());
      case PROVED, PROBABLE, UNVERIFIED -> translated(() -> Accepted.of(verdict, bytes, List.of()));
    };
  }

  /** Checks a certificate, and also rejects it unless it is about this problem. */
  public static Result verify(byte[] certificate, Problem problem) {
    Result result = verify(certificate);
    Optional<String> difference = result.problem().difference(problem);
    if (difference.isPresent()) {
      throw new RejectedException(
          "the certificate is about another problem: " + difference.get(), certificate);
    }
    return result;
  }

  private static Result run(Problem problem, Goal goal, Options options) {
    Deadline cancelled = Deadline.never().orWhen(options.cancellation());
    Deadline deadline = options.timeLimit().map(cancelled::orAfter).orElse(cancelled);
    Request request = options.request(goal, deadline);
    String method = options.method().label();
    try {
      return translated(
              () ->
                  Computation.run(
                      problem.statement(), request, method, deadline, options.listener()::report))
          .heldTo(options);
    } catch (Deadline.Expired e) {
      throw new NoAnswerException(
          (options.cancellation().getAsBoolean() ? "interrupted" : "the time limit came")
              + " before there was an answer");
    }
  }

  /** Turns what the inner packages return and throw into the promised types. */
  private static Result translated(Supplier<Accepted> work) {
    try {
      return new Result(work.get());
    } catch (HypothesisException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    } catch (Failure e) {
      String message = String.valueOf(e.getMessage());
      throw e.rejected().isPresent()
          ? new RejectedException(message, e.rejected().get())
          : new NoAnswerException(message);
    } catch (OutOfMemoryError e) {
      throw NoAnswerException.outOfMemory();
    }
  }

  private static void requireClosed(Problem problem) {
    if (!problem.isClosed()) {
      throw new BadInputException(
          "a Segre class needs a closed subscheme of projective space, but this set "
              + switch (problem.space()) {
                case PROJECTIVE -> "has a part removed";
                case AFFINE -> "is affine";
                case TORUS -> "lies in a torus";
              });
    }
  }
}
