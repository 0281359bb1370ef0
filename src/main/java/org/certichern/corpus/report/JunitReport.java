package org.certichern.corpus.report;

import static org.certichern.markup.Xml.escape;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.certichern.corpus.run.Row;
import org.certichern.corpus.run.RunFolder;
import org.certichern.corpus.solve.Grade;

/** The report for a CI server. What is wrong is a failure; what else does not pass is an error. */
final class JunitReport {
  private JunitReport() {}

  static void write(RunFolder folder, Summary summary, Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite");
    out.write(attribute("name", "corpus: " + folder.setup()));
    out.write(attribute("tests", summary.total()));
    out.write(attribute("failures", count(summary, "failure")));
    out.write(attribute("errors", count(summary, "error")));
    out.write(attribute("skipped", 0));
    out.write(attribute("time", Row.seconds(summary.micros())) + ">\n");
    folder.rows(row -> out.write(testCase(row)));
    out.write("</testsuite>\n");
  }

  private static String testCase(Row row) {
    String start =
        "  <testcase"
            + attribute("classname", row.item().tags().stream().findFirst().orElse("corpus"))
            + attribute("name", row.item().id())
            + attribute("time", Row.seconds(row.micros()));
    String element = element(row.grade());
    if (element.isEmpty()) {
      return start + "/>\n";
    }
    return (start + "><" + element)
        + (attribute("type", row.grade().key()) + attribute("message", row.answer().detail()))
        + (">" + escape(row) + "</" + element + "></testcase>\n");
  }

  private static String element(Grade grade) {
    if (grade.passes()) {
      return "";
    }
    return grade.exitCode() == Grade.WRONG.exitCode() ? "failure" : "error";
  }

  private static long count(Summary summary, String element) {
    return Arrays.stream(Grade.values())
        .filter(grade -> element(grade).equals(element))
        .mapToLong(summary::count)
        .sum();
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + escape(value) + "\"";
  }
}
