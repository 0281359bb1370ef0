package org.certichern.degrees.graphs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.degrees.Graph;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.identities.RelationSource;
import org.certichern.groebner.linear.Field;
import org.jspecify.annotations.Nullable;

/**
 * The relations of the blow-up of some monomials, over a toric variety that meets the torus. A
 * search by degrees gives the low ones. The rest come at once from saturations over Q, which see
 * only binomials, and soon reach degrees in which that search would meet millions of monomials.
 */
final class MonomialBlowUp implements RelationSource {
  /** The saturations get this much less, as their many pairs cost more than they count. */
  private static final int SHARE = 4;

  private final Graph graph;
  private final Ring ring;
  private final RelationSource low;
  private final long prime;
  private final Workers workers;

  /** The variables still to saturate by: those of one monomial, where the blow-up is a graph. */
  private final Deque<Integer> variables = new ArrayDeque<>();

  private @Nullable F4 saturation;
  private long earlierWork;
  private @Nullable List<Polynomial> all;

  /** Takes the search by degrees, and a word-size prime. */
  MonomialBlowUp(Graph graph, RelationSource low, long prime, Workers workers) {
    this.graph = graph;
    this.ring = graph.ring();
    this.low = low;
    this.prime = prime;
    this.workers = workers;
    Ring.range(0, ring.xs()).stream().filter(graph.values().get(0)::uses).forEach(variables::add);
  }

  @Override
  public List<Polynomial> found() {
    return all != null ? all : low.found();
  }

  @Override
  public boolean findMore(long budget) {
    return all == null && (low.findMore(budget) || saturate(budget / SHARE));
  }

  /** Tells whether the last saturation has ended within a total budget, with new relations. */
  private boolean saturate(long budget) {
    if (saturation == null) {
      saturation =
          byNextVariable(Stream.concat(known().stream(), overFirstMonomial().stream()).toList());
    }
    while (saturation.run(budget - earlierWork)) {
      List<Polynomial> basis = saturation.basis(Integer.MAX_VALUE);
      if (variables.isEmpty()) {
        all = Stream.concat(low.found().stream(), notKnown(basis).stream()).toList();
        return all.size() > low.found().size();
      }
      earlierWork += saturation.work();
      saturation = byNextVariable(basis);
    }
    return false;
  }

  private F4 byNextVariable(List<Polynomial> equations) {
    Ring order = ring.moved(variables.remove(), ring.variables() - 1);
    return new F4(order, Field.of(0), workers).saturating().add(equations);
  }

  private List<Polynomial> known() {
    return Stream.concat(graph.generators().stream(), low.found().stream()).toList();
  }

  /** Returns the binomials that give each y in terms of the first. */
  private List<Polynomial> overFirstMonomial() {
    List<Polynomial> monomials = graph.values();
    List<Polynomial> binomials = new ArrayList<>();
    for (int j = 1; j < monomials.size(); j++) {
      Polynomial f = ring.timesY(monomials.get(0), j).minus(ring.timesY(monomials.get(j), 0));
      binomials.add(f.times(Monomial.one(ring.variables()).over(f.monomialContent())));
    }
    return binomials;
  }

  /** Returns as few of some relations as generate them all, along with the known ones. */
  private List<Polynomial> notKnown(List<Polynomial> basis) {
    List<Polynomial> known = known();
    List<Polynomial> relations = basis.stream().filter(f -> ring.fibreDegree(f) > 0).toList();
    F4 f4 = new F4(ring, Field.of(prime), workers).add(known).add(relations);
    f4.run(Long.MAX_VALUE);
    return f4.derivation().usedStarts().stream()
        .filter(s -> s >= known.size())
        .map(s -> relations.get(s - known.size()).primitive())
        .toList();
  }
}
