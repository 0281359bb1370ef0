package org.certichern.certificate;

import java.util.List;
import java.util.function.Supplier;
import org.certichern.algebra.Ideal;
import org.certichern.certificate.rules.IdealStep;

/** A place in a proof, as a step cites it. Its step may depend on how far the search has come. */
@FunctionalInterface
public interface Node {
  /** Returns the best step so far or, if asked, one without floors and ceilings. */
  Step step(boolean trialsOnly);

  /** A node that is written once for all those with an equal key. */
  record Shared(Object key, Supplier<? extends Step> maker) implements Node {
    @Override
    public Step step(boolean trialsOnly) {
      return maker.get();
    }
  }

  static Node shared(Object key, Supplier<? extends Step> maker) {
    return new Shared(key, maker);
  }

  static Node of(Ideal ideal) {
    return shared(
        ideal,
        () ->
            new IdealStep.Ideal(
                ideal.space().isProjective() ? List.of(ideal.n()) : "toric",
                Form.all(ideal.generators())));
  }
}
