package org.certichern.check.ideals;

import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/** Equations of the blow-up. See docs/proofs/ideals.md#relations. */
public final class RelationsRule {
  private RelationsRule() {}

  public static void check(Step step) {
    step.fields("ideal", "relations");
    Ideal ideal = step.properIdeal();
    Ring bundle = ideal.blowUpBundle();
    List<Polynomial> relations = new ArrayList<>();
    for (Json text : step.get("relations").list()) {
      Polynomial relation = bundle.form(text);
      text.require(ideal.evaluate(relation).isZero(), "the relation does not vanish");
      relations.add(relation);
    }
    step.derive(new Fact.Relations(ideal, relations));
  }
}
