package org.certichern;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.check.Verdict;
import org.certichern.run.Accepted;

/**
 * An answer that the checker has accepted, with the very bytes that it checked. Immutable.
 *
 * <p>A class is the list of its coefficients of h^0..h^n. Asking for an invariant that the
 * certificate does not claim throws {@link IllegalStateException}; see {@link #has}.
 */
public final class Result {
  /**
   * Two bounds on the chance that a probable answer is wrong; 1 where a bound is void. For trials
   * modulo primes, both assume that the primes are lucky.
   */
  public record FailureBound(BigFraction paper, BigFraction sharp) {}

  /**
   * One random trial, as the certificate's record has it.
   *
   * @param ideal a label of the ideal that was sliced
   * @param prime the characteristic; 0 over Q
   * @param counts solutions by index of the projective degree; empty if infinitely many
   */
  public record Trial(
      String ideal,
      BigInteger seed,
      BigInteger prime,
      BigInteger sampleSize,
      SortedMap<Integer, Optional<BigInteger>> counts) {
    public Trial {
      counts = Collections.unmodifiableSortedMap(new TreeMap<>(counts));
    }
  }

  private final Accepted accepted;
  private final Map<Invariant, List<BigInteger>> claim = new EnumMap<>(Invariant.class);

  Result(Accepted accepted) {
    this.accepted = accepted;
    for (Invariant invariant : Invariant.values()) {
      List<BigInteger> value = accepted.verdict().claim().get(invariant.key());
      if (value != null) {
        claim.put(invariant, List.copyOf(value));
      }
    }
  }

  /** Adds a warning if quick trials fall short of the error that was asked for. */
  Result heldTo(Options options) {
    Optional<BigFraction> bound =
        failureBound().map(b -> options.bound() == Options.Bound.PAPER ? b.paper() : b.sharp());
    if (!options.quick() || bound.isEmpty() || bound.get().compareTo(options.error()) <= 0) {
      return this;
    }
    List<String> warnings = new ArrayList<>(warnings());
    warnings.add("the trials do not bring the failure bound down to the error asked for");
    return new Result(
        new Accepted(accepted.verdict(), accepted.outline(), warnings, accepted.certificate()));
  }

  public Status status() {
    return Status.valueOf(accepted.verdict().status().name());
  }

  /** Returns the problem as the certificate states it. */
  public Problem problem() {
    return new Problem(accepted.outline().statement(), List.of());
  }

  /** Returns all that is claimed, in the order of {@link Invariant}; a number is a list of one. */
  public Map<Invariant, List<BigInteger>> claim() {
    return Collections.unmodifiableMap(claim);
  }

  public boolean has(Invariant invariant) {
    return claim.containsKey(invariant);
  }

  /** Returns the Chern-Schwartz-MacPherson class, pushed forward to P^n. */
  public List<BigInteger> csm() {
    return get(Invariant.CSM);
  }

  /** Returns the topological Euler characteristic. */
  public BigInteger euler() {
    return get(Invariant.EULER).get(0);
  }

  /** Returns the Euler characteristics of the set and of its general linear sections. */
  public List<BigInteger> sections() {
    return get(Invariant.SECTIONS);
  }

  /** Returns the dimension; -1 for the empty set. */
  public int dimension() {
    return get(Invariant.DIMENSION).get(0).intValueExact();
  }

  /** Returns the degree of the set's part of largest dimension, taken reduced. */
  public BigInteger degree() {
    return get(Invariant.DEGREE).get(0);
  }

  /** Returns the Segre class of the scheme in P^n. */
  public List<BigInteger> segre() {
    return get(Invariant.SEGRE);
  }

  /** Returns the projective degrees g_0..g_n, at the largest degree of a generator. */
  public List<BigInteger> degrees() {
    return get(Invariant.DEGREES);
  }

  /** Returns the Chern-Fulton class; see {@link Options#withAll}. */
  public List<BigInteger> fulton() {
    return get(Invariant.FULTON);
  }

  /** Returns the Milnor class, which is claimed for complete intersections only. */
  public List<BigInteger> milnor() {
    return get(Invariant.MILNOR);
  }

  /** Returns the bounds that the checker computed, if the status is {@link Status#PROBABLE}. */
  public Optional<FailureBound> failureBound() {
    Verdict verdict = accepted.verdict();
    return status() == Status.PROBABLE
        ? Optional.of(
            new FailureBound(fraction(verdict.paperBound()), fraction(verdict.sharpBound())))
        : Optional.empty();
  }

  private static BigFraction fraction(Optional<String> text) {
    String[] parts = text.orElseThrow().split("/", 2);
    return new BigFraction(
        new BigInteger(parts[0]), parts.length == 1 ? BigInteger.ONE : new BigInteger(parts[1]));
  }

  /** Returns the recorded trials. A proof does not rest on them. */
  public List<Trial> trials() {
    return accepted.outline().trials().stream()
        .map(t -> new Trial(t.ideal(), t.seed(), t.prime(), t.sampleSize(), t.counts()))
        .toList();
  }

  /** Returns the recorded seed, which repeats the run. */
  public long seed() {
    return accepted.outline().seed().longValueExact();
  }

  /** Returns the kinds of step taken, for people. */
  public List<String> route() {
    return accepted.outline().route();
  }

  /** Returns what users should be told, such as why a proof was not finished. */
  public List<String> warnings() {
    return List.copyOf(accepted.warnings());
  }

  /** Returns the bytes that the checker accepted. */
  public byte[] certificate() {
    return accepted.certificate().clone();
  }

  @Override
  public String toString() {
    return claim + " (" + status().label() + ")";
  }

  private List<BigInteger> get(Invariant invariant) {
    List<BigInteger> value = claim.get(invariant);
    if (value == null) {
      throw new IllegalStateException("this result claims no " + invariant.key());
    }
    return value;
  }
}
