package org.certichern.prove.segre;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Proof;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.DegreeStep;
import org.certichern.degrees.Ceiling;
import org.certichern.degrees.Ceilings;
import org.certichern.degrees.Codimension;
import org.certichern.degrees.Draw;
import org.certichern.degrees.FailureBounds;
import org.certichern.degrees.Graph;
import org.certichern.degrees.Trial;
import org.certichern.degrees.Trials;
import org.certichern.groebner.Ring;
import org.certichern.groebner.identities.Relations;
import org.certichern.prove.Context;
import org.certichern.prove.HypothesisException;
import org.certichern.prove.Request;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;
import org.jspecify.annotations.Nullable;

/**
 * The Segre class of one proper ideal, from its projective degrees. Trials give an answer first;
 * floors and ceilings then turn it into a proof.
 */
final class DegreeProof implements IdealProof {
  /** A larger ideal, guessed to have the same degrees, whose ceilings may be easier. */
  record Larger(Ideal ideal, Step containment) {}

  private static final long FIRST_BUDGET = 4_000_000;

  /** A larger ideal is a guess, and so is given up in the end. */
  private static final long LARGER_BUDGET = 8_000_000_000L;

  /** With a forced prime every draw may be unlucky, so both of these end. */
  private static final int MOST_FORCED_DRAWS = 40;

  private static final long FORCED_BUDGET = 100_000_000;

  private static final long HEAVY_TRIALS = 200_000_000;

  private final Ideal ideal;
  private final Context context;
  private final SplittableRandom random;
  private final Relations relations;
  private final Counts counts;
  private final @Nullable Step codimension;
  private final @Nullable Larger larger;
  private @Nullable Proof<ChowClass> finished;
  private DegreeStep.@Nullable Trials unproved;
  private boolean needsNoTrials;

  DegreeProof(Ideal ideal, @Nullable Larger larger, Context context) {
    this.ideal = ideal;
    this.larger = larger;
    this.context = context;
    random = context.random(ideal, "degrees");
    relations = Relations.all(ideal, random, context.workers());
    int bound = 1;
    if (context.exercises(ideal) && ideal.size() > 1 && ideal.n() > 0) {
      codimension = null;
    } else {
      Codimension found = Codimension.of(ideal, random, context.workers());
      codimension = Evidence.codimension(ideal, found);
      bound = found.value();
    }
    counts =
        new Counts(ideal, bound, Trials.of(ideal, relations, context.workers()), context.workers());
    if (bound == ideal.size()) {
      ChowClass segre = Formulas.completeIntersection(ideal.n(), ideal.degrees());
      finished =
          Proof.of(new DegreeStep.CompleteIntersection(Objects.requireNonNull(codimension)), segre);
    } else if (counts.open().isEmpty()) {
      finished = degreesStep(List.of());
    }
    needsNoTrials = finished != null;
  }

  @Override
  public Ideal ideal() {
    return ideal;
  }

  @Override
  public List<Trial> trials() {
    return counts.record();
  }

  @Override
  public int openDegrees() {
    return needsNoTrials ? 0 : counts.open().size();
  }

  boolean hasAnswer() {
    return finished != null || counts.withoutCount().isEmpty();
  }

  /** Returns roughly the chance that the answer so far is wrong. */
  @Override
  public double doubt() {
    double sum = 0;
    for (int i : finished == null ? counts.open() : List.<Integer>of()) {
      double miss = 1;
      for (Trial trial : counts.record()) {
        miss *=
            trial.counts().containsKey(i)
                ? new FailureBounds(ideal).sharp(trial.sampleSize()).doubleValue()
                : 1;
      }
      sum += miss;
    }
    return sum;
  }

  @Override
  public boolean isFinished() {
    return finished != null;
  }

  /** Finds a first answer: by the user's method, or by trials until each degree has a count. */
  @Override
  public void answer(int openInAll) {
    Request.Oracle oracle = context.request().oracle();
    if (oracle != null) {
      ChowClass segre = Formulas.segre(oracle.degrees().apply(ideal), ideal.level());
      finished = Evidence.assumed(ideal, oracle.name(), false, segre);
      needsNoTrials = true;
    }
    for (int draws = 0; !hasAnswer(); draws++) {
      if (draws == MOST_FORCED_DRAWS) {
        throw new HypothesisException("no trial has finitely many solutions; use a larger prime");
      }
      boolean word = context.proving() || mayProve();
      counts.run(word ? wordDraw() : quickDraw(openInAll), counts.withoutCount());
    }
  }

  /** Runs the further trials that the failure bound needs. */
  @Override
  public void repeat(int openInAll) {
    if (finished != null) {
      return;
    }
    Sampler sampler = sampler(openInAll);
    if (mayProve() && counts.lastWork() * sampler.cost() > HEAVY_TRIALS) {
      // Each part of the search for ceilings may use the whole budget, and there are about three.
      prove(counts.lastWork() * sampler.cost() / 3);
    }
    for (int done = mayProve() && !sampler.isWordSize() ? 0 : 1;
        finished == null && done < sampler.trials();
        done++) {
      counts.run(quickDraw(openInAll), counts.open());
    }
    counts.takeFloors(false);
  }

