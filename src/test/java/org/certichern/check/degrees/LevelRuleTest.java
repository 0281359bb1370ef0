package org.certichern.check.degrees;

import static org.certichern.check.Draft.step;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class LevelRuleTest {
  /** Its step "low" has the bounds 1, 0, 0 and 1, 1, 0 on a point of the plane, at level 1. */
  private static final Draft POINT =
      Draft.genuine("point-through-inclusions")
          .then(step("l", "level", "bounds: ['low'], level: 4"));

  /** Curves of degree d through a point have d^2 - 1 further points in common. */
  @Test
  void raisesBothBounds() {
    POINT.derives("l", "upper", 1, 4, 15).derives("l", "lower", 1, 3, 9).derives("l", "level", 4);
    POINT.with("l/level", 1).derives("l", "upper", 1, 1, 0);
  }

  @Test
  void mergesFirst() {
    POINT
        .with("l/bounds", "['floors', 'ceilings']")
        .derives("l", "lower", 1, 4, 15)
        .derives("l", "upper", 1, 4, 15);
  }

  @Test
  void neverLowers() {
    POINT.with("l/bounds", "['high']").with("l/level", 1).rejected("l", "level: less than 2");
  }

  @Test
  void needsBoundsOfOneIdealAndLevel() {
    POINT.with("l/bounds", "[]").rejected("l", "no bounds are cited");
    POINT.with("l/bounds", "['low', 'high']").rejected("l", "some bounds are at another level");
    POINT
        .with("l/bounds", "['high', 'ceilings']")
        .rejected("l", "some bounds are on another ideal");
  }
}
