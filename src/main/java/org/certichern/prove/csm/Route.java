package org.certichern.prove.csm;

import java.util.Optional;
import org.certichern.algebra.Ideal;
import org.certichern.certificate.Proof;
import org.certichern.space.ChowClass;

/** One way to c_SM of a closed set. It may ask its {@link Planner} for that of simpler sets. */
public interface Route {
  /**
   * Estimates the whole work, in the units of {@code Workers.spend}, at next to no cost itself.
   * Infinity says that the route does not apply.
   */
  double cost(Ideal ideal);

  /** Returns a proof, whose Segre classes may still be wanted, unless the route fails after all. */
  Optional<Proof<ChowClass>> plan(Ideal ideal);
}
