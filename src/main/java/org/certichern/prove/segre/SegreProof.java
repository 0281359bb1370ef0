package org.certichern.prove.segre;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.certificate.Node;
import org.certichern.certificate.Proof;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.DegreeStep;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.degrees.Codimension;
import org.certichern.groebner.Derivation;
import org.certichern.groebner.Emptiness;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.identities.Generators;
import org.certichern.groebner.identities.Relations;
import org.certichern.groebner.linear.Field;
import org.certichern.prove.Context;
import org.certichern.space.ChowClass;
import org.certichern.space.Space;
import org.jspecify.annotations.Nullable;

/** The Segre class of any ideal, by way of the simplest ideal that is found to have the same. */
final class SegreProof implements Proof<ChowClass> {
  /** Work that any guess may take, and that none may exceed. */
  private static final long LEAST_BUDGET = 100_000_000;

  private static final long LOWERING_BUDGET = 2_000_000_000;
  private static final long MOST_BUDGET = 60_000_000_000L;

  /** With no more points than this, floors of the ideal itself are cheaper than a reduction. */
  private static final int FEW_POINTS = 27;

  private final Ideal ideal;
  private final Context context;
  private final SplittableRandom random;
  private final boolean ofMinors;
  private Ideal simplest;
  private DegreeProof.@Nullable Larger larger;

  /** The steps so far. Each but the last derives its class from the next, or from the degrees. */
  private final List<Proof<ChowClass>> chain = new ArrayList<>();

  private @Nullable Proof<ChowClass> degrees;

  /** Takes whether the ideal holds the minors of a Jacobian, which are nearly always redundant. */
  SegreProof(Ideal ideal, boolean ofMinors, Context context) {
    this.ideal = ideal;
    this.ofMinors = ofMinors;
    this.context = context;
    this.random = context.random(ideal, "segre");
    this.simplest = ideal;
  }

  /** Looks for a simpler ideal. Returns the one whose projective degrees are needed, if any. */
  Optional<Ideal> simplify() {
    if (ideal.isTrivial()) {
      ChowClass segre =
          ideal.size() == 0 ? ChowClass.one(ideal.space()) : ChowClass.zero(ideal.space());
      chain.add(Proof.of(new IdealStep.Trivial(Node.of(ideal)), segre));
      return Optional.empty();
    }
    if (!ofMinors && !context.proving() && hasFewPoints()) {
      return Optional.of(ideal);
    }
    if (!ofMinors
        && ideal.size() <= ideal.variables()
        && Codimension.of(ideal, random, context.workers()).value() == ideal.size()) {
      return Optional.of(ideal);
    }
    Generators generators = new Generators(ideal, random, context.workers());
    long budget = ofMinors ? MOST_BUDGET : saturationBudget();
    Optional<Ideal> saturated = budget == 0 ? Optional.empty() : generators.saturated(budget);
    if (saturated.isPresent() && saturated.get().isTrivial()) {
      Evidence.empty(ideal, random, context.workers()).ifPresent(chain::add);
      return chain.isEmpty() ? Optional.of(ideal) : Optional.empty();
    }
    if (saturated.isEmpty() || !replaceBy(saturated.get())) {
      Ideal subset = generators.minimalSubset();
      if (subset.size() < ideal.size()) {
        replaceBy(subset);
      }
    }
    if (!ideal.space().isProjective()) {
      lower();
    }
    return Optional.of(simplest);
  }

  private boolean hasFewPoints() {
    return ideal.space().isProjective() && Math.pow(ideal.level(), ideal.n()) <= FEW_POINTS;
  }

