package org.certichern.degrees.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.certichern.algebra.Grading;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Points;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.degrees.Graph;
import org.certichern.groebner.Ring;
import org.certichern.groebner.identities.Locus;

/** A graph over a subvariety, by its points over the witnesses of that. */
final class GraphLocus implements Locus {
  private final Graph graph;
  private final Witnesses witnesses;
  private final SplittableRandom random;
  private final Workers workers;
  private final Grading grading;

  /** For each y, a Laurent monomial in the x on which the subvariety's symmetries act as on it. */
  private final List<Monomial> characters = new ArrayList<>();

  private final Map<Integer, List<Points>> byPrime = new HashMap<>();
  private long work;

  GraphLocus(Graph graph, Witnesses witnesses, SplittableRandom random, Workers workers) {
    this.graph = graph;
    this.witnesses = witnesses;
    this.random = random;
    this.workers = workers;
    int xs = graph.ring().xs();
    List<Polynomial> homogeneous = new ArrayList<>(graph.over().ideal().generators());
    for (Graph.Mapping map : graph.maps()) {
      if (map instanceof Graph.ByIdeal by) {
        homogeneous.addAll(by.ideal().generators());
        by.ideal().generators().forEach(f -> characters.add(f.monomial(0)));
      } else {
        int exponent = map == Graph.Tangent.CONORMAL ? -1 : 0;
        Ring.range(0, xs).forEach(l -> characters.add(Monomial.one(xs).with(l, exponent)));
      }
    }
    grading = new Grading(xs, homogeneous);
  }

  @Override
  public List<Long> degree(Monomial monomial) {
    int xs = graph.ring().xs();
    int[] exponents = Arrays.copyOf(monomial.exponents(), xs);
    for (int j = 0; j < characters.size(); j++) {
      for (int v = 0; v < xs && monomial.exponent(xs + j) > 0; v++) {
        exponents[v] += monomial.exponent(xs + j) * characters.get(j).exponent(v);
      }
    }
    List<Long> degree = new ArrayList<>(grading.degree(Monomial.of(exponents)));
    graph.ring().space().degree(monomial.exponents()).entries().forEach(e -> degree.add((long) e));
    return degree;
  }

  @Override
  public long work() {
    return work;
  }

  /** Returns the points over one section, with the coordinates x and y. */
  private Points points(int prime, int section) {
    List<Points> known = byPrime.computeIfAbsent(prime, key -> new ArrayList<>());
    while (known.size() <= section) {
      long before = witnesses.work();
      Points base = witnesses.get(prime, known.size());
      List<long[]> source = new ArrayList<>(base.coordinates());
      Ring.range(0, graph.parameters()).forEach(j -> source.add(base.random(random)));
      List<long[]> image = new ArrayList<>(base.coordinates());
      image.addAll(base.with(source).values(graph.values()));
      known.add(base.with(image));
      work += witnesses.work() - before;
    }
    return known.get(section);
  }

  @Override
  public Sample sample(int attempt, int unknowns) {
    return new Sample() {
      @Override
      public long prime() {
        return points(attempt, 0).prime();
      }

      /** A residue is 0 exactly if its coefficients are, so these serve as the values. */
      @Override
      public List<long[]> values(List<Monomial> monomials, int from, int wanted) {
        int size = points(attempt, 0).size();
        int sections = (wanted + size - 1) / size;
        List<long[]> columns = monomials.stream().map(m -> new long[sections * size]).toList();
        for (int s = 0; s < sections; s++) {
          Points points = points(attempt, from / size + s);
          for (int k = 0; k < columns.size(); k++) {
            long[] value = points.value(monomials.get(k));
            System.arraycopy(value, 0, columns.get(k), s * size, Math.min(size, value.length));
          }
          long cost = columns.size() * (300 + 8L * size * size);
          work += cost;
          workers.spend(cost);
        }
        return columns;
      }

      @Override
      public boolean isZero(Polynomial f) {
        return points(attempt, 0).values(List.of(f)).get(0).length == 0;
      }
    };
  }
}
