package org.certichern.degrees.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Minors;
import org.certichern.algebra.Points;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.degrees.Chart;
import org.certichern.degrees.Graph;
import org.certichern.degrees.Subvariety;
import org.certichern.groebner.Ring;
import org.certichern.groebner.identities.RelationSource;
import org.certichern.groebner.identities.Relations;
import org.certichern.space.Space;

/** The searches for the relations of a graph over a reduced subvariety. */
public final class GraphRelations {
  /** The minors that put a covector in the span of the differentials are of use up to this many. */
  private static final int MOST_MINORS = 200;

  private final Witnesses witnesses;
  private final SplittableRandom random;
  private final Workers workers;

  public GraphRelations(Witnesses witnesses, SplittableRandom random, Workers workers) {
    this.witnesses = witnesses;
    this.random = random;
    this.workers = workers;
  }

  /** Returns the search by degrees, which reaches every relation in the end. */
  public Relations of(Graph graph) {
    return of(graph, Integer.MAX_VALUE);
  }

  private Relations of(Graph graph, int largestFibre) {
    Ring ring = graph.ring();
    List<Relations.Koszul> free = new ArrayList<>();
    for (int k = 0; k < graph.maps().size(); k++) {
      free.add(
          graph.maps().get(k) instanceof Graph.ByIdeal by
              ? Relations.Koszul.of(
                  by.ideal(), ring, ring.space().fibres().get(k).get(0) - ring.xs())
              : Relations.Koszul.of(minors(graph, k), ring));
    }
    SplittableRandom own = random.split();
    return new Relations(
        ring,
        graph.over().ideal().generators(),
        new GraphLocus(graph, witnesses, own, workers),
        free,
        largestFibre,
        Primes.word(own),
        workers);
  }

  /**
   * Lets the relations of a conormal variety lead to the Nash blow-up.
   *
   * @param floors the points at which its map must be defined
   */
  public ConormalRelations withNash(Graph conormal, RelationSource own, List<Points> floors) {
    List<Points> points = new ArrayList<>(floors);
    points.add(witnesses.get(0, 0));
    return new ConormalRelations(
        own, found -> NashGraph.of(conormal, found, points, this, random, workers));
  }

  /** Returns the quickest search for the relations of one ideal's blow-up. */
  RelationSource ofBlowUp(Graph graph) {
    Points points = witnesses.get(0, 0);
    boolean toric =
        graph.values().stream().allMatch(f -> f.size() == 1 && f.degree() > 0)
            && graph.generators().stream().allMatch(f -> f.size() <= 2)
            && points.coordinates().stream().allMatch(points::isUnit);
    return toric ? new MonomialBlowUp(graph, of(graph), Primes.word(random), workers) : of(graph);
  }

  /** For a smooth complete intersection these are all the relations of the conormal variety. */
  private List<Polynomial> minors(Graph graph, int map) {
    Ring ring = graph.ring();
    int xs = ring.xs();
    int c = graph.parameters();
    if (graph.over().ideal().size() > c
        || CombinatoricsUtils.binomialCoefficientDouble(xs, c + 1) > MOST_MINORS) {
      return List.of();
    }
    List<Integer> fibre = ring.space().fibres().get(map);
    int[] inRing = IntStream.range(0, xs + c).map(v -> v < xs ? v : -1).toArray();
    List<List<Polynomial>> matrix = new ArrayList<>();
    matrix.add(fibre.stream().map(y -> Polynomial.variable(ring.variables(), y)).toList());
    for (int z : Ring.range(xs, xs + c)) {
      matrix.add(
          fibre.stream()
              .map(y -> graph.values().get(y - xs).derivative(z).rename(ring.variables(), inRing))
              .toList());
    }
    return new Minors(matrix, ring.variables(), workers)
        .maximal().stream().filter(minor -> !minor.isZero()).map(Polynomial::primitive).toList();
  }

  /**
   * Returns an ideal with further generators, the lowest forms that vanish on the components and
   * are not in it. There must be some.
   */
  public Ideal enlarged(Ideal ideal) {
    Space space = ideal.space();
    Subvariety unit = new Subvariety(ideal, 0, List.of(), Chart.random(space));
    // A relation of the map (1) is such a form, times its one y.
    Graph graph =
        new Graph(
            unit,
            List.of(
                new Graph.ByIdeal(Ideal.of(space, List.of(Polynomial.one(space.variables()))))));
    Relations search = of(graph, 1);
    search.findMore(Long.MAX_VALUE);
    return ideal.plus(search.found().stream().map(r -> graph.ring().coefficientOfY(r, 0)).toList());
  }
}
