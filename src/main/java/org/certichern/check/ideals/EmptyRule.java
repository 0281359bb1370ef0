package org.certichern.check.ideals;

import org.certichern.check.arithmetic.Chow;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.modular.Derivation;

/** A scheme that is empty modulo p is empty. See docs/proofs/ideals.md#empty. */
public final class EmptyRule {
  private EmptyRule() {}

  public static void check(Step step) {
    step.fields("ideal", "derivation");
    Ideal ideal = step.ideal();
    Derivation.requireEmptiness(step, ideal.ring, ideal.generators);
    step.derive(new Fact.Segre(ideal, Chow.zero(ideal.space)));
    step.derive(new Fact.Csm(ideal, Chow.zero(ideal.space)));
  }
}
