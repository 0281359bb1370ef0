package org.certichern.check.csm;

import static org.certichern.check.format.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Sum;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.modular.Derivation;

/** The differentials are independent on V. See docs/proofs/csm.md#smooth-complete-intersection. */
public final class SmoothCompleteIntersectionRule {
  private SmoothCompleteIntersectionRule() {}

  public static void check(Step step) {
    step.fields("ideal", "rank", "derivation");
    Ideal ideal = step.properIdeal();
    require(
        step.has("rank") != step.has("derivation"), "it needs exactly one of rank and derivation");
    if (step.has("rank")) {
      Fact.Rank rank = step.cite("rank", Fact.Rank.class, ideal);
      require(rank.ofJacobian(), "the rank is not that of the Jacobian");
      require(rank.size() == ideal.size(), "the rank is not the number of generators");
    } else {
      requireNoDependence(step, ideal);
    }
    Chow segre = Chow.completeIntersection(ideal.space, ideal.classes);
    step.derive(new Fact.Smooth(ideal));
    step.derive(new Fact.Segre(ideal, segre));
    step.derive(new Fact.Csm(ideal, segre.timesTangent()));
  }

  private static void requireNoDependence(Step step, Ideal ideal) {
    List<Degree> weights = new ArrayList<>();
    for (Degree degree : ideal.classes) {
      weights.add(degree.times(-1));
    }
    Ring bundle = ideal.ring.bundle(weights);
    List<Polynomial> starting = new ArrayList<>();
    Sum pairing = new Sum(bundle);
    for (int j = 0; j < ideal.size(); j++) {
      starting.add(ideal.generators.get(j).in(bundle));
      pairing.addProduct(bundle.variable(bundle.xs + j), starting.get(j));
    }
    starting.addAll(pairing.total().gradient().subList(0, bundle.xs));
    Derivation.requireEmptiness(step, bundle, starting);
  }
}
