package org.certichern.check.ideals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/** Names a list of generators. See docs/proofs/ideals.md#ideal. */
public final class IdealRule {
  private IdealRule() {}

  public static void check(Step step) {
    step.fields("ambient", "generators");
    Json ambient = step.get("ambient");
    Ring ring = step.statement.ring;
    if (ambient.isList() || step.statement.version == 1) {
      ring = Ring.projective(ambient.list(1).get(0).atLeast(0), step.budget);
    } else {
      ambient.require(ambient.string().equals("toric"), "neither a list nor toric");
      ambient.require(!ring.space.isProjective(), "the statement has no space but P^n");
    }
    List<Polynomial> generators = new ArrayList<>();
    for (Json text : step.get("generators").list()) {
      Polynomial f = ring.form(text);
      text.require(f.content().equals(BigInteger.ONE), "the generator is not primitive");
      generators.add(f);
    }
    step.derive(new Ideal(step.id, ring, generators, step.get("generators").strings()));
  }
}
