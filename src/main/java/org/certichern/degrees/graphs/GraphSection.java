package org.certichern.degrees.graphs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Points;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Univariate;
import org.certichern.algebra.Workers;
import org.certichern.degrees.Chart;
import org.certichern.degrees.Draw;
import org.certichern.degrees.Graph;
import org.certichern.degrees.Section;
import org.certichern.groebner.F4;
import org.certichern.groebner.Quotient;
import org.certichern.groebner.Ring;
import org.certichern.groebner.Staircase;
import org.certichern.groebner.linear.Field;
import org.certichern.space.Divisor;

/**
 * Random cuts of a graph, as an affine system in a chart. A random combination of each map's values
 * is set to 1, which leaves out the points where the map is not defined.
 *
 * <p>The unknowns, greatest first, are a separating function t, a scale for each ideal, the z, in
 * the lifted form the y, and the x. A lifted likelihood graph has the y of the conormal one, whose
 * relations are far lower, and multiplies them by the x.
 */
public final class GraphSection implements Section<GraphFloor> {
  private final Graph graph;
  private final Draw draw;
  private final Workers workers;
  private final SplittableRandom random;
  private final Chart chart;
  private final Chart.Drawn drawn;
  private final List<Polynomial> cuts = new ArrayList<>();
  private final List<Polynomial> normalisers = new ArrayList<>();
  private final int xs;
  private final int scales;

  /** Takes the classes of the cuts, and an index that tells the sections of one draw apart. */
  public GraphSection(Graph graph, List<Divisor> classes, int index, Draw draw, Workers workers) {
    this.graph = graph;
    this.draw = draw;
    this.workers = workers;
    Ring ring = graph.ring();
    random = draw.source(index);
    chart = graph.over().chart();
    drawn = chart.draw(draw, random);
    xs = ring.xs();
    scales = (int) graph.maps().stream().filter(Graph.ByIdeal.class::isInstance).count();
    for (Divisor a : classes) {
      workers.check();
      cuts.add(draw.cut(ring, Ring.range(0, xs), a, random));
    }
    for (List<Integer> fibre : ring.space().fibres()) {
      normalisers.add(draw.form(ring.variables(), fibre, 1, random));
    }
  }

  /** Returns the graph whose relations the lifted form takes. */
  public static Graph lift(Graph graph) {
    return isLikelihood(graph) ? new Graph(graph.over(), List.of(Graph.Tangent.CONORMAL)) : graph;
  }

  private static boolean isLikelihood(Graph graph) {
    return graph.maps().equals(List.of(Graph.Tangent.LIKELIHOOD));
  }

  @Override
  public Equations direct(Workers solvers) {
    int count = 1 + scales + graph.parameters() + xs;
    List<Polynomial> values = values(graph, count);
    return new Equations(count, equations(values, scaled(values), count), List.of(), solvers);
  }

  @Override
  public Equations lifted(List<Polynomial> relations) {
    int ys = graph.values().size();
    int count = 1 + scales + graph.parameters() + ys + xs;
    int[] targets =
        IntStream.range(0, xs + ys).map(v -> v < xs ? count - xs + v : count - 1 - v).toArray();
    List<Polynomial> values = new ArrayList<>();
    List<Polynomial> definitions = scaled(values(lift(graph), count));
    for (int j = 0; j < ys; j++) {
      Polynomial y = Polynomial.variable(count, targets[xs + j]);
      values.add(isLikelihood(graph) ? y.times(embed(Polynomial.variable(xs, j), count)) : y);
      definitions.set(j, definitions.get(j).minus(y));
    }
    List<Polynomial> equations = equations(values, values, count);
    relations.forEach(relation -> equations.add(chart.restrict(relation, count, targets)));
    return new Equations(count, equations, definitions, workers);
  }

  /** Moves a polynomial in the x, and perhaps the z, among the unknowns. */
  private Polynomial embed(Polynomial f, int count) {
    return chart.restrict(
        f,
        count,
        IntStream.range(0, f.variables())
            .map(v -> v < xs ? count - xs + v : 1 + scales + v - xs)
            .toArray());
  }

  private List<Polynomial> values(Graph of, int count) {
    return of.values().stream().map(f -> embed(f, count)).toList();
  }

  /**
   * Multiplies the values of each ideal by its scale. Those of a tangent map have the z for one.
   */
  private List<Polynomial> scaled(List<Polynomial> values) {
    List<Polynomial> scaled = new ArrayList<>(values);
    int scale = 1;
    for (int k = 0; k < graph.maps().size(); k++) {
      if (graph.maps().get(k) instanceof Graph.ByIdeal) {
        Monomial factor = Monomial.variable(values.get(0).variables(), scale++);
        graph
            .ring()
            .space()
            .fibres()
            .get(k)
            .forEach(y -> scaled.set(y - xs, values.get(y - xs).times(factor)));
      }
    }
    return scaled;
  }

