package org.certichern;

import java.math.BigInteger;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.check.Verdict;
import org.certichern.run.Conclusion;
import org.certichern.statement.Scope;
import org.certichern.statement.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * An answer, with the very bytes that the checker accepted for it. Immutable. Only a run that is
 * stopped during its check can give an answer that no checker has seen, and calls it {@link
 * Status#UNVERIFIED}; see {@link #uncheckedCertificate}.
 *
 * <p>A class of P^n is the list of its coefficients of h^0..h^n; for one of a toric space, use
 * {@link #value}. Asking for an invariant that the certificate does not claim throws {@link
 * IllegalStateException}; see {@link #has}.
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

  private final Conclusion conclusion;
  private final Map<Invariant, Value> values = new EnumMap<>(Invariant.class);

  Result(Conclusion conclusion) {
    this.conclusion = conclusion;
    for (Invariant invariant : Invariant.values()) {
      if (conclusion.claim().containsKey(invariant.key())) {
        values.put(invariant, Value.of(invariant, conclusion.claim().get(invariant.key())));
      }
    }
  }

  /** Adds a warning if quick trials fall short of the error that was asked for. */
  Result heldTo(Options options) {
    Optional<BigFraction> bound =
        failureBound().map(b -> options.bound() == Options.Bound.PAPER ? b.paper() : b.sharp());
    return options.quick() && bound.filter(b -> b.compareTo(options.error()) > 0).isPresent()
        ? new Result(
            conclusion.warning(
                List.of("the trials do not bring the failure bound down to the error asked for")))
        : this;
  }

  public Status status() {
    Status status =
        conclusion.verdict().map(v -> Status.valueOf(v.status().name())).orElse(Status.UNVERIFIED);
    return status == Status.PROVED && !bounds().isEmpty() ? Status.BOUNDED : status;
  }

  /** Returns the problem as the certificate states it. Each call reads its polynomials. */
  public Problem problem() {
    return new Problem(Spelling.read(statement()), List.of());
  }

  /** Returns the text of the certificate's statement. */
  public Verdict.Statement statement() {
    return conclusion.statement();
  }

  /** Returns sentences that say what the values are about, where that is not simply the set. */
  public List<String> scope() {
    return Scope.of(statement(), keys(), conclusion.claim());
  }

  Set<String> keys() {
    return conclusion.verdict().map(Conclusion::keys).orElse(conclusion.claim().keySet());
  }

  /** Returns all that is claimed, in the order of {@link Invariant}. */
  public Map<Invariant, Value> values() {
    return Collections.unmodifiableMap(values);
  }

  /** Returns the {@link #values} but for classes of a toric space; a number is a list of one. */
  public Map<Invariant, List<BigInteger>> claim() {
    Map<Invariant, List<BigInteger>> claim = new EnumMap<>(Invariant.class);
    values.values().stream()
        .filter(v -> !v.isToric())
        .forEach(v -> claim.put(v.invariant(), v.numbers()));
    return Collections.unmodifiableMap(claim);
  }

  public boolean has(Invariant invariant) {
    return values.containsKey(invariant);
  }

  public Value value(Invariant invariant) {
    Value value = values.get(invariant);
    if (value == null) {
      throw new IllegalStateException("this result claims no " + invariant.key());
    }
    return value;
  }

  /**
   * Returns, by the key of a number that is not settled, the interval that is proved. An entry of a
   * list has a key such as {@code polar[2]}.
   */
  public Map<String, Verdict.Interval> bounds() {
    return conclusion.verdict().map(Verdict::bounds).orElse(Map.of());
  }

  /** Returns the Chern-Schwartz-MacPherson class, pushed forward to P^n. */
  public List<BigInteger> csm() {
    return value(Invariant.CSM).numbers();
  }

  /** Returns the topological Euler characteristic. */
  public BigInteger euler() {
    return value(Invariant.EULER).numbers().get(0);
  }

  /** Returns the Euler characteristics of the set and of its general linear sections. */
  public List<BigInteger> sections() {
    return value(Invariant.SECTIONS).numbers();
  }

  /** Returns the dimension; -1 for the empty set. */
  public int dimension() {
    return value(Invariant.DIMENSION).numbers().get(0).intValueExact();
  }

  /** Returns the degree of the set's part of largest dimension, taken reduced. */
  public BigInteger degree() {
    return value(Invariant.DEGREE).numbers().get(0);
  }

  /** Returns the Segre class of the scheme in P^n. */
  public List<BigInteger> segre() {
    return value(Invariant.SEGRE).numbers();
  }

  /** Returns the projective degrees g_0..g_n, at the largest degree of a generator. */
  public List<BigInteger> degrees() {
    return value(Invariant.DEGREES).numbers();
  }

  /** Returns the Chern-Fulton class; see {@link Options#withAll}. */
  public List<BigInteger> fulton() {
    return value(Invariant.FULTON).numbers();
  }

  /** Returns the Milnor class, which is claimed for complete intersections only. */
  public List<BigInteger> milnor() {
    return value(Invariant.MILNOR).numbers();
  }

  /** Returns the Chern-Mather class, pushed forward to P^n. */
  public List<BigInteger> mather() {
    return value(Invariant.MATHER).numbers();
  }

  /** Returns the polar degrees mu_0..mu_k, of which the first is the degree. */
  public List<BigInteger> polar() {
    return value(Invariant.POLAR).numbers();
  }

  /** Returns the generic Euclidean distance degree. */
  public BigInteger edDegree() {
    return value(Invariant.ED_DEGREE).numbers().get(0);
  }

  /** Returns the dimension of the dual variety. */
  public int dualDimension() {
    return value(Invariant.DUAL_DIMENSION).numbers().get(0).intValueExact();
  }

  /** Returns the degree of the dual variety's components of top dimension. */
  public BigInteger dualDegree() {
    return value(Invariant.DUAL_DEGREE).numbers().get(0);
  }

  /** Returns the multiplicity at the point. */
  public BigInteger multiplicity() {
    return value(Invariant.MULTIPLICITY).numbers().get(0);
  }

  /** Returns the local Euler obstruction at the point. */
  public BigInteger eulerObstruction() {
    return value(Invariant.EULER_OBSTRUCTION).numbers().get(0);
  }

  /** Returns the maximum likelihood degree. */
  public BigInteger mlDegree() {
    return value(Invariant.ML_DEGREE).numbers().get(0);
  }

  /** Returns the bounds that the checker computed, if the status is {@link Status#PROBABLE}. */
  public Optional<FailureBound> failureBound() {
    return conclusion
        .verdict()
        .filter(v -> v.status() == Verdict.Status.PROBABLE)
        .map(
            v ->
                new FailureBound(
                    Spelling.fraction(v.paperBound().orElseThrow()),
                    Spelling.fraction(v.sharpBound().orElseThrow())));
  }

  /** Returns the recorded trials. A proof does not rest on them. */
  public List<Trial> trials() {
    return conclusion.history().trials().stream()
        .map(
            t ->
                new Trial(
                    Objects.requireNonNullElse(t.ideal(), ""),
                    t.seed(),
                    t.prime(),
                    t.sampleSize(),
                    counts(t.counts())))
        .toList();
  }

  private static SortedMap<Integer, Optional<BigInteger>> counts(
      Map<String, @Nullable BigInteger> given) {
    SortedMap<Integer, Optional<BigInteger>> counts = new TreeMap<>();
    given.forEach((index, count) -> counts.put(Integer.valueOf(index), Optional.ofNullable(count)));
    return counts;
  }

  /** Returns the recorded seed, which repeats the run. */
  public long seed() {
    return conclusion.history().seed().longValueExact();
  }

  /** Returns the kinds of step taken, for people. */
  public List<String> route() {
    return List.copyOf(conclusion.history().route());
  }

  /** Returns what users should be told, such as why a proof was not finished. */
  public List<String> warnings() {
    return conclusion.warnings();
  }

  /** Returns the bytes that the values and the status come from. */
  public byte[] certificate() {
    return conclusion.certificate().clone();
  }

  /**
   * Returns the run's best certificate, if its check was cut short. {@link Certichern#verify} may
   * well find it a proof.
   */
  public Optional<byte[]> uncheckedCertificate() {
    return conclusion.unchecked().map(byte[]::clone);
  }

  @Override
  public String toString() {
    Map<Invariant, Object> shown = new EnumMap<>(Invariant.class);
    values.forEach((key, value) -> shown.put(key, value.isToric() ? value : value.numbers()));
    return shown + " (" + status().label() + ")";
  }
}
