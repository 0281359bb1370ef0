package org.certichern.check.sets;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.known;
import static org.certichern.check.Draft.step;

import java.util.List;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class LinearRuleTest {
  /** With x1 = (x0 + 3 x2) / 2, the conic becomes x0^2 + 6 x0 x2 + 9 x2^2 - 4 x0 x2. */
  private static final Draft POINTS =
      Draft.of(
          ideal("I", 2, "x1^2 - x0*x2", "x0 - 2*x1 + 3*x2"),
          known("B", "csm", List.of(0, 2), "x0^2 + 2*x0*x1 + 9*x1^2"),
          step("l", "linear", "ideal: 'I', generator: 1, variable: 1, csm: 'B-csm'"));

  @Test
  void pushesTheClassForward() {
    POINTS.derives("l", "csm", 0, 0, 2).derives("l", "generator", 1).derives("l", "variable", 1);
  }

  @Test
  void solvesForTheLastVariableToo() {
    POINTS
        .with("l/variable", 2)
        .with("B/generators", "['x0^2 - 2*x0*x1 + 3*x1^2']")
        .derives("l", "csm", 0, 0, 2);
  }

  @Test
  void needsAHyperplane() {
    POINTS
        .with("I/ambient", "[0]")
        .with("I/generators", "['x0', 'x0']")
        .with("l/variable", 0)
        .rejected("l", "the space is a point");
  }

  @Test
  void needsALinearGeneratorThatHasTheVariable() {
    POINTS.with("l/generator", 2).rejected("l", "generator: not from 0 to 1");
    POINTS.with("l/variable", 3).rejected("l", "variable: not from 0 to 2");
    POINTS.with("l/generator", 0).rejected("l", "the generator is not linear");
    POINTS
        .with("I/generators/1", "'x0 + 3*x2'")
        .rejected("l", "the variable does not occur in the generator");
  }

  @Test
  void needsTheSubstitutedGenerators() {
    POINTS.with("B/generators/0", "'x0*x1'").rejected("l", "csm: the ideal has other generators");
  }
}
