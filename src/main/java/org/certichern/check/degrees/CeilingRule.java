package org.certichern.check.degrees;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Bounds;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;
import org.certichern.check.modular.Components;
import org.certichern.check.modular.Derivation;

/**
 * Some equations of the blow-up bound the degrees from above. See docs/proofs/degrees.md#ceiling.
 */
public final class CeilingRule {
  private CeilingRule() {}

  public static void check(Step step) {
    step.fields("relations", "level", "cuts", "derivation");
    Fact.Relations relations = step.cite("relations", Fact.Relations.class);
    Ideal ideal = relations.ideal();
    int level = ideal.level(step.get("level"));
    Ring bundle = ideal.blowUpBundle();
    List<Polynomial> cuts = new ArrayList<>();
    int a = 0;
    for (Json text : step.get("cuts").list()) {
      Polynomial cut = bundle.form(text);
      boolean hyperplane = cut.degree().is(1, 0);
      text.require(hyperplane || cut.degree().is(level, 1), "the degree is not (1, 0) or (d, 1)");
      a += hyperplane ? 1 : 0;
      cuts.add(cut);
    }
    int b = cuts.size() - a;
    require(a + b <= ideal.n(), "there are more than n cuts");
    Derivation derivation =
        Derivation.replay(step, bundle, Ideal.join(relations.polynomials(), cuts));
    Map<BitSet, BigInteger> components =
        Components.of(bundle, derivation.leading(), ideal.size() - 1 + a + b);

    Chow sum = Chow.zero(ideal.n());
    for (Map.Entry<BitSet, BigInteger> component : components.entrySet()) {
      sum = sum.plus(series(ideal, level, component.getKey(), component.getValue()));
    }
    Bounds bounds = Bounds.trivial(ideal, level);
    for (int i = b; i <= ideal.n() - a; i++) {
      bounds = bounds.withUpper(i, sum.get(i + a));
    }
    step.note("components", components.size());
    step.derive(bounds);
  }

  /** Returns the multiplicity times the sum of h_k h^(k + the number of x in the component). */
  private static Chow series(Ideal ideal, int level, BitSet component, BigInteger multiplicity) {
    int xs = ideal.ring.xs;
    ideal.ring.budget.spend((long) xs * ideal.size());
    Chow series = Chow.zero(ideal.n()).plusTerm(multiplicity, component.get(0, xs).cardinality());
    for (int j = 0; j < ideal.size(); j++) {
      if (!component.get(xs + j)) {
        // The h_k are the coefficients of the product of 1 / (1 - (d - d_j) h).
        series = series.over(ideal.degrees[j] - level);
      }
    }
    return series;
  }
}
