package org.certichern.check.core;

import static org.certichern.check.Draft.strings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  @Test
  void allowsEveryLetterAndDigitOfThisVersionOfUnicodeAndOfLaterOnes() {
    String all =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(Character::isLetterOrDigit)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    // U+0870 became a letter in Unicode 14, and U+323B0 in Unicode 17.
    for (String name : List.of("x" + all, "\u0870", Character.toString(0x323B0))) {
      Draft.of().with("/statement/variables", Draft.strings(name)).accepted();
    }
  }

  @Test
  void allowsNoSignThatCouldPassForSyntaxOrMoveText() {
    for (int c :
        new int[] {0x80, 0xA0, 0xA9, 0xB2, 0xB7, 0xD7, 0x301, 0x202E, 0x2212, 0xFEFF, 0x10FFFF}) {
      Draft.of()
          .with("/statement/variables", Draft.strings("x" + Character.toString(c)))
          .rejected("statement.variables[0]: not a name");
    }
  }

  @Test
  void readsProductsFromVersionTwoOn() {
    Draft line =
        Draft.whole(
"""
{format: 'certichern', version: 2, claim: {euler: -1}, record: {seed: 0, route: [], trials: []},
 statement: {space: 'affine', variables: ['x'], ideal: [], minus: ['(x - 1)*(1/2*x + 1/2)']}, steps: []}
""")
            .then(
                Draft.known("P", "csm", List.of(1, 2)),
                Draft.known("Z", "csm", List.of(0, 3), "x0^2*x1 - x1^3"),
                Draft.step("s", "set", "closed: 'P-csm', removed: 'Z-csm'"));
    assertEquals(List.of("(x - 1)*(1/2*x + 1/2)"), line.accepted().statement().minus());
    line.with("/statement/minus/0", "'(x^2 - 1)'").accepted();
    line.with("/statement/minus/0", "'(x - 1)*(x)'")
        .rejected("s", "removed: the ideal has other generators");
    assertEquals(1, line.with("/version", 1).check().exitCode());
    for (String bad :
        List.of("()", "(x)*()", "(x)*x", "(x)^2", "((x))", "(x)*(", "(", "(x) *(x)")) {
      String message = line.with("/statement/minus/0", "'" + bad + "'").check().message();
      assertTrue(message.startsWith("statement.minus[0]: expected"), message);
    }
  }
}
