package org.certichern.prove.csm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.certichern.algebra.Evaluator;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Minors;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.certificate.Node;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.groebner.Derivation;
import org.certichern.groebner.Emptiness;
import org.certichern.groebner.Ring;
import org.certichern.prove.segre.Evidence;
import org.certichern.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * Shows that a matrix has some rank on all of a scheme, with as few minors as it can. It starts
 * with one minor for each torus-fixed point of the scheme, which suffices where a torus acts, and
 * goes on with random ones.
 */
final class Ranks {
  /** The search ends when this many doublings of the minors have not changed the outcome. */
  private static final int MOST_BATCHES = 9;

  static final int FEW_MINORS = 250;

  /** A product can have more fixed points than are worth a look. */
  private static final int MOST_VERTICES = 2048;

  private static final long BUDGET = 20_000_000_000L;

  private final Ideal ideal;
  private final List<List<Polynomial>> matrix;
  private final @Nullable Step relations;
  private final int size;
  private final SplittableRandom random;
  private final Workers workers;
  private final long p;

  private Ranks(
      Ideal ideal,
      List<List<Polynomial>> matrix,
      @Nullable Step relations,
      int size,
      SplittableRandom random,
      Workers workers) {
    this.ideal = ideal;
    this.matrix = matrix;
    this.relations = relations;
    this.size = size;
    this.random = random;
    this.workers = workers;
    this.p = Primes.word(random);
  }

  static Ranks jacobian(Ideal ideal, int size, SplittableRandom random, Workers workers) {
    return new Ranks(ideal, ideal.jacobian(), null, size, random, workers);
  }

  static Ranks syzygies(
      Ideal ideal, List<Polynomial> syzygies, int size, SplittableRandom random, Workers workers) {
    Ring ring = Ring.blowUp(ideal);
    List<List<Polynomial>> matrix = new ArrayList<>();
    for (Polynomial syzygy : syzygies) {
      matrix.add(
          Ring.range(0, ideal.size()).stream().map(j -> ring.coefficientOfY(syzygy, j)).toList());
    }
    return new Ranks(ideal, matrix, Evidence.relations(ideal, syzygies), size, random, workers);
  }

  boolean failsAtFixedPoint() {
    return atFixedPoints().contains(Optional.empty());
  }

  /** Tells whether the rank is below the size at every fixed point of the scheme. */
  boolean mayVanish() {
    return atFixedPoints().stream().allMatch(Optional::isEmpty);
  }

  Optional<Step> prove() {
    Set<Minors.Choice> choices = new LinkedHashSet<>();
    for (Optional<Minors.Choice> choice : atFixedPoints()) {
      if (choice.isEmpty()) {
        return Optional.empty();
      }
      choices.add(choice.get());
    }
    Minors minors = new Minors(matrix, ideal.variables(), workers);
    if (choices.isEmpty() && count() <= FEW_MINORS) {
      // Without a fixed point there is no sparsity to exploit, and more minors mean lower
      // degrees.
      for (List<Integer> rows : Minors.subsets(matrix.size(), size)) {
        for (List<Integer> columns : Minors.subsets(width(), size)) {
          choices.add(new Minors.Choice(rows, columns));
        }
      }
    }
    long[][] general = atRandomPoint();
    long spent = 0;
    int tried = -1;
    for (int batch = 0; batch < MOST_BATCHES && spent + 100 * minors.work() < BUDGET; batch++) {
      if (choices.size() > tried) {
        tried = choices.size();
        List<Polynomial> starts = new ArrayList<>(ideal.generators());
        choices.forEach(choice -> starts.add(minors.get(choice)));
        Emptiness attempt = new Emptiness(Ring.of(ideal.space()), starts, p, workers);
        Optional<Derivation> derivation = attempt.run(BUDGET);
        if (derivation.isPresent()) {
          return Optional.of(step(List.copyOf(choices), derivation.get()));
        }
        spent += attempt.work();
      }
      for (int k = 0; k < ideal.variables() << batch && 100 * minors.work() < BUDGET; k++) {
        pivots(general, true).filter(choices::add).ifPresent(minors::get);
      }
    }
    return Optional.empty();
  }

