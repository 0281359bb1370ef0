package org.certichern.check.csm;

import static org.certichern.check.Draft.derivation;
import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class SmoothCompleteIntersectionRuleTest {
  private static final Draft CONIC = Draft.genuine("conic-by-rank");
  private static final String RULE = "smooth-complete-intersection";

  /** The starting polynomials after the generators are y0 + 3 x0^2 y1 and so on. */
  private static final Draft POINTS =
      Draft.of(
          ideal("I", 2, "x0", "x1^3 + x2^3"),
          step("s", RULE, "ideal: 'I', " + derivation("x0 x1 x2 y0 y1", "s0", "s2", "s3 s4")));

  @Test
  void givesChernAndSegreClasses() {
    CONIC.derives("csm", "csm", 0, 2, 2).derives("csm", "segre", 0, 2, -4);
    POINTS.derives("s", "csm", 0, 0, 3);
  }

  @Test
  void gradesTheBundleSoThatUnequalDegreesMix() {
    POINTS.with("s/derivation/rounds/2", "['s2', 's3', 's4']").derives("s", "csm", 0, 0, 3);
  }

  @Test
  void needsIndependentDifferentials() {
    POINTS.with("I/generators/1", "'x1^3'").rejected("s", "the derivation does not show emptiness");
  }

  @Test
  void needsAProperIdeal() {
    POINTS.with("I/generators/0", "'1'").rejected("s", "the ideal is not proper");
  }

  @Test
  void needsExactlyOneKindOfEvidence() {
    String message = "it needs exactly one of rank and derivation";
    CONIC.without("csm/rank").rejected("csm", message);
    CONIC
        .with("csm/derivation", "{prime: 2, order: ['x0', 'x1', 'x2', 'y0'], rounds: [['s0']]}")
        .rejected("csm", message);
  }

  @Test
  void needsTheFullRankOfItsOwnJacobian() {
    Draft cubic =
        Draft.genuine("twisted-cubic")
            .then(ideal("I", 3, "x0*x1", "x2*x3"), step("s", RULE, "ideal: 's0', rank: 's7'"));
    cubic.rejected("s", "the rank is not the number of generators");
    cubic.with("s/ideal", "'I'").rejected("s", "rank: the fact is about another ideal");
  }

  /** On an empty set any matrix has any rank. */
  @Test
  void takesNoRankOfSyzygies() {
    Draft.of(
            ideal("I", 0, "x0"),
            step("r", "relations", "ideal: 'I', relations: []"),
            step(
                "k",
                "rank",
                "ideal: 'I', relations: 'r', size: 1, minors: [], " + derivation("x0", "s0")),
            step("s", RULE, "ideal: 'I', rank: 'k'"))
        .rejected("s", "the rank is not that of the Jacobian");
  }
}
