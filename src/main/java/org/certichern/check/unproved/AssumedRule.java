package org.certichern.check.unproved;

import static org.certichern.check.format.Refusal.require;

import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Classes;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/** A class on the word of some method. It proves nothing. See docs/proofs/unproved.md#assumed. */
public final class AssumedRule {
  private AssumedRule() {}

  public static void check(Step step) {
    step.fields("ideal", "method", "segre", "csm");
    Ideal ideal = step.ideal();
    step.get("method").identifier();
    require(step.has("segre") != step.has("csm"), "it needs exactly one of segre and csm");
    Json json = step.get(step.has("segre") ? "segre" : "csm");
    Chow value = Classes.read(json, ideal.space);
    step.derive(step.has("segre") ? new Fact.Segre(ideal, value) : new Fact.Csm(ideal, value));
  }
}
