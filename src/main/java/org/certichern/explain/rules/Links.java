package org.certichern.explain.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.certichern.certificate.pieces.Link;
import org.certichern.explain.page.Block;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;

/** Writes what the links of one step say of the sets that it builds, and adds up their values. */
final class Links {
  private static final int MOST_TERMS = 12;

  private final Prose prose;
  private final Checked step;
  private final List<String> lines = new ArrayList<>();
  private final Map<String, Integer> used = new HashMap<>();

  Links(Prose prose, Checked step) {
    this.prose = prose;
    this.step = step;
  }

  /** Adds a line about the next link of a field, and returns its value as a term of a formula. */
  String add(String subject, String field, Link link) {
    int index = used.merge(field, 1, Integer::sum) - 1;
    int identities = link.identities() == null ? 0 : link.identities().size();
    String by =
        identities == 0
            ? ""
            : identities == 1 ? ", by 1 identity" : ", by " + identities + " identities";
    if (link.step() == null) {
      boolean point =
          step.numbers(field.equals("csm") ? "homogenised" : field).get(index).signum() != 0;
      lines.add(subject + (point ? " is a point" : " is empty") + by + ".");
      return point ? "1" : "0";
    }
    Checked cited = step.cited(link.step());
    lines.add(
        "%s is $%s$ (%s)%s%s."
            .formatted(subject, prose.zeros(cited), prose.link(cited), placed(link), by));
    String value = prose.value(cited);
    return value.matches("[0-9]+") ? value : "(" + value + ")";
  }

  private static String placed(Link link) {
    return link.variables() == null
        ? ""
        : ", in the variables numbered $" + Notation.list(link.variables()) + "$";
  }

  /** Adds a line for each of a list of links, and returns the sum of their values. */
  String addAll(IntFunction<String> subject, String field, List<Link> links) {
    List<String> terms = new ArrayList<>();
    for (int k = 0; k < links.size(); k++) {
      terms.add(add(subject.apply(k), field, links.get(k)));
    }
    List<String> shown =
        terms.stream().filter(term -> terms.size() <= MOST_TERMS || !term.equals("0")).toList();
    return shown.isEmpty() ? "0" : String.join(" + ", shown);
  }

  /** Writes a sentence, the lines so far, and the formula for a value. */
  void write(String sentence, String left, String formula, String value) {
    prose.say(sentence);
    // Each line may be the only one to name a later step, so none is left out.
    prose.add(new Block.Display(lines));
    boolean plain = formula.equals(value) || formula.equals("(" + value + ")");
    prose.say("So $%s = %s%s$.".formatted(left, plain ? "" : formula + " = ", value));
  }
}
