package org.certichern.cli.compute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.certichern.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each command that docs/invariants.md shows, and finds the page's lines in its output. */
class InvariantExamplesTest {
  private static final String PROMPT = "    $ certichern ";

  @TempDir Path folder;

  @Test
  void thePageShowsWhatTheProgramProves() throws IOException {
    List<String> page = Files.readAllLines(Path.of("docs/invariants.md"));
    List<Integer> commands =
        IntStream.range(0, page.size())
            .filter(k -> page.get(k).startsWith(PROMPT))
            .boxed()
            .toList();
    assertEquals(7, commands.size());
    for (int line : commands) {
      Run run = Run.in(folder, (Object[]) page.get(line).substring(PROMPT.length()).split(" ", -1));
      assertEquals(0, run.code(), page.get(line));
      for (int k = line + 1; page.get(k).startsWith("    ") && !page.get(k).contains("..."); k++) {
        assertTrue(run.out().lines().toList().contains(page.get(k).strip()), page.get(k));
      }
    }
  }
}
