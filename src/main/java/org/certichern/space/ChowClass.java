package org.certichern.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * An element of the Chow ring of a space without bundles.
 *
 * @param coefficients along the ring's basis; in P^n, those of h^0..h^n
 */
public record ChowClass(Space space, List<BigInteger> coefficients) {
  private static final Comparator<Divisor> MONOMIAL_ORDER =
      Comparator.<Divisor>comparingInt(m -> m.entries().stream().mapToInt(e -> e).sum())
          .thenComparing(m -> m.entries().stream().mapToInt(e -> -e).toArray(), Arrays::compare);

  public ChowClass {
    coefficients = List.copyOf(coefficients);
  }

  /** Makes a class of P^n. */
  public ChowClass(List<BigInteger> coefficients) {
    this(Space.projective(coefficients.size() - 1), coefficients);
  }

  /** Returns the class of P^n with these coefficients. */
  public static ChowClass of(int n, IntFunction<BigInteger> coefficient) {
    return of(Space.projective(n), coefficient);
  }

  static ChowClass of(Space space, IntFunction<BigInteger> coefficient) {
    return new ChowClass(
        space, IntStream.range(0, space.chow().size()).mapToObj(coefficient).toList());
  }

  /** Returns the class of a polynomial in h1..hr, given by the exponents of its monomials. */
  public static ChowClass of(Space space, Map<List<Integer>, BigInteger> polynomial) {
    ChowClass sum = zero(space);
    for (Map.Entry<List<Integer>, BigInteger> term : polynomial.entrySet()) {
      sum = sum.plus(one(space).timesMonomial(new Divisor(term.getKey())).times(term.getValue()));
    }
    return sum;
  }

  /**
   * Returns the class of a degree that has given integrals against some products of divisor
   * classes, if there is one. The products must span the complementary degree over Q.
   */
  public static Optional<ChowClass> withIntegrals(
      Space space, int degree, Map<List<Divisor>, BigInteger> integrals) {
    return new Pairing(space, degree).solve(integrals);
  }

  public static ChowClass zero(Space space) {
    return of(space, i -> BigInteger.ZERO);
  }

  public static ChowClass one(Space space) {
    return of(space, i -> i == 0 ? BigInteger.ONE : BigInteger.ZERO);
  }

  public static ChowClass zero(int n) {
    return zero(Space.projective(n));
  }

  public int n() {
    return space.n();
  }

  /** Returns one of the {@link #coefficients}, or 0 outside their range. */
  public BigInteger get(int i) {
    return i < 0 || i >= coefficients.size() ? BigInteger.ZERO : coefficients.get(i);
  }

  /** Returns the degree of the part of dimension 0. */
  public BigInteger integral() {
    return get(coefficients.size() - 1).multiply(space.chow().point());
  }

  /** Returns the lowest degree that occurs; n + 1 for zero. */
  public int codimension() {
    return IntStream.range(0, coefficients.size())
        .filter(i -> get(i).signum() != 0)
        .map(space.chow()::degree)
        .min()
        .orElse(n() + 1);
  }

  public boolean isZero() {
    return codimension() > n();
  }

  /** Returns the terms of one degree. */
  ChowClass part(int degree) {
    return of(space, i -> space.chow().degree(i) == degree ? get(i) : BigInteger.ZERO);
  }

  public ChowClass plus(ChowClass other) {
    return of(space, i -> get(i).add(other.get(i)));
  }

  public ChowClass minus(ChowClass other) {
    return of(space, i -> get(i).subtract(other.get(i)));
  }

  public ChowClass times(BigInteger factor) {
    return of(space, i -> get(i).multiply(factor));
  }

  public ChowClass times(Divisor a) {
    return plusProduct(zero(space).array(), a, array());
  }

  /** Returns this times the product of some divisor classes. */
  public ChowClass times(List<Divisor> factors) {
    ChowClass product = this;
    for (Divisor a : factors) {
      product = product.times(a);
    }
    return product;
  }

  /** Returns this times {@code 1 + a}. */
  public ChowClass timesOnePlus(Divisor a) {
    return plusProduct(array(), a, array());
  }

  /** Returns this over {@code 1 + a}. */
  public ChowClass over(Divisor a) {
    BigInteger[] quotient = array();
    return plusProduct(quotient, a.times(-1), quotient);
  }

  /** Returns this with its part of each degree i times (-1)^i. */
  public ChowClass dual() {
    return of(space, i -> space.chow().degree(i) % 2 == 0 ? get(i) : get(i).negate());
  }

  /**
   * Returns this with its part of each degree i over {@code (1 + a)^i}: Aluffi's tensor product.
   */
  public ChowClass twist(Divisor a) {
    BigInteger[] sum = zero(space).array();
    int[] degrees = IntStream.range(0, sum.length).map(space.chow()::degree).toArray();
    for (int d = n(); d >= 0; d--) {
      space.chow().addProduct(sum, a.times(-1), sum);
      for (int i = 0; i < sum.length; i++) {
        sum[i] = degrees[i] == d ? get(i) : sum[i];
      }
    }
    return new ChowClass(space, Arrays.asList(sum));
  }

  private ChowClass timesMonomial(Divisor exponents) {
    ChowClass product = this;
    for (int i = 0; i < exponents.rank(); i++) {
      for (int k = 0; k < exponents.get(i) && k <= n(); k++) {
        product = product.times(Divisor.unit(exponents.rank(), i));
      }
    }
    return product;
  }

  private ChowClass plusProduct(BigInteger[] target, Divisor a, BigInteger[] source) {
    space.chow().addProduct(target, a, source);
    return new ChowClass(space, Arrays.asList(target));
  }

  private BigInteger[] array() {
    return coefficients.toArray(BigInteger[]::new);
  }

  /** Returns the non-zero terms, lowest first, by keys such as {@code 1} and {@code h1*h2^2}. */
  public Map<String, BigInteger> terms() {
    Map<Divisor, BigInteger> sum = new LinkedHashMap<>();
    for (int i = 0; i < coefficients.size(); i++) {
      BigInteger c = get(i);
      if (c.signum() != 0) {
        space.chow().member(i).forEach((m, d) -> sum.merge(m, c.multiply(d), BigInteger::add));
      }
    }
    sum.values().removeIf(c -> c.signum() == 0);
    Map<String, BigInteger> terms = new LinkedHashMap<>();
    sum.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(MONOMIAL_ORDER))
        .forEach(term -> terms.put(name(term.getKey()), term.getValue()));
    return terms;
  }

  /** Returns the class as a step of a certificate has it: a list in P^n, and else its terms. */
  public Object json() {
    return space.isProjective() ? coefficients : terms();
  }

  private static String name(Divisor monomial) {
    List<String> powers = new ArrayList<>();
    for (int i = 0; i < monomial.rank(); i++) {
      if (monomial.get(i) > 0) {
        powers.add("h" + (i + 1) + (monomial.get(i) > 1 ? "^" + monomial.get(i) : ""));
      }
    }
    return powers.isEmpty() ? "1" : String.join("*", powers);
  }

  /** Returns text such as {@code 3h - h^2}, or outside P^n {@code 3h1 - h1*h2}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    terms()
        .forEach(
            (monomial, c) -> {
              boolean negative = c.signum() == -1;
              boolean constant = monomial.equals("1");
              text.append(text.length() == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
              text.append(!constant && c.abs().equals(BigInteger.ONE) ? "" : c.abs().toString());
              text.append(
                  constant ? "" : space.isProjective() ? monomial.replace("h1", "h") : monomial);
            });
    return text.length() == 0 ? "0" : text.toString();
  }
}
