package org.certichern.check.ideals;

import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Sum;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Graph;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/** Equations of a blow-up, or of any graph. See docs/proofs/ideals.md#relations. */
public final class RelationsRule {
  private RelationsRule() {}

  public static void check(Step step) {
    if (step.has("graph")) {
      step.since(2).fields("graph", "relations", "identities");
      Graph graph = step.cite("graph", Graph.class);
      step.derive(new Graph.Relations(graph, relations(step, graph)));
    } else {
      step.fields("ideal", "relations");
      Ideal ideal = step.properIdeal();
      step.derive(new Fact.Relations(ideal, relations(step, Graph.of(ideal))));
    }
  }

  private static List<Polynomial> relations(Step step, Graph graph) {
    List<Json> texts = step.get("relations").list();
    List<Json> identities =
        step.has("identities") ? step.get("identities").list(texts.size()) : List.of();
    List<Polynomial> relations = new ArrayList<>();
    for (Json text : texts) {
      long held = step.budget.held;
      Polynomial relation = graph.bundle.form(text);
      Json identity = identities.isEmpty() ? null : identities.get(relations.size());
      Polynomial zero =
          identity == null || identity.list().isEmpty()
              ? relation
              : difference(graph, relation, identity);
      text.require(graph.evaluate(zero).isZero(), "the relation does not vanish");
      relations.add(relation);
      step.budget.held = held;
    }
    return relations;
  }

  /** Returns u R - sum b_j g_j. */
  private static Polynomial difference(Graph graph, Polynomial relation, Json identity) {
    Ring ring = graph.all();
    List<Polynomial> generators = graph.y.ideal().generators;
    List<Json> texts = identity.list(1 + generators.size());
    Polynomial u = ring.polynomial(texts.get(0));
    texts.get(0).require(u.terms.size() == 1, "not one term");
    for (int k = 0; k < ring.size(); k++) {
      texts
          .get(0)
          .require(graph.y.units().get(k) || u.derivative(k).isZero(), "a variable is not a unit");
    }
    Sum sum = new Sum(ring).addProduct(u.negate(), relation.in(ring));
    for (int j = 0; j < generators.size(); j++) {
      sum.addProduct(ring.polynomial(texts.get(j + 1)), generators.get(j).in(ring));
    }
    return sum.total();
  }
}
