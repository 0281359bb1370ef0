package org.certichern.check.degrees;

import static org.certichern.check.format.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;
import org.certichern.check.modular.Components;
import org.certichern.check.modular.Derivation;

/**
 * Each ample form lowers the dimension of a set by at most 1. See
 * docs/proofs/degrees.md#codimension.
 */
public final class CodimensionRule {
  private CodimensionRule() {}

  public static void check(Step step) {
    step.fields("ideal", "forms", "derivation", "value");
    Ideal ideal = step.properIdeal();
    List<Polynomial> forms = new ArrayList<>();
    for (Json text : step.get("forms").list()) {
      Polynomial form = ideal.ring.form(text);
      text.require(!ideal.space.isProjective() || form.totalDegree == 1, "the form is not linear");
      text.require(ideal.space.isAmple(form.degree()), "the form is not ample");
      forms.add(form);
    }
    int most = ideal.n() + 1 - forms.size();
    require(most >= 0, "there are more than n + 1 forms");
    int codimension = step.has("value") ? step.since(2).get("value").between(1, most) : most;
    if (codimension == most) {
      Derivation.requireEmptiness(step, ideal.ring, ideal.and(forms));
    } else {
      List<int[]> leading = Derivation.replay(step, ideal.ring, ideal.and(forms)).leading();
      require(
          Components.of(ideal.ring, leading, codimension + forms.size() - 1).isEmpty(),
          "a component has too few variables");
    }
    step.derive(new Fact.Codimension(ideal, codimension));
  }
}
