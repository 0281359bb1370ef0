package org.certichern.check.ideals;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.certichern.check.Checker;
import org.certichern.check.Draft;
import org.certichern.check.Limits;
import org.certichern.check.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContainmentRuleTest {
  private static final Draft PLAIN =
      Draft.of(
          ideal("K", 1, "x0^2 - x1^2", "x0*x1"),
          ideal("J", 1, "x0", "x1"),
          step("c", "containment", "ideal: 'K', in: 'J', forms: ['x0*y0 - x1*y1', '-3*x0*y1']"));
  private static final Draft CUBE =
      Draft.of(
          ideal("K", 1, "x0 + x1"),
          ideal("J", 1, "x0^2", "x1^2"),
          step(
              "c",
              "containment",
              "ideal: 'K', in: 'J', powers: [3], forms: ['x0*y0 + 3*x1*y0 + 3*x0*y1 + x1*y1']"));
  private static final String FALSE =
      "forms[0]: the form does not give that power of the generator";

  @Test
  void takesIdentitiesUpToAFactor() {
    PLAIN.quotes("c", "forms", "x0*y0 - x1*y1", "-3*x0*y1");
    CUBE.derives("c", "powers", 3);
  }

  @Test
  void needsOneSpace() {
    PLAIN.with("J/ambient", "[2]").rejected("c", "the ideals lie in different spaces");
  }

  @Test
  void needsAFormAndAPositivePowerForEachGenerator() {
    PLAIN.without("c/forms/1").rejected("c", "forms: the length is not 2");
    PLAIN.with("c/powers", "[1]").rejected("c", "powers: the length is not 2");
    PLAIN.with("c/powers", "[1, 0]").rejected("c", "powers[1]: less than 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'x0*x1'", "'y0*y1'"})
  void needsFormsThatAreLinearInTheGenerators(String form) {
    PLAIN
        .with("c/forms/1", form)
        .rejected("c", "forms[1]: the form does not have degree 1 in the y");
  }

  @Test
  void needsTrueIdentities() {
    PLAIN.with("c/forms/0", "'x0*y0 + x1*y1'").rejected("c", FALSE);
    PLAIN.with("c/forms/0", "'x1*y0 - x0*y1'").rejected("c", FALSE);
    CUBE.with("c/powers", "[2]").rejected("c", FALSE);
    CUBE.without("c/powers").rejected("c", FALSE);
  }

  @Test
  void doesNotExpandAPowerOfTheWrongDegree() {
    Verdict verdict =
        Checker.check(CUBE.with("c/powers", "[99999]").bytes(), Limits.DEFAULT.with("terms", 100));
    assertEquals(Verdict.Status.REJECTED, verdict.status());
  }
}
