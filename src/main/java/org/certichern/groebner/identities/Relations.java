package org.certichern.groebner.identities;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.linear.Field;
import org.jspecify.annotations.Nullable;

/**
 * Finds minimal equations over Q of an ideal's blow-up or another graph, one degree at a time and
 * the cheapest degree first. The new ones of a degree are the dependencies among the monomials that
 * the known ones leave standard. Every degree has its turn, so the whole Rees ideal is reached in
 * the end.
 */
public final class Relations implements RelationSource {
  /** Low degrees in y mostly suffice, so each further one counts as this much dearer. */
  private static final double FIBRE_PENALTY = 1.25;

  private static final int MOST_KOSZUL_GENERATORS = 24;

  private record Degree(int base, int fibre) {
    // Written out, since linking a record's own methods slows the start.
    @Override
    public boolean equals(Object other) {
      return other instanceof Degree that && base == that.base && fibre == that.fibre;
    }

    @Override
    public int hashCode() {
      return 31 * base + fibre;
    }
  }

  /** The standard monomials of a degree, and the blocks of them that may be dependent. */
  private record Task(Degree degree, Set<Monomial> monomials, List<List<Monomial>> blocks) {
    /** Estimates the work of the eliminations. */
    long cost() {
      return (long) blocks.stream().mapToDouble(block -> Math.pow(block.size(), 3) / 4).sum();
    }
  }

  /**
   * Relations of degree 1 in the y that need no search.
   *
   * @param ofDegree gives those of a degree in the x
   * @param highest the degree up to which they are few enough to use at once
   */
  public record Koszul(IntFunction<List<Polynomial>> ofDegree, int highest) {
    public static Koszul of(List<Polynomial> relations, Ring ring) {
      return new Koszul(
          base -> relations.stream().filter(r -> ring.height(r) == base + 1).toList(),
          relations.stream().mapToInt(ring::height).max().orElse(0));
    }

    /** Returns the {@code fi yj - fj yi} of an ideal whose y start at a place among a ring's. */
    public static Koszul of(Ideal ideal, Ring ring, int first) {
      List<Integer> heights = ideal.classes().stream().map(ideal.space()::height).toList();
      return new Koszul(
          base -> {
            List<Polynomial> relations = new ArrayList<>();
            for (int j = 0; j < ideal.size(); j++) {
              for (int i = 0; i < j; i++) {
                if (heights.get(i) + ring.height(ring.xs() + first + j) - 1 == base) {
                  relations.add(
                      ring.timesY(ideal.get(i), first + j)
                          .minus(ring.timesY(ideal.get(j), first + i)));
                }
              }
            }
            return relations;
          },
          ideal.size() <= MOST_KOSZUL_GENERATORS ? 2 * ideal.height() : -1);
    }
  }

  private final List<Koszul> free;
  private final int leastBlock;
  private final Ring ring;
  private final int largestFibre;
  private final Workers workers;
  private final Dependencies dependencies;
  private final F4 known;
  private final List<Polynomial> found = new ArrayList<>();
  private final List<Polynomial> koszul = new ArrayList<>();
  private final Map<Degree, Set<Monomial>> standard = new HashMap<>();

  /** For each degree in y from 1, the first degree in x that is not done. */
  private final List<Integer> frontier = new ArrayList<>(List.of(0));

  private @Nullable Task pending;
  private int inputs;
  private long lastStep;

  /**
   * Takes the ring of a graph, the equations in the x of the subvariety that it lies over, and the
   * highest degree in the y to look for.
   */
  public Relations(
      Ring ring,
      List<Polynomial> equations,
      Locus graph,
      List<Koszul> free,
      int largestFibre,
      long prime,
      Workers workers) {
    this.ring = ring;
    this.free = free;
    this.largestFibre = largestFibre;
    this.workers = workers;
    // Only on a subvariety can a monomial vanish.
    leastBlock = equations.isEmpty() ? 2 : 1;
    dependencies = new Dependencies(graph, workers);
    known = new F4(ring, Field.of(prime), workers);
    known.add(equations.stream().map(f -> f.embed(ring.variables(), 0)).toList());
    inputs = equations.size();
  }

  public static Relations all(Ideal ideal, SplittableRandom random, Workers workers) {
    return of(ideal, Integer.MAX_VALUE, random.split(), workers);
  }

  /** Looks only for relations that are linear in the y. */
  public static Relations syzygies(Ideal ideal, SplittableRandom random, Workers workers) {
    return of(ideal, 1, random.split(), workers);
  }

