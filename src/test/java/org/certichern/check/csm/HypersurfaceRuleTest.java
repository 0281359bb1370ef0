package org.certichern.check.csm;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.known;
import static org.certichern.check.Draft.step;

import java.util.List;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class HypersurfaceRuleTest {
  /** A cusp has Milnor number 2, and the curve is homeomorphic to a sphere. */
  private static final Draft CUSP =
      Draft.of(
          ideal("I", 2, "x0^3 - x1^2*x2"),
          known("J", "segre", List.of(0, 0, 2), "x1^2", "-x0^2", "x1*x2", "x1^2"),
          step("h", "hypersurface", "ideal: 'I', segre: 'J-segre'"));

  @Test
  void appliesAluffisFormula() {
    CUSP.derives("h", "csm", 0, 3, 2).derives("h", "degrees", 1, 2, 2).derives("h", "level", 2);
  }

  @Test
  void takesAHyperplane() {
    CUSP.with("I/generators", "['x1']")
        .with("J/generators", "['1']")
        .with("J-segre/segre", "[0, 0, 0]")
        .derives("h", "csm", 0, 1, 2);
  }

  @Test
  void needsOneGeneratorOfPositiveDegree() {
    CUSP.with("I/generators", "['x0^3 - x1^2*x2', 'x0']")
        .rejected("h", "the ideal has more than one generator");
    CUSP.with("I/generators", "['1']")
        .with("J/generators", "[]")
        .rejected("h", "the ideal is not proper");
  }

  @Test
  void needsAllTheGradientAndNoMore() {
    CUSP.without("J/generators/1").rejected("h", "segre: the ideal has other generators");
    CUSP.with("J/generators/3", "'x2^2'").rejected("h", "segre: the ideal has other generators");
  }
}
