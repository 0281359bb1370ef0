package org.certichern.check.degrees;

import static org.certichern.check.format.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;
import org.certichern.check.modular.Derivation;

/**
 * A set that misses r hyperplanes has dimension below r. See docs/proofs/degrees.md#codimension.
 */
public final class CodimensionRule {
  private CodimensionRule() {}

  public static void check(Step step) {
    step.fields("ideal", "forms", "derivation");
    Ideal ideal = step.properIdeal();
    List<Polynomial> forms = new ArrayList<>();
    for (Json text : step.get("forms").list()) {
      Polynomial form = ideal.ring.form(text);
      text.require(form.totalDegree == 1, "the form is not linear");
      forms.add(form);
    }
    int codimension = ideal.n() + 1 - forms.size();
    require(codimension >= 0, "there are more than n + 1 forms");
    Derivation.requireEmptiness(step, ideal.ring, ideal.and(forms));
    step.derive(new Fact.Codimension(ideal, codimension));
  }
}
