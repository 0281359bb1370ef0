package org.certichern.check.degrees;

import static org.certichern.check.Draft.derivation;
import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodimensionRuleTest {
  private static final Draft POINT =
      Draft.of(
          ideal("I", 2, "x0", "x1"),
          step(
              "c",
              "codimension",
              "ideal: 'I', forms: ['x2'], " + derivation("x0 x1 x2", "s0 s1 s2")));

  @Test
  void countsTheForms() {
    POINT.derives("c", "codimension", 2).quotes("c", "forms", "x2");
    POINT.with("c/forms", "['x2', 'x1', 'x0']").derives("c", "codimension", 0);
    POINT
        .with("I/generators", "['x0', 'x1', 'x2']")
        .with("c/forms", "[]")
        .derives("c", "codimension", 3);
  }

  @Test
  void needsAProperIdeal() {
    POINT.with("I/generators/0", "'-1'").rejected("c", "the ideal is not proper");
  }

  @ParameterizedTest
  @ValueSource(strings = {"['1']", "['x2^2']"})
  void needsLinearForms(String forms) {
    POINT
        .with("c/derivation/rounds", "[['s0', 's1'], ['s2']]")
        .with("c/forms", forms)
        .rejected("c", "forms[0]: the form is not linear");
  }

  @Test
  void takesAtMostOneFormAVariable() {
    POINT
        .with("c/forms", "['x2', 'x2', 'x2', 'x2']")
        .rejected("c", "there are more than n + 1 forms");
  }

  @Test
  void needsFormsThatMissTheSet() {
    POINT.with("c/forms", "['x0 + x1']").rejected("c", "the derivation does not show emptiness");
  }

  @Test
  void aValueCountsItsFormsToo() {
    Draft plane =
        Draft.of(
                ideal("I", 3, "x0"),
                step(
                    "c",
                    "codimension",
                    "ideal: 'I', forms: ['x1'], value: 1, " + derivation("x0 x1 x2 x3", "s0 s1")))
            .with("/version", 2);
    plane.derives("c", "codimension", 1);
    plane.with("c/value", 2).rejected("c", "a component has too few variables");
  }
}
