package org.certichern.explain.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.certichern.explain.page.Block;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Notation;
import org.certichern.explain.proof.Prose;

/** Lists the monomials and components of a ceiling, so that a reader can redo its count. */
final class Ceilings {
  private Ceilings() {}

  /** Returns the clause that says what the list will show. */
  static String scheme(Checked node) {
    return "Its leading monomials define a scheme $M$ with %s of the expected dimension, and none larger."
        .formatted(Notation.count(node.number("components"), "component"));
  }

  static void list(Prose prose, Checked node) {
    List<String> monomials = node.texts("monomials");
    int most = prose.notation.room(Notation.Room.STATEMENT).terms();
    if (!monomials.isEmpty()) {
      String shown =
          Notation.list(
              monomials.stream().limit(most).map(m -> prose.polynomial(node, m)).toList());
      prose.say(
          "The leading monomials are $%s$%s."
              .formatted(
                  shown,
                  monomials.size() > most ? " and " + (monomials.size() - most) + " more" : ""));
    }
    List<List<String>> rows = new ArrayList<>();
    List<String> components = node.texts("components");
    int shown = Math.min(components.size(), prose.notation.room(Notation.Room.STATEMENT).lines());
    for (int k = 0; k < shown; k++) {
      List<String> variables =
          Pattern.compile(" ")
              .splitAsStream(components.get(k))
              .filter(name -> !name.isEmpty())
              .map(name -> prose.polynomial(node, name))
              .toList();
      rows.add(
          List.of(
              variables.isEmpty() ? "none" : "$" + Notation.list(variables) + "$",
              "$" + node.numbers("multiplicities").get(k) + "$"));
    }
    int left = node.number("components").intValueExact() - shown;
    if (left > 0) {
      rows.add(List.of("and " + left + " more", ""));
    }
    if (!rows.isEmpty()) {
      prose.add(
          new Block.Table(
              List.of(70, 20),
              List.of("variables that vanish on the component", "multiplicity"),
              rows));
    }
  }
}
