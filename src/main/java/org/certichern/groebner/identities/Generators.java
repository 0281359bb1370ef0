package org.certichern.groebner.identities;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Lifting;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.linear.Field;
import org.certichern.space.Divisor;
import org.certichern.space.Space;

/**
 * Guesses better generators for an ideal or its scheme, from computations modulo primes. A proof
 * may use a guess only through identities over Q.
 */
public final class Generators {
  /** A guess is given up when its coefficients need this many more primes than the input's. */
  private static final int SPARE_PRIMES = 24;

  private final Ideal ideal;
  private final SplittableRandom random;
  private final Workers workers;

  public Generators(Ideal ideal, SplittableRandom random, Workers workers) {
    this.ideal = ideal;
    this.random = random;
    this.workers = workers;
  }

  /** Returns the generators that do not lie in the ideal of the earlier ones. */
  public Ideal minimalSubset() {
    List<Polynomial> kept = new ArrayList<>();
    for (int index : truncated(Primes.word(random)).derivation().usedStarts()) {
      kept.add(ideal.get(index));
    }
    return Ideal.of(ideal.space(), kept);
  }

  /**
   * Returns few generators that generate the whole ideal where a variable is not zero. Those in
   * which it occurs to a high power come first, as they tend to solve for the other variables.
   */
  public Ideal subsetOnChart(int variable, long budget) {
    Polynomial chart =
        Polynomial.variable(ideal.variables(), variable).minus(Polynomial.one(ideal.variables()));
    List<Polynomial> ordered = new ArrayList<>(ideal.generators());
    ordered.sort(Comparator.comparingInt(f -> f.degree() - f.degreeIn(variable)));
    Field field = Field.of(Primes.word(random));
    F4 f4 = new F4(Ring.standard(ideal.variables()), field, workers).add(List.of(chart));
    List<Polynomial> kept = new ArrayList<>();
    for (Polynomial f : ordered) {
      List<Monomial> before = f4.leadingMonomials();
      if (!f4.add(List.of(f)).run(budget)) {
        return ideal;
      }
      if (!f4.leadingMonomials().equals(before)) {
        kept.add(f);
      }
    }
    return Ideal.of(ideal.space(), kept);
  }

  /** Returns minimal generators, each reduced by the others, unless they are much longer. */
  public Optional<Ideal> reduced() {
    long first = Primes.word(random);
    return lift(
        truncated(first).minimalGenerators(),
        first,
        p -> Optional.of(truncated(p).minimalGenerators()),
        SPARE_PRIMES);
  }

  /**
   * Returns the generators of the saturation up to the ideal's level, which define the same scheme.
   * Returns nothing if they are the same or, in P^n, no fewer and no lower, or if a prime takes
   * more than the budget.
   */
  public Optional<Ideal> saturated(long budget) {
    long p = Primes.word(random);
    Optional<List<Polynomial>> image = saturated(ideal, p, budget);
    if (image.isEmpty()) {
      return Optional.empty();
    }
    List<Polynomial> first = image.get();
    if (ideal.space().isProjective()
        ? first.size() >= ideal.size() && first.get(first.size() - 1).degree() == ideal.level()
        : first.equals(minimal(ideal.generators(), p))) {
      return Optional.empty();
    }
    return lift(first, p, prime -> saturated(ideal, prime, budget), SPARE_PRIMES);
  }

  /** Returns minimal generators of the saturation by some variables of P^n. */
  public Ideal saturatedBy(List<Integer> variables) {
    while (true) {
      long p = Primes.word(random);
      List<Polynomial> image = saturatedBy(variables, p);
      if (minimal(ideal.generators(), p).equals(image)) {
        return ideal;
      }
      Optional<Ideal> lifted =
          lift(image, p, prime -> Optional.of(saturatedBy(variables, prime)), Integer.MAX_VALUE);
      if (lifted.isPresent()) {
        return lifted.get();
      }
    }
  }

  private List<Polynomial> saturatedBy(List<Integer> variables, long p) {
    Ring ring = Ring.of(ideal.space());
    List<Polynomial> basis = ideal.generators();
    for (int v : variables) {
      F4 f4 = new F4(ring.moved(v, ring.variables() - 1), Field.of(p), workers).saturating();
      f4.addExact(basis).run(Long.MAX_VALUE);
      basis = f4.basis(Integer.MAX_VALUE);
    }
    return minimal(basis, p);
  }

  private List<Polynomial> minimal(List<Polynomial> generators, long p) {
    Ring ring = Ring.of(ideal.space());
    F4 f4 = new F4(ring, Field.of(p), workers).addExact(generators);
    f4.runUpTo(generators.stream().mapToInt(ring::height).max().orElse(0), 0);
    return f4.minimalGenerators();
  }

