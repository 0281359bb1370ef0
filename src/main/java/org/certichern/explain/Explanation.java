package org.certichern.explain;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.certichern.certificate.Certificate;
import org.certichern.check.Verdict;
import org.certichern.explain.page.Block;
import org.certichern.explain.page.Markup;
import org.certichern.explain.page.Resources;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Layout;
import org.certichern.explain.proof.Lemmas;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;
import org.certichern.explain.rules.Conclusions;
import org.certichern.explain.rules.Steps;

/** The proof in an accepted certificate, as a mathematician would write it. */
public final class Explanation {
  private static final int MOST_NOTES = 20;

  private final Verdict verdict;
  private final Certificate.History history;
  private final Layout layout;
  private final List<Block> blocks = new ArrayList<>();

  private Explanation(Verdict verdict, Certificate.History history, Layout layout) {
    this.verdict = verdict;
    this.history = history;
    this.layout = layout;
  }

  /**
   * Returns the document.
   *
   * @param verdict the checker's verdict on the certificate, which must be an acceptance
   * @param name what to call the certificate; any text
   * @param full whether to write out every step, and every term of every polynomial
   */
  public static String write(
      Verdict verdict, byte[] certificate, String name, Format format, boolean full)
      throws IOException {
    if (verdict.status() == Verdict.Status.REJECTED || verdict.status() == Verdict.Status.LIMIT) {
      throw new IllegalArgumentException("only an accepted certificate is explained");
    }
    Certificate read = Certificate.read(new ByteArrayInputStream(certificate));
    Layout layout = new Layout(Checked.all(read, verdict), full || format == Format.HTML);
    Explanation explanation = new Explanation(verdict, read.history(), layout);
    String title =
        explanation.compose(
            name, Resources.sha256(certificate), new Notation(verdict.statement(), full));
    return format.page().write(title, explanation.blocks);
  }

  private boolean isProved() {
    return verdict.status() == Verdict.Status.PROVED;
  }

  private String title(Theorem theorem) {
    return (isProved() ? "Proof of " : "Unproved computation of ") + theorem.subject();
  }

  /** Returns the title. */
  private String compose(String name, byte[] digest, Notation notation) {
    Lemmas lemmas = new Lemmas(layout.needed(), verdict.statement());
    Prose prose = new Prose(layout, notation, lemmas);
    Theorem theorem = new Theorem(verdict, prose);
    blocks.add(new Block.Notice(isProved(), status()));
    blocks.add(new Block.Heading("Statement"));
    blocks.addAll(theorem.statement(isProved()));
    blocks.add(new Block.Heading("Route"));
    blocks.addAll(new Outline(prose).blocks());
    blocks.add(new Block.Heading("Notation and tools"));
    say(
        Lemmas.text(
            layout.needed().stream().anyMatch(Checked::isAboutIdeal) ? "notation" : "plain",
            "says"));
    if (layout.needed().stream().anyMatch(step -> step.has("csm"))) {
      say(Lemmas.text("set", "says"));
    }
    if (layout.needed().stream().anyMatch(Checked::isToric)) {
      say(Lemmas.text("toric", "says"));
    }
    blocks.addAll(lemmas.blocks());
    blocks.add(new Block.Heading(isProved() ? "Proof" : "Argument"));
    blocks.addAll(new Conclusions(verdict, prose).blocks());
    blocks.addAll(new Steps(prose).blocks());
    say(isProved() ? "This completes the proof." : "@bold{This is not a proof.} " + gaps());
    blocks.add(new Block.Heading("The certificate"));
    certificate(name, digest);
    references();
    return title(theorem);
  }

  private void say(String text) {
    blocks.add(new Block.Paragraph(text));
  }

