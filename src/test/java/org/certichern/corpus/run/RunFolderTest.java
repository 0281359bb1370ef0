package org.certichern.corpus.run;

import static org.certichern.corpus.run.Samples.SETUP;
import static org.certichern.corpus.run.Samples.grades;
import static org.certichern.corpus.run.Samples.item;
import static org.certichern.corpus.run.Samples.lines;
import static org.certichern.corpus.run.Samples.outcome;
import static org.certichern.corpus.run.Samples.planned;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.certichern.BadInputException;
import org.certichern.corpus.cases.Shard;
import org.certichern.corpus.run.RunFolder.Start;
import org.certichern.corpus.solve.Grade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
  @TempDir Path temp;

  private static void refused(String why, Path path, Setup setup, Start start) {
    String message =
        assertThrows(BadInputException.class, () -> RunFolder.open(path, setup, start, w -> {}))
            .getMessage();
    assertTrue(message.contains(why), message);
  }

  @Test
  void resultsOfTwoRunsNeverMix() throws IOException {
    Path path = temp.resolve("run");
    try (RunFolder folder = planned(path, SETUP, lines("a"))) {
      folder.journal().append(outcome(item("a"), 1));
      refused("in use by another run", path, SETUP, Start.REPLACE);
    }
    Setup other = new Setup("another", 0, Shard.WHOLE);
    refused("a run of a test", path, other, Start.RESUME);
    refused("a run of a test", path, other, Start.REPEAT);
    refused("seed 0, not 1", path, new Setup("a test", 1, Shard.WHOLE), Start.RESUME);
    refused("shard 1/1, not 1/2", path, new Setup("a test", 0, new Shard(1, 2)), Start.RESUME);
    try (RunFolder folder = RunFolder.open(path, SETUP, Start.RESUME, w -> {})) {
      assertEquals(List.of(Grade.RIGHT), grades(folder));
    }
    try (RunFolder folder = RunFolder.open(path, other, Start.REPLACE, w -> {})) {
      assertEquals(List.of(Grade.MISSING), grades(folder));
    }
  }

  @Test
  void leavesAloneAFolderWithOtherCertificates() throws IOException {
    Path mine = Files.createDirectory(temp.resolve("certificates")).resolve("mine.json.gz");
    Files.writeString(mine, "precious");
    refused("is not from a run", temp, SETUP, Start.REPLACE);
    assertEquals("precious", Files.readString(mine));
  }
}
