package org.certichern.check.csm;

import static org.certichern.check.Draft.derivation;
import static org.certichern.check.Draft.known;
import static org.certichern.check.Draft.step;

import java.util.List;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class SmoothRuleTest {
  private static final String NO_MINOR = "size: 0, minors: [{rows: [], columns: []}], ";
  private static final Draft CUBIC =
      Draft.genuine("twisted-cubic")
          .then(
              known("I", "segre", List.of(0, 1, -1, 1), "x0"),
              step("r", "relations", "ideal: 'I', relations: []"),
              step(
                  "foreign",
                  "rank",
                  "ideal: 'I', relations: 'r', " + NO_MINOR + derivation("x0 x1 x2 x3", "s1")),
              step(
                  "weak",
                  "rank",
                  "ideal: 's0', relations: 's8', " + NO_MINOR + derivation("x0 x1 x2 x3", "s3")),
              step("s", "smooth", "jacobian: 's7', syzygies: 's9', segre: 's5'"));

  @Test
  void givesTheChernClassOfARationalCurve() {
    CUBIC.derives("s", "csm", 0, 0, 3, 2);
  }

  @Test
  void needsOneRankOfEachKind() {
    CUBIC
        .with("s/jacobian", "'s9'")
        .with("s/syzygies", "'s7'")
        .rejected("s", "the first rank is not that of the Jacobian");
    CUBIC.with("s/syzygies", "'s7'").rejected("s", "the second rank is not that of syzygies");
  }

  @Test
  void needsRanksThatSumToTheNumberOfGenerators() {
    CUBIC
        .with("s/syzygies", "'weak'")
        .rejected("s", "the ranks do not sum to the number of generators");
  }

  @Test
  void needsFactsAboutOneIdeal() {
    CUBIC
        .with("s/syzygies", "'foreign'")
        .rejected("s", "syzygies: the fact is about another ideal");
    CUBIC.with("s/segre", "'I-segre'").rejected("s", "segre: the fact is about another ideal");
  }
}
