package org.certichern.check.sets;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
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
    Ideal ideal = step.ideal().projective();
    require(ideal.n() >= 1, "the space is a point");
    require(!ideal.hasConstant(), "a generator is constant");
    int k = step.get("variable").index(ideal.n() + 1);
    for (Polynomial f : ideal.generators) {
      require(f.derivative(k).isZero(), "the variable occurs in a generator");
    }
    Ring hyperplane = Ring.projective(ideal.n() - 1, step.budget);
    int[] places = new int[ideal.n() + 1];
    for (int j = 0; j < places.length; j++) {
      places[j] = j < k ? j : j == k ? -1 : j - 1;
    }
    List<Polynomial> generators = new ArrayList<>();
    for (Polynomial f : ideal.generators) {
      generators.add(f.renamed(hyperplane, places));
    }
    Chow base = step.csm("csm", hyperplane, generators);
    Chow vertex = Chow.term(ideal.space, new int[] {ideal.n()}, BigInteger.ONE);
    step.derive(new Fact.Csm(ideal, base.in(ideal.space).timesOnePlus(new Degree(1)).plus(vertex)));
  }
}
