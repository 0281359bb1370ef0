package org.certichern.groebner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.space.Divisor;
import org.certichern.space.Space;

/**
 * The polynomial ring of a space, with its reverse lexicographic order. The variables are the x of
 * the base, and then the y of its bundles.
 *
 * @param extra the degrees of further variables, which come last
 * @param order the variables' numbers, greatest first
 */
public record Ring(Space space, List<Divisor> extra, List<Integer> order) {
  private static final int TIE_BITS = 31;
  private static final int FIBRE_BITS = 15;
  static final long TIE_MASK = (1L << TIE_BITS) - 1;

  /** Returns the ring of {@code xs} variables in graded reverse lexicographic order. */
  public static Ring standard(int xs) {
    return of(Space.projective(xs - 1));
  }

  /** Returns the ring of a space. The y are greater than the x, and the last y greatest. */
  public static Ring of(Space space) {
    List<Integer> order = range(space.base().variables(), space.variables());
    Collections.reverse(order);
    order.addAll(range(0, space.base().variables()));
    return new Ring(space, List.of(), order);
  }

  /** Returns the bundle that holds the blow-up of an ideal. */
  public static Ring blowUp(Ideal ideal) {
    return of(ideal.space().bundle(ideal.classes()));
  }

  /** Returns this with one more variable, the least. */
  public Ring plus(Divisor degree) {
    return new Ring(
        space,
        Stream.concat(extra.stream(), Stream.of(degree)).toList(),
        Stream.concat(order.stream(), Stream.of(variables())).toList());
  }

  /** Returns this with one variable moved to a place in the order; the greatest has place 0. */
  public Ring moved(int variable, int place) {
    List<Integer> moved = new ArrayList<>(order);
    moved.add(place, moved.remove(order.indexOf(variable)));
    return new Ring(space, extra, moved);
  }

  /**
   * Returns this with each bundle's first y least. On finite sets the others are then eliminated.
   */
  public Ring withFirstYLeast() {
    Ring ring = this;
    for (List<Integer> fibre : space.fibres()) {
      ring = ring.moved(fibre.get(0), variables() - 1);
    }
    return ring;
  }

  /** Returns the number of variables of the base. */
  public int xs() {
    return space.base().variables();
  }

  /** Returns the degree in the y of a homogeneous polynomial that is not zero. */
  public int fibreDegree(Polynomial form) {
    return range(xs(), variables()).stream().mapToInt(form.monomial(0)::exponent).sum();
  }

  /** Returns the numbers from one up to, and without, another. */
  public static List<Integer> range(int from, int to) {
    List<Integer> range = new ArrayList<>();
    for (int k = from; k < to; k++) {
      range.add(k);
    }
    return range;
  }

  public int variables() {
    return order.size();
  }

  /** Returns the variables' names in a certificate. */
  public List<String> names() {
    List<String> names = Polynomial.names("x", xs());
    names.addAll(Polynomial.names("y", variables() - xs()));
    return names;
  }

  /** Returns {@code f * yj} for a polynomial in the x. */
  public Polynomial timesY(Polynomial f, int j) {
    return f.embed(variables(), 0).times(Monomial.variable(variables(), xs() + j));
  }

  /** Returns the coefficient of {@code yj} in a polynomial that is linear in the y. */
  public Polynomial coefficientOfY(Polynomial form, int j) {
    int[] targets = new int[variables()];
    for (int v = 0; v < targets.length; v++) {
      targets[v] = v < xs() ? v : -1;
    }
    return form.derivative(xs() + j).rename(xs(), targets);
  }

  public Divisor degree(int variable) {
    int own = space.variables();
    return variable < own ? space.degree(variable) : extra.get(variable - own);
  }

  /** Returns the total degree of a variable, which is positive. */
  public int height(int variable) {
    return space.height(degree(variable));
  }

  /** Returns the total degree of a form that is not zero. */
  public int height(Polynomial form) {
    return range(0, variables()).stream()
        .mapToInt(v -> height(v) * form.monomial(0).exponent(v))
        .sum();
  }

  /**
   * Returns a variable's share of a monomial's grade. A grade has the total degree in its high
   * bits, then the degree in the y, and last the sum of the {@link #tie}s.
   */
  long grade(int variable) {
    boolean y = variable >= xs() && variable < space.variables();
    return (((long) height(variable) << FIBRE_BITS) + (y ? 1 : 0)) << TIE_BITS;
  }

  /** Returns an additive hash of a variable's class, where the two degrees do not fix a class. */
  long tie(int variable) {
    if (space.base().rank() == 1 && space.rank() <= 2) {
      return 0;
    }
    SplittableRandom fixed = new SplittableRandom(0);
    return degree(variable).entries().stream().mapToLong(entry -> entry * fixed.nextLong()).sum();
  }

  static int totalDegree(long grade) {
    return (int) (grade >> (FIBRE_BITS + TIE_BITS));
  }

  static int fibreDegree(long grade) {
    return (int) ((grade >> TIE_BITS) & ((1 << FIBRE_BITS) - 1));
  }
}
