package org.certichern.groebner.identities;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.certichern.algebra.Lifting;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.groebner.linear.Echelon;
import org.certichern.groebner.linear.Field;
import org.certichern.groebner.linear.Row;
import org.certichern.groebner.linear.RowBuilder;

/**
 * Finds the linear dependencies over Q among monomials in x and y on a locus. Nothing is expanded:
 * they are the kernel of a matrix of values at random points modulo primes, one block for each
 * degree of the finest grading.
 */
final class Dependencies {
  /** A lift gives up after this many primes that disagree with the first, which was unlucky. */
  private static final int MOST_MISFITS = 3;

  /** If this many primes do not suffice for a large system, a p-adic lift is tried. */
  private static final int FEW_PRIMES = 3;

  private static final int LARGE = 200;

  private final Locus locus;
  private final Workers workers;
  private int firstAttempt;
  private long work;

  Dependencies(Locus locus, Workers workers) {
    this.locus = locus;
    this.workers = workers;
  }

  long work() {
    return work + locus.work();
  }

  /** Splits monomials by degree, keeping their order. */
  List<List<Monomial>> blocks(Collection<Monomial> monomials) {
    Map<List<Long>, List<Monomial>> blocks = new LinkedHashMap<>();
    for (Monomial monomial : monomials) {
      blocks.computeIfAbsent(locus.degree(monomial), d -> new ArrayList<>()).add(monomial);
    }
    work += 3000L * monomials.size();
    workers.spend(3000L * monomials.size());
    return new ArrayList<>(blocks.values());
  }

  /**
   * Writes each wanted monomial that depends on earlier ones of its block in terms of the earliest.
   *
   * @return primitive dependencies, or nothing if the first prime was unlucky
   */
  Optional<List<Polynomial>> among(List<List<Monomial>> blocks, Collection<Monomial> wanted) {
    int attempt = firstAttempt;
    List<Polynomial> first = new ArrayList<>();
    List<List<Monomial>> needed = new ArrayList<>();
    List<List<Polynomial>> kernels = new ArrayList<>();
    Locus.Sample points = sample(attempt, blocks);
    long firstPrime = points.prime();
    for (List<Monomial> block : blocks) {
      List<Polynomial> kernel = kernel(block, wanted, points);
      TreeSet<Monomial> occurring = new TreeSet<>();
      for (Polynomial dependency : kernel) {
        for (int k = 0; k < dependency.size(); k++) {
          occurring.add(dependency.monomial(k));
        }
      }
      if (!kernel.isEmpty()) {
        first.addAll(kernel);
        kernels.add(kernel);
        needed.add(block.stream().filter(occurring::contains).toList());
      }
    }
    Lifting lifting = new Lifting(first, points.prime());
    for (int misfits = 0; misfits < MOST_MISFITS; ) {
      Optional<List<Polynomial>> guess = lifting.guess();
      if (guess.isEmpty()
          && attempt == firstAttempt + FEW_PRIMES - 1
          && needed.stream().anyMatch(block -> block.size() >= LARGE)) {
        guess = byDigits(needed, kernels, firstPrime);
      }
      if (guess.isPresent()
          && guess.get().stream().allMatch(locus.sample(attempt + 1, 0)::isZero)) {
        return guess;
      }
      points = sample(++attempt, needed);
      List<Polynomial> images = new ArrayList<>();
      for (List<Monomial> block : needed) {
        images.addAll(kernel(block, wanted, points));
      }
      misfits += lifting.add(images, points.prime()) ? 0 : 1;
    }
    firstAttempt++;
    return Optional.empty();
  }

  /** Takes the kernels modulo a prime. In each dependency, the last monomial is the dependent. */
  private Optional<List<Polynomial>> byDigits(
      List<List<Monomial>> blocks, List<List<Polynomial>> kernels, long p) {
    List<Polynomial> all = new ArrayList<>();
    for (int b = 0; b < blocks.size(); b++) {
      List<Monomial> block = blocks.get(b);
      Map<Monomial, Integer> places = new HashMap<>();
      block.forEach(monomial -> places.put(monomial, places.size()));
      BitSet dependent = new BitSet();
      for (Polynomial f : kernels.get(b)) {
        IntStream.range(0, f.size())
            .map(k -> places.getOrDefault(f.monomial(k), 0))
            .max()
            .ifPresent(dependent::set);
      }
      List<Dixon.Named> basis = new ArrayList<>();
      List<Dixon.Named> others = new ArrayList<>();
      for (int k = 0; k < block.size(); k++) {
        Optional<Polynomial> value = locus.expanded(block.get(k));
        if (value.isEmpty()) {
          return Optional.empty();
        }
        (dependent.get(k) ? others : basis).add(new Dixon.Named(block.get(k), value.get()));
      }
      Dixon dixon = new Dixon(basis, others, p, workers);
      Optional<List<Polynomial>> found = dixon.dependencies();
      work += dixon.work();
      if (found.isEmpty()) {
        return found;
      }
      all.addAll(found.get());
    }
    return Optional.of(all);
  }

  private Locus.Sample sample(int attempt, List<List<Monomial>> blocks) {
    return locus.sample(attempt, blocks.stream().mapToInt(List::size).max().orElse(0));
  }

  /** Adds the values of some monomials at more and more points, until they tell nothing new. */
  private Echelon span(List<Monomial> block, Locus.Sample points) {
    Echelon echelon = new Echelon(Field.of(points.prime()), block.size(), workers);
    for (int from = 0, rank = -1; !echelon.isFull() && echelon.useful().size() > rank; ) {
      rank = echelon.useful().size();
      List<long[]> columns = points.values(block, from, block.size() + 1 - rank);
      RowBuilder[] builders = new RowBuilder[columns.get(0).length];
      Arrays.setAll(builders, r -> new RowBuilder());
      for (int column = 0; column < block.size(); column++) {
        workers.check();
        for (int r = 0; r < builders.length; r++) {
          builders[r].add(column, columns.get(column)[r]);
        }
      }
      echelon.add(Arrays.stream(builders).map(RowBuilder::build).toList());
      from += builders.length;
    }
    return echelon;
  }

  private List<Polynomial> kernel(
      List<Monomial> block, Collection<Monomial> wanted, Locus.Sample points) {
    int width = block.size();
    long p = points.prime();
    Echelon echelon = span(block, points);
    List<Row> rows = echelon.isFull() ? List.of() : echelon.reducedRows();
    work += echelon.work() + 20L * width * width;
    workers.spend(20L * width * width);
    if (echelon.isFull()) {
      return List.of();
    }
    Polynomial.Builder[] dependencies = new Polynomial.Builder[width];
    Arrays.setAll(dependencies, column -> new Polynomial.Builder(block.get(0).variables()));
    boolean[] independent = new boolean[width];
    for (Row row : rows) {
      independent[row.lead()] = true;
      for (int k = 1; k < row.size(); k++) {
        dependencies[row.support[k]].add(
            block.get(row.lead()), BigInteger.valueOf(p - row.words[k]));
      }
    }
    List<Polynomial> kernel = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      if (!independent[column] && wanted.contains(block.get(column))) {
        dependencies[column].add(block.get(column), BigInteger.ONE);
        kernel.add(dependencies[column].build());
      }
    }
    return kernel;
  }
}
