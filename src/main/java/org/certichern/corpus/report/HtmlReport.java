package org.certichern.corpus.report;

import static org.certichern.markup.Xml.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.certichern.corpus.cases.Values;
import org.certichern.corpus.run.Row;
import org.certichern.corpus.run.RunFolder;
import org.certichern.corpus.solve.Answer;

/** The report for people: one page that loads nothing, from the template {@code report.html}. */
final class HtmlReport {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private HtmlReport() {}

  static void write(RunFolder folder, Summary summary, Writer out) throws IOException {
    String template;
    try (InputStream in = HtmlReport.class.getResourceAsStream("report.html")) {
      template = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
    Matcher slot = SLOT.matcher(template);
    int from = 0;
    while (slot.find()) {
      out.write(template, from, slot.start() - from);
      from = slot.end();
      switch (slot.group(1)) {
        case "title" -> out.write(escape(folder.setup()));
        case "summary" -> out.write(escape(summary + ". Seed " + folder.setup().seed() + "."));
        case "plot" -> out.write(summary.plot().svg(summary.total()));
        case "rows" -> folder.rows(row -> out.write(tableRow(row)));
        default -> throw new IllegalStateException("unknown slot " + slot.group());
      }
    }
    out.write(template.substring(from));
  }

  private static String tableRow(Row row) {
    Answer answer = row.answer();
    Values compared = answer.values().sharedWith(row.item().expected());
    Values shown = compared.isEmpty() ? answer.values() : compared;
    String id = escape(row.item().id());
    return ("<tr><td title=\"" + escape(row.item().place()) + "\">")
        + (row.certificate().isEmpty()
            ? id
            : "<a href=\"" + escape(row.certificate()) + "\">" + id + "</a>")
        + ("<td>" + escape(String.join(", ", row.item().tags())))
        + ("<td class=\"exit" + row.grade().exitCode() + "\" data-key=\"" + row.grade().rank())
        + ("\">" + row.grade().label())
        + ("<td>" + escape(answer.status()))
        + ("<td data-key=\"" + row.micros() + "\">" + Row.seconds(row.micros()))
        + ("<td>" + escape(answer.detail().isEmpty() ? shown : answer.detail()) + "</tr>\n");
  }
}
