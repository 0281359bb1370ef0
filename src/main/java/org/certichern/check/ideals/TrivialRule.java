package org.certichern.check.ideals;

import static org.certichern.check.format.Refusal.require;

import org.certichern.check.arithmetic.Chow;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;

/** The whole space, and the unit ideal. See docs/proofs/ideals.md#trivial. */
public final class TrivialRule {
  private TrivialRule() {}

  public static void check(Step step) {
    step.fields("ideal");
    Ideal ideal = step.ideal();
    require(!ideal.isProper(), "the ideal is proper");
    Chow segre = ideal.hasConstant() ? Chow.zero(ideal.n()) : Chow.one(ideal.n());
    step.derive(new Fact.Segre(ideal, segre));
    step.derive(new Fact.Csm(ideal, segre.timesTangent()));
  }
}
