package org.certichern.algebra;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.certichern.space.Divisor;
import org.certichern.space.Space;

/**
 * A homogeneous ideal of a space, by generators in canonical form: non-zero, primitive, without
 * repeats, and sorted with the lowest degree first.
 */
public final class Ideal {
  private final Space space;
  private final List<Polynomial> generators;
  private final int hash;

  private Ideal(Space space, List<Polynomial> generators) {
    this.space = space;
    this.generators = generators;
    this.hash = 31 * generators.hashCode() + space.hashCode();
  }

  /** Returns an ideal of P^n. */
  public static Ideal of(int n, Collection<Polynomial> generators) {
    return of(Space.projective(n), generators);
  }

  public static Ideal of(Space space, Collection<Polynomial> generators) {
    TreeSet<Polynomial> sorted = new TreeSet<>();
    for (Polynomial f : generators) {
      if (f.variables() != space.variables() || !f.isHomogeneous(space)) {
        throw new IllegalArgumentException("not a form on " + space + ": " + f);
      }
      if (!f.isZero()) {
        sorted.add(f.primitive());
      }
    }
    return new Ideal(space, List.copyOf(sorted));
  }

  public Space space() {
    return space;
  }

  /** Returns the dimension of the space. */
  public int n() {
    return space.n();
  }

  public int variables() {
    return space.variables();
  }

  public List<Polynomial> generators() {
    return generators;
  }

  public Polynomial get(int index) {
    return generators.get(index);
  }

  public int size() {
    return generators.size();
  }

  /** Returns the largest total degree of a generator; 0 if there is none. */
  public int level() {
    return generators.isEmpty() ? 0 : get(size() - 1).degree();
  }

  /** Returns the largest {@link Space#height} of a generator's class: in P^n, the level. */
  public int height() {
    return classes().stream().mapToInt(space::height).max().orElse(0);
  }

  public List<Divisor> classes() {
    return generators.stream().map(f -> f.degree(space)).toList();
  }

  /** Returns the total degrees of the generators. */
  public List<Integer> degrees() {
    List<Integer> degrees = new ArrayList<>();
    for (Polynomial f : generators) {
      degrees.add(f.degree());
    }
    return degrees;
  }

  /** Tells whether there is no generator, or a constant one. */
  public boolean isTrivial() {
    return generators.isEmpty() || get(0).degree() == 0;
  }

  public Ideal plus(Collection<Polynomial> more) {
    List<Polynomial> all = new ArrayList<>(generators);
    all.addAll(more);
    return of(space, all);
  }

  public Ideal plus(Polynomial... more) {
    return plus(List.of(more));
  }

  public Ideal without(Polynomial... dropped) {
    List<Polynomial> rest = new ArrayList<>(generators);
    rest.removeAll(List.of(dropped));
    return new Ideal(space, List.copyOf(rest));
  }

  /** Returns the matrix of partial derivatives, one row a generator. */
  public List<List<Polynomial>> jacobian() {
    List<List<Polynomial>> rows = new ArrayList<>();
    for (Polynomial f : generators) {
      List<Polynomial> row = new ArrayList<>();
      for (int k = 0; k < variables(); k++) {
        row.add(f.derivative(k));
      }
      rows.add(row);
    }
    return rows;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Ideal that
        && hash == that.hash
        && space.equals(that.space)
        && generators.equals(that.generators);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return generators + " in " + space;
  }
}
