package org.certichern.check.csm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.certichern.check.arithmetic.Minors;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;
import org.certichern.check.modular.Derivation;

/** Minors without a common zero on V bound a rank from below. See docs/proofs/csm.md#rank. */
public final class RankRule {
  private RankRule() {}

  public static void check(Step step) {
    step.fields("ideal", "size", "minors", "derivation", "relations");
    Ideal ideal = step.properIdeal();
    int size = step.budget.degree(step.get("size").atLeast(0));
    boolean ofJacobian = !step.has("relations");
    List<List<Polynomial>> matrix = ofJacobian ? ideal.jacobian() : syzygies(step, ideal);
    Minors expansion = new Minors(ideal.ring, matrix);
    List<Polynomial> minors = new ArrayList<>();
    for (Json minor : step.get("minors").list()) {
      minor.only(List.of("rows", "columns"));
      BitSet rows = indices(minor.get("rows"), size, matrix.size());
      BitSet columns =
          indices(minor.get("columns"), size, ofJacobian ? ideal.ring.size() : ideal.size());
      minors.add(expansion.minor(rows, columns));
    }
    Derivation.requireEmptiness(step, ideal.ring, ideal.and(minors));
    step.derive(new Fact.Rank(ideal, ofJacobian, size));
  }

  private static List<List<Polynomial>> syzygies(Step step, Ideal ideal) {
    List<List<Polynomial>> matrix = new ArrayList<>();
    for (Polynomial relation : step.cite("relations", Fact.Relations.class, ideal).polynomials()) {
      matrix.add(ideal.coefficients(relation));
    }
    return matrix;
  }

  private static BitSet indices(Json list, int size, int bound) {
    list.list(size);
    return list.indices(bound);
  }
}
