package org.certichern.check.degrees;

import java.math.BigInteger;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.core.Bounds;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Refusal;

/**
 * Where all floors meet their ceilings, the Segre class follows. See
 * docs/proofs/degrees.md#degrees.
 */
public final class DegreesRule {
  private DegreesRule() {}

  public static void check(Step step) {
    step.fields("ideal", "level", "bounds", "codimension");
    Ideal ideal = step.properIdeal();
    int level = ideal.level(step.get("level"));
    Bounds bounds = sharpen(step, Bounds.merge(ideal, level, step.citeAll("bounds", Bounds.class)));
    for (int i = 0; i <= ideal.n(); i++) {
      if (!bounds.settles(i)) {
        String range = bounds.lower().get(i) + " and " + bounds.upper().get(i);
        throw Refusal.rejected("the bounds on g_" + i + " do not meet: they are " + range);
      }
    }
    step.derive(new Fact.Segre(ideal, Chow.segre(bounds.lower(), level)));
  }

  /** Adds what the step's codimension, if it has one, and the number of generators say. */
  public static Bounds sharpen(Step step, Bounds merged) {
    Ideal ideal = merged.ideal();
    Bounds bounds = merged;
    if (step.has("codimension")) {
      int c = step.cite("codimension", Fact.Codimension.class, ideal).atLeast();
      for (int i = 0; i < c; i++) {
        bounds = bounds.withLower(i, BigInteger.valueOf(bounds.level()).pow(i));
      }
    }
    boolean equalDegrees = true;
    for (int d : ideal.degrees) {
      equalDegrees &= d == bounds.level();
    }
    for (int i = ideal.size(); equalDegrees && i <= ideal.n(); i++) {
      bounds = bounds.withUpper(i, BigInteger.ZERO);
    }
    return bounds;
  }
}
