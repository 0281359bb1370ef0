package org.certichern.cli.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.certichern.cli.Main;
import org.certichern.cli.Run;
import org.certichern.testing.Outcome;
import org.certichern.testing.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a run is cut up, it gives the results and the certificates of a plain run. */
class CorpusClusterTest {
  private static final Path CASES = Path.of("corpus", "plane-curves.jsonl").toAbsolutePath();
  private static final Path SCRIPTS = Path.of("corpus", "cluster").toAbsolutePath();

  @TempDir static Path temp;
  private static Path program;
  private static List<JsonNode> plain;

  @BeforeAll
  static void runPlainly() throws IOException {
    Programs.require("bash");
    program = temp.resolve("the program");
    Files.writeString(
        program,
        "#!/bin/sh\nexec '%s' -XX:TieredStopAtLevel=1 -cp '%s' %s \"$@\"\n"
            .formatted(Outcome.JAVA, Outcome.classPath(), Main.class.getName()));
    assertTrue(program.toFile().setExecutable(true));
    Run run = Run.in(temp, "corpus", "run", CASES, "--threads=1", "-o", temp.resolve("plain"));
    assertEquals(0, run.code(), run.out() + run.err());
    plain = results(temp.resolve("plain"));
    assertEquals(Files.readAllLines(CASES).size(), plain.size());
  }

  /** Returns each case's entry in the report, with its certificate in place of its time. */
  private static List<JsonNode> results(Path folder) throws IOException {
    List<JsonNode> results = new ArrayList<>();
    JsonNode report = new ObjectMapper().readTree(folder.resolve("report.json").toFile());
    for (JsonNode entry : report.get("cases")) {
      ObjectNode result = (ObjectNode) entry;
      result.remove("seconds");
      result.put("bytes", Files.readAllBytes(folder.resolve(entry.get("certificate").asText())));
      results.add(result);
    }
    return results;
  }

  private static long lines(Path file) throws IOException {
    return Files.exists(file) ? Files.readString(file).chars().filter(c -> c == '\n').count() : 0;
  }

  @Test
  void killedAndResumed() throws Exception {
    Path folder = temp.resolve("killed");
    Path journal = folder.resolve("journal.ndjson");
    Process process =
        new ProcessBuilder(
                program.toString(), "corpus", "run", CASES + "", "--threads=1", "-o", folder + "")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (lines(journal) < 3) {
        assertTrue(!process.waitFor(5, TimeUnit.MILLISECONDS), "it ended before it was killed");
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    long done = lines(journal) - 1;

    Run resumed = Run.in(temp, "corpus", "run", CASES, "--threads=2", "-o", folder);
    assertTrue(resumed.err().contains(done + " done before"), resumed.err());
    assertEquals(plain, results(folder));
    assertEquals(1 + plain.size(), lines(journal), "no case is done twice");
  }

  @Test
  void inFourShardsUnderGnuParallel() throws Exception {
    Programs.require("parallel");
    Path script = SCRIPTS.resolve("parallel.sh");
    Outcome run = Outcome.of(temp, "env", "CERTICHERN=" + program, script, 4, "a $b", CASES);
    assertEquals(0, run.code(), run.err());
    assertEquals(plain, results(temp.resolve("a $b").resolve("merged")));
  }

  @Test
  void aTaskOfASlurmArrayRunsItsShardAndTheMergeMissesTheRest() throws Exception {
    Path script = SCRIPTS.resolve("slurm.sbatch");
    String task = "SLURM_ARRAY_TASK_ID=2";
    Outcome run = Outcome.of(temp, "env", "CERTICHERN=" + program, task, script, 4, "array", CASES);
    assertEquals(0, run.code(), run.err());
    Path shard = temp.resolve("array").resolve("shard-2");
    List<JsonNode> part = results(shard);
    assertTrue(!part.isEmpty() && plain.containsAll(part));

    Run merge = Run.in(temp, "corpus", "merge", shard, "--json", "-o", temp.resolve("merged"));
    assertEquals(4, merge.code());
    assertEquals(plain.size() - part.size(), merge.json().at("/counts/missing").asInt());
    assertTrue(merge.err().contains("no folder holds shard 3/4"), merge.err());
  }
}
