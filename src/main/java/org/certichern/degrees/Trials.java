package org.certichern.degrees;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.groebner.identities.RelationSource;
import org.certichern.groebner.identities.Relations;
import org.jspecify.annotations.Nullable;

/**
 * Runs trials on one graph. A slice that is not soon solved as it stands is also solved on the
 * blow-up, under growing budgets, and later trials use whichever way won.
 */
public final class Trials<F> {
  private static final long FIRST_BUDGET = 30_000_000;

  /** A trial's record, with the means to turn its counts into floors. */
  public static final class Outcome<F> {
    private final Trial trial;
    private final Map<Integer, Section.Solver<F>> solved;

    private Outcome(Trial trial, Map<Integer, Section.Solver<F>> solved) {
      this.trial = trial;
      this.solved = solved;
    }

    public Trial trial() {
      return trial;
    }

    /** Returns the solutions of one slice, if they are simple. Needs a word-size prime. */
    public Optional<F> floor(int dimension) {
      return Optional.ofNullable(solved.get(dimension)).flatMap(Section.Solver::floor);
    }
  }

  private final BiFunction<Integer, Draw, Section<F>> sections;
  private final RelationSource relations;
  private final Workers workers;

  /** For each dimension that was solved, the relations that did it; none for the direct way. */
  private final Map<Integer, List<Polynomial>> winners = new HashMap<>();

  private long lastWork;

  /** Returns the trials of an ideal of P^n, whose slices go by their dimensions. */
  public static Trials<Floor> of(Ideal ideal, Relations relations, Workers workers) {
    return new Trials<>((i, draw) -> new Slice(ideal, i, draw, workers), relations, workers);
  }

  /** Takes the means to draw the section of each index. */
  public Trials(
      BiFunction<Integer, Draw, Section<F>> sections, RelationSource relations, Workers workers) {
    this.sections = sections;
    this.relations = relations;
    this.workers = workers;
  }

  /** Returns the work of the systems that the last trial solved. */
  public long lastWork() {
    return lastWork;
  }

  /** Counts the solutions of a random slice of each given dimension. */
  public Outcome<F> run(Draw draw, List<Integer> dimensions) {
    List<Race> pending = new ArrayList<>(workers.map(dimensions, i -> new Race(i, draw)));
    Map<Integer, Section.Solver<F>> solved = new HashMap<>();
    SortedMap<Integer, OptionalLong> counts = new TreeMap<>();
    lastWork = 0;
    for (long budget = FIRST_BUDGET; !pending.isEmpty(); budget *= 2) {
      if (budget > FIRST_BUDGET && !draw.isRational()) {
        relations.findAll(budget / 4);
      }
      List<Polynomial> known = draw.isRational() ? List.of() : relations.found();
      long share = budget;
      boolean liftingWins = winners.values().stream().anyMatch(used -> !used.isEmpty());
      workers.map(pending, race -> race.advance(known, liftingWins ? share / 8 : share, share));
      for (Race race : List.copyOf(pending)) {
        if (race.winner != null) {
          pending.remove(race);
          solved.put(race.dimension, race.winner);
          counts.put(race.dimension, race.winner.count());
          winners.put(race.dimension, race.used);
          lastWork += race.winner.work();
        }
      }
    }
    return new Outcome<>(new Trial(draw.seed(), draw.prime(), draw.sampleSize(), counts), solved);
  }

  private final class Race {
    private final int dimension;
    private final Section<F> slice;
    private Section.@Nullable Solver<F> direct;
    private Section.@Nullable Solver<F> lifted;
    private volatile Section.@Nullable Solver<F> winner;
    private List<Polynomial> used = List.of();

    Race(int dimension, Draw draw) {
      this.dimension = dimension;
      this.slice = sections.apply(dimension, draw);
    }

    boolean advance(List<Polynomial> known, long directBudget, long liftedBudget) {
      List<Polynomial> before = winners.get(dimension);
      if (before != null) {
        used = before;
        return finish(used.isEmpty() ? slice.direct(workers) : slice.lifted(used), Long.MAX_VALUE);
      }
      if (known.size() > used.size()) {
        used = known;
        lifted = slice.lifted(used);
      }
      List<BooleanSupplier> ways =
          List.of(
              () -> lifted != null && finish(lifted, liftedBudget), () -> runDirect(directBudget));
      // The lifted way wins a tie, so the winner does not depend on the threads.
      long spent = direct == null ? 0 : direct.work();
      List<Boolean> done = workers.map(ways, BooleanSupplier::getAsBoolean);
      if (!done.get(0) && direct != null) {
        // How far a beaten way came depends on the threads, so only an unbeaten one is counted.
        workers.spend(direct.work() - spent);
      }
      if (!done.get(0) && done.get(1)) {
        winner = direct;
        used = List.of();
      }
      return winner != null;
    }

    private boolean runDirect(long budget) {
      if (winner == null && direct == null) {
        direct = slice.direct(workers.unmetered());
      }
      return direct != null && direct.solveUnless(() -> winner != null, budget);
    }

    private boolean finish(Section.Solver<F> equations, long budget) {
      if (equations.solve(budget)) {
        winner = equations;
      }
      return winner != null;
    }
  }
}
