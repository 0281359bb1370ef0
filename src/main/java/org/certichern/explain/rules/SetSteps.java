package org.certichern.explain.rules;

import java.util.List;
import org.certichern.certificate.Node;
import org.certichern.certificate.rules.SetStep;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;

/** Writes the steps that give c_SM of a closed set from that of others. */
final class SetSteps {
  private final Prose prose;

  SetSteps(Prose prose) {
    this.prose = prose;
  }

  void write(Checked step) {
    if (step.step() instanceof SetStep.InclusionExclusion rule) {
      inclusionExclusion(step, rule);
    } else if (step.step() instanceof SetStep.Split rule) {
      split(step, rule);
    } else if (step.step() instanceof SetStep.Union rule) {
      union(step, rule);
    } else if (step.step() instanceof SetStep.SameZeroSet rule) {
      sameZeroSet(step, rule);
    } else if (step.step() instanceof SetStep.Linear rule) {
      linear(step, rule);
    } else if (step.step() instanceof SetStep.Cone rule) {
      cone(step, rule);
    }
  }

  private void inclusionExclusion(Checked step, SetStep.InclusionExclusion rule) {
    String f = Notation.generator(rule.pair().get(0));
    String g = Notation.generator(rule.pair().get(1));
    prose.say(
        ("Leaving out $%s$ gives %s, and leaving out $%s$ gives %s. The set is the intersection of"
                + " their zero sets. Their union is that of %s, which has $%3$s %1$s$ in place of"
                + " both. By additivity,")
            .formatted(
                g,
                prose.later(step, rule.first()),
                f,
                prose.later(step, rule.second()),
                prose.later(step, rule.product())));
    sum(step, rule.first(), rule.second(), rule.product());
  }

  private void split(Checked step, SetStep.Split rule) {
    List<String> factors = Notation.texts(rule.factors());
    prose.say(
        ("Up to a constant, $%s$ is the product of $%s$ and $%s$. Putting the first factor in its"
                + " place gives %s, the second gives %s, and both give %s. By additivity,")
            .formatted(
                Notation.generator(rule.generator()),
                prose.polynomial(step, factors.get(0)),
                prose.polynomial(step, factors.get(1)),
                prose.later(step, rule.first()),
                prose.later(step, rule.second()),
                prose.later(step, rule.both())));
    sum(step, rule.first(), rule.second(), rule.both());
  }

  private void union(Checked step, SetStep.Union rule) {
    List<String> scaled =
        rule.scaled().stream()
            .distinct()
            .sorted()
            .map(j -> "$" + Notation.generator(j) + "$")
            .toList();
    prose.say(
        ("Let $g = %s$. Multiplying %s by $g$ gives %s, and putting $g$ in %s place gives %s. The"
                + " first zero set is the union of $%s$ and the second. Those two meet in that of"
                + " %s, which has $g$ as a further generator. By additivity,")
            .formatted(
                prose.polynomial(step, rule.form().text()),
                scaled.isEmpty() ? "no generator" : Notation.and(scaled),
                prose.later(step, rule.union()),
                scaled.size() == 1 ? "its" : "their",
                prose.later(step, rule.other()),
                prose.zeros(step),
                prose.later(step, rule.both())));
    prose.show(
        "%s = %s - %s + %s."
            .formatted(
                prose.csm(step),
                csm(step, rule.union()),
                csm(step, rule.other()),
                csm(step, rule.both())));
  }

  private void sameZeroSet(Checked step, SetStep.SameZeroSet rule) {
    prose.say(
        "By %s and %s it has the same zero set as %s, and so the same class."
            .formatted(
                prose.link(step.cited(rule.forward())),
                prose.link(step.cited(rule.backward())),
                prose.later(step, rule.csm())));
  }

  private void linear(Checked step, SetStep.Linear rule) {
    prose.say(
        ("Solve $%s = 0$ for $%s$, and substitute. %s. Its space is a hyperplane, so its class $%s$"
                + " is multiplied by $h$.")
            .formatted(
                prose.polynomial(step, step.generators().get(rule.generator())),
                prose.notation.coordinate(step.n(), rule.variable()),
                renamed(step, rule.csm()),
                step.cited(rule.csm()).formula("csm")));
  }

  private void cone(Checked step, SetStep.Cone rule) {
    prose.say(
        "No generator involves $%s$, so the set is a cone. Drop that coordinate. %s. By %s,"
            .formatted(
                prose.notation.coordinate(step.n(), rule.variable()),
                renamed(step, rule.csm()),
                prose.lemma(step.rule())));
    prose.show(
        "%s = (1+h) %s + h^{%s}.".formatted(prose.csm(step), csm(step, rule.csm()), step.n()));
  }

  private static String csm(Checked step, Node field) {
    return "(" + step.cited(field).formula("csm") + ")";
  }

  private void sum(Checked step, Node first, Node second, Node subtracted) {
    prose.show(
        "%s = %s + %s - %s."
            .formatted(
                prose.csm(step), csm(step, first), csm(step, second), csm(step, subtracted)));
  }

  private String renamed(Checked step, Node csm) {
    return "With the remaining %s called $%s$, this is %s"
        .formatted(
            step.n() == 1 ? "coordinate" : "coordinates",
            prose.notation.coordinates(step.n() - 1, step.n()),
            prose.later(step, csm));
  }
}
