package org.certichern.explain.rules;

import java.util.ArrayList;
import java.util.List;
import org.certichern.certificate.rules.ClassStep;
import org.certichern.certificate.rules.DegreeStep;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.certificate.rules.SetStep;
import org.certichern.certificate.rules.StatementStep;
import org.certichern.explain.page.Block;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Layout;
import org.certichern.explain.proof.Lemmas;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;

/** Writes the numbered steps, each of which derives a value. */
public final class Steps {
  private static final int MOST_OPEN = 4;

  private final Prose prose;
  private final Layout layout;
  private final Evidence evidence;

  public Steps(Prose prose) {
    this.prose = prose;
    this.layout = prose.layout;
    this.evidence = new Evidence(prose);
  }

  /** Returns the steps that are written out, and then a table of the others. */
  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Checked step : layout.steps()) {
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

  /** Returns what a numbered step proves, for its title. */
  public static String result(Prose prose, Checked step) {
    return step.step() instanceof GraphStep.Invariant
        ? GraphSteps.result(step)
        : prose.result(step);
  }

  private List<String> row(Checked step) {
    return List.of(
        Integer.toString(layout.number(step)),
        "$" + prose.space(step) + "$",
        Lemmas.text(step.rule(), "name"),
        Notation.list(
            step.allCited().stream().filter(Checked::isNumbered).map(layout::number).toList()),
        result(prose, step));
  }

  private Block fold(Checked step) {
    prose.subject(step);
    layout.evidence(step).forEach(evidence::write);
    argue(step);
    return new Block.Fold(
        layout.anchor(step),
        layout.label(step),
        result(prose, step) + " (" + Lemmas.text(step.rule(), "name") + ").",
        layout.steps().size() <= MOST_OPEN || layout.number(step) == 1,
        prose.take());
  }

  private void argue(Checked step) {
    if (step.step() instanceof DegreeStep) {
      new DegreeSteps(prose).write(step);
    } else if (step.step() instanceof ClassStep) {
      new ClassSteps(prose).write(step);
    } else if (step.step() instanceof SetStep) {
      new SetSteps(prose).write(step);
    } else if (step.step() instanceof GraphStep) {
      new GraphSteps(prose, step).write();
    } else if (step.step() instanceof PieceStep) {
      new PieceSteps(prose, step).write();
    } else if (step.step() instanceof StatementStep.CriticalPoints rule) {
      new DegreeSteps(prose).criticalPoints(rule);
    } else if (step.step() instanceof IdealStep.Empty) {
      prose.say(prose.noCommonZero(step, "the generators"));
    } else if (step.step() instanceof IdealStep.Trivial) {
      trivial(step);
    } else {
      prose.say(Lemmas.text(step.rule(), "route") + ".");
    }
  }

  private void trivial(Checked step) {
    prose.say(
        step.generators().isEmpty()
            ? "Its zero set is the whole space, with $s = 1$ and $c_{@rm{SM}} = %s$."
                .formatted(prose.tangent(step))
            : "A generator is constant, so the zero set is empty.");
  }
}
