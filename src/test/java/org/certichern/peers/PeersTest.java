package org.certichern.peers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.Question;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Statement;
import org.certichern.peers.PeerAnswer.Status;
import org.certichern.process.ProcessRunner.Ending;
import org.certichern.process.ProcessRunner.Outcome;
import org.certichern.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PeersTest {
  /** The nodal cubic, in names that mean something to the tools. */
  private static final Statement CUBIC =
      Statements.of("quit, exit, R", "exit^2*R - quit^3 - 1/2*quit^2*R");

  private static void require(Tool tool) {
    Programs.require(tool == Tool.MACAULAY2 ? "M2" : "Singular");
  }

  private static PeerAnswer ask(
      Tool tool, Question question, Statement statement, PeerOptions options) {
    return Peers.run(tool, question, statement, options, Deadline.never());
  }

  private static String text(PeerAnswer answer) {
    return answer.values().values().stream()
        .findFirst()
        .map(Object::toString)
        .orElse(answer.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "MACAULAY2, DEFAULT, SEGRE, 32749, 3h - 9h^2",
    "MACAULAY2, PN_RESIDUAL, CSM, 32749, 3h + h^2",
    "MACAULAY2, CREMONA, SEGRE, 32749, 3h - 9h^2",
    "MACAULAY2, CREMONA_CERTIFY, CSM, 0, 3h + h^2",
    "SINGULAR, DEFAULT, CSM, 0, 3h + h^2",
    "SINGULAR, DEFAULT, SEGRE, 32749, 3h - 9h^2"
  })
  void theRealToolsAnswer(
      Tool tool, PeerMethod method, Question invariant, long field, String expected) {
    require(tool);
    PeerOptions options = PeerOptions.DEFAULT.withMethod(method).withCharacteristic(field);
    assertEquals(expected, text(ask(tool, invariant, CUBIC, options)));
  }

  @ParameterizedTest
  @EnumSource
  void aHyperbolaIsAConicLessTwoPoints(Tool tool) {
    require(tool);
    Statement hyperbola = Statements.of("x, y", "space: affine", "x*y - 1");
    assertEquals("2h", text(ask(tool, Question.CSM, hyperbola, PeerOptions.DEFAULT)));
  }

  /** The values are classical: each is worked out in the last column. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DEFAULT | CSM          | variables: (a,b),(c,d); a*d - b*c                  | h1 + h2 + 2h1*h2 | the diagonal
          DEFAULT | CSM          | variables: a,b,c,d; grading: (1,0),(1,0),(0,1),(-1,1); ample: (1,1); minus: d | 2 | a plane without a point
          DEFAULT | CSM          | variables: a,b,c,d; general: 4                     | 4h + 24h^3       | a K3 surface
          DEFAULT | SEGRE        | variables: a,b,c,d; in: a*b - c^2; ideal: a, b, c  | 2h^3             | the vertex of a cone
          CREMONA | SEGRE        | variables: a,b,c,d; in: a*b - c*d; ideal: a, c     | h^2              | a ruling, of square 0
          DEFAULT | MATHER       | variables: x,y,z; y^2*z - x^3 - x^2*z              | 3h + 2h^2        | the class is 4
          CREMONA | MATHER       | variables: x,y,z; y^2*z - x^3                      | 3h + 3h^2        | the class is 3
          DEFAULT | MULTIPLICITY | variables: x,y,z; space: affine; point: 1,0,0; (x-1)^3 + y^3 + z^4 | 3 | the order
          DEFAULT | OBSTRUCTION  | variables: x,y,z,w; point: 0,0,0,1; x^3 + y^3 + z^3 | -3              | 2d - d^2
          DEFAULT | ML_DEGREE    | variables: p,q,r; q^2 - 3*p*r                      | 2                | a general scaling
          """)
  void macaulay2AnswersEachQuestion(
      PeerMethod method, Question question, String problem, String expected, String why) {
    require(Tool.MACAULAY2);
    Statement statement = Problem.parse(problem.replace("; ", "\n")).statement();
    PeerAnswer answer =
        ask(Tool.MACAULAY2, question, statement, PeerOptions.DEFAULT.withMethod(method));
    boolean bundle = problem.contains("ample");
    assertEquals(
        expected,
        bundle ? String.valueOf(answer.values().get(Invariant.EULER)) : text(answer),
        why + ": " + answer);
    assertTrue(answer.version().orElseThrow().matches("1\\.\\d+.*"));
  }

  @Test
  void aSpaceOutsideThePackagesHypothesisGetsACaveat() {
    Statement hirzebruch =
        Problem.parse(
                "variables: a,b,c,d\ngrading: (1,0),(1,0),(0,1),(-3,1)\nample: (1,1)\nideal: c")
            .statement();
    assertEquals(1, Peers.caveats(hirzebruch, PeerOptions.DEFAULT).size());
    Statement product = Problem.parse("variables: (a,b),(c,d)\nideal: c").statement();
    assertEquals(List.of(), Peers.caveats(product, PeerOptions.DEFAULT));
  }

  @Test
  void singularDrawsAGeneralForm() {
    require(Tool.SINGULAR);
    Statement cubic = Problem.parse("variables: x, y, z\ngeneral: 3").statement();
    assertEquals("3h", text(ask(Tool.SINGULAR, Question.CSM, cubic, PeerOptions.DEFAULT)));
  }

  @Test
  void aTorusHasTheClassOfItsFundamentalCycle() {
    require(Tool.SINGULAR);
    Statement torus = Statements.of("x, y", "space: torus", "0");
    assertEquals("1", text(ask(Tool.SINGULAR, Question.CSM, torus, PeerOptions.DEFAULT)));
  }

  @Test
  void scriptsHoldNoNameOfTheUsersAndEachSeedGivesItsOwn() {
    Statement named = Statements.of("alpha, beta", "alpha*beta");
    for (Tool tool : Tool.values()) {
      String script =
          Peers.script(tool, Question.CSM, named, PeerOptions.DEFAULT, Deadline.never());
      assertFalse(script.contains("alpha"), script);
      assertNotEquals(
          script,
          Peers.script(
              tool, Question.CSM, named, PeerOptions.DEFAULT.withSeed(1), Deadline.never()));
    }
  }

  @Test
  void exportsInEachSyntax() {
    Statement line = Statements.of("a, b", "2*a - 3*b");
    assertEquals("R = QQ[x0, x1];\nI = ideal(2*x0 - 3*x1);\n", Peers.export(Tool.MACAULAY2, line));
    assertEquals(
        "ring R = 0, (x0, x1), dp;\nideal I = 0;\nideal J = x1;\n",
        Peers.export(Tool.SINGULAR, Statements.of("a", "space: affine", "0")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EXITED        | 0 | noise~certichern-class: 0 3 -1        | ANSWERED
          EXITED        | 0 | certichern-class: null                | NULL_ANSWER
          EXITED        | 0 | certichern-class: 0 3                 | UNREADABLE
          EXITED        | 0 | certichern-class: 0 3 1/2             | UNREADABLE
          EXITED        | 0 | nothing                               | UNREADABLE
          EXITED        | 0 | ? int overflow~certichern-class: 0 3 1 | FAILED
          EXITED        | 1 | certichern-class: 0 3 1               | FAILED
          TIMED_OUT     | 0 | certichern-class: 0 3 1               | TIMED_OUT
          OUT_OF_MEMORY | 0 | nothing                               | OUT_OF_MEMORY
          MISSING       | 0 | nothing                               | MISSING
          """)
  void readsEachOutcome(Ending ending, int code, String output, Status expected) {
    Outcome outcome = new Outcome(ending, code, output.replace('~', '\n'), "", Duration.ZERO);
    PeerAnswer answer = Peers.read(Tool.SINGULAR, Question.CSM, CUBIC, outcome);
    assertEquals(expected, answer.status());
    assertEquals(expected == Status.ANSWERED, !answer.values().isEmpty());
  }

  @Test
  void refusesWhatAToolCannotDo() {
    PeerOptions direct = PeerOptions.DEFAULT.withMethod(PeerMethod.named("DirectCompleteInt"));
    Statement open = Statements.of("x", "space: affine", "x");
    for (Runnable call :
        List.<Runnable>of(
            () -> ask(Tool.SINGULAR, Question.CSM, CUBIC, direct),
            () -> ask(Tool.SINGULAR, Question.MATHER, CUBIC, PeerOptions.DEFAULT),
            () ->
                ask(
                    Tool.MACAULAY2,
                    Question.CSM,
                    CUBIC,
                    PeerOptions.DEFAULT.withField("2147483647")),
            () -> ask(Tool.MACAULAY2, Question.SEGRE, CUBIC, direct),
            () -> ask(Tool.MACAULAY2, Question.SEGRE, open, PeerOptions.DEFAULT),
            () ->
                ask(
                    Tool.SINGULAR,
                    Question.CSM,
                    CUBIC,
                    PeerOptions.DEFAULT.withCharacteristic(32750)))) {
      assertThrows(IllegalArgumentException.class, call::run);
    }
  }
}