  /** Returns the number of minors, roughly if it is huge. */
  double count() {
    double count = 1;
    for (int k = 0; k < size; k++) {
      count = count * (matrix.size() - k) / (k + 1) * (width() - k) / (k + 1);
    }
    return Math.max(0, count);
  }

  private int width() {
    return matrix.isEmpty() ? 0 : matrix.get(0).size();
  }

  private Step step(List<Minors.Choice> choices, Derivation derivation) {
    int m = ideal.size();
    List<Integer> used = derivation.usedStarts().stream().filter(s -> s >= m).toList();
    List<IdealStep.Minor> minors =
        used.stream()
            .map(s -> choices.get(s - m))
            .map(c -> new IdealStep.Minor(c.rows(), c.columns()))
            .toList();
    Derivation renumbered = derivation.renumber(s -> s < m ? s : m + used.indexOf(s));
    return new IdealStep.Rank(
        Node.of(ideal), relations, size, minors, Evidence.derivation(renumbered));
  }

  /** Returns for each fixed point of the scheme a minor that is not zero there, if any. */
  private List<Optional<Minors.Choice>> atFixedPoints() {
    List<Optional<Minors.Choice>> choices = new ArrayList<>();
    for (List<Integer> vertex : vertices(ideal.space())) {
      if (ideal.generators().stream().allMatch(f -> atFixedPoint(f, vertex) == 0)) {
        choices.add(pivots(values(f -> atFixedPoint(f, vertex)), false));
      }
    }
    return choices;
  }

  /** Returns the vertices of a space by their variables, or the first of very many. */
  static List<List<Integer>> vertices(Space space) {
    List<List<Integer>> all = List.of(List.of());
    for (int group = 0; group < space.groups().size(); group++) {
      List<List<Integer>> own = space.vertices(group);
      all =
          all.stream()
              .flatMap(
                  start ->
                      own.stream()
                          .map(more -> Stream.concat(start.stream(), more.stream()).toList()))
              .limit(MOST_VERTICES)
              .toList();
    }
    return all;
  }

  /** The variables of a vertex are 1 there and the others 0, so at most one term is left. */
  private long atFixedPoint(Polynomial form, List<Integer> vertex) {
    for (int k = 0; k < form.size(); k++) {
      int inside = 0;
      for (int v : vertex) {
        inside += form.monomial(k).exponent(v);
      }
      if (inside == form.monomial(k).degree()) {
        return Primes.residue(form.coefficient(k), p);
      }
    }
    return 0;
  }

  private long[][] atRandomPoint() {
    Evaluator point = new Evaluator(ideal.variables(), 1, p, random);
    return values(f -> point.values(f)[0]);
  }

  private long[][] values(ToLongFunction<Polynomial> value) {
    return matrix.stream()
        .map(row -> row.stream().mapToLong(value).toArray())
        .toArray(long[][]::new);
  }

  /** Returns the rows and columns of an invertible submatrix, by Gaussian elimination. */
  private Optional<Minors.Choice> pivots(long[][] values, boolean shuffled) {
    List<Integer> rowOrder = order(values.length, shuffled);
    List<Integer> columnOrder = order(width(), shuffled);
    Set<Integer> rows = new TreeSet<>();
    Map<Integer, long[]> pivots = new LinkedHashMap<>();
    for (int k = 0; k < rowOrder.size() && rows.size() < size; k++) {
      long[] row = values[rowOrder.get(k)].clone();
      pivots.forEach(
          (column, pivot) -> {
            long factor = p - row[column] * Primes.inverse(pivot[column], p) % p;
            Arrays.setAll(row, c -> (row[c] + factor * pivot[c]) % p);
          });
      Optional<Integer> column = columnOrder.stream().filter(c -> row[c] != 0).findFirst();
      if (column.isPresent()) {
        pivots.put(column.get(), row);
        rows.add(rowOrder.get(k));
      }
    }
    return rows.size() < size
        ? Optional.empty()
        : Optional.of(
            new Minors.Choice(List.copyOf(rows), List.copyOf(new TreeSet<>(pivots.keySet()))));
  }

  private List<Integer> order(int count, boolean shuffled) {
    List<Integer> order = Ring.range(0, count);
    for (int k = count - 1; shuffled && k > 0; k--) {
      Collections.swap(order, k, random.nextInt(k + 1));
    }
    return order;
  }
}