  /**
   * Returns some of the generators that define the same scheme. It drops all those of a class where
   * it can, the highest first, and gives each such test a budget.
   */
  public Ideal lowSubset(long budget) {
    long p = Primes.word(random);
    Space space = ideal.space();
    List<Divisor> classes = new ArrayList<>(new LinkedHashSet<>(ideal.classes()));
    classes.sort(Comparator.comparingInt(a -> -space.height(a)));
    Optional<List<Polynomial>> whole = saturated(ideal, p, budget);
    Ideal kept = ideal;
    for (Divisor a : whole.isPresent() ? classes : List.<Divisor>of()) {
      Ideal fewer =
          Ideal.of(
              space, kept.generators().stream().filter(f -> !f.degree(space).equals(a)).toList());
      kept = fewer.size() > 0 && saturated(fewer, p, budget).equals(whole) ? fewer : kept;
    }
    return kept;
  }

  private F4 truncated(long p) {
    F4 f4 = new F4(Ring.of(ideal.space()), Field.of(p), workers).addExact(ideal.generators());
    f4.runUpTo(ideal.height(), 0);
    return f4;
  }

  /** Saturates by the irrelevant ideal of each factor in turn, up to the height of the ideal. */
  private Optional<List<Polynomial>> saturated(Ideal part, long p, long budget) {
    Space space = ideal.space();
    Optional<List<Polynomial>> generators = Optional.of(part.generators());
    for (int f = 0; f < space.groups().size() && generators.isPresent(); f++) {
      int height = f == space.groups().size() - 1 ? ideal.height() : Integer.MAX_VALUE;
      generators = saturated(generators.get(), space.theta(f), height, p, budget);
    }
    return generators;
  }

  /**
   * Saturates by a new last variable z, set equal to a random form of a class (Bayer and Stillman),
   * and returns the minimal generators up to a height.
   */
  private Optional<List<Polynomial>> saturated(
      List<Polynomial> before, Divisor degree, int height, long p, long budget) {
    int count = ideal.variables() + 1;
    Ring ring = Ring.of(ideal.space()).plus(degree);
    Polynomial.Builder link = new Polynomial.Builder(count);
    for (Monomial monomial : Monomial.ofClass(ideal.space(), degree)) {
      link.add(
          Monomial.of(Arrays.copyOf(monomial.exponents(), count)),
          BigInteger.valueOf(random.nextLong(1, p)));
    }
    link.add(Monomial.variable(count, count - 1), BigInteger.valueOf(random.nextLong(1, p)));
    List<Polynomial> inputs = new ArrayList<>(List.of(link.build()));
    for (Polynomial f : before) {
      inputs.add(f.embed(count, 0));
    }
    F4 saturation =
        new F4(ring, Field.of(p), workers).saturating().untraced(random.split()).addExact(inputs);
    if (!saturation.run(budget)) {
      return Optional.empty();
    }
    // With z greatest, the linear form removes it again.
    F4 back = new F4(ring.moved(count - 1, 0), Field.of(p), workers);
    List<Polynomial> basis = saturation.basis(height);
    int top = basis.stream().mapToInt(ring::height).max().orElse(0);
    back.add(List.of(inputs.get(0))).add(basis).runUpTo(Math.min(height, top), 0);
    int[] targets = new int[count];
    Arrays.setAll(targets, v -> v < count - 1 ? v : -1);
    List<Polynomial> generators = new ArrayList<>();
    for (Polynomial g : back.minimalGenerators()) {
      if (!g.uses(count - 1)) {
        generators.add(g.rename(count - 1, targets));
      }
    }
    return Optional.of(generators);
  }

  private Optional<Ideal> lift(
      List<Polynomial> first,
      long firstPrime,
      LongFunction<Optional<List<Polynomial>>> image,
      int spare) {
    int bits = 0;
    for (Polynomial f : ideal.generators()) {
      for (int k = 0; k < f.size(); k++) {
        bits = Math.max(bits, f.coefficient(k).bitLength());
      }
    }
    Lifting lifting = new Lifting(first, firstPrime);
    for (int primes = 0; primes - bits / 4 < spare; primes++) {
      Optional<List<Polynomial>> guess = lifting.guess();
      if (guess.isPresent()) {
        return Optional.of(Ideal.of(ideal.space(), guess.get()));
      }
      long p = Primes.word(random);
      Optional<List<Polynomial>> next = image.apply(p);
      if (next.isEmpty() || !lifting.add(next.get(), p)) {
        break;
      }
    }
    return Optional.empty();
  }
}
