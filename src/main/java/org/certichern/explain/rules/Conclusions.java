package org.certichern.explain.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.certichern.certificate.pieces.Link;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.certificate.rules.StatementStep;
import org.certichern.check.Verdict;
import org.certichern.explain.page.Block;
import org.certichern.explain.page.Markup;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;

/** Writes the opening of a proof: how the claim follows from the numbered steps. */
public final class Conclusions {
  private final Verdict.Statement statement;
  private final Map<String, List<BigInteger>> claim;
  private final Prose prose;
  private final boolean projective;
  private final int n;

  public Conclusions(Verdict verdict, Prose prose) {
    this.statement = verdict.statement();
    this.claim = verdict.claim();
    this.prose = prose;
    this.projective = !List.of("affine", "torus").contains(statement.space());
    this.n = statement.n();
  }

  public List<Block> blocks() {
    if (!statement.general().isEmpty()) {
      prose.say("At first, leave the general forms out of the definition of $X$.");
    }
    for (Checked goal : prose.layout.goals()) {
      if (goal.step() instanceof StatementStep.Set rule) {
        set(goal, rule);
      } else if (goal.step() instanceof StatementStep.Scheme rule) {
        Checked segre = goal.cited(rule.segre());
        prose.say(
            "As a scheme, $X = %s$, and %s gives its Segre class."
                .formatted(prose.zeros(segre), prose.link(segre)));
      } else if (goal.step() instanceof PieceStep.Charts rule) {
        parts(goal, rule.charts(), rule.parts());
      } else if (goal.step() instanceof PieceStep.Strata rule) {
        parts(goal, List.of(List.of()), rule.parts());
      }
    }
    List<String> direct =
        prose.layout.goals().stream().filter(Checked::isNumbered).map(prose::link).toList();
    if (!projective
        && prose.layout.goals().stream()
            .anyMatch(goal -> goal.step() instanceof GraphStep.Invariant)) {
      prose.say(
          "%s with a new coordinate $%s$, which is not $0$ on $X$."
              .formatted(
                  statement.space().equals("torus")
                      ? "Clear negative exponents, and homogenise"
                      : "Homogenise",
                  prose.notation.coordinate(n, n)));
    }
    if (!direct.isEmpty()) {
      prose.say(Notation.and(direct) + (direct.size() == 1 ? " gives" : " give") + " the claim.");
    }
    if (!statement.general().isEmpty()) {
      prose.say(
          "Now cut $X$ by the general forms. Each of them, of degree $a$, multiplies a class by $a/(1+a)$ ("
              + prose.lemma("general")
              + ").");
    }
    List<String> rest =
        claim.keySet().stream().map(this::consequence).filter(s -> !s.isEmpty()).toList();
    if (!rest.isEmpty()) {
      prose.say(String.join(" ", rest));
    }
    return prose.take();
  }

  private void parts(Checked goal, List<List<Integer>> charts, List<Link> parts) {
    int strata = parts.size() / charts.size();
    List<String> sentences = new ArrayList<>();
    if (statement.space().equals("torus")) {
      sentences.add("Clear negative exponents.");
    }
    if (!projective && goal.has("csm")) {
      sentences.add(
          "Homogenise with a new coordinate $%s$, which is not $0$ on $X$."
              .formatted(prose.notation.coordinate(n, n)));
    }
    if (strata > 1) {
      sentences.add(
          "Stratum $i$ of $X$ is where number $i$ is the first of the removed equations to fail.");
    }
    if (charts.size() > 1) {
      sentences.add(
          "Each chart sets some coordinates to $1$, and takes the points that the earlier charts leave.");
    }
    sentences.add(
        (parts.size() > 1 ? "The parts are disjoint pieces (" : "The set is one piece (")
            + prose.lemma("pieces")
            + ").");
    Links links = new Links(prose, goal);
    String sum =
        links.addAll(
            k ->
                (strata > 1 ? "Stratum $" + k % strata + "$" : "$X$")
                    + chart(charts.get(k / strata)),
            "parts",
            parts);
    links.write(String.join(" ", sentences), prose.valueName(goal), sum, prose.value(goal));
  }

  private String chart(List<Integer> vertex) {
    return vertex.isEmpty()
        ? ""
        : vertex.stream()
            .map(k -> Markup.name(statement.variables().get(k)))
            .collect(Collectors.joining(" = ", " in the chart $", " = 1$"));
  }

  private void set(Checked goal, StatementStep.Set rule) {
    Checked closed = goal.cited(rule.closed());
    if (rule.removed() == null) {
      prose.say(
          "As a set, $X = %s$, and %s gives $%s$."
              .formatted(prose.zeros(closed), prose.link(closed), Notation.CSM));
      return;
    }
    Checked removed = goal.cited(rule.removed());
    List<String> outside = new ArrayList<>();
    String homogenise = "";
    if (!projective) {
      boolean torus = statement.space().equals("torus");
      String extra = prose.notation.coordinate(n, n);
      homogenise =
          "%s with a new coordinate $%s$. "
              .formatted(torus ? "Clear negative exponents, and homogenise" : "Homogenise", extra);
      outside.add(torus ? "a coordinate vanishes" : "$" + extra + " = 0$");
    }
    if (!statement.minus().isEmpty()) {
      outside.add("the equations of the removed points hold");
    }
    prose.say(
        ("%sThe equations of $X$ define $%s$ (%s), and $%s$ (%s) is the part of it where %s. So"
                + " $X = %2$s @minus %4$s$, and by additivity")
            .formatted(
                homogenise,
                prose.zeros(closed),
                prose.link(closed),
                prose.zeros(removed),
                prose.link(removed),
                String.join(" or ", outside)));
    prose.show(
        "%s = (%s) - (%s) = %s."
            .formatted(
                Notation.CSM, closed.formula("csm"), removed.formula("csm"), goal.formula("csm")));
  }

  private String consequence(String key) {
    boolean toric = statement.space().equals("toric");
    return switch (key) {
      case "euler" ->
          prose.layout.goals().stream().anyMatch(goal -> goal.has("euler"))
              ? ""
              : "The Euler characteristic is the %s $%s$."
                  .formatted(
                      toric ? "integral of" : "coefficient of $h^{" + n + "}$ in", Notation.CSM);
      case "dimension" ->
          (toric ? "The lowest degree in $" : "The lowest power of $h$ in $")
              + Notation.CSM
              + "$ gives the codimension.";
      case "degree" -> "The degree is the first non-zero coefficient of that class, if any.";
      case "sections" ->
          "Each general hyperplane section multiplies $c_{@rm{SM}}$ by $h/(1+h)$ @cite{Alu13}{}.";
      case "degrees" ->
          "The projective degrees are the $g_i$ with $s = 1 - @sum g_i h^i/(1+dh)^{i+1}$, for $d$"
              + " the largest degree of an equation @cite{Alu03}{Proposition 3.1}.";
      case "fulton" ->
          "The Chern-Fulton class is $%s s$."
              .formatted(toric ? "c(T W)" : "(1+h)^{" + (n + 1) + "}");
      case "milnor" ->
          "The Milnor class is $(-1)^c (c_{@rm{F}} - c_{@rm{SM}})$, for $c$ the codimension, with"
              + " the sign of @cite{Ful14}{}.";
      default -> "";
    };
  }
}
