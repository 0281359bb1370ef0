package org.certichern.check.ideals;

import static org.certichern.check.format.Refusal.require;

import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Space;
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
    Space space = ideal.space;
    step.derive(new Fact.Segre(ideal, ideal.hasConstant() ? Chow.zero(space) : Chow.one(space)));
    step.derive(new Fact.Csm(ideal, ideal.hasConstant() ? Chow.zero(space) : Chow.tangent(space)));
  }
}
