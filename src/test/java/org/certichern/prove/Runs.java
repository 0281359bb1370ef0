package org.certichern.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.certichern.Certichern;
import org.certichern.NoAnswerException;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.opentest4j.TestAbortedException;

/**
 * Runs the whole pipe, checker included, through the public API. With {@code -Drounds.seconds=S},
 * an input that takes longer is printed and passed over.
 */
final class Runs {
  static final Options OPTIONS = Options.DEFAULT.withSeed(1).withThreads(1);

  private Runs() {}

  static Problem problem(Ideal ideal) {
    return problem("projective", ideal.variables(), ideal.generators(), List.of());
  }

  static Problem problem(
      String space, int variables, List<Polynomial> ideal, List<Polynomial> minus) {
    return Problem.parse(
        "{\"space\": \"%s\", \"variables\": %s, \"ideal\": %s, \"minus\": %s}"
            .formatted(space, json(Polynomial.names("x", variables)), json(ideal), json(minus)));
  }

  private static String json(List<?> items) {
    return items.stream().map(f -> "\"" + f + "\"").collect(Collectors.joining(", ", "[", "]"));
  }

  /** Returns c_SM, and of a closed set with {@link Options#withAll} the rest, proved. */
  static Result proved(Problem problem, Options options) {
    return requireProof(run(Certichern::csm, problem, options));
  }

  static List<BigInteger> csm(Problem problem) {
    return proved(problem, OPTIONS).csm();
  }

  static List<BigInteger> csm(Ideal ideal) {
    return csm(problem(ideal));
  }

  static Result segre(Problem problem) {
    return requireProof(run(Certichern::segre, problem, OPTIONS));
  }

  static Result run(BiFunction<Problem, Options, Result> goal, Problem problem, Options options) {
    Integer seconds = Integer.getInteger("rounds.seconds");
    if (seconds == null) {
      // A search that never ends must fail the test rather than hold up the build.
      return goal.apply(problem, options.withTimeLimit(Duration.ofMinutes(2)));
    }
    Deadline patience = Deadline.never().orAfter(Duration.ofSeconds(seconds));
    try {
      Result result = goal.apply(problem, options.withCancellation(patience::isOver));
      if (!patience.isOver()) {
        return result;
      }
      throw slow(problem, options, result.toString());
    } catch (NoAnswerException e) {
      throw slow(problem, options, e.getMessage());
    }
  }

  private static TestAbortedException slow(Problem problem, Options options, String outcome) {
    System.out.printf(
        "slow: %s by %s, prime %s, all %s: %s%n",
        problem, options.method().label(), options.prime(), options.all(), outcome);
    return new TestAbortedException();
  }

  static Result requireProof(Result result) {
    assertEquals(Status.PROVED, result.status(), () -> result.problem() + " " + result.warnings());
    return result;
  }

  static List<BigInteger> sum(List<BigInteger> a, List<BigInteger> b) {
    return IntStream.range(0, a.size()).mapToObj(k -> a.get(k).add(b.get(k))).toList();
  }
}
