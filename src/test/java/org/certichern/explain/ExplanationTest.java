package org.certichern.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.certichern.check.Checker;
import org.certichern.check.Limits;
import org.certichern.check.Stored;
import org.certichern.check.Verdict;
import org.certichern.explain.page.Block;
import org.certichern.explain.page.Markup;
import org.certichern.explain.page.TextPage;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Layout;
import org.certichern.explain.proof.Notation;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  private static void assertSays(String text, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(text.contains(phrase), () -> phrase + " is not in " + text);
    }
  }

  @Test
  void everyRuleOfTheManualHasItsOwnWords() throws IOException {
    Set<String> rules = new TreeSet<>();
    Pattern.compile("(?m)^### ([a-z-]+)$")
        .matcher(Stored.manual())
        .results()
        .forEach(heading -> rules.add(heading.group(1)));
    Set<String> explained = new TreeSet<>();
    for (Path file : Samples.genuine()) {
      byte[] certificate = Files.readAllBytes(file);
      Samples.layout(certificate).needed().forEach(n -> explained.add(n.step().rule().value()));
      assertFalse(Samples.text(certificate).contains("The rule \""), file.toString());
    }
    assertEquals(rules, explained);
  }

  @Test
  void eachStepRestsOnLaterOnes() throws IOException {
    for (Path file : Samples.genuine()) {
      Layout layout = Samples.layout(Files.readAllBytes(file));
      for (Checked step : layout.steps()) {
        for (Checked cited : step.allCited()) {
          assertTrue(!cited.isNumbered() || layout.number(cited) > layout.number(step), file + "");
        }
      }
    }
  }

  /** The dual of a nodal cubic has degree 4, and its polar map has degree 4 - 1. */
  @Test
  void theNodalCubicHasItsKnownFigures() throws IOException {
    assertSays(
        Samples.text(Samples.genuine("nodal-cubic")),
        "Proved.",
        "Theorem.",
        "c_SM(X) = 3h + h^2",
        "chi(X) = 1",
        "to the projective degrees 1, 2, 3.",
        "[Alu03, Theorem 2.1]",
        "[Alu03] P. Aluffi",
        "This completes the proof.");
  }

  /** Two conics of the net meet a plane in the curve's 3 points and in one more. */
  @Test
  void eachBoundNamesItsSource() throws IOException {
    String text = Samples.text(Samples.genuine("twisted-cubic"));
    assertSays(text, "has 1 simple solution outside", "So g_2 >= 1", "g_2 <= 1");
    String item = "\\(\\d\\.\\d\\)";
    String table =
        "1 2 the codimension %s g_i <= d\\^i 2 1 the floor (%<s) the ceiling (%<s) 3 0 g_i >= 0"
            .formatted(item);
    var row = Pattern.compile(table).matcher(text);
    assertTrue(row.find(), text);
    assertSays(text, row.group(1) + " Modulo ", row.group(2) + " A derivation ");
  }

  /** Off y1 the monomials are y2 and x1^2, so the component x1 = y2 = 0 is double. */
  @Test
  void aCeilingCanBeRedoneByHand() throws IOException {
    assertSays(
        Samples.text(Samples.genuine("twisted-cubic")),
        "The leading monomials are x0*y2, x1*y2, x1^2*y1.",
        "multiplicity x0, x1 1 x1, y2 2 y1, y2 1 ");
  }

  @Test
  void floorCeilingAndLevelAreDefinedWhereTheyFirstAppear() throws IOException {
    for (Path file : Samples.genuine()) {
      String text = Samples.text(Files.readAllBytes(file));
      for (String word : List.of("floor", "ceiling", "level")) {
        Matcher first =
            Pattern.compile("(?i)(called a |(?:\\w+ on a graph\\. |\\w+s\\. )A )?" + word)
                .matcher(text);
        assertTrue(
            !first.find() || first.group(1) != null || text.startsWith("s", first.end()),
            word + " in " + file);
      }
    }
  }

  @Test
  void namesTheCommandThatChecksButNoStrangeFileInIt() throws IOException {
    byte[] certificate = Samples.genuine("nodal-cubic");
    assertSays(
        Explanation.write(
            Samples.accept(certificate), certificate, "cubic.json", Format.TEXT, false),
        "written by certichern (unpackaged)",
        "certichern verify cubic.json\n");
    assertSays(Samples.text(certificate), "certichern verify CERTIFICATE ");
  }

  @Test
  void anOpenSetIsADifference() throws IOException {
    assertSays(
        Samples.text(Samples.genuine("affine-hyperbola")),
        "in C^2 with coordinates x, y. Let X be the subset of that space",
        "where w = 0",
        "c_SM(X) = (2h + 2h^2) - (2h^2) = 2h.");
    assertSays(
        Samples.text(Samples.genuine("quadric-minus-line")),
        "without the points at which all of these hold: x = 0 y = 0 ");
  }

  @Test
  void whatIsNotProvedNeverReadsAsAProof() throws IOException {
    for (String name :
        List.of(
            "cusp-by-trials",
            "embedded-point-assumed",
            "critical-points-by-trials",
            "graph-twisted-cubic-by-trials")) {
      for (Format format : Format.values()) {
        String text =
            Samples.explain(Samples.genuine(name), format, false).replaceAll("(\\s|!!)+", " ");
        String status = name.endsWith("trials") ? "probable" : "unverified";
        assertSays(text, "NOT PROVED: " + status, "Claim (not proved).", "This is not a proof.");
        assertEquals(name.endsWith("trials"), text.contains("basis of a trial incomplete"), text);
        assertFalse(text.contains("Theorem.") || text.contains("completes the proof"), text);
      }
    }
    assertSays(
        Samples.text(Samples.genuine("cusp-by-trials")), "no prime was unlucky", "2 for g_2");
  }

  @Test
  void aRejectedCertificateIsNotExplained() {
    byte[] bytes = {'{', '}'};
    Verdict verdict = Checker.check(bytes, Limits.DEFAULT);
    assertThrows(
        IllegalArgumentException.class,
        () -> Explanation.write(verdict, bytes, "a", Format.TEXT, false));
  }

  @Test
  void aLongProofEndsInATableUnlessAllIsWanted() throws IOException {
    byte[] certificate = Samples.chain(5000);
    String text = Samples.text(certificate);
    assertSays(
        text,
        "There are 5002 steps.",
        "Step 20. ",
        " 21 P^1 same zero set 22 c_SM(V(I_1)) = h ",
        "Step 5001. c_SM(V(I_1)) = h (a linear generator).",
        "the claim does not use 1.");
    assertFalse(text.contains("Step 21. c"));
    assertSays(Samples.explain(certificate, Format.TEXT, true), "\nStep 21. ", "\nStep 4000. ");
  }

  @Test
  void thousandsOfPiecesOpenWithAnOutline() throws IOException {
    String text = Samples.text(Samples.cuts(2000));
    assertSays(
        text,
        "There are 6001 steps.",
        "Step 1 the claim 6001 a cut chi(Z_1) = 1 Step 3 Step 1 5998 a cut",
        "Cut it by g = t0. The part with g = 0 is Z_6001 (Step 6001). The part with g != 0 is Z_2 (Step 2).",
        "So chi(Z_2) = 1 - 1 = 0.");
    assertTrue(text.indexOf("The main branches.") < text.indexOf("Step 1. chi"));
  }

  /** A cuspidal cubic is its own dual, and has a double point. */
  @Test
  void anInvariantNamesItsPointAndItsNumbers() throws IOException {
    assertSays(
        Samples.text(Samples.genuine("graph-cusp-obstruction")),
        "Let p be the point (0 : 0 : 1).",
        "the polar degrees mu_0, mu_1, ... are 3, 3",
        "the local Euler obstruction at p is 2",
        "So there (H + T_2) >= 1",
        "[Pie78] R. Piene");
    assertSays(
        Samples.text(Samples.genuine("graph-cusp-interval")), "the multiplicity at p is at most 2");
    assertSays(
        Samples.text(Samples.genuine("graph-affine-point")), "Homogenise with a new coordinate w,");
  }

  @Test
  void aToricStatementHasItsGradingAndItsGeneralForms() throws IOException {
    assertSays(
        Samples.text(Samples.genuine("toric-general-bicubic")),
        "toric variety W of dimension 4",
        "cut by 1 general form of degree (3, 3).",
        "chi(X) = -162");
    assertSays(Samples.text(Samples.genuine("toric-point-in-diagonal")), "s(X, [Y]) = h_1*h_2");
  }

  @Test
  void whatIsLeftOutIsCounted() {
    Verdict.Statement line =
        new Verdict.Statement("projective", List.of("a", "b"), List.of(), List.of());
    String form = "x0^12" + " - 2*x1^12".repeat(11);
    String brief =
        Markup.spell("$" + new Notation(line, false).form(1, form) + "$", new TextPage());
    assertEquals("a^12" + " - 2*b^12".repeat(4) + " + ... (12 terms)", brief);
    String full = Markup.spell("$" + new Notation(line, true).form(1, form) + "$", new TextPage());
    assertEquals("a^12" + " - 2*b^12".repeat(11), full);
    Block list = new Notation(line, false).forms(1, Collections.nCopies(9, "x0"));
    assertEquals("and 3 more", ((Block.Display) list).lines().get(6));
  }

  @Test
  void newVariablesAvoidTheUsersNames() {
    List<String> taken = List.of("w", "z1", "v", "W", "y0", "Q", "Y", "S", "t0");
    Notation notation =
        new Notation(new Verdict.Statement("affine", taken, List.of(), List.of()), false);
    String forms = "$" + notation.form(9, "x4*x9*y0") + ", " + notation.form(1, "x0") + "$";
    assertEquals("y0*w_*y_0, r0", Markup.spell(forms, new TextPage()));
  }
}
