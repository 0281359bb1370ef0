package org.certichern.check.sets;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.known;
import static org.certichern.check.Draft.step;

import java.util.List;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InclusionExclusionRuleTest {
  /** Two lines of a plane in P^3 meet in a point. */
  private static final Draft POINT =
      Draft.of(
          ideal("I", 3, "x0", "x3", "x1"),
          known("A", "csm", List.of(0, 0, 1, 2), "x3", "x0"),
          known("B", "csm", List.of(0, 0, 1, 2), "x3", "x1"),
          known("U", "csm", List.of(0, 0, 2, 3), "x3", "x0*x1"),
          step(
              "i",
              "inclusion-exclusion",
              "ideal: 'I', pair: [0, 2], first: 'A-csm', second: 'B-csm', product: 'U-csm'"));

  @Test
  void subtractsTheUnion() {
    POINT.derives("i", "csm", 0, 0, 0, 1).derives("i", "pair", 0, 2);
  }

  @Test
  void needsTwoDifferentGenerators() {
    POINT.with("i/pair", "[0]").rejected("i", "pair: the length is not 2");
    POINT.with("i/pair", "[3, 2]").rejected("i", "pair[0]: not from 0 to 2");
    POINT.with("i/pair", "[0, 3]").rejected("i", "pair[1]: not from 0 to 2");
    POINT
        .with("i/pair", "[2, 2]")
        .with("i/second", "'A-csm'")
        .with("U/generators", "['x0', 'x3', 'x1^2']")
        .rejected("i", "the two indices are equal");
  }

  @ParameterizedTest
  @CsvSource({"first, A", "second, B", "product, U"})
  void needsTheOtherGeneratorsInEachPart(String field, String part) {
    POINT.without(part + "/generators/0").rejected("i", field + ": the ideal has other generators");
  }
}
