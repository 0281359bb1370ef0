package org.certichern.cli.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.certichern.cli.Run;
import org.certichern.peers.Tool;
import org.certichern.testing.Outcome;
import org.certichern.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Uses the corpus commands as a user does, with real workers and real peers. */
class CorpusCommandTest {
  /** A sphere with two points identified. */
  private static final String NODAL = plane("nodal", "y^2*z - x^3 - x^2*z", 1);

  /** Two spheres that share a point. */
  private static final String LINES = plane("lines", "x*y", 3);

  @TempDir Path temp;

  private static String plane(String id, String polynomial, int euler) {
    return """
        {"id": "%s", "variables": ["x", "y", "z"], "ideal": ["%s"], "expected": {"euler": %d}}"""
        .formatted(id, polynomial, euler);
  }

  private Path cases(String... lines) throws IOException {
    return Files.write(temp.resolve("my cases.jsonl"), List.of(lines));
  }

  private Run corpus(String command, Object... args) {
    List<Object> words = new ArrayList<>(List.of("corpus", command));
    words.addAll(List.of(args));
    return Run.in(temp, words.toArray());
  }

  private Run run(Path cases, Object... options) {
    List<Object> args = new ArrayList<>(List.of(cases, "--json", "--threads=1", "-o", folder()));
    args.addAll(List.of(options));
    return corpus("run", args.toArray());
  }

  private Path folder() {
    return temp.resolve("run");
  }

  private static List<String> grades(Run run) {
    return run.json().findValuesAsText("grade");
  }

  @Test
  void provesComparesAndGoesOnPastBadLines() throws IOException {
    Path cases = cases(plane("conic", "x*y - z^2", 3), "{", plane("affine", "x + 1", 1), NODAL);
    Run run = run(cases);
    assertEquals(List.of("wrong", "bad-input", "bad-input", "right"), grades(run));
    assertEquals(1, run.code());
    assertEquals("proved", run.json().at("/cases/3/status").asText());
    assertTrue(run.err().contains(cases + ":1: conic: wrong: got euler 2; expected euler 3"));
    assertTrue(run.err().contains(cases + ":2: bad input: not valid JSON"));
    assertTrue(run.err().contains("write \"space\": \"affine\""), run.err());
    assertFalse(run.err().contains("--space"), "this command has no such option");

    Run again = run(cases);
    assertTrue(again.err().contains("3 done before, 0 to run"), again.err());
    assertEquals(run.json(), again.json());
  }

  @Test
  void verifyTiesEachCertificateToItsCaseAndItsValues() throws IOException {
    assertEquals(0, run(cases(NODAL, LINES, plane("line", "x", 2))).code());
    Path store = folder().resolve("certificates");
    // A cuspidal cubic has the Euler characteristic of a line, so only the statement differs.
    Files.copy(store.resolve("line.json.gz"), store.resolve("cusp.json.gz"));
    Files.copy(cases(LINES), store.resolve("lines.json.gz"), StandardCopyOption.REPLACE_EXISTING);
    Path cases =
        cases(
            NODAL,
            LINES,
            plane("line", "x", 5),
            plane("cusp", "y^2*z - x^3", 2),
            plane("new", "y", 2));
    Run verify = corpus("verify", cases, "--certificates", folder(), "--json", "--threads=1");
    assertEquals(List.of("right", "rejected", "wrong", "rejected", "missing"), grades(verify));
    assertEquals(1, verify.code());
  }

  @Test
  void verifyNeverClearsTheCertificatesThatItIsToCheck() throws IOException {
    Path store = Files.createDirectories(folder().resolve("certificates"));
    Path certificate = Files.createFile(store.resolve("nodal.json.gz"));
    Files.createFile(folder().resolve("run.lock"));
    Run verify = corpus("verify", cases(NODAL), "--certificates", store, "-o", folder());
    assertEquals(2, verify.code(), verify.err());
    assertTrue(Files.exists(certificate));
  }

  @Test
  void gradesACommandThatSeesTheProblemButNotTheAnswer() throws IOException {
    Programs.require("sh");
    String command =
        "grep -q expected {} && exit 8; grep -q 77 '{}' && exit 9; echo '{\"euler\": 1}'";
    Run run = run(cases(NODAL, LINES, plane("odd", "x^77", 2)), "--command", command);
    assertEquals(List.of("right", "wrong", "no-answer"), grades(run));
    assertEquals("exit code 9", run.json().at("/cases/2/detail").asText());
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void gradesAPeer(Tool tool) throws IOException {
    Programs.require(tool.command(temp).get(0));
    // Over Q a smooth conic; modulo the peers' default prime, two lines.
    Run run = run(cases(NODAL, plane("trap", "x*y - 32749*z^2", 2)), "--tool", tool.label());
    assertEquals(List.of("right", "wrong"), grades(run));
    assertEquals(3, run.json().at("/cases/1/values/euler").asInt());
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void aPeerReadsTheExport(Tool tool) throws Exception {
    Programs.require(tool.command(temp).get(0));
    String hyperbola =
        "{\"id\": \"*/ \\\"\", \"space\": \"affine\", \"ideal\": [\"ring*quit - 1/2\"]}";
    Run export = corpus("export", cases(NODAL, hyperbola), "--tool", tool.label());
    assertEquals(0, export.code(), export.err());
    // The closure is a conic, from which two points go.
    String question =
        tool == Tool.MACAULAY2
            ? "print dim I; print degree I; print dim J; print degree J; exit 0;"
            : "dim(std(I)); mult(std(I)); dim(std(J)); mult(std(J)); quit;";
    Path script = Files.writeString(temp.resolve("all"), export.out() + question + "\n");
    Outcome peer = Outcome.of(temp, tool.command(script).toArray());
    assertEquals(
        List.of("2", "2", "1", "2"),
        peer.out().lines().filter(line -> !line.startsWith("//")).toList(),
        peer.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --shard=5/4                              | I runs from 1 to N
          --memory-limit=lots                      | such as 500m
          --threads=0                              | at least 1
          --tag=none                               | no case has a tag
          --command=program                        | needs {}
          --class=segre                            | need --tool
          --tool=singular --command={}             | not both
          --tool=singular --tool-method=cremona    | has no method
          """)
  void refusesBadOptions(String options, String cause) throws IOException {
    List<Object> args = new ArrayList<>(List.of(cases(NODAL), "-o", folder()));
    args.addAll(List.of(options.split(" ", -1)));
    Run run = corpus("run", args.toArray());
    assertEquals(2, run.code());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void refusesAFileAsItsFolder() throws IOException {
    Path cases = cases(NODAL);
    Run run = corpus("run", cases, "-o", cases);
    assertEquals(2, run.code());
    assertTrue(run.err().contains("is a file; give a folder"), run.err());
    assertEquals(List.of(NODAL), Files.readAllLines(cases));
  }
}
