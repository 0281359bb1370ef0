package org.certichern.check.report;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.known;
import static org.certichern.check.Draft.step;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.certichern.check.Draft;
import org.certichern.check.Verdict;
import org.junit.jupiter.api.Test;

class DescriptionTest {
  @Test
  void printsTheStatementBeforeTheVerdict() {
    assertEquals(
        """
        statement: V(ideal), over the complex numbers
          space: projective, P^0
          variables: x
          ideal: 0
        claim:
          csm: 1
          euler: 1
          sections: [1]
        proved: every step holds, and the claim follows
        """,
        Draft.of().with("/claim", "{sections: [1], euler: 1, csm: [1]}").check().describe());
  }

  @Test
  void printsWhatIsRemovedAndThatAStepIsAssumed() {
    Draft draft =
        Draft.of(
                known("I", "csm", List.of(0, 0), "x0", "x1"),
                step("s", "set", "closed: 'I-csm', removed: 'I-csm'"))
            .without("P0-set")
            .with(
                "/statement",
                "{space: 'projective', variables: ['a', 'b'], ideal: ['a', 'b'], minus: ['2*b', 'a']}")
            .with("/claim", "{csm: [0, 0]}");
    assertEquals(
        """
        statement: V(ideal) without V(minus), over the complex numbers
          space: projective, P^1
          variables: a, b
          ideal: a,
            b
          minus: 2*b,
            a
        claim:
          csm: 0
        unverified: a step is assumed, so the claim is not proved
        """,
        draft.check().describe());
  }

  @Test
  void printsFailureBoundsWithWhatTheyAssume() {
    Draft draft =
        Draft.of(
            ideal("I", 1, "x0^2", "x1^2"),
            step(
                "t",
                "trials",
                "ideal: 'I', trials: [{seed: 1, prime: 0, sample_size: 100, counts: {'1': 2}}]"));
    String text = draft.check().describe();
    assertEquals(
        """
        chance of a miss, if the trials were random and no prime was unlucky:
          sharp bound: 3/25
          paper's bound: 349/625
        probable: a step rests on random trials, so the claim is not proved
        """,
        text.substring(text.indexOf("chance")));
  }

  @Test
  void printsOnlyTheReasonOfARejection() {
    assertEquals(
        "rejected: nothing is claimed\n", Draft.of().with("/claim", "{}").check().describe());
  }

  @Test
  void writesAClassAsAPolynomial() {
    assertEquals(
        "-1 + h - h^2 + 12h^4",
        Description.value(
            "segre", Stream.of(-1, 1, -1, 0, 12).map(BigInteger::valueOf).toList(), List.of()));
  }

  @Test
  void showsTheSpaceAndEscapesLettersThatLookLikeSomethingElse() {
    String text =
        Draft.of()
            .with("/statement/variables", "['y\ua4f9\u3164zé\u03bf\u0445λ']")
            .accepted()
            .describe();
    assertTrue(
        text.contains(
            "space: projective, P^0\n  variables: y<U+A4F9><U+3164>zé<U+03BF><U+0445>λ\n"),
        text);
  }

  @Test
  void printsEveryKeyOfAToricStatement() {
    Draft draft =
        Draft.genuine("toric-general-bicubic")
            .with("/statement/in", "['0']")
            .with("/statement/point", "['1', '0', '0', '1/2', '0', '0']");
    assertEquals(
        """
    statement: V(ideal), over the complex numbers
      space: toric, P^2 x P^2
      variables: a, b, c, d, e, f
      grading: (1,0), (1,0), (1,0), (0,1), (0,1), (0,1)
      ample: (1,1)
      ideal: 0
      and general forms of degrees: (3,3)
      in: 0
      point: 1, 0, 0, 1/2, 0, 0
    claim:
      euler: -162
    proved: every step holds, and the claim follows
    """,
        draft.accepted().describe());
  }

  @Test
  void namesEachKindOfSpace() {
    assertEquals(
        List.of("of dimension 2", "C^2", "(C*)^2"),
        Stream.of("toric-exceptional-curve", "graph-affine-point", "graph-likelihood-of-a-line")
            .map(name -> Draft.genuine(name).accepted().statement().ambient())
            .toList());
  }

  @Test
  void keepsExactlyTheLettersThatCannotMislead() {
    assertEquals(
        "~<U+0080><U+00BA>\u00c0\u017f<U+0180><U+0131><U+0149><U+1D465>",
        Verdict.Statement.shown("~\u0080\u00ba\u00c0\u017f\u0180\u0131\u0149\ud835\udc65"));
  }

  @Test
  void saysThatAnInvariantIsAboutTheLargestComponents() {
    String text = Draft.genuine("graph-cusp-multiplicity").accepted().describe();
    assertTrue(
        text.contains("claim, about the components of top dimension:\n  multiplicity: 2\n"), text);
  }
}
