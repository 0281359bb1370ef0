package org.certichern.check.sets;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;

/** With an unused variable, the set is a cone. See docs/proofs/sets.md#cone. */
public final class ConeRule {
  private ConeRule() {}

  public static void check(Step step) {
    step.fields("ideal", "variable", "csm");
    Ideal ideal = step.ideal();
    require(ideal.n() >= 1, "the space is a point");
    require(!ideal.hasConstant(), "a generator is constant");
    int k = step.get("variable").index(ideal.n() + 1);
    for (Polynomial f : ideal.generators) {
      require(f.derivative(k).isZero(), "the variable occurs in a generator");
    }
    Ring hyperplane = Ring.projective(ideal.n() - 1, step.budget);
    List<Polynomial> values = LinearRule.inclusion(hyperplane, k);
    Chow base = step.csm("csm", hyperplane, LinearRule.pullBack(ideal, values, hyperplane));
    step.derive(new Fact.Csm(ideal, base.widen().times(1, 1).plusTerm(BigInteger.ONE, ideal.n())));
  }
}
