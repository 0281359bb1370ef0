package org.certichern.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.certichern.space.Divisor;
import org.certichern.space.Space;

/**
 * An immutable polynomial with integer coefficients. Terms are numbered from the greatest in graded
 * reverse lexicographic order, and none is zero. A polynomial modulo p is one of these with its
 * coefficients in {@code [0, p)}.
 */
public final class Polynomial implements Comparable<Polynomial> {
  private final int variables;
  private final Monomial[] monomials;
  private final BigInteger[] coefficients;

  /** The hash code, or 0 until it is asked for. */
  private int hash;

  private Polynomial(int variables, Monomial[] monomials, BigInteger[] coefficients) {
    this.variables = variables;
    this.monomials = monomials;
    this.coefficients = coefficients;
  }

  /** Collects terms in any order. */
  public static final class Builder {
    private final int variables;
    private final Map<Monomial, BigInteger> terms = new HashMap<>();

    public Builder(int variables) {
      this.variables = variables;
    }

    public void add(Monomial monomial, BigInteger coefficient) {
      BigInteger old = terms.get(monomial);
      terms.put(monomial, old == null ? coefficient : old.add(coefficient));
    }

    public void add(Polynomial f) {
      for (int k = 0; k < f.size(); k++) {
        add(f.monomials[k], f.coefficients[k]);
      }
    }

    public void addProduct(Polynomial f, Polynomial g) {
      for (int a = 0; a < f.size(); a++) {
        for (int b = 0; b < g.size(); b++) {
          add(f.monomials[a].times(g.monomials[b]), f.coefficients[a].multiply(g.coefficients[b]));
        }
      }
    }

    /** Returns the number of monomials seen so far, cancelled ones included. */
    public int size() {
      return terms.size();
    }

    public Polynomial build() {
      List<Monomial> kept = new ArrayList<>(terms.size());
      for (Map.Entry<Monomial, BigInteger> term : terms.entrySet()) {
        if (term.getValue().signum() != 0) {
          kept.add(term.getKey());
        }
      }
      kept.sort(Collections.reverseOrder());
      BigInteger[] coefficients = new BigInteger[kept.size()];
      for (int k = 0; k < coefficients.length; k++) {
        coefficients[k] = terms.getOrDefault(kept.get(k), BigInteger.ZERO);
      }
      return new Polynomial(variables, kept.toArray(new Monomial[0]), coefficients);
    }
  }

  /** Keeps the given arrays of terms, which descend, and of which none is zero. */
  public static Polynomial ofSorted(
      int variables, Monomial[] monomials, BigInteger[] coefficients) {
    return new Polynomial(variables, monomials, coefficients);
  }

  public static Polynomial zero(int variables) {
    return new Polynomial(variables, new Monomial[0], new BigInteger[0]);
  }

  public static Polynomial one(int variables) {
    return constant(variables, BigInteger.ONE);
  }

  public static Polynomial constant(int variables, BigInteger value) {
    return term(Monomial.one(variables), value);
  }

  public static Polynomial variable(int variables, int index) {
    return term(Monomial.variable(variables, index), BigInteger.ONE);
  }

  public static Polynomial term(Monomial monomial, BigInteger coefficient) {
    return coefficient.signum() == 0
        ? zero(monomial.variables())
        : new Polynomial(
            monomial.variables(), new Monomial[] {monomial}, new BigInteger[] {coefficient});
  }

