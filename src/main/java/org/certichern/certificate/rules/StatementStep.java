package org.certichern.certificate.rules;

import java.util.List;
import org.certichern.certificate.Node;
import org.certichern.certificate.Rule;
import org.certichern.certificate.Step;
import org.jspecify.annotations.Nullable;

/** The rules that reach the statement. */
public sealed interface StatementStep extends Step {
  @Rule("set")
  record Set(Node closed, @Nullable Node removed) implements StatementStep {}

  @Rule("scheme")
  record Scheme(Node segre) implements StatementStep {}

  @Rule(
      value = "critical-points",
      route = "critical points counted by trials",
      version = 2,
      status = Rule.Status.PROBABLE)
  record CriticalPoints(List<DegreeStep.Trial> trials) implements StatementStep {}
}
