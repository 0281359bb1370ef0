package org.certichern.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.certichern.explain.page.Block;
import org.certichern.explain.page.Markup;

/** Writes the numbered steps, each of which derives a class. */
final class Steps {
  private static final int MOST_OPEN = 4;

  private final Prose prose;
  private final Layout layout;
  private final Evidence evidence;
  private final DegreeSteps degrees;

  Steps(Prose prose, Source source) {
    this.prose = prose;
    this.layout = prose.layout;
    this.evidence = new Evidence(prose);
    this.degrees = new DegreeSteps(prose, source);
  }

  /** Returns the steps that are written out, and then a table of the others. */
  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Node step : layout.steps()) {
      if (layout.isWritten(step)) {
        blocks.add(fold(step));
      } else {
        rows.add(row(step));
      }
    }
    if (!rows.isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              "@bold{The other steps} are of the same kinds. The table gives the rule of each, and"
                  + " the steps that it rests on. The full explanation writes them out."));
      blocks.add(
          new Block.Table(
              List.of(8, 7, 25, 19, 41), List.of("Step", "in", "by", "from", "result"), rows));
    }
    return blocks;
  }

  private List<String> row(Node step) {
    return List.of(
        Integer.toString(layout.number(step)),
        "$" + Notation.space(step.n()) + "$",
        Lemmas.text(step.rule(), "name"),
        Notation.list(step.allCited().stream().filter(Node::hasClass).map(layout::number).toList()),
        prose.result(step));
  }

  private Block fold(Node step) {
    prose.subject(step);
    layout.evidence(step).forEach(evidence::write);
    argue(step);
    return new Block.Fold(
        layout.anchor(step),
        layout.label(step),
        prose.result(step) + " (" + Lemmas.text(step.rule(), "name") + ").",
        layout.steps().size() <= MOST_OPEN || layout.number(step) == 1,
        prose.take());
  }

  private void argue(Node step) {
    switch (step.rule()) {
      case "trivial" -> trivial(step);
      case "empty" -> prose.say(prose.noCommonZero(step, "the generators"));
      case "complete-intersection" -> completeIntersection(step);
      case "degrees" -> degrees.degrees(step);
      case "trials" -> degrees.trials(step);
      case "reduction" -> reduction(step);
      case "hypersurface" -> hypersurface(step);
      case "toric-hypersurface" -> toricHypersurface(step);
      case "smooth-complete-intersection" -> smoothCompleteIntersection(step);
      case "one-more-equation" -> oneMoreEquation(step);
      case "smooth" -> smooth(step);
      case "inclusion-exclusion" -> inclusionExclusion(step);
      case "split" -> split(step);
      case "union" -> union(step);
      case "same-zero-set" -> sameZeroSet(step);
      case "linear" -> linear(step);
      case "cone" -> cone(step);
      case "assumed" -> assumed(step);
      default -> prose.say(Lemmas.text(step.rule(), "route") + ".");
    }
  }

  /** Returns the ideal of a later step, with a link to it. */
  private String later(Node step, String field) {
    return prose.ideal(step.cited(field)) + " (" + prose.link(step.cited(field)) + ")";
  }

  private static String generator(int j) {
    return "f_{" + j + "}";
  }

  private static String degreesOf(Node step) {
    return (step.generators().size() == 1 ? "degree $" : "degrees $")
        + Notation.list(step.generators().stream().map(Notation::degree).toList())
        + "$";
  }

  private void trivial(Node step) {
    prose.say(
        step.generators().isEmpty()
            ? "Its zero set is the whole space, with $s = 1$ and $c_{@rm{SM}} = (1+h)^{%s}$."
                .formatted(step.n() + 1)
            : "A generator is constant, so the zero set is empty.");
  }

  private void completeIntersection(Node step) {
    prose.say(
        "By %s the codimension equals the number of generators. So %s applies, with the %s."
            .formatted(
                prose.link(step.cited("codimension")), prose.lemma(step.rule()), degreesOf(step)));
  }

  private void reduction(Node step) {
    String polynomials =
        "the relations %s and the right-hand sides of %s"
            .formatted(prose.link(step.cited("relations")), prose.link(step.cited("containment")));
    prose.say(
        "%s By %s, the Segre class is that of %s."
            .formatted(
                prose.noCommonZero(step, polynomials),
                prose.lemma(step.rule()),
                later(step, "segre")));
  }

  private void hypersurface(Node step) {
    polar(step, "The partial derivatives of $f_0$");
  }

  private void toricHypersurface(Node step) {
    polar(
        step,
        ("Up to a constant, $f_0$ is the product of all the coordinates and $f = %s$. The partial"
                + " derivatives of $f$, each times its own coordinate,")
            .formatted(prose.notation.form(step.n(), step.texts("factor").get(0))));
  }

  private void polar(Node step, String derivatives) {
    prose.say(
        ("%s generate %s. Its Segre class corresponds, at level $%s$, to the projective degrees"
                + " $%s$. With these, %s gives the class.")
            .formatted(
                derivatives,
                later(step, "segre"),
                step.number("level"),
                Notation.list(step.numbers("degrees")),
                prose.lemma(step.rule())));
  }

  private void smoothCompleteIntersection(Node step) {
    String reason =
        step.cites("rank")
            ? "By " + prose.link(step.cited("rank")) + " the Jacobian matrix has full rank."
            : prose.noCommonZero(
                step,
                "the $f_j$ and the partial derivatives of $@sum %s f_j$, for $%1$s$ not all zero,"
                    .formatted(prose.notation.fibre()));
    prose.say(
        "%s So the differentials of the $f_j$ are independent on $%s$, and %s applies, with the %s."
            .formatted(reason, prose.zeros(step), prose.lemma(step.rule()), degreesOf(step)));
  }

  private void oneMoreEquation(Node step) {
    String f = generator(step.index("generator"));
    String inside =
        step.cites("smooth")
            ? "the smooth complete intersection of the other generators, those of "
                + later(step, "smooth")
            : "$" + Notation.space(step.n()) + "$";
    prose.say(
        ("The equation $%s = 0$ cuts the set out of %s. The generators and the minors of size $%s$"
                + " of their Jacobian matrix generate %s, whose Segre class is $%s$. With this and"
                + " the %s, %s gives the class.")
            .formatted(
                f,
                inside,
                step.generators().size(),
                later(step, "segre"),
                Notation.value(step.cited("segre").numbers("segre")),
                degreesOf(step),
                prose.lemma(step.rule())));
  }

  private void smooth(Node step) {
    prose.say(
        ("The ranks in %s and %s add up to $%s$, the number of generators. By %s the scheme is"
                + " smooth, and its Segre class from %s gives")
            .formatted(
                prose.link(step.cited("jacobian")),
                prose.link(step.cited("syzygies")),
                step.generators().size(),
                prose.lemma(step.rule()),
                prose.link(step.cited("segre"))));
    prose.show(
        "%s = (1+h)^{%s} (%s)."
            .formatted(
                prose.csm(step),
                step.n() + 1,
                Notation.value(step.cited("segre").numbers("segre"))));
  }

  private void inclusionExclusion(Node step) {
    List<BigInteger> pair = step.numbers("pair");
    String f = generator(pair.get(0).intValueExact());
    String g = generator(pair.get(1).intValueExact());
    prose.say(
        ("Leaving out $%s$ gives %s, and leaving out $%s$ gives %s. The set is the intersection of"
                + " their zero sets. Their union is that of %s, which has $%3$s %1$s$ in place of"
                + " both. By additivity,")
            .formatted(g, later(step, "first"), f, later(step, "second"), later(step, "product")));
    sum(step, "product");
  }

  private void split(Node step) {
    List<String> factors = step.texts("factors");
    prose.say(
        ("Up to a constant, $%s$ is the product of $%s$ and $%s$. Putting the first factor in its"
                + " place gives %s, the second gives %s, and both give %s. By additivity,")
            .formatted(
                generator(step.index("generator")),
                prose.notation.form(step.n(), factors.get(0)),
                prose.notation.form(step.n(), factors.get(1)),
                later(step, "first"),
                later(step, "second"),
                later(step, "both")));
    sum(step, "both");
  }

  private void union(Node step) {
    List<String> scaled =
        step.numbers("scaled").stream()
            .distinct()
            .sorted()
            .map(j -> "$" + generator(j.intValueExact()) + "$")
            .toList();
    prose.say(
        ("Let $g = %s$. Multiplying %s by $g$ gives %s, and putting $g$ in %s place gives %s. The"
                + " first zero set is the union of $%s$ and the second. Those two meet in that of"
                + " %s, which has $g$ as a further generator. By additivity,")
            .formatted(
                prose.notation.form(step.n(), step.texts("form").get(0)),
                scaled.isEmpty() ? "no generator" : Notation.and(scaled),
                later(step, "union"),
                scaled.size() == 1 ? "its" : "their",
                later(step, "other"),
                prose.zeros(step),
                later(step, "both")));
    prose.show(
        "%s = %s - %s + %s."
            .formatted(prose.csm(step), csm(step, "union"), csm(step, "other"), csm(step, "both")));
  }

  private static String csm(Node step, String field) {
    return "(" + Notation.value(step.cited(field).numbers("csm")) + ")";
  }

  private void sum(Node step, String subtracted) {
    prose.show(
        "%s = %s + %s - %s."
            .formatted(
                prose.csm(step), csm(step, "first"), csm(step, "second"), csm(step, subtracted)));
  }

  private void sameZeroSet(Node step) {
    prose.say(
        "By %s and %s it has the same zero set as %s, and so the same class."
            .formatted(
                prose.link(step.cited("forward")),
                prose.link(step.cited("backward")),
                later(step, "csm")));
  }

  private String renamed(Node step) {
    return "With the remaining %s called $%s$, this is %s"
        .formatted(
            step.n() == 1 ? "coordinate" : "coordinates",
            prose.notation.coordinates(step.n() - 1, step.n()),
            later(step, "csm"));
  }

  private String variable(Node step) {
    return prose.notation.coordinate(step.n(), step.index("variable"));
  }

  private void linear(Node step) {
    prose.say(
        ("Solve $%s = 0$ for $%s$, and substitute. %s. Its space is a hyperplane, so its class $%s$"
                + " is multiplied by $h$.")
            .formatted(
                prose.notation.form(step.n(), step.generators().get(step.index("generator"))),
                variable(step),
                renamed(step),
                Notation.value(step.cited("csm").numbers("csm"))));
  }

  private void cone(Node step) {
    prose.say(
        "No generator involves $%s$, so the set is a cone. Drop that coordinate. %s. By %s,"
            .formatted(variable(step), renamed(step), prose.lemma(step.rule())));
    prose.show("%s = (1+h) %s + h^{%s}.".formatted(prose.csm(step), csm(step, "csm"), step.n()));
  }

  private void assumed(Node step) {
    prose.add(
        new Block.Notice(
            false,
            "@bold{Not proved.} The class is taken on the word of the method %s. Nothing checks it."
                .formatted(Markup.quoted(step.texts("method").get(0)))));
  }
}
