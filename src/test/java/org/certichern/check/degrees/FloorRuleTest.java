package org.certichern.check.degrees;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloorRuleTest {
  /** In the chart x2 = 1: u2 = u1^2 and u1 = u2^2, away from the origin, so u1^3 = 1. */
  private static final Draft THREE =
      Draft.of(
          ideal("I", 2, "x0", "x1"),
          step(
              "f",
              "floor",
              """
      ideal: 'I', level: 2, dimension: 2, prime: 101, slice: [[0, 1, 0], [0, 0, 1], [1, 0, 0]],
      multipliers: [['-u1', '1'], ['1', '-u2']], modulus: [100, 0, 0, 1], coordinates: [[0, 0, 1]]
      """));

  /** The equation is the multiplier, as x0 = 1. */
  private static final Draft TWO =
      Draft.of(
          ideal("I", 1, "x0"),
          step(
              "f",
              "floor",
              """
      ideal: 'I', level: 4, dimension: 1, prime: 101, slice: [[1, 0], [0, 1]],
      multipliers: [['u1^2 - u1']], modulus: [0, 100, 1], coordinates: []
      """));

  @Test
  void countsThePoints() {
    THREE.derives("f", "lower", 1, 0, 3).derives("f", "upper", 1, 2, 4).derives("f", "level", 2);
    THREE.derives("f", "points", 3).derives("f", "dimension", 2).derives("f", "prime", 101);
    TWO.derives("f", "lower", 1, 2);
  }

  @Test
  void takesSomeOfTheSolutions() {
    THREE
        .with("f/modulus", "[100, 1]")
        .with("f/coordinates", "[[1]]")
        .derives("f", "lower", 1, 0, 1);
  }

  @Test
  void worksAtTheLargestPrime() {
    THREE.with("f/prime", 2147483647).with("f/modulus/0", 2147483646).derives("f", "points", 3);
  }

  @Test
  void needsAProperIdealAndALevelForIt() {
    TWO.with("I/generators", "['1']").rejected("f", "the ideal is not proper");
    TWO.with("I/generators", "['x0^5']").rejected("f", "level: less than 5");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void needsADimensionFromOneToN(int dimension) {
    THREE.with("f/dimension", dimension).rejected("f", "dimension: not from 1 to 2");
  }

  @Test
  void needsAPrime() {
    TWO.with("f/prime", 121).with("f/modulus/1", 120).rejected("f", "prime: not a prime");
  }

  @Test
  void needsListsOfTheRightLengths() {
    THREE.without("f/slice/2").rejected("f", "slice: the length is not 3");
    THREE.without("f/slice/2/2").rejected("f", "slice[2]: the length is not 3");
    THREE.without("f/multipliers/1").rejected("f", "multipliers: the length is not 2");
    THREE.without("f/multipliers/1/1").rejected("f", "multipliers[1]: the length is not 2");
    THREE.without("f/coordinates/0").rejected("f", "coordinates: the length is not 1");
    THREE
        .with("f/coordinates/0", "[0, 0, 1, 0]")
        .rejected("f", "coordinates[0]: the length is not 3");
  }

  @Test
  void needsReducedIntegers() {
    THREE.with("f/modulus/0", -1).rejected("f", "modulus[0]: not from 0 to 100");
    THREE.with("f/slice/0/0", 101).rejected("f", "slice[0][0]: not from 0 to 100");
    THREE.with("f/coordinates/0/2", 102).rejected("f", "coordinates[0][2]: not from 0 to 100");
  }

  @Test
  void needsAMonicModulusOfPositiveDegree() {
    TWO.with("f/modulus", "[1]").rejected("f", "modulus: the degree is less than 1");
    TWO.with("f/modulus", "[0, 99, 2]").rejected("f", "modulus: not monic");
  }

  @Test
  void boundsTheDegreeOfEachMultiplier() {
    TWO.with("f/level", 3).derives("f", "lower", 1, 2);
    TWO.with("f/level", 2).rejected("f", "multipliers[0][0]: the degree is too high");
    TWO.with("I/generators", "['x0', 'x1^4']")
        .with("f/multipliers/0", "['u1^2 - u1', 'u1']")
        .rejected("f", "multipliers[0][1]: the degree is too high");
  }

  @Test
  void needsASliceOfFullRank() {
    TWO.with("f/slice", "[[1, 0], [5, 0]]").rejected("f", "the slice does not have rank i + 1");
  }

  /** A double root cannot also be a simple solution; this condition is merely met first. */
  @Test
  void needsDistinctPoints() {
    TWO.with("f/multipliers/0/0", "'u1^2'")
        .with("f/modulus", "[0, 0, 1]")
        .rejected("f", "the modulus is not squarefree");
  }

  @Test
  void needsEveryPointToSolveEveryEquation() {
    TWO.with("f/multipliers/0/0", "'u1^2 - 2*u1 + u1^3'").derives("f", "points", 2);
    TWO.with("f/multipliers/0/0", "'u1^2 - 2*u1'")
        .rejected("f", "a point does not solve the equations");
    THREE.with("f/multipliers/1/0", "'2'").rejected("f", "a point does not solve the equations");
  }

  @Test
  void needsEveryPointToBeSimple() {
    TWO.with("f/multipliers/0/0", "'u1^3 - u1^2'")
        .rejected("f", "a point is not a simple solution");
    THREE.with("f/multipliers/1", "['u1', '-1']").rejected("f", "a point is not a simple solution");
  }

  /** The equation is (u1 - 1)^2, half from the multiplier and half from the generator. */
  @Test
  void differentiatesBothMultipliersAndGenerators() {
    TWO.with("I/generators", "['x1', 'x0']")
        .with("f/multipliers/0", "['u1 - 2', '1']")
        .with("f/modulus", "[100, 1]")
        .rejected("f", "a point is not a simple solution");
  }

  @Test
  void needsEveryPointToLieOffTheScheme() {
    Draft product = TWO.with("I/generators", "['x1']").with("f/multipliers/0", "['u1 - 1']");
    product.rejected("f", "a point lies on the zero scheme");
    // Now each generator vanishes at one of the points, but they never do so together.
    product
        .with("I/generators", "['x1', 'x1 - x0']")
        .with("f/multipliers/0", "['u1 - 1', '0']")
        .derives("f", "points", 2);
  }
}
