package org.certichern.prove.critical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.Certichern;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Polynomials;
import org.certichern.algebra.Rounds;
import org.certichern.algebra.Statement;
import org.certichern.algebra.Workers;
import org.certichern.check.Checker;
import org.certichern.check.Limits;
import org.certichern.check.Verdict;
import org.certichern.degrees.Draw;
import org.certichern.input.Input;
import org.certichern.input.ReadOptions;
import org.certichern.prove.Context;
import org.certichern.prove.Progress;
import org.certichern.prove.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@AddLifecycleHook(Rounds.class)
class CriticalPointsTest {
  private static final Workers WORKERS = Workers.serial(Deadline.never());

  private static String problem(String space, String variables, String ideal, String minus) {
    return "{\"space\": \"%s\", \"variables\": %s, \"ideal\": %s, \"minus\": %s}"
        .formatted(space, json(variables), json(ideal), json(minus));
  }

  private static String json(String items) {
    return items.isEmpty() ? "[]" : "[\"" + items.replace(";", "\", \"") + "\"]";
  }

  /** Returns the value that the checker accepts, with a bound that reaches the default error. */
  private static BigInteger counted(String problem) {
    Statement statement = Input.read(problem, "test", ReadOptions.DEFAULT).statement();
    Request request =
        new Request(
            Request.Goal.CHI, Request.Route.AUTO, 1, 1, true, Request.Sampling.DEFAULT, null);
    byte[] certificate =
        CriticalPoints.run(
                statement, new Context(request, WORKERS, Progress.SILENT), request.proving())
            .orElseThrow()
            .certificate();
    Verdict verdict =
        Checker.check(new ByteArrayInputStream(certificate), Limits.DEFAULT, () -> false);
    assertEquals(Verdict.Status.PROBABLE, verdict.status(), verdict::message);
    String[] bound = verdict.sharpBound().orElseThrow().split("/", 2);
    BigFraction sharp = new BigFraction(new BigInteger(bound[0]), new BigInteger(bound[1]));
    assertTrue(sharp.compareTo(Request.Sampling.DEFAULT.error()) <= 0);
    return verdict.claim().get("euler").get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "torus, x;y, '', '', 0",
    "affine, x;y, '', '', 1",
    "projective, x;y;z, '', '', 3",
    "affine, x;y, '', 0, 0",
    "affine, x;y, 0, 5, 1",
    "torus, x, '', (x-1)^2*(x-2)*(x^-1-1), -2",
    // M_0,6 has (-1)^3 3!, a nodal cubic 1, and an affine hyperbola 0.
    "torus, x;y;z, '', (x-1)*(y-1)*(z-1)*(x-y)*(x-z)*(y-z), -6",
    "projective, x;y;z, y^2*z-x^3-x^2*z, '', 1",
    "affine, x;y, x*y-1, '', 0",
    "affine, x;y, x^2+y^2-1;x^2-y^2, x-y, 2",
    "projective, x;y;z;w, '', x*w-y*z, 0"
  })
  void knownValues(String space, String variables, String ideal, String minus, long euler) {
    assertEquals(BigInteger.valueOf(euler), counted(problem(space, variables, ideal, minus)));
  }

  @Property(tries = 25)
  void theCountIsTheProvedEulerCharacteristic(@ForAll Random random) {
    String space = List.of("torus", "affine", "projective").get(random.nextInt(3));
    int variables = space.equals("projective") ? 3 : 2;
    String[] f = new String[3];
    for (int k = 0; k < f.length; k++) {
      int degree = random.nextInt(1, 4);
      f[k] =
          (variables == 3
                  ? Polynomials.form(3, degree, 3, random)
                  : Polynomials.polynomial(2, degree, 3, random))
              .toString();
    }
    String names = Polynomial.names("x", variables).stream().collect(Collectors.joining(";"));
    String problem =
        problem(space, names, random.nextBoolean() ? f[0] : "", "(" + f[1] + ")*(" + f[2] + ")");
    assertEquals(
        Certichern.csm(Problem.parse(problem), Options.DEFAULT.withSeed(1)).euler(),
        counted(problem),
        problem);
  }

  /** With the axes and the line at infinity these are five general lines, which leave chi = 3. */
  @Test
  void moduloASmallPrimeNoCountIsTooLargeAndMissesKeepTheBound() {
    List<Polynomial> lines = Polynomials.parse(2, "x0 + x1 - 1, x0 + 2*x1 - 5");
    Complement complement = Complement.of(2, lines, 2);
    SplittableRandom random = new SplittableRandom(1);
    int trials = 2000;
    int misses = 0;
    for (int k = 0; k < trials; k++) {
      long count =
          complement
              .count(Draw.modulo(BigInteger.valueOf(101), random), random, WORKERS)
              .orElse(-1);
      assertTrue(count <= 3, "too many points");
      misses += count == 3 ? 0 : 1;
    }
    assertTrue(
        misses > 0 && misses * 101L <= complement.numerator().longValue() * trials,
        "missed " + misses);
  }
}
