package org.certichern.statement;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;

/**
 * Reads a polynomial of a certificate's statement. The readers of users' text will not do here:
 * their shorthand could give a name another meaning than it has for the checker.
 */
public final class StatedPolynomial {
  private StatedPolynomial() {}

  /** Reads the four fields of a certificate's statement. */
  public static Statement statement(
      String space, List<String> variables, List<String> ideal, List<String> minus) {
    return new Statement(
        Statement.Space.valueOf(space.toUpperCase(Locale.ROOT)),
        variables,
        ideal.stream().map(f -> parse(f, variables)).toList(),
        minus.stream().map(f -> parse(f, variables)).toList());
  }

  /** Reads text in the grammar of docs/format.md#polynomials. */
  static RationalPolynomial parse(String text, List<String> names) {
    List<Monomial> monomials = new ArrayList<>();
    List<BigFraction> coefficients = new ArrayList<>();
    BigInteger common = BigInteger.ONE;
    for (String term : text.replace(" - ", " -").replace(" + ", " ").split(" ", -1)) {
      boolean negative = term.startsWith("-");
      BigFraction coefficient = BigFraction.ONE;
      int[] exponents = new int[names.size()];
      for (String factor : term.substring(negative ? 1 : 0).split("\\*", -1)) {
        String[] power = factor.split("\\^", 2);
        int variable = names.indexOf(power[0]);
        if (variable >= 0) {
          exponents[variable] = power.length == 1 ? 1 : Integer.parseInt(power[1]);
        } else {
          String[] parts = factor.split("/", 2);
          BigInteger below = parts.length == 1 ? BigInteger.ONE : new BigInteger(parts[1]);
          if (below.signum() == 0) {
            throw new ArithmeticException("division by zero");
          }
          coefficient = new BigFraction(new BigInteger(parts[0]), below);
          common = common.multiply(below.divide(below.gcd(common)));
        }
      }
      monomials.add(Monomial.of(exponents));
      coefficients.add(negative ? coefficient.negate() : coefficient);
    }
    Polynomial.Builder numerator = new Polynomial.Builder(names.size());
    for (int k = 0; k < monomials.size(); k++) {
      numerator.add(monomials.get(k), coefficients.get(k).multiply(common).getNumerator());
    }
    return new RationalPolynomial(numerator.build(), common);
  }
}
