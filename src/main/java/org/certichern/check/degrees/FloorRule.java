package org.certichern.check.degrees;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Bound;
import org.certichern.check.core.Bounds;
import org.certichern.check.core.Graph;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;
import org.certichern.check.modular.Field;
import org.certichern.check.modular.Point;
import org.certichern.check.modular.Residues;

/**
 * Simple solutions of some cuts bound a number of a graph from below. See
 * docs/proofs/degrees.md#floor.
 */
public final class FloorRule {
  private FloorRule() {}

  public static void check(Step step) {
    if (step.has("graph")) {
      onGraph(step.since(2));
    } else {
      onSlice(step);
    }
  }

  /** The conditions of every floor, given the values of its polynomials at the points. */
  private static BigInteger count(
      Residues residues, List<long[]> equations, long[][][] derivatives, List<List<long[]>> maps) {
    require(residues.isSquarefree(), "the modulus is not squarefree");
    for (long[] equation : equations) {
      require(Residues.isZero(equation), "a point does not solve the equations");
    }
    require(residues.hasFullColumnRank(derivatives), "a point is not a simple solution");
    for (List<long[]> map : maps) {
      require(residues.haveNoCommonRoot(map), "a point lies on the zero scheme");
    }
    return BigInteger.valueOf(residues.degree);
  }

  private static void onGraph(Step step) {
    step.fields("graph", "cuts", "prime", "modulus", "coordinates", "numerator", "denominator");
    Graph graph = step.cite("graph", Graph.class);
    Ideal ideal = graph.y.ideal();
    Ring source = graph.source();
    List<Polynomial> cuts = graph.cuts(step.get("cuts").list(graph.dimension));
    Field field = new Field(step.get("prime"), step.budget);
    Residues residues = Residues.read(step.get("modulus"), field);
    List<long[]> coordinates = new ArrayList<>();
    for (Json coordinate : step.get("coordinates").list(source.size())) {
      coordinates.add(field.vector(coordinate, residues.degree));
    }
    Point point = new Point(residues, coordinates);

    Polynomial numerator = ideal.ring.form(step.get("numerator"));
    Polynomial denominator = ideal.ring.form(step.get("denominator"));
    require(numerator.degree().equals(denominator.degree()), "the ratio has two classes");
    require(ideal.space.isAmple(denominator.degree()), "the class of the ratio is not ample");
    List<long[]> ratio = point.values(in(source, List.of(numerator, denominator)));
    require(residues.haveNoCommonRoot(ratio.subList(1, 2)), "the denominator is zero at a point");
    require(
        Arrays.equals(ratio.get(0), residues.dot(List.of(residues.t()), ratio.subList(1, 2))),
        "the ratio is not t");

    List<Polynomial> equations = new ArrayList<>();
    for (Polynomial q : graph.y.equations()) {
      equations.add(ideal.evaluate(q).in(source));
    }
    for (Polynomial cut : cuts) {
      equations.add(graph.evaluate(cut));
    }
    long[][][] derivatives = new long[source.size()][][];
    for (int k = 0; k < derivatives.length; k++) {
      List<Polynomial> row = new ArrayList<>();
      for (Polynomial equation : equations) {
        row.add(equation.derivative(k));
      }
      derivatives[k] = point.values(row).toArray(new long[0][]);
    }
    List<List<long[]>> maps = new ArrayList<>();
    for (int t = 0; t < graph.maps.size(); t++) {
      maps.add(point.values(graph.map(t)));
    }
    BigInteger count = count(residues, point.values(equations), derivatives, maps);

    for (int k : graph.y.units().stream().toArray()) {
      require(
          residues.haveNoCommonRoot(coordinates.subList(k, k + 1)), "a unit is zero at a point");
    }
    long[][][] matrix = new long[graph.y.matrix().size()][][];
    for (int r = 0; r < matrix.length; r++) {
      matrix[r] = point.values(in(source, graph.y.matrix().get(r))).toArray(new long[0][]);
    }
    require(
        matrix.length == 0 ? ideal.size() == 0 : residues.hasFullColumnRank(matrix),
        "a point is not shown to lie on the subvariety");
    step.derive(new Bound.Floor(graph, Bound.number(cuts), count));
  }

  private static List<Polynomial> in(Ring ring, List<Polynomial> polynomials) {
    return polynomials.stream().map(f -> f.in(ring)).toList();
  }

  /** The case of one ideal over P^n, with the linear cuts solved. */
  private static void onSlice(Step step) {
    step.fields(
        "ideal", "level", "dimension", "prime", "slice", "multipliers", "modulus", "coordinates");
    Ideal ideal = step.properIdeal();
    int level = ideal.level(step.get("level"));
    int i = step.get("dimension").between(1, ideal.n());
    Field field = new Field(step.get("prime"), step.budget);
    Residues residues = Residues.read(step.get("modulus"), field);
    List<long[]> u = new ArrayList<>(List.of(residues.t()));
    for (Json coordinate : step.get("coordinates").list(i - 1)) {
      u.add(field.vector(coordinate, residues.degree));
    }
    Slice slice = new Slice(step, ideal, level, i, field);

    require(slice.hasFullRank(), "the slice does not have rank i + 1");
    Slice.Values values = slice.at(residues, u);
    BigInteger count =
        count(residues, values.equations(), values.jacobian(), List.of(values.generators));

    step.derive(Bounds.trivial(ideal, level).withLower(i, count));
  }
}
