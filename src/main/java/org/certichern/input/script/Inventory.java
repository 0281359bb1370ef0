package org.certichern.input.script;

import java.util.List;
import java.util.stream.Collectors;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.draft.Draft;
import org.certichern.input.draft.Parameters;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Locus;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.script.Candidates.Candidate;
import org.certichern.input.text.Source;

/** Words for the candidates of a script, with which a user can pick one. */
record Inventory(Draft draft) {
  static final int LISTED = 12;

  /** Returns words that pick one of some candidates, with an example that needs nothing more. */
  String advice(List<Candidate> choice) {
    List<Candidate> listed = choice.subList(0, Math.min(choice.size(), LISTED));
    List<Candidate> good = Choice.understood(listed).isEmpty() ? listed : Choice.understood(listed);
    Candidate example =
        good.stream()
            .filter(c -> !hasNumber(c.value()))
            .reduce((a, b) -> b)
            .orElse(good.get(good.size() - 1));
    String more = example.value() instanceof Unknown && draft.dialect().runs() ? " --run" : "";
    if (example.value() instanceof Generators ideal) {
      Ring ring = ideal.ring();
      List<String> lacking = draft.parameters().lacking(ring, ideal.polynomials());
      boolean open =
          ring.space() == null && ring.degrees().isEmpty() && draft.options().space() == null;
      more =
          (open && !ideal.isHomogeneous() ? " --space affine" : "")
              + (lacking.isEmpty() ? "" : " " + Parameters.advice(lacking));
    }
    return "; pick one with --ideal NAME or NAME:LINE, as in " + option(example) + more;
  }

  /** Returns the option that picks a candidate, as it is typed in a shell. */
  String option(Candidate candidate) {
    String key = key(candidate);
    return "--ideal " + (key.contains("'") ? '"' + key + '"' : key);
  }

  /** A list with a number in it, such as a basis of monomials, defines the empty set. */
  private static boolean hasNumber(Value value) {
    return value instanceof Items items
        && items.values().stream()
            .anyMatch(v -> v instanceof Poly f && f.isConstant() && f.size() > 0);
  }

  String place(Candidate candidate) {
    return (candidate.name().isEmpty() ? "" : candidate.name() + " ")
        + "on line "
        + draft.source().line(candidate.offset());
  }

  private String key(Candidate candidate) {
    return candidate.name() + ":" + draft.source().line(candidate.offset());
  }

  String describe(List<Candidate> candidates) {
    return candidates.stream()
            .limit(LISTED)
            .map(c -> key(c) + " (" + size(c.value()) + ")")
            .collect(Collectors.joining(", "))
        + (candidates.size() > LISTED ? " and more" : "");
  }

  private static String size(Value value) {
    if (value instanceof Locus locus) {
      return (locus.space() == Space.AFFINE ? "affine, " : "") + size(locus.ideal());
    }
    if (value instanceof Generators ideal) {
      int count = ideal.polynomials().size();
      return count + (count == 1 ? " generator" : " generators") + " in " + ring(ideal.ring());
    }
    if (value instanceof Poly f && f.ring() != null) {
      return f.size() + (f.size() == 1 ? " term" : " terms") + " in " + ring(f.ring());
    }
    return value instanceof Items items
        ? "a list of " + items.values().size()
        : value instanceof Unknown ? "not read" : value.kind();
  }

  private static String ring(Ring ring) {
    List<String> names = ring.names();
    return (ring.finiteField().isEmpty() ? "QQ" : Source.excerpt(ring.finiteField()))
        + "["
        + (names.size() <= 6
            ? String.join(",", names) + "]"
            : names.get(0)
                + ",..,"
                + names.get(names.size() - 1)
                + "], "
                + names.size()
                + " variables");
  }
}
