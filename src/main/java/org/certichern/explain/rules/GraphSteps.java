package org.certichern.explain.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.explain.page.Block;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Lemmas;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;

/** Writes the steps that combine the numbers of a graph: a Segre class, or another invariant. */
final class GraphSteps {
  /** The claim's keys that the rule {@code invariant} may settle, but for the classes. */
  private static final List<String> VALUES =
      List.of("multiplicity", "euler_obstruction", "ml_degree", "ed_degree");

  private final Prose prose;
  private final Checked step;

  GraphSteps(Prose prose, Checked step) {
    this.prose = prose;
    this.step = step;
  }

  /** Returns what an {@code invariant} step settles. */
  static String result(Checked step) {
    List<String> parts = new ArrayList<>();
    if (step.has("segre")) {
      parts.add("$s(X, [Y]) = " + step.formula("segre") + "$");
    }
    if (step.has("polar")) {
      parts.add(
          step.numbers("polar").isEmpty()
              ? "there is no polar degree"
              : "the polar degrees are $" + Notation.list(step.numbers("polar")) + "$");
    }
    VALUES.stream()
        .filter(step::has)
        .forEach(key -> parts.add(Lemmas.text(key, "value") + " is $" + step.number(key) + "$"));
    String all = parts.isEmpty() ? "the numbers are bounded" : Notation.and(parts);
    return all.startsWith("t") ? "T" + all.substring(1) : all;
  }

  void write() {
    if (step.step() instanceof GraphStep.Degrees rule) {
      degrees(rule);
    } else if (step.step() instanceof GraphStep.Invariant rule) {
      invariant(rule);
    }
  }

  private void degrees(GraphStep.Degrees rule) {
    table(step.cited(rule.bounds()));
    prose.say(
        "Take the level $a = %s$. Below the codimension%s, $G_i$ is $a^i$. The bounds meet, and fix the other $G_i$ against the basis $%s$:"
            .formatted(
                GraphEvidence.divisor(step, rule.level()),
                rule.codimension() == null
                    ? ", which is positive"
                    : " " + prose.link(step.cited(rule.codimension())),
                basis(rule.basis())));
    classes(rule.classes(), i -> "G_{" + i + "}");
    prose.say("They give the Segre class by " + prose.lemma("segre") + ".");
  }

  private String basis(List<List<Integer>> basis) {
    return Notation.list(basis.stream().map(a -> GraphEvidence.divisor(step, a)).toList());
  }

  private void classes(List<Object> classes, IntFunction<String> name) {
    prose.add(
        new Block.Display(
            IntStream.range(0, classes.size())
                .mapToObj(i -> "$" + name.apply(i) + " = " + written(classes.get(i)) + "$")
                .toList()));
  }

  /** A certificate writes a class as a list in P^n, and else as an object. */
  private static String written(Object value) {
    if (value instanceof Map<?, ?> object) {
      Map<String, BigInteger> terms = new LinkedHashMap<>();
      object.forEach((monomial, c) -> terms.put((String) monomial, (BigInteger) c));
      return Notation.value(terms);
    }
    return Notation.value(((List<?>) value).stream().map(BigInteger.class::cast).toList());
  }

  private void invariant(GraphStep.Invariant rule) {
    if (rule.ceiling() == null) {
      prose.say(
          step.numbers("multiplicity").contains(BigInteger.ZERO)
                  || step.numbers("euler_obstruction").contains(BigInteger.ZERO)
              ? "An equation is not $0$ at $p$, so the point lies off the variety."
              : "There is no equation, so the variety is the whole space, which is smooth and linear.");
      return;
    }
    Checked ceiling = step.cited(rule.ceiling());
    Checked whole = GraphEvidence.graphOf(ceiling);
    prose.say(
        "The statement's %s is that of %s%s. By the ceiling %s, %s."
            .formatted(
                rule.name().equals("segre") ? "$Y$" : "variety",
                prose.link(whole),
                whole.n() == step.n() ? "" : ", with a new coordinate for the sum of the others",
                prose.link(ceiling),
                rule.graph() == null
                    ? "it is empty"
                    : "it has no component of dimension above $"
                        + whole.number("dimension")
                        + "$"));
    if (rule.graph() == null) {
      return;
    }
    if (rule.containment() != null) {
      prose.say(
          "By %s the graph is over a part of it. The floors of that part meet the ceiling of the whole, so no component of that dimension is left out, and each is reduced."
              .formatted(prose.link(step.cited(rule.containment()))));
    }
    List<Checked> bounds = new ArrayList<>(List.of(ceiling));
    bounds.addAll(step.cited(Objects.requireNonNull(rule.bounds())));
    table(bounds.stream().distinct().toList());
    if (rule.classes() != null) {
      prose.say(
          "The bounds meet, and fix these classes against the basis $"
              + basis(Objects.requireNonNull(rule.basis()))
              + "$:");
      classes(rule.classes(), i -> i == 0 ? "[Y]" : "G_{" + (i - 1) + "}");
    }
    prose.say(
        "%s%s combines the numbers. A value is given only if each of its numbers has bounds that meet; otherwise they give an interval."
            .formatted(
                rule.level() == null
                    ? ""
                    : "At the level $a = " + GraphEvidence.divisor(step, rule.level()) + "$, ",
                prose.lemma(rule.name())));
  }

  /** Lists the numbers that have a floor or a vote, and names the ceilings. */
  private void table(List<Checked> bounds) {
    List<List<String>> rows = new ArrayList<>();
    List<String> ceilings = new ArrayList<>();
    for (Checked bound : bounds) {
      String on = prose.link(GraphEvidence.graphOf(bound));
      if (bound.step() instanceof GraphStep.Floor) {
        rows.add(
            List.of(
                "$" + GraphEvidence.product(bound, GraphEvidence.classes(bound)) + "$",
                on,
                "$" + bound.number("lower") + "$",
                "the floor " + prose.link(bound)));
      } else if (bound.step() instanceof GraphStep.Trials rule) {
        for (int k = 0; k < rule.numbers().size(); k++) {
          rows.add(
              List.of(
                  "$" + GraphEvidence.product(bound, rule.numbers().get(k)) + "$",
                  on,
                  "$" + bound.numbers("values").get(k) + "$",
                  "the trials " + prose.link(bound) + ", not proved"));
        }
      } else {
        ceilings.add(prose.link(bound));
      }
    }
    if (!rows.isEmpty()) {
      prose.add(
          new Block.Table(
              List.of(35, 12, 15, 33), List.of("number", "on", "at least", "by"), rows));
    }
    prose.say(
        (rows.isEmpty() ? "Every" : "Every other")
            + " number is at least $0$."
            + (ceilings.isEmpty()
                ? ""
                : " The upper bounds are those of " + Notation.and(ceilings) + "."));
  }
}
