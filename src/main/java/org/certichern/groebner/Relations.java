package org.certichern.groebner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;

/**
 * Finds minimal equations over Q of an ideal's blow-up, one degree at a time and the cheapest
 * degree first. The new ones of a degree are the dependencies among the monomials that the known
 * ones leave standard. Every degree has its turn, so the whole Rees ideal is reached in the end.
 */
public final class Relations {
  /** Low degrees in y mostly suffice, so each further one counts as this much dearer. */
  private static final double FIBRE_PENALTY = 1.25;

  private static final int MOST_KOSZUL_GENERATORS = 24;

  private record Degree(int base, int fibre) {}

  private final Ideal ideal;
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

  private int inputs;
  private long lastStep;

  private Relations(Ideal ideal, int largestFibre, SplittableRandom random, Workers workers) {
    this.ideal = ideal;
    this.ring = Ring.blowUp(ideal);
    this.largestFibre = largestFibre;
    this.workers = workers;
    dependencies = new Dependencies(ring.xs(), ideal.generators(), random, workers);
    known = new F4(ring, Field.of(Primes.word(random)), workers);
  }

  public static Relations all(Ideal ideal, SplittableRandom random, Workers workers) {
    return new Relations(ideal, Integer.MAX_VALUE, random.split(), workers);
  }

  /** Looks only for relations that are linear in the y. */
  public static Relations syzygies(Ideal ideal, SplittableRandom random, Workers workers) {
    return new Relations(ideal, 1, random.split(), workers);
  }

  /** Returns the relations so far. Later lists begin with earlier ones. */
  public List<Polynomial> found() {
    return List.copyOf(found);
  }

  /**
   * Returns the Koszul relations, unless they are many, and then those found. They cost nothing to
   * find, while the search takes long to reach their degree.
   */
  public List<Polynomial> withKoszul() {
    if (koszul.isEmpty() && ideal.size() <= MOST_KOSZUL_GENERATORS) {
      for (int base = 0; base <= 2 * ideal.height(); base++) {
        koszul.addAll(koszul(base));
      }
    }
    List<Polynomial> all = new ArrayList<>(koszul);
    all.addAll(found);
    return all;
  }

  public long work() {
    return dependencies.work() + known.work();
  }

  /**
   * Goes on until there are new relations, and tells whether it got there within a total budget.
   */
  public boolean findMore(long budget) {
    int before = found.size();
    while (found.size() == before && work() + 2 * lastStep <= budget) {
      workers.check();
      long start = work();
      search(next());
      lastStep = work() - start;
    }
    return found.size() > before;
  }

  /** Finds all that it can within a total budget, and tells whether anything is new. */
  public boolean findAll(long budget) {
    boolean any = false;
    while (findMore(budget)) {
      any = true;
    }
    return any;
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

  private void search(Degree degree) {
    known.runUpTo(degree.base, degree.fibre);
    if (degree.fibre == 1) {
      keepUseful(koszul(degree.base), degree);
    }
    Set<Monomial> monomials = candidates(degree);
    monomials.removeIf(monomial -> !known.isStandard(monomial));
    List<List<Monomial>> blocks = dependencies.blocks(monomials);
    blocks.removeIf(block -> block.size() < 2);
    Optional<List<Polynomial>> fresh = Optional.empty();
    while (fresh.isEmpty()) {
      fresh = dependencies.among(blocks, monomials);
    }
    keepUseful(fresh.get(), degree);
    standard.put(degree, monomials);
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

  /** Returns the relations {@code fi yj - fj yi} of a degree, which need no lifting. */
  private List<Polynomial> koszul(int base) {
    List<Integer> heights = ideal.classes().stream().map(ideal.space()::height).toList();
    List<Polynomial> relations = new ArrayList<>();
    for (int j = 0; j < ideal.size(); j++) {
      for (int i = 0; i < j; i++) {
        if (heights.get(i) + ring.height(ring.xs() + j) - 1 == base) {
          relations.add(ring.timesY(ideal.get(i), j).minus(ring.timesY(ideal.get(j), i)));
        }
      }
    }
    return relations;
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
