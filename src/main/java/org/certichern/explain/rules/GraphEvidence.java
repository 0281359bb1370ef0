package org.certichern.explain.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.explain.page.Block;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;

/** Writes subvarieties, graphs over them, and the bounds on their numbers. */
final class GraphEvidence {
  private final Prose prose;
  private final Checked node;

  GraphEvidence(Prose prose, Checked node) {
    this.prose = prose;
    this.node = node;
  }

  /** Returns the subvariety or graph that a floor, a ceiling or trials are on. */
  static Checked graphOf(Checked bound) {
    if (bound.step() instanceof GraphStep.Floor rule) {
      return bound.cited(rule.graph());
    }
    if (bound.step() instanceof GraphStep.Ceiling rule) {
      Checked relations = bound.cited(rule.relations());
      return relations.cited(((GraphStep.Relations) relations.step()).graph());
    }
    return bound.cited(((GraphStep.Trials) bound.step()).graph());
  }

  /** Returns the classes of a floor's number, or of a ceiling's cuts. */
  static List<List<Integer>> classes(Checked bound) {
    int maps = graphOf(bound).step() instanceof GraphStep.Graph rule ? rule.maps().size() : 0;
    int rank = bound.grading().get(0).size() + maps;
    List<Integer> entries =
        bound.numbers("number").stream().map(BigInteger::intValueExact).toList();
    return IntStream.range(0, entries.size() / rank)
        .mapToObj(k -> entries.subList(k * rank, (k + 1) * rank))
        .toList();
  }

  /** Returns a product of divisor classes of a bundle over a node's space, as a formula. */
  static String product(Checked node, List<List<Integer>> classes) {
    Map<String, Integer> powers = new LinkedHashMap<>();
    classes.forEach(a -> powers.merge(divisor(node, a), 1, Integer::sum));
    List<String> factors = new ArrayList<>();
    powers.forEach(
        (a, e) ->
            factors.add(
                (a.matches("[A-Za-z](_\\{[0-9]+})?") ? a : "(" + a + ")")
                    + (e == 1 ? "" : "^{" + e + "}")));
    return factors.isEmpty() ? "@rm{the number of points}" : String.join(" ", factors);
  }

  static String divisor(Checked node, List<Integer> entries) {
    int rank = node.grading().get(0).size();
    Map<String, BigInteger> terms = new LinkedHashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      terms.put(
          i >= rank ? "T_{" + (i - rank + 1) + "}" : node.isToric() ? "h" + (i + 1) : "H",
          BigInteger.valueOf(entries.get(i)));
    }
    return Notation.value(terms);
  }

  void write() {
    if (node.step() instanceof GraphStep.Subvariety rule) {
      subvariety(rule);
    } else if (node.step() instanceof GraphStep.Graph rule) {
      graph(rule);
    } else if (node.step() instanceof GraphStep.Relations rule) {
      relations(rule);
    } else if (node.step() instanceof GraphStep.Floor rule) {
      floor(rule);
    } else if (node.step() instanceof GraphStep.Ceiling rule) {
      ceiling(rule);
    } else if (node.step() instanceof GraphStep.Trials rule) {
      trials(rule);
    }
  }

  private String named(Checked graph) {
    return (graph.step() instanceof GraphStep.Graph ? "the graph " : "the cycle ")
        + prose.link(graph);
  }

  private void subvariety(GraphStep.Subvariety rule) {
    List<Integer> units = Objects.requireNonNullElse(rule.units(), List.of());
    prose.item(
        node,
        "Take the cycle of the components of dimension $%s$ of $%s$%s.%s%s"
            .formatted(
                rule.dimension(),
                prose.zeros(node),
                units.isEmpty()
                    ? ""
                    : " that meet the part where $"
                        + String.join(
                            ", ", units.stream().map(k -> prose.coordinate(node, k)).toList())
                        + (units.size() == 1 ? "$ is not $0$" : "$ are not $0$"),
                rule.syzygies() == null
                    ? ""
                    : " Its floors use the syzygies "
                        + prose.link(node.cited(rule.syzygies()))
                        + ".",
                rule.equations().isEmpty()
                    ? ""
                    : " Where $"
                        + prose.notation.fibre()
                        + "$ stands for generator $j$, its chosen equations are"));
    prose.forms(node, Notation.texts(rule.equations()));
  }

  private void graph(GraphStep.Graph rule) {
    List<String> maps = new ArrayList<>();
    for (GraphStep.Mapping map : rule.maps()) {
      if (map.ideal() == null) {
        maps.add("the " + map.tangent() + " map");
      } else {
        prose.introduce(node.cited(map.ideal()));
        maps.add("the generators of " + prose.ideal(node.cited(map.ideal())));
      }
    }
    prose.item(
        node,
        "Take the graph of %s over %s (%s). It has dimension $%s$, and the fibre coordinates $%s$."
            .formatted(
                Notation.and(maps),
                rule.over() == null
                    ? "$" + prose.space(node) + "$"
                    : named(node.cited(rule.over())),
                prose.lemma("graphs"),
                node.number("dimension"),
                prose.notation.fibre()));
  }

  private void relations(GraphStep.Relations rule) {
    String where = named(node.cited(rule.graph()));
    prose.item(
        node,
        rule.relations().isEmpty()
            ? "No relation is needed on " + where + "."
            : "Identities over $@QQ$ show that the following %s on %s:"
                .formatted(
                    rule.relations().size() == 1
                        ? "relation vanishes"
                        : rule.relations().size() + " relations vanish",
                    where));
    prose.forms(node, Notation.texts(rule.relations()));
  }

  private void floor(GraphStep.Floor rule) {
    prose.item(
        node,
        "Modulo $%s$, %s has %s on %s, which the certificate lists. So there $%s @ge %s$ (%s)."
            .formatted(
                rule.prime(),
                named(graphOf(node)),
                Notation.count(node.number("lower"), "simple point"),
                Notation.count(rule.cuts().size(), "cut"),
                product(node, classes(node)),
                node.number("lower"),
                prose.lemma("graph-floor")));
  }

  private void ceiling(GraphStep.Ceiling rule) {
    List<String> cuts = Notation.texts(rule.cuts());
    prose.item(
        node,
        "%s starts from the equations of %s, with the relations %s%s. %s By %s, it bounds %s."
            .formatted(
                prose.derivation(node),
                named(graphOf(node)),
                prose.link(node.cited(rule.relations())),
                Evidence.below(cuts, "cut"),
                Ceilings.scheme(node),
                prose.lemma("graph-ceiling"),
                cuts.isEmpty()
                    ? "every number"
                    : "each number with the factor $" + product(node, classes(node)) + "$"));
    prose.forms(node, cuts);
    Ceilings.list(prose, node);
  }

  private void trials(GraphStep.Trials rule) {
    List<String> numbers = new ArrayList<>();
    for (int k = 0; k < rule.numbers().size(); k++) {
      numbers.add(
          "$c_{%s} = %s = %s$"
              .formatted(k, product(node, rule.numbers().get(k)), node.numbers("values").get(k)));
    }
    prose.item(
        node,
        "On %s, a vote of trials gives these numbers (%s):"
            .formatted(named(graphOf(node)), prose.lemma("graph-trials")));
    prose.add(new Block.Display(numbers));
    prose.add(
        new Block.Notice(
            false,
            "@bold{Not proved.} The counts of "
                + Notation.count(rule.trials().size(), "random trial")
                + " are taken on the word of the certificate."));
    new DegreeSteps(prose).trials(rule.trials(), "c");
  }
}
