package org.certichern.cli.compute;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.certichern.Certichern;
import org.certichern.cli.Run;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.solve.Grade;
import org.certichern.corpus.solve.Limits;
import org.certichern.corpus.solve.ProofSolver;
import org.certichern.corpus.solve.StoredSolver;
import org.certichern.corpus.solve.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of statement goes through compute, verify, validate and corpus. */
class StatementsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chi | euler | 0                        | variables: x,y,z; minus: x*y*z                    |
          chi | euler | -200                     | variables: a,b,c,d,e; general: 5                  | general member
          chi | euler | 1                        | variables: x,y,z; point: 1,2,3; ideal: x; in: y   |
          csm | csm   | {"h1":1,"h2":1,"h1*h2":2} | variables: (a,b),(c,d); a*d - b*c                 |
          segre | segre | [0,0,0,2]              | variables: a,b,c,d; in: a*b - c^2; ideal: a, b, c | top dimension
          mather | mather | [0,3,2]              | variables: x,y,z; y^2*z - x^3 - x^2*z             | top dimension
          ed-degree | ed_degree | 4              | variables: x,y,z; x*z - y^2                       | top dimension
          multiplicity | multiplicity | 2        | variables: x,y,z; point: 0,0,1; y^2*z - x^3       | top dimension
          obstruction | euler_obstruction | 0    | variables: x,y,z; point: 1,2,1/3; x*z - y^2       | not on the variety
          ml-degree | ml_degree | 1              | variables: p,q,r; q^2 - 4*p*r                     | simplex
          """)
  void aValueIsProvedVerifiedValidatedAndGraded(
      String command, String key, String value, String text, String note) throws IOException {
    Path problem = Files.writeString(folder.resolve("problem.txt"), text.replace("; ", "\n"));
    Run run = Run.in(folder, command, problem, "--json", "--seed", 1);
    assertEquals(0, run.code(), run.toString());
    JsonNode answer = run.json();
    assertEquals(value, answer.get(key).toString());
    assertTrue(
        note == null
            ? answer.get("notes").isEmpty()
            : answer.get("notes").toString().contains(note),
        run.out());

    JsonNode verified =
        Run.in(folder, "verify", answer.get("certificate").asText(), "--input", problem, "--json")
            .json();
    assertEquals("proved", verified.get("status").asText(), verified.toString());
    assertEquals(answer.get(key), verified.get(key));
    assertEquals(answer.get("statement"), verified.get("statement"));

    String flag = "--" + key.replace("euler_", "").replace('_', '-');
    assertEquals(0, Run.in(folder, "validate", problem, flag, value).code());
    assertEquals(
        1,
        Run.in(folder, "validate", problem, flag, value.replaceFirst("(\\d)([]}]?)$", "$17$2"))
            .code());

    ObjectNode item = (ObjectNode) answer.get("statement");
    item.putObject("expected").set(key, answer.get(key));
    Case parsed = Case.of(item.toString(), "cases", "case");
    Task task =
        new Task(
            parsed, 1, new Limits(60_000, 64), folder.resolve(parsed.certificateName()).toString());
    assertEquals(Grade.RIGHT, new ProofSolver().solve(task, parsed.problem()).grade());
    assertEquals(Grade.RIGHT, new StoredSolver(folder).solve(task, parsed.problem()).grade());
  }

  /** A conic and a point on it: three questions, so three certificates, also after a merge. */
  @Test
  void aCaseMayAskSeveralQuestions() throws IOException {
    String line =
        "{\"id\": \"conic\", \"variables\": [\"x\", \"y\", \"z\"], \"ideal\": [\"x*z - y^2\"], \"point\": [1, 0, 0],"
            + " \"expected\": {\"euler\": 2, \"polar\": [2, 2], \"multiplicity\": 1}}\n";
    Path cases = Files.writeString(folder.resolve("cases.jsonl"), line);
    Path merged = folder.resolve("merged");
    assertEquals(0, Run.in(folder, "corpus", "run", cases, "-o", folder.resolve("run")).code());
    assertEquals(0, Run.in(folder, "corpus", "merge", folder.resolve("run"), "-o", merged).code());
    assertEquals(0, Run.in(folder, "corpus", "verify", cases, "--certificates", merged).code());
    Files.delete(merged.resolve("certificates/conic+mather.json.gz"));
    Run lacking = Run.in(folder, "corpus", "verify", cases, "--certificates", merged);
    assertEquals(4, lacking.code());
    assertTrue(lacking.out().contains("has no [polar]"), lacking.out());
  }

  /** A double conic has no simple point, so its value is found and not proved. */
  @Test
  void aVarietyThatIsNotReducedGivesNoProof() {
    Run run =
        Run.in(
            folder,
            "segre",
            "-e",
            "x, y",
            "--in",
            "(x*z - y^2)^2",
            "--variables",
            "x,y,z",
            "--json");
    assertEquals(3, run.code(), run.toString());
    assertEquals("probable", run.json().get("status").asText());
    assertEquals("[0,0,2]", run.json().get("segre").toString());
  }

  @Test
  void anInlineCertificateIsWrittenNowhere() {
    JsonNode answer =
        Run.in(
                folder,
                "chi",
                "--variables",
                "x,y,z",
                "--general",
                3,
                "--json",
                "--inline-certificate")
            .json();
    assertTrue(answer.get("certificate").isNull());
    assertEquals(0, folder.toFile().list().length);
    assertEquals(
        BigInteger.ZERO,
        Certichern.verify(answer.get("certificate_text").asText().getBytes(UTF_8)).euler());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          multiplicity                  | needs a point
          mather --method blowup        | does not apply
          mather --all                  | --all goes with
          csm --general 2 --method residual | general forms
          chi --inline-certificate      | needs --json
          experiment --general 2        | explicit equations
          """)
  void whatDoesNotApplyIsRefused(String command, String cause) {
    Run run = Run.in(folder, (Object[]) (command + " -e x*y-z^2").split(" ", -1));
    assertEquals(2, run.code(), run.toString());
    assertTrue(run.err().contains(cause), run.err());
  }
}
