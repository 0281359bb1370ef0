package org.certichern.check.csm;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.known;
import static org.certichern.check.Draft.step;

import java.util.List;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class ToricHypersurfaceRuleTest {
  private static final Draft LINES = Draft.genuine("four-lines-toric");

  /** Four general lines meet in six points, so the Euler characteristic is 8 - 6. */
  @Test
  void takesTheDegreesOfTheToricPolarMap() {
    LINES
        .derives("csm", "csm", 0, 4, 2)
        .derives("csm", "degrees", 1, 1, 1)
        .derives("csm", "level", 1)
        .quotes("csm", "factor", "x0 + x1 + x2");
  }

  /**
   * The conic is a torus between two vertices of the triangle, so it adds no Euler characteristic.
   */
  @Test
  void takesAPolarIdealWithBasePoints() {
    Draft.of(
            ideal("I", 2, "x0^2*x1^2*x2 - x0*x1*x2^3"),
            known("P", "segre", List.of(0, 0, 4), "x0*x1", "x2^2"),
            step(
                "t",
                "toric-hypersurface",
                "ideal: 'I', factor: '2*x2^2 - 2*x0*x1', segre: 'P-segre'"))
        .derives("t", "csm", 0, 5, 3);
  }

  @Test
  void needsOneGenerator() {
    LINES
        .with("lines/generators", "[]")
        .rejected("csm", "the ideal does not have exactly one generator");
  }

  @Test
  void needsNoSecondGenerator() {
    LINES
        .with("lines/generators", "['x0^2*x1*x2 + x0*x1^2*x2 + x0*x1*x2^2', 'x0 - x1']")
        .rejected("csm", "the ideal does not have exactly one generator");
  }

  @Test
  void needsAFactorOfPositiveDegree() {
    LINES
        .with("lines/generators", "['x0*x1*x2']")
        .with("csm/factor", "'1'")
        .rejected("csm", "the factor is constant");
  }

  @Test
  void needsEveryVariableBesideTheFactor() {
    LINES
        .with("lines/generators", "['x0^2*x1 + x0*x1^2 + x0*x1*x2']")
        .rejected("csm", "the generator is not the factor times all variables");
  }

  @Test
  void needsThePolarIdealOfThatFactor() {
    LINES
        .with("polar/generators/0", "'x0 + x1'")
        .rejected("csm", "segre: the ideal has other generators");
  }
}
