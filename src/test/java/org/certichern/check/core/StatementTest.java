package org.certichern.check.core;

import static org.certichern.check.Draft.strings;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.certichern.check.Draft;
import org.certichern.check.Samples;
import org.certichern.check.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatementTest {
  private static final Draft PROOF = Draft.of();

  private static Draft in(String space, String polynomial) {
    return PROOF.with(
        "/statement",
        "{space: '"
            + space
            + "', variables: ['x', 'y'], ideal: [], minus: ['"
            + polynomial
            + "']}");
  }

  @Test
  void needsAKnownSpace() {
    PROOF.with("/statement/space", "'weighted'").rejected("statement: unknown space");
  }

  @Test
  void needsDistinctVariables() {
    PROOF.with("/statement/variables", "[]").rejected("statement: there is no variable");
    PROOF
        .with("/statement/variables", "['x', 'x']")
        .rejected("statement: a variable is named twice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"α_1", "𝑥𝑦", "x٣", "X"})
  void takesNamesInAnyScript(String name) {
    assertEquals(
        List.of(name),
        PROOF.with("/statement/variables", strings(name)).accepted().statement().variables());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1x", "_x", "x y", "x-", "x\\n", "x²", "x\\u202e"})
  void refusesOtherNames(String name) {
    PROOF
        .with("/statement/variables", strings(name))
        .rejected("statement.variables[0]: not a name");
  }

  @Test
  void needsFormsInAProjectiveSpace() {
    in("projective", "x^2 - y").rejected("statement.minus[0]: the polynomial is not homogeneous");
  }

  @Test
  void refusesAMonomialTwice() {
    in("affine", "x*y - 1/2*y*x").rejected("statement.minus[0]: two terms have the same monomial");
  }

  @Test
  void refusesADenominatorOfZero() {
    in("affine", "1/0")
        .rejected(
            "statement.minus[0]: expected a number from 1 up, with no leading 0 at character 3, \"0\"");
  }

  @Test
  void takesNegativeExponentsOnlyInATorus() {
    in("affine", "x^-1")
        .rejected(
            "statement.minus[0]: expected a number from 1 up, with no leading 0 at character 3, \"-1\"");
  }

  @ParameterizedTest
  @CsvSource({
    "projective, 1/4*x - 5/6*y, 3*x0 - 10*x1",
    "affine, x^3*y - 1/2*y, 2*x0^3*x1 - x1*x2^3",
    "torus, x^3*y - 1/2*y, 2*x0^3 - x2^3",
    "torus, x + y + x^-1*y^-2, x0^2*x1^2 + x0*x1^3 + x2^4"
  })
  void becomesAFormOfProjectiveSpace(String space, String written, String form) {
    Json json =
        new Json(
            Map.of(
                "space",
                space,
                "variables",
                List.of("x", "y"),
                "ideal",
                List.of(written),
                "minus",
                List.of()));
    Statement statement = new Statement(json, 1, Samples.budget());
    assertEquals(statement.ring.polynomial(new Json(form)), statement.ideal.get(0));
  }
}
