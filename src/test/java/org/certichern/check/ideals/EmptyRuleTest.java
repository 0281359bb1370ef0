package org.certichern.check.ideals;

import static org.certichern.check.Draft.derivation;
import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class EmptyRuleTest {
  private static final Draft APART =
      Draft.of(
          ideal("I", 1, "x0 + x1", "x0 + 3*x1"),
          step("e", "empty", "ideal: 'I', " + derivation("x0 x1", "s0 s1")));

  @Test
  void givesZero() {
    APART.derives("e", "segre", 0, 0).derives("e", "csm", 0, 0);
  }

  @Test
  void takesTheUnitIdeal() {
    APART.with("I/generators", "['1', '1']").derives("e", "csm", 0, 0);
  }

  @Test
  void learnsNothingFromAnUnluckyPrime() {
    APART.with("e/derivation/prime", 2).rejected("e", "the derivation does not show emptiness");
  }
}
