package org.certichern.check.csm;

import static org.certichern.check.format.Refusal.require;

import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Minors;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;

/**
 * Aluffi's formula for a hypersurface in a smooth variety. See
 * docs/proofs/csm.md#one-more-equation.
 */
public final class HypersurfaceRule {
  private HypersurfaceRule() {}

  /** The rule {@code hypersurface}. By Euler's identity, the gradient's ideal holds the form. */
  public static void inSpace(Step step) {
    step.fields("ideal", "segre");
    Ideal ideal = step.properIdeal().projective();
    require(ideal.size() == 1, "the ideal has more than one generator");
    derive(step, ideal, 0, ideal.generators.get(0).gradient());
  }

  public static void oneMoreEquation(Step step) {
    step.fields("ideal", "generator", "segre", "smooth");
    Ideal ideal = step.properIdeal();
    int last = step.get("generator").index(ideal.size());
    if (ideal.size() == 1) {
      require(!step.has("smooth"), "one generator needs no field smooth");
    } else {
      Ideal smooth = step.cite("smooth", Fact.Smooth.class).ideal();
      require(smooth.space.is(ideal.space), "the smooth variety lies in another space");
      require(
          smooth.generators.equals(ideal.without(last, last)),
          "the smooth list is not that of the other generators");
    }
    List<Polynomial> minors = new Minors(ideal.ring, ideal.jacobian()).maximal(ideal.ring.size());
    derive(step, ideal, last, ideal.and(minors));
  }

  private static void derive(Step step, Ideal ideal, int last, List<Polynomial> singular) {
    Chow segre = step.cite("segre", Fact.Segre.class, ideal.ring, singular).value();
    Degree e = ideal.classes.get(last);
    Chow correction = segre.twist(-1, e).timesOnePlus(e);
    for (Degree d : ideal.classes) {
      correction = correction.timesOnePlus(e.minus(d)).over(d);
    }
    Chow virtual = Chow.completeIntersection(ideal.space, ideal.classes);
    int m = ideal.size() - 1;
    Chow bracket = m % 2 == 0 ? virtual.plus(correction) : virtual.minus(correction);
    step.derive(new Fact.Csm(ideal, bracket.timesTangent()));
  }
}
