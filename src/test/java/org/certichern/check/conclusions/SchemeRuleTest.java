package org.certichern.check.conclusions;

import static org.certichern.check.Draft.step;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class SchemeRuleTest {
  private static final Draft POINT =
      Draft.of(step("s", "scheme", "segre: 'P0-class'"))
          .without("P0-set")
          .with("/claim", "{segre: [1]}");

  @Test
  void givesTheSegreClassOfTheStatement() {
    POINT.derives("s", "segre", 1);
  }

  @Test
  void needsAClosedProjectiveScheme() {
    POINT
        .with("/statement/minus", "['1']")
        .rejected("s", "the statement is not a projective scheme");
    POINT
        .with("/statement/space", "'affine'")
        .rejected("s", "the statement is not a projective scheme");
  }

  @Test
  void needsTheIdealOfTheStatement() {
    POINT.with("/statement/ideal", "['x']").rejected("s", "segre: the ideal has other generators");
  }

  @Test
  void occursOnceAndCannotBeCited() {
    POINT
        .then(step("again", "scheme", "segre: 'P0-class'"))
        .rejected("again", "the rule occurs twice");
    POINT
        .then(step("again", "scheme", "segre: 's'"))
        .rejected("again", "segre: the step s derives no segre fact");
  }
}