  private List<Polynomial> equations(List<Polynomial> values, List<Polynomial> scaled, int count) {
    Polynomial one = Polynomial.one(count);
    List<Polynomial> equations = new ArrayList<>();
    equations.add(Polynomial.variable(count, 0).minus(embed(drawn.numerator(), count)));
    drawn.ones().forEach(form -> equations.add(form.embed(count, count - xs).minus(one)));
    graph.over().ideal().generators().forEach(f -> equations.add(embed(f, count)));
    cuts.forEach(cut -> equations.add(substitute(cut, values, count)));
    normalisers.forEach(form -> equations.add(substitute(form, scaled, count).minus(one)));
    return equations;
  }

  /** Puts values for the y into a form that is at most linear in them. */
  private Polynomial substitute(Polynomial form, List<Polynomial> values, int count) {
    Ring ring = graph.ring();
    if (form.isZero() || ring.fibreDegree(form) == 0) {
      return embed(
          form.rename(xs, IntStream.range(0, ring.variables()).map(v -> v < xs ? v : -1).toArray()),
          count);
    }
    Polynomial.Builder sum = new Polynomial.Builder(count);
    for (int j = 0; j < values.size(); j++) {
      workers.check();
      sum.addProduct(embed(ring.coefficientOfY(form, j), count), values.get(j));
    }
    return sum.build();
  }

  /** Equations that are being solved. Those that define the y wait until the end. */
  public final class Equations implements Solver<GraphFloor> {
    private final int count;
    private final F4 f4;
    private List<Polynomial> later;

    private Equations(
        int count, List<Polynomial> equations, List<Polynomial> later, Workers solvers) {
      this.count = count;
      this.later = later;
      this.f4 =
          new F4(Ring.standard(count), Field.of(draw.prime()), solvers)
              .untraced(new SplittableRandom(~draw.seed()))
              .addExact(equations);
    }

    @Override
    public boolean solve(long budget) {
      if (f4.run(budget)) {
        f4.addExact(later);
        later = List.of();
      }
      return f4.run(budget);
    }

    @Override
    public F4 f4() {
      return f4;
    }

    @Override
    public OptionalLong count() {
      return Staircase.count(f4.leadingMonomials(), count);
    }

    /** Makes finitely many solutions simple, by Seidenberg's lemma. Needs a word-size prime. */
    void reduce() {
      Quotient quotient = f4.quotient(Ring.range(0, count));
      Univariate line = new Univariate(draw.prime().longValue());
      List<Polynomial> squarefree = new ArrayList<>();
      for (int v = 0; v < count; v++) {
        long[] f = quotient.minimalPolynomial(v, random);
        long[] part = line.quotient(f, line.gcd(f, line.derivative(f)));
        Polynomial.Builder equation = new Polynomial.Builder(count);
        for (int k = 0; k < part.length; k++) {
          equation.add(Monomial.one(count).with(v, k), BigInteger.valueOf(part[k]));
        }
        squarefree.add(equation.build());
      }
      f4.addExact(squarefree).run(Long.MAX_VALUE);
    }

    @Override
    public Optional<GraphFloor> floor() {
      if (count().orElse(0) == 0) {
        return Optional.empty();
      }
      Quotient quotient = f4.quotient(Ring.range(0, count));
      // The least unknown has by far the cheapest matrix, and nearly always tells the points apart.
      int last = xs - 1;
      while (last > 0 && chart.vertex().contains(last)) {
        last--;
      }
      Optional<GraphFloor> cheap =
          chart.vertex().isEmpty()
              ? Optional.empty()
              : floor(
                  quotient,
                  count - xs + last,
                  Polynomial.term(chart.coordinate(last), BigInteger.ONE));
      return cheap.or(() -> floor(quotient, 0, drawn.numerator()));
    }

    private Optional<GraphFloor> floor(Quotient quotient, int separator, Polynomial numerator) {
      List<Integer> wanted = new ArrayList<>(List.of(separator));
      wanted.addAll(Ring.range(count - xs, count));
      wanted.addAll(Ring.range(1 + scales, 1 + scales + graph.parameters()));
      return quotient
          .points(wanted, random)
          .map(
              found ->
                  new Points(
                      draw.prime().longValue(),
                      Univariate.of(found.modulus()),
                      found.coordinates().stream().map(Univariate::of).toList()))
          .map(points -> new GraphFloor(cuts, points, numerator, drawn.denominator()));
    }
  }
}
