package org.certichern.check.sets;

import static org.certichern.check.format.Refusal.require;

import org.certichern.check.core.Fact;
import org.certichern.check.core.Step;

/** Ideals with one radical have one c_SM. See docs/proofs/sets.md#same-zero-set. */
public final class SameZeroSetRule {
  private SameZeroSetRule() {}

  public static void check(Step step) {
    step.fields("forward", "backward", "csm");
    Fact.Containment forward = step.cite("forward", Fact.Containment.class);
    Fact.Containment backward = step.cite("backward", Fact.Containment.class, forward.in());
    require(
        backward.in().equals(forward.ideal()), "the backward containment ends in another ideal");
    Fact.Csm csm = step.cite("csm", Fact.Csm.class, forward.in());
    step.derive(new Fact.Csm(forward.ideal(), csm.value()));
  }
}
