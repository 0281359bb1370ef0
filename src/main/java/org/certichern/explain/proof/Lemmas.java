package org.certichern.explain.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.check.Verdict;
import org.certichern.explain.page.Block;
import org.certichern.explain.page.Markup;
import org.certichern.explain.page.Resources;

/** States once each general fact that a proof uses, with its reason. The texts are resources. */
public final class Lemmas {
  private static final Map<String, String> TEXTS =
      Resources.entries("lemmas.txt", "pieces.txt", "graphs.txt");

  /** The lemmas that a rule needs besides its own. */
  private static final Map<String, List<String>> NEEDS =
      Map.of(
          "graph-degrees",
          List.of("segre"),
          "cover",
          List.of("covering", "subresultants"),
          "common-roots",
          List.of("subresultants"));

  private static final String TITLE = ".title";

  private final List<String> used = new ArrayList<>();

  public Lemmas(List<Checked> needed, Verdict.Statement statement) {
    Set<String> keys =
        new HashSet<>(statement.general().isEmpty() ? List.of() : List.of("general"));
    for (Checked node : needed) {
      keys.add(node.rule());
      keys.addAll(NEEDS.getOrDefault(node.rule(), List.of()));
      if (node.step() instanceof PieceStep) {
        keys.add("pieces");
      }
      if (node.has("rounds")) {
        keys.add("derivation");
      }
      if (node.step() instanceof GraphStep) {
        keys.addAll(node.texts("name"));
        keys.add("graphs");
      } else if (node.has("level")) {
        keys.add("degrees");
      }
    }
    for (String entry : TEXTS.keySet()) {
      if (entry.endsWith(TITLE) && keys.contains(entry.replace(TITLE, ""))) {
        used.add(entry.replace(TITLE, ""));
      }
    }
  }

  /** Returns a rule's text of one kind; a rule without one is at least named. */
  public static String text(String rule, String kind) {
    return TEXTS.getOrDefault(rule + "." + kind, "The rule " + Markup.quoted(rule) + " applies");
  }

  public String link(String key) {
    if (!used.contains(key)) {
      throw new IllegalArgumentException("the lemma " + key + " is not stated");
    }
    return Markup.link("lemma-" + key, label(key));
  }

  private String label(String key) {
    return "Lemma " + (used.indexOf(key) + 1);
  }

  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (String key : used) {
      List<Block> body = new ArrayList<>(List.of(new Block.Paragraph(text(key, "says"))));
      if (TEXTS.containsKey(key + ".formula")) {
        body.add(new Block.Display(List.of(text(key, "formula"))));
      }
      body.add(new Block.Paragraph("@bold{Reason.} " + text(key, "reason")));
      blocks.add(new Block.Fold("lemma-" + key, label(key), text(key, "title"), false, body));
    }
    return blocks;
  }
}
