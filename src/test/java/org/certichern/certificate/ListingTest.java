package org.certichern.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.certichern.algebra.Polynomials.ideal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.certichern.Certichern;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.algebra.Statement;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.certificate.rules.SetStep;
import org.certichern.certificate.rules.StatementStep;
import org.junit.jupiter.api.Test;

class ListingTest {
  private static final Statement LINE =
      new Statement(Statement.Space.PROJECTIVE, List.of("x", "y"), List.of(), List.of());
  private static final Step TRIVIAL = new IdealStep.Trivial(Node.of(ideal(1, "x0")));

  private static String text(Statement statement, Node root) {
    Certificate.History history = new Certificate.History(BigInteger.ONE, List.of(), List.of());
    return new String(
        new Listing(List.of(root), false).write(statement, Map.of("euler", 2), history), UTF_8);
  }

  private static Certificate read(String text) throws IOException {
    return Certificate.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @Test
  void aVeryDeepProofIsWrittenValuedAndRead() throws IOException {
    int depth = 30_000;
    Proof<Integer> proof = Proof.of(TRIVIAL, 0);
    for (int k = 0; k < depth; k++) {
      Proof<Integer> below = proof;
      proof = Proof.deriving(new SetStep.Cone(TRIVIAL, 0, below), values -> values.of(below) + 1);
    }
    assertEquals(depth, new Listing(List.of(proof), false).of(proof));
    assertEquals(depth + 2, read(text(LINE, proof)).steps().size());
  }

  @Test
  void equalIdealsAreOneStepAndCitationsComeBackAsSteps() throws IOException {
    Step cone = new SetStep.Cone(Node.of(ideal(1, "x0")), 1, TRIVIAL);
    List<Certificate.Listed> steps = read(text(LINE, new StatementStep.Set(cone, null))).steps();
    assertEquals(
        List.of("ideal", "trivial", "cone", "set"),
        steps.stream().map(listed -> listed.step().rule().value()).toList());
    assertSame(steps.get(0), ((SetStep.Cone) steps.get(2).step()).ideal());
    assertNull(((StatementStep.Set) steps.get(3).step()).removed());
  }

  @Test
  void theVersionRisesOnlyForANewRuleOrKey() {
    Statement general =
        new Statement(
            LINE.space(),
            LINE.variables(),
            List.of(),
            List.of(),
            Optional.empty(),
            List.of(List.of(2)),
            List.of(),
            List.of());
    assertTrue(text(LINE, TRIVIAL).contains("\"version\": 1,"));
    assertTrue(text(general, TRIVIAL).contains("\"version\": 2,"));
    assertTrue(text(LINE, new StatementStep.CriticalPoints(List.of())).contains("\"version\": 2,"));
  }

  @Test
  void whatIsReadIsWrittenAgainAsItWas() throws IOException {
    Problem umbrella = Problem.parse("variables: x, y, z, w\nx^2*w - y^2*z");
    String text =
        new String(Certichern.csm(umbrella, Options.DEFAULT.withSeed(1)).certificate(), UTF_8);
    Certificate read = read(text);
    byte[] again = new Listing(read.steps(), false).write(LINE, read.claim(), read.history());
    assertEquals(fromClaim(text), fromClaim(new String(again, UTF_8)));
  }

  private static String fromClaim(String text) {
    return text.substring(text.indexOf("\"claim\""));
  }

  @Test
  void aDamagedCertificateIsAnError() {
    String text = text(LINE, TRIVIAL);
    for (String damaged :
        List.of(
            text.replace("\"trivial\"", "\"unheard-of\""),
            text.replace("\"ideal\": \"s0\"", "\"ideal\": \"s1\""),
            text.replace("\"ideal\": \"s0\"", "\"other\": 1"),
            text.replace("\"seed\": 1", "\"seed\": \"1\""),
            text.substring(0, text.length() / 2),
            "[]")) {
      assertThrows(IOException.class, () -> read(damaged), damaged);
    }
  }
}
