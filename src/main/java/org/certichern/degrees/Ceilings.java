package org.certichern.degrees;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.groebner.identities.RelationSource;
import org.certichern.space.Divisor;
import org.jspecify.annotations.Nullable;

/**
 * The search for ceilings that meet given values. It shares its time between finding relations, one
 * derivation for all numbers, and one on a slice for each number.
 */
public final class Ceilings {
  /** A number of a graph, and the value that its ceiling is to meet. */
  public record Target(List<Divisor> classes, BigInteger value) {}

  /** Below this budget slices are not worth their set-up. */
  private static final long SLICING_BUDGET = 50_000_000;

  /** Below this budget a finer graph is not worth its set-up. */
  private static final long REFINING_BUDGET = 200_000_000;

  /** Once an attempt has failed for want of relations, the whole gets this much less. */
  private static final int DOUBT = 8;

  /** The key of the derivation for all numbers. */
  private static final int WHOLE = -1;

  private final Graph graph;
  private final RelationSource relations;
  private final Supplier<Draw> draws;
  private final Workers workers;
  private final Map<Integer, Target> targets;
  private final NavigableMap<Integer, Target> unmet;
  private final NavigableMap<Integer, CeilingAttempt> attempts = new TreeMap<>();
  private final List<Ceiling> found = new ArrayList<>();
  private @Nullable Ceilings finer;
  private int relationsInUse;
  private boolean relationsFallShort;

  /** Takes the targets by their indices, and a source of draws with word-size primes. */
  public Ceilings(
      Graph graph,
      RelationSource relations,
      Map<Integer, Target> targets,
      Supplier<Draw> draws,
      Workers workers) {
    this.graph = graph;
    this.relations = relations;
    this.targets = targets;
    this.unmet = new TreeMap<>(targets);
    this.draws = draws;
    this.workers = workers;
  }

  /**
   * Works until each part has used up a total budget. Returns ceilings once all targets are met.
   * They are all on the graph, or all on the finer one of {@link Refinable} relations.
   */
  public Optional<List<Ceiling>> run(long budget) {
    if (finer == null && budget >= REFINING_BUDGET && relations instanceof Refinable refinable) {
      finer = refinable.finer().map(this::on).orElse(null);
    }
    Ceilings rival = finer;
    return runHere(budget).or(() -> rival == null ? Optional.empty() : rival.run(budget));
  }

  private Ceilings on(Refinable.Finer other) {
    Map<Integer, Target> lifted = new TreeMap<>();
    targets.forEach(
        (i, target) ->
            lifted.put(
                i,
                new Target(
                    target.classes.stream().map(other.graph()::pullBack).toList(), target.value)));
    return new Ceilings(other.graph(), other, lifted, draws, workers);
  }

  private Optional<List<Ceiling>> runHere(long budget) {
    // What failed under the last budget may have had an unlucky prime.
    attempts.values().removeIf(attempt -> attempt.hasFailed() && !attempt.deepen());
    while (!unmet.isEmpty()) {
      advance(budget);
      if (!unmet.isEmpty() && !(relationsFallShort && relations.findMore(budget))) {
        relations.findAll(budget / 4);
        return Optional.empty();
      }
    }
    return Optional.of(found);
  }

  /** Returns the ceilings that meet their targets, and those so far that do not. */
  public List<Ceiling> soFar() {
    return Stream.concat(found.stream(), attempts.values().stream().map(CeilingAttempt::evidence))
        .toList();
  }

  private void advance(long budget) {
    List<Polynomial> known = relations.withKoszul();
    if (known.size() > relationsInUse) {
      attempts.clear();
      relationsInUse = known.size();
      relationsFallShort = false;
    }
    // A slice fails far sooner than the whole, and the last slice is the first to lack a relation.
    if (budget >= SLICING_BUDGET) {
      advanceSlices(List.of(unmet.lastKey()), known, budget / (relationsFallShort ? 4 : 2));
      if (!relationsFallShort) {
        advanceSlices(List.copyOf(unmet.keySet()), known, 2 * budget / (unmet.size() + 1));
      }
    }
    // The whole of a finer graph has an initial ideal as high as that of the graph below it.
    if (!unmet.isEmpty() && !(relations instanceof Refinable.Finer)) {
      advanceWhole(known, relationsFallShort ? budget / DOUBT : budget);
    }
  }

  private void advanceSlices(List<Integer> indices, List<Polynomial> known, long budget) {
    List<CeilingAttempt> running = new ArrayList<>();
    for (int i : indices) {
      Target target = Objects.requireNonNull(unmet.get(i));
      running.add(
          attempts.computeIfAbsent(
              i, key -> CeilingAttempt.sliced(graph, known, i, target, draws.get(), workers)));
    }
    List<Optional<Ceiling>> results = workers.map(running, attempt -> attempt.run(budget));
    for (int k = 0; k < running.size(); k++) {
      relationsFallShort |= running.get(k).hasFailed();
      if (results.get(k).isPresent()) {
        found.add(results.get(k).get());
        unmet.remove(indices.get(k));
        attempts.remove(indices.get(k));
      }
    }
    relationsFallShort &= running.stream().anyMatch(attempts::containsValue);
  }

  private void advanceWhole(List<Polynomial> known, long budget) {
    CeilingAttempt whole =
        attempts.computeIfAbsent(
            WHOLE,
            key ->
                CeilingAttempt.whole(
                    graph, known, Map.copyOf(unmet), draws.get().prime().longValue(), workers));
    Optional<Ceiling> ceiling = whole.run(budget);
    relationsFallShort |= whole.hasFailed();
    if (ceiling.isPresent()) {
      found.add(ceiling.get());
      unmet.clear();
    }
  }
}
