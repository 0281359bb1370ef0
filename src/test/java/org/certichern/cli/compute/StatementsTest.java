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
