package org.certichern.corpus.run;

import static org.certichern.corpus.run.Samples.LIMITS;
import static org.certichern.corpus.run.Samples.SETUP;
import static org.certichern.corpus.run.Samples.grades;
import static org.certichern.corpus.run.Samples.item;
import static org.certichern.corpus.run.Samples.line;
import static org.certichern.corpus.run.Samples.lines;
import static org.certichern.corpus.run.Samples.outcome;
import static org.certichern.corpus.run.Samples.planned;
import static org.certichern.corpus.run.Samples.rows;
import static org.certichern.corpus.solve.Grade.BAD_INPUT;
import static org.certichern.corpus.solve.Grade.MISSING;
import static org.certichern.corpus.solve.Grade.NO_ANSWER;
import static org.certichern.corpus.solve.Grade.RIGHT;
import static org.certichern.corpus.solve.Grade.WRONG;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.certichern.corpus.cases.Codec;
import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Limits;
import org.certichern.corpus.solve.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnerTest {
  private static final List<String> WORKER =
      List.of("-XX:TieredStopAtLevel=1", ScriptedWorker.class.getName());

  @TempDir Path temp;

  /** Runs with one worker until so many cases are done, and returns their ids. */
  private static List<String> run(RunFolder folder, Limits limits, boolean retry, int most)
      throws Exception {
    List<String> done = new ArrayList<>();
    Runner.Listener listener =
        new Runner.Listener() {
          @Override
          public void starting(long pending, long kept) {}

          @Override
          public void finished(Row row) {
            done.add(row.item().id());
          }
        };
    Runner.Settings settings = new Runner.Settings(WORKER, 1, limits, retry);
    Runner.run(folder, settings, listener, () -> done.size() >= most);
    return done;
  }

  private static List<String> run(RunFolder folder) throws Exception {
    return run(folder, LIMITS, false, Integer.MAX_VALUE);
  }

  private static long pid(Row row) {
    return Long.parseLong(row.answer().detail().split(" ", -1)[0]);
  }

  @Test
  void goesOnPastEveryFailureAndKeepsItsWorkerWhereItCan() throws Exception {
    List<String> lines = new ArrayList<>(lines("a", "wrong", "bug", "b", "greedy", "crash", "c"));
    lines.add(1, "not JSON");
    lines.add(2, line("unreadable").replace("[\"x\"]", "[\"x +\"]"));
    try (RunFolder folder = planned(temp.resolve("run"), SETUP, lines)) {
      run(folder);
      assertEquals(
          List.of(
              RIGHT, BAD_INPUT, BAD_INPUT, WRONG, NO_ANSWER, RIGHT, NO_ANSWER, NO_ANSWER, RIGHT),
          grades(folder));
      List<Row> rows = rows(folder);
      assertTrue(rows.get(2).toString().contains("cases.jsonl:3: unreadable: bad input: column"));
      assertEquals("got euler 2; expected euler 1", rows.get(3).answer().detail());
      assertEquals("ended at the memory limit", rows.get(6).answer().detail());
      assertTrue(rows.get(7).answer().detail().contains("exit code 9"));
      assertEquals(pid(rows.get(0)), pid(rows.get(5)));
      assertNotEquals(pid(rows.get(0)), pid(rows.get(8)));
      assertFalse(ProcessHandle.of(pid(rows.get(8))).isPresent());
      assertEquals("c", Files.readString(folder.path().resolve(rows.get(8).certificate())));
      assertTrue(rows.get(8).answer().detail().endsWith(" " + item("c").seed(0)));
    }
  }

  @Test
  void endsACaseThatIgnoresItsTimeLimit() throws Exception {
    try (RunFolder folder = planned(temp.resolve("run"), SETUP, lines("hang"))) {
      run(folder, new Limits(1, 64), false, 1);
      assertEquals("ended at the time limit", rows(folder).get(0).answer().detail());
    }
  }

  @Test
  void resumesWithWhatIsLeftOrChangedOrHasLostItsCertificate() throws Exception {
    Path path = temp.resolve("run");
    try (RunFolder folder = planned(path, SETUP, lines("a", "b", "c", "d", "e"))) {
      assertEquals(List.of("a", "b", "c", "d"), run(folder, LIMITS, false, 4));
      Files.delete(folder.certificate(item("c").certificateName()));
    }
    List<String> edited = new ArrayList<>(lines("e", "c"));
    edited.add(line("b").replace("[\"x\"]", "[\"y\"]"));
    edited.add(line("a").replace("{\"id\"", "{\"tags\": [\"new\"], \"id\""));
    try (RunFolder folder = planned(path, SETUP, edited)) {
      assertEquals(List.of("e", "c", "b"), run(folder));
      assertEquals(List.of(RIGHT, RIGHT, RIGHT, RIGHT), grades(folder));
      assertEquals(List.of(), run(folder));
    }
  }

  @Test
  void triesAgainOnlyUnderWiderLimitsOrOnRequest() throws Exception {
    try (RunFolder folder = planned(temp.resolve("run"), SETUP, lines("slow", "mistaken"))) {
      folder.journal().append(outcome(item("slow"), Answer.none(NO_ANSWER, "too slow"), 1));
      folder.journal().append(outcome(item("mistaken"), 2));
      assertEquals(List.of(), run(folder));
      assertEquals(List.of("slow"), run(folder, new Limits(LIMITS.millis() + 1, 64), false, 9));
      assertEquals(List.of("mistaken"), run(folder, LIMITS, true, 9));
    }
  }

  @Test
  void aFullDiskStopsTheRunAndCountsAgainstNoCase() throws Exception {
    try (RunFolder folder = planned(temp.resolve("run"), SETUP, lines("a", "disk", "b"))) {
      IOException full = assertThrows(IOException.class, () -> run(folder));
      assertEquals("No space left on device", full.getMessage());
      assertEquals(List.of(RIGHT, MISSING, MISSING), grades(folder));
    }
  }

  @Test
  void aBusyWorkerEndsWhenItsParentsPipeCloses() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-cp"));
    command.add(System.getProperty("java.class.path"));
    command.addAll(WORKER);
    Process worker = new ProcessBuilder(command).start();
    try (BufferedReader out = worker.inputReader(StandardCharsets.UTF_8)) {
      worker.getOutputStream().write(Codec.line(new Task(item("hang"), 0, LIMITS, "")));
      worker.getOutputStream().flush();
      assertTrue(out.lines().anyMatch(text -> text.endsWith("hanging")));
      worker.getOutputStream().close();
      assertTrue(worker.waitFor(2, TimeUnit.MINUTES));
    } finally {
      worker.destroyForcibly();
    }
  }
}
