package org.certichern.check.unproved;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.check.Draft;
import org.certichern.check.Verdict;
import org.junit.jupiter.api.Test;

class CriticalPointsRuleTest {
  private static Draft counted(
      String space, String variables, String ideal, String minus, int euler, String counts) {
    return Draft.whole(
        """
    {format: 'certichern', version: 2, claim: {euler: %d}, record: {seed: 0, route: [], trials: []},
     statement: {space: '%s', variables: [%s], ideal: [%s], minus: [%s]},
     steps: [{id: 'a', rule: 'critical-points', trials: [{seed: 1, prime: 0, sample_size: 101, counts: {%s}}]}]}
    """
            .formatted(euler, space, variables, ideal, minus, counts));
  }

  private static final Draft LINE = counted("torus", "'x'", "", "'x - 1'", -1, "'0': 1");

  @Test
  void theLineWithoutThreePointsHasOneCriticalPoint() {
    Verdict verdict = LINE.derives("a", "euler", -1).accepted();
    assertEquals(Verdict.Status.PROBABLE, verdict.status());
    assertEquals(Optional.of("6/101"), verdict.sharpBound());
    assertEquals(Optional.of("1"), verdict.paperBound());
  }

  /** Two of three trials have the largest count, and each has one basis. */
  @Test
  void addsTheChanceOfIncompleteBasesModuloAPrime() {
    String trial = "{seed: %d, prime: 101, sample_size: 101, counts: {'0': %d}}";
    Draft three =
        LINE.with(
            "a/trials",
            List.of(trial.formatted(1, 1), trial.formatted(2, 0), trial.formatted(3, 1)));
    BigFraction incomplete = BigFraction.ONE_HALF.pow(64);
    BigFraction bound =
        new BigFraction(6, 101).add(incomplete).pow(3).add(incomplete.pow(2).multiply(3));
    assertEquals(
        Optional.of(bound.getNumerator() + "/" + bound.getDenominator()),
        three.accepted().sharpBound());
  }

  @Test
  void addsOverToriAndAlternatesOverEquations() {
    // C without 1 and 2: the torus has two critical points, and the origin counts once.
    Draft affine = counted("affine", "'x'", "", "'(x - 1)*(x - 2)'", -1, "'0': 2, '1': 1");
    assertEquals(Optional.of("15/101"), affine.accepted().sharpBound());
    // Two points of P^1, both in its torus.
    Draft points =
        counted(
            "projective",
            "'x', 'y'",
            "'x^2 - y^2'",
            "",
            2,
            "'0': 0, '1': 1, '2': 1, '4': 2, '5': 1, '6': 1");
    assertEquals(Optional.of("22/101"), points.accepted().sharpBound());
    points.with("a/trials/0/counts/3", 0).rejected("a", "trials[0].counts.3: not an open index");
  }

  /**
   * The points 1 and -1, cut out twice. The keys have e = 0, 2, 3 and 5, and add (e + 2)(e + 1).
   */
  @Test
  void eachEquationAddsItsOwnDegree() {
    Draft twice =
        counted(
            "torus",
            "'x'",
            "'x^2 - 1', 'x^3 - x^2 - x + 1'",
            "",
            2,
            "'0': 0, '1': 2, '2': 2, '3': 2");
    assertEquals(Optional.of(2 + 4 * 3 + 5 * 4 + 7 * 6 + "/101"), twice.accepted().sharpBound());
  }

  @Test
  void needsACountWithinTheBoundForEveryKeyAndNoOther() {
    LINE.with("a/trials/0/counts/0", 3).rejected("a", "trials[0].counts.0: not from 0 to (e+1)^r");
    LINE.with("a/trials/0/counts", "{}").rejected("a", "an open index has no finite count");
    LINE.with("a/trials/0/counts/1", 0).rejected("a", "trials[0].counts.1: not an open index");
    LINE.with("a/trials/0/counts/4294967296", 0)
        .rejected("a", "trials[0].counts.4294967296: not an open index");
  }

  @Test
  void needsVersionTwoAndAtMostOneRemovedHypersurface() {
    LINE.with("/version", 1).rejected("a", "it needs a later version of the format");
    LINE.with("/statement/minus", "['x - 1', 'x']").rejected("a", "minus has more than one member");
    LINE.then(LINE.with("a/id", "'b'").tree().at("/steps/0").toString())
        .rejected("b", "the rule occurs twice");
  }
}
