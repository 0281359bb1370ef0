package org.certichern.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.certichern.explain.page.Markup;
import org.certichern.explain.page.TextPage;
import org.certichern.testing.Outcome;
import org.certichern.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each format is well formed, and text from outside stays text in it. */
class PageTest {
  @TempDir Path folder;

  private static List<byte[]> certificates() throws IOException {
    List<byte[]> all =
        new ArrayList<>(List.of(Samples.hostile(), Samples.chain(100), Samples.cuts(20)));
    for (Path file : Samples.genuine()) {
      all.add(Files.readAllBytes(file));
    }
    return all;
  }

  private static List<String> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1)).toList();
  }

  @Test
  void aTerminalGetsNoControlCharacter() throws IOException {
    String text = Samples.explain(Samples.hostile(), Format.TEXT, false);
    assertEquals(List.of(), find("([\\p{C}&&[^\\n]])", text));
    assertTrue(text.contains("<U+001B>[2J<U+000A><U+000A>Proved.<U+202E><U+D800>"), text);
    String line = Samples.text(Samples.hostile());
    assertTrue(line.contains("$x$ @bold{b} } %s"), line);
    // A letter of another script could pass for a sign.
    assertTrue(line.contains("7*x_1 + α + é_ß + <U+4E2D><U+6587> + "), line);
    assertEquals(
        "y<U+A4F9><U+3164>z",
        Markup.spell("$" + Markup.name("y\ua4f9\u3164z") + "$", new TextPage()));
  }

  @Test
  void aPageHasOnlyOurElementsAndEveryLinkLands() throws IOException {
    Set<String> ours =
        Set.of(
            ("html head meta title style body nav button main h1 h2 p b i a var sub sup code div"
                    + " table tr th td details summary script")
                .split(" ", -1));
    for (byte[] certificate : certificates()) {
      String page = Samples.explain(certificate, Format.HTML, false);
      assertTrue(ours.containsAll(find("<([a-z][a-z0-9]*)", page)), page);
      assertEquals(1, find("(<script)", page).size());
      List<String> ids = find(" id=\"([^\"]*)\"", page);
      assertEquals(ids.size(), Set.copyOf(ids).size(), ids.toString());
      for (String target : find("href=\"([^\"]*)\"", page)) {
        assertTrue(target.startsWith("#") && ids.contains(target.substring(1)), target);
      }
    }
  }

  @Test
  void aBrowserOpensTheLinkedStepAndRunsNothingElse() throws IOException, InterruptedException {
    Programs.require("chromium");
    Path page = folder.resolve("proof.html");
    Files.writeString(page, Samples.explain(Samples.chain(10), Format.HTML, false));
    List<String> command =
        new ArrayList<>(
            List.of(
                ("chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync"
                        + " --disable-background-networking --disable-component-update --dump-dom")
                    .split(" ", -1)));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add("--user-data-dir=" + folder.resolve("profile"));
    command.add(page.toUri() + "#step-7");
    String dom = Outcome.of(folder, command.toArray()).out();
    assertEquals(List.of("step-1", "step-7"), find("<details id=\"([^\"]*)\" open", dom));
    assertTrue(dom.contains("<nav>"), "the script shows the buttons");
    assertTrue(dom.contains("<title>Proof of an "), dom);
    assertTrue(dom.contains("&lt;script&gt;document.title='run'&lt;/script&gt;"), dom);
  }

  @Test
  void aDocumentCompiles() throws IOException, InterruptedException {
    String latex = Samples.explain(Samples.hostile(), Format.LATEX, false);
    assertTrue(latex.chars().allMatch(c -> c < 0x7f));
    for (String name : List.of("\\textit{x\\_1}", "x_{1}", "\\alpha", "\\'{e}\\_", "<U+1D51E>")) {
      assertTrue(latex.contains(name), name);
    }
    compile(latex);
  }

  @Test
  void everyAppendixCompilesInsideOnePaper() throws IOException, InterruptedException {
    StringBuilder paper =
        new StringBuilder("\\documentclass{amsart}\\usepackage{amssymb,longtable}\n")
            .append("\\begin{document}\\appendix\n");
    for (byte[] certificate : certificates()) {
      // An appendix is numbered by a letter, and there are only 26.
      paper.append("\\setcounter{section}{0}\n");
      paper.append(Samples.explain(certificate, Format.APPENDIX, false));
    }
    compile(paper.append("\\end{document}\n").toString());
  }

  private void compile(String latex) throws IOException, InterruptedException {
    Programs.require("pdflatex");
    Files.writeString(folder.resolve("proof.tex"), latex);
    Outcome run =
        Outcome.of(folder, "pdflatex", "-interaction=batchmode", "-no-shell-escape", "proof.tex");
    String log = Files.readString(folder.resolve("proof.log"));
    assertEquals(0, run.code(), log);
    assertFalse(log.contains("Missing character") || log.contains("Overfull \\hbox"), log);
  }
}
