package org.certichern.algebra;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/** A polynomial over Q: an integer one over a positive denominator, in lowest terms. */
public record RationalPolynomial(Polynomial numerator, BigInteger denominator) {
  public RationalPolynomial {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (!denominator.equals(BigInteger.ONE)) {
      BigInteger gcd = numerator.content().gcd(denominator);
      BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
      numerator = numerator.mapCoefficients(c -> c.divide(divisor));
      denominator = denominator.divide(divisor);
    }
  }

  public static RationalPolynomial of(Polynomial integral) {
    return new RationalPolynomial(integral, BigInteger.ONE);
  }

  public BigFraction coefficient(int term) {
    return new BigFraction(numerator.coefficient(term), denominator);
  }

  /** Returns text such as {@code 3/4*x^2*y^-1 - z}, as a certificate's statement has it. */
  public String toString(List<String> names) {
    return numerator.toString(names, denominator);
  }

  // Written out, since linking a record's own methods slows the start.
  @Override
  public boolean equals(Object other) {
    return other instanceof RationalPolynomial that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }
}
