package org.certichern.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial as the product that a user wrote. Its expansion can have millions of terms, so it is
 * made only on demand.
 */
public final class Product {
  private final List<RationalPolynomial> factors;
  private volatile @Nullable RationalPolynomial expanded;

  /** Takes at least one factor. They need not be irreducible or distinct. */
  public Product(List<RationalPolynomial> factors) {
    if (factors.isEmpty()) {
      throw new IllegalArgumentException("a product needs a factor");
    }
    this.factors = List.copyOf(factors);
  }

  public static Product of(RationalPolynomial f) {
    return new Product(List.of(f));
  }

  public List<RationalPolynomial> factors() {
    return factors;
  }

  /** Multiplies the factors, once. */
  public RationalPolynomial expanded(Deadline deadline) {
    RationalPolynomial known = expanded;
    if (known == null) {
      Polynomial numerator = factors.get(0).numerator();
      BigInteger denominator = factors.get(0).denominator();
      for (RationalPolynomial factor : factors.subList(1, factors.size())) {
        Polynomial.Builder next = new Polynomial.Builder(numerator.variables());
        Polynomial f = factor.numerator();
        for (int k = 0; k < f.size(); k++) {
          deadline.check();
          next.addProduct(numerator, Polynomial.term(f.monomial(k), f.coefficient(k)));
        }
        numerator = next.build();
        denominator = denominator.multiply(factor.denominator());
      }
      known = new RationalPolynomial(numerator, denominator);
      expanded = known;
    }
    return known;
  }

  /** Returns the text of a single factor, or else such as {@code (x - y)*(x + 1)}. */
  public String toString(List<String> names) {
    return factors.size() == 1
        ? factors.get(0).toString(names)
        : factors.stream().map(f -> f.toString(names)).collect(Collectors.joining(")*(", "(", ")"));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Product that && factors.equals(that.factors);
  }

  @Override
  public int hashCode() {
    return factors.hashCode();
  }
}
