package org.certichern.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.certichern.check.Verdict;
import org.certichern.explain.page.Block;
import org.certichern.explain.page.Markup;
import org.certichern.explain.proof.Lemmas;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;

/** Writes the statement and the claim. */
final class Theorem {
  private final Verdict verdict;
  private final Verdict.Statement statement;
  private final Prose prose;
  private final Notation notation;
  private final boolean affine;

  /** The rule {@code invariant}'s names that occur. */
  private final Set<String> invariants = new TreeSet<>();

  Theorem(Verdict verdict, Prose prose) {
    this.verdict = verdict;
    this.statement = verdict.statement();
    this.prose = prose;
    this.notation = prose.notation;
    this.affine = List.of("affine", "torus").contains(statement.space());
    prose.layout.goals().forEach(goal -> invariants.addAll(goal.texts("name")));
  }

  /** Names what is claimed, for a title. */
  String subject() {
    Set<String> rules =
        verdict.steps().stream().map(Verdict.Step::rule).collect(Collectors.toSet());
    if (verdict.claim().isEmpty()) {
      return "bounds";
    }
    if (verdict.claim().keySet().equals(Set.of("euler"))) {
      return "an Euler characteristic";
    }
    if (rules.contains("set") || rules.contains("strata")) {
      return "a Chern-Schwartz-MacPherson class";
    }
    return Lemmas.text(invariants.stream().findFirst().orElse("segre"), "subject");
  }

  List<Block> statement(boolean proved) {
    prose.say(
        (proved ? "@bold{Theorem.} " : "@bold{Claim (not proved).} ")
            + "Work over the complex numbers, in "
            + space()
            + ".");
    if (statement.space().equals("toric")) {
      grading();
    }
    set();
    List<String> sentences = new ArrayList<>();
    if (!statement.general().isEmpty()) {
      sentences.add("What follows holds for all general forms in some dense open set.");
    }
    if (invariants.contains("multiplicity") || invariants.contains("obstruction")) {
      sentences.add(
          "Let $p$ be the point $("
              + String.join(affine ? ", " : " : ", statement.point())
              + ")$.");
    }
    if (invariants.contains("ml-degree")) {
      sentences.add(
          affine
              ? "For the likelihood degree, keep the points at which no coordinate is $0$."
              : "For the likelihood degree, $X$ is a model in the simplex: the coordinates sum to $1$, and none is $0$.");
    }
    if (invariants.stream().anyMatch(name -> !name.equals("segre"))) {
      sentences.add(
          "The invariants of the variety are those of its components of largest dimension.");
    }
    if (verdict.claim().keySet().stream()
            .anyMatch(List.of("csm", "segre", "fulton", "milnor", "mather")::contains)
        || verdict.bounds().keySet().stream().anyMatch(key -> key.matches("(segre|mather).*"))) {
      sentences.add(classes());
    }
    sentences.add("Then");
    prose.say(String.join(" ", sentences));
    List<String> lines = new ArrayList<>();
    verdict.claim().forEach((key, value) -> lines.add(line(key, value)));
    verdict.bounds().forEach((key, interval) -> lines.add(bound(key, interval, proved)));
    prose.add(new Block.Display(lines));
    return prose.take();
  }

  private String space() {
    int n = statement.n();
    int count = statement.variables().size();
    return "%s with %s $%s$"
        .formatted(
            switch (statement.space()) {
              case "projective" -> "$" + Notation.space(n) + "$";
              case "affine" -> "$@CC^{" + n + "}$";
              case "torus" -> "$(@CC^@star)^{" + n + "}$";
              default -> "the smooth projective toric variety $W$ of dimension $" + n + "$,";
            },
            count == 1 ? "the coordinate" : "coordinates",
            String.join(", ", statement.variables().stream().map(Markup::name).toList()));
  }

  private void grading() {
    prose.say(
        "Their degrees are $%s$, and the class $%s$ is ample. So $W$ is the quotient of the points that are stable for that class by the torus of the grading."
            .formatted(
                Notation.list(statement.grading().stream().map(Notation::vector).toList()),
                Notation.vector(statement.ample())));
  }

