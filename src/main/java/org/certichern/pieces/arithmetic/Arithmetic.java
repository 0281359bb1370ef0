package org.certichern.pieces.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;

/** Products and divisions over the integers, paid for at a meter. */
public record Arithmetic(Meter meter) {
  /** Says that {@code scale * f - rest} reduces to 0 by the divisors. */
  public record Remainder(BigInteger scale, Polynomial rest) {}

  public Polynomial times(Polynomial f, Polynomial g) {
    Terms product = new Terms(f.variables(), meter);
    product.addProduct(f, g, false);
    return product.build();
  }

  /** Returns the product of a list that is not empty. */
  public Polynomial product(List<Polynomial> factors) {
    return factors.stream().reduce(this::times).orElseThrow();
  }

  public Polynomial power(Polynomial f, int exponent) {
    Polynomial power = exponent == 0 ? Polynomial.one(f.variables()) : f;
    for (int k = 1; k < exponent; k++) {
      power = times(power, f);
    }
    return power;
  }

  /** Returns {@code a b - c d}. */
  public Polynomial cross(Polynomial a, Polynomial b, Polynomial c, Polynomial d) {
    Terms difference = new Terms(a.variables(), meter);
    difference.addProduct(a, b, false);
    difference.addProduct(c, d, true);
    return difference.build();
  }

  /** Returns the quotient, if it is a polynomial with integer coefficients. */
  public Optional<Polynomial> quotient(Polynomial f, Polynomial g) {
    if (f.isZero()) {
      return Optional.of(f);
    }
    if (!dividesTerm(g, 0, f, 0) || !dividesTerm(g, g.size() - 1, f, f.size() - 1)) {
      return Optional.empty();
    }
    Monomial least = f.monomial(f.size() - 1).over(g.monomial(g.size() - 1));
    Terms rest = new Terms(f.variables(), meter);
    rest.add(f);
    Terms.Factor divisor = new Terms.Factor(g);
    List<Monomial> monomials = new ArrayList<>();
    List<BigInteger> coefficients = new ArrayList<>();
    for (Terms.Term term = rest.next(); term != null; term = rest.next()) {
      BigInteger[] division = term.coefficient().divideAndRemainder(g.coefficient(0));
      if (division[1].signum() != 0 || !g.monomial(0).divides(term.monomial)) {
        return Optional.empty();
      }
      Monomial shift = term.monomial.over(g.monomial(0));
      if (shift.compareTo(least) < 0) {
        return Optional.empty();
      }
      monomials.add(shift);
      coefficients.add(division[0]);
      rest.add(division[0].negate(), shift, divisor);
    }
    return Optional.of(
        Polynomial.ofSorted(
            f.variables(),
            monomials.toArray(new Monomial[0]),
            coefficients.toArray(new BigInteger[0])));
  }

  /** Returns a quotient that is known to exist. */
  public Polynomial divide(Polynomial f, Polynomial g) {
    return g.degree() == 0 && g.coefficient(0).equals(BigInteger.ONE)
        ? f
        : quotient(f, g).orElseThrow();
  }

  private static boolean dividesTerm(Polynomial g, int j, Polynomial f, int k) {
    return g.monomial(j).divides(f.monomial(k))
        && f.coefficient(k).remainder(g.coefficient(j)).signum() == 0;
  }

  /** Reduces each term by the first divisor that can, as the checker does. */
  public Remainder remainder(Polynomial f, List<Polynomial> divisors) {
    Terms rest = new Terms(f.variables(), meter);
    rest.add(f);
    List<Terms.Factor> factors = divisors.stream().map(Terms.Factor::new).toList();
    BigInteger scale = BigInteger.ONE;
    for (Terms.Term term = rest.next(); term != null; term = rest.next()) {
      for (Terms.Factor divisor : factors) {
        Polynomial g = divisor.polynomial;
        if (g.monomial(0).divides(term.monomial)) {
          BigInteger c = term.coefficient();
          meter.spend(200 + Math.pow(g.coefficient(0).bitLength(), 2) / 30);
          BigInteger missing = g.coefficient(0).divide(g.coefficient(0).gcd(c)).abs();
          if (!missing.equals(BigInteger.ONE)) {
            rest.scale(missing);
            scale = scale.multiply(missing);
          }
          rest.add(
              c.multiply(missing).divide(g.coefficient(0)).negate(),
              term.monomial.over(g.monomial(0)),
              divisor);
          break;
        }
      }
    }
    return new Remainder(scale, rest.build());
  }

  /**
   * Returns the pseudo-remainder in x: {@code l^e g} modulo f, where l is the leading coefficient
   * of f and e is one more than the difference of the degrees, which is not negative.
   */
  public Polynomial pseudoRemainder(Polynomial g, Polynomial f, int x) {
    int degree = f.degreeIn(x);
    meter.spend(300.0 * g.degreeIn(x));
    Polynomial leading = Polynomials.leading(f, x);
    Polynomial tail = Polynomials.tail(f, x);
    List<Polynomial> coefficients = Polynomials.coefficients(g, x);
    // Horner's rule, with a reduction after each multiplication by x.
    Polynomial rest = Polynomial.zero(f.variables());
    Polynomial scale = Polynomial.one(f.variables());
    Monomial variable = Monomial.variable(f.variables(), x);
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      Polynomial shifted = rest.times(variable);
      Terms next = new Terms(f.variables(), meter);
      if (coefficients.size() - 1 - k < degree) {
        next.add(shifted);
      } else {
        boolean full = shifted.degreeIn(x) == degree;
        scale = times(scale, leading);
        next.addProduct(full ? Polynomials.tail(shifted, x) : shifted, leading, false);
        next.addProduct(Polynomials.coefficient(shifted, x, degree), tail, true);
      }
      next.addProduct(scale, coefficients.get(k), false);
      rest = next.build();
    }
    return rest;
  }

  /** Substitutes a polynomial for each variable, in as many variables. */
  public Polynomial compose(Polynomial f, List<Polynomial> values) {
    int x = Polynomials.support(f).length() - 1;
    if (x < 0) {
      return f;
    }
    List<Polynomial> coefficients = Polynomials.coefficients(f, x);
    Polynomial result = Polynomial.zero(f.variables());
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      Terms next = new Terms(f.variables(), meter);
      next.addProduct(result, values.get(x), false);
      next.add(compose(coefficients.get(k), values));
      result = next.build();
    }
    return result;
  }
}
