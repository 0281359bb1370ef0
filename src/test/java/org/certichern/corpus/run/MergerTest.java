package org.certichern.corpus.run;

import static org.certichern.corpus.run.Samples.SETUP;
import static org.certichern.corpus.run.Samples.grades;
import static org.certichern.corpus.run.Samples.item;
import static org.certichern.corpus.run.Samples.lines;
import static org.certichern.corpus.run.Samples.outcome;
import static org.certichern.corpus.run.Samples.planned;
import static org.certichern.corpus.run.Samples.rows;
import static org.certichern.corpus.solve.Grade.CONFLICT;
import static org.certichern.corpus.solve.Grade.MISSING;
import static org.certichern.corpus.solve.Grade.NO_ANSWER;
import static org.certichern.corpus.solve.Grade.REJECTED;
import static org.certichern.corpus.solve.Grade.RIGHT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.certichern.BadInputException;
import org.certichern.corpus.cases.Shard;
import org.certichern.corpus.report.Summary;
import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Grade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergerTest {
  private static final List<String> LINES = lines("a", "b", "c", "d", "e", "f");

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path temp;

  private Path part(String name, Setup setup, List<String> lines, Outcome... outcomes)
      throws IOException {
    try (RunFolder folder = planned(temp.resolve(name), setup, lines)) {
      for (Outcome outcome : outcomes) {
        folder.journal().append(outcome);
      }
      return folder.path();
    }
  }

  private RunFolder merged(Path... parts) throws IOException {
    return new Merger(List.of(parts), warnings::add).into(temp.resolve("merged"), true);
  }

  private static Outcome failed(String id, Grade grade) {
    return outcome(item(id), Answer.none(grade, ""), 1);
  }

  @Test
  void noticesMissingRepeatedAndConflictingResultsInAnyOrder() throws IOException {
    Outcome a = outcome(item("a"), 1);
    Outcome b = outcome(item("b"), 1);
    Outcome c = outcome(item("c"), 1);
    Outcome d = outcome(item("d"), 1);
    Path one = part("one", SETUP, LINES, a, b, c, d, outcome(item("e"), 1));
    Path two =
        part(
            "two",
            SETUP,
            lines("f", "e", "d", "c", "b", "a"),
            a,
            outcome(item("b"), 2),
            failed("c", NO_ANSWER),
            failed("d", REJECTED));
    Path three = part("three", SETUP, LINES, b);
    for (Path[] order : List.of(new Path[] {one, two, three}, new Path[] {three, two, one})) {
      try (RunFolder folder = merged(order)) {
        assertEquals(List.of(RIGHT, CONFLICT, RIGHT, REJECTED, RIGHT, MISSING), grades(folder));
        assertEquals(List.of(2, 3, 2, 2, 1, 0), rows(folder).stream().map(Row::copies).toList());
        assertEquals(4, Summary.of(folder).repeated());
        assertEquals(1, Summary.of(folder).exitCode());
      }
    }
  }

  @Test
  void namesAnAbsentShardAndALostCertificate() throws IOException {
    Outcome right = outcome(item("a"), 1);
    Outcome certified =
        new Outcome("a", right.fingerprint(), right.answer(), 1, Samples.LIMITS, "a.json.gz", 1);
    int index = new Shard(1, 2).holds(item("a")) ? 1 : 2;
    Path half = part("half", new Setup("a test", 0, new Shard(index, 2)), LINES, certified);
    try (RunFolder folder = merged(half, temp.resolve("absent"))) {
      assertEquals(6, Summary.of(folder).count(MISSING));
      assertEquals(4, Summary.of(folder).exitCode());
    }
    assertTrue(warnings.get(0).endsWith("absent holds no run"));
    assertEquals("no folder holds shard " + (3 - index) + "/2", warnings.get(1));
    assertTrue(warnings.get(2).contains("a.json.gz is gone"));
  }

  @Test
  void refusesPartsOfDifferentRunsAndOverwritesNone() throws IOException {
    Path one = part("one", SETUP, LINES);
    Path seed = part("seed", new Setup("a test", 1, Shard.WHOLE), LINES);
    Path fewer = part("fewer", SETUP, LINES.subList(1, 6));
    assertThrows(BadInputException.class, () -> merged(one, seed));
    assertThrows(BadInputException.class, () -> merged(one, fewer));
    assertThrows(BadInputException.class, () -> merged(temp.resolve("absent")));
    Merger merger = new Merger(List.of(one), warnings::add);
    assertThrows(BadInputException.class, () -> merger.into(one, true));
    assertThrows(BadInputException.class, () -> merger.into(seed, false));
  }
}
