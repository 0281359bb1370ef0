package org.certichern.check.modular;

import static org.certichern.check.Draft.derivation;
import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.certichern.check.Draft;
import org.certichern.check.Samples;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DerivationTest {
  /** x1^3 = x1 (x0^2 + x1^2) - x0 (x0 x1). */
  private static final Draft EMPTY =
      Draft.of(
          ideal("I", 1, "x0^2 + x1^2", "x0*x1"),
          step("e", "empty", "ideal: 'I', " + derivation("x0 x1", "s0 s1", "x0*g1")));

  private static final String NOT_SHOWN = "the derivation does not show emptiness";

  @Test
  void numbersWhatItMakesFromTheGreatestDown() {
    EMPTY
        .derives("e", "prime", 101)
        .derives("e", "rounds", 2)
        .derives("e", "rows", 3)
        .derives("e", "derived", 3);
    EMPTY.with("e/derivation/rounds/0", "['s1', 's0', 's1']").derives("e", "derived", 3);
    EMPTY.with("e/derivation/rounds/1", "['x0*g0']").rejected("e", NOT_SHOWN);
  }

  @Test
  void followsTheOrder() {
    Draft reversed = EMPTY.with("e/derivation/order", "['x1', 'x0']");
    reversed.rejected("e", NOT_SHOWN);
    reversed.with("e/derivation/rounds/1", "['x1*g1']").accepted();
  }

  @Test
  void takesNoRoundsAndRoundsThatMakeNothing() {
    EMPTY.with("e/derivation/rounds", "[]").rejected("e", NOT_SHOWN);
    EMPTY
        .with("e/derivation/rounds", "[['s0', 's1'], ['g0'], ['x0*g1'], ['x0^2*x1*g2']]")
        .derives("e", "derived", 3);
  }

  /** After the generators come the minors: a zero, and 101 x1^100. */
  @Test
  void dividesByTheContentAndLetsAZeroKeepItsNumber() {
    Draft.of(
            ideal("I", 1, "x0^101 + x1^101", "x0"),
            step(
                "r",
                "rank",
                "ideal: 'I', size: 1, minors: [{rows: [1], columns: [1]}, {rows: [0], columns: [1]}], "
                    + derivation("x0 x1", "s2", "s1 s2", "s2 s3")))
        .derives("r", "derived", 2);
  }

  @Test
  void dropsATermThatThePrimeDivides() {
    EMPTY
        .with("I/generators", "['101*x0 + x1', 'x1']")
        .with("e/derivation/rounds", "[['s0'], ['s1']]")
        .rejected("e", NOT_SHOWN);
  }

  @ParameterizedTest
  @ValueSource(longs = {4, 9, 561, 2_147_117_569})
  void needsAPrime(long composite) {
    EMPTY.with("e/derivation/prime", composite).rejected("e", "derivation.prime: not a prime");
  }

  @ParameterizedTest
  @ValueSource(longs = {-3, 0, 1, 2_147_483_659L, 4_294_967_299L})
  void needsAWordSizePrime(long number) {
    EMPTY
        .with("e/derivation/prime", number)
        .rejected("e", "derivation.prime: not from 2 to 2147483647");
  }

  @Test
  void needsEachVariableOnceInTheOrder() {
    EMPTY
        .with("e/derivation/order", "['x0']")
        .rejected("e", "derivation.order: the length is not 2");
    EMPTY
        .with("e/derivation/order", "['x0', 'y0']")
        .rejected("e", "derivation.order[1]: not a variable of the ring");
    EMPTY
        .with("e/derivation/order", "['x0', 'x0']")
        .rejected("e", "derivation.order[1]: a variable occurs twice");
  }

  @Test
  void needsRowsOfOneDegree() {
    EMPTY
        .with("e/derivation/rounds/1", "[]")
        .rejected("e", "derivation.rounds[1]: a round has no rows");
    EMPTY
        .with("e/derivation/rounds/1", "['x0*g1', 's0']")
        .rejected("e", "derivation.rounds[1][1]: the rows differ in degree");
  }

  @Test
  void addsTheDegreeOfAMultiplier() {
    Draft.of(
            ideal("I", 1, "x0^2", "x0*x1", "x1^2"),
            step("r", "relations", "ideal: 'I', relations: ['x1*y0 - x0*y1', 'y0*y2 - y1^2']"),
            step(
                "c",
                "ceiling",
                "relations: 'r', level: 2, cuts: [], "
                    + derivation("x0 x1 y0 y1 y2", "s0", "s1", "y0*g0 x0*g1")))
        .derives("c", "rows", 4);
  }

  @Test
  void comparesBothGradings() {
    Draft cubic = Draft.genuine("twisted-cubic");
    cubic
        .with("s3/derivation/rounds/0", "['s0', 's1']")
        .with("s3/derivation/rounds/1", "['x0*g1', 'x3*g0']")
        .accepted();
    cubic
        .with("s3/derivation/rounds/1", "['x0^2*g1', 'y0*g1']")
        .rejected("s3", "derivation.rounds[1][1]: the rows differ in degree");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      s2         | there is no polynomial "s2" yet
      g2         | there is no polynomial "g2" yet
      x0*g01     | there is no polynomial "g01" yet
      x0         | there is no polynomial "x0" yet
      2*g1       | expected a variable at character 1, "2*g1"
      g0*g1      | expected a variable at character 1, "g0*g1"
      x0^1x1*g1  | expected "*" at character 5, "x1*g1"
      x0*x0*g1   | a variable occurs twice in one term at character 6, "*g1"
      """)
  void needsWellFormedRows(String row, String reason) {
    EMPTY
        .with("e/derivation/rounds/1/0", "'" + row + "'")
        .rejected("e", "derivation.rounds[1][0]: " + reason);
  }

  /** Each of these monomials alone rules out some torus-fixed points of P^1 x P^1. */
  @ParameterizedTest
  @CsvSource({
    "1, true",
    "x0 x1^2, true",
    "y0 y1, true",
    "x0*y0 x0*y1 x1*y0 x1*y1, true",
    "x0 y0 x1*y1, true",
    "x0 y0, false",
    "x0*y0 x1*y0 x1*y1, false",
    "x0*y0 x0*y1 x1*y0, false",
    "x0 x0*x1 y0*y1, false"
  })
  void showsEmptinessInABundleIfNoFixedPointIsLeft(String monomials, boolean empty) {
    Ring bundle =
        Ring.projective(1, Samples.budget()).bundle(Collections.nCopies(2, new Degree(0)));
    List<Polynomial> starting =
        Stream.of(monomials.split(" ", -1)).map(text -> bundle.form(new Json(text))).toList();
    List<List<String>> rounds =
        Ring.numbered("s", 0, starting.size() - 1).stream().map(List::of).toList();
    Json json =
        new Json(
            Map.of(
                "id",
                "e",
                "rule",
                "empty",
                "derivation",
                Map.of("prime", 2, "order", List.of("y1", "x0", "y0", "x1"), "rounds", rounds)));
    assertEquals(empty, Derivation.replay(Samples.step(json), bundle, starting).showsEmptiness());
  }
}
