package org.certichern.prove.critical;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Statement;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.StatementStep;
import org.certichern.degrees.Draw;
import org.certichern.degrees.Incomplete;
import org.certichern.degrees.Trial;
import org.certichern.prove.Context;
import org.certichern.prove.Findings;
import org.certichern.prove.Request;
import org.certichern.prove.csm.Factoriser;
import org.certichern.prove.segre.Evidence;
import org.certichern.prove.segre.Sampler;
import org.certichern.work.Race;

/** Runs trials of the rule {@code critical-points} until their failure bound is small enough. */
public final class CriticalPoints {
  /** An answer comes before its proof. */
  private static final double FULL_SHARE = 2;

  /** Once there is an answer, a better bound is worth little of the time that a proof could use. */
  private static final double SMALL_SHARE = 0.1;

  /** Each factor is a variable of the system, and with more than this it is seldom solved. */
  private static final int MANY_FACTORS = 12;

  /** A first answer uses a word-size prime, the fastest, if that leaves a bound below 2^-this. */
  private static final int FIRST_GAIN = 6;

  private final Statement statement;
  private final Context context;
  private final Strata strata;
  private final SortedMap<Integer, Complement> complements = new TreeMap<>();
  private final SortedMap<Integer, Long> largest = new TreeMap<>();
  private final List<Trial> trials = new ArrayList<>();

  private CriticalPoints(Statement statement, Context context) {
    this.statement = statement;
    this.context = context;
    strata = new Strata(statement, new Factoriser(context.workers()));
    for (int key : strata.keys()) {
      context.workers().check();
      complements.put(key, strata.complement(key));
    }
  }

  /**
   * Returns this route to the Euler characteristic for a race, if it applies. It offers each answer
   * that it finds, and wins only where trials suffice.
   *
   * @param promising tells whether a proof is likely to come sooner than all the trials. For so
   *     long, a quick search shares its time as a search for a proof does
   */
  public static Optional<Race.Entrant<Findings>> entrant(
      Statement statement, Context context, BooleanSupplier promising) {
    Request request = context.request();
    if (!Strata.cover(statement)
        || request.route() != Request.Route.AUTO
        || request.oracle() != null
        || request.sampling().paperBound()) {
      return Optional.empty();
    }
    int factors = statement.minus().stream().mapToInt(product -> product.factors().size()).sum();
    boolean early = request.proving() || promising.getAsBoolean();
    return Optional.of(
        new Race.Entrant<>(
            () ->
                factors > MANY_FACTORS
                        || ((request.proving() || promising.getAsBoolean()) && context.hasAnswer())
                    ? SMALL_SHARE
                    : FULL_SHARE,
            workers ->
                run(statement, context.with(workers), early).filter(unused -> request.quick())));
  }

  /**
   * Returns nothing if some count stays infinite, as it may modulo a small forced prime.
   *
   * @param early whether the first trial is to be the fastest that gives any answer
   */
  static Optional<Findings> run(Statement statement, Context context, boolean early) {
    return new CriticalPoints(statement, context).run(early);
  }

  private Optional<Findings> run(boolean early) {
    Request.Sampling sampling = context.request().sampling();
    BigInteger numerator =
        complements.values().stream()
            .map(Complement::numerator)
            .max(BigInteger::compareTo)
            .orElseThrow();
    Sampler sampler = new Sampler(numerator, sampling, complements.size());
    SplittableRandom random = new SplittableRandom(context.request().seed()).split();
    if (early
        && sampling.prime() == null
        && numerator.bitLength() + FIRST_GAIN < Primes.WORD_BITS) {
      run(Draw.modulo(BigInteger.valueOf(Primes.word(random)), random));
    }
    for (int done = 0; done < sampler.trials() && !isEnough(); done++) {
      run(sampler.draw(random, context.workers()));
    }
    return findings();
  }

  /** A second prime guards against an unlucky first, which no bound covers. */
  private boolean isEnough() {
    Request.Sampling sampling = context.request().sampling();
    return sampling.trials() == 0
        && trials.size() > 1
        && largest.size() == complements.size()
        && doubt() <= 2 * sampling.error().doubleValue()
        && bound().compareTo(sampling.error()) <= 0;
  }

  private void run(Draw draw) {
    List<Integer> keys = List.copyOf(complements.keySet());
    context.progress().report("critical points", 0, 0);
    List<OptionalLong> found = context.workers().map(keys, key -> count(key, draw));
    SortedMap<Integer, OptionalLong> counts = new TreeMap<>();
    for (int k = 0; k < keys.size(); k++) {
      int key = keys.get(k);
      counts.put(key, found.get(k));
      found.get(k).ifPresent(count -> largest.merge(key, count, Math::max));
    }
    trials.add(new Trial(draw.seed(), draw.prime(), draw.sampleSize(), counts));
    findings().ifPresent(context::offer);
  }

  private OptionalLong count(int key, Draw draw) {
    SplittableRandom random = new SplittableRandom(draw.seed() ^ ((long) key << 52)).split();
    return Objects.requireNonNull(complements.get(key)).count(draw, random, context.workers());
  }

  private BigFraction bound() {
    BigFraction sum = BigFraction.ZERO;
    for (Map.Entry<Integer, Complement> part : complements.entrySet()) {
      context.workers().check();
      BigInteger numerator = part.getValue().numerator();
      sum = sum.add(Incomplete.CRITICAL_POINTS.ofLargest(trials, part.getKey(), numerator));
    }
    return sum;
  }

  /** Returns roughly the bound without the chance of incomplete bases. It is far cheaper. */
  private double doubt() {
    double sum = 0;
    for (Complement complement : complements.values()) {
      BigInteger numerator = complement.numerator();
      double miss = 1;
      for (Trial trial : trials) {
        miss *=
            new BigFraction(numerator.min(trial.sampleSize()), trial.sampleSize()).doubleValue();
      }
      sum += miss;
    }
    return sum;
  }

  private Optional<Findings> findings() {
    if (largest.size() < complements.size()) {
      return Optional.empty();
    }
    long euler =
        largest.entrySet().stream().mapToLong(e -> strata.sign(e.getKey()) * e.getValue()).sum();
    Step step =
        new StatementStep.CriticalPoints(
            trials.stream().map(t -> Evidence.trial(t, null)).toList());
    Findings.Log log = new Findings.Log(Map.of(), doubt(), List.of());
    return Optional.of(
        new Findings(statement, context, List.of(step), values -> Map.of("euler", euler), log));
  }
}
