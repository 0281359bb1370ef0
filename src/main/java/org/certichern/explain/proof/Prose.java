package org.certichern.explain.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.pieces.Piece;
import org.certichern.explain.page.Block;

/** What the writers of the steps share: names, links, and the blocks of the current step. */
public final class Prose {
  public final Layout layout;
  public final Notation notation;
  private final Lemmas lemmas;
  private final Set<Checked> introduced = new HashSet<>();
  private final List<Block> blocks = new ArrayList<>();

  public Prose(Layout layout, Notation notation, Lemmas lemmas) {
    this.layout = layout;
    this.notation = notation;
    this.lemmas = lemmas;
  }

  public void add(Block block) {
    blocks.add(block);
  }

  public void say(String text) {
    add(new Block.Paragraph(text));
  }

  public void item(Checked node, String text) {
    add(new Block.Item(layout.anchor(node), layout.label(node), text));
  }

  public void show(String formula) {
    add(new Block.Display(List.of("$" + formula + "$")));
  }

  /** Returns the blocks so far, and starts afresh. */
  public List<Block> take() {
    List<Block> taken = List.copyOf(blocks);
    blocks.clear();
    return taken;
  }

  public String lemma(String key) {
    return lemmas.link(key);
  }

  public String link(Checked node) {
    return layout.link(node);
  }

  /** Returns a node's ideal, as prose. */
  public String ideal(Checked node) {
    return "$" + layout.ideal(node) + "$";
  }

  /** Returns the ideal of a later step, with a link to it. */
  public String later(Checked step, Node cited) {
    return ideal(step.cited(cited)) + " (" + link(step.cited(cited)) + ")";
  }

  public String degreesOf(Checked step) {
    return (step.generators().size() == 1 ? "degree $" : "degrees $")
        + Notation.list(
            step.generators().stream().map(f -> Notation.degree(f, step.grading())).toList())
        + "$";
  }

  /** Returns the set or scheme that a node is about, for a formula. */
  public String zeros(Checked node) {
    return node.isGoal()
        ? "X"
        : node.isAboutIdeal() ? "V(" + layout.ideal(node) + ")" : "Z_{" + layout.number(node) + "}";
  }

  /** Returns the space in which a node's set lies, for a formula. */
  public String space(Checked node) {
    return node.isToric()
        ? "W"
        : node.isAffine()
            ? "@CC^{" + (node.variables() - node.parameters()) + "}"
            : Notation.space(node.variables() - 1);
  }

  public String tangent(Checked node) {
    return node.isToric() ? "c(T W)" : "(1+h)^{" + (node.n() + 1) + "}";
  }

  public String coordinate(Checked node, int k) {
    int r = node.parameters();
    return k < r
        ? notation.parameter(k)
        : node.isAffine() ? notation.local(k - r) : notation.coordinate(node.variables() - 1, k);
  }

  /** Returns a polynomial in the coordinates of a node's space. */
  public String polynomial(Checked node, String text) {
    return notation.polynomial(text, k -> coordinate(node, k));
  }

  /** Lists polynomials of a node's space, or of a bundle over it. */
  public void forms(Checked node, List<String> texts) {
    if (!texts.isEmpty()) {
      add(notation.forms(node.variables() - 1, texts));
    }
  }

  /** Returns the name of a set's Euler characteristic or, if the node derives that, of its c_SM. */
  public String valueName(Checked node) {
    return node.has("euler") ? "@chi(" + zeros(node) + ")" : csm(node);
  }

  public String value(Checked node) {
    return node.has("euler") ? node.number("euler").toString() : node.formula("csm");
  }

  public String csm(Checked node) {
    return "c_{@rm{SM}}(" + zeros(node) + ")";
  }

  public String segre(Checked node) {
    return "s(" + zeros(node) + ", " + space(node) + ")";
  }