  private String status() {
    if (isProved()) {
      return "@bold{Proved.} The checker has accepted every step of the certificate, in exact"
          + " arithmetic. Nothing below depends on a random choice or on a lucky prime.";
    }
    if (verdict.status() == Verdict.Status.UNVERIFIED) {
      return "@bold{NOT PROVED: unverified.} "
          + gaps()
          + " There is no bound on the chance of error.";
    }
    return ("@bold{NOT PROVED: probable.} %s If the trials were random and as recorded, and no prime"
            + " was unlucky, the chance of error is bounded as follows. Sharp bound: %s. Bound of"
            + " @cite{Hel}{Proposition 3.6}: %s. An unlucky prime is one modulo which an ideal has"
            + " smaller projective degrees; neither bound covers it. Both include the chance that"
            + " random row combinations left the basis of a trial incomplete.")
        .formatted(
            gaps(),
            chance(verdict.sharpBound().orElseThrow()),
            chance(verdict.paperBound().orElseThrow()));
  }

  /** Says which steps prove nothing. */
  private String gaps() {
    List<String> gaps = new ArrayList<>();
    for (String rule : List.of("assumed", "trials", "critical-points", "graph-trials")) {
      List<Checked> steps =
          layout.needed().stream().filter(step -> step.rule().equals(rule)).toList();
      if (!steps.isEmpty()) {
        gaps.add(Lemmas.text(rule, "route") + ", in " + Outline.links(layout, steps) + ".");
      }
    }
    return gaps.isEmpty()
        ? "The certificate has an unproved step, though the claim does not use it."
        : String.join(" ", gaps);
  }

  /** Returns two digits of a fraction, rounded up so that a bound stays a bound. */
  private static String chance(String fraction) {
    String[] parts = fraction.split("/", 2);
    if (parts.length == 1 || parts[0].equals("0")) {
      return parts[0].equals("0") ? "$0$" : "void";
    }
    BigDecimal value =
        new BigDecimal(parts[0])
            .divide(new BigDecimal(parts[1]), new MathContext(2, RoundingMode.UP));
    int exponent = value.precision() - value.scale() - 1;
    return "$%s @dot 10^{%s}$"
        .formatted(value.scaleByPowerOfTen(-exponent).toPlainString(), exponent);
  }

  private void certificate(String name, byte[] digest) {
    say(
        ("This text was written by certichern %s from the certificate %s, which holds the points,"
                + " identities and derivations in full. It has %s%s. Its SHA-256 digest is")
            .formatted(
                Markup.code(version()),
                Markup.quoted(name),
                Notation.count(verdict.steps().size(), "checked record"),
                layout.unused() == 0
                    ? ""
                    : ", of which the claim does not use " + layout.unused()));
    blocks.add(new Block.Display(List.of(Markup.quoted(HexFormat.of().formatHex(digest)))));
    say("Either of two checkers, which share no code, checks it and prints its statement:");
    // The name is anyone's text, so it is not put into a command for a shell unless it is harmless.
    String file = name.matches("[A-Za-z0-9_][A-Za-z0-9_.+-]{0,150}") ? name : "CERTIFICATE";
    blocks.add(
        new Block.Display(
            List.of(
                Markup.code("certichern verify " + file),
                Markup.code("python3 certichern_check.py " + file))));
    List<String> notes =
        new ArrayList<>(history.route().stream().limit(MOST_NOTES).map(Markup::quoted).toList());
    if (history.route().size() > MOST_NOTES) {
      notes.add((history.route().size() - MOST_NOTES) + " more");
    }
    say(
        "Its own account of the search, which is not checked, gives the seed $%s$%s."
            .formatted(
                history.seed(), notes.isEmpty() ? "" : " and the route " + Notation.and(notes)));
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Explanation.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  private void references() {
    StringBuilder text = new StringBuilder();
    blocks.forEach(text::append);
    List<Block> items = new ArrayList<>();
    Resources.entries("sources.txt")
        .forEach(
            (key, entry) -> {
              if (text.indexOf("@cite{" + key + "}") >= 0) {
                items.add(new Block.Item("source-" + key, "[" + key + "]", entry));
              }
            });
    blocks.add(new Block.Heading("References"));
    blocks.addAll(items);
  }
}
