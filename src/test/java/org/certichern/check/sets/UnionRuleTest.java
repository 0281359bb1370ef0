package org.certichern.check.sets;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.known;
import static org.certichern.check.Draft.step;

import java.util.List;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnionRuleTest {
  /** Within the plane x3 = 0: a point, a line that misses it, and their union. */
  private static final Draft POINT =
      Draft.of(
          ideal("I", 3, "x0", "x3", "x1"),
          known("U", "csm", List.of(0, 0, 1, 3), "x3", "x0*x2", "x1*x2"),
          known("L", "csm", List.of(0, 0, 1, 2), "x3", "x2"),
          known("M", "csm", List.of(0, 0, 0, 0), "x3", "x0", "x1", "x2"),
          step(
              "u",
              "union",
              "ideal: 'I', form: 'x2', scaled: [2, 0, 2], union: 'U-csm', other: 'L-csm', both: 'M-csm'"));

  @Test
  void takesTheOtherPartAway() {
    POINT.derives("u", "csm", 0, 0, 0, 1).derives("u", "scaled", 2, 0, 2).quotes("u", "form", "x2");
  }

  @Test
  void putsTheIntersectionBack() {
    POINT
        .with("u/form", "'x0'")
        .with("U/generators", "['x3', 'x0^2', 'x0*x1']")
        .with("U-csm/csm", "[0, 0, 1, 2]")
        .with("L/generators/1", "'x0'")
        .without("M/generators/3")
        .with("M-csm/csm", "[0, 0, 0, 1]")
        .derives("u", "csm", 0, 0, 0, 1);
  }

  @Test
  void needsAFormOfPositiveDegree() {
    POINT
        .with("u/form", "'1'")
        .with("U/generators", "['x0', 'x1', 'x3']")
        .with("L/generators/1", "'1'")
        .with("M/generators/3", "'1'")
        .rejected("u", "the form is constant");
  }

  @ParameterizedTest
  @CsvSource({"0, is zero", "x2 + 1, is not homogeneous"})
  void needsAForm(String form, String fault) {
    POINT.with("u/form", "'" + form + "'").rejected("u", "form: the polynomial " + fault);
  }

  @Test
  void mayScaleNoGenerator() {
    POINT
        .with("u/scaled", "[]")
        .with("U/generators", "['x0', 'x1', 'x3']")
        .with("U-csm/csm", "[0, 0, 0, 1]")
        .with("u/other", "'M-csm'")
        .derives("u", "csm", 0, 0, 0, 1);
  }

  @Test
  void needsIndicesOfGenerators() {
    POINT.with("u/scaled/2", 3).rejected("u", "scaled[2]: not from 0 to 2");
  }

  @ParameterizedTest
  @CsvSource({"union, U", "other, L", "both, M"})
  void needsTheOtherGeneratorsInEachPart(String field, String part) {
    POINT.without(part + "/generators/0").rejected("u", field + ": the ideal has other generators");
  }
}
