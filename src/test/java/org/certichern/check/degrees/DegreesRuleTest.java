package org.certichern.check.degrees;

import static org.certichern.check.Draft.derivation;
import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class DegreesRuleTest {
  private static final Draft CUBIC = Draft.genuine("twisted-cubic");

  /** The Segre class of the twisted cubic is 3h^2 - 10h^3: its normal bundle has degree 10. */
  @Test
  void givesTheSegreClass() {
    CUBIC
        .derives("s5", "degrees", 1, 2, 1, 0)
        .derives("s5", "level", 2)
        .derives("s5", "segre", 0, 0, 3, -10);
  }

  @Test
  void needsEveryPairOfBoundsToMeet() {
    CUBIC
        .without("s5/codimension")
        .rejected("s5", "the bounds on g_1 do not meet: they are 0 and 2");
    CUBIC.without("s5/bounds/0").rejected("s5", "the bounds on g_2 do not meet: they are 0 and 1");
    CUBIC.without("s5/bounds/1").rejected("s5", "the bounds on g_2 do not meet: they are 1 and 4");
  }

  @Test
  void knowsTheLastDegreesOnlyIfEveryGeneratorHasTheLevel() {
    Draft conic =
        Draft.of(ideal("I", 2, "x0*x1"), step("d", "degrees", "ideal: 'I', level: 2, bounds: []"));
    conic.derives("d", "degrees", 1, 0, 0).derives("d", "segre", 0, 2, -4);
    conic.with("d/level", 3).rejected("d", "the bounds on g_1 do not meet: they are 0 and 3");
    Draft.of(
            ideal("I", 2, "x0", "x1^2"),
            step(
                "c",
                "codimension",
                "ideal: 'I', forms: ['x2'], " + derivation("x0 x1 x2", "s0 s2", "s1")),
            step("d", "degrees", "ideal: 'I', level: 2, bounds: [], codimension: 'c'"))
        .rejected("d", "the bounds on g_2 do not meet: they are 0 and 4");
  }

  @Test
  void needsFactsAboutItsOwnIdealAndLevel() {
    CUBIC.with("s5/level", 1).rejected("s5", "level: less than 2");
    CUBIC.with("s5/level", 3).rejected("s5", "some bounds are at another level");
    Draft other =
        CUBIC.then(ideal("I", 3, "x0^2"), step("d", "degrees", "ideal: 'I', level: 2, bounds: []"));
    other.with("d/bounds", "['s3']").rejected("d", "some bounds are on another ideal");
    other
        .with("d/codimension", "'s4'")
        .rejected("d", "codimension: the fact is about another ideal");
    other.with("I/generators", "['1']").rejected("d", "the ideal is not proper");
  }
}
