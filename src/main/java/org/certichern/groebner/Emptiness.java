package org.certichern.groebner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.groebner.linear.Field;

/**
 * A run of F4 that stops as soon as it shows a scheme to be empty. In a bundle the equations are at
 * most linear in the y. They then present a module whose support is what must be empty, so no
 * higher degree in the y is needed.
 */
public final class Emptiness {
  private final Ring ring;
  private final Workers workers;
  private final F4 f4;
  private boolean shown;

  public Emptiness(Ring ring, List<Polynomial> starts, long prime, Workers workers) {
    this.ring = ring;
    this.workers = workers;
    this.f4 = new F4(ring, Field.of(prime), workers).add(starts);
    f4.limitFibre(1);
  }

  /** Returns a derivation, unless the scheme has a point modulo the prime or the budget ends. */
  public Optional<Derivation> run(long budget) {
    while (!shown && f4.canStep(budget)) {
      f4.step();
      shown = hasNoFixedPoint(f4.leadingMonomials());
    }
    return shown ? Optional.of(f4.derivation()) : Optional.empty();
  }

  public Optional<Derivation> run() {
    return run(Long.MAX_VALUE);
  }

  /** Tells whether the scheme is known to have a point modulo the prime. */
  public boolean isRefuted() {
    return !shown && f4.isComplete();
  }

  public long work() {
    return f4.work();
  }

  /** Only a monomial in the variables of one vertex can exclude it. */
  private boolean hasNoFixedPoint(List<Monomial> leads) {
    int rank = ring.space().rank();
    List<Monomial> few = new ArrayList<>(leads);
    few.removeIf(lead -> Arrays.stream(lead.exponents()).filter(e -> e > 0).count() > rank);
    return new Components(ring, ring.space().n() + 1, workers).of(few).isPresent();
  }
}
