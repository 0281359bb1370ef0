package org.certichern.check.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.certichern.check.Draft;
import org.certichern.check.Verdict;
import org.junit.jupiter.api.Test;

class ClassesTest {
  private static final Draft CURVE = Draft.genuine("toric-exceptional-curve");

  @Test
  void acceptsAnyPolynomialThatIsEqualInTheRing() {
    // h2 is a line of the plane and h1 a line through the point, so h1 h2 = h2^2.
    Verdict verdict =
        CURVE.with("/claim", "{csm: {'h2^2': 5, h2: 1, 'h1*h2': -3, h1: -1}}").accepted();
    assertEquals("{h1=-1, h2=1, h1*h2=-3, h2^2=5}", verdict.terms("csm").toString());
    assertTrue(verdict.describe().contains("csm: -h1 + h2 - 3h1*h2 + 5h2^2\n"), verdict.describe());
    CURVE
        .with("/claim", "{csm: {'h2^2': 2, h2: 1}}")
        .rejected("claim.csm: the steps derive another class");
  }

  @Test
  void readsEachMonomialInOneSpellingOnly() {
    for (String key : List.of("h2*h1", "h1^1", "2*h1", "h1 + h2", "0", "2", "-h1")) {
      CURVE.with("/claim/csm", "{'" + key + "': 1}").rejected("claim.csm: a key is not a monomial");
    }
    CURVE.with("/claim/csm/h1", 0).rejected("claim.csm: a term is zero");
    CURVE.with("/claim/csm/h2^3", 1).rejected("claim.csm: a term is zero");
    CURVE.with("/claim/csm", "[0, 1, 2]").rejected("claim.csm: not an object");
  }

  @Test
  void aToricStatementInProjectiveSpaceClaimsAnObjectToo() {
    Verdict verdict =
        Draft.toric("[[1], [1], [1]]", "[1]")
            .with("/claim", "{csm: {'1': 1, h1: 3, 'h1^2': 3}}")
            .accepted();
    assertEquals(List.of("1", "h1", "h1^2"), verdict.basis());
    assertEquals("{csm=[1, 3, 3]}", verdict.claim().toString());
  }

  @Test
  void anIdealNamesTheToricSpaceByOneWord() {
    CURVE.with("E/ambient", "'other'").rejected("E", "ambient: neither a list nor toric");
    Draft.of().with("P0/ambient", "'toric'").rejected("P0", "ambient: not a list");
  }
}
