package org.certichern.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.space.Divisor;

/**
 * The set that a user asks about: {@code V(ideal)} without {@code V(minus)}, inside a space. An
 * empty {@code minus} removes nothing. Generators stand as given, zeros and repeats too.
 *
 * @param variables distinct names, each a letter and then letters, decimal digits and underscores
 * @param grading present exactly in a toric space
 * @param general the classes of general forms that are further generators; outside a toric space
 *     each is a list of one degree
 * @param in the generators of a subvariety Y, from which {@code ideal} cuts the set
 * @param point a coordinate for each variable, or none
 */
public record Statement(
    Space space,
    List<String> variables,
    List<RationalPolynomial> ideal,
    List<Product> minus,
    Optional<Toric> grading,
    List<List<Integer>> general,
    List<RationalPolynomial> in,
    List<BigFraction> point) {

  /**
   * Where the set lies. Projective and toric generators are homogeneous; those of a torus may be
   * Laurent.
   */
  public enum Space {
    PROJECTIVE,
    AFFINE,
    TORUS,
    TORIC;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A toric variety as a statement gives it.
   *
   * @param degrees a vector for each variable
   * @param ample an ample class; all ones in a product of projective spaces that names none
   */
  public record Toric(List<List<Integer>> degrees, List<Integer> ample) {
    public Toric {
      degrees = degrees.stream().map(List::copyOf).toList();
      ample = List.copyOf(ample);
    }

    public static Toric of(org.certichern.space.Space space) {
      return new Toric(
          space.degrees().stream().map(Divisor::entries).toList(), space.theta().entries());
    }

    /**
     * Takes the names of the variables, for messages.
     *
     * @throws SpaceException if this is no smooth projective variety
     */
    public org.certichern.space.Space space(List<String> names) {
      return org.certichern.space.Space.of(
          degrees.stream().map(Divisor::new).toList(), new Divisor(ample), names);
    }
  }

  public Statement {
    variables = List.copyOf(variables);
    ideal = List.copyOf(ideal);
    minus = List.copyOf(minus);
    general = general.stream().map(List::copyOf).toList();
    in = List.copyOf(in);
    point = List.copyOf(point);
    if (grading.isPresent() != (space == Space.TORIC)) {
      throw new IllegalArgumentException("a toric space has a grading, and no other has");
    }
  }

  /** Makes the statement of a set with explicit, expanded equations, outside toric spaces. */
  public Statement(
      Space space,
      List<String> variables,
      List<RationalPolynomial> ideal,
      List<RationalPolynomial> minus) {
    this(
        space,
        variables,
        ideal,
        minus.stream().map(Product::of).toList(),
        Optional.empty(),
        List.of(),
        List.of(),
        List.of());
  }

  /** Returns the dimension of the space. */
  public int n() {
    int rank = grading.map(toric -> toric.ample().size()).orElse(0);
    return variables.size() - (space == Space.PROJECTIVE ? 1 : rank);
  }

  /**
   * Returns the generators of the set's closed part: those of {@code ideal}, then of {@code in}.
   */
  public List<RationalPolynomial> equations() {
    return Stream.concat(ideal.stream(), in.stream()).toList();
  }

  /** Returns {@code minus} with its products multiplied out. */
  public List<RationalPolynomial> expandedMinus(Deadline deadline) {
    return minus.stream().map(product -> product.expanded(deadline)).toList();
  }

  /** Returns the toric space, or the P^n that holds any other. A new variable comes last. */
  public org.certichern.space.Space ambient() {
    return grading
        .map(toric -> toric.space(variables))
        .orElseGet(() -> org.certichern.space.Space.projective(n()));
  }

  public List<Divisor> generalClasses() {
    return general.stream().map(Divisor::new).toList();
  }

  /** Tells whether the space is all of {@link #ambient}. */
  public boolean isComplete() {
    return space == Space.PROJECTIVE || space == Space.TORIC;
  }

  /** Tells whether this is a closed subscheme of {@link #ambient}, and so has a Segre class. */
  public boolean isClosed() {
    return isComplete() && minus.isEmpty();
  }

  /** Returns the ideal of a closed set of {@link #ambient} that holds the set. */
  public Ideal closed() {
    return ideal(equations());
  }

  /** Returns the ideal of {@link #ambient} that some polynomials of the statement give. */
  public Ideal ideal(List<RationalPolynomial> generators) {
    return Ideal.of(ambient(), forms(generators));
  }

  /** Returns the variables of {@link #ambient} that are not 0 on the space. */
  public List<Integer> units() {
    return isComplete()
        ? List.of()
        : IntStream.rangeClosed(space == Space.TORUS ? 0 : n(), n()).boxed().toList();
  }

  /** Returns the ideal of the part of {@link #closed} that is not in the set. */
  public Ideal removed(Deadline deadline) {
    int[] boundary = new int[variables.size() + (isComplete() ? 0 : 1)];
    units().forEach(v -> boundary[v] = 1);
    List<Polynomial> products = new ArrayList<>();
    for (Polynomial g :
        minus.isEmpty()
            ? List.of(Polynomial.one(boundary.length))
            : forms(expandedMinus(deadline))) {
      products.add(g.times(Monomial.of(boundary)));
    }
    return closed().plus(products);
  }

  private List<Polynomial> forms(List<RationalPolynomial> generators) {
    List<Polynomial> forms = new ArrayList<>();
    for (RationalPolynomial generator : generators) {
      Polynomial f = generator.numerator();
      if (space == Space.TORUS && !f.isZero()) {
        f = f.times(Monomial.one(f.variables()).over(f.monomialContent()));
      }
      forms.add(isComplete() ? f : f.homogenised());
    }
    return forms;
  }

  private List<Object> components() {
    return List.of(space, variables, ideal, minus, grading, general, in, point);
  }

  // Written out, since linking a record's own methods slows the start.
  @Override
  public boolean equals(Object other) {
    return other instanceof Statement that && components().equals(that.components());
  }

  @Override
  public int hashCode() {
    return components().hashCode();
  }
}
