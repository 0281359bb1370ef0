package org.certichern.pieces.arithmetic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;

/**
 * Factors polynomials for one task. A factor that is missed costs time and never truth, so cheap
 * tests come first and the library last. Results are primitive, sorted, and repeated as often as
 * they divide.
 */
public final class Factoring {
  /** Above this degree, a squarefree polynomial in one variable is not worth splitting. */
  private static final int HIGHEST_SPLIT = 48;

  /** With more terms, nor is one in the parameters and one variable. */
  private static final int FEW_TERMS = 30;

  private final Arithmetic arithmetic;
  private final Images images;
  private final Map<Polynomial, List<Polynomial>> before;
  private final Map<Polynomial, List<Polynomial>> found;
  private final int parameters;

  /** Takes what earlier tasks have found, which must not change while this one runs. */
  public Factoring(Arithmetic arithmetic, Map<Polynomial, List<Polynomial>> before) {
    this(arithmetic, before, new HashMap<>(), 0);
  }

  private Factoring(
      Arithmetic arithmetic,
      Map<Polynomial, List<Polynomial>> before,
      Map<Polynomial, List<Polynomial>> found,
      int parameters) {
    this.found = found;
    this.parameters = parameters;
    this.arithmetic = arithmetic;
    this.images = new Images(arithmetic);
    this.before = before;
  }

  /**
   * Returns a view in which so many first variables are parameters, whose factors matter little.
   */
  public Factoring over(int count) {
    return count == parameters ? this : new Factoring(arithmetic, before, found, count);
  }

  /** Returns the factorisations that are new. */
  public Map<Polynomial, List<Polynomial>> found() {
    return found;
  }

  public List<Polynomial> factors(Polynomial f) {
    return factors(f, List.of());
  }

  /**
   * Factors a polynomial that is not zero. One in a single variable is only split into squarefree
   * parts, since counting its roots needs no more.
   *
   * @param likely squarefree polynomials that may well divide it
   */
  public List<Polynomial> factors(Polynomial polynomial, Collection<Polynomial> likely) {
    Polynomial f = polynomial.primitive();
    if (f.degree() < 2) {
      return f.degree() == 1 ? List.of(f) : List.of();
    }
    return known(f).orElseGet(() -> remember(f, find(f, likely)));
  }

  /** Also splits a squarefree polynomial in one variable, unless its degree is high. */
  public List<Polynomial> fineFactors(Polynomial f) {
    List<Polynomial> factors = factors(f);
    int x = Polynomials.onlyVariable(f, parameters);
    if (factors.size() > 1 || x < 0 || f.degree() > HIGHEST_SPLIT || images.isIrreducibleIn(f, x)) {
      return factors;
    }
    return RingsFactors.irreducible(f, arithmetic).stream().sorted().toList();
  }

  /** Factors a polynomial in x and the parameters so that no two different factors share a root. */
  public List<Polynomial> coprimeFactors(Polynomial f, int x) {
    List<Polynomial> factors = factors(f);
    List<Polynomial> distinct = factors.stream().distinct().filter(g -> g.uses(x)).toList();
    for (int j = 0; j < distinct.size(); j++) {
      Polynomial g = distinct.get(j);
      if (!distinct.subList(0, j).stream().allMatch(h -> images.areCoprime(g, h, x))) {
        return remember(f, RingsFactors.squarefree(f, arithmetic));
      }
    }
    return factors;
  }

  /** Returns the gcd of two polynomials in x and the parameters, up to a factor without x. */
  public Polynomial gcd(Polynomial f, Polynomial g, int x) {
    if (Polynomials.onlyVariable(f, 0) == x) {
      return gcdWithCoefficients(f, x, g);
    }
    if (images.areCoprime(f, g, x)) {
      return Polynomial.one(f.variables());
    }
    return images.divides(f, g) && arithmetic.quotient(g, f).isPresent()
        ? f
        : RingsFactors.gcd(f, g, arithmetic);
  }

  /** Multiplies factors, and remembers them. */
  public Polynomial product(List<Polynomial> factors) {
    Polynomial product = arithmetic.product(factors);
    if (factors.size() > 1) {
      remember(product, factors);
    }
    return product;
  }

  /** Returns the primitive image under a renaming of variables, and remembers its factors. */
  public Polynomial renamed(Polynomial f, UnaryOperator<Polynomial> renaming) {
    arithmetic.meter().spend(f.size() * (100.0 + 10 * f.variables()));
    Polynomial image = renaming.apply(f).primitive();
    if (f.degree() > 1) {
      known(f)
          .ifPresent(
              factors ->
                  remember(
                      image,
                      factors.size() == 1
                          ? List.of(image)
                          : factors.stream().map(g -> renamed(g, renaming)).toList()));
    }
    return image;
  }

