package org.certichern.degrees.graphs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.certichern.algebra.Points;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.degrees.Draw;
import org.certichern.degrees.Graph;
import org.certichern.degrees.Subvariety;
import org.certichern.space.Divisor;

/**
 * Points on every component of a subvariety, from its finite sections by random ample forms. Points
 * of components that are not reduced are taken once.
 */
public final class Witnesses {
  private final Graph bare;
  private final SplittableRandom random;
  private final Workers workers;
  private final Map<Integer, List<Points>> byPrime = new HashMap<>();
  private long length;
  private long work;

  /** Takes a subvariety that has a component of its dimension, and none larger. */
  public Witnesses(Subvariety variety, SplittableRandom random, Workers workers) {
    this.bare = new Graph(variety, List.of());
    this.random = random.split();
    this.workers = workers;
  }

  /** Returns one of the sections modulo one of the primes. Both are counted from 0. */
  public Points get(int prime, int section) {
    List<Points> known = byPrime.computeIfAbsent(prime, key -> new ArrayList<>());
    while (known.size() <= section) {
      long p = known.isEmpty() ? Primes.word(random) : known.get(0).prime();
      draw(Draw.modulo(BigInteger.valueOf(p), random)).ifPresent(known::add);
    }
    return known.get(section);
  }

  /** Returns the length of a section: the degree, with multiplicities. */
  public long length() {
    get(0, 0);
    return length;
  }

  long work() {
    return work;
  }

  private Optional<Points> draw(Draw draw) {
    List<Divisor> classes = Collections.nCopies(bare.dimension(), bare.ring().space().theta());
    GraphSection.Equations system =
        new GraphSection(bare, classes, 0, draw, workers).direct(workers);
    system.solve(Long.MAX_VALUE);
    length = system.count().orElse(0);
    Optional<GraphFloor> floor = system.floor();
    if (floor.isEmpty() && length > 0) {
      system.reduce();
      floor = system.floor();
    }
    work += 500_000 + system.work() + 10 * length * length * length;
    return floor.map(GraphFloor::points);
  }
}
