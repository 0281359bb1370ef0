package org.certichern.corpus.run;

import static org.certichern.corpus.run.Samples.SETUP;
import static org.certichern.corpus.run.Samples.item;
import static org.certichern.corpus.run.Samples.outcome;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.cases.DiskMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final List<Case> CASES = List.of(item("a"), item("\u00e9"));

  @TempDir Path temp;

  private Path completed() throws IOException {
    Path path = temp.resolve("journal");
    try (Journal journal = Journal.write(path, SETUP, warning -> fail(warning))) {
      for (Case item : CASES) {
        if (journal.find(item).isEmpty()) {
          journal.append(outcome(item, 1));
        }
      }
    }
    return path;
  }

  @Test
  void aWriterMayStopAtAnyByte() throws IOException {
    Path path = completed();
    byte[] whole = Files.readAllBytes(path);
    for (int length = 0; length <= whole.length; length++) {
      Files.write(path, Arrays.copyOf(whole, length));
      assertArrayEquals(whole, Files.readAllBytes(completed()), "cut at " + length);
    }
  }

  @Test
  void aDamagedLineCostsOnlyItsOwnResult() throws IOException {
    Path path = completed();
    List<String> lines = new ArrayList<>(Files.readAllLines(path));
    for (String damage : List.of("\0\0\0", "null", "{}", "")) {
      lines.set(1, damage);
      Files.write(path, lines);
      List<String> warnings = new ArrayList<>();
      try (Journal journal = Journal.read(path, warnings::add)) {
        assertEquals(List.of(path + ":2: passing over a damaged line"), warnings);
        assertEquals(Optional.empty(), journal.find(CASES.get(0)));
        assertEquals(Optional.of(outcome(CASES.get(1), 1)), journal.find(CASES.get(1)));
      }
    }
  }

  @Test
  void theIndexAgreesWithAMapAsItGrows() throws IOException {
    Random random = new Random(1);
    Map<String, Long> model = new HashMap<>();
    try (DiskMap map = new DiskMap()) {
      for (long value = 0; value < 6000; value++) {
        String key = "key " + random.nextInt(4000);
        assertEquals(model.getOrDefault(key, DiskMap.ABSENT), map.put(key, value));
        model.put(key, value);
      }
      for (int k = 0; k < 4000; k++) {
        assertEquals(model.getOrDefault("key " + k, DiskMap.ABSENT), map.get("key " + k));
      }
    }
  }
}
