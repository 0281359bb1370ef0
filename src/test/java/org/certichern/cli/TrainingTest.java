package org.certichern.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
  /** The launcher shows no failure of these, and a run that fails archives too little. */
  @Test
  void everyRunSucceeds(@TempDir Path folder) throws IOException {
    for (String[] words : Training.runs(folder)) {
      Run run = Run.in(folder, (Object[]) words);
      assertEquals(0, run.code(), () -> String.join(" ", words) + ": " + run.err());
    }
  }
}
