package org.certichern.check.degrees;

import static org.certichern.check.format.Refusal.require;

import org.certichern.check.core.Bounds;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;

/** A larger ideal has larger projective degrees. See docs/proofs/degrees.md#inclusion. */
public final class InclusionRule {
  private InclusionRule() {}

  public static void check(Step step) {
    step.fields("containment", "bounds", "gives");
    Fact.Containment containment = step.cite("containment", Fact.Containment.class);
    Ideal small = containment.ideal();
    Ideal large = containment.in();
    require(containment.plain(), "the containment is not plain");
    String gives = step.get("gives").string();
    boolean ceiling = gives.equals("ceiling");
    require(ceiling || gives.equals("floor"), "it gives neither a ceiling nor a floor");
    Bounds bounds = Bounds.merge(step.citeAll("bounds", Bounds.class));
    require(bounds.ideal().equals(ceiling ? large : small), "the bounds are on the wrong ideal");
    // The bounds' own ideal is proper, and their level is a level for it.
    Ideal target = ceiling ? small : large;
    int level = bounds.level();
    require(target.isProper(), "the ideal is not proper");
    require(level >= target.maxDegree(), "the level is below the degree of a generator");
    Bounds trivial = Bounds.trivial(target, level);
    step.derive(
        ceiling
            ? new Bounds(target, level, trivial.lower(), bounds.upper())
            : new Bounds(target, level, bounds.lower(), trivial.upper()));
  }
}
