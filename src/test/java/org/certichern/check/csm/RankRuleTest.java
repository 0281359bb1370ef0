package org.certichern.check.csm;

import static org.certichern.check.Draft.derivation;
import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class RankRuleTest {
  private static final Draft CUBIC = Draft.genuine("twisted-cubic");
  private static final Draft LINE =
      Draft.of(
          ideal("I", 3, "x0 + x1", "x0 - x1 + x2"),
          step(
              "r",
              "rank",
              "ideal: 'I', size: 2, minors: [{rows: [0, 1], columns: [0, 1]}], "
                  + derivation("x0 x1 x2 x3", "s2")));

  @Test
  void boundsTheRankOfTheJacobianOrOfSyzygies() {
    LINE.derives("r", "size", 2).derives("r", "minors", 1);
    CUBIC.derives("s7", "size", 2).derives("s9", "size", 1).derives("s9", "minors", 2);
  }

  @Test
  void takesTheEmptyMinorForOne() {
    LINE.with("r/size", 0).with("r/minors/0", "{rows: [], columns: []}").derives("r", "size", 0);
    LINE.with("r/size", -1).rejected("r", "size: less than 0");
  }

  @Test
  void needsAProperIdeal() {
    LINE.with("I/generators", "['x0', 'x1', '1']").rejected("r", "the ideal is not proper");
  }

  @Test
  void needsMinorsOfThatSizeWithinTheMatrix() {
    LINE.with("r/minors/0", "{rows: [0], columns: [0]}")
        .rejected("r", "minors[0].rows: the length is not 2");
    LINE.with("r/minors/0/columns", "[0, 1, 2]")
        .rejected("r", "minors[0].columns: the length is not 2");
    LINE.with("r/minors/0/rows/1", 2).rejected("r", "minors[0].rows[1]: not from 0 to 1");
    LINE.with("r/minors/0/columns/1", 4).rejected("r", "minors[0].columns[1]: not from 0 to 3");
    CUBIC.with("s9/minors/0/columns/0", 3).rejected("s9", "minors[0].columns[0]: not from 0 to 2");
    CUBIC.with("s9/minors/0/rows/0", 2).rejected("s9", "minors[0].rows[0]: not from 0 to 1");
  }

  @Test
  void needsIncreasingIndices() {
    LINE.with("r/minors/0/rows", "[1, 0]")
        .rejected("r", "minors[0].rows[1]: the indices do not increase");
    LINE.with("r/minors/0/columns", "[1, 1]")
        .rejected("r", "minors[0].columns[1]: the indices do not increase");
  }

  @Test
  void needsMinorsThatDoNotAllVanish() {
    LINE.with("I/generators/1", "'x0 + x1 + x2'")
        .rejected("r", "the derivation does not show emptiness");
  }

  @Test
  void needsSyzygiesOfTheSameIdeal() {
    CUBIC
        .with(
            "s8/relations",
            "['x3*y0 - x2*y1 + x1*y2', 'x2*y0 - x1*y1 + x0*y2', 'x3*y0^2 - x2*y0*y1 + x1*y0*y2']")
        .rejected("s9", "a relation does not have degree 1 in the y");
    CUBIC
        .then(
            ideal("I", 3, "x0"),
            step(
                "r",
                "rank",
                "ideal: 'I', relations: 's8', size: 0, minors: [{rows: [], columns: []}], "
                    + derivation("x0 x1 x2 x3", "s1")))
        .rejected("r", "relations: the fact is about another ideal");
  }
}
