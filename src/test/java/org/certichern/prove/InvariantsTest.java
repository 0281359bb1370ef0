package org.certichern.prove;

import static org.certichern.algebra.Polynomials.integers;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.certichern.BadInputException;
import org.certichern.Certichern;
import org.certichern.Invariant;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.algebra.Deadline;
import org.certichern.check.Verdict;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are classical, or follow from the geometry that each case names. */
class InvariantsTest {
  private static final String DOUBLE_CONIC = "variables: x, y, z; (x*y - z^2)^2; point: 1, 0, 0";

  private static Problem problem(String lines) {
    return Problem.parse(lines.replace("; ", "\n"));
  }

  private static Result proved(BiFunction<Problem, Options, Result> goal, String lines) {
    return Runs.requireProof(Runs.run(goal, problem(lines), Runs.OPTIONS));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a cusp | variables: x, y, z; y^2*z - x^3; point: 0, 0, 1 | [3, 3] | 2 | 2
          a pinch point | variables: x, y, z, w; x^2*w - y^2*z; point: 0, 0, 0, 1 | [3, 4, 3] | 2 | 1
          a cone over a cubic | variables: x, y, z, w; x^3 + y^3 + z^3; point: 0, 0, 0, 1 | [3, 6, 0] | 3 | -3
          lines in no one chart | variables: x, y, z; x*y*z; point: 0, 0, 1 | [3, 0] | 2 | 2
          planes with no common equations | variables: a, b, c, d, e; a*c, a*d, b*c, b*d; point: 0, 0, 0, 0, 1 | [2, 0, 0] | 2 | 2
          conjugate lines | variables: x, y, z; x^2 + y^2; point: 0, 0, 5 | [2, 0] | 2 | 2
          a line beside a quadric | variables: x, y, z, w; x*(x*y - z*w), y*(x*y - z*w); point: 0, 0, 1, 1 | [2, 2, 2] | 0 | 0
          an embedded point | variables: x, y, z; x*(x*y - z^2), z*(x*y - z^2); point: 0, 1, 0 | [2, 2] | 1 | 1
          a plane at infinity | space: affine; variables: x, y, z, w; y - x^2, z - x^3, w - x^4; point: 0, 0, 0, 0 | [4, 6] | 1 | 1
          an affine node | space: affine; variables: x, y; y^2 - (x - 1/2)^2*(x + 1); point: 1/2, 0 | [3, 4] | 2 | 2
          two conics in a torus | space: torus; variables: x, y, z; x*y - z, x*z - 2*y*z + x - 2*y; point: 2, 1, 2 | [4, 4] | 1 | 1
          three points | variables: x, y; x*y*(x - y); point: 1, 1 | [3] | 1 | 1
          a point off the curve | variables: x, y, z; x*y - z^2; point: 1, 2, 3 | [2, 2] | 0 | 0
          the whole plane | variables: x, y, z; 0; point: 1, 2, 3 | [1, 0, 0] | 1 | 1
          nothing | variables: x, y; x, y; point: 1, 2 | [] | 0 | 0
          """)
  void polarDegreesAndLocalInvariants(
      String name, String lines, String polar, int multiplicity, int obstruction) {
    assertEquals(polar, proved(Certichern::mather, lines).polar().toString());
    assertEquals(multiplicity, proved(Certichern::multiplicity, lines).multiplicity().intValue());
    assertEquals(obstruction, proved(Certichern::obstruction, lines).eulerObstruction().intValue());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Hardy and Weinberg | variables: a, b, c; b^2 - 4*a*c | 1
          the same, scaled | variables: a, b, c; b^2 - a*c | 2
          the whole simplex | variables: a, b, c; 0 | 1
          a node does not count | space: torus; variables: x, y; (y - 2)^2 - (x - 3)^2*(x - 2) | 4
          a line on the boundary | space: affine; variables: x, y, z; x - y, x*z - 2*y, x^2 - 3*y | 1
          only the boundary | space: affine; variables: x, y; x*y | 0
          a subtorus | space: torus; variables: x, y; x^2/y - 1 | 0
          the whole torus | space: torus; variables: x, y; 0 | 0
          3 by 3 of rank 2 | variables: a, b, c, d, e, f, g, h, i; a*e*i - a*f*h - b*d*i + b*f*g + c*d*h - c*e*g | 10
          """)
  void likelihoodDegrees(String name, String lines, int degree) {
    assertEquals(degree, proved(Certichern::mlDegree, lines).mlDegree().intValue());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a ruling of a cone | variables: x, y, z, w; x, z; in: x*y - z^2 | h^2
          a node in its curve | variables: x, y, z; x, y; in: y^2*z - x^3 - x^2*z | 2h^2
          a whole component | variables: x, y, z; x; in: x*y | h + h^2
          all of it | variables: x, y, z; 0; in: x*y | 2h
          none of it | variables: x, y, z; 1; in: x*y | 0
          a point of the diagonal | variables: (a, b), (c, d); a^3; in: a*d - b*c | 3h1*h2
          the exceptional curve, unsaturated | variables: x, y, z, e; grading: (1,0), (1,0), (0,1), (-1,1); ample: (1,1); e^2*x, e^2*y, e*z | -h1 + h2 + h1*h2
          the exceptional curve and a line | variables: x, y, z, e; grading: (1,0), (1,0), (0,1), (-1,1); ample: (1,1); x; in: e*z | 2h1*h2
          two lines of a hexagon | variables: a, b, c, d, e, f; grading: (1,0,-1,-1), (1,-1,0,-1), (1,-1,-1,0), (0,1,0,0), (0,0,1,0), (0,0,0,1); ample: (3,-1,-1,-1); a^2, e^2; in: a*d*e | 4h1^2
          a double point of P^1 x P^1 | variables: (a, b), (c, d); a^2, a*c, c^2 | 4h1*h2
          """)
  void segreClasses(String name, String lines, String segre) {
    assertEquals(segre, proved(Certichern::segre, lines).value(Invariant.SEGRE).toString());
    Result quick = Runs.run(Certichern::segre, problem(lines), Runs.OPTIONS.withQuick(true));
    assertEquals(segre, quick.value(Invariant.SEGRE).toString());
  }

  @Test
  void theDualOfATangentDevelopableIsATwistedCubic() {
    Result result =
        proved(
            Certichern::mather,
            "variables: a, b, c, d; a^2*d^2 - 6*a*b*c*d + 4*a*c^3 + 4*b^3*d - 3*b^2*c^2");
    assertEquals(
        List.of(1, 3, 7),
        List.of(
            result.dualDimension(), result.dualDegree().intValue(), result.edDegree().intValue()));
  }

  @Test
  void aDoubleConicHasValuesAndNoProof() {
    Result polar = Runs.run(Certichern::mather, problem(DOUBLE_CONIC), Runs.OPTIONS);
    assertEquals(Status.PROBABLE, polar.status());
    assertEquals(integers(2, 2), polar.polar());
    assertTrue(polar.warnings().toString().contains("not reduced"));
    Result multiplicity = Runs.run(Certichern::multiplicity, problem(DOUBLE_CONIC), Runs.OPTIONS);
    assertEquals(Status.PROBABLE, multiplicity.status());
    assertEquals(BigInteger.TWO, multiplicity.multiplicity());
  }

  @Test
  void trialsReachTheirFailureBound() {
    Result result =
        Runs.run(
            Certichern::mather,
            problem("variables: x, y, z; y^2*z - x^3"),
            Runs.OPTIONS.withQuick(true));
    assertEquals(Status.PROBABLE, result.status());
    assertTrue(result.failureBound().orElseThrow().sharp().compareTo(Options.DEFAULT.error()) <= 0);
  }

  @Test
  void trialsRunOverAnyField() {
    Problem cusp = problem("variables: x, y, z; y^2*z - x^3");
    Options quick = Runs.OPTIONS.withQuick(true);
    for (Options options :
        List.of(
            quick.withField(Options.Field.QQ),
            quick.withPrime(BigInteger.valueOf(101)).withTrials(9))) {
      assertEquals(integers(3, 3), Runs.run(Certichern::mather, cusp, options).polar());
    }
  }

  /** Once there are floors and no ceiling, the interval is open on the side of the ceiling. */
  @ParameterizedTest
  @CsvSource({
    "MATHER, ed_degree, 7,",
    "MATHER, mather[2], , 2",
    "MULTIPLICITY, multiplicity, , 2",
    "OBSTRUCTION, euler_obstruction, , 2",
    "ML_DEGREE, ml_degree, 4,"
  })
  void anEarlyAnswerHasItsProvedInterval(
      Request.Goal goal, String key, @Nullable BigInteger low, @Nullable BigInteger high) {
    List<Findings> offers = new ArrayList<>();
    Progress listener =
        new Progress() {
          @Override
          public void report(String phase, int done, int total) {}

          @Override
          public void found(Findings soFar) {
            offers.add(soFar);
          }
        };
    Problem node =
        problem("space: torus; variables: x, y; (y - 2)^2 - (x - 3)^2*(x - 2); point: 3, 2");
    Request request =
        new Request(goal, Request.Route.AUTO, 1, 1, false, Request.Sampling.DEFAULT, null);
    Prover.search(node.statement(), request, Deadline.never(), listener);
    Result early = Certichern.verify(offers.get(1).certificate());
    assertEquals(Status.PROBABLE, early.status());
    assertEquals(early.values(), Certichern.verify(offers.get(1).trialsOnly()).values());
    assertEquals(
        new Verdict.Interval(Optional.ofNullable(low), Optional.ofNullable(high)),
        early.bounds().get(key));
  }

  @Test
  void theThreadsDoNotChangeTheCertificate() {
    Problem cone =
        problem("variables: a, b, c, d, e; a*c - b^2, a*d - b*c, b*d - c^2; point: 0, 0, 0, 0, 1");
    assertArrayEquals(
        Runs.run(Certichern::obstruction, cone, Runs.OPTIONS).certificate(),
        Runs.run(Certichern::obstruction, cone, Runs.OPTIONS.withThreads(3)).certificate());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          variables: x, y, z; x*y | point
          variables: x, y, z; x*y; minus: z; point: 0, 0, 1 | minus
          variables: x, y, z; x*y; general: 2; point: 0, 0, 1 | general
          variables: (a, b), (c, d); a*c; point: 0, 1, 0, 1 | toric
          """)
  void aQuestionWithoutAnAnswerIsRefused(String lines, String cause) {
    String message =
        assertThrows(
                BadInputException.class,
                () -> Certichern.multiplicity(problem(lines), Runs.OPTIONS))
            .getMessage();
    assertTrue(String.valueOf(message).contains(cause), message);
  }
}
