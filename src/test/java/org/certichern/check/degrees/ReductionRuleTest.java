package org.certichern.check.degrees;

import static org.certichern.check.Draft.derivation;
import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.known;
import static org.certichern.check.Draft.step;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class ReductionRuleTest {
  /** (x0^2, x1^2) is a reduction of the square of a point's ideal; both have multiplicity 4. */
  private static final Draft SQUARES =
      Draft.of(
          ideal("K", 2, "x0^2", "x1^2"),
          known("J", "segre", List.of(0, 0, 4), "x0^2", "x0*x1", "x1^2"),
          known("other", "segre", List.of(0, 0, 4), "x0^2", "x0*x1", "x1^2"),
          step("c", "containment", "ideal: 'K', in: 'J', forms: ['y0', 'y2']"),
          step("r", "relations", "ideal: 'J', relations: ['y0*y2 - y1^2']"),
          step(
              "s",
              "reduction",
              "containment: 'c', relations: 'r', segre: 'J-segre', "
                  + derivation("x0 x1 x2 y0 y1 y2", "s1 s2", "s0")));

  @Test
  void passesTheSegreClassToTheSmallerIdeal() {
    SQUARES.derives("s", "segre", 0, 0, 4);
    assertEquals(Optional.of("K"), SQUARES.report("s").ideal());
  }

  @Test
  void needsAPlainContainment() {
    SQUARES
        .with("K/generators", "['x0', 'x1']")
        .with("c/powers", "[2, 2]")
        .rejected("s", "the containment is not plain");
  }

  @Test
  void needsFactsAboutTheLargerIdeal() {
    SQUARES.with("r/ideal", "'other'").rejected("s", "relations: the fact is about another ideal");
    SQUARES
        .with("s/segre", "'other-segre'")
        .rejected("s", "segre: the fact is about another ideal");
  }

  @Test
  void needsFormsWithoutACommonZero() {
    SQUARES
        .with("K/generators/1", "'x0*x1'")
        .with("c/forms/1", "'y1'")
        .rejected("s", "the derivation does not show emptiness");
  }
}
