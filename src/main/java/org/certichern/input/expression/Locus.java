package org.certichern.input.expression;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.expression.Generators.Listing;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A variety of a script: the zeros of an ideal, with what else the script says of them.
 *
 * @param space null if the script does not say
 * @param within the variety in which it lies, for a Segre class; else null
 * @param point the coordinates of a point on it, or none
 */
public record Locus(
    Generators ideal, @Nullable Space space, @Nullable Generators within, List<BigFraction> point)
    implements Value {

  /** A polynomial ring modulo an ideal. It is read only on the way to its variety. */
  public record Quotient(Generators ideal) implements Value {
    @Override
    public String kind() {
      return "a quotient ring";
    }
  }

  public Locus(Generators ideal, @Nullable Space space) {
    this(ideal, space, null, List.of());
  }

  /** Returns the {@code Proj} or {@code Spec} of a ring or of a quotient. */
  public static Locus of(Value ring, @Nullable Space space) {
    if (ring instanceof Ring own) {
      return new Locus(new Generators(own, List.of(), Listing.EXACT), space);
    }
    if (ring instanceof Quotient quotient) {
      return new Locus(quotient.ideal, space);
    }
    throw new Refusal("expected a ring, but found " + ring.kind());
  }

  /** Tells whether this is a whole space. */
  public boolean isAmbient() {
    return ideal.polynomials().isEmpty();
  }

  /** Returns the part of this on which more polynomials vanish. */
  public Locus cut(Generators more, Budget budget) {
    Ring.common(ideal.ring(), more.ring());
    return new Locus(isAmbient() ? more : ideal.plus(more, budget), space);
  }

  /** Returns a variety with a point, which is given by linear forms. */
  public static Locus pointed(Generators variety, Generators point, Budget budget) {
    int n = variety.ring().size();
    Ring.common(variety.ring(), point.ring());

    List<Poly> coordinates = variety.ring().all();
    for (Poly form : point.polynomials()) {
      Poly f = form.substitute(coordinates, budget);
      if (f.size() > 0) {
        int pivot = Poly.of(f.ring(), f.monomial(0)).variable();
        if (pivot < 0 || f.monomial(f.size() - 1).degree() != 1 || f.isLaurent()) {
          throw noPoint();
        }
        List<Poly> step = variety.ring().all();
        step.set(
            pivot,
            step.get(pivot)
                .minus(f.times(f.coefficient(0, budget).pow(-1, budget), budget), budget));
        coordinates.replaceAll(c -> c.substitute(step, budget));
      }
    }
    List<Poly> solved = coordinates.subList(0, n);
    long free =
        IntStream.range(0, coordinates.size())
            .filter(v -> solved.stream().anyMatch(c -> c.uses(v)))
            .count();
    if (free != 1 || !variety.ring().degrees().isEmpty()) {
      throw noPoint();
    }
    return new Locus(
        variety,
        Space.PROJECTIVE,
        null,
        solved.stream().map(c -> new BigFraction(c.integer(), c.denominator())).toList());
  }

  private static Refusal noPoint() {
    return new Refusal(
        "a multiplicity is read only at a point of P^n that linear forms define; pick the variety with --ideal, and give --point");
  }

  @Override
  public String kind() {
    return "a variety";
  }
}
