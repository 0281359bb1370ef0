package org.certichern.check.degrees;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Space;
import org.certichern.check.core.Bound;
import org.certichern.check.core.Bounds;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Graph;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;
import org.certichern.check.modular.Components;
import org.certichern.check.modular.Derivation;

/** Some equations of a graph bound its numbers from above. See docs/proofs/degrees.md#ceiling. */
public final class CeilingRule {
  private CeilingRule() {}

  public static void check(Step step) {
    if (step.derives(step.get("relations"), Graph.Relations.class)) {
      step.fields("relations", "cuts", "derivation");
      Graph.Relations relations = step.cite("relations", Graph.Relations.class);
      Graph graph = relations.graph();
      step.derive(
          ceiling(step, graph, relations.polynomials(), graph.cuts(step.get("cuts").list())));
    } else {
      projectiveDegrees(step);
    }
  }

  private static Bound.Ceiling ceiling(
      Step step, Graph graph, List<Polynomial> relations, List<Polynomial> cuts) {
    require(cuts.size() <= graph.dimension, "there are more cuts than dimensions");
    Ring bundle = graph.bundle;
    List<Polynomial> starting = new ArrayList<>();
    for (Polynomial g : graph.y.ideal().generators) {
      starting.add(g.in(bundle));
    }
    starting.addAll(Ideal.join(relations, cuts));
    List<int[]> leading = Derivation.replay(step, bundle, starting).leading();
    Map<BitSet, BigInteger> components =
        Components.of(bundle, leading, bundle.space.n - graph.dimension + cuts.size());
    step.note("components", new Components.Found(bundle, leading, components));
    step.budget.keep((4L * leading.size() + components.size()) * (bundle.size() + 64));
    return new Bound.Ceiling(graph, Bound.number(cuts), cycle(bundle.space, components));
  }

  /** Returns the sum of the classes [C] with their multiplicities, each distinct product once. */
  private static Chow cycle(Space space, Map<BitSet, BigInteger> components) {
    Map<Degree, Integer> kinds = new TreeMap<>();
    int[] kind = new int[space.degrees.size()];
    for (int k = 0; k < kind.length; k++) {
      kind[k] = kinds.computeIfAbsent(space.degrees.get(k), unused -> kinds.size());
    }
    Map<Degree, BigInteger> totals = new TreeMap<>();
    for (Map.Entry<BitSet, BigInteger> component : components.entrySet()) {
      space.budget.spend(64L + kind.length);
      long[] counts = new long[kinds.size()];
      BitSet set = component.getKey();
      for (int k = set.nextSetBit(0); k != -1; k = set.nextSetBit(k + 1)) {
        counts[kind[k]]++;
      }
      totals.merge(new Degree(counts), component.getValue(), BigInteger::add);
    }
    Chow cycle = Chow.zero(space);
    for (Map.Entry<Degree, BigInteger> total : totals.entrySet()) {
      Chow product = Chow.one(space);
      for (Map.Entry<Degree, Integer> entry : kinds.entrySet()) {
        product =
            product.times(
                Collections.nCopies((int) total.getKey().get(entry.getValue()), entry.getKey()));
      }
      cycle = cycle.plus(total.getValue(), product);
    }
    return cycle;
  }

  /** The case of one ideal over P^n, with the cuts H and D, and the numbers g_i = H^(n-i) D^i. */
  private static void projectiveDegrees(Step step) {
    step.fields("relations", "level", "cuts", "derivation");
    Fact.Relations relations = step.cite("relations", Fact.Relations.class);
    Ideal ideal = relations.ideal();
    int level = ideal.level(step.get("level"));
    Graph graph = Graph.of(ideal);
    Degree d = new Degree(level, 1);
    List<Polynomial> cuts = new ArrayList<>();
    int b = 0;
    for (Json text : step.get("cuts").list()) {
      Polynomial cut = graph.bundle.form(text);
      text.require(
          cut.degree().equals(d) || cut.degree().equals(new Degree(1, 0)),
          "the degree is not (1, 0) or (d, 1)");
      b += cut.degree().equals(d) ? 1 : 0;
      cuts.add(cut);
    }
    Chow cycle = ceiling(step, graph, relations.polynomials(), cuts).cycle();
    Bounds bounds = Bounds.trivial(ideal, level);
    int last = ideal.n() - (cuts.size() - b);
    for (int i = b; i <= last; i++, cycle = cycle.times(d)) {
      Chow hyperplanes = Chow.term(cycle.space, new int[] {last - i, 0}, BigInteger.ONE);
      bounds = bounds.withUpper(i, cycle.times(hyperplanes).top());
    }
    step.derive(bounds);
  }
}
