package org.certichern.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.certichern.check.Verdict;
import org.certichern.explain.page.Block;
import org.certichern.explain.page.Markup;

/** Writes the statement and the claim. */
final class Theorem {
  static final String CSM = "c_{@rm{SM}}(X)";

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

  /** Names what a verdict is about, for a title. */
  static String subject(Verdict verdict) {
    Set<String> rules =
        verdict.steps().stream().map(Verdict.Step::rule).collect(Collectors.toSet());
    if (verdict.claim().keySet().equals(Set.of("euler"))) {
      return "an Euler characteristic";
    }
    return rules.contains("set") || rules.contains("strata")
        ? "a Chern-Schwartz-MacPherson class"
        : "a Segre class";
  }
}
