package org.certichern.check.csm;

import static org.certichern.check.format.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;

/** A hypersurface with all coordinate hyperplanes. See docs/proofs/csm.md#toric-hypersurface. */
public final class ToricHypersurfaceRule {
  private ToricHypersurfaceRule() {}

  public static void check(Step step) {
    step.fields("ideal", "factor", "segre");
    Ideal ideal = step.ideal().projective();
    require(ideal.size() == 1, "the ideal does not have exactly one generator");
    Polynomial f = ideal.ring.form(step.get("factor"));
    require(f.totalDegree > 0, "the factor is constant");
    Polynomial product = f;
    List<Polynomial> polar = new ArrayList<>();
    for (int j = 0; j <= ideal.n(); j++) {
      product = product.times(ideal.ring.variable(j));
      polar.add(f.derivative(j).times(ideal.ring.variable(j)));
    }
    require(
        product.isProportionalTo(ideal.generators.get(0)),
        "the generator is not the factor times all variables");
    Chow segre = step.cite("segre", Fact.Segre.class, ideal.ring, polar).value();
    Chow degrees = segre.degrees(f.degree());
    step.derive(
        new Fact.Csm(ideal, Chow.tangent(ideal.space).minus(degrees.twist(-1, new Degree(0)))));
  }
}
