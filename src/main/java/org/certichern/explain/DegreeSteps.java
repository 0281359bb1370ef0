package org.certichern.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.certichern.explain.page.Block;

/** Writes the steps that find projective degrees: by bounds that meet, or by trials. */
final class DegreeSteps {
  private final Prose prose;
  private final Source source;

  DegreeSteps(Prose prose, Source source) {
    this.prose = prose;
    this.source = source;
  }

  void degrees(Node step) {
    prose.say("At level $d = " + step.number("level") + "$ the bounds meet:");
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i <= step.n(); i++) {
      BigInteger g = step.numbers("degrees").get(i);
      rows.add(List.of("$" + i + "$", "$" + g + "$", lower(step, i, g), upper(step, i, g)));
    }
    prose.add(
        new Block.Table(
            List.of(7, 17, 30, 36), List.of("$i$", "$g_i$", "at least, by", "at most, by"), rows));
    conclude(step);
  }

  private String lower(Node step, int i, BigInteger g) {
    if (i == 0 || g.signum() == 0) {
      return i == 0 ? "definition" : "$g_i @ge 0$";
    }
    if (step.cites("codimension") && i < step.cited("codimension").index("codimension")) {
      return "the codimension " + prose.link(step.cited("codimension"));
    }
    return "the floor " + prose.link(meeting(step, "lower", i, g).orElseThrow());
  }

  private String upper(Node step, int i, BigInteger g) {
    if (g.equals(step.number("level").pow(i))) {
      return i == 0 ? "definition" : "$g_i @le d^i$";
    }
    return meeting(step, "upper", i, g)
        .map(bound -> "the ceiling " + prose.link(bound))
        .orElse(
            "only " + Notation.count(step.generators().size(), "generator") + ", of degree $d$");
  }

  private static Optional<Node> meeting(Node step, String side, int i, BigInteger g) {
    return step.allCited("bounds").stream()
        .filter(bound -> bound.numbers(side).get(i).equals(g))
        .findFirst();
  }

  void trials(Node step) {
    List<BigInteger> open = step.numbers("open");
    List<Source.Trial> trials = source.trials(step.id());
    String settled =
        step.cites("codimension") ? " and " + prose.link(step.cited("codimension")) : "";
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
    prose.add(
        prose.notation.lines(trials.size(), Notation.Room.STEP, k -> trial(trials.get(k), open)));
    conclude(step);
  }

  private static String trial(Source.Trial trial, List<BigInteger> open) {
    List<String> counts = new ArrayList<>();
    for (BigInteger i : open) {
      String count = trial.counts().get(i.toString());
      if (count != null) {
        counts.add("$" + (count.equals("null") ? "@infinity" : count) + "$ for $g_{" + i + "}$");
      }
    }
    boolean rational = new BigInteger(trial.prime()).signum() == 0;
    return "%s%s: %s"
        .formatted(
            rational ? "over $@QQ$" : "modulo $" + trial.prime() + "$",
            trial.sampleSize().equals(trial.prime())
                ? ""
                : ", with scalars from a set of $" + trial.sampleSize() + "$",
            counts.isEmpty() ? "no count" : Notation.and(counts));
  }

  private void conclude(Node step) {
    prose.say(
        "The projective degrees $%s$ give the Segre class by %s."
            .formatted(Notation.list(step.numbers("degrees")), prose.lemma("degrees")));
  }
}
