package org.certichern.cli.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.certichern.Certichern;
import org.certichern.Invariant;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.Value;
import org.certichern.cli.Run;
import org.certichern.testing.Programs;
import org.certichern.validate.Claim;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateCommandTest {
  private static final String NODAL_CUBIC = "y^2*z - x^3 - x^2*z";

  /** V8 of Helmer's paper: 18 points. */
  private static final String V8 =
      """
      -2*x0^3+24*x1^3+x2^3+x3^3-7*x4^3
      -9*x0^2+43*x1^2+x2^2-98*x3^2-73*x4^2
      x1*x4-x0*x4
      x1*x0
      """;

  @TempDir Path folder;

  private Run validate(String problem, String options) {
    Stream<String> fixed = Stream.of("validate", "-e", problem);
    return Run.in(folder, Stream.concat(fixed, Stream.of(options.split(" "))).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --csm h_1^2+3*h_1            | 0 | confirmed
          --csm [0,3,1]                | 0 | confirmed
          --csm 3*h                    | 1 | refuted
          --segre -9*H^2+3*H           | 0 | confirmed
          --segre [0,3,1]              | 1 | refuted
          --euler 1                    | 0 | confirmed
          --euler -1                   | 1 | refuted
          --euler -2 --minus z*(x-3*z) | 0 | confirmed
          """)
  void judgesAClaim(String options, int code, String verdict) {
    Run run = validate(NODAL_CUBIC, options);
    assertEquals(code, run.code(), run.toString());
    assertTrue(run.out().startsWith(verdict + ":"), run.out());
  }

  @Test
  void aRefutationShowsTheDifferencesAndLeavesItsProof() throws IOException {
    JsonNode json = validate(NODAL_CUBIC, "--csm 3*h+2*h^2 --json").json();
    assertEquals("refuted", json.get("verdict").asText());
    assertEquals("[{\"power\":2,\"claimed\":2,\"actual\":1}]", json.get("differences").toString());
    Result proof = Certichern.verify(Files.readAllBytes(Path.of(json.get("certificate").asText())));
    assertEquals(Status.PROVED, proof.status());
    assertEquals("[0, 3, 1]", proof.csm().toString());
  }

  @Test
  void withoutAProofNothingIsConfirmedOrRefuted() {
    Problem problem = Problem.parse("variables: x, y, z\n" + NODAL_CUBIC);
    Result probable = Certichern.csm(problem, Options.DEFAULT.withQuick(true).withSeed(1));
    for (BigInteger euler : List.of(BigInteger.ONE, BigInteger.TWO)) {
      List<Claim> claims = List.of(new Claim(Value.of(Invariant.EULER, euler)));
      ValidationReport unproved =
          new ValidationReport(problem, Invariant.EULER, claims, null, probable, null);
      assertEquals(3, unproved.exitCode());
      assertEquals("undecided", unproved.verdict());
    }
    Run late = validate(V8, "--euler 18 --time-limit 0.000001 --json");
    assertEquals(4, late.code(), late.toString());
    assertEquals("undecided", late.json().get("verdict").asText());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --json                           | exactly one
          --euler 1 --tool singular        | exactly one
          --euler 1 --runs 2               | go with --tool
          --csm h^3                        | --csm:
          --segre 3*h --space affine       | Segre class
          --tool magma                     | unknown tool
          --tool singular --method cremona | no method cremona
          --tool singular --method fast    | unknown method
          --tool singular --field 32750    | not a prime
          --tool singular --field RR       | --field RR
          --tool macaulay2 --field 2147483647 | below 2^29
          --tool singular --tool-method cremona | no method cremona
          --tool singular --class mather   | use macaulay2
          --tool singular --runs 0         | at least 1
          --tool singular --class milnor   | csm or segre
          """)
  void refusesBadUsage(String options, String cause) {
    Run run = validate(NODAL_CUBIC, options);
    assertEquals(2, run.code(), run.toString());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void macaulay2sDirectMethodIsRefutedOnV8AndItsDefaultConfirmed() {
    Programs.require("M2");
    Run direct = validate(V8, "--tool macaulay2 --method DirectCompleteInt --seed 1");
    assertEquals(1, direct.code(), direct.toString());
    assertTrue(direct.out().contains("54, but proved 18"), direct.out());
    Run standard = validate(V8, "--tool macaulay2 --seed 1");
    assertEquals(0, standard.code(), standard.toString());
    assertTrue(standard.out().contains("right in 1 of 1 run"), standard.out());
  }

  @Test
  void aNullAnswerIsNoVerdict() {
    Programs.require("M2");
    Run run =
        validate("x^2, y^2", "--variables x,y,z,w --tool macaulay2 --method direct-complete-int");
    assertEquals(4, run.code(), run.toString());
    assertTrue(run.out().contains("returned null"), run.out());
  }

  /** The curve is smooth over Q, and has a cusp modulo 32749. */
  @Test
  void singularIsWrongAtAnUnluckyPrimeAndRightOverQ() {
    Programs.require("Singular");
    String curve = "y^2*z - x^3 - 32749*z^3";
    JsonNode tool = validate(curve, "--tool singular --runs 3 --seed 1 --json").json().get("tool");
    assertEquals(3, tool.get("wrong").asInt(), tool.toString());
    assertEquals(3, tool.findValues("seed").stream().distinct().count());
    assertEquals(0, validate(curve, "--tool singular --field QQ --seed 1").code());
    assertEquals(0, validate(curve, "--tool singular --class segre --seed 1").code());
  }

  @Test
  void aVerdictHasTheToolsVersionAndAWarningOfASmallField() {
    Programs.require("Singular");
    JsonNode json =
        validate("x*y", "--tool singular --class chi --characteristic 101 --json").json();
    assertTrue(json.at("/tool/version").asText().matches("\\d\\.\\d.*"), json.toString());
    assertTrue(json.get("warnings").toString().contains("the field is small"));
  }

  @Test
  void aToolThatTakesTooLongIsReported() {
    Programs.require("Singular");
    JsonNode json = validate(V8, "--tool singular --tool-time-limit 0 --json").json();
    assertEquals("timed-out", json.at("/tool/runs/0/outcome").asText());
    assertEquals("undecided", json.get("verdict").asText());
    assertFalse(json.has("status"));
  }
}
