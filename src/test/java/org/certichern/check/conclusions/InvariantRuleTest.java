package org.certichern.check.conclusions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.check.Draft;
import org.certichern.check.Verdict;
import org.junit.jupiter.api.Test;

/** Values from theory. The forgeries have a rejection for each condition. */
class InvariantRuleTest {
  private static Draft bare(String statement, String name, String claim) {
    return Draft.of()
        .with("/version", 2)
        .with("/statement", "{minus: [], " + statement + "}")
        .with("/claim", claim)
        .with("/steps", "[" + Draft.step("end", "invariant", "name: '" + name + "'") + "]");
  }

  @Test
  void theWholeSpaceIsSmoothAndHasNoDual() {
    String plane =
        "space: 'projective', variables: ['x', 'y', 'z'], ideal: ['0'], point: ['1', '0', '0']";
    bare(
            plane,
            "mather",
            "{mather: [1, 3, 3], polar: [1, 0, 0], ed_degree: 1, dual_dimension: -1, dual_degree: 0}")
        .accepted();
    bare(plane, "multiplicity", "{multiplicity: 1, bounds: {multiplicity: [1, 1]}}").accepted();
    bare(plane, "obstruction", "{euler_obstruction: 1}").accepted();
    bare("space: 'torus', variables: ['x'], ideal: []", "ml-degree", "{ml_degree: 0}").accepted();
    bare(plane, "ml-degree", "{ml_degree: 0}").rejected("end", "the value needs a ceiling");
    bare(plane, "mather", "{ed_degree: 1}")
        .with("end/bounds", "[]")
        .rejected("end", "unknown field \"bounds\"");
  }

  @Test
  void aPointOffTheVarietyHasTheValueZero() {
    Draft parabola =
        bare(
            "space: 'affine', variables: ['x', 'y'], ideal: [], in: ['x^2 - y'], point: ['-1/2', '1/3']",
            "obstruction",
            "{euler_obstruction: 0}");
    assertEquals(List.of("-1/2", "1/3"), parabola.accepted().statement().point());
    parabola.with("end/name", "'multiplicity'").with("/claim", "{multiplicity: 0}").accepted();
    parabola.with("/statement/point/1", "'2/8'").rejected("end", "the value needs a ceiling");
    parabola.with("/statement/point/1", "'1 + 2'").rejected("statement.point[1]: not a number");
    parabola.with("/statement/point", "['1']").rejected("statement.point: the length is not 2");
    parabola
        .then(Draft.step("again", "invariant", "name: 'obstruction'"))
        .rejected("again", "the rule occurs twice");
  }

  private static Draft empty(Draft frame, String ambient, String order) {
    return frame
        .with("/steps", "[]")
        .then(
            Draft.step("I", "ideal", "ambient: " + ambient + ", generators: ['1']"),
            Draft.step("Y", "subvariety", "ideal: 'I', dimension: 0, equations: ['y0', 'y0']"),
            Draft.step("r", "relations", "graph: 'Y', relations: []"),
            Draft.step(
                "c", "ceiling", "relations: 'r', cuts: [], " + Draft.derivation(order, "s0")),
            Draft.step("end", "invariant", "name: 'segre', ceiling: 'c'"));
  }

  @Test
  void anEmptySubvarietyHasNothing() {
    Draft plane =
        empty(
            bare(
                "space: 'projective', variables: ['x', 'y', 'z'], ideal: [], in: ['1']",
                "",
                "{segre: [0, 0, 0]}"),
            "[2]",
            "x0 x1 x2");
    plane.accepted();
    plane
        .with("end/name", "'mather'")
        .with(
            "/claim",
            "{mather: [0, 0, 0], polar: [], ed_degree: 0, dual_dimension: -1, dual_degree: 0}")
        .accepted();
    plane.with("end/graph", "'Y'").rejected("end", "unknown field \"graph\"");
    plane
        .with("/statement/space", "'toric'")
        .with("/statement/grading", "[[1], [1], [1]]")
        .with("/statement/ample", "[1]")
        .with("/claim", "{bounds: {segre: []}}")
        .rejected("a toric statement has no bounds");
    Draft toric =
        empty(
            Draft.toric("[[1, 0], [1, 0], [0, 1], [0, 1]]", "[1, 1]")
                .with("/statement/in", "['1']")
                .with("/claim", "{segre: {}}"),
            "'toric'",
            "x0 x1 x2 x3");
    toric.accepted();
    toric
        .then(Draft.step("again", "invariant", "name: 'segre', ceiling: 'c'"))
        .rejected("again", "the rule occurs twice");
  }

