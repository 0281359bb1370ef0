package org.certichern.check.conclusions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Space;
import org.certichern.check.core.Interval;

/**
 * Each invariant as a combination of numbers of a graph. See docs/proofs/conclusions.md#invariant.
 */
final class Invariants {
  private final Space space;
  private final int dimension;
  private final Interval degree;
  private final Function<List<Degree>, Interval> numbers;

  /** Takes the dimension k of [Y] in P^n, -1 if it is 0, its degree, and the graph's numbers. */
  Invariants(
      Space space, int dimension, Interval degree, Function<List<Degree>, Interval> numbers) {
    this.space = space;
    this.dimension = dimension;
    this.degree = degree;
    this.numbers = numbers;
  }

  /** Returns the entries of each value that a name derives, by the keys of the claim. */
  Map<String, List<Interval>> of(String name, Degree level) {
    int k = dimension;
    return switch (name) {
      case "segre" -> Map.of("segre", segre(level));
      case "multiplicity" ->
          Map.of(
              "multiplicity", List.of(degree.plus(sign(1), number(new Degree(1, 1), k, level, 0))));
      case "obstruction" -> Map.of("euler_obstruction", List.of(obstruction()));
      case "ml-degree" ->
          Map.of("ml_degree", List.of(number(new Degree(0, 1), space.n - 1, level, 0)));
      default -> mather();
    };
  }

  /** Returns the number a^i b^j. A count is negative only where there is no graph to ask. */
  private Interval number(Degree a, int i, Degree b, int j) {
    List<Degree> classes = new ArrayList<>(Collections.nCopies(Math.max(i, 0), a));
    classes.addAll(Collections.nCopies(Math.max(j, 0), b));
    return numbers.apply(classes);
  }

  /** Returns a^(k-i) T^(c-1+i). */
  private Interval conormal(Degree a, int i) {
    return number(a, dimension - i, new Degree(0, 1), space.n - dimension - 1 + i);
  }

  private Interval polar(int i) {
    return i == 0 ? degree : conormal(new Degree(1), i);
  }

  private Interval obstruction() {
    Interval sum = Interval.ZERO;
    for (int i = 0; i < Math.max(dimension, 1); i++) {
      sum = sum.plus(sign(i), polar(i)).plus(sign(i + 1), conormal(new Degree(1, 0, 1), i));
    }
    return sum;
  }

  /** The polar degree mu_i adds (-1)^i h^(c+i) (1+h)^(k+1-i) to the Chern-Mather class. */
  private Map<String, List<Interval>> mather() {
    List<Interval> polar = new ArrayList<>();
    List<Interval> mather = new ArrayList<>(Collections.nCopies(space.n + 1, Interval.ZERO));
    Interval sum = Interval.ZERO;
    Chow column = cycle();
    for (int i = 0; i <= dimension; i++) {
      column = column.timesOnePlus(space.theta);
    }
    for (int i = 0; i <= dimension; i++) {
      polar.add(polar(i));
      sum = sum.plus(BigInteger.ONE, polar.get(i));
      add(mather, column, polar.get(i));
      column = column.times(new Degree(-1)).over(space.theta);
    }
    return Map.of("mather", mather, "polar", polar, "ed_degree", List.of(sum));
  }

  /** The number H^(k-i) D^i takes h^(c+i) / (1+a)^(i+1) from [Y]. */
  private List<Interval> segre(Degree level) {
    List<Interval> segre = new ArrayList<>(Collections.nCopies(space.n + 1, Interval.ZERO));
    add(segre, cycle(), degree);
    Chow column = Chow.zero(space).minus(cycle());
    for (int i = 0; i <= dimension; i++) {
      column = column.over(level);
      add(segre, column, number(space.theta, dimension - i, new Degree(level.get(0), 1), i));
      column = column.times(space.theta);
    }
    return segre;
  }

  /** Returns h^c. */
  private Chow cycle() {
    return Chow.term(space, new int[] {space.n - dimension}, BigInteger.ONE);
  }

  private void add(List<Interval> entries, Chow column, Interval number) {
    List<BigInteger> coefficients = column.coefficients();
    long words =
        space.budget.words(
            Objects.requireNonNullElse(number.high(), Objects.requireNonNull(number.low())));
    for (int j = 0; j <= space.n; j++) {
      space.budget.spend(2 * words * space.budget.words(coefficients.get(j)));
      entries.set(j, entries.get(j).plus(coefficients.get(j), number));
    }
  }

  private static BigInteger sign(int i) {
    return BigInteger.valueOf(i % 2 == 0 ? 1 : -1);
  }
}