  /**
   * A level is high in every factor in which some generator is, so a saturated ideal has a far
   * higher one than its scheme needs. This passes to the lowest generators that suffice.
   */
  private void lower() {
    Space space = ideal.space();
    Ideal low = new Generators(simplest, random, context.workers()).lowSubset(LOWERING_BUDGET);
    if (space.height(space.level(low.classes())) < space.height(space.level(simplest.classes()))) {
      Ideal high = simplest;
      Proof<ChowClass> lowProof = deferred();
      Evidence.containment(low, high, random, context.workers())
          .flatMap(containment -> reduction(high, containment, lowProof))
          .ifPresent(step -> replaceBy(low, step));
    }
  }

  /** Returns the proof of the ideal that is to be the next in the chain of reductions. */
  private Proof<ChowClass> deferred() {
    int place = chain.size() + 1;
    return Proof.deriving(trialsOnly -> at(place).step(trialsOnly), values -> values.of(at(place)));
  }

  private Proof<ChowClass> at(int place) {
    return place < chain.size() ? chain.get(place) : Objects.requireNonNull(degrees);
  }

  private void replaceBy(Ideal next, Step reduction) {
    Proof<ChowClass> rest = deferred();
    chain.add(Proof.deriving(reduction, values -> values.of(rest)));
    simplest = next;
  }

  DegreeProof.@Nullable Larger larger() {
    return larger;
  }

  void use(Proof<ChowClass> proof) {
    degrees = proof;
  }

  /** A saturation loses sparsity, so it gets a multiple of what the ideal's own basis takes. */
  private long saturationBudget() {
    F4 f4 = new F4(Ring.of(ideal.space()), Field.of(Primes.word(random)), context.workers());
    if (!f4.add(ideal.generators()).run(MOST_BUDGET / 8)) {
      return 0;
    }
    for (int v :
        ideal.space().isProjective() ? Ring.range(0, ideal.variables()) : List.<Integer>of()) {
      if (f4.leadingMonomials().stream().allMatch(lead -> lead.exponent(v) == 0)) {
        // That variable is no zero divisor, so the ideal is saturated.
        return 0;
      }
    }
    return LEAST_BUDGET + 8 * f4.work();
  }

  private boolean replaceBy(Ideal guess) {
    Optional<Evidence.Containment> containment =
        Evidence.containment(ideal, guess, random, context.workers());
    if (containment.isEmpty()) {
      return false;
    }
    DegreeProof.Larger asLarger = new DegreeProof.Larger(guess, containment.get().step());
    if (guess.size() > ideal.n() && hasFewPoints() && ideal.size() <= ideal.variables()) {
      larger = asLarger;
      return true;
    }
    reduction(guess, containment.get(), deferred())
        .ifPresentOrElse(step -> replaceBy(guess, step), () -> larger = asLarger);
    return true;
  }

  /** The guess should define the same scheme, so its syzygies are all the relations needed. */
  private Optional<Step> reduction(Ideal guess, Evidence.Containment containment, Node segre) {
    Relations syzygies = Relations.syzygies(guess, random, context.workers());
    Emptiness attempt = null;
    List<Polynomial> relations = List.of();
    for (long budget = LEAST_BUDGET / 16; budget <= MOST_BUDGET; budget *= 2) {
      boolean more = true;
      while (more) {
        if (attempt == null || syzygies.found().size() > relations.size()) {
          relations = syzygies.found();
          List<Polynomial> starts = new ArrayList<>(relations);
          starts.addAll(containment.forms());
          attempt =
              new Emptiness(Ring.blowUp(guess), starts, Primes.word(random), context.workers());
        }
        Optional<Derivation> derivation = attempt.run(budget);
        if (derivation.isPresent()) {
          return Optional.of(
              new DegreeStep.Reduction(
                  containment.step(),
                  Evidence.relations(guess, relations),
                  Evidence.derivation(derivation.get()),
                  segre));
        }
        more = syzygies.findMore(attempt.isRefuted() ? budget : budget / 4);
      }
    }
    return Optional.empty();
  }

  @Override
  public Step step(boolean trialsOnly) {
    return at(0).step(trialsOnly);
  }

  @Override
  public ChowClass value(Values values) {
    return values.of(at(0));
  }
}
