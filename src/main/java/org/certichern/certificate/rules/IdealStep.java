package org.certichern.certificate.rules;

import java.util.List;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Rule;
import org.certichern.certificate.Step;
import org.jspecify.annotations.Nullable;

/** Ideals, and what identities and derivations show of them. */
public sealed interface IdealStep extends Step {
  /** Rounds of rows such as {@code x0*g7}, which a checker reduces modulo the prime. */
  record Derivation(long prime, List<String> order, List<List<String>> rounds) {}

  record Minor(List<Integer> rows, List<Integer> columns) {}

  /** Its ambient is {@code [n]}, or the string {@code toric} for the statement's space. */
  @Rule("ideal")
  record Ideal(Object ambient, List<Form> generators) implements IdealStep {}

  @Rule("containment")
  record Containment(Node ideal, Node in, List<Form> forms, @Nullable List<Integer> powers)
      implements IdealStep {}

  @Rule("relations")
  record Relations(Node ideal, List<Form> relations) implements IdealStep {}

  @Rule("codimension")
  record Codimension(Node ideal, List<Form> forms, Derivation derivation, @Nullable Integer value)
      implements IdealStep {
    @Override
    public int version() {
      return value == null ? 1 : 2;
    }
  }

  @Rule("rank")
  record Rank(
      Node ideal, @Nullable Node relations, int size, List<Minor> minors, Derivation derivation)
      implements IdealStep {}

  @Rule(value = "trivial", route = "a linear space or the empty set")
  record Trivial(Node ideal) implements IdealStep {}

  @Rule(value = "empty", route = "an empty scheme")
  record Empty(Node ideal, Derivation derivation) implements IdealStep {}
}
