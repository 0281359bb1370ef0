package org.certichern.certificate.rules;

import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Rule;
import org.certichern.certificate.Step;
import org.jspecify.annotations.Nullable;

/** The formulas that give c_SM from smoothness or from a Segre class. */
public sealed interface ClassStep extends Step {
  @Rule(value = "hypersurface", route = "hypersurface formula")
  record Hypersurface(Node ideal, Node segre) implements ClassStep {}

  @Rule(value = "toric-hypersurface", route = "toric polar map")
  record ToricHypersurface(Node ideal, Form factor, Node segre) implements ClassStep {}

  @Rule(value = "smooth-complete-intersection", route = "smooth complete intersection")
  record SmoothCompleteIntersection(
      Node ideal, @Nullable Node rank, IdealStep.@Nullable Derivation derivation)
      implements ClassStep {}

  @Rule(value = "one-more-equation", route = "direct method (Theorem 3.3)")
  record OneMoreEquation(Node ideal, int generator, @Nullable Node smooth, Node segre)
      implements ClassStep {}

  @Rule(value = "smooth", route = "smooth scheme (Remark 3.2)")
  record Smooth(Node jacobian, Node syzygies, Node segre) implements ClassStep {}
}
