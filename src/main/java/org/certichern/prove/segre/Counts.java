package org.certichern.prove.segre;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Workers;
import org.certichern.degrees.Ceilings;
import org.certichern.degrees.Draw;
import org.certichern.degrees.Floor;
import org.certichern.degrees.Graph;
import org.certichern.degrees.Trial;
import org.certichern.degrees.Trials;
import org.certichern.space.Divisor;

/** What the trials on one ideal have shown: the largest count of each degree, and floors for it. */
final class Counts {
  private final Ideal ideal;
  private final Trials<Floor> trials;
  private final Workers workers;
  private final List<Integer> open = new ArrayList<>();
  private final int codimension;
  private final List<Trial> record = new ArrayList<>();
  private final SortedMap<Integer, Long> largest = new TreeMap<>();
  private final SortedMap<Integer, Floor> floors = new TreeMap<>();
  private Optional<Trials.Outcome<Floor>> latest = Optional.empty();

  /** Takes a proved lower bound on the codimension, at least 1. */
  Counts(Ideal ideal, int codimension, Trials<Floor> trials, Workers workers) {
    this.ideal = ideal;
    this.codimension = codimension;
    this.trials = trials;
    this.workers = workers;
    boolean equalDegrees = ideal.get(0).degree() == ideal.level();
    for (int i = codimension; i <= ideal.n() && !(equalDegrees && i >= ideal.size()); i++) {
      open.add(i);
    }
  }

  /** Returns the indices of the degrees that theory does not settle. */
  List<Integer> open() {
    return open;
  }

  List<Trial> record() {
    return record;
  }

  List<Floor> floors() {
    return List.copyOf(floors.values());
  }

  long lastWork() {
    return trials.lastWork();
  }

  void run(Draw draw, List<Integer> indices) {
    latest = Optional.empty();
    Trials.Outcome<Floor> outcome = trials.run(draw, indices);
    record.add(outcome.trial());
    outcome
        .trial()
        .counts()
        .forEach((i, count) -> count.ifPresent(c -> largest.merge(i, c, Math::max)));
    latest = Optional.of(outcome);
  }

  /** Takes from the latest trial the floors that are still missing, and lets go of its bases. */
  void takeFloors(boolean wanted) {
    if (wanted && latest.isPresent()) {
      Trials.Outcome<Floor> outcome = latest.get();
      for (Optional<Floor> floor : workers.map(withoutFloor(), outcome::floor)) {
        floor
            .filter(f -> f.count() == count(f.dimension()))
            .ifPresent(f -> floors.put(f.dimension(), f));
      }
    }
    latest = Optional.empty();
  }

  /** Returns the open indices of which no trial has given a finite count. */
  List<Integer> withoutCount() {
    return open.stream().filter(i -> !largest.containsKey(i)).toList();
  }

  List<Integer> withoutFloor() {
    return open.stream()
        .filter(i -> count(i) != Optional.ofNullable(floors.get(i)).map(Floor::count).orElse(0L))
        .toList();
  }

  private long count(int i) {
    return largest.getOrDefault(i, 0L);
  }

  /** Returns g_0..g_n as far as the trials know them. */
  List<BigInteger> degrees() {
    List<BigInteger> degrees = new ArrayList<>();
    for (int i = 0; i <= ideal.n(); i++) {
      degrees.add(
          i < codimension
              ? BigInteger.valueOf(ideal.level()).pow(i)
              : BigInteger.valueOf(count(i)));
    }
    return degrees;
  }

  /** Returns the given indices of some degrees, less those that the trivial bound d^i meets. */
  static Map<Integer, Ceilings.Target> targets(
      Graph graph, List<BigInteger> degrees, int level, List<Integer> indices) {
    Divisor d = graph.divisor(0, Divisor.of(level));
    Map<Integer, Ceilings.Target> targets = new TreeMap<>();
    for (int i : indices) {
      if (!degrees.get(i).equals(BigInteger.valueOf(level).pow(i))) {
        List<Divisor> hyperplanes = Collections.nCopies(graph.dimension() - i, Divisor.of(1));
        targets.put(i, new Ceilings.Target(graph.number(hyperplanes, i, d), degrees.get(i)));
      }
    }
    return targets;
  }
}
