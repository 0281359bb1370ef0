package org.certichern.check.degrees;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class InclusionRuleTest {
  private static final Draft POINT = Draft.genuine("point-through-inclusions");

  @Test
  void passesFloorsUpAndCeilingsDown() {
    POINT
        .derives("floors", "lower", 1, 2, 3)
        .derives("floors", "upper", 1, 2, 4)
        .quotes("floors", "gives", "floor");
    POINT.derives("ceilings", "lower", 1, 0, 0).derives("ceilings", "upper", 1, 2, 3);
  }

  @Test
  void passesNeitherTheOtherWay() {
    POINT.with("floors/gives", "'ceiling'").rejected("floors", "the bounds are on the wrong ideal");
    POINT
        .with("ceilings/gives", "'floor'")
        .rejected("ceilings", "the bounds are on the wrong ideal");
    POINT
        .with("floors/gives", "'both'")
        .rejected("floors", "it gives neither a ceiling nor a floor");
  }

  @Test
  void needsAPlainContainment() {
    POINT.with("below/powers", "[1, 1, 1, 1]").accepted();
    POINT
        .with("below/powers", "[2, 1, 1, 1]")
        .with("below/forms/0", "'x0*x2*y0'")
        .rejected("floors", "the containment is not plain");
  }

  @Test
  void needsALevelForBothIdeals() {
    POINT
        .with("ceilings/bounds", "['low']")
        .rejected("ceilings", "the level is below the degree of a generator");
  }

  @Test
  void needsBothIdealsToBeProper() {
    POINT
        .then(
            ideal("zero", 2),
            step("c", "containment", "ideal: 'zero', in: 'larger', forms: []"),
            step("i", "inclusion", "containment: 'c', bounds: ['high'], gives: 'ceiling'"))
        .rejected("i", "the ideal is not proper");
  }
}
