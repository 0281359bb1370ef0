package org.certichern.degrees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Univariate;
import org.certichern.algebra.Workers;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.Staircase;
import org.certichern.groebner.linear.Field;

/**
 * One random system of Theorem 2.3: hyperplanes, a chart, combinations P of the generators, and one
 * more combination that is inverted by a variable T. The multipliers are drawn on the slice.
 */
final class Slice implements Section<Floor> {
  private final Ideal ideal;
  private final int dimension;
  private final Draw draw;
  private final Workers workers;
  private final SplittableRandom random;

  /** The hyperplanes and the chart in reduced echelon form, and the variables that they leave. */
  private final List<Polynomial> linear;

  private final List<Integer> free;

  /** The multipliers of each P, and last those of the inverted combination. */
  private final List<List<Polynomial>> multipliers = new ArrayList<>();

  Slice(Ideal ideal, int dimension, Draw draw, Workers workers) {
    this.ideal = ideal;
    this.dimension = dimension;
    this.draw = draw;
    this.workers = workers;
    random = draw.source(dimension);
    int xs = ideal.variables();
    List<Integer> all = Ring.range(0, xs);
    List<Polynomial> equations = new ArrayList<>();
    for (int k = dimension; k < ideal.n(); k++) {
      equations.add(draw.form(xs, all, 1, random));
    }
    equations.add(draw.form(xs, all, 1, random).minus(Polynomial.one(xs)));
    F4 solved = new F4(Ring.standard(xs), Field.of(draw.prime()), workers).addExact(equations);
    solved.run(Long.MAX_VALUE);
    linear = solved.basis(1);
    free = Ring.range(0, xs);
    free.removeIf(v -> !solved.isStandard(Monomial.variable(xs, v)));
    Collections.reverse(free);
    for (int k = 0; k <= dimension; k++) {
      workers.check();
      List<Polynomial> row = new ArrayList<>();
      for (Polynomial f : ideal.generators()) {
        int degree = ideal.level() - f.degree();
        // Over a prime field both draws restrict to the same distribution; over Q they do not.
        row.add(
            draw.isRational()
                ? draw.form(xs, all, degree, random)
                : draw.polynomial(xs, free, 0, degree, random));
      }
      multipliers.add(row);
    }
  }

  /** Returns the system as the paper has it, in T and the x. */
  @Override
  public Equations direct(Workers solvers) {
    int count = 1 + ideal.variables();
    List<Polynomial> values = new ArrayList<>();
    for (Polynomial f : ideal.generators()) {
      values.add(f.embed(count, 1));
    }
    List<Polynomial> equations = equations(values, Polynomial.variable(count, 0));
    return new Equations(count, equations, List.of(), solvers);
  }

  /**
   * Returns the same system with further variables {@code yj = T fj}, and relations among them. It
   * has the same solutions, but lower degrees. The equations that define the y wait until the end.
   */
  @Override
  public Equations lifted(List<Polynomial> relations) {
    int xs = ideal.variables();
    int count = 1 + ideal.size() + xs;
    List<Polynomial> ys = new ArrayList<>();
    List<Polynomial> definitions = new ArrayList<>();
    for (int j = 0; j < ideal.size(); j++) {
      ys.add(Polynomial.variable(count, ideal.size() - j));
      Polynomial f = ideal.get(j).embed(count, count - xs);
      definitions.add(f.times(Monomial.variable(count, 0)).minus(ys.get(j)));
    }
    List<Polynomial> equations = equations(ys, Polynomial.one(count));
    int[] targets = new int[count - 1];
    Arrays.setAll(targets, v -> v < xs ? count - xs + v : ideal.size() - (v - xs));
    for (Polynomial relation : relations) {
      equations.add(relation.rename(count, targets));
    }
    return new Equations(count, equations, definitions, workers);
  }

  private List<Polynomial> equations(List<Polynomial> values, Polynomial inverse) {
    int count = inverse.variables();
    int offset = count - ideal.variables();
    List<Polynomial> equations = new ArrayList<>();
    for (Polynomial equation : linear) {
      equations.add(equation.embed(count, offset));
    }
    for (int k = 0; k <= dimension; k++) {
      Polynomial.Builder sum = new Polynomial.Builder(count);
      for (int j = 0; j < values.size(); j++) {
        workers.check();
        sum.addProduct(multipliers.get(k).get(j).embed(count, offset), values.get(j));
      }
      equations.add(
          k < dimension ? sum.build() : sum.build().times(inverse).minus(Polynomial.one(count)));
    }
    return equations;
  }

