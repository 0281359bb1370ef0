package org.certichern.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.certichern.cli.Main;
import org.certichern.cli.Run;
import org.certichern.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentCommandTest {
  private static final String CUBIC = "examples/twisted-cubic.txt";

  @TempDir Path folder;

  private Run experiment(Object... args) {
    List<Object> words = new ArrayList<>(List.of("experiment", "--seed", 1));
    words.addAll(List.of("--csv", folder.resolve("a.csv"), "--svg", folder.resolve("a.svg")));
    words.addAll(List.of(args));
    return Run.in(folder, words.toArray());
  }

  @Test
  void itWritesRowsAPlotAndTheProof() throws IOException {
    Run run = experiment(CUBIC, "--primes", "5,1009", "--trials", 50, "--json");
    assertEquals(0, run.code(), run.err());
    JsonNode json = run.json();
    assertEquals("[0,0,3,-10]", json.get("segre").toString());
    assertEquals("[2,3]", json.get("sliced").toString());
    // Two degrees, each with the bound 2 * 4 * (1 + 2 + 4 + 8) / p.
    assertEquals("240/1009", json.at("/rows/3/failure_bound/sharp").asText());
    String row = "5,class,50," + json.at("/rows/0/wrong") + ",";
    assertTrue(Files.readAllLines(folder.resolve("a.csv")).get(1).startsWith(row));
    assertTrue(Files.readString(folder.resolve("a.svg")).contains("twisted-cubic.txt"));
    assertEquals(0, Run.in(folder, "verify", json.get("certificate").asText()).code());
  }

  /** Over Q the three forms have no common zero, so g2 = 4. Modulo 32749, g2 = 2. */
  @Test
  void anUnluckyPrimeFailsTheRun() {
    String gradient = "x^2, y*z, y^2 - 98247*z^2";
    Run run = experiment("-e", gradient, "--primes", "32719,32749", "--trials", 20);
    assertEquals(1, run.code(), run.toString());
    assertTrue(run.out().contains("FAILED"), run.out());
    assertTrue(run.err().contains("modulo 32749, the class was wrong in 20 of 20"), run.err());
    assertFalse(run.err().contains("32719"), run.err());
  }

  @Test
  void badOptionsAreRefusedBeforeAnyWork() {
    for (String primes : List.of("9", "1", "-7", "7,7", "x", ",")) {
      assertEquals(2, experiment(CUBIC, "--primes", primes).code(), primes);
    }
    assertEquals(2, experiment(CUBIC, "--trials", 0).code());
    assertEquals(2, experiment(CUBIC, "--certificate", folder.resolve("a.csv")).code());
    assertEquals(2, experiment("examples/torus-line.txt").code());
    assertEquals(2, experiment("-e", "1", "--variables", "x,y").code());
    assertEquals(List.of(), List.of(folder.toFile().list()));
  }

  @Test
  void aFileThatCannotBeWrittenLeavesTheTable() throws IOException {
    Path blocked = Files.writeString(folder.resolve("file"), "").resolve("a.csv");
    Run run =
        Run.in(
            folder,
            "experiment",
            CUBIC,
            "--trials",
            1,
            "--csv",
            blocked,
            "--svg",
            folder.resolve("a.svg"));
    assertEquals(2, run.code());
    assertTrue(run.out().contains("Wrong Segre classes") && run.err().contains("cannot write"));
  }

  @Test
  void byDefaultAnEarlierExperimentIsKept() throws IOException, InterruptedException {
    Path earlier = Files.createDirectory(folder.resolve("experiments")).resolve("problem.svg");
    Files.writeString(earlier, "old");
    Outcome run =
        Outcome.of(
            folder,
            Outcome.JAVA,
            "-cp",
            Outcome.classPath(),
            Main.class.getName(),
            "experiment",
            "-e",
            "x*y, y*z",
            "--trials",
            1);
    assertEquals(0, run.code(), run.err());
    assertEquals("old", Files.readString(earlier));
    assertTrue(Files.exists(earlier.resolveSibling("problem-2.svg")));
    assertEquals(1 + 9 * 3, Files.readAllLines(earlier.resolveSibling("problem-2.csv")).size());
  }
}