  /** Returns {@code prefix0, prefix1, ...}. */
  public static List<String> names(String prefix, int count) {
    List<String> names = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      names.add(prefix + k);
    }
    return names;
  }

  public int variables() {
    return variables;
  }

  /** Returns the number of terms. */
  public int size() {
    return monomials.length;
  }

  public Monomial monomial(int term) {
    return monomials[term];
  }

  public BigInteger coefficient(int term) {
    return coefficients[term];
  }

  public boolean isZero() {
    return monomials.length == 0;
  }

  /** Returns the total degree, or -1 for zero. */
  public int degree() {
    return isZero() ? -1 : monomials[0].degree();
  }

  public boolean isHomogeneous() {
    return isZero() || monomials[size() - 1].degree() == degree();
  }

  /** Returns the class of this form, which is not zero. */
  public Divisor degree(Space space) {
    return space.degree(monomials[0].exponents());
  }

  /** Tells whether all terms have one degree in the grading of a space. */
  public boolean isHomogeneous(Space space) {
    return space.isProjective()
        ? isHomogeneous()
        : Arrays.stream(monomials).map(m -> space.degree(m.exponents())).distinct().count() <= 1;
  }

  public boolean uses(int variable) {
    for (Monomial monomial : monomials) {
      if (monomial.exponent(variable) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the highest positive exponent of a variable, or 0 if there is none. */
  public int degreeIn(int variable) {
    int highest = 0;
    for (Monomial monomial : monomials) {
      highest = Math.max(highest, monomial.exponent(variable));
    }
    return highest;
  }

  public Polynomial plus(Polynomial other) {
    Builder sum = new Builder(variables);
    sum.add(this);
    sum.add(other);
    return sum.build();
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.negate());
  }

  public Polynomial negate() {
    return mapCoefficients(BigInteger::negate);
  }

  public Polynomial times(BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? this : mapCoefficients(factor::multiply);
  }

  public Polynomial times(Monomial factor) {
    Monomial[] shifted = new Monomial[size()];
    for (int k = 0; k < shifted.length; k++) {
      shifted[k] = monomials[k].times(factor);
    }
    return new Polynomial(variables, shifted, coefficients);
  }

  public Polynomial times(Polynomial other) {
    Builder product = new Builder(variables);
    product.addProduct(this, other);
    return product.build();
  }

  /** Returns this to a power that is not negative. */
  public Polynomial pow(int exponent) {
    Polynomial power = one(variables);
    for (int k = 0; k < exponent; k++) {
      power = power.times(this);
    }
    return power;
  }

  public Polynomial derivative(int variable) {
    Builder derivative = new Builder(variables);
    for (int k = 0; k < size(); k++) {
      int exponent = monomials[k].exponent(variable);
      if (exponent != 0) {
        derivative.add(
            monomials[k].with(variable, exponent - 1),
            coefficients[k].multiply(BigInteger.valueOf(exponent)));
      }
    }
    return derivative.build();
  }

  /** Returns the greatest common divisor of the coefficients; 0 for zero. */
  public BigInteger content() {
    BigInteger gcd = BigInteger.ZERO;
    for (int k = 0; k < size() && !gcd.equals(BigInteger.ONE); k++) {
      gcd = gcd.gcd(coefficients[k]);
    }
    return gcd;
  }

  /** Returns the greatest monomial that divides every term of this non-zero polynomial. */
  public Monomial monomialContent() {
    Monomial gcd = monomials[0];
    for (Monomial monomial : monomials) {
      gcd = gcd.gcd(monomial);
    }
    return gcd;
  }

  /** Returns the multiple with coprime coefficients and a positive leading one. */
  public Polynomial primitive() {
    if (isZero()) {
      return this;
    }
    BigInteger divisor = coefficients[0].signum() < 0 ? content().negate() : content();
    return divisor.equals(BigInteger.ONE) ? this : mapCoefficients(c -> c.divide(divisor));
  }

  public Polynomial mod(BigInteger modulus) {
    return mapCoefficients(c -> c.mod(modulus));
  }

  /** Applies a function to each coefficient, and drops the terms that become zero. */
  public Polynomial mapCoefficients(UnaryOperator<BigInteger> function) {
    Monomial[] keptMonomials = new Monomial[size()];
    BigInteger[] kept = new BigInteger[size()];
    int count = 0;
    for (int k = 0; k < size(); k++) {
      BigInteger value = function.apply(coefficients[k]);
      if (value.signum() != 0) {
        keptMonomials[count] = monomials[k];
        kept[count++] = value;
      }
    }
    return new Polynomial(
        variables, Arrays.copyOf(keptMonomials, count), Arrays.copyOf(kept, count));
  }

  /**
   * Moves this into a ring of {@code count} variables: variable k becomes variable {@code
   * targets[k]}, or the number 1 if that is negative.
   */
  public Polynomial rename(int count, int[] targets) {
    Builder renamed = new Builder(count);
    for (int k = 0; k < size(); k++) {
      int[] exponents = new int[count];
      for (int v = 0; v < variables; v++) {
        if (targets[v] >= 0) {
          exponents[targets[v]] += monomials[k].exponent(v);
        }
      }
      renamed.add(Monomial.of(exponents), coefficients[k]);
    }
    return renamed.build();
  }

  /** Moves this into a ring of {@code count} variables, in which its own start at the offset. */
  public Polynomial embed(int count, int offset) {
    int[] targets = new int[variables];
    Arrays.setAll(targets, k -> k + offset);
    return rename(count, targets);
  }

  /** Returns the form of the same degree, with a new last variable. */
  public Polynomial homogenised() {
    Builder form = new Builder(variables + 1);
    for (int k = 0; k < size(); k++) {
      int[] exponents = Arrays.copyOf(monomials[k].exponents(), variables + 1);
      exponents[variables] = degree() - monomials[k].degree();
      form.add(Monomial.of(exponents), coefficients[k]);
    }
    return form.build();
  }

  /** Substitutes a polynomial for each variable, by Horner's rule. */
  public Polynomial compose(List<Polynomial> values) {
    int count = values.get(0).variables;
    int last = variables - 1;
    while (last >= 0 && !uses(last)) {
      last--;
    }
    if (last < 0) {
      return isZero() ? zero(count) : constant(count, coefficients[0]);
    }
    List<Builder> parts = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      int exponent = monomials[k].exponent(last);
      while (parts.size() <= exponent) {
        parts.add(new Builder(variables));
      }
      parts.get(exponent).add(monomials[k].with(last, 0), coefficients[k]);
    }
    Polynomial result = zero(count);
    for (int exponent = parts.size() - 1; exponent >= 0; exponent--) {
      Builder next = new Builder(count);
      next.addProduct(result, values.get(last));
      next.add(parts.get(exponent).build().compose(values));
      result = next.build();
    }
    return result;
  }

  /** Returns text such as {@code 3*x^2*y - z^3}. */
  public String toString(List<String> names) {
    return toString(names, BigInteger.ONE);
  }

  /** Returns the text of this over a positive denominator, each coefficient in lowest terms. */
  String toString(List<String> names, BigInteger denominator) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < size(); k++) {
      boolean negative = coefficients[k].signum() < 0;
      text.append(k == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
      String number = fraction(coefficients[k].abs(), denominator);
      String monomial = monomials[k].toString(names);
      if (monomial.equals("1")) {
        text.append(number);
      } else if (number.equals("1")) {
        text.append(monomial);
      } else {
        text.append(number).append('*').append(monomial);
      }
    }
    return isZero() ? "0" : text.toString();
  }

  @Override
  public String toString() {
    return toString(names("x", variables));
  }

  private static String fraction(BigInteger numerator, BigInteger denominator) {
    if (denominator.equals(BigInteger.ONE)) {
      return numerator.bitLength() < 63
          ? Long.toString(numerator.longValue())
          : numerator.toString();
    }
    BigInteger gcd = numerator.gcd(denominator);
    return numerator.divide(gcd) + (gcd.equals(denominator) ? "" : "/" + denominator.divide(gcd));
  }

  /** Orders by degree, then by the number of terms, then term by term. */
  @Override
  public int compareTo(Polynomial other) {
    int order = Integer.compare(degree(), other.degree());
    order = order != 0 ? order : Integer.compare(size(), other.size());
    for (int k = 0; order == 0 && k < size(); k++) {
      order = other.monomials[k].compareTo(monomials[k]);
      order = order != 0 ? order : coefficients[k].compareTo(other.coefficients[k]);
    }
    return order;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Polynomial that
        && variables == that.variables
        && hashCode() == that.hashCode()
        && Arrays.equals(monomials, that.monomials)
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    int known = hash;
    if (known == 0) {
      known = 31 * Arrays.hashCode(monomials) + Arrays.hashCode(coefficients);
      hash = known;
    }
    return known;
  }
}
