package org.certichern.cli.compute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.certichern.cli.Run;
import org.certichern.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComputeCommandTest {
  private static final String CUBIC = "examples/nodal-cubic.txt";

  @TempDir Path folder;

  private JsonNode answer(String line) {
    Run run = Run.in(folder, (Object[]) (line + " --json").split(" "));
    assertEquals(0, run.code(), run.toString());
    return run.json();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          csm     | nodal-cubic.txt           | csm      | [0,3,1]
          csm     | whitney-umbrella.txt      | csm      | [0,3,4,4]
          csm     | quadric-surface.json      | sections | [4,2,2]
          euler   | paper-v8.txt              | euler    | 18
          euler   | affine-elliptic-curve.txt | euler    | -1
          euler   | torus-line.txt            | euler    | -1
          euler   | conic-complement.txt      | euler    | 1
          segre   | twisted-cubic.txt         | segre    | [0,0,3,-10]
          degrees | twisted-cubic.txt         | degrees  | [1,2,1,0]
          """)
  void provesTheExamples(String command, String file, String key, String value) {
    JsonNode json = answer(command + " examples/" + file);
    assertEquals(value, json.get(key).toString());
    assertEquals("proved", json.get("status").asText());
    assertFalse(json.has("failure_bound"));
    String certificate = json.get("certificate").asText();
    assertEquals(0, Run.in(folder, "verify", certificate, "--input", "examples/" + file).code());
  }

  @Test
  void printsForPeople() {
    String out = Run.in(folder, "csm", CUBIC, "--all", "--seed", "-5").out().replaceAll(" +", " ");
    for (String part :
        List.of(
            "c_SM class 3h + h^2\n",
            "Euler characteristic 1\n",
            "Milnor class h^2\n",
            "P^2 with coordinates x, y, z",
            "Status proved",
            "Seed -5\n",
            "Certificate " + folder)) {
      assertTrue(out.contains(part), out);
    }
  }

  @Test
  void takesTheProblemFromTheCommandLine() {
    JsonNode json = answer("euler -e -h*k+1 --space affine --minus h-1");
    assertEquals(-1, json.get("euler").asInt());
    assertEquals("[\"h\",\"k\"]", json.get("variables").toString());
    assertEquals(2, json.get("n").asInt());
    assertFalse(json.get("notes").isEmpty());
    assertEquals(3, answer("euler -e x*y --variables x,y,z").get("euler").asInt());
  }

  @Test
  void quickGivesBoundsAndTrials() {
    JsonNode json = answer("csm " + CUBIC + " --quick --prime 32749 --trials 3 --seed 1");
    assertEquals("probable", json.get("status").asText());
    assertTrue(json.get("failure_bound").get("sharp").asText().matches("\\d+/\\d+"));
    assertTrue(json.get("failure_bound").get("paper").asText().matches("1|\\d+/\\d+"));
    assertEquals(3, json.get("trials").size());
    assertEquals(32749, json.get("trials").get(2).get("prime").asInt());
    assertTrue(json.get("notes").toString().contains("lucky prime"));

    Run verify = Run.in(folder, "verify", json.get("certificate").asText(), "--json");
    assertEquals(3, verify.code());
    assertEquals(json.get("failure_bound"), verify.json().get("failure_bound"));
  }

  @Test
  void onlyTrialsModuloAPrimeNeedLuck() {
    assertTrue(Run.in(folder, "csm", CUBIC, "--quick").out().contains("lucky prime"));
    String out = Run.in(folder, "csm", CUBIC, "--quick", "--field", "QQ").out();
    assertTrue(out.contains("over Q") && !out.contains("lucky"), out);
  }

  @Test
  void numericRunsPhcpack() {
    Programs.require("phc");
    JsonNode json = answer("csm " + CUBIC + " --quick --method numeric --seed 1");
    assertEquals("[0,3,1]", json.get("csm").toString());
    assertEquals("unverified", json.get("status").asText());
  }

  @Test
  void crossCheckListsEveryMethod() {
    Programs.require("phc");
    List<String> methods = new ArrayList<>();
    for (JsonNode row : answer("csm " + CUBIC + " --cross-check --seed 1").get("cross_check")) {
      methods.add(row.get("method").asText());
      assertEquals("[0,3,1]", String.valueOf(row.get("csm")), row.toString());
    }
    assertEquals(
        "auto direct hybrid inclusion-exclusion residual saturation numeric blowup",
        String.join(" ", methods));
  }

  @Test
  void anUnluckyPrimeIsCaughtByTheCrossCheck() {
    // Smooth over Q, and nodal modulo 32749.
    String cubic = "y^2*z-x^3-x^2*z-32749*z^3";
    Run run =
        Run.in(
            folder,
            "csm",
            "-e",
            cubic,
            "--method",
            "inclusion-exclusion",
            "--quick",
            "--prime",
            32749,
            "--cross-check",
            "--seed",
            1,
            "--json");
    assertEquals(1, run.code(), run.toString());
    assertEquals("[0,3,1]", run.json().get("csm").toString());
    JsonNode blowup = run.json().get("cross_check").get(7);
    assertEquals("[0,3,0]", blowup.get("csm").toString());
    assertTrue(Files.exists(Path.of(blowup.get("certificate").asText())));
    assertTrue(Files.exists(Path.of(run.json().get("certificate").asText())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | csm                                        | give a FILE
          2 | csm CUBIC -e x                             | not both
          2 | csm nowhere.txt                            | nowhere.txt
          2 | csm examples                               | examples
          2 | csm -e x^2+y                               | homogeneous
          2 | csm CUBIC --method magic                   | blowup
          2 | csm CUBIC --threads 0                      | threads
          2 | csm CUBIC --time-limit soon                | seconds
          2 | csm CUBIC --time-limit -1                  | negative
          2 | csm CUBIC --error 1                        | between 0 and 1
          2 | csm CUBIC --error 1/0                      | --error
          2 | csm CUBIC --error 1e-999999999             | --error
          2 | csm CUBIC --error tiny                     | --error
          2 | csm CUBIC --prime 91                       | not a prime
          2 | csm CUBIC --prime 7 --field QQ             | no prime
          2 | csm CUBIC --trials 0                       | trials
          2 | csm CUBIC --format cobol                   | macaulay2
          2 | csm CUBIC --quik                           | --quick
          2 | csm CUBIC --certificate examples           | folder
          2 | csm CUBIC --certificate --json             | needs a value
          2 | segre examples/torus-line.txt              | closed
          2 | csm -e x^2*y,z^2*w^2 --method direct       | direct
          2 | cms CUBIC                                  | csm
          4 | csm CUBIC --time-limit 0                   | time limit
          """)
  void refusesClearly(int code, String line, String cause) {
    Run run = Run.in(folder, (Object[]) line.replace("CUBIC", CUBIC).split(" "));
    assertEquals(code, run.code(), run.toString());
    assertTrue(run.err().contains(cause), run.err());
    assertFalse(run.err().contains("Exception"), run.err());
    assertEquals("", run.out());
  }
}
