package org.certichern.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.certichern.explain.page.Block;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Layout;
import org.certichern.explain.proof.Lemmas;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;
import org.certichern.explain.rules.Steps;

/** Tells of a proof before its steps: the kinds of step and, if it is long, where it branches. */
final class Outline {
  private static final int MOST_LINKS = 4;

  private final Prose prose;
  private final Layout layout;

  Outline(Prose prose) {
    this.prose = prose;
    this.layout = prose.layout;
  }

  static String links(Layout layout, List<Checked> steps) {
    List<String> links =
        new ArrayList<>(steps.stream().limit(MOST_LINKS).map(layout::link).toList());
    if (steps.size() > MOST_LINKS) {
      links.add((steps.size() - MOST_LINKS) + " more");
    }
    return Notation.and(links);
  }

  List<Block> blocks() {
    int count = layout.steps().size();
    prose.say(
        count <= 1
            ? count == 0 ? "No step is needed beyond the statement." : "There is one step."
            : "There are "
                + count
                + " steps. Each finds one value, and rests only on later steps.");
    Map<String, List<Checked>> kinds = new LinkedHashMap<>();
    layout.steps().forEach(s -> kinds.computeIfAbsent(s.rule(), key -> new ArrayList<>()).add(s));
    List<String> lines = new ArrayList<>();
    kinds.forEach(
        (rule, steps) ->
            lines.add(Lemmas.text(rule, "route") + " (" + links(layout, steps) + ")."));
    prose.add(new Block.Display(lines));
    if (!layout.branches().isEmpty()) {
      prose.say(
          "@bold{The main branches.} A step's branch holds it, and the steps that are first needed within it."
              + " These are the largest that fork.");
      prose.add(
          new Block.Table(
              List.of(14, 14, 10, 24, 38),
              List.of("At", "within", "steps", "by", "result"),
              layout.branches().stream().map(this::row).toList()));
    }
    return prose.take();
  }

  private List<String> row(Layout.Branch branch) {
    return List.of(
        layout.link(branch.step()),
        branch.within().map(layout::link).orElse("the claim"),
        Integer.toString(branch.size()),
        Lemmas.text(branch.step().rule(), "name"),
        Steps.result(prose, branch.step()));
  }
}
