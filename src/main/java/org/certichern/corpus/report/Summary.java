package org.certichern.corpus.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.certichern.corpus.run.Row;
import org.certichern.corpus.run.RunFolder;
import org.certichern.corpus.solve.Grade;

/** The totals of a run. */
public final class Summary {
  private final Map<Grade, Long> counts = new EnumMap<>(Grade.class);
  private final Plot plot = new Plot();
  private long micros;
  private long repeated;

  private Summary() {}

  public static Summary of(RunFolder folder) throws IOException {
    Summary summary = new Summary();
    folder.rows(summary::add);
    return summary;
  }

  private void add(Row row) {
    counts.merge(row.grade(), 1L, Long::sum);
    micros += row.micros();
    repeated += row.copies() > 1 ? 1 : 0;
    if (row.grade().passes()) {
      plot.add(row.micros());
    }
  }

  public long count(Grade grade) {
    return counts.getOrDefault(grade, 0L);
  }

  public long total() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Returns the number of cases for which several merged runs had a result. */
  public long repeated() {
    return repeated;
  }

  /** Returns the sum of the cases' wall times. */
  long micros() {
    return micros;
  }

  Plot plot() {
    return plot;
  }

  /** Returns the exit code of the worst grade. */
  public int exitCode() {
    return Arrays.stream(Grade.values())
        .filter(grade -> count(grade) > 0)
        .findFirst()
        .map(Grade::exitCode)
        .orElse(0);
  }

  /** Returns text such as {@code 9 cases in 1.250 s: 8 right, 1 wrong, 0 no answer}. */
  @Override
  public String toString() {
    String others =
        Arrays.stream(Grade.values())
            .filter(grade -> grade != Grade.RIGHT)
            .filter(grade -> count(grade) > 0 || grade == Grade.WRONG || grade == Grade.NO_ANSWER)
            .map(grade -> ", " + count(grade) + " " + grade.label())
            .collect(Collectors.joining());
    return (total() + (total() == 1 ? " case" : " cases") + " in " + Row.seconds(micros) + " s: ")
        + (count(Grade.RIGHT) + " right" + others)
        + (repeated == 0 ? "" : "; " + repeated + " repeated");
  }
}
