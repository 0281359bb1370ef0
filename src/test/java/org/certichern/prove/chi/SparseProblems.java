package org.certichern.prove.chi;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.certichern.Certichern;
import org.certichern.Method;
import org.certichern.NoAnswerException;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;

/**
 * Random sparse problems: 2 to 5 generators of degree 2 or 3 with 2 to 4 terms, in 4 to 6
 * variables, in a projective space, an affine space or a torus.
 *
 * <p>As a program, {@code SparseProblems COMMAND FROM TO SECONDS [MILLIS]} runs {@code chi} or
 * {@code euler} on the problems with these numbers, prints those that are not proved and checked in
 * time, and fails if they are more than 1%. With MILLIS it gives floors and ceilings that long for
 * each, and fails if they prove another number.
 */
final class SparseProblems {
  private static final List<String> SPACES = List.of("projective", "affine", "torus");

  private SparseProblems() {}

  static Problem problem(int number) {
    Random random = new Random(new SplittableRandom(number).nextLong());
    return draw(SPACES.get(number % 3), random.nextInt(4, 7), random.nextInt(2, 6), random);
  }

  static Problem draw(String space, int variables, int generators, Random random) {
    List<Polynomial> ideal = new ArrayList<>();
    while (ideal.size() < generators) {
      ideal.add(polynomial(variables, space.equals("projective"), random));
    }
    return of(space, variables, ideal, List.of());
  }

  static Problem of(String space, int variables, List<?> ideal, List<?> minus) {
    return Problem.parse(
        "{\"space\": \"%s\", \"variables\": %s, \"ideal\": %s, \"minus\": %s}"
            .formatted(space, json(Polynomial.names("x", variables)), json(ideal), json(minus)));
  }

  private static String json(List<?> items) {
    return items.stream().map(f -> "\"" + f + "\"").collect(Collectors.joining(", ", "[", "]"));
  }

  static Polynomial polynomial(int variables, boolean homogeneous, Random random) {
    int degree = random.nextInt(2, 4);
    Set<Monomial> monomials = new TreeSet<>();
    for (int terms = random.nextInt(2, 5); monomials.size() < terms; ) {
      int own = homogeneous || monomials.isEmpty() ? degree : random.nextInt(degree + 1);
      List<Monomial> all = Monomial.ofDegree(variables, own);
      monomials.add(all.get(random.nextInt(all.size())));
    }
    Polynomial.Builder f = new Polynomial.Builder(variables);
    for (Monomial monomial : monomials) {
      f.add(monomial, BigInteger.valueOf(random.nextLong(1, 4) * (random.nextBoolean() ? 1 : -1)));
    }
    return f.build();
  }

  private static Optional<BigInteger> proved(
      BiFunction<Problem, Options, Result> command, Problem problem, Options options, long millis) {
    long start = System.nanoTime();
    try {
      Result result = command.apply(problem, options.withTimeLimit(Duration.ofMillis(millis)));
      return result.status() == Status.PROVED && System.nanoTime() - start <= millis * 1_000_000
          ? Optional.of(result.euler())
          : Optional.empty();
    } catch (NoAnswerException e) {
      return Optional.empty();
    }
  }

  public static void main(String[] args) {
    BiFunction<Problem, Options, Result> command =
        args[0].equals("chi") ? Certichern::chi : Certichern::csm;
    int from = Integer.parseInt(args[1]);
    int to = Integer.parseInt(args[2]);
    Options options = Options.DEFAULT.withSeed(1);
    int missed = 0;
    int compared = 0;
    int wrong = 0;
    for (int number = from; number < to; number++) {
      Problem problem = problem(number);
      Optional<BigInteger> euler =
          proved(command, problem, options, 1000 * Long.parseLong(args[3]));
      Optional<BigInteger> other =
          args.length > 4 && euler.isPresent()
              ? proved(
                  Certichern::csm,
                  problem,
                  options.withMethod(Method.HYBRID),
                  Long.parseLong(args[4]))
              : Optional.empty();
      boolean differs = other.isPresent() && !other.equals(euler);
      if (euler.isEmpty() || differs) {
        System.out.printf(
            "%d %s: %s%n", number, differs ? "differs" : "not proved", problem.toJson());
      }
      missed += euler.isEmpty() ? 1 : 0;
      compared += other.isPresent() ? 1 : 0;
      wrong += differs ? 1 : 0;
    }
    System.out.printf(
        "%d of %d proved; %d of %d compared agree%n",
        to - from - missed, to - from, compared - wrong, compared);
    System.exit(wrong > 0 || 100L * missed > to - from ? 1 : 0);
  }
}
