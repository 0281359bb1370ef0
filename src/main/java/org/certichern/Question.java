package org.certichern;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a run is asked. Each question has a call of its name in {@link Certichern}. */
public enum Question {
  /** The Euler characteristic alone. */
  CHI(Invariant.EULER),
  /** The Chern-Schwartz-MacPherson class, and what follows from it. */
  CSM(Invariant.CSM, Invariant.EULER, Invariant.SECTIONS, Invariant.DIMENSION, Invariant.DEGREE),
  /** The Segre class, in the space or in a subvariety. */
  SEGRE(Invariant.SEGRE, Invariant.DEGREES),
  /** The Chern-Mather class, and what follows from it. */
  MATHER(
      Invariant.MATHER,
      Invariant.POLAR,
      Invariant.ED_DEGREE,
      Invariant.DUAL_DIMENSION,
      Invariant.DUAL_DEGREE),
  /** The multiplicity at the problem's point. */
  MULTIPLICITY(Invariant.MULTIPLICITY),
  /** The local Euler obstruction at the problem's point. */
  OBSTRUCTION(Invariant.EULER_OBSTRUCTION),
  /** The maximum likelihood degree. */
  ML_DEGREE(Invariant.ML_DEGREE);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Invariant> invariants;

  Question(Invariant... invariants) {
    this.invariants = List.of(invariants);
  }

  /** Returns the cheapest question that gives an invariant; two need {@link Options#withAll}. */
  public static Question of(Invariant invariant) {
    return Stream.of(values())
        .filter(q -> q.invariants.contains(invariant))
        .findFirst()
        .orElse(CSM);
  }

  /** Returns the name of its command, such as {@code ml-degree}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns what an answer claims in P^n. The first is claimed in every space. */
  public List<Invariant> invariants() {
    return invariants;
  }

  /** Tells whether the answer depends on the problem's point. */
  public boolean needsPoint() {
    return this == MULTIPLICITY || this == OBSTRUCTION;
  }
}
