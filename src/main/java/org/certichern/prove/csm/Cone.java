package org.certichern.prove.csm;

import java.util.ArrayList;
import java.util.List;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Proof;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.certificate.rules.SetStep;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;

/**
 * A set whose generators leave out some variables. The rule {@code cone} takes a step for each, but
 * the sets in between are only written down: the search never makes their spaces or classes.
 */
final class Cone {
  private final Ideal ideal;
  private final List<Integer> used = new ArrayList<>();
  private final List<Integer> unused = new ArrayList<>();

  /** For each variable, its number in the base, or -1. */
  private final int[] targets;

  Cone(Ideal ideal) {
    this.ideal = ideal;
    targets = new int[ideal.variables()];
    for (int v = 0; v < targets.length; v++) {
      boolean occurs = false;
      for (Polynomial f : ideal.generators()) {
        occurs = occurs || f.uses(v);
      }
      targets[v] = occurs ? used.size() : -1;
      (occurs ? used : unused).add(v);
    }
  }

  /** Returns the dimension of the base's space. */
  int n() {
    return used.size() - 1;
  }

  /** Returns a generator, or a factor of one, in the variables of the base. */
  Polynomial inBase(Polynomial f) {
    return f.rename(used.size(), targets);
  }

  /** Puts the unused variables back into the base, the last one first. */
  Proof<ChowClass> over(Ideal base, Proof<ChowClass> csm) {
    Node inner = csm;
    for (int missing = unused.size() - 1; missing > 0; missing--) {
      inner = step(without(missing, base), missing, inner);
    }
    return Proof.deriving(
        step(Node.of(ideal), 0, inner), values -> Formulas.cone(values.of(csm), unused.size()));
  }

  private Node step(Node set, int missing, Node inner) {
    return new SetStep.Cone(set, unused.get(missing) - missing, inner);
  }

  /** Returns the ideal without the first few unused variables. */
  private Node without(int missing, Ideal base) {
    List<String> names = new ArrayList<>();
    for (int v : used) {
      names.add("x" + Math.max(targets[v], v - missing));
    }
    return new IdealStep.Ideal(List.of(ideal.n() - missing), Form.all(base.generators(), names));
  }
}
