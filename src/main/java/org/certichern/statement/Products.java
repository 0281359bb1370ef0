package org.certichern.statement;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Product;
import org.certichern.algebra.RationalPolynomial;

/** Compares and names products of polynomials, and multiplies them out only where it must. */
final class Products {
  static final BigInteger PRIME = BigInteger.ONE.shiftLeft(127).subtract(BigInteger.ONE);

  private Products() {}

  /** Multiplies a product out, unless that takes more products of terms than allowed. */
  static Optional<RationalPolynomial> expanded(Product product, long allowed) {
    RationalPolynomial soFar = product.factors().get(0);
    for (RationalPolynomial factor : product.factors().subList(1, product.factors().size())) {
      allowed -= (long) soFar.numerator().size() * factor.numerator().size();
      if (allowed < 0) {
        return Optional.empty();
      }
      soFar = new Product(List.of(soFar, factor)).expanded(Deadline.never());
    }
    return Optional.of(soFar);
  }

  /** Returns the value at a fixed point modulo a prime, which no choice of factors changes. */
  static BigInteger fingerprint(Product product) {
    // The algorithm of Random is part of Java's specification, so stored hashes stay valid.
    Random random = new Random(0);
    int variables = product.factors().get(0).numerator().variables();
    List<BigInteger> point =
        Stream.generate(() -> new BigInteger(126, random)).limit(variables).toList();
    return product.factors().stream()
        .map(f -> value(f.numerator(), point))
        .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).mod(PRIME));
  }

  /** Evaluates modulo {@link #PRIME}. */
  static BigInteger value(Polynomial f, List<BigInteger> point) {
    Map<List<Integer>, BigInteger> powers = new HashMap<>();
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < f.size(); k++) {
      BigInteger term = f.coefficient(k);
      int[] exponents = f.monomial(k).exponents();
      for (int v = 0; v < exponents.length; v++) {
        if (exponents[v] != 0) {
          BigInteger power =
              powers.computeIfAbsent(
                  List.of(v, exponents[v]),
                  e -> point.get(e.get(0)).modPow(BigInteger.valueOf(e.get(1)), PRIME));
          term = term.multiply(power).mod(PRIME);
        }
      }
      sum = sum.add(term);
    }
    return sum.mod(PRIME);
  }

  /** Decides exactly whether two products of non-zero integer polynomials are equal. */
  static boolean equal(Product a, Product b) {
    if (a.equals(b)) {
      return true;
    }
    if (!fingerprint(a).equals(fingerprint(b))) {
      return false;
    }
    return rest(a, b).equals(rest(b, a));
  }

  /** Multiplies out the factors that another product does not share. */
  private static RationalPolynomial rest(Product product, Product other) {
    List<RationalPolynomial> factors = new ArrayList<>(product.factors());
    other.factors().forEach(factors::remove);
    factors.add(
        0, RationalPolynomial.of(Polynomial.one(product.factors().get(0).numerator().variables())));
    return new Product(factors).expanded(Deadline.never());
  }
}
