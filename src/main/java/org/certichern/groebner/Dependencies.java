package org.certichern.groebner;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.certichern.algebra.Evaluator;
import org.certichern.algebra.Grading;
import org.certichern.algebra.Lifting;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;

/**
 * Finds the linear dependencies over Q among monomials in x and y, where each y stands for a
 * polynomial in x. Nothing is expanded: they are the kernel of a matrix of values at random points
 * modulo primes, one block for each degree of the finest grading.
 */
final class Dependencies {
  /** A lift gives up after this many primes that disagree with the first, which was unlucky. */
  private static final int MOST_MISFITS = 3;

  private final int xs;
  private final List<Polynomial> values;
  private final Grading grading;
  private final SplittableRandom random;
  private final Workers workers;
  private long work;

  Dependencies(int xs, List<Polynomial> values, SplittableRandom random, Workers workers) {
    this.xs = xs;
    this.values = values;
    this.grading = new Grading(xs, values);
    this.random = random;
    this.workers = workers;
  }

  long work() {
    return work;
  }

  /** Splits monomials by degree, keeping their order. */
  List<List<Monomial>> blocks(Collection<Monomial> monomials) {
    Map<List<Long>, List<Monomial>> blocks = new LinkedHashMap<>();
    for (Monomial monomial : monomials) {
      int[] exponents = Arrays.copyOf(monomial.exponents(), xs);
      for (int j = 0; j < values.size(); j++) {
        for (int v = 0; v < xs && monomial.exponent(xs + j) > 0; v++) {
          exponents[v] += monomial.exponent(xs + j) * values.get(j).monomial(0).exponent(v);
        }
      }
      blocks
          .computeIfAbsent(grading.degree(Monomial.of(exponents)), d -> new ArrayList<>())
          .add(monomial);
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
    long p = Primes.word(random);
    List<Polynomial> first = new ArrayList<>();
    List<List<Monomial>> needed = new ArrayList<>();
    Evaluator points = points(blocks, p);
    for (List<Monomial> block : blocks) {
      List<Polynomial> kernel = kernel(block, wanted, points, p);
      TreeSet<Monomial> occurring = new TreeSet<>();
      for (Polynomial dependency : kernel) {
        for (int k = 0; k < dependency.size(); k++) {
          occurring.add(dependency.monomial(k));
        }
      }
      if (!kernel.isEmpty()) {
        first.addAll(kernel);
        needed.add(block.stream().filter(occurring::contains).toList());
      }
    }
    Lifting lifting = new Lifting(first, p);
    for (int misfits = 0; misfits < MOST_MISFITS; ) {
      Optional<List<Polynomial>> guess = lifting.guess();
      if (guess.isPresent() && vanish(guess.get())) {
        return guess;
      }
      p = Primes.word(random);
      points = points(needed, p);
      List<Polynomial> images = new ArrayList<>();
      for (List<Monomial> block : needed) {
        images.addAll(kernel(block, wanted, points, p));
      }
      misfits += lifting.add(images, p) ? 0 : 1;
    }
    return Optional.empty();
  }

  private boolean vanish(List<Polynomial> candidates) {
    Evaluator points = points(List.of(), Primes.word(random));
    for (Polynomial candidate : candidates) {
      if (!Arrays.equals(points.values(candidate), new long[2])) {
        return false;
      }
    }
    return true;
  }

  private Evaluator points(List<List<Monomial>> blocks, long p) {
    int count = 2;
    for (List<Monomial> block : blocks) {
      count = Math.max(count, block.size() + 1);
    }
    Evaluator points = new Evaluator(xs, count, p, random);
    points.extend(values);
    for (Polynomial f : values) {
      work += 10L * count * f.size();
    }
    return points;
  }

  private List<Polynomial> kernel(
      List<Monomial> block, Collection<Monomial> wanted, Evaluator points, long p) {
    int width = block.size();
    RowBuilder[] builders = new RowBuilder[width + 1];
    Arrays.setAll(builders, r -> new RowBuilder());
    for (int column = 0; column < width; column++) {
      workers.check();
      long[] entries = points.values(block.get(column), builders.length);
      for (int r = 0; r < builders.length; r++) {
        builders[r].add(column, entries[r]);
      }
    }
    Echelon echelon = new Echelon(new WordField(p), width, workers);
    echelon.add(Arrays.stream(builders).map(RowBuilder::build).toList());
    List<Row> rows = echelon.isFull() ? List.of() : echelon.reducedRows();
    work += echelon.work() + 20L * width * width;
    workers.spend(20L * width * width);
    if (echelon.isFull()) {
      return List.of();
    }
    Polynomial.Builder[] dependencies = new Polynomial.Builder[width];
    Arrays.setAll(dependencies, column -> new Polynomial.Builder(xs + values.size()));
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
