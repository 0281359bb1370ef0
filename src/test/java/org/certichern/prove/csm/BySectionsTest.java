package org.certichern.prove.csm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.certichern.Certichern;
import org.certichern.Method;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.RandomIdeals;
import org.certichern.algebra.Statement;
import org.certichern.algebra.Workers;
import org.certichern.certificate.pieces.Piece;
import org.certichern.prove.Context;
import org.certichern.prove.Findings;
import org.certichern.prove.Progress;
import org.certichern.prove.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BySectionsTest {
  /** Takes the route whatever the planner would choose, and returns what the checker proves. */
  private static List<BigInteger> csm(Problem problem) {
    Request request =
        new Request(
            Request.Goal.CSM, Request.Route.AUTO, 1, 1, false, Request.Sampling.DEFAULT, null);
    Context context = new Context(request, Workers.serial(Deadline.never()), Progress.SILENT);
    Statement statement = problem.statement();
    Findings findings =
        BySections.byStrata(statement, Piece.strata(statement, Deadline.never()), context)
            .orElseThrow();
    Result result = Certichern.verify(findings.certificate(), problem);
    assertEquals(Status.PROVED, result.status());
    return result.csm();
  }

  private static Problem problem(String space, String variables, String ideal, String minus) {
    return Problem.parse(
        "space: %s\nvariables: %s\nideal: %s\n%s"
            .formatted(space, variables, ideal, minus == null ? "" : "minus: " + minus));
  }

  /** The first is from Macaulay2's CSM. Arrangements follow from the characteristic polynomial. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          projective | a,b,c,d,e | 2*a^2-b*c+d*e, b*c+c*e+e^2, a*b^2-c^2*e | | [0, 0, 0, 11, 2]
          projective | x,y,z,w | x^2*w - y^2*z | | [0, 3, 4, 4]
          projective | x,y,z | x^2, y^3 | | [0, 0, 1]
          projective | x,y | x, y | | [0, 0]
          projective | x,y,z | 0 | x*y*z*(x-y)*(x-z)*(y-z) | [1, -3, 2]
          projective | x,y,z | 0 | x, y | [1, 3, 2]
          affine | x,y | x*y - 1 | | [0, 2, 0]
          torus | x,y | x + y - 1 | | [0, 1, -1]
          """)
  void findsKnownClasses(String space, String variables, String ideal, String minus, String csm) {
    assertEquals(csm, csm(problem(space, variables, ideal, minus)).toString());
  }

  /** The cyclic 5-roots are 70 points (Björck), and their homogenised equations hold lines. */
  @Test
  void dropsWhatLiesAtInfinity() {
    String ideal =
        "a+b+c+d+e, a*b+b*c+c*d+d*e+e*a, a*b*c+b*c*d+c*d*e+d*e*a+e*a*b,"
            + " a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c, a*b*c*d*e-1";
    assertEquals(
        "[0, 0, 0, 0, 0, 70]", csm(problem("affine", "a,b,c,d,e", ideal, null)).toString());
  }

  @Test
  void agreesWithFloorsAndCeilings() {
    Options other = Options.DEFAULT.withSeed(1).withThreads(1).withMethod(Method.HYBRID);
    Random random = new Random(1);
    for (int round = 0; round < 24; round++) {
      Ideal ideal = RandomIdeals.draw(2 + round % 2, 4, random);
      List<String> names = Polynomial.names("x", ideal.variables());
      String generators =
          ideal.generators().stream().map(Polynomial::toString).collect(Collectors.joining(", "));
      Problem problem =
          problem(
              round % 6 == 0 ? "affine" : "projective",
              String.join(",", names),
              generators,
              round % 4 == 0 ? "x0 - x1" : null);
      assertEquals(Certichern.csm(problem, other).csm(), csm(problem), problem::toString);
    }
  }
}