  /** Equations that are being solved. T is their first variable, and the x are their last. */
  final class Equations implements Solver<Floor> {
    private final int count;
    private final F4 f4;
    private List<Polynomial> later;
    private List<Integer> unknowns;
    private Optional<Floor> found = Optional.empty();

    private Equations(
        int count, List<Polynomial> equations, List<Polynomial> later, Workers solvers) {
      this.count = count;
      this.f4 =
          new F4(Ring.standard(count), Field.of(draw.prime()), solvers)
              .untraced(new SplittableRandom(~draw.seed()))
              .addExact(equations);
      this.later = later;
      this.unknowns = Ring.range(later.isEmpty() ? 0 : 1, count);
    }

    @Override
    public boolean solve(long budget) {
      if (f4.run(budget) && !later.isEmpty()) {
        // If the solutions so far all solve the whole system, the other equations change nothing.
        found = draw.isWordSize() ? floor().filter(Slice.this::isSolvedBy) : Optional.empty();
        if (found.isEmpty()) {
          f4.addExact(later);
          unknowns = Ring.range(0, count);
        }
        later = List.of();
      }
      return f4.run(budget);
    }

    @Override
    public F4 f4() {
      return f4;
    }

    @Override
    public OptionalLong count() {
      return Staircase.count(f4.leadingMonomials(), unknowns);
    }

    @Override
    public Optional<Floor> floor() {
      if (found.isPresent() || free.size() != dimension || count().orElse(0) == 0) {
        return found;
      }
      List<List<Polynomial>> rows =
          Ring.range(0, dimension).stream().map(Slice.this::onSlice).toList();
      return f4.quotient(unknowns)
          .points(free.stream().map(v -> count - ideal.variables() + v).toList(), random)
          .map(points -> new Floor(dimension, draw.prime().longValue(), graph(), rows, points));
    }
  }

  /** Returns a row of multipliers in the coordinates of the slice. */
  private List<Polynomial> onSlice(int row) {
    int[] targets = new int[ideal.variables()];
    Arrays.setAll(targets, free::indexOf);
    return multipliers.get(row).stream().map(a -> a.rename(dimension, targets)).toList();
  }

  /** Tells whether every P vanishes at some points, and the inverted combination at none. */
  private boolean isSolvedBy(Floor floor) {
    Univariate line = new Univariate(floor.prime());
    long[] q = Univariate.of(floor.points().modulus());
    List<long[]> u = new ArrayList<>(List.of(line.remainder(new long[] {0, 1}, q)));
    floor.points().coordinates().forEach(coordinate -> u.add(Univariate.of(coordinate)));
    List<long[]> x = new ArrayList<>();
    for (List<Long> row : floor.slice()) {
      long[] value = Univariate.of(row.subList(0, 1));
      for (int k = 0; k < dimension; k++) {
        value =
            line.minus(value, line.times(new long[] {floor.prime() - row.get(k + 1)}, u.get(k)));
      }
      x.add(value);
    }
    List<long[]> f = line.evaluate(ideal.generators(), x, q);
    for (int k = 0; k <= dimension; k++) {
      workers.check();
      List<long[]> a = line.evaluate(onSlice(k), u, q);
      long[] sum = {};
      for (int j = 0; j < f.size(); j++) {
        sum = line.minus(sum, line.times(a.get(j), f.get(j)));
      }
      if (line.gcd(q, sum).length != (k < dimension ? q.length : 1)) {
        return false;
      }
    }
    return true;
  }

  /** Returns each x as a constant plus a combination of the free variables. */
  private List<List<Long>> graph() {
    int xs = ideal.variables();
    List<Monomial> columns = new ArrayList<>(List.of(Monomial.one(xs)));
    free.forEach(v -> columns.add(Monomial.variable(xs, v)));
    List<List<Long>> graph = new ArrayList<>();
    for (int v = 0; v < xs; v++) {
      Polynomial value = Polynomial.variable(xs, v);
      for (Polynomial equation : linear) {
        if (equation.monomial(0).exponent(v) == 1) {
          value = value.minus(equation).mod(draw.prime());
        }
      }
      List<Long> row = new ArrayList<>(Collections.nCopies(columns.size(), 0L));
      for (int k = 0; k < value.size(); k++) {
        row.set(columns.indexOf(value.monomial(k)), value.coefficient(k).longValue());
      }
      graph.add(row);
    }
    return graph;
  }
}
