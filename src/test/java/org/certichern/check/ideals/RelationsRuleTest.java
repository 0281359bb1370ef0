package org.certichern.check.ideals;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class RelationsRuleTest {
  /** A syzygy, and the equation of the conic that is the image. */
  private static final Draft VERONESE =
      Draft.of(
          ideal("I", 1, "x0^2", "x0*x1", "x1^2"),
          step("r", "relations", "ideal: 'I', relations: ['x1*y0 - x0*y1', 'y0*y2 - y1^2']"));

  @Test
  void takesRelationsOfAnyDegree() {
    VERONESE.quotes("r", "relations", "x1*y0 - x0*y1", "y0*y2 - y1^2");
  }

  @Test
  void needsAProperIdeal() {
    VERONESE
        .with("r/relations", "[]")
        .with("I/generators/0", "'1'")
        .rejected("r", "the ideal is not proper");
    VERONESE
        .with("r/relations", "[]")
        .with("I/generators", "[]")
        .rejected("r", "the ideal is not proper");
  }

  @Test
  void needsRelationsThatVanish() {
    VERONESE
        .with("r/relations/1", "'y0*y2 + y1^2'")
        .rejected("r", "relations[1]: the relation does not vanish");
  }

  /** This one vanishes at the generators, but not at their multiples. */
  @Test
  void needsHomogeneityInBothGradings() {
    VERONESE
        .with("r/relations/1", "'y0 - x0^2'")
        .rejected("r", "relations[1]: the polynomial is not homogeneous");
  }

  @Test
  void weighsEachVariableByItsGenerator() {
    Draft.of(
            ideal("I", 1, "x0", "x1^3"),
            step("r", "relations", "ideal: 'I', relations: ['x1^3*y0 - x0*y1']"))
        .accepted();
  }
}
