package org.certichern.check.sets;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.known;
import static org.certichern.check.Draft.step;

import java.util.List;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class ConeRuleTest {
  /** Three lines through a point: each has 2, and the vertex is counted twice too often. */
  private static final Draft LINES =
      Draft.of(
          ideal("I", 2, "x0^3 - x2^3"),
          known("B", "csm", List.of(0, 3), "x1^3 - x0^3"),
          step("c", "cone", "ideal: 'I', variable: 1, csm: 'B-csm'"));

  @Test
  void addsTheVertex() {
    LINES.derives("c", "csm", 0, 3, 4).derives("c", "variable", 1);
  }

  @Test
  void makesALineOfAPoint() {
    Draft.of(ideal("I", 1), step("c", "cone", "ideal: 'I', variable: 1, csm: 'P0-class'"))
        .derives("c", "csm", 1, 2);
  }

  @Test
  void needsABase() {
    LINES
        .with("I/ambient", "[0]")
        .with("I/generators", "[]")
        .with("c/variable", 0)
        .rejected("c", "the space is a point");
  }

  @Test
  void needsTheVertexToBeAZero() {
    LINES
        .with("I/generators", "['1']")
        .with("B/generators", "['1']")
        .rejected("c", "a generator is constant");
    LINES
        .with("I/generators", "['x0^3 - x2^3', 'x1']")
        .rejected("c", "the variable occurs in a generator");
    LINES.with("c/variable", 3).rejected("c", "variable: not from 0 to 2");
  }

  @Test
  void needsTheSameGeneratorsInOneVariableLess() {
    LINES.with("B/generators/0", "'x0^3'").rejected("c", "csm: the ideal has other generators");
    LINES
        .with("B/ambient", "[2]")
        .with("B-csm/csm", "[0, 3, 4]")
        .rejected("c", "csm: the ideal has other generators");
  }
}
