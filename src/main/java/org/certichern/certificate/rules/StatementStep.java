package org.certichern.certificate.rules;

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
}
