package org.certichern.explain.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.certichern.certificate.pieces.Link;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;

/** Writes one step of cut and project. */
final class PieceSteps {
  private final Prose prose;
  private final Checked step;
  private final Links links;

  PieceSteps(Prose prose, Checked step) {
    this.prose = prose;
    this.step = step;
    this.links = new Links(prose, step);
  }

  void write() {
    if (step.step() instanceof PieceStep.SameSet rule) {
      conclude("Other polynomials describe it:", links.add("The set", "same", rule.same()));
    } else if (step.step() instanceof PieceStep.Cut rule) {
      cut(rule);
    } else if (step.step() instanceof PieceStep.Coordinates rule) {
      coordinates(rule);
    } else if (step.step() instanceof PieceStep.Solve rule) {
      solve(rule);
    } else if (step.step() instanceof PieceStep.Cover rule) {
      cover(rule);
    } else if (step.step() instanceof PieceStep.CommonRoots rule) {
      commonRoots(rule);
    } else if (step.step() instanceof PieceStep.Basis rule) {
      basis(rule);
    } else if (step.step() instanceof PieceStep.Product rule) {
      product(rule);
    } else if (step.step() instanceof PieceStep.FixedPoints rule) {
      fixedPoints(rule);
    } else if (step.step() instanceof PieceStep.Finite rule) {
      finite(rule);
    } else if (step.step() instanceof PieceStep.FromClass rule) {
      String value =
          links.add(
              "The same set in $" + Notation.space(step.variables()) + "$", "csm", rule.csm());
      conclude(
          "Homogenise. The Euler characteristic is the last coefficient of a class:",
          "@rm{deg} " + value);
    } else if (step.step() instanceof PieceStep.Sections rule) {
      sections(rule);
    }
  }

  private void conclude(String sentence, String formula) {
    links.write(sentence, prose.valueName(step), formula, prose.value(step));
  }

  private String variable(int k) {
    return prose.coordinate(step, k);
  }

  private void cut(PieceStep.Cut rule) {
    if (rule.whole() == null) {
      String g = prose.polynomial(step, Objects.requireNonNull(rule.polynomial()).text());
      String zero = links.add("The part with $g = 0$", "zero", Objects.requireNonNull(rule.zero()));
      String rest =
          links.add("The part with $g @ne 0$", "nonzero", Objects.requireNonNull(rule.nonzero()));
      conclude("Cut it by $g = " + g + "$.", zero + " + " + rest);
      return;
    }
    boolean equation = rule.equation() != null;
    String g = equation ? "f_{" + rule.equation() + "}" : "g_{" + rule.inequation() + "}";
    String whole = links.add("The larger set", "whole", rule.whole());
    String rest =
        equation
            ? links.add(
                "Its part with $" + g + " @ne 0$",
                "nonzero",
                Objects.requireNonNull(rule.nonzero()))
            : links.add(
                "Its part with $" + g + " = 0$", "zero", Objects.requireNonNull(rule.zero()));
    conclude(
        "Drop the condition on $" + g + "$, and take away the points that this adds.",
        whole + " - " + rest);
  }

  private void coordinates(PieceStep.Coordinates rule) {
    List<String> changes = new ArrayList<>();
    for (int k = 0; k < step.variables(); k++) {
      String value =
          rule.values() != null
              ? rule.values().get(k).text()
              : monomial(Objects.requireNonNull(rule.exponents()).get(k));
      if (!value.equals("x" + k)) {
        changes.add("$" + prose.polynomial(step, value) + "$ for $" + variable(k) + "$");
      }
    }
    prose.say(changes.isEmpty() ? "Keep the coordinates." : "Substitute");
    if (!changes.isEmpty()) {
      prose.add(prose.notation.lines(changes.size(), Notation.Room.STEP, changes::get));
    }
    conclude(
        rule.values() != null
            ? "This is invertible."
            : "This is invertible on the set, as the matrix of exponents has determinant $1$ or $-1$.",
        links.add("In the new coordinates, the set", "image", rule.image()));
  }

  private static String monomial(List<Integer> exponents) {
    return IntStream.range(0, exponents.size())
        .filter(k -> exponents.get(k) != 0)
        .mapToObj(k -> "x" + k + (exponents.get(k) == 1 ? "" : "^" + exponents.get(k)))
        .collect(Collectors.joining("*"));
  }

  private void leading(Link link) {
    links.add("The part where the leading coefficient vanishes", "leading", link);
  }

  private void solve(PieceStep.Solve rule) {
    leading(rule.leading());
    conclude(
        "Solve $f_{%s} = 0$ for $%s$, and substitute. The set is the graph of that solution over a base."
            .formatted(rule.equation(), variable(rule.variable())),
        links.add("The base", "base", rule.base()));
  }

