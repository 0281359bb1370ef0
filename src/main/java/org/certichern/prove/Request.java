package org.certichern.prove;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Ideal;
import org.jspecify.annotations.Nullable;

/**
 * What the search is asked for, and how.
 *
 * @param quick whether trials suffice; otherwise they only serve the proof
 * @param oracle another way to the projective degrees, whose answers are assumed
 */
public record Request(
    Goal goal,
    Route route,
    long seed,
    int threads,
    boolean quick,
    Sampling sampling,
    @Nullable Oracle oracle) {

  /** Tells whether a proof is wanted. */
  public boolean proving() {
    return !quick && oracle == null;
  }

  /** What to claim. */
  public enum Goal {
    /** c_SM, with the Euler characteristic, the sections, dimension and degree. */
    CSM,
    /** The Segre class and the projective degrees. */
    SEGRE,
    /** Both, with the Chern-Fulton class and, for a complete intersection, the Milnor class. */
    ALL,
    /** The Euler characteristic alone, by any route. */
    CHI,
    /** The Chern-Mather class, with the polar degrees and what follows from them. */
    MATHER,
    /** The multiplicity at the statement's point. */
    MULTIPLICITY,
    /** The local Euler obstruction at the statement's point. */
    OBSTRUCTION,
    /** The maximum likelihood degree. */
    ML_DEGREE
  }

  /** A route to c_SM. */
  public enum Route {
    AUTO,
    DIRECT,
    HYBRID,
    INCLUSION_EXCLUSION
  }

  /**
   * How trials are drawn.
   *
   * @param error the failure bound that a quick result is to reach
   * @param paperBound whether the paper's bound is to reach it, rather than the sharp one
   * @param rational whether trials run over Q
   * @param prime the prime of every trial, or null for fresh random ones
   * @param trials the number of trials, or 0 for as many as the error needs
   */
  public record Sampling(
      BigFraction error,
      boolean paperBound,
      boolean rational,
      @Nullable BigInteger prime,
      int trials) {
    public static final Sampling DEFAULT =
        new Sampling(
            new BigFraction(BigInteger.ONE, BigInteger.TEN.pow(12)), false, false, null, 0);
  }

  /**
   * A named method that leaves neither proof nor bound.
   *
   * @param degrees gives g_0..g_n at {@link Ideal#level}, for an ideal that is not trivial; it is
   *     called from several threads at once
   */
  public record Oracle(String name, Function<Ideal, List<BigInteger>> degrees) {}
}
