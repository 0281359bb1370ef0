package org.certichern.peers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import org.certichern.algebra.Statement;
import org.certichern.peers.PeerAnswer.Status;
import org.certichern.peers.Peers.Invariant;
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

  private static String text(PeerAnswer answer) {
    return answer.value().map(Object::toString).orElse(answer.toString());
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
      Tool tool, PeerMethod method, Invariant invariant, long field, String expected) {
    require(tool);
    PeerOptions options = PeerOptions.DEFAULT.withMethod(method).withCharacteristic(field);
    assertEquals(expected, text(Peers.run(tool, invariant, CUBIC, options)));
  }

  @ParameterizedTest
  @EnumSource
  void aHyperbolaIsAConicLessTwoPoints(Tool tool) {
    require(tool);
    Statement hyperbola = Statements.of("x, y", "space: affine", "x*y - 1");
    assertEquals("2h", text(Peers.csm(tool, hyperbola, PeerOptions.DEFAULT)));
  }

  @Test
  void aTorusHasTheClassOfItsFundamentalCycle() {
    require(Tool.SINGULAR);
    Statement torus = Statements.of("x, y", "space: torus", "0");
    assertEquals("1", text(Peers.csm(Tool.SINGULAR, torus, PeerOptions.DEFAULT)));
  }

  @Test
  void scriptsHoldNoNameOfTheUsersAndEachSeedGivesItsOwn() {
    Statement named = Statements.of("alpha, beta", "alpha*beta");
    for (Tool tool : Tool.values()) {
      String script = Peers.script(tool, Invariant.CSM, named, PeerOptions.DEFAULT);
      assertFalse(script.contains("alpha"), script);
      assertNotEquals(
          script, Peers.script(tool, Invariant.CSM, named, PeerOptions.DEFAULT.withSeed(1)));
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
    PeerAnswer answer = Peers.read(Tool.SINGULAR, CUBIC, outcome);
    assertEquals(expected, answer.status());
    assertEquals(expected == Status.ANSWERED, answer.value().isPresent());
  }

  @Test
  void refusesWhatAToolCannotDo() {
    PeerOptions direct = PeerOptions.DEFAULT.withMethod(PeerMethod.named("DirectCompleteInt"));
    Statement open = Statements.of("x", "space: affine", "x");
    for (Runnable call :
        List.<Runnable>of(
            () -> Peers.csm(Tool.SINGULAR, CUBIC, direct),
            () -> Peers.segre(Tool.MACAULAY2, CUBIC, direct),
            () -> Peers.segre(Tool.MACAULAY2, open, PeerOptions.DEFAULT),
            () -> Peers.csm(Tool.SINGULAR, CUBIC, PeerOptions.DEFAULT.withCharacteristic(32750)))) {
      assertThrows(IllegalArgumentException.class, call::run);
    }
  }
}
