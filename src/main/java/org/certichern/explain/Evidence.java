package org.certichern.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.certichern.explain.page.Block;

/** Writes the steps that derive no class: identities, codimensions, ranks and bounds. */
final class Evidence {
  private final Prose prose;
  private final Notation notation;

  Evidence(Prose prose) {
    this.prose = prose;
    this.notation = prose.notation;
  }

  void write(Node node) {
    prose.introduce(node);
    switch (node.rule()) {
      case "containment" -> containment(node);
      case "relations" -> relations(node);
      case "codimension" -> codimension(node);
      case "rank" -> rank(node);
      case "floor" -> floor(node);
      case "ceiling" -> ceiling(node);
      case "level" -> moved(node, "Raising the level in");
      case "inclusion" ->
          moved(node, "The inclusion " + prose.link(node.cited("containment")) + " with");
      default -> item(node, Lemmas.text(node.rule(), "route") + ".");
    }
  }

  private void item(Node node, String text) {
    prose.add(new Block.Item(prose.layout.anchor(node), prose.layout.label(node), text));
  }

  private String standsFor(Node ideal) {
    return "$" + notation.fibre() + "$ stands for generator $j$ of " + prose.ideal(ideal);
  }

  private void containment(Node node) {
    Node large = node.cited("in");
    prose.introduce(large);
    List<BigInteger> powers = node.numbers("powers");
    boolean plain = powers.stream().allMatch(BigInteger.ONE::equals);
    String says =
        "%s of %s lies in %s"
            .formatted(
                plain ? "Each generator" : "A power of each generator",
                prose.ideal(node),
                prose.ideal(large));
    if (node.generators().isEmpty()) {
      item(node, says + ", as there is none.");
      return;
    }
    item(
        node,
        "%s, by these identities over $@QQ$, in which %s and $@sim$ allows a constant factor:"
            .formatted(says, standsFor(large)));
    prose.add(
        notation.lines(
            node.generators().size(),
            Notation.Room.STEP,
            a -> {
              String generator = notation.form(node.n(), node.generators().get(a));
              boolean raised = !plain && !powers.get(a).equals(BigInteger.ONE);
              return "$%s @sim %s$"
                  .formatted(
                      raised ? "(" + generator + ")^{" + powers.get(a) + "}" : generator,
                      notation.form(node.n(), node.texts("forms").get(a)));
            }));
  }

  private void relations(Node node) {
    List<String> relations = node.texts("relations");
    if (relations.isEmpty()) {
      item(node, "No relation among the generators of " + prose.ideal(node) + " is needed.");
      return;
    }
    item(
        node,
        "Where %s, expanding over $@QQ$ shows that the following %s:"
            .formatted(
                standsFor(node),
                relations.size() == 1
                    ? "relation vanishes"
                    : relations.size() + " relations vanish"));
    prose.add(notation.forms(node.n(), relations));
  }

  private void codimension(Node node) {
    List<String> forms = node.texts("forms");
    String cut = below(forms, "linear form");
    item(
        node,
        "%s So $@rm{codim} %s @ge %s$ (%s)."
            .formatted(
                prose.noCommonZero(node, "the generators of " + prose.ideal(node) + cut),
                prose.zeros(node),
                node.number("codimension"),
                prose.lemma("codimension")));
    if (!forms.isEmpty()) {
      prose.add(notation.forms(node.n(), forms));
    }
  }

  private static String below(List<String> forms, String noun) {
    String counted = forms.size() == 1 ? noun : Notation.count(forms.size(), noun);
    return forms.isEmpty() ? "" : " and the " + counted + " below";
  }

  private void rank(Node node) {
    String matrix =
        node.cites("relations")
            ? "the matrix of the syzygies " + prose.link(node.cited("relations"))
            : "their Jacobian matrix";
    String minors =
        "the generators of %s and %s of size $%s$ of %s"
            .formatted(
                prose.ideal(node),
                Notation.count(node.number("minors"), "minor"),
                node.number("size"),
                matrix);
    item(
        node,
        "%s So that matrix has rank at least $%s$ on all of $%s$."
            .formatted(prose.noCommonZero(node, minors), node.number("size"), prose.zeros(node)));
  }

  private void floor(Node node) {
    item(
        node,
        ("Modulo $%s$, a slice of %s of dimension $%s$ and level $%s$ has %s outside $%s$,"
                + " which the certificate lists. So $g_{%3$s} @ge %s$ (%s).")
            .formatted(
                node.number("prime"),
                prose.ideal(node),
                node.number("dimension"),
                node.number("level"),
                Notation.count(node.number("points"), "simple solution"),
                prose.zeros(node),
                node.number("points"),
                prose.lemma("floor")));
  }

  private void ceiling(Node node) {
    List<String> cuts = node.texts("cuts");
    item(
        node,
        ("%s starts from the relations %s%s. Its leading monomials define a scheme with %s of the"
                + " expected dimension, and none larger. By %s, %s.")
            .formatted(
                prose.derivation(node),
                prose.link(node.cited("relations")),
                below(cuts, "cut"),
                Notation.count(node.number("components"), "component"),
                prose.lemma("ceiling"),
                bounds(node)));
    if (!cuts.isEmpty()) {
      prose.add(notation.forms(node.n(), cuts));
    }
  }

  private void moved(Node node, String how) {
    item(
        node,
        "%s %s shows by %s that %s."
            .formatted(
                how,
                Notation.and(node.allCited("bounds").stream().map(prose::link).toList()),
                prose.lemma(node.rule()),
                bounds(node)));
  }

  /** Returns a clause with those bounds of a node that are better than the trivial ones. */
  private String bounds(Node node) {
    List<String> parts = new ArrayList<>();
    BigInteger level = node.number("level");
    for (int i = 1; i <= node.n(); i++) {
      BigInteger lower = node.numbers("lower").get(i);
      BigInteger upper = node.numbers("upper").get(i);
      String g = "g_{" + i + "}";
      if (upper.compareTo(level.pow(i)) < 0) {
        parts.add("$" + (lower.signum() > 0 ? lower + " @le " : "") + g + " @le " + upper + "$");
      } else if (lower.signum() > 0) {
        parts.add("$" + g + " @ge " + lower + "$");
      }
    }
    return "at level $%s$ the ideal %s has %s"
        .formatted(
            level, prose.ideal(node), parts.isEmpty() ? "the trivial bounds" : Notation.and(parts));
  }
}
