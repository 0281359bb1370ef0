package org.certichern.corpus.report;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.certichern.corpus.cases.Sink;
import org.certichern.corpus.run.RunFolder;

/** Writes the reports of a run into its folder. */
public final class Reports {

  private Reports() {}

  public static void write(RunFolder folder, Summary summary) throws IOException {
    write(folder, RunFolder.JSON, out -> JsonReport.write(folder, summary, out));
    write(folder, RunFolder.JUNIT, out -> JunitReport.write(folder, summary, out));
    write(folder, RunFolder.HTML, out -> HtmlReport.write(folder, summary, out));
  }

  private static void write(RunFolder folder, String name, Sink<Writer> report) throws IOException {
    folder.write(
        name,
        bytes -> {
          Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
          report.accept(out);
          out.flush();
        });
  }
}
