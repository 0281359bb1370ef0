package org.certichern.check.degrees;

import static org.certichern.check.Draft.derivation;
import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class CompleteIntersectionRuleTest {
  private static final Draft CURVE =
      Draft.of(
          ideal("I", 3, "x0^2", "x1^3"),
          step(
              "c",
              "codimension",
              "ideal: 'I', forms: ['x2', 'x3'], " + derivation("x0 x1 x2 x3", "s2 s3", "s0", "s1")),
          step("s", "complete-intersection", "codimension: 'c'"));

  /** The degree is 6, and the normal bundle has c_1 = 5h. */
  @Test
  void invertsTheNormalBundle() {
    CURVE.derives("s", "segre", 0, 0, 6, -30);
  }

  @Test
  void needsTheCodimensionToBeTheNumberOfGenerators() {
    CURVE
        .with("c/forms", "['x2', 'x3', 'x0']")
        .rejected("s", "the codimension is not the number of generators");
  }
}
