package org.certichern.check.degrees;

import static org.certichern.check.Draft.derivation;
import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;
import static org.certichern.check.Draft.strings;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Projection from a point of the plane has the degrees 1, 1, 0, and at level 2 has 1, 2, 3. */
class CeilingRuleTest {
  private static final Draft POINT =
      Draft.of(
          ideal("I", 2, "x0", "x1"),
          step("r", "relations", "ideal: 'I', relations: ['x1*y0 - x0*y1']"),
          step(
              "c",
              "ceiling",
              "relations: 'r', level: 2, cuts: [], " + derivation("y0 y1 x2 x1 x0", "s0")));
  private static final Draft CUT =
      POINT
          .with("c/cuts", "['x2*y0 - x1*y1']")
          .with("c/derivation/rounds", "[['s0', 's1'], ['x2*s0', 'x1*s1']]");

  @Test
  void isSharpWithAllEquations() {
    POINT
        .derives("c", "upper", 1, 2, 3)
        .derives("c", "lower", 1, 0, 0)
        .derives("c", "components", 2);
    POINT.with("c/level", 1).derives("c", "upper", 1, 1, 0);
    POINT.with("c/level", 3).derives("c", "upper", 1, 3, 8);
  }

  /** A complete intersection of degrees 2 and 3 in the plane takes 6 of the 9 points. */
  @Test
  void weighsGeneratorsOfUnequalDegrees() {
    POINT
        .with("I/generators", "['x0^2', 'x1^3']")
        .with("r/relations", "['x1^3*y0 - x0^2*y1']")
        .with("c/level", 3)
        .derives("c", "upper", 1, 3, 3);
  }

  @Test
  void isWeakerWithAMultipleOfTheEquation() {
    POINT
        .with("c/derivation/rounds", "[['x2*s0']]")
        .with("c/level", 1)
        .derives("c", "upper", 1, 2, 0);
  }

  @Test
  void saysNothingOfTheLastDegreeAfterAHyperplane() {
    POINT
        .with("c/cuts", "['x2']")
        .with("c/derivation/rounds", "[['s1'], ['s0']]")
        .derives("c", "upper", 1, 2, 4)
        .quotes("c", "cuts", "x2");
    POINT
        .with("c/level", 1)
        .with("c/cuts", "['x2']")
        .with("c/derivation/rounds", "[['s1'], ['x0*s0']]")
        .derives("c", "upper", 1, 2, 1);
  }

  @Test
  void saysNothingOfTheFirstDegreeAfterADivisor() {
    CUT.derives("c", "upper", 1, 2, 3);
  }

  @Test
  void needsALevel() {
    POINT.with("c/level", 0).rejected("c", "level: less than 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "x2^2", "y0", "x2^2*y0", "y0*y1"})
  void needsCutsOfTheTwoClasses(String cut) {
    POINT.with("c/cuts", strings(cut)).rejected("c", "cuts[0]: the degree is not (1, 0) or (d, 1)");
  }

  @Test
  void takesAtMostNCuts() {
    Draft cuts = POINT.with("c/level", 1).with("c/derivation/rounds", "[['s1'], ['s2'], ['s0']]");
    cuts.with("c/cuts", "['x2', 'y1']").derives("c", "upper", 1, 1, 1);
    cuts.with("c/cuts", "['x2', 'y1', 'x0']").rejected("c", "there are more cuts than dimensions");
  }

  @Test
  void needsTheDimensionToFallWithEachCut() {
    POINT.with("c/derivation/rounds", "[]").rejected("c", "a component has too few variables");
    POINT.with("c/cuts", "['x2']").rejected("c", "a component has too few variables");
    CUT.without("c/derivation/rounds/1").rejected("c", "a component has too few variables");
  }
}