  private static Relations of(
      Ideal ideal, int largestFibre, SplittableRandom random, Workers workers) {
    Ring ring = Ring.blowUp(ideal);
    return new Relations(
        ring,
        List.of(),
        new MapLocus(ring.xs(), ideal.generators(), random),
        List.of(Koszul.of(ideal, ring, 0)),
        largestFibre,
        Primes.word(random),
        workers);
  }

  @Override
  public List<Polynomial> found() {
    return List.copyOf(found);
  }

  @Override
  public List<Polynomial> withKoszul() {
    for (Koszul some : koszul.isEmpty() ? free : List.<Koszul>of()) {
      for (int base = 0; base <= some.highest; base++) {
        koszul.addAll(some.ofDegree.apply(base));
      }
    }
    List<Polynomial> all = new ArrayList<>(koszul);
    all.addAll(found);
    return all;
  }

  public long work() {
    return dependencies.work() + known.work();
  }

  @Override
  public boolean findMore(long budget) {
    int before = found.size();
    while (found.size() == before && work() + 2 * lastStep <= budget) {
      workers.check();
      long start = work();
      Task task = pending != null ? pending : prepare(next());
      // Over a subvariety there is often no fine grading, and each degree is then far dearer.
      if (leastBlock == 1 && task.cost() > budget - work()) {
        pending = task;
        break;
      }
      pending = null;
      search(task);
      lastStep = work() - start;
    }
    return found.size() > before;
  }

  private Degree next() {
    Degree best = new Degree(frontier.get(0), 1);
    double penalty = 1;
    double least = Double.MAX_VALUE;
    for (int fibre = 1; fibre <= frontier.size() && fibre <= largestFibre; fibre++) {
      int base = frontier.get(fibre - 1);
      if (fibre == 1 || base < frontier.get(fibre - 2)) {
        Degree below = base > 0 ? new Degree(base - 1, fibre) : new Degree(0, fibre - 1);
        double cost = penalty * (standard.getOrDefault(below, Set.of()).size() + base + 1);
        if (cost < least) {
          least = cost;
          best = new Degree(base, fibre);
        }
      }
      penalty *= FIBRE_PENALTY;
    }
    frontier.set(best.fibre - 1, best.base + 1);
    if (best.fibre == frontier.size()) {
      frontier.add(0);
    }
    return best;
  }

  private Task prepare(Degree degree) {
    known.runUpTo(degree.base, degree.fibre);
    if (degree.fibre == 1) {
      free.forEach(some -> keepUseful(some.ofDegree.apply(degree.base), degree));
    }
    Set<Monomial> monomials = candidates(degree);
    monomials.removeIf(monomial -> !known.isStandard(monomial));
    List<List<Monomial>> blocks = dependencies.blocks(monomials);
    blocks.removeIf(block -> block.size() < leastBlock);
    return new Task(degree, monomials, blocks);
  }

  private void search(Task task) {
    Optional<List<Polynomial>> fresh = Optional.empty();
    while (fresh.isEmpty()) {
      fresh = dependencies.among(task.blocks, task.monomials);
    }
    keepUseful(fresh.get(), task.degree);
    standard.put(task.degree, task.monomials);
  }

  private void keepUseful(List<Polynomial> relations, Degree degree) {
    if (!relations.isEmpty()) {
      known.add(relations).runUpTo(degree.base, degree.fibre);
      for (int used : known.derivation().usedStarts()) {
        if (used >= inputs) {
          found.add(relations.get(used - inputs));
        }
      }
      inputs += relations.size();
    }
  }

  /** Returns the monomials of a degree that are a variable times a standard one, in order. */
  private Set<Monomial> candidates(Degree degree) {
    TreeSet<Monomial> monomials = new TreeSet<>();
    for (int v = 0; v < ring.variables(); v++) {
      Degree below =
          v < ring.xs()
              ? new Degree(degree.base - ring.height(v), degree.fibre)
              : new Degree(degree.base - ring.height(v) + 1, degree.fibre - 1);
      Set<Monomial> factors =
          below.equals(new Degree(0, 0))
              ? Set.of(Monomial.one(ring.variables()))
              : standard.getOrDefault(below, Set.of());
      for (Monomial factor : factors) {
        if (isFirstVariable(v, factor)) {
          monomials.add(factor.with(v, factor.exponent(v) + 1));
        }
      }
    }
    return monomials;
  }

  private static boolean isFirstVariable(int variable, Monomial factor) {
    for (int v = 0; v < variable; v++) {
      if (factor.exponent(v) > 0) {
        return false;
      }
    }
    return true;
  }
}
