package org.certichern.promise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.certichern.Problem;
import org.certichern.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Repeats command lines that the first release ran, and opens what it wrote. The fixtures are its
 * own output: never edit or regenerate them.
 */
class ReleasedRunsTest {
  static final Path RELEASED = Path.of("src/test/resources/released");

  /**
   * Keys whose values depend on the search, the clock, a path or the wording; their types do not.
   */
  private static final Set<String> FREE =
      Set.of(
          "route",
          "certificate",
          "notes",
          "warnings",
          "message",
          "trials",
          "failure_bound",
          "seconds",
          "cross_check",
          "csv",
          "svg",
          "rows",
          "sliced",
          "detail",
          "place");

  @TempDir Path temp;

  static Stream<Arguments> runs() throws IOException {
    List<Arguments> runs = new ArrayList<>();
    for (String line : Files.readAllLines(RELEASED.resolve("runs.jsonl"))) {
      JsonNode run = new ObjectMapper().readTree(line);
      runs.add(Arguments.of(run.get("arguments"), run.get("exit").intValue(), run.path("json")));
    }
    return runs.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runs")
  void aCommandLineGivesItsExitCodeAndItsKeys(JsonNode arguments, int exit, JsonNode json) {
    List<String> words = new ArrayList<>();
    arguments.forEach(word -> words.add(word.textValue().replace("$TEMP", temp.toString())));
    Run run = Run.in(temp, words.toArray());
    assertEquals(exit, run.code(), run.toString());
    if (!json.isMissingNode()) {
      assertKept(json, run.json(), "", false);
    }
  }

  private static void assertKept(JsonNode then, JsonNode now, String path, boolean free) {
    assertEquals(then.getNodeType(), now.getNodeType(), path);
    if (then.isObject()) {
      for (Map.Entry<String, JsonNode> field : then.properties()) {
        String key = field.getKey();
        // The keys of a trial's counts are data.
        if (!path.endsWith("trials/counts")) {
          assertKept(field.getValue(), now.path(key), path + "/" + key, free || FREE.contains(key));
        }
      }
    } else if (then.isArray()) {
      assertTrue(free || then.size() == now.size(), path);
      for (int k = 0;
          k < Math.min(Math.min(then.size(), now.size()), free ? 1 : then.size());
          k++) {
        assertKept(then.get(k), now.get(k), path, free);
      }
    } else if (!free) {
      assertEquals(then, now, path);
    }
  }

  @Test
  void problemsKeepTheirHashesAndTheirJson() throws IOException {
    List<String> lines = Files.readAllLines(RELEASED.resolve("hashes.tsv"));
    assertFalse(lines.isEmpty());
    for (String line : lines) {
      String[] parts = line.split("\t", -1);
      Problem problem = Problem.parse(parts[0]);
      assertEquals(parts[1], problem.hash(), parts[0]);
      assertEquals(parts[2], problem.toJson());
    }
  }

  @Test
  void aHalfDoneCorpusRunResumes() throws IOException {
    Path folder = temp.resolve("run");
    Path left = RELEASED.resolve("half-done");
    try (Stream<Path> files = Files.walk(left)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(left.relativize(file).toString()));
      }
    }
    Path cases = RELEASED.resolve("cases.jsonl");
    Run run = Run.in(temp, "corpus", "run", cases, "--threads", 1, "--output", folder, "--json");
    assertEquals(0, run.code(), run.toString());
    assertTrue(run.err().contains("4 done before, 3 to run"), run.err());
    assertEquals(7, run.json().get("counts").get("right").intValue());
    List<String> before = Files.readAllLines(left.resolve("journal.ndjson"));
    List<String> after = Files.readAllLines(folder.resolve("journal.ndjson"));
    assertEquals(before, after.subList(0, before.size()));
    assertEquals(before.size() + 3, after.size());
    assertEquals(
        0,
        Run.in(temp, "corpus", "verify", cases, "--threads", 1, "--certificates", folder).code());
  }
}