  private Optional<List<Polynomial>> known(Polynomial f) {
    List<Polynomial> factors = found.get(f);
    return Optional.ofNullable(factors == null ? before.get(f) : factors);
  }

  private List<Polynomial> remember(Polynomial f, List<Polynomial> factors) {
    List<Polynomial> sorted = factors.size() == 1 ? factors : factors.stream().sorted().toList();
    found.put(f, sorted);
    return sorted;
  }

  private List<Polynomial> find(Polynomial f, Collection<Polynomial> likely) {
    arithmetic.meter().spend(2000 + 100.0 * f.size());
    Monomial content = f.monomialContent();
    if (content.degree() > 0) {
      arithmetic.meter().spend(100.0 * content.degree());
      List<Polynomial> factors = new ArrayList<>();
      for (int v = 0; v < f.variables(); v++) {
        factors.addAll(
            Collections.nCopies(content.exponent(v), Polynomial.variable(f.variables(), v)));
      }
      factors.addAll(factors(f.times(Monomial.one(f.variables()).over(content)), likely));
      return factors;
    }
    int only = Polynomials.onlyVariable(f, 0);
    if (only >= 0) {
      return divideOut(f, likely)
          .or(() -> divideOut(f, factors(images.gcd(f, f.derivative(only), only))))
          .orElse(List.of(f));
    }
    int last = Polynomials.onlyVariable(f, parameters);
    if (last >= 0 && f.size() > FEW_TERMS) {
      return divideOut(f, likely)
          .orElseGet(
              () ->
                  images.areCoprime(f, f.derivative(last), last)
                      ? List.of(f)
                      : RingsFactors.squarefree(f, arithmetic));
    }
    int[] degrees = Polynomials.degrees(f);
    List<Integer> variables =
        Polynomials.support(f).stream()
            .boxed()
            .sorted(Comparator.comparing(v -> degrees[v]))
            .toList();
    int x = variables.get(0);
    Optional<List<Polynomial>> factors = degrees[x] == 1 ? Optional.empty() : divideOut(f, likely);
    factors = factors.or(() -> byContent(f, x));
    if (factors.isEmpty() && images.isIrreducibleIn(f, x)) {
      return List.of(f);
    }
    for (int y : variables.subList(1, variables.size())) {
      factors = factors.or(() -> byContent(f, y));
    }
    return factors.orElseGet(
        () -> {
          List<Polynomial> irreducible = RingsFactors.irreducible(f, arithmetic);
          irreducible.forEach(g -> remember(g, List.of(g)));
          return irreducible;
        });
  }

  /** The factors without x are among those of the shortest coefficient in x. */
  private Optional<List<Polynomial>> byContent(Polynomial f, int x) {
    arithmetic.meter().spend(100.0 * (f.size() + f.degreeIn(x)));
    List<Polynomial> coefficients = new ArrayList<>(Polynomials.coefficients(f, x));
    coefficients.removeIf(Polynomial::isZero);
    coefficients.sort(Comparator.comparing(Polynomial::size));
    if (coefficients.get(0).size() == 1 || !images.shareFactor(coefficients)) {
      return Optional.empty();
    }
    List<Polynomial> candidates = new ArrayList<>();
    for (Polynomial g : factors(coefficients.get(0)).stream().distinct().toList()) {
      int y = Polynomials.onlyVariable(g, 0);
      candidates.add(y < 0 ? g : gcdWithCoefficients(g, y, f));
    }
    return divideOut(f, candidates);
  }

  /** Returns the greatest divisor of g, a polynomial in y, that divides f. */
  private Polynomial gcdWithCoefficients(Polynomial g, int y, Polynomial f) {
    int x = Polynomials.support(f).stream().filter(v -> v != y).findFirst().orElse(-1);
    if (x < 0) {
      return f.isZero() ? g : images.gcd(g, f, y);
    }
    Polynomial gcd = g;
    for (Polynomial coefficient : Polynomials.coefficients(f, x)) {
      gcd = gcd.degree() == 0 ? gcd : gcdWithCoefficients(gcd, y, coefficient);
    }
    return gcd;
  }

  /** Factors f if one of the candidates divides it. */
  private Optional<List<Polynomial>> divideOut(Polynomial f, Collection<Polynomial> candidates) {
    List<Polynomial> factors = new ArrayList<>();
    Polynomial rest = f;
    for (Polynomial g : candidates) {
      while (g.size() > 1
          && g.monomial(0).divides(rest.monomial(0))
          && (rest.size() < 20 || images.divides(g, rest))) {
        Optional<Polynomial> quotient = arithmetic.quotient(rest, g);
        if (quotient.isEmpty()) {
          break;
        }
        factors.add(g);
        rest = quotient.get();
      }
    }
    if (factors.isEmpty()) {
      return Optional.empty();
    }
    factors.addAll(factors(rest));
    return Optional.of(factors);
  }
}
