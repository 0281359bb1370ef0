package org.certichern.degrees;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.space.Divisor;
import org.certichern.space.Space;

/**
 * Affine coordinates on a dense part of each component of a subvariety. They come from setting the
 * variables of a vertex to 1 or, if no vertex serves all components, a random form of each class of
 * a basis.
 *
 * @param vertex empty for a random chart
 */
public record Chart(Space space, List<Integer> vertex) {
  /**
   * A chart as it was drawn.
   *
   * @param ones the forms that are set to 1
   * @param denominator a form of an ample class that is then 1
   * @param numerator a random form of that class
   */
  public record Drawn(List<Polynomial> ones, Polynomial denominator, Polynomial numerator) {}

  public static Chart random(Space space) {
    return new Chart(space, List.of());
  }

  /** Returns the last vertex whose variables are all allowed, or else the random chart. */
  public static Chart at(Space space, Predicate<Integer> allowed) {
    List<Integer> vertex = new ArrayList<>();
    for (int group = 0; group < space.groups().size(); group++) {
      Optional<List<Integer>> last =
          space.vertices(group).stream()
              .filter(v -> v.stream().allMatch(allowed))
              .reduce((a, b) -> b);
      if (last.isEmpty()) {
        return random(space);
      }
      vertex.addAll(last.get());
    }
    return new Chart(space, List.copyOf(vertex));
  }

  public Drawn draw(Draw draw, SplittableRandom random) {
    int xs = space.variables();
    if (vertex.isEmpty()) {
      List<Polynomial> ones =
          space.integralNefBasis().stream().map(a -> draw.form(space, a, random)).toList();
      Divisor sum = space.integralNefBasis().stream().reduce(Divisor::plus).orElseThrow();
      return new Drawn(
          ones,
          ones.stream().reduce(Polynomial::times).orElseThrow(),
          draw.form(space, sum, random));
    }
    Polynomial.Builder numerator = new Polynomial.Builder(xs);
    for (int v = 0; v < xs; v++) {
      numerator.add(coordinate(v), Primes.below(draw.sampleSize(), random));
    }
    return new Drawn(
        vertex.stream().map(v -> Polynomial.variable(xs, v)).toList(),
        Polynomial.term(Monomial.of(space.monomialAt(vertex, space.theta())), BigInteger.ONE),
        numerator.build());
  }

  /**
   * Returns the monomial of the ample class that is a given variable in the chart of the vertex.
   */
  public Monomial coordinate(int variable) {
    Monomial rest =
        Monomial.of(space.monomialAt(vertex, space.theta().minus(space.degree(variable))));
    return rest.times(Monomial.variable(space.variables(), variable));
  }

  /**
   * Moves a polynomial into another ring as {@link Polynomial#rename} does, with 1 for the vertex.
   */
  public Polynomial restrict(Polynomial f, int count, int[] targets) {
    int[] kept = targets.clone();
    vertex.forEach(v -> kept[v] = -1);
    return f.rename(count, kept);
  }
}
