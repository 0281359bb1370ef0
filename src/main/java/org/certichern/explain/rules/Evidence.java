package org.certichern.explain.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.certichern.certificate.Node;
import org.certichern.certificate.rules.DegreeStep;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Lemmas;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;

/** Writes the steps that derive no class: identities, codimensions, ranks and bounds. */
final class Evidence {
  private final Prose prose;
  private final Notation notation;

  Evidence(Prose prose) {
    this.prose = prose;
    this.notation = prose.notation;
  }

  void write(Checked node) {
    prose.introduce(node);
    if (node.step() instanceof GraphStep) {
      new GraphEvidence(prose, node).write();
    } else if (node.step() instanceof IdealStep.Containment rule) {
      containment(node, rule);
    } else if (node.step() instanceof IdealStep.Relations rule) {
      relations(node, rule);
    } else if (node.step() instanceof IdealStep.Codimension rule) {
      codimension(node, rule);
    } else if (node.step() instanceof IdealStep.Rank rule) {
      rank(node, rule);
    } else if (node.step() instanceof DegreeStep.Floor rule) {
      floor(node, rule);
    } else if (node.step() instanceof DegreeStep.Ceiling rule) {
      ceiling(node, rule);
    } else if (node.step() instanceof DegreeStep.Level rule) {
      moved(node, rule.bounds(), "Raising the level in");
    } else if (node.step() instanceof DegreeStep.Inclusion rule) {
      moved(
          node,
          rule.bounds(),
          "The inclusion " + prose.link(node.cited(rule.containment())) + " with");
    } else {
      prose.item(node, Lemmas.text(node.rule(), "route") + ".");
    }
  }

  private String standsFor(Checked ideal) {
    return "$" + notation.fibre() + "$ stands for generator $j$ of " + prose.ideal(ideal);
  }

  private void containment(Checked node, IdealStep.Containment rule) {
    Checked large = node.cited(rule.in());
    prose.introduce(large);
    List<Integer> powers = Objects.requireNonNullElse(rule.powers(), List.of());
    boolean plain = powers.stream().allMatch(power -> power == 1);
    String says =
        "%s of %s lies in %s"
            .formatted(
                plain ? "Each generator" : "A power of each generator",
                prose.ideal(node),
                prose.ideal(large));
    if (node.generators().isEmpty()) {
      prose.item(node, says + ", as there is none.");
      return;
    }
    prose.item(
        node,
        "%s, by these identities over $@QQ$, in which %s and $@sim$ allows a constant factor:"
            .formatted(says, standsFor(large)));
    prose.add(
        notation.lines(
            node.generators().size(),
            Notation.Room.STEP,
            a -> {
              String generator = prose.polynomial(node, node.generators().get(a));
              boolean raised = !plain && powers.get(a) > 1;
              return "$%s @sim %s$"
                  .formatted(
                      raised ? "(" + generator + ")^{" + powers.get(a) + "}" : generator,
                      prose.polynomial(node, rule.forms().get(a).text()));
            }));
  }

  private void relations(Checked node, IdealStep.Relations rule) {
    List<String> relations = Notation.texts(rule.relations());
    if (relations.isEmpty()) {
      prose.item(node, "No relation among the generators of " + prose.ideal(node) + " is needed.");
      return;
    }
    prose.item(
        node,
        "Where %s, expanding over $@QQ$ shows that the following %s:"
            .formatted(
                standsFor(node),
                relations.size() == 1
                    ? "relation vanishes"
                    : relations.size() + " relations vanish"));
    prose.forms(node, relations);
  }

  private void codimension(Checked node, IdealStep.Codimension rule) {
    List<String> forms = Notation.texts(rule.forms());
    String cut = below(forms, node.isToric() ? "ample form" : "linear form");
    String polynomials = "the generators of " + prose.ideal(node) + cut;
    int left = node.n() - forms.size() - node.number("codimension").intValueExact();
    prose.item(
        node,
        "%s So $@rm{codim} %s @ge %s$ (%s)."
            .formatted(
                left < 0
                    ? prose.noCommonZero(node, polynomials)
                    : "%s shows that the common zeros of %s have dimension at most $%s$ (%s)."
                        .formatted(
                            prose.derivation(node), polynomials, left, prose.lemma("derivation")),
                prose.zeros(node),
                node.number("codimension"),
                prose.lemma("codimension")));
    prose.forms(node, forms);
  }

  static String below(List<String> forms, String noun) {
    String counted = forms.size() == 1 ? noun : Notation.count(forms.size(), noun);
    return forms.isEmpty() ? "" : " and the " + counted + " below";
  }

  private void rank(Checked node, IdealStep.Rank rule) {
    String matrix =
        rule.relations() != null
            ? "the matrix of the syzygies " + prose.link(node.cited(rule.relations()))
            : "their Jacobian matrix";
    String minors =
        "the generators of %s and %s of size $%s$ of %s"
            .formatted(
                prose.ideal(node),
                Notation.count(rule.minors().size(), "minor"),
                rule.size(),
                matrix);
    prose.item(
        node,
        "%s So that matrix has rank at least $%s$ on all of $%s$."
            .formatted(prose.noCommonZero(node, minors), rule.size(), prose.zeros(node)));
  }

  private void floor(Checked node, DegreeStep.Floor rule) {
    prose.item(
        node,
        ("Modulo $%s$, a slice of %s of dimension $%s$ and level $%s$ has %s outside $%s$,"
                + " which the certificate lists. So $g_{%3$s} @ge %s$ (%s).")
            .formatted(
                rule.prime(),
                prose.ideal(node),
                rule.dimension(),
                node.number("level"),
                Notation.count(node.number("points"), "simple solution"),
                prose.zeros(node),
                node.number("points"),
                prose.lemma("floor")));
  }

  private void ceiling(Checked node, DegreeStep.Ceiling rule) {
    List<String> cuts = Notation.texts(rule.cuts());
    prose.item(
        node,
        "%s starts from the relations %s%s. %s By %s, %s."
            .formatted(
                prose.derivation(node),
                prose.link(node.cited(rule.relations())),
                below(cuts, "cut"),
                Ceilings.scheme(node),
                prose.lemma("ceiling"),
                bounds(node)));
    prose.forms(node, cuts);
    Ceilings.list(prose, node);
  }

  private void moved(Checked node, List<Node> bounds, String how) {
    prose.item(
        node,
        "%s %s shows by %s that %s."
            .formatted(
                how,
                Notation.and(node.cited(bounds).stream().map(prose::link).toList()),
                prose.lemma(node.rule()),
                bounds(node)));
  }

  /** Returns a clause with those bounds of a node that are better than the trivial ones. */
  private String bounds(Checked node) {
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
