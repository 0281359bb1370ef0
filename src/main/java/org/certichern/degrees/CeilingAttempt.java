package org.certichern.degrees;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.groebner.Components;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.linear.Field;
import org.certichern.space.Divisor;
import org.certichern.space.PushForward;

/** One derivation from some relations, which stops as soon as its bounds meet their targets. */
final class CeilingAttempt {
  private final Ring ring;
  private final int relations;
  private final List<Polynomial> cuts;
  private final int codimension;
  private final Map<Integer, Ceilings.Target> targets;
  private final Map<Integer, PushForward> numbers = new TreeMap<>();
  private final Workers workers;
  private final F4 f4;
  private Map<Integer, BigInteger> bounds = Map.of();
  private int largestFibre;
  private boolean met;
  private int leadsCounted = -1;
  private long countDue;

  private CeilingAttempt(
      Graph graph,
      List<Polynomial> relations,
      List<Polynomial> cuts,
      Map<Integer, Ceilings.Target> targets,
      long prime,
      Workers workers) {
    this.ring = cuts.isEmpty() ? graph.ring() : graph.ring().withFirstYLeast();
    this.relations = relations.size();
    this.cuts = cuts;
    this.codimension = ring.space().n() - graph.dimension() + cuts.size();
    this.targets = targets;
    this.workers = workers;
    targets.forEach(
        (i, target) ->
            numbers.put(
                i, new PushForward(ring.space(), cuts.isEmpty() ? target.classes() : List.of())));
    this.f4 =
        new F4(ring, Field.of(prime), workers).add(graph.generators()).add(relations).add(cuts);
    largestFibre = relations.stream().mapToInt(ring::fibreDegree).max().orElse(1);
    largestFibre = Math.max(largestFibre, graph.maps().size());
    if (!cuts.isEmpty()) {
      f4.limitFibre(largestFibre);
    }
  }

  /** Bounds all numbers at once. This keeps whatever sparsity the relations have. */
  static CeilingAttempt whole(
      Graph graph,
      List<Polynomial> relations,
      Map<Integer, Ceilings.Target> targets,
      long prime,
      Workers workers) {
    return new CeilingAttempt(graph, relations, List.of(), targets, prime, workers);
  }

  /** Bounds one number, on a random finite section of the graph. This has the fewest variables. */
  static CeilingAttempt sliced(
      Graph graph,
      List<Polynomial> relations,
      int i,
      Ceilings.Target target,
      Draw draw,
      Workers workers) {
    Ring ring = graph.ring();
    SplittableRandom random = draw.source(i);
    // In a product each linear cut is solved for a variable, which no other cut then needs.
    List<Integer> kept = Ring.range(0, ring.xs());
    List<Integer> solved = new ArrayList<>();
    List<Divisor> others = new ArrayList<>();
    for (Divisor a : target.classes()) {
      Optional<Integer> variable =
          kept.stream()
              .filter(v -> ring.space().base().isProduct() && ring.degree(v).equals(a))
              .findFirst();
      variable.ifPresentOrElse(solved::add, () -> others.add(a));
      kept.removeAll(solved);
    }
    List<Polynomial> cuts = new ArrayList<>();
    for (int v : solved) {
      cuts.add(
          Polynomial.variable(ring.variables(), v)
              .plus(draw.cut(ring, kept, ring.degree(v), random)));
    }
    while (cuts.size() < target.classes().size()) {
      Polynomial cut = draw.cut(ring, kept, others.get(cuts.size() - solved.size()), random);
      if (!cut.isZero()) {
        cuts.add(cut);
      }
    }
    return new CeilingAttempt(
        graph, relations, cuts, Map.of(i, target), draw.prime().longValue(), workers);
  }

  /** Works within a total budget, and returns the evidence once the targets are met. */
  Optional<Ceiling> run(long budget) {
    while (!met && f4.canStep(budget)) {
      f4.step();
      if (f4.work() >= countDue) {
        count();
      }
    }
    if (!met && f4.isComplete()) {
      count();
    }
    return met ? Optional.of(evidence()) : Optional.empty();
  }

  /** Returns the derivation so far. */
  Ceiling evidence() {
    count();
    return new Ceiling(relations, cuts, f4.derivation(), bounds);
  }

  /**
   * Lets a slice go one degree higher in the y. That of its relations nearly always suffices, as
   * the y are functions of the x at a solution.
   *
   * @return whether there is anything to do in that degree
   */
  boolean deepen() {
    if (!cuts.isEmpty()) {
      f4.limitFibre(++largestFibre);
    }
    return !f4.isComplete();
  }

  /** Tells whether the basis is complete, so far as it may go, and the targets are not met. */
  boolean hasFailed() {
    return !met && f4.isComplete();
  }

  private void count() {
    List<Monomial> leads = f4.leadingMonomials();
    if (leads.size() == leadsCounted) {
      return;
    }
    leadsCounted = leads.size();
    Components components = new Components(ring, codimension, workers);
    bounds =
        components
            .of(leads)
            .map(found -> Ceiling.bounds(found, leads, numbers, workers))
            .orElse(Map.of());
    met =
        targets.entrySet().stream()
            .allMatch(t -> t.getValue().value().equals(bounds.get(t.getKey())));
    // Counting must not take more time than deriving.
    countDue = f4.work() + 2 * components.work();
  }
}
