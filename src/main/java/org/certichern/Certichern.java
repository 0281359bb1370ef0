package org.certichern;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Statement;
import org.certichern.check.Checker;
import org.certichern.check.Limits;
import org.certichern.check.Verdict;
import org.certichern.prove.Findings;
import org.certichern.prove.HypothesisException;
import org.certichern.prove.Progress;
import org.certichern.prove.Prover;
import org.certichern.prove.Request;
import org.certichern.prove.Request.Goal;
import org.certichern.reference.Blowup;
import org.certichern.run.Computation;
import org.certichern.run.Conclusion;
import org.certichern.run.Failure;
import org.certichern.statement.NormalForm;

/**
 * Computes, proves and verifies. Every method is safe to call from several threads, writes no file,
 * and either returns a result or throws a {@link CertichernException}.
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

  public static Result csm(Problem problem, Options options) {
    return compute(Question.CSM, problem, options);
  }

  /** Proves the Euler characteristic alone, which is often far cheaper than the class. */
  public static Result chi(Problem problem) {
    return chi(problem, Options.DEFAULT);
  }

  public static Result chi(Problem problem, Options options) {
    return compute(Question.CHI, problem, options);
  }

  /** Proves the Segre class of a closed subscheme, in the space or in {@link Problem#in}. */
  public static Result segre(Problem problem) {
    return segre(problem, Options.DEFAULT);
  }

  public static Result segre(Problem problem, Options options) {
    return compute(Question.SEGRE, problem, options);
  }

  /** Proves the Chern-Mather class, the polar degrees and the Euclidean distance degree. */
  public static Result mather(Problem problem) {
    return mather(problem, Options.DEFAULT);
  }

  public static Result mather(Problem problem, Options options) {
    return compute(Question.MATHER, problem, options);
  }

  /** Is {@link #mather(Problem)}, under the name of its other main result. */
  public static Result edDegree(Problem problem) {
    return edDegree(problem, Options.DEFAULT);
  }

  public static Result edDegree(Problem problem, Options options) {
    return compute(Question.MATHER, problem, options);
  }

  /** Proves the multiplicity at {@link Problem#point}. */
  public static Result multiplicity(Problem problem) {
    return multiplicity(problem, Options.DEFAULT);
  }

  public static Result multiplicity(Problem problem, Options options) {
    return compute(Question.MULTIPLICITY, problem, options);
  }

  /** Proves the local Euler obstruction at {@link Problem#point}. */
  public static Result obstruction(Problem problem) {
    return obstruction(problem, Options.DEFAULT);
  }

  public static Result obstruction(Problem problem, Options options) {
    return compute(Question.OBSTRUCTION, problem, options);
  }

  /** Proves the maximum likelihood degree of a variety in a torus, or of a model in the simplex. */
  public static Result mlDegree(Problem problem) {
    return mlDegree(problem, Options.DEFAULT);
  }

  public static Result mlDegree(Problem problem, Options options) {
    return compute(Question.ML_DEGREE, problem, options);
  }

  /**
   * Answers any question. The calls above are short for this one.
   *
   * @throws BadInputException if the question, the method or {@link Options#withAll} does not apply
   * @throws NoAnswerException if time or memory runs out before any answer
   * @throws RejectedException if the checker rejects the search's certificate, which is a bug
   */
  public static Result compute(Question question, Problem problem, Options options) {
    Statement statement =
        question.needsPoint() ? problem.statement() : NormalForm.withoutPoint(problem.statement());
    Goal goal = goal(question, statement, options);
    Deadline cancelled = Deadline.never().orWhen(options.cancellation());
    Deadline deadline = options.timeLimit().map(cancelled::orAfter).orElse(cancelled);
    Request request = options.request(goal, deadline);
    Function<Progress, Findings> search =
        options.method() == Method.BLOWUP
            ? progress ->
                Prover.assume(
                    statement,
                    request,
                    deadline,
                    Method.BLOWUP.label(),
                    ideal -> Blowup.csm(ideal, deadline),
                    ideal -> Blowup.segre(ideal, deadline))
            : progress -> Prover.search(statement, request, deadline, progress);
    Consumer<Conclusion> preview =
        options
            .preview()
            .<Consumer<Conclusion>>map(p -> early -> p.accept(new Result(early)))
            .orElse(null);
    Computation computation = new Computation(statement, deadline, options.listener()::report);
    try {
      return translated(() -> computation.run(search, preview)).heldTo(options);
    } catch (Deadline.Expired e) {
      throw new NoAnswerException(
          (options.cancellation().getAsBoolean() ? "interrupted" : "the time limit came")
              + " before there was an answer");
    }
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
      case PROVED, PROBABLE, UNVERIFIED -> translated(() -> Conclusion.of(verdict, bytes));
    };
  }

  /** Checks a certificate, and also rejects it unless it is about this problem. */
  public static Result verify(byte[] certificate, Problem problem) {
    Result result = verify(certificate);
    Optional<String> difference =
        Conclusion.difference(result.statement(), result.keys(), problem.statement());
    if (difference.isPresent()) {
      throw new RejectedException(
          "the certificate is about another problem: " + difference.get(), certificate);
    }
    return result;
  }

  /** Returns what the search is to prove, or says why the question cannot be put in this way. */
  private static Goal goal(Question question, Statement statement, Options options) {
    boolean ofSet = question == Question.CSM || question == Question.CHI;
    boolean all = ofSet && options.all();
    boolean plain = options.method() == Method.AUTO && options.oracle().isEmpty();
    String method =
        "the method " + options.oracle().map(DegreeOracle::name).orElse(options.method().label());
    if (all || question == Question.SEGRE) {
      requireClosed(statement);
    }
    refuseIf(
        question.needsPoint() && statement.point().isEmpty(),
        question.label() + " needs a point: give --point, or a line such as 'point: 0, 0, 1'");
    refuseIf(
        !ofSet && options.method().isRoute() && options.method() != Method.AUTO,
        method
            + " is a route to c_SM; it does not apply to "
            + (question == Question.SEGRE ? "a Segre class" : question.label()));
    if (!options.method().isRoute() || options.oracle().isPresent()) {
      refuseIf(
          !ofSet && question != Question.SEGRE, method + " does not apply to " + question.label());
      refuseIf(statement.grading().isPresent(), method + " does not apply in a toric space");
      refuseIf(!statement.general().isEmpty(), method + " does not apply to general forms");
      refuseIf((all || !ofSet) && !statement.in().isEmpty(), method + " does not apply to s(X, Y)");
    }
    // Every other method finds the Euler characteristic from the class.
    return all ? Goal.ALL : ofSet && !plain ? Goal.CSM : Goal.valueOf(question.name());
  }

  private static void requireClosed(Statement statement) {
    String need = "a Segre class needs a closed subscheme of projective space, but this set ";
    refuseIf(statement.space() == Statement.Space.AFFINE, need + "is affine");
    refuseIf(statement.space() == Statement.Space.TORUS, need + "lies in a torus");
    refuseIf(!statement.minus().isEmpty(), need + "has a part removed");
  }

  private static void refuseIf(boolean condition, String message) {
    if (condition) {
      throw new BadInputException(message);
    }
  }

  /** Turns what the inner packages return and throw into the promised types. */
  private static Result translated(Supplier<Conclusion> work) {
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
}
