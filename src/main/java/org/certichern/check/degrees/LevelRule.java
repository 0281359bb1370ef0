package org.certichern.check.degrees;

import java.math.BigInteger;
import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Space;
import org.certichern.check.core.Bounds;
import org.certichern.check.core.Step;

/** Bounds move to a higher level. See docs/proofs/degrees.md#level. */
public final class LevelRule {
  private LevelRule() {}

  public static void check(Step step) {
    step.fields("bounds", "level");
    Bounds bounds = Bounds.merge(step.citeAll("bounds", Bounds.class));
    int level = step.budget.degree(step.get("level").atLeast(bounds.level()));
    Space space = bounds.ideal().space;
    int e = level - bounds.level();
    step.derive(
        new Bounds(
            bounds.ideal(),
            level,
            raise(space, bounds.lower(), e),
            raise(space, bounds.upper(), e)));
  }

  /** The coefficient of h^i in h^k / (1 - e h)^(k+1) is C(i, k) e^(i-k). */
  private static List<BigInteger> raise(Space space, List<BigInteger> degrees, int e) {
    return Chow.of(space, degrees).twist(1, new Degree(-e)).coefficients();
  }
}
