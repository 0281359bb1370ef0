package org.certichern.check.sets;

import static org.certichern.check.format.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Sum;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;

/** A linear generator moves the set into a hyperplane. See docs/proofs/sets.md#linear. */
public final class LinearRule {
  private LinearRule() {}

  public static void check(Step step) {
    step.fields("ideal", "generator", "variable", "csm");
    Ideal ideal = step.ideal().projective();
    require(ideal.n() >= 1, "the space is a point");
    int index = step.get("generator").index(ideal.size());
    int k = step.get("variable").index(ideal.n() + 1);
    Polynomial linear = ideal.generators.get(index);
    require(linear.totalDegree == 1, "the generator is not linear");
    require(!linear.derivative(k).isZero(), "the variable does not occur in the generator");

    // For the generator a xk + r, put -r for xk and a xj for each other xj. That multiplies a form
    // of degree d by a^d and keeps it integral.
    Ring hyperplane = Ring.projective(ideal.n() - 1, step.budget);
    List<Polynomial> values = inclusion(hyperplane, k);
    Polynomial a = linear.derivative(k).substitute(values, hyperplane);
    Polynomial r = linear.substitute(values, hyperplane);
    for (int j = 0; j < values.size(); j++) {
      values.set(j, j == k ? r.negate() : a.times(values.get(j)));
    }
    Chow base = step.csm("csm", hyperplane, pullBack(ideal, values, hyperplane));
    step.derive(new Fact.Csm(ideal, base.in(ideal.space).times(new Degree(1))));
  }

  /** Returns x0..xn on the hyperplane xk = 0, in its own coordinates. */
  private static List<Polynomial> inclusion(Ring hyperplane, int k) {
    List<Polynomial> values = new ArrayList<>();
    for (int j = 0; j < hyperplane.size(); j++) {
      values.add(hyperplane.variable(j));
    }
    values.add(k, new Sum(hyperplane).total());
    return values;
  }

  private static List<Polynomial> pullBack(Ideal ideal, List<Polynomial> values, Ring hyperplane) {
    List<Polynomial> generators = new ArrayList<>();
    for (Polynomial f : ideal.generators) {
      generators.add(f.substitute(values, hyperplane));
    }
    return generators;
  }
}