  private void set() {
    boolean relative = invariants.contains("segre");
    if (relative) {
      prose.say(
          "Let $[Y]$ be the cycle of the components of largest dimension of the subscheme $Y$ defined by");
      equations(statement.in());
    }
    List<String> all = new ArrayList<>(statement.ideal());
    all.addAll(relative ? List.of() : statement.in());
    boolean scheme = statement.minus().isEmpty() && (!affine || !invariants.isEmpty());
    String whole = relative ? "$Y$" : "that space";
    if (all.isEmpty()) {
      prose.say(
          "Let $X$ be all of "
              + whole
              + (statement.minus().isEmpty() && statement.general().isEmpty() ? "." : ","));
    } else {
      prose.say(
          "Let $X$ be the %s of %s defined by".formatted(scheme ? "subscheme" : "subset", whole));
      equations(all);
    }
    if (!statement.general().isEmpty()) {
      prose.say(
          "cut by %s of %s $%s$%s"
              .formatted(
                  Notation.count(
                      statement.general().size(), affine ? "general polynomial" : "general form"),
                  affine ? "degree at most" : "degree",
                  Notation.list(statement.general().stream().map(Notation::vector).toList()),
                  statement.minus().isEmpty() ? "." : ","));
    }
    if (!statement.minus().isEmpty()) {
      prose.say(
          "without the points at which"
              + (statement.minus().size() > 1 ? " all of these hold:" : ""));
      equations(statement.minus());
    }
  }

  private void equations(List<String> polynomials) {
    prose.add(
        notation.lines(
            polynomials.size(),
            Notation.Room.STATEMENT,
            k -> "$" + notation.stated(polynomials.get(k)) + " = 0$"));
  }

  private String classes() {
    boolean toric = statement.space().equals("toric");
    boolean clash =
        statement.variables().stream().anyMatch(name -> name.matches(toric ? "h[0-9]+" : "h"));
    return (toric
            ? "Write $h_i$ for the divisor class whose degree is unit vector number $i$"
            : "Write $h$ for the hyperplane class of $"
                + Notation.space(statement.n())
                + "$"
                + (affine ? ", the closure of the space" : ""))
        + (clash ? " (in a class, it is never the coordinate)." : ".");
  }

  private String line(String key, List<BigInteger> value) {
    String numbers = "$" + Notation.list(value) + "$";
    String ambient =
        invariants.contains("segre")
            ? "[Y]"
            : statement.space().equals("toric") ? "W" : Notation.space(statement.n());
    return switch (key) {
      case "csm" -> "the Chern-Schwartz-MacPherson class is " + equation(Notation.CSM, key);
      case "euler" -> "the Euler characteristic is $@chi(X) = " + value.get(0) + "$";
      case "dimension" ->
          "the dimension is " + numbers + (value.get(0).signum() < 0 ? " (empty)" : "");
      case "degree" -> "the part of largest dimension, taken reduced, has degree " + numbers;
      case "sections" ->
          value.isEmpty()
              ? "there is no non-empty linear section"
              : "$X$ and its successive general hyperplane sections have $@chi$ equal to "
                  + numbers;
      case "segre" -> "the Segre class is " + equation("s(X, " + ambient + ")", key);
      case "degrees" ->
          "the projective degrees, at the largest degree of an equation, are " + numbers;
      case "fulton" -> "the Chern-Fulton class is " + equation("c_{@rm{F}}(X)", key);
      case "milnor" -> "the Milnor class is " + equation("M(X)", key);
      case "mather" ->
          "the Chern-Mather class"
              + (affine ? " of the closure" : "")
              + " is "
              + equation("c_{@rm{Ma}}", key);
      case "polar" ->
          value.isEmpty()
              ? "there is no polar degree"
              : "the polar degrees $@mu_0, @mu_1, @dots$ are " + numbers;
      default -> Lemmas.text(key, "value") + " is " + numbers;
    };
  }

  private String equation(String left, String key) {
    return "$" + left + " = " + Notation.value(verdict.terms(key)) + "$";
  }

  /** The checker derives an interval without trials, so it is proved whatever the verdict. */
  private static String bound(String key, Verdict.Interval interval, boolean proved) {
    String[] parts = key.split("[\\[\\]]", -1);
    String name = Lemmas.text(parts[0], "value").replace("#", parts.length > 1 ? parts[1] : "");
    List<String> ends = new ArrayList<>();
    interval.low().ifPresent(low -> ends.add("at least $" + low + "$"));
    interval.high().ifPresent(high -> ends.add("at most $" + high + "$"));
    return name
        + (ends.isEmpty()
            ? " has no known bound"
            : " is " + Notation.and(ends) + (proved ? "" : " (this rests on no trial)"));
  }
}
