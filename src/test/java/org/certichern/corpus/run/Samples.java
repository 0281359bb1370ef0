package org.certichern.corpus.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.certichern.Invariant;
import org.certichern.Value;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.cases.CaseFiles;
import org.certichern.corpus.cases.Codec;
import org.certichern.corpus.cases.Shard;
import org.certichern.corpus.cases.Values;
import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Grade;
import org.certichern.corpus.solve.Limits;

/** Small cases and runs for the tests. */
public final class Samples {
  public static final Limits LIMITS = new Limits(120_000, 64);
  public static final Setup SETUP = new Setup("a test", 0, Shard.WHOLE);

  private Samples() {}

  /** Returns a case of one point on a line, which expects the Euler characteristic 1. */
  public static String line(String id) {
    return "{\"id\": "
        + Codec.JSON.valueToTree(id)
        + ", \"variables\": [\"x\", \"y\"], \"ideal\": [\"x\"], \"expected\": {\"euler\": 1}}";
  }

  public static Case item(String id) {
    return Case.of(line(id), "cases.jsonl:1", "");
  }

  public static Values euler(long value) {
    return new Values(Map.of(Invariant.EULER, Value.of(Invariant.EULER, value)));
  }

  static Outcome outcome(Case item, Answer answer, long micros) {
    return new Outcome(item.id(), item.fingerprint(), answer, micros, LIMITS, "", 1);
  }

  static Outcome outcome(Case item, long euler) {
    return outcome(item, Answer.claimed(item, euler(euler)), 1000);
  }

  /** Opens a folder, and plans these lines in it. */
  public static RunFolder planned(Path path, Setup setup, List<String> lines) throws IOException {
    Path file = Files.write(path.resolveSibling("cases.jsonl"), lines);
    RunFolder folder = RunFolder.open(path, setup, RunFolder.Start.RESUME, warning -> {});
    folder.plan(new CaseFiles(List.of(file), List.of()));
    return folder;
  }

  public static List<String> lines(String... ids) {
    return Stream.of(ids).map(Samples::line).toList();
  }

  static List<Row> rows(RunFolder folder) throws IOException {
    List<Row> rows = new ArrayList<>();
    folder.rows(rows::add);
    return rows;
  }

  static List<Grade> grades(RunFolder folder) throws IOException {
    return rows(folder).stream().map(Row::grade).toList();
  }

  public static List<Case> read(Path path, String... tags) throws IOException {
    List<Case> cases = new ArrayList<>();
    new CaseFiles(List.of(path), List.of(tags)).forEach(cases::add);
    return cases;
  }
}
