package org.certichern.corpus.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import org.certichern.corpus.cases.Codec;
import org.certichern.corpus.run.Row;
import org.certichern.corpus.run.RunFolder;
import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Grade;

/** The report for programs: one object, with a line for each case. See docs/corpus.md#reports. */
final class JsonReport {
  private final RunFolder folder;
  private final Writer out;
  private String separator = "\n";

  private JsonReport(RunFolder folder, Writer out) {
    this.folder = folder;
    this.out = out;
  }

  static void write(RunFolder folder, Summary summary, Writer out) throws IOException {
    ObjectNode head = Codec.JSON.createObjectNode();
    head.put("solver", folder.setup().solver());
    head.put("seed", folder.setup().seed());
    head.put("shard", folder.setup().shard().toString());
    head.put("total", summary.total());
    ObjectNode counts = head.putObject("counts");
    for (Grade grade : Grade.values()) {
      counts.put(grade.key(), summary.count(grade));
    }
    head.put("repeated", summary.repeated());
    head.put("seconds", Row.seconds(summary.micros()));
    String text = Codec.JSON.writeValueAsString(head);
    out.write(text.substring(0, text.length() - 1) + ",\"cases\":[");
    folder.rows(new JsonReport(folder, out)::write);
    out.write("\n]}\n");
  }

  private void write(Row row) throws IOException {
    Answer answer = row.answer();
    ObjectNode json = Codec.JSON.createObjectNode();
    json.put("id", row.item().id());
    json.put("place", row.item().place());
    json.putPOJO("tags", row.item().tags());
    json.put("grade", row.grade().key());
    json.put("status", answer.status().isEmpty() ? null : answer.status());
    json.putPOJO("expected", row.item().expected());
    json.putPOJO("values", answer.values());
    json.put("detail", answer.detail());
    json.put("seed", row.item().seed(folder.setup().seed()));
    json.put("certificate", row.certificate().isEmpty() ? null : row.certificate());
    json.put("copies", row.copies());
    json.put("seconds", Row.seconds(row.micros()));
    out.write(separator + Codec.JSON.writeValueAsString(json));
    separator = ",\n";
  }
}
