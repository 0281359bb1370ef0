package org.certichern.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.cases.Codec;
import org.certichern.corpus.run.Samples;
import org.certichern.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the corpus that the repository holds. */
class CorpusTest {
  private static final Path CASES = Path.of("corpus");

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void everyCaseIsAnInputWithTagsValuesAndASource() throws IOException {
    List<Case> cases = new ArrayList<>(Samples.read(CASES));
    assertTrue(cases.size() >= 300);
    cases.addAll(Samples.read(CASES.resolve("frontier")));
    for (Case item : cases) {
      assertEquals("", item.error(), item.place());
      assertEquals(
          Codec.JSON.readTree(item.text()).get("variables").size(),
          item.problem().variables().size());
      assertFalse(item.tags().isEmpty() || item.expected().isEmpty(), item.place());
      assertFalse(Codec.JSON.readTree(item.text()).path("source").isEmpty(), item.place());
    }
  }

  @Test
  void theGeneratorsReproduceTheFiles(@TempDir Path temp) throws Exception {
    Programs.require("python3");
    String script = CASES.resolve("generators/generate.py").toString();
    Process python =
        new ProcessBuilder("python3", "-B", script, temp.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertEquals(0, python.waitFor());
    List<String> generated =
        names(CASES).stream()
            .filter(name -> name.endsWith(".jsonl") && !name.matches("(reference|two-loop).*"))
            .toList();
    assertEquals(generated, names(temp));
    for (String name : generated) {
      assertEquals(Files.readAllLines(CASES.resolve(name)), Files.readAllLines(temp.resolve(name)));
    }
  }
}
