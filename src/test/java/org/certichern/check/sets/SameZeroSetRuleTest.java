package org.certichern.check.sets;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.known;
import static org.certichern.check.Draft.step;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class SameZeroSetRuleTest {
  private static final Draft DOUBLE =
      Draft.of(
          ideal("I", 2, "x0^2"),
          known("J", "csm", List.of(0, 1, 2), "x0"),
          known("copy", "csm", List.of(0, 1, 2), "x0"),
          ideal("twin", 2, "x0^2"),
          step("f", "containment", "ideal: 'I', in: 'J', forms: ['x0*y0']"),
          step("b", "containment", "ideal: 'J', in: 'I', forms: ['y0'], powers: [2]"),
          step("s", "same-zero-set", "forward: 'f', backward: 'b', csm: 'J-csm'"));

  @Test
  void passesTheClassOn() {
    DOUBLE.derives("s", "csm", 0, 1, 2);
    assertEquals(Optional.of("I"), DOUBLE.report("s").ideal());
  }

  @Test
  void needsTheSameTwoIdealStepsThroughout() {
    DOUBLE.with("b/ideal", "'copy'").rejected("s", "backward: the fact is about another ideal");
    DOUBLE.with("b/in", "'twin'").rejected("s", "the backward containment ends in another ideal");
    DOUBLE.with("s/csm", "'copy-csm'").rejected("s", "csm: the fact is about another ideal");
  }
}
