package org.certichern.prove;

import static org.certichern.algebra.Polynomials.integers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.certichern.Certichern;
import org.certichern.Problem;
import org.certichern.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Toric varieties with deep singularities, whose conormal varieties have only high relations.
 * Expected values are the lattice volumes of Matsui and Takeuchi's formula.
 */
class ToricPolarDegreesTest {
  private record Point(long x, long y) {}

  private static List<Point> points(String text) {
    return Arrays.stream(text.split(" "))
        .map(pair -> pair.split(","))
        .map(pair -> new Point(Long.parseLong(pair[0]), Long.parseLong(pair[1])))
        .toList();
  }

  private static long cross(Point o, Point a, Point b) {
    return (a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x);
  }

  /** Returns the vertices, anticlockwise. */
  private static List<Point> hull(List<Point> points) {
    Comparator<Point> order = Comparator.comparingLong(Point::x).thenComparingLong(Point::y);
    List<Point> hull = new ArrayList<>();
    for (Comparator<Point> way : List.of(order, order.reversed())) {
      List<Point> chain = new ArrayList<>();
      for (Point p : points.stream().sorted(way).toList()) {
        while (chain.size() > 1
            && cross(chain.get(chain.size() - 2), chain.get(chain.size() - 1), p) <= 0) {
          chain.remove(chain.size() - 1);
        }
        chain.add(p);
      }
      hull.addAll(chain.subList(1, chain.size()));
    }
    return hull;
  }

  private static long volume(List<Point> points) {
    List<Point> hull = hull(points);
    long sum = 0;
    for (int k = 2; k < hull.size(); k++) {
      sum += cross(hull.get(0), hull.get(k - 1), hull.get(k));
    }
    return sum;
  }

  private static long length(Point a, Point b) {
    return BigInteger.valueOf(a.x - b.x).gcd(BigInteger.valueOf(a.y - b.y)).longValue();
  }

  /** Takes points that generate the lattice. */
  private static List<BigInteger> polarDegrees(List<Point> points) {
    List<Point> hull = hull(points);
    long volume = volume(points);
    // The sums over the faces of their volumes, each times its Euler obstruction.
    long edges = 0;
    long vertices = 0;
    for (int k = 0; k < hull.size(); k++) {
      Point a = hull.get(k);
      Point b = hull.get((k + 1) % hull.size());
      long area =
          points.stream().mapToLong(p -> cross(a, b, p)).filter(c -> c > 0).min().orElseThrow();
      edges += area;
      // Each end of an edge gains its distance from the other points, times its first step.
      for (Point end : List.of(a, b)) {
        long step =
            points.stream()
                .filter(p -> !p.equals(end) && cross(a, b, p) == 0)
                .mapToLong(p -> length(end, p))
                .min()
                .orElseThrow();
        vertices += step * area / length(a, b);
      }
      vertices -= volume - volume(points.stream().filter(p -> !p.equals(a)).toList());
    }
    return integers(volume, 3 * volume - edges, 3 * volume - 2 * edges + vertices);
  }

  /** The values are printed in the manual of Macaulay2's ToricInvariants. */
  @Test
  void theFormulaGivesAPrintedValue() {
    assertEquals(integers(35, 85, 53), polarDegrees(points("0,7 0,0 0,1 1,3 1,0 5,-2")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,5 0,0 0,1 1,2 4,-1 | projective | x2*x3^4-x0^2*x1^2*x4, x0*x1^4-x2^5, x1^2*x3^4-x0*x2^4*x4, x3^8-x0^3*x2^3*x4^2
          0,0 1,0 0,1 3,2 1,4 | torus | x2 - x0^3*x1^2, x3 - x0*x1^4
          """)
  void aSurfaceIsProvedOverItsNashBlowUp(String points, String space, String ideal) {
    String variables = space.equals("torus") ? "x0, x1, x2, x3" : "x0, x1, x2, x3, x4";
    Problem problem =
        Problem.parse("space: %s\nvariables: %s\n%s".formatted(space, variables, ideal));
    assertEquals(polarDegrees(points(points)), overNash(problem));
  }

  /** By Riemann and Hurwitz, the class is 2d less the multiplicities at the ends, 7 and 13. */
  @Test
  void aMonomialCurveIsProvedOverItsNashBlowUp() {
    Problem curve =
        Problem.parse("variables: a, b, c, d\nc^3 - a*b*d, b^8 - a^5*c*d^2, b^7*c^2 - a^6*d^3");
    assertEquals(integers(23, 2 * 23 - 7 - 13), overNash(curve));
  }

  /** Only the graph over the Nash blow-up has an ideal after the conormal map. */
  private static List<BigInteger> overNash(Problem problem) {
    Result result = Runs.requireProof(Runs.run(Certichern::mather, problem, Runs.OPTIONS));
    String text = new String(result.certificate(), StandardCharsets.UTF_8).replaceAll("\\s", "");
    assertTrue(text.contains("{\"tangent\":\"conormal\"},{\"ideal\""));
    return result.polar();
  }
}