  /**
   * A proof needs one trial, and a failure bound several. Where they are dear, a quick search so
   * tries the proof for as long as they would take, unless the user has said how to draw them.
   */
  private boolean mayProve() {
    return context.request().sampling().equals(Request.Sampling.DEFAULT);
  }

  private Sampler sampler(int openInAll) {
    return new Sampler(ideal, context.request().sampling(), openInAll);
  }

  /** Searches until floors and ceilings meet. Only a forced prime lets it give up. */
  @Override
  public void prove() {
    prove(Long.MAX_VALUE);
  }

  private void prove(long mostBudget) {
    boolean forced = forcedPrime().isPresent();
    long budget = FIRST_BUDGET;
    while (finished == null) {
      counts.takeFloors(true);
      if (forced && counts.record().size() >= MOST_FORCED_DRAWS) {
        return;
      }
      if (!counts.withoutFloor().isEmpty()) {
        counts.run(wordDraw(), counts.withoutFloor());
        continue;
      }
      List<BigInteger> degrees = counts.degrees();
      Larger via = budget > LARGER_BUDGET ? null : larger;
      Ideal bounded = via == null ? ideal : via.ideal();
      Relations equations =
          via == null ? relations : Relations.all(bounded, random, context.workers());
      Ceilings search = ceilings(bounded, equations, degrees);
      for (long redraw = 16 * Math.max(FIRST_BUDGET, counts.lastWork());
          finished == null && degrees.equals(counts.degrees());
          budget *= 2) {
        if (budget > mostBudget) {
          return;
        }
        Optional<List<Ceiling>> found = search.run(budget);
        if (found.isPresent()) {
          finished = degreesStep(bounds(bounded, equations.withKoszul(), found.get(), via));
        } else if (forced && budget > FORCED_BUDGET + 16 * counts.lastWork()) {
          return;
        } else if (via != null && budget > LARGER_BUDGET) {
          break;
        } else if (budget >= redraw) {
          // The ceiling may be right and the floor unlucky.
          redraw = 4 * budget;
          counts.run(wordDraw(), counts.open());
        }
      }
    }
  }

  private Ceilings ceilings(Ideal bounded, Relations equations, List<BigInteger> degrees) {
    List<BigInteger> moved =
        Formulas.degrees(Formulas.segre(degrees, ideal.level()), bounded.level());
    List<Integer> indices =
        bounded.equals(ideal) ? counts.open() : Ring.range(1, ideal.variables());
    Graph graph = Graph.of(bounded);
    return new Ceilings(
        graph,
        equations,
        Counts.targets(graph, moved, bounded.level(), indices),
        this::wordDraw,
        context.workers());
  }

  private List<Node> bounds(
      Ideal bounded, List<Polynomial> found, List<Ceiling> ceilings, @Nullable Larger via) {
    List<Integer> used = GraphEvidence.usedRelations(ceilings, 0);
    Step equations = Evidence.relations(bounded, used.stream().map(found::get).toList());
    List<Node> bounds = new ArrayList<>();
    for (Ceiling ceiling : ceilings) {
      List<Form> cuts = Evidence.onBlowUp(ceiling.cuts(), bounded);
      bounds.add(
          new DegreeStep.Ceiling(
              equations, bounded.level(), cuts, GraphEvidence.derivation(ceiling, 0, used)));
    }
    if (via != null && !bounds.isEmpty()) {
      if (bounded.level() < ideal.level()) {
        bounds = List.of(new DegreeStep.Level(bounds, ideal.level()));
      }
      bounds = List.of(new DegreeStep.Inclusion(via.containment(), bounds, "ceiling"));
    }
    List<Node> all = new ArrayList<>();
    counts.floors().forEach(floor -> all.add(Evidence.floor(ideal, floor)));
    all.addAll(bounds);
    return all;
  }

  private Proof<ChowClass> degreesStep(List<Node> bounds) {
    return Proof.of(
        new DegreeStep.Degrees(Node.of(ideal), ideal.level(), bounds, codimension),
        Formulas.segre(counts.degrees(), ideal.level()));
  }

  private Optional<BigInteger> forcedPrime() {
    return Optional.ofNullable(context.request().sampling().prime())
        .filter(prime -> prime.bitLength() <= Primes.WORD_BITS);
  }

  private Draw wordDraw() {
    return Draw.modulo(
        forcedPrime().orElseGet(() -> BigInteger.valueOf(Primes.word(random))), random);
  }

  private Draw quickDraw(int openInAll) {
    return sampler(openInAll).draw(random, context.workers());
  }

  @Override
  public Step step(boolean trialsOnly) {
    if (finished != null && (needsNoTrials || !trialsOnly)) {
      return finished.step(trialsOnly);
    }
    if (unproved == null || unproved.trials().size() < trials().size()) {
      List<DegreeStep.Trial> trials = trials().stream().map(t -> Evidence.trial(t, null)).toList();
      unproved = new DegreeStep.Trials(Node.of(ideal), codimension, trials);
    }
    return unproved;
  }

  @Override
  public ChowClass value(Values values) {
    return finished != null ? values.of(finished) : Formulas.segre(counts.degrees(), ideal.level());
  }
}
