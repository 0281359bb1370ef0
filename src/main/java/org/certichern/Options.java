package org.certichern;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.degrees.Residual;
import org.certichern.degrees.Saturation;
import org.certichern.prove.Request;
import org.jspecify.annotations.Nullable;

/**
 * How to compute. Immutable: each {@code with} method returns a changed copy, or throws {@link
 * BadInputException} for a value out of range.
 */
public final class Options {
  /** A full proof, on all cores, with a fresh seed and no time limit. */
  public static final Options DEFAULT = new Options(new Values());

  /** Fresh seeds survive a JSON reader that keeps numbers as doubles. */
  private static final long SEED_BOUND = 1L << 53;

  private static final int MAX_THREADS = 4096;
  private static final int MAX_TRIALS = 100_000;
  private static final int MAX_PRIME_BITS = 8192;

  /** The failure bound that is to reach the error. */
  public enum Bound {
    SHARP,
    PAPER
  }

  /** Where trials run. */
  public enum Field {
    /** Modulo primes. */
    FP,
    /** Over the rationals, where no prime can be unlucky. */
    QQ
  }

  /** Hears how the work is going, perhaps from several threads. */
  @FunctionalInterface
  public interface Listener {
    /** Reports that {@code done} of {@code total} tasks of a phase are over; 0 means unknown. */
    void report(String phase, int done, int total);
  }

  /** Changed only before an {@code Options} holds it. */
  private static final class Values implements Cloneable {
    OptionalLong seed = OptionalLong.empty();
    int threads = Runtime.getRuntime().availableProcessors();
    @Nullable Duration timeLimit;
    boolean quick;
    boolean all;
    Method method = Method.AUTO;
    @Nullable DegreeOracle oracle;
    BigFraction error = new BigFraction(BigInteger.ONE, BigInteger.TEN.pow(12));
    Bound bound = Bound.SHARP;
    Field field = Field.FP;
    @Nullable BigInteger prime;
    OptionalInt trials = OptionalInt.empty();
    Listener listener = (phase, done, total) -> {};
    BooleanSupplier cancellation = () -> false;
    @Nullable Consumer<Result> preview;

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final Values values;

  private Options(Values values) {
    this.values = values;
  }

