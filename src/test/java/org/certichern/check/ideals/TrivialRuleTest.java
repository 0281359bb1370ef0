package org.certichern.check.ideals;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class TrivialRuleTest {
  private static final Draft PLANE = Draft.of(ideal("I", 2), step("t", "trivial", "ideal: 'I'"));

  @Test
  void givesTheClassesOfTheWholeSpace() {
    PLANE.derives("t", "segre", 1, 0, 0).derives("t", "csm", 1, 3, 3);
  }

  @Test
  void givesZeroForTheUnitIdeal() {
    PLANE
        .with("I/generators", "['x0', '-1']")
        .derives("t", "segre", 0, 0, 0)
        .derives("t", "csm", 0, 0, 0);
  }

  @Test
  void refusesAProperIdeal() {
    PLANE.with("I/generators", "['x0']").rejected("t", "the ideal is proper");
  }
}