  @Test
  void aSubvarietyIsItsOwnSegreClass() {
    Draft.genuine("graph-tangent-in-a-conic")
        .with("/statement/ideal", "['0']")
        .with("end/graph", "'Y'")
        .with("end/bounds", "['Y-low']")
        .without("end/level")
        .with("/claim", "{segre: [0, 2, 0]}")
        .accepted();
    Draft.genuine("toric-point-in-diagonal")
        .with("/statement/ideal", "[]")
        .with("end/graph", "'Y'")
        .with("end/bounds", "['Y-1', 'Y-2']")
        .without("end/level")
        .with("end/classes", "[{h1: 1, h2: 1}]")
        .with("/claim", "{segre: {h1: 1, h2: 1}}")
        .accepted();
  }

  /** The entries are deg - G_0 and G_0 - G_1 at level 1, and no floor bounds a G_i. */
  @Test
  void anIntervalTakesEachBoundAtItsWorseEnd() {
    Draft conic = Draft.genuine("graph-tangent-in-a-conic").with("end/bounds", "['Y-low', 'high']");
    Verdict verdict =
        conic.with("/claim", "{bounds: {segre: [[0, 0], [0, 2], [0, 2]]}}").accepted();
    assertEquals(
        List.of("segre[0]", "segre[1]", "segre[2]"), List.copyOf(verdict.bounds().keySet()));
    assertTrue(
        verdict.describe().contains("  segre[1]: at least 0 and at most 2\n"), verdict.describe());
    assertTrue(
        Draft.genuine("graph-cusp-interval")
            .accepted()
            .describe()
            .contains("  multiplicity: at most 2\n"));
    conic.rejected("no step has the rule scheme");
  }

  @Test
  void reportsTheNumbersAndTheComponents() {
    Draft cusp = Draft.genuine("graph-cusp-obstruction");
    cusp.derives("mather", "polar", 3, 3)
        .derives("end", "euler_obstruction", 2)
        .derives("D", "lower", 1)
        .derives("D", "number", 1, 0, 1)
        .derives("B", "dimension", 1)
        .quotes("B", "maps", "conormal", "ideal");
    cusp.quotes("Y-high", "monomials", "x0^3")
        .quotes("Y-high", "components", "x0")
        .derives("Y-high", "multiplicities", 3);
    Draft.genuine("graph-likelihood-of-a-line").derives("high", "number", 0, 1);
    assertEquals(Optional.of("I"), Draft.genuine("toric-point-by-degrees").report("low").ideal());
    assertEquals(Optional.of("I"), Draft.genuine("toric-point-by-degrees").report("rel").ideal());
  }

  /**
   * K = 2, k = 1, c = 2, d = 2: G = 3 * 2 * 8, omega = 2 (2 * 3 + 3) + 5, and two of three agree.
   */
  @Test
  void votesHaveTheDocumentedFailureBound() {
    Draft votes = Draft.genuine("graph-twisted-cubic-by-trials");
    Verdict verdict = votes.derives("votes", "values", 4).accepted();
    BigFraction bound =
        new BigFraction(3600, 2147483647).add(BigFraction.ONE_HALF.pow(57)).pow(2).multiply(3);
    assertEquals(
        Optional.of(bound.getNumerator() + "/" + bound.getDenominator()), verdict.sharpBound());
    Draft mixed = votes.with("votes/trials/0/prime", 0).with("votes/trials/2/prime", 0);
    assertEquals(verdict.sharpBound(), mixed.accepted().sharpBound());
    assertEquals(
        Optional.of(3 * 3600 * 3600 + "/" + BigInteger.valueOf(2147483647).pow(2)),
        mixed.with("votes/trials/1/prime", 0).accepted().sharpBound());
    assertEquals(Optional.of("1"), verdict.paperBound());
    votes
        .with("votes/trials/0/counts/1", 4)
        .rejected("votes", "trials[0].counts.1: not an open index");
    votes
        .with("votes/numbers/0/0", "[1, 1]")
        .rejected("votes", "numbers[0][0]: a trial cannot draw a cut of this class");
  }

