package org.certichern.certificate.rules;

import java.util.List;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Rule;
import org.certichern.certificate.Step;

/** The rules that give c_SM of a closed set from that of others. */
public sealed interface SetStep extends Step {
  @Rule(value = "inclusion-exclusion", route = "inclusion-exclusion")
  record InclusionExclusion(Node ideal, List<Integer> pair, Node first, Node second, Node product)
      implements SetStep {}

  @Rule(value = "split", route = "factors split")
  record Split(Node ideal, int generator, List<Form> factors, Node first, Node second, Node both)
      implements SetStep {}

  @Rule(value = "union", route = "a chart and its boundary")
  record Union(Node ideal, Form form, List<Integer> scaled, Node union, Node other, Node both)
      implements SetStep {}

  @Rule(value = "same-zero-set", route = "simpler generators")
  record SameZeroSet(Node forward, Node backward, Node csm) implements SetStep {}

  @Rule(value = "linear", route = "linear generators solved")
  record Linear(Node ideal, int generator, int variable, Node csm) implements SetStep {}

  @Rule(value = "cone", route = "unused variables removed")
  record Cone(Node ideal, int variable, Node csm) implements SetStep {}
}