  private Options with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new Options(copy);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new BadInputException(message);
    }
  }

  /** The same seed gives the same certificate, byte for byte, on any number of threads. */
  public Options withSeed(long seed) {
    return with(v -> v.seed = OptionalLong.of(seed));
  }

  public Options withThreads(int threads) {
    require(threads >= 1 && threads <= MAX_THREADS, "threads must be from 1 to " + MAX_THREADS);
    return with(v -> v.threads = threads);
  }

  /** At the limit, the best known answer is checked and returned with its true status. */
  public Options withTimeLimit(Duration limit) {
    require(!limit.isNegative(), "the time limit must not be negative");
    return with(v -> v.timeLimit = limit);
  }

  /** Asks for trials only, with a failure bound in place of a proof. */
  public Options withQuick(boolean quick) {
    return with(v -> v.quick = quick);
  }

  /** Asks {@code csm} also for the Segre, Chern-Fulton and Milnor classes. */
  public Options withAll(boolean all) {
    return with(v -> v.all = all);
  }

  /** Picks a method, in place of any oracle. */
  public Options withMethod(Method method) {
    return with(
        v -> {
          v.method = method;
          v.oracle = null;
        });
  }

  /** Takes projective degrees from an oracle, on the route {@link Method#AUTO}. */
  public Options withOracle(DegreeOracle oracle) {
    require(
        oracle.name().matches("[A-Za-z0-9_-]{1,32}"),
        "an oracle's name must be 1 to 32 ASCII letters, digits, - or _");
    return withMethod(Method.AUTO).with(v -> v.oracle = oracle);
  }

  /** Sets the failure bound that trials are to reach; by default 10^-12. */
  public Options withError(BigFraction error) {
    require(
        error.getNumerator().signum() > 0 && error.compareTo(BigFraction.ONE) < 0,
        "the error must lie strictly between 0 and 1");
    return with(v -> v.error = error);
  }

  public Options withBound(Bound bound) {
    return with(v -> v.bound = bound);
  }

  public Options withField(Field field) {
    return with(v -> v.field = field).consistent();
  }

  /** Fixes the prime of every trial, in place of fresh random ones. */
  public Options withPrime(BigInteger prime) {
    require(
        prime.bitLength() <= MAX_PRIME_BITS,
        "the prime must have at most " + MAX_PRIME_BITS + " bits");
    require(prime.signum() > 0 && prime.isProbablePrime(100), prime + " is not a prime");
    return with(v -> v.prime = prime).consistent();
  }

  private Options consistent() {
    require(values.prime == null || values.field == Field.FP, "trials over QQ take no prime");
    return this;
  }

  /** Fixes the number of trials, in place of as many as the error needs. */
  public Options withTrials(int trials) {
    require(trials >= 1 && trials <= MAX_TRIALS, "trials must be from 1 to " + MAX_TRIALS);
    return with(v -> v.trials = OptionalInt.of(trials));
  }

  public Options withListener(Listener listener) {
    return with(v -> v.listener = listener);
  }

  /** Hears the first answer of a long run, from another thread, while its proof goes on. */
  public Options withPreview(Consumer<Result> preview) {
    return with(v -> v.preview = preview);
  }

  /** Stops as at the time limit once the condition holds. It is polled often, by many threads. */
  public Options withCancellation(BooleanSupplier cancellation) {
    return with(v -> v.cancellation = cancellation);
  }

  /** Tells whether these options ask for a proof. */
  public boolean wantsProof() {
    return !values.quick && values.method.isRoute() && values.oracle == null;
  }

  /** Returns the search's request, with a fresh seed if none is set. */
  Request request(Request.Goal goal, Deadline deadline) {
    long seed = values.seed.orElse(new SplittableRandom().nextLong(SEED_BOUND));
    Request.Sampling sampling =
        new Request.Sampling(
            error(), bound() == Bound.PAPER, field() == Field.QQ, values.prime, trials().orElse(0));
    Request.Route route =
        method().isRoute() ? Request.Route.valueOf(method().name()) : Request.Route.AUTO;
    return new Request(goal, route, seed, threads(), quick(), sampling, oracle(seed, deadline));
  }

  private Request.@Nullable Oracle oracle(long seed, Deadline deadline) {
    if (method() == Method.RESIDUAL) {
      return new Request.Oracle(method().label(), ideal -> Residual.degrees(ideal, seed, deadline));
    }
    if (method() == Method.SATURATION) {
      return new Request.Oracle(
          method().label(), ideal -> Saturation.degrees(ideal, seed, deadline));
    }
    DegreeOracle own = values.oracle;
    return own == null
        ? null
        : new Request.Oracle(own.name(), ideal -> ask(own, ideal, seed, deadline));
  }

  private static List<BigInteger> ask(
      DegreeOracle oracle, Ideal ideal, long seed, Deadline deadline) {
    List<Map<List<Integer>, BigInteger>> forms = new ArrayList<>();
    for (Polynomial f : ideal.generators()) {
      Map<List<Integer>, BigInteger> terms = new LinkedHashMap<>();
      for (int k = 0; k < f.size(); k++) {
        terms.put(IntStream.of(f.monomial(k).exponents()).boxed().toList(), f.coefficient(k));
      }
      forms.add(terms);
    }
    List<BigInteger> degrees;
    try {
      degrees = List.copyOf(oracle.degrees(ideal.n(), forms, seed, deadline::isOver));
    } catch (RuntimeException e) {
      deadline.check();
      throw e;
    }
    if (degrees.size() != ideal.variables()) {
      throw new BadInputException(
          "the oracle " + oracle.name() + " gave " + degrees + " for an ideal of P^" + ideal.n());
    }
    return degrees;
  }

  /** Returns the seed; without one, each run draws a fresh one below 2^53. */
  public OptionalLong seed() {
    return values.seed;
  }

  public int threads() {
    return values.threads;
  }

  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(values.timeLimit);
  }

  public boolean quick() {
    return values.quick;
  }

  public boolean all() {
    return values.all;
  }

  public Method method() {
    return values.method;
  }

  public Optional<DegreeOracle> oracle() {
    return Optional.ofNullable(values.oracle);
  }

  public BigFraction error() {
    return values.error;
  }

  public Bound bound() {
    return values.bound;
  }

  public Field field() {
    return values.field;
  }

  public Optional<BigInteger> prime() {
    return Optional.ofNullable(values.prime);
  }

  public OptionalInt trials() {
    return values.trials;
  }

  public Listener listener() {
    return values.listener;
  }

  public Optional<Consumer<Result>> preview() {
    return Optional.ofNullable(values.preview);
  }

  public BooleanSupplier cancellation() {
    return values.cancellation;
  }
}
