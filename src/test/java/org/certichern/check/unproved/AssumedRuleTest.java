package org.certichern.check.unproved;

import static org.certichern.check.Draft.known;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.certichern.check.Draft;
import org.certichern.check.Verdict;
import org.junit.jupiter.api.Test;

class AssumedRuleTest {
  private static final Draft POINT = Draft.of(known("I", "csm", List.of(0, 1), "x0"));

  @Test
  void spoilsAProofEvenIfTheClaimDoesNotNeedIt() {
    POINT.derives("I-csm", "csm", 0, 1).quotes("I-csm", "method", "theory");
    assertEquals(Verdict.Status.UNVERIFIED, POINT.check().status());
    assertEquals(3, POINT.check().exitCode());
  }

  @Test
  void outweighsTrials() {
    Verdict verdict =
        Draft.genuine("cusp-by-trials").then(known("I", "segre", List.of(0, 1), "x0")).accepted();
    assertEquals(Verdict.Status.UNVERIFIED, verdict.status());
  }

  @Test
  void needsExactlyOneClassOfTheRightLength() {
    POINT.with("I-csm/segre", "[0, 1]").rejected("I-csm", "it needs exactly one of segre and csm");
    POINT.without("I-csm/csm").rejected("I-csm", "it needs exactly one of segre and csm");
    POINT
        .with("I-csm/csm", "[0, 1, 0]")
        .rejected("I-csm", "csm: the class does not have n + 1 coefficients");
  }

  @Test
  void needsAPlainNameOfAMethod() {
    POINT
        .with("I-csm/method", "'<b>'")
        .rejected("I-csm", "method: not made of ASCII letters, digits, - and _");
  }
}
