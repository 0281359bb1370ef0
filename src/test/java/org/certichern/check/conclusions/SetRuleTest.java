package org.certichern.check.conclusions;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.known;
import static org.certichern.check.Draft.step;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetRuleTest {
  /** A line without the two points where it meets a conic. */
  private static final Draft LINE =
      Draft.of()
          .without("P0-set")
          .with(
              "/statement",
              "{space: 'projective', variables: ['x', 'y', 'z'], ideal: ['2/3*x', '0'], minus: ['y*z']}")
          .with("/claim", "{euler: 0}")
          .then(
              known("C", "csm", List.of(0, 1, 2), "x0"),
              known("R", "csm", List.of(0, 0, 2), "x0", "x1*x2"),
              step("s", "set", "closed: 'C-csm', removed: 'R-csm'"));

  @Test
  void subtractsWhatIsRemoved() {
    LINE.derives("s", "csm", 0, 1, 0);
    assertEquals(Optional.empty(), LINE.report("s").ideal());
    assertEquals(2, LINE.report("s").n());
  }

  @Test
  void removesTheHyperplaneAtInfinityFromAnAffineSpace() {
    Draft affine =
        LINE.with(
            "/statement", "{space: 'affine', variables: ['x', 'y'], ideal: ['x'], minus: ['y']}");
    affine.derives("s", "csm", 0, 1, 0);
    affine
        .with("/statement/minus", "['y - 1']")
        .with("R/generators/1", "'x1*x2 - x2^2'")
        .accepted();
    affine.with("/statement/minus", "[]").rejected("s", "removed: the ideal has other generators");
  }

  /** The hyperbola xy = 1 is a torus itself, however it is written. */
  @ParameterizedTest
  @ValueSource(
      strings = {"x*y - 1", "1/2*x - 1/2*y^-1", "x^3*y^2 - x^2*y", "x^-2*y^-2 - x^-1*y^-1"})
  void removesEveryCoordinateHyperplaneFromATorus(String equation) {
    LINE.with(
            "/statement",
            "{space: 'torus', variables: ['x', 'y'], ideal: ['" + equation + "'], minus: []}")
        .with("C/generators", "['x0*x1 - x2^2']")
        .with("C-csm/csm", "[0, 2, 2]")
        .with("R/generators", "['x0*x1 - x2^2', 'x0*x1*x2']")
        .derives("s", "csm", 0, 2, 0);
  }

  @Test
  void removesEverythingForMinusZero() {
    LINE.with("/statement/minus", "['0']")
        .with("s/removed", "'C-csm'")
        .derives("s", "csm", 0, 0, 0);
  }

  @Test
  void hasRemovedExactlyIfTheSetIsNotClosed() {
    LINE.without("s/removed").rejected("s", "the field removed is missing");
    LINE.with("/statement/minus", "[]").rejected("s", "the statement removes nothing");
  }

  @Test
  void needsTheIdealsOfTheStatement() {
    LINE.with("C/generators", "['x1']").rejected("s", "closed: the ideal has other generators");
    LINE.without("R/generators/0").rejected("s", "removed: the ideal has other generators");
  }

  @Test
  void occursOnceAndCannotBeCited() {
    Draft.of(step("again", "set", "closed: 'P0-class'")).rejected("again", "the rule occurs twice");
    Draft.of(ideal("I", 1), step("c", "cone", "ideal: 'I', variable: 1, csm: 'P0-set'"))
        .rejected("c", "csm: the step P0-set derives no csm fact");
  }
}
