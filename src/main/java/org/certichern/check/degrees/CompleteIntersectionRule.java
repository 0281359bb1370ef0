package org.certichern.check.degrees;

import static org.certichern.check.format.Refusal.require;

import org.certichern.check.arithmetic.Chow;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;

/** The Segre class of a regular sequence. See docs/proofs/degrees.md#complete-intersection. */
public final class CompleteIntersectionRule {
  private CompleteIntersectionRule() {}

  public static void check(Step step) {
    step.fields("codimension");
    Fact.Codimension codimension = step.cite("codimension", Fact.Codimension.class);
    Ideal ideal = codimension.ideal();
    require(
        codimension.atLeast() == ideal.size(), "the codimension is not the number of generators");
    step.derive(new Fact.Segre(ideal, Chow.completeIntersection(ideal.space, ideal.classes)));
  }
}
