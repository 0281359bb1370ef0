package org.certichern.check.csm;

import static org.certichern.check.format.Refusal.require;

import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;

/** A smooth variety with any number of equations. See docs/proofs/csm.md#smooth. */
public final class SmoothRule {
  private SmoothRule() {}

  public static void check(Step step) {
    step.fields("jacobian", "syzygies", "segre");
    Fact.Rank jacobian = step.cite("jacobian", Fact.Rank.class);
    Ideal ideal = jacobian.ideal();
    Fact.Rank syzygies = step.cite("syzygies", Fact.Rank.class, ideal);
    Fact.Segre segre = step.cite("segre", Fact.Segre.class, ideal);
    require(jacobian.ofJacobian(), "the first rank is not that of the Jacobian");
    require(!syzygies.ofJacobian(), "the second rank is not that of syzygies");
    require(
        jacobian.size() + syzygies.size() == ideal.size(),
        "the ranks do not sum to the number of generators");
    step.derive(new Fact.Csm(ideal, segre.value().timesTangent()));
  }
}