  /** Returns the equations that a numbered step proves, as far as the claim uses them. */
  public String result(Checked step) {
    if (!step.isAboutIdeal()) {
      return "$" + valueName(step) + " = " + value(step) + "$";
    }
    List<String> parts = new ArrayList<>();
    if (layout.givesCsm(step)) {
      parts.add("$" + csm(step) + " = " + step.formula("csm") + "$");
    }
    if (layout.givesSegre(step)) {
      parts.add("$" + segre(step) + " = " + step.formula("segre") + "$");
    }
    return Notation.and(parts);
  }

  private String names(Checked step, int from, int to) {
    return Notation.list(IntStream.range(from, to).mapToObj(k -> coordinate(step, k)).toList());
  }

  private void define(Checked step, Piece.Written piece) {
    List<Form> f = piece.equations();
    List<Form> g = piece.inequations();
    int r = step.parameters();
    String where =
        "$%s$, with %s $%s$"
                .formatted(
                    space(step),
                    piece.variables() - r == 1 ? "the coordinate" : "coordinates",
                    names(step, r, piece.variables()))
            + (r == 0
                ? ""
                : " and the general "
                    + (r == 1 ? "constant $" : "constants $")
                    + names(step, 0, r)
                    + "$");
    if (f.isEmpty() && g.isEmpty()) {
      say("Let $" + zeros(step) + "$ be all of " + where + ".");
      return;
    }
    say("Let $" + zeros(step) + "$ be the piece of " + where + ", on which");
    members(step, f, "f", " = 0");
    members(step, g, "g", " @ne 0");
  }

  /** Single variables share a line, so that they do not crowd out the other polynomials. */
  private void members(Checked step, List<Form> members, String letter, String relation) {
    List<String> variables = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (int j = 0; j < members.size(); j++) {
      String text = members.get(j).text();
      (text.matches("x[0-9]+") ? variables : lines)
          .add("$" + letter + "_{" + j + "} = " + polynomial(step, text) + relation + "$");
    }
    if (!variables.isEmpty()) {
      lines.add(0, Notation.list(variables));
    }
    if (!lines.isEmpty()) {
      add(notation.lines(lines.size(), Notation.Room.STEP, lines::get));
    }
  }

  /** Opens a step with its ideal or its piece. */
  public void subject(Checked step) {
    if (!step.isAboutIdeal()) {
      step.piece().ifPresent(piece -> define(step, piece));
      return;
    }
    Checked home = layout.home(step).orElseThrow();
    List<String> generators = step.generators();
    if (!home.equals(step)) {
      say("The generators $f_j$ of " + ideal(step) + " are listed in " + link(home) + ".");
    } else if (generators.isEmpty()) {
      say("Let " + ideal(step) + " be the zero ideal of $" + space(step) + "$.");
    } else {
      say(definition(step));
      add(
          notation.lines(
              generators.size(),
              Notation.Room.STEP,
              j -> "$f_{" + j + "} = " + polynomial(step, generators.get(j)) + "$"));
    }
  }

  /** Lists the generators of a node's ideal, unless that is done elsewhere. */
  public void introduce(Checked node) {
    if (layout.home(node).isEmpty() && introduced.add(node.ideal())) {
      say(definition(node));
      forms(node, node.generators().isEmpty() ? List.of("0") : node.generators());
    }
  }

  private String definition(Checked node) {
    return "Let " + ideal(node) + " be the ideal of $" + space(node) + "$ generated by";
  }

  /** Returns words for a node's derivation, which begin a sentence. */
  public String derivation(Checked node) {
    return "A derivation modulo $%s$ (%s in %s)"
        .formatted(
            node.number("prime"),
            Notation.count(node.number("rows"), "row"),
            Notation.count(node.number("rounds"), "round"));
  }

  /**
   * Returns the sentence that a node's derivation shows some polynomials to have no common zero.
   */
  public String noCommonZero(Checked node, String polynomials) {
    return "%s shows that %s have no common zero (%s)."
        .formatted(derivation(node), polynomials, lemma("derivation"));
  }
}
