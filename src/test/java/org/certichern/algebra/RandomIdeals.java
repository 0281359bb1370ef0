package org.certichern.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/**
 * Small ideals of the kinds that dense random forms never give: singular, reducible, non-reduced,
 * and not complete intersections.
 */
public final class RandomIdeals {
  /** {@code -Drounds.weight=N} adds to every weight. */
  private static final int HEAVIER = Integer.getInteger("rounds.weight", 0);

  private final int variables;
  private final Random random;

  private RandomIdeals(int n, Random random) {
    this.variables = n + 1;
    this.random = random;
  }

  /** Returns proper ideals of P^2 to P^n whose generators' degrees sum to at most the weight. */
  public static Arbitrary<Ideal> upTo(int n, int weight) {
    return Arbitraries.randomValue(random -> draw(random.nextInt(2, n + 1), weight, random));
  }

  /** Draws a proper ideal of P^n whose generators' degrees sum to at most the weight. */
  public static Ideal draw(int n, int weight, Random random) {
    while (true) {
      Ideal ideal = Ideal.of(n, new RandomIdeals(n, random).generators());
      if (!ideal.isTrivial()
          && ideal.degrees().stream().mapToInt(d -> d).sum() <= weight + HEAVIER) {
        return ideal;
      }
    }
  }

  private List<Polynomial> generators() {
    return switch (random.nextInt(8)) {
      case 0 -> List.of(singular(random.nextInt(3, 5)));
      case 1 -> determinantal();
      case 2 -> union();
      case 3 -> tangent();
      case 4 -> binomial();
      default -> mixture();
    };
  }

  private List<Polynomial> mixture() {
    List<Polynomial> generators = new ArrayList<>();
    for (int left = random.nextInt(2, 5); left > 0; left--) {
      generators.add(
          switch (random.nextInt(6)) {
            case 0 -> form(1).times(form(random.nextInt(1, 3)));
            case 1 -> form(1).pow(2).times(form(random.nextInt(2)));
            case 2 -> singular(random.nextInt(2, 4));
            case 3 -> Polynomials.form(variables, 2, 8, random);
            default -> form(random.nextInt(1, 4));
          });
    }
    return generators;
  }

  /** The 2 x 2 minors of a 2 x 3 matrix: a scroll, or a degeneration of one. */
  private List<Polynomial> determinantal() {
    List<Polynomial> top = List.of(form(1), form(1), form(1));
    List<Polynomial> bottom = List.of(form(1), form(1), form(1));
    List<Polynomial> minors = new ArrayList<>();
    for (int a = 0; a < 3; a++) {
      int b = (a + 1) % 3;
      minors.add(top.get(a).times(bottom.get(b)).minus(top.get(b).times(bottom.get(a))));
    }
    return minors;
  }

  /** A product of two ideals: components of different dimensions, often with embedded ones. */
  private List<Polynomial> union() {
    List<Polynomial> first = List.of(form(1), form(random.nextInt(1, 3)));
    List<Polynomial> second =
        switch (random.nextInt(3)) {
          case 0 -> first;
          case 1 -> List.of(form(1), form(1));
          default -> List.of(form(random.nextInt(1, 3)));
        };
    return first.stream().flatMap(f -> second.stream().map(f::times)).toList();
  }

  /** Two irreducible hypersurfaces that touch, or meet in a reducible set. */
  private List<Polynomial> tangent() {
    Polynomial quadric = Polynomials.form(variables, 2, 5, random);
    Polynomial line = form(1);
    int extra = random.nextInt(2);
    Polynomial rest = line.times(random.nextBoolean() ? line : form(1)).times(form(extra));
    return List.of(quadric, quadric.times(form(extra)).plus(rest));
  }

  private List<Polynomial> binomial() {
    List<Polynomial> generators = new ArrayList<>();
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      generators.add(
          Polynomials.form(variables, random.nextInt(2, 4), random.nextInt(1, 3), random));
    }
    return generators;
  }

  /** A form that is singular at the first coordinate point, and sometimes at the second. */
  private Polynomial singular(int degree) {
    boolean twice = degree > 2 && random.nextBoolean();
    List<Monomial> monomials = Monomial.ofDegree(variables, degree);
    monomials.removeIf(m -> m.exponent(0) > degree - 2 || (twice && m.exponent(1) > degree - 2));
    return Polynomials.combination(monomials, random.nextInt(3, 7), random);
  }

  private Polynomial form(int degree) {
    return Polynomials.form(variables, degree, random.nextInt(1, degree + 3), random);
  }
}
