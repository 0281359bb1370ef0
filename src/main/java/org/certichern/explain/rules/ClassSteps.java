package org.certichern.explain.rules;

import org.certichern.certificate.Node;
import org.certichern.certificate.rules.ClassStep;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;

/** Writes the steps that give c_SM from smoothness, or from a Segre class. */
final class ClassSteps {
  private final Prose prose;

  ClassSteps(Prose prose) {
    this.prose = prose;
  }

  void write(Checked step) {
    if (step.step() instanceof ClassStep.Hypersurface rule) {
      hypersurface(step, rule);
    } else if (step.step() instanceof ClassStep.ToricHypersurface rule) {
      toricHypersurface(step, rule);
    } else if (step.step() instanceof ClassStep.SmoothCompleteIntersection rule) {
      smoothCompleteIntersection(step, rule);
    } else if (step.step() instanceof ClassStep.OneMoreEquation rule) {
      oneMoreEquation(step, rule);
    } else if (step.step() instanceof ClassStep.Smooth rule) {
      smooth(step, rule);
    }
  }

  private void hypersurface(Checked step, ClassStep.Hypersurface rule) {
    polar(step, rule.segre(), "The partial derivatives of $f_0$");
  }

  private void toricHypersurface(Checked step, ClassStep.ToricHypersurface rule) {
    polar(
        step,
        rule.segre(),
        ("Up to a constant, $f_0$ is the product of all the coordinates and $f = %s$. The partial"
                + " derivatives of $f$, each times its own coordinate,")
            .formatted(prose.polynomial(step, rule.factor().text())));
  }

  private void smoothCompleteIntersection(Checked step, ClassStep.SmoothCompleteIntersection rule) {
    String reason =
        rule.rank() != null
            ? "By " + prose.link(step.cited(rule.rank())) + " the Jacobian matrix has full rank."
            : prose.noCommonZero(
                step,
                "the $f_j$ and the partial derivatives of $@sum %s f_j$, for $%1$s$ not all zero,"
                    .formatted(prose.notation.fibre()));
    prose.say(
        "%s So the differentials of the $f_j$ are independent on $%s$, and %s applies, with the %s."
            .formatted(reason, prose.zeros(step), prose.lemma(step.rule()), prose.degreesOf(step)));
  }

  private void oneMoreEquation(Checked step, ClassStep.OneMoreEquation rule) {
    String f = Notation.generator(rule.generator());
    String inside =
        rule.smooth() != null
            ? "the smooth complete intersection of the other generators, those of "
                + prose.later(step, rule.smooth())
            : "$" + prose.space(step) + "$";
    prose.say(
        ("The equation $%s = 0$ cuts the set out of %s. The generators and the minors of size $%s$"
                + " of their Jacobian matrix generate %s, whose Segre class is $%s$. With this and"
                + " the %s, %s gives the class.")
            .formatted(
                f,
                inside,
                step.generators().size(),
                prose.later(step, rule.segre()),
                step.cited(rule.segre()).formula("segre"),
                prose.degreesOf(step),
                prose.lemma(step.rule())));
  }

  private void smooth(Checked step, ClassStep.Smooth rule) {
    prose.say(
        ("The ranks in %s and %s add up to $%s$, the number of generators. By %s the scheme is"
                + " smooth, and its Segre class from %s gives")
            .formatted(
                prose.link(step.cited(rule.jacobian())),
                prose.link(step.cited(rule.syzygies())),
                step.generators().size(),
                prose.lemma(step.rule()),
                prose.link(step.cited(rule.segre()))));
    prose.show(
        "%s = %s (%s)."
            .formatted(
                prose.csm(step), prose.tangent(step), step.cited(rule.segre()).formula("segre")));
  }

  private void polar(Checked step, Node segre, String derivatives) {
    prose.say(
        ("%s generate %s. Its Segre class corresponds, at level $%s$, to the projective degrees"
                + " $%s$. With these, %s gives the class.")
            .formatted(
                derivatives,
                prose.later(step, segre),
                step.number("level"),
                Notation.list(step.numbers("degrees")),
                prose.lemma(step.rule())));
  }
}
