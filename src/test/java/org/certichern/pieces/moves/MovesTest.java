package org.certichern.pieces.moves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.certichern.Certichern;
import org.certichern.Problem;
import org.certichern.Status;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Workers;
import org.certichern.certificate.pieces.Piece;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.pieces.Search;
import org.certichern.pieces.arithmetic.Arithmetic;
import org.certichern.pieces.arithmetic.Factoring;
import org.certichern.pieces.arithmetic.Meter;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Citation;
import org.certichern.prove.Context;
import org.certichern.prove.Findings;
import org.certichern.prove.Progress;
import org.certichern.prove.Request;
import org.certichern.prove.segre.Evidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forces each move on a set, whether or not the search would choose it. */
class MovesTest {
  private static final Workers WORKERS = Workers.serial(Deadline.never());

  private static Problem problem(String variables, String ideal, String minus) {
    return Problem.parse(
        "space: affine\nvariables: %s\nideal: %s\n%s"
            .formatted(variables, ideal, minus == null ? "" : "minus: " + minus));
  }

  private static Piece piece(Problem problem) {
    return Piece.strata(problem.statement(), Deadline.never()).get(0);
  }

  private static Simplifier simplifier() {
    Arithmetic arithmetic = new Arithmetic(new Meter(WORKERS, 100_000_000_000L));
    return new Simplifier(arithmetic, new Factoring(arithmetic, new HashMap<>()));
  }

  /** Lets the search finish an argument for the whole set, and returns what the checker proves. */
  private static int proved(Problem problem, Citation citation) {
    Search search = new Search(WORKERS, piece -> List.of(), (done, open) -> {});
    Argument argument = Objects.requireNonNull(citation.target());
    assertTrue(search.settle(List.of(argument)));
    BigInteger euler = search.settled().value(citation);
    Request request =
        new Request(
            Request.Goal.CHI, Request.Route.AUTO, 1, 1, false, Request.Sampling.DEFAULT, null);
    Findings findings =
        new Findings(
            problem.statement(),
            new Context(request, WORKERS, Progress.SILENT),
            List.of(
                new PieceStep.Charts(List.of(List.of()), List.of(search.settled().link(citation)))),
            values -> Map.of("euler", euler));
    assertEquals(Status.PROVED, Certichern.verify(findings.certificate(), problem).status());
    return euler.intValue();
  }

  private static Optional<Argument> finite(Problem problem) {
    return new FiniteSets(simplifier().arithmetic(), Evidence::derivation).argue(piece(problem));
  }

  /**
   * The cyclic 5-roots (Björck); Caprasse's system, of length 56 (Singular); a fat point that is
   * not curvilinear; a grid of 2 by 3 points, doubled, and then without a row; and no point.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,c,d,e | a+b+c+d+e, a*b+b*c+c*d+d*e+e*a, a*b*c+b*c*d+c*d*e+d*e*a+e*a*b, a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c, a*b*c*d*e-32 | | 70
          x,y,z,t | y^2*z+2*x*y*t-2*x-z, -x^3*z+4*x*y^2*z+4*x^2*y*t+2*y^3*t+4*x^2-10*y^2+4*x*z-10*y*t+2, 2*y*z*t+x*t^2-x-2*z, -x*z^3+4*y*z^2*t+4*x*z*t^2+2*y*t^3+4*x*z+4*z^2-10*y*t-10*t^2+2 | | 32
          x,y,z | (x-y)^5, (y+z-1)^4, (3*z-2)^3 | | 1
          x,y | ((x+y)^2-2)^2, ((x-y)^3-(x-y))^3 | | 6
          x,y | ((x+y)^2-2)^2, ((x-y)^3-(x-y))^3 | (x-y-1)*(x+7) | 4
          x,y | x*y-1, x*y^2-y+1 | | 0
          """)
  void countsFiniteSets(String variables, String ideal, String minus, int points) {
    Problem problem = problem(variables, ideal, minus);
    assertEquals(points, proved(problem, Citation.to(finite(problem).orElseThrow())));
  }

  @Test
  void aCurveIsNotCounted() {
    assertTrue(finite(problem("x,y", "x*(x+y-1), y*(x+y-1)", null)).isEmpty());
  }

  /**
   * In other coordinates: a cone over a cubic curve, moved off the origin; the cylinder over an
   * elliptic curve; and {@code u v = w^3 - w}, whose fixed points are three.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (x-1)^3 + (y+2)^3 + (z-3)^3 + (x-1)*(y+2)*(z-3) | 1
          (x+2*y-z)^2 - (x-y+3*z)^3 - 1 | -1
          (x+y+2*z-1)*(x-y+z) - (x+3*y-z)^3 + (x+3*y-z) | 3
          """)
  void findsSymmetriesAfterAnAffineChange(String equation, int chi) {
    Problem problem = problem("x,y,z", equation, null);
    Argument argument =
        HiddenSymmetries.move(piece(problem)).make().apply(simplifier()).orElseThrow();
    assertTrue(argument.open().stream().allMatch(piece -> piece.variables() < 3));
    assertEquals(chi, proved(problem, Citation.to(argument)));
  }

  @Test
  void aFermatSurfaceHasNone() {
    Piece piece = piece(problem("x,y,z", "x^3 + y^3 + z^3 - 1", null));
    assertTrue(HiddenSymmetries.move(piece).make().apply(simplifier()).isEmpty());
  }

  /** The pieces are cut by every coordinate in turn, and all must give the same number. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2*y^2 + x^2*z + y*z^2 - x*y*z + 1 | x*y - 2
          x^2 + y^2 + z^2 - 1, x^2 - x + y^2 | z
          x^4 + y^2*z - z^2 - 1, x^2*z - y^2 + z^3 |
          y*x^3 - z*x + 1, z*x^2 + y^2*x - z^2 | y
          """)
  void everyMoveGivesTheSameValue(String ideal, String minus) {
    Problem problem = problem("x,y,z", ideal, minus);
    Piece piece = piece(problem);
    Function<Argument, Integer> value = argument -> proved(problem, Citation.to(argument));
    List<Integer> values =
        Moves.of(piece, simplifier()).stream()
            .flatMap(move -> move.make().apply(simplifier()).stream())
            .map(value)
            .toList();
    assertTrue(values.size() >= 3);
    assertEquals(1, values.stream().distinct().count(), values::toString);
  }

  @Test
  void aRenamedPieceIsKnownAgain() {
    String ideal = "a^2*b + b^2*c + 2*c^2*d + d^2*a + 1, a^2 + b^2 + c^2 + d^2 + a*b - 3";
    List<List<Piece>> open =
        List.of("a,b,c,d", "c,a,d,b", "d,c,b,a").stream()
            .map(order -> simplifier().link(piece(problem(order, ideal, "a*c"))).target().open())
            .toList();
    assertEquals(1, open.get(0).size());
    assertEquals(1, open.stream().distinct().count());
  }
}
