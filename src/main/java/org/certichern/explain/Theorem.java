package org.certichern.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.certichern.certificate.rules.StatementStep;
import org.certichern.check.Verdict;
import org.certichern.explain.page.Block;
import org.certichern.explain.page.Markup;

/** Writes the statement and the claim, and how the claim follows from the numbered steps. */
final class Theorem {
  private static final String CSM = "c_{@rm{SM}}(X)";

  private final Verdict.Statement statement;
  private final Map<String, List<BigInteger>> claim;
  private final Prose prose;
  private final boolean projective;
  private final int n;

  Theorem(Verdict verdict, Prose prose) {
    this.statement = verdict.statement();
    this.claim = verdict.claim();
    this.prose = prose;
    this.projective = statement.space().equals("projective");
    this.n = statement.variables().size() - (projective ? 1 : 0);
  }

  List<Block> statement(boolean proved) {
    String where =
        "$%s$, with %s $%s$"
            .formatted(
                switch (statement.space()) {
                  case "projective" -> Notation.space(n);
                  case "affine" -> "@CC^{" + n + "}";
                  default -> "(@CC^@star)^{" + n + "}";
                },
                statement.variables().size() == 1 ? "the coordinate" : "coordinates",
                prose.notation.coordinates(n, statement.variables().size()));
    String head = proved ? "@bold{Theorem.} " : "@bold{Claim (not proved).} ";
    boolean scheme = projective && statement.minus().isEmpty();
    if (statement.ideal().isEmpty()) {
      prose.say(head + "Let $X$ be all of " + where + (statement.minus().isEmpty() ? "." : ","));
    } else {
      prose.say(
          "%sOver the complex numbers, let $X$ be the %s of %s, defined by"
              .formatted(head, scheme ? "subscheme" : "subset", where));
      equations(statement.ideal());
    }
    if (!statement.minus().isEmpty()) {
      prose.say("without the points at which" + (statement.minus().size() > 1 ? " all of" : ""));
      equations(statement.minus());
    }
    boolean clash = statement.variables().contains("h");
    prose.say(
        (statement.minus().size() > 1 ? "hold. " : "")
            + "Write $h$ for the hyperplane class of $%s$%s%s. Then"
                .formatted(
                    Notation.space(n),
                    projective ? "" : ", the closure of the space",
                    clash ? " (in a class, it is never the coordinate)" : ""));
    List<String> lines = new ArrayList<>();
    claim.forEach((key, value) -> lines.add(line(key, value)));
    prose.add(new Block.Display(lines));
    return prose.take();
  }

  private void equations(List<String> polynomials) {
    prose.add(
        prose.notation.lines(
            polynomials.size(),
            Notation.Room.STATEMENT,
            k -> "$" + prose.notation.stated(polynomials.get(k)) + " = 0$"));
  }

  private String line(String key, List<BigInteger> value) {
    String numbers = "$" + Notation.list(value) + "$";
    return switch (key) {
      case "csm" -> "the Chern-Schwartz-MacPherson class is " + equation(CSM, value);
      case "euler" -> "the Euler characteristic is $@chi(X) = " + value.get(0) + "$";
      case "dimension" ->
          "the dimension is " + numbers + (value.get(0).signum() < 0 ? " (empty)" : "");
      case "degree" -> "the part of largest dimension, taken reduced, has degree " + numbers;
      case "sections" ->
          value.isEmpty()
              ? "there is no non-empty linear section"
              : "$X$ and its successive general hyperplane sections have $@chi$ equal to "
                  + numbers;
      case "segre" -> "the Segre class is " + equation("s(X, " + Notation.space(n) + ")", value);
      case "degrees" ->
          "the projective degrees, at the largest degree of an equation, are " + numbers;
      case "fulton" -> "the Chern-Fulton class is " + equation("c_{@rm{F}}(X)", value);
      case "milnor" -> "the Milnor class is " + equation("M(X)", value);
      default -> Markup.quoted(key) + " is " + numbers;
    };
  }

  private static String equation(String left, List<BigInteger> value) {
    return "$" + left + " = " + Notation.value(value) + "$";
  }

  /** Returns the opening of the proof, which leaves only the numbered steps to be shown. */
  List<Block> reduction() {
    for (Checked goal : prose.layout.goals()) {
      if (goal.step() instanceof StatementStep.Set rule) {
        set(goal, rule);
      } else if (goal.step() instanceof StatementStep.Scheme rule) {
        Checked segre = goal.cited(rule.segre());
        prose.say(
            "As a scheme, $X = %s$, and %s gives its Segre class."
                .formatted(prose.zeros(segre), prose.link(segre)));
      }
    }
    List<String> rest =
        claim.keySet().stream().map(this::consequence).filter(s -> !s.isEmpty()).toList();
    if (!rest.isEmpty()) {
      prose.say(String.join(" ", rest));
    }
    return prose.take();
  }

  private void set(Checked goal, StatementStep.Set rule) {
    Checked closed = goal.cited(rule.closed());
    if (rule.removed() == null) {
      prose.say(
          "As a set, $X = %s$, and %s gives $%s$."
              .formatted(prose.zeros(closed), prose.link(closed), CSM));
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
                CSM,
                Notation.value(closed.numbers("csm")),
                Notation.value(removed.numbers("csm")),
                Notation.value(goal.numbers("csm"))));
  }

  private String consequence(String key) {
    return switch (key) {
      case "euler" ->
          "The Euler characteristic is the coefficient of $h^{%s}$ in $%s$.".formatted(n, CSM);
      case "dimension" -> "The lowest power of $h$ in $" + CSM + "$ gives the codimension.";
      case "degree" -> "The degree is the first non-zero coefficient of that class, if any.";
      case "sections" ->
          "Each general hyperplane section multiplies $c_{@rm{SM}}$ by $h/(1+h)$ @cite{Alu13}{}.";
      case "degrees" ->
          "The projective degrees are the $g_i$ with $s = 1 - @sum g_i h^i/(1+dh)^{i+1}$, for $d$"
              + " the largest degree of an equation @cite{Alu03}{Proposition 3.1}.";
      case "fulton" -> "The Chern-Fulton class is $(1+h)^{%s} s$.".formatted(n + 1);
      case "milnor" ->
          "The Milnor class is $(-1)^c (c_{@rm{F}} - c_{@rm{SM}})$, for $c$ the codimension, with"
              + " the sign of @cite{Ful14}{}.";
      default -> "";
    };
  }
}