  private void cover(PieceStep.Cover rule) {
    leading(rule.leading());
    if (rule.simple() != null) {
      links.add("The part where the derivative vanishes", "simple", rule.simple());
    }
    int sheets = step.number("sheets").intValueExact();
    StringBuilder formula =
        new StringBuilder(sheets + " @dot " + links.add("The base", "base", rule.base()));
    List<Link> multiple = Objects.requireNonNullElse(rule.multiple(), List.of());
    for (int j = 1; j <= multiple.size(); j++) {
      String subject =
          "Its part with at most "
              + Notation.count(sheets - j, "root")
              + ", where "
              + vanishing(j)
              + ",";
      formula.append(" - ").append(links.add(subject, "multiple", multiple.get(j - 1)));
    }
    conclude(
        "Only $f_{%s}$ has $%s$, in degree $%s$. Its distinct roots form the fibres over a base, which the other polynomials define (%s).%s"
            .formatted(
                rule.equation(),
                variable(rule.variable()),
                sheets,
                prose.lemma("covering"),
                multiple.isEmpty()
                    ? ""
                    : " The $s_j$ are those of it and its derivative ("
                        + prose.lemma("subresultants")
                        + ")."),
        formula.toString());
  }

  private static String vanishing(int count) {
    return "$s_0"
        + (count > 2 ? " = @dots" : "")
        + (count > 1 ? " = s_{" + (count - 1) + "}" : "")
        + " = 0$";
  }

  private void commonRoots(PieceStep.CommonRoots rule) {
    leading(rule.leading());
    int last = rule.parts().size() - 1;
    conclude(
        ("Divide the set by the degree in $%s$ of the greatest common divisor of $f_{%s}$ and $f_{%s}$, and put"
                + " that divisor in their place (%s).")
            .formatted(
                variable(rule.variable()),
                rule.equation(),
                rule.other(),
                prose.lemma("subresultants")),
        links.addAll(
            k ->
                k == last
                    ? "The part where it is $f_{" + rule.equation() + "}$"
                    : k == 0 ? "The part of the least degree" : "The part of the next degree",
            "parts",
            rule.parts()));
  }

  private void basis(PieceStep.Basis rule) {
    conclude(
        "%s shows that the equations%s generate the same ideal as a Gröbner basis of %s (%s)."
            .formatted(
                prose.derivation(step),
                step.isAffine() ? ", homogenised," : "",
                Notation.count(rule.basis().size(), "form"),
                prose.lemma("basis")),
        links.add("With those as equations, the set", "same", rule.same()));
  }

  private void product(PieceStep.Product rule) {
    String part = String.join(", ", rule.part().stream().map(this::variable).toList());
    conclude(
        "No polynomial mixes %s with the other variables."
            .formatted(part.isEmpty() ? "the empty group" : "$" + part + "$"),
        links.add("The factor in those", "first", rule.first())
            + " @dot "
            + links.add("The other factor", "second", rule.second()));
  }

  private void fixedPoints(PieceStep.FixedPoints rule) {
    conclude(
        "Each polynomial is homogeneous for the weights $%s$. The fixed points have $0$ for each variable of non-zero weight (%s)."
            .formatted(Notation.list(rule.weights()), prose.lemma("fixed-points")),
        links.add("Their set", "fixed", rule.fixed()));
  }

  private void finite(PieceStep.Finite rule) {
    int count = rule.modulus().size() - 1;
    prose.say(
        ("The equations are a Gröbner basis that leaves %s. Modulo $%s$ the set has as many points, which the"
                + " certificate lists. By %s, $%s = %s$.")
            .formatted(
                Notation.count(count, "monomial"),
                rule.prime(),
                prose.lemma("finite"),
                prose.valueName(step),
                count));
  }

  private void sections(PieceStep.Sections rule) {
    int d = rule.forms().size() - 1;
    prose.say(
        prose.noCommonZero(
            step, "the equations" + Evidence.below(Notation.texts(rule.forms()), "linear form")));
    prose.forms(step, Notation.texts(rule.forms()));
    for (int i = 0; i <= d; i++) {
      PieceStep.Section section = rule.sections().get(i);
      int parameters = i * (d + 1 - i);
      String name = "Section $" + i + "$ in the chart $";
      links.addAll(
          k -> name + variable(section.charts().get(k).get(0) - parameters) + " = 1$",
          "sections",
          section.parts());
    }
    conclude(
        d < 0
            ? "Nothing is left."
            : ("Section $i$ is cut out by $i$ general combinations of those forms. Each chart takes the points that the earlier"
                    + " ones leave. Summed over the charts, the sections have $@chi$ equal to $%s$, which gives the class by %s.")
                .formatted(Notation.list(step.numbers("section_euler")), prose.lemma("sections")),
        prose.value(step));
  }
}
