package org.certichern.prove.csm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Minors;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.certificate.Node;
import org.certichern.certificate.Proof;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.ClassStep;
import org.certichern.degrees.Codimension;
import org.certichern.groebner.Emptiness;
import org.certichern.groebner.Ring;
import org.certichern.groebner.identities.Relations;
import org.certichern.prove.Context;
import org.certichern.prove.segre.Evidence;
import org.certichern.prove.segre.SegreProofs;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;
import org.certichern.work.Attempt;

/** Proofs that a scheme is empty or smooth. A failure proves nothing; it only rules out a route. */
final class Smoothness {
  /** With more generators, the search for a smooth subset is greedy and not exhaustive. */
  private static final int MOST_EXHAUSTIVE = 5;

  private static final long SYZYGY_BUDGET = 20_000_000_000L;
  private static final long GLANCE_BUDGET = 200_000_000;

  private final Context context;
  private final Map<Ideal, Optional<Proof<ChowClass>>> completeIntersections = new HashMap<>();
  private final Map<Ideal, Integer> codimensions = new HashMap<>();

  Smoothness(Context context) {
    this.context = context;
  }

  int codimension(Ideal ideal) {
    return codimensions.computeIfAbsent(
        ideal,
        key ->
            Codimension.of(ideal, context.random(ideal, "codimension"), context.workers()).value());
  }

  /**
   * Returns a step that shows a proper ideal to be a smooth complete intersection, and its c_SM.
   */
  Optional<Proof<ChowClass>> completeIntersection(Ideal ideal) {
    return completeIntersections.computeIfAbsent(ideal, this::proveCompleteIntersection);
  }

  /** Sparse forms of high degree are often far easier to prove smooth than to factor. */
  Optional<Proof<ChowClass>> beforeFactoring(Ideal ideal) {
    if (ideal.level() <= Factoriser.HIGH_DEGREE || ideal.size() > ideal.n()) {
      return Optional.empty();
    }
    Workers workers = context.workers();
    try (Attempt<Proof<ChowClass>> attempt =
        new Attempt<>(
            workers,
            workers.threads(),
            w -> new Smoothness(context.with(w)).completeIntersection(ideal))) {
      return attempt.run(GLANCE_BUDGET);
    }
  }

  private Optional<Proof<ChowClass>> proveCompleteIntersection(Ideal ideal) {
    SplittableRandom random = context.random(ideal, "smooth");
    if (codimension(ideal) < Math.min(ideal.size(), ideal.n() + 1)
        || Ranks.jacobian(ideal, ideal.size(), random, context.workers()).failsAtFixedPoint()) {
      return Optional.empty();
    }
    Ring ring =
        Ring.of(ideal.space().bundle(ideal.classes().stream().map(a -> a.times(-1)).toList()));
    List<Polynomial> starts = new ArrayList<>();
    for (Polynomial f : ideal.generators()) {
      starts.add(f.embed(ring.variables(), 0));
    }
    for (int k = 0; k < ideal.variables(); k++) {
      Polynomial.Builder sum = new Polynomial.Builder(ring.variables());
      for (int j = 0; j < ideal.size(); j++) {
        sum.add(ring.timesY(ideal.get(j).derivative(k), j));
      }
      starts.add(sum.build());
    }
    ChowClass csm = Formulas.fulton(Formulas.completeIntersection(ideal.space(), ideal.classes()));
    return new Emptiness(ring, starts, Primes.word(random), context.workers())
        .run()
        .map(Evidence::derivation)
        .map(
            found ->
                Proof.of(
                    new ClassStep.SmoothCompleteIntersection(Node.of(ideal), null, found), csm));
  }

  boolean hasFewMinors(Ideal ideal) {
    return Ranks.jacobian(ideal, ideal.size(), context.random(ideal, "ranks"), context.workers())
            .count()
        <= Ranks.FEW_MINORS;
  }

  /** Applies the rule {@code smooth} to a proper ideal. Only then is its Segre class wanted. */
  Optional<Proof<ChowClass>> anyEquations(Ideal ideal, SegreProofs segre) {
    SplittableRandom random = context.random(ideal, "ranks");
    int c = codimension(ideal);
    Optional<Step> jacobian = Ranks.jacobian(ideal, c, random, context.workers()).prove();
    if (jacobian.isEmpty()) {
      return Optional.empty();
    }
    // The Jacobian has rank c everywhere and the scheme has codimension c, so it is smooth unless
    // it also has smaller components, on which the rank is larger.
    if (c < ideal.size() && !Ranks.jacobian(ideal, c + 1, random, context.workers()).mayVanish()) {
      return Optional.empty();
    }
    Relations syzygies = Relations.syzygies(ideal, random, context.workers());
    do {
      Optional<Step> rank =
          Ranks.syzygies(ideal, syzygies.found(), ideal.size() - c, random, context.workers())
              .prove();
      if (rank.isPresent()) {
        Proof<ChowClass> s = segre.of(ideal, false);
        Step step = new ClassStep.Smooth(jacobian.get(), rank.get(), s);
        return Optional.of(Proof.deriving(step, values -> Formulas.fulton(values.of(s))));
      }
    } while (syzygies.findMore(Math.min(SYZYGY_BUDGET, 50_000_000 + 8 * syzygies.work())));
    return Optional.empty();
  }

  /** Returns as many generators as it can, but not all, that are a smooth complete intersection. */
  Ideal largestSmoothSubset(Ideal ideal) {
    if (ideal.size() > MOST_EXHAUSTIVE) {
      Ideal chosen = Ideal.of(ideal.space(), List.of());
      for (Polynomial f : ideal.generators()) {
        if (chosen.size() + 1 < ideal.size() && completeIntersection(chosen.plus(f)).isPresent()) {
          chosen = chosen.plus(f);
        }
      }
      return chosen;
    }
    for (int size = ideal.size() - 1; size > 0; size--) {
      Optional<Ideal> subset = smoothSubset(ideal, size);
      if (subset.isPresent()) {
        return subset.get();
      }
    }
    return Ideal.of(ideal.space(), List.of());
  }

  /** Returns the first smooth complete intersection of so many generators, dense ones preferred. */
  Optional<Ideal> smoothSubset(Ideal ideal, int size) {
    for (List<Integer> left : Minors.subsets(ideal.size(), ideal.size() - size)) {
      Ideal subset = ideal.without(left.stream().map(ideal::get).toArray(Polynomial[]::new));
      if (completeIntersection(subset).isPresent()) {
        return Optional.of(subset);
      }
    }
    return Optional.empty();
  }
}
