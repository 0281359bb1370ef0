package org.certichern.degrees.graphs;

import static org.certichern.algebra.Polynomials.ideal;
import static org.certichern.algebra.Polynomials.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.certichern.algebra.Ideal;
import org.certichern.degrees.Chart;
import org.certichern.degrees.Graph;
import org.certichern.degrees.Subvariety;
import org.certichern.space.Divisor;
import org.certichern.space.Space;
import org.junit.jupiter.api.Test;

/** The values are those of the formulas in docs/proofs/unproved.md#trials-on-a-graph. */
class GraphBoundTest {
  private static final Ideal CUBIC = ideal(3, "x1^2 - x0*x2, x1*x2 - x0*x3, x2^2 - x1*x3");

  /** The variables x4 to x6 stand for the generators. */
  private static Graph conormal(String equations) {
    return new Graph(
        new Subvariety(CUBIC, 1, parse(7, equations), Chart.random(CUBIC.space())),
        List.of(Graph.Tangent.CONORMAL));
  }

  /** K = 2, k = 1, c = 2 and s = 1, so G = 3 * 2 d^3, and omega = d ((mu+1) C(2+mu, 2) + 3) + 5. */
  @Test
  void theConormalVarietyOfTheTwistedCubic() {
    Graph graph = conormal("x4, x6");
    assertEquals(
        BigInteger.valueOf(3 * (23 + 2) * 48),
        GraphBound.of(graph, List.of(), List.of(), 1).numerator());
    assertEquals(BigInteger.valueOf(3 * (134 + 2) * 162), new GraphBound(graph, 3, 3).numerator());
  }

  /** K = k = 2, c = 0, s = 1, d = 2 and theta^2 = 2, so G = 3 * 4 * 2 and omega = 2 (2 + 1) + 5. */
  @Test
  void aBlowUpOfAQuadric() {
    Graph graph = Graph.of(Ideal.of(Space.product(List.of(1, 1)), parse(4, "x0^2, x2")));
    assertEquals(
        BigInteger.valueOf(3 * (11 + 2) * 24),
        GraphBound.of(graph, List.of(), List.of(), 1).numerator());
  }

  @Test
  void theDegreeBoundsEquationsCutsAndFurtherClasses() {
    Graph graph = conormal("x4, x6");
    assertEquals(3, GraphBound.of(conormal("x0*x4, x6"), List.of(), List.of(), 1).degree());
    assertEquals(
        4, GraphBound.of(graph, List.of(List.of(Divisor.of(4, 0))), List.of(), 1).degree());
    assertEquals(5, GraphBound.of(graph, List.of(), List.of(Divisor.of(5)), 1).degree());
  }
}