  @Test
  void theDualOfAPointIsALine() {
    Draft.genuine("graph-affine-point")
        .then(
            Draft.step("N", "graph", "over: 'Y', maps: [{tangent: 'conormal'}]"),
            Draft.step(
                "dual",
                "invariant",
                "name: 'mather', ceiling: 'Y-high', graph: 'N', bounds: ['Y-low']"))
        .with("/claim", "{polar: [1], mather: [0, 0, 1], dual_dimension: 1, dual_degree: 1}")
        .accepted();
  }

  @Test
  void reportsAToricClassAlongTheBasis() {
    Draft diagonal = Draft.genuine("toric-point-in-diagonal");
    assertEquals(List.of("1", "h1*h2"), diagonal.derives("end", "segre", 0, 1).accepted().basis());
  }

  /** The forms xl yl of a line's conormal variety satisfy its own equation, x0 + x1 + x2. */
  @Test
  void theLikelihoodMapMayFollowTheConormalOne() {
    Draft line =
        Draft.genuine("graph-likelihood-of-a-line")
            .then(
                Draft.step(
                    "N",
                    "graph",
                    "over: 'Y', maps: [{tangent: 'conormal'}, {tangent: 'likelihood'}]"),
                Draft.step(
                    "r",
                    "relations",
                    "graph: 'N', relations: ['x1*y1*y3 - x0*y0*y4', 'y3 + y4 + y5'], identities: [[], ['1', 'z0']]"));
    line.derives("N", "dimension", 1);
    line.with("r/relations/0", "'y3 - y4'")
        .rejected("r", "relations[0]: the relation does not vanish");
  }

  @Test
  void trialsOnAPartGiveNoProvedDegree() {
    Draft shed =
        Draft.genuine("graph-embedded-point-shed")
            .without("end")
            .then(
                Draft.step(
                    "t",
                    "trials",
                    "graph: 'Z', numbers: [[[1]]], degree: 1, multiplicity: 1, trials: [{seed: 1, prime: 0, sample_size: 9999, counts: {'0': 1}}]"),
                Draft.step(
                    "end",
                    "invariant",
                    "name: 'multiplicity', ceiling: 'Y-high', graph: 'B', bounds: ['t', 'high'], containment: 'inside'"));
    assertEquals(Verdict.Status.PROBABLE, shed.accepted().status());
    shed.with("end/bounds/0", "'Z-low'")
        .with("/claim", "{bounds: {multiplicity: [1, 1]}}")
        .accepted();
    shed.with("/claim", "{bounds: {multiplicity: [1, 1]}}")
        .rejected("no floor has a point on the subvariety");
  }

  @Test
  void aNameOccursOnceEvenIfItSettlesNothing() {
    Draft.genuine("graph-cusp-interval")
        .then(
            Draft.step(
                "again",
                "invariant",
                "name: 'multiplicity', ceiling: 'Y-high', graph: 'B', bounds: ['Y-low']"))
        .rejected("again", "the rule occurs twice");
  }

  @Test
  void theDegreeOfATrialCoversItsCutsAndItsCharts() {
    String trial =
        "degree: 1, multiplicity: 1, trials: [{seed: 1, prime: 0, sample_size: 9, counts: {'0': 0}}]";
    Draft line =
        Draft.genuine("graph-embedded-point-shed")
            .then(Draft.step("t", "trials", "graph: 'B', numbers: [[[1, 1]]], " + trial));
    line.derives("t", "values", 0);
    line.with("t/numbers/0/0", "[2, 1]").rejected("t", "the degree is too low");
    // On the Hirzebruch surface F_3, theta plus the class of the negative curve is not nef.
    Draft.toric("[[1, 0], [1, 0], [0, 1], [-3, 1]]", "[1, 1]")
        .then(
            Draft.step("Y", "subvariety", "ideal: 'P0', dimension: 2, equations: []"),
            Draft.step("t", "trials", "graph: 'Y', numbers: [[[1, 0], [1, 0]]], " + trial))
        .rejected("t", "the degree is too low");
    Draft.genuine("graph-cusp-obstruction")
        .then(Draft.step("t", "trials", "graph: 'B', numbers: [[[1, 0, 1]]], " + trial))
        .with("t/degree", 3)
        .accepted();
  }
}
