package org.certichern.corpus.run;

import static org.certichern.corpus.run.Samples.item;
import static org.certichern.corpus.run.Samples.outcome;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.certichern.corpus.cases.Codec;
import org.certichern.corpus.report.Reports;
import org.certichern.corpus.report.Summary;
import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Grade;
import org.certichern.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class ReportsTest {
  private static final String MARKUP = "<img src=x>&amp;\"{{rows}}\u03c7";

  /** Acts as a reader would, and leaves what it saw as the page's title. */
  private static final String READER =
      """
      <script>
      const column = k => [...document.querySelectorAll("tbody tr:not([hidden])")]
        .map(row => row.cells[k].textContent).join(",");
      const seen = [];
      for (const k of [4, 4, 2]) {
        document.querySelectorAll("th button")[k].click();
        seen.push(column(k));
      }
      const filter = document.getElementById("filter");
      filter.value = "IMG";
      filter.dispatchEvent(new Event("input"));
      seen.push(column(0).length, document.images.length);
      const curve = document.getElementById("solved");
      seen.push(Math.round(curve.getBBox().height), curve.getAttribute("d").split("V").length - 1);
      document.title = seen.join(" | ");
      </script>
      """;

  @TempDir Path temp;

  private Path report(String name) {
    return temp.resolve("run").resolve(name);
  }

  @BeforeEach
  void write() throws IOException {
    List<String> lines = Samples.lines("a", MARKUP, "c", "d");
    try (RunFolder folder = Samples.planned(temp.resolve("run"), Samples.SETUP, lines)) {
      Answer right = Answer.claimed(item("a"), Samples.euler(1));
      folder.journal().append(outcome(item("a"), right, 10_000_000));
      folder.journal().append(outcome(item(MARKUP), 2));
      folder
          .journal()
          .append(outcome(item("c"), Answer.none(Grade.NO_ANSWER, "\0\033]]>"), 90_000));
      folder.journal().append(outcome(item("d"), right, 9_500));
      Reports.write(folder, Summary.of(folder));
    }
  }

  @Test
  void jsonHasTotalsAndCases() throws IOException {
    JsonNode report = Codec.JSON.readTree(report(RunFolder.JSON).toFile());
    assertEquals(2, report.at("/counts/right").asInt());
    assertEquals(1, report.at("/counts/no-answer").asInt());
    assertEquals(List.of("a", MARKUP, "c", "d"), report.findValuesAsText("id"));
    assertEquals("wrong", report.at("/cases/1/grade").asText());
    assertEquals(2, report.at("/cases/1/values/euler").asInt());
    assertEquals(1, report.at("/cases/1/expected/euler").asInt());
  }

  @Test
  void junitIsWellFormedWhateverTheText() throws Exception {
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report(RunFolder.JUNIT).toFile())
            .getDocumentElement();
    assertEquals("4", suite.getAttribute("tests"));
    assertEquals("1", suite.getAttribute("failures"));
    assertEquals("1", suite.getAttribute("errors"));
    Element failed = (Element) suite.getElementsByTagName("failure").item(0).getParentNode();
    assertEquals(MARKUP, failed.getAttribute("name"));
    assertEquals(
        "??]]>", ((Element) suite.getElementsByTagName("error").item(0)).getAttribute("message"));
  }

  @Test
  void thePageSortsFiltersAndPlotsInChromium() throws Exception {
    Programs.require("chromium");
    Path page =
        Files.writeString(
            temp.resolve("page.html"), Files.readString(report(RunFolder.HTML)) + READER);
    List<String> command = new ArrayList<>(List.of("chromium", "--headless", "--dump-dom"));
    command.addAll(List.of("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"));
    command.addAll(List.of("--disable-background-networking", "--disable-component-update"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(List.of("--user-data-dir=" + temp.resolve("profile"), page.toUri().toString()));
    Path dom = temp.resolve("dom.html");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertTrue(browser.waitFor(3, TimeUnit.MINUTES));
    } finally {
      browser.destroyForcibly();
    }
    Matcher title = Pattern.compile("<title>(.*)</title>").matcher(Files.readString(dom));
    assertTrue(title.find());
    // Two of four cases are solved, so the curve rises in two steps to half of its 240 units.
    assertEquals(
        "0.001,0.010,0.090,10.000 | 10.000,0.090,0.010,0.001 | wrong,no answer,right,right | "
            + (MARKUP.length() + " | 0 | 120 | 2"),
        title.group(1));
  }
}
