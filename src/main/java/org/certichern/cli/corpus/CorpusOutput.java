package org.certichern.cli.corpus;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.certichern.cli.output.Exit;
import org.certichern.corpus.report.Reports;
import org.certichern.corpus.report.Summary;
import org.certichern.corpus.run.Row;
import org.certichern.corpus.run.RunFolder;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Writes a run's reports, and prints its summary or its JSON. A picocli mixin. */
final class CorpusOutput {
  /** Cases of one kind that are named, when the reports stay to name the rest. */
  private static final int NAMED = 20;

  @Option(names = "--json", description = "Print the JSON report in place of the summary.")
  private boolean json;

  static Consumer<String> warnings(CommandLine line) {
    return warning -> line.getErr().println("warning: " + warning);
  }

  /**
   * Reports, and returns the exit code.
   *
   * @param kept whether the folder outlasts the command
   */
  int report(RunFolder folder, boolean kept, CommandLine line) throws IOException {
    Summary summary = Summary.of(folder);
    Reports.write(folder, summary);
    PrintWriter people = json ? line.getErr() : line.getOut();
    long most = kept ? NAMED : Long.MAX_VALUE;
    Map<String, Long> seen = new TreeMap<>();
    folder.rows(
        row -> {
          boolean failed = row.grade().exitCode() != Exit.OK;
          String kind = failed ? row.grade().label() : "repeated";
          if ((failed || row.copies() > 1) && seen.merge(kind, 1L, Long::sum) <= most) {
            people.println(failed ? row : repeated(row));
          }
        });
    seen.forEach(
        (kind, count) -> {
          if (count > most) {
            people.println("... and " + (count - most) + " more: " + kind);
          }
        });
    people.println(summary);
    if (kept) {
      people.printf(
          "Reports: %s, %s, %s%n",
          folder.path().resolve(RunFolder.HTML), RunFolder.JSON, RunFolder.JUNIT);
    }
    if (json) {
      try (Reader report = Files.newBufferedReader(folder.path().resolve(RunFolder.JSON))) {
        report.transferTo(line.getOut());
      }
    }
    line.getOut().flush();
    return summary.exitCode();
  }

  private static String repeated(Row row) {
    return row + " (repeated: " + row.copies() + " results, counted once)";
  }
}
