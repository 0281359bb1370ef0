package org.certichern.explain.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.certichern.certificate.rules.DegreeStep;
import org.certichern.certificate.rules.StatementStep;
import org.certichern.explain.page.Block;
import org.certichern.explain.page.Markup;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;

/** Writes the steps that find a Segre class. */
final class DegreeSteps {
  private final Prose prose;

  DegreeSteps(Prose prose) {
    this.prose = prose;
  }

  void write(Checked step) {
    if (step.step() instanceof DegreeStep.Degrees rule) {
      degrees(step, rule);
    } else if (step.step() instanceof DegreeStep.Trials rule) {
      trials(step, rule);
    } else if (step.step() instanceof DegreeStep.CompleteIntersection rule) {
      completeIntersection(step, rule);
    } else if (step.step() instanceof DegreeStep.Reduction rule) {
      reduction(step, rule);
    } else if (step.step() instanceof DegreeStep.Assumed rule) {
      assumed(rule);
    }
  }

  private void degrees(Checked step, DegreeStep.Degrees rule) {
    prose.say("At level $d = " + step.number("level") + "$ the bounds meet:");
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i <= step.n(); i++) {
      BigInteger g = step.numbers("degrees").get(i);
      rows.add(
          List.of("$" + i + "$", "$" + g + "$", lower(step, rule, i, g), upper(step, rule, i, g)));
    }
    prose.add(
        new Block.Table(
            List.of(7, 17, 30, 36), List.of("$i$", "$g_i$", "at least, by", "at most, by"), rows));
    conclude(step);
  }

  private String lower(Checked step, DegreeStep.Degrees rule, int i, BigInteger g) {
    if (i == 0 || g.signum() == 0) {
      return i == 0 ? "definition" : "$g_i @ge 0$";
    }
    if (rule.codimension() != null
        && i < step.cited(rule.codimension()).number("codimension").intValue()) {
      return "the codimension " + prose.link(step.cited(rule.codimension()));
    }
    return "the floor "
        + prose.link(meeting(step.cited(rule.bounds()), "lower", i, g).orElseThrow());
  }

  private String upper(Checked step, DegreeStep.Degrees rule, int i, BigInteger g) {
    if (g.equals(step.number("level").pow(i))) {
      return i == 0 ? "definition" : "$g_i @le d^i$";
    }
    return meeting(step.cited(rule.bounds()), "upper", i, g)
        .map(bound -> "the ceiling " + prose.link(bound))
        .orElse(
            "only " + Notation.count(step.generators().size(), "generator") + ", of degree $d$");
  }

  private static Optional<Checked> meeting(List<Checked> bounds, String side, int i, BigInteger g) {
    return bounds.stream().filter(bound -> bound.numbers(side).get(i).equals(g)).findFirst();
  }

  private void trials(Checked step, DegreeStep.Trials rule) {
    List<DegreeStep.Trial> trials = rule.trials();
    String settled =
        rule.codimension() != null ? " and " + prose.link(step.cited(rule.codimension())) : "";
    prose.add(
        new Block.Notice(
            false,
            ("@bold{Not proved.} At level $%s$ this step takes the largest counts of %s, on the"
                    + " word of the certificate (%s). Degrees without a count follow from %s%s.")
                .formatted(
                    step.number("level"),
                    Notation.count(trials.size(), "random trial"),
                    prose.lemma("trials"),
                    prose.lemma("degrees"),
                    settled)));
    trials(trials, "g");
    conclude(step);
  }

  void criticalPoints(StatementStep.CriticalPoints rule) {
    prose.say(
        "Divide the space into tori, by the coordinates that vanish. In each, inclusion-exclusion over the equations"
            + " leaves sets like the $U$ of "
            + prose.lemma("critical-points")
            + ". The bits of a key $k$ choose the"
            + " coordinates that vanish, and then the equations whose zeros are left out. The value is the sum of the"
            + " counts $c_k$, each with the sign $(-1)^{r+b}$ for $b$ such equations.");
    prose.add(
        new Block.Notice(
            false,
            "@bold{Not proved.} This step takes the largest counts of %s, on the word of the certificate."
                .formatted(Notation.count(rule.trials().size(), "random trial"))));
    trials(rule.trials(), "c");
  }

  /** Lists trials, and calls what they count by a letter with the key as its index. */
  void trials(List<DegreeStep.Trial> trials, String letter) {
    prose.add(
        prose.notation.lines(trials.size(), Notation.Room.STEP, k -> trial(trials.get(k), letter)));
  }

  private String trial(DegreeStep.Trial trial, String letter) {
    List<String> counts = new ArrayList<>();
    int most = prose.notation.room(Notation.Room.STATEMENT).lines();
    for (String key :
        trial.counts().keySet().stream()
            .sorted(Comparator.comparing(BigInteger::new))
            .limit(most)
            .toList()) {
      BigInteger count = trial.counts().get(key);
      counts.add("$%s$ for $%s_{%s}$".formatted(count == null ? "@infinity" : count, letter, key));
    }
    if (trial.counts().size() > most) {
      counts.add((trial.counts().size() - most) + " more");
    }
    boolean rational = trial.prime().signum() == 0;
    return "%s%s: %s"
        .formatted(
            rational ? "over $@QQ$" : "modulo $" + trial.prime() + "$",
            trial.sampleSize().equals(trial.prime())
                ? ""
                : ", with scalars from a set of $" + trial.sampleSize() + "$",
            counts.isEmpty() ? "no count" : Notation.and(counts));
  }

  private void conclude(Checked step) {
    prose.say(
        "The projective degrees $%s$ give the Segre class by %s."
            .formatted(Notation.list(step.numbers("degrees")), prose.lemma("degrees")));
  }

  private void completeIntersection(Checked step, DegreeStep.CompleteIntersection rule) {
    prose.say(
        "By %s the codimension equals the number of generators. So %s applies, with the %s."
            .formatted(
                prose.link(step.cited(rule.codimension())),
                prose.lemma(step.rule()),
                prose.degreesOf(step)));
  }

  private void reduction(Checked step, DegreeStep.Reduction rule) {
    String polynomials =
        "the relations %s and the right-hand sides of %s"
            .formatted(
                prose.link(step.cited(rule.relations())),
                prose.link(step.cited(rule.containment())));
    prose.say(
        "%s By %s, the Segre class is that of %s."
            .formatted(
                prose.noCommonZero(step, polynomials),
                prose.lemma(step.rule()),
                prose.later(step, rule.segre())));
  }

  private void assumed(DegreeStep.Assumed rule) {
    prose.add(
        new Block.Notice(
            false,
            "@bold{Not proved.} The class is taken on the word of the method %s. Nothing checks it."
                .formatted(Markup.quoted(rule.method()))));
  }
}
