package org.certichern.input.expression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;
import org.jspecify.annotations.Nullable;

/** An immutable sparse Laurent polynomial over Q, while it is being read. A number has no ring. */
public final class Poly implements Value {
  public static final Poly ZERO = new Poly(null, new Powers[0], new Rational[0]);
  public static final Poly ONE = of(1);

  private final @Nullable Ring ring;
  private final Powers[] powers;
  private final Rational[] coefficients;

  private Poly(@Nullable Ring ring, Powers[] powers, Rational[] coefficients) {
    this.ring = ring;
    this.powers = powers;
    this.coefficients = coefficients;
  }

  /** Adds up any number of terms in linear time. */
  public static final class Sum {
    private final Map<Powers, Rational> terms = new LinkedHashMap<>();
    private final Budget budget;
    private @Nullable Ring ring;

    public Sum(Budget budget) {
      this.budget = budget;
    }

    public void add(Poly f, boolean negated) {
      ring = Ring.common(ring, f.ring);
      budget.work(1);
      for (int k = 0; k < f.size(); k++) {
        add(f.powers[k], negated ? f.coefficients[k].negate() : f.coefficients[k]);
      }
    }

    private void add(Powers monomial, Rational coefficient) {
      budget.work(4 + monomial.size());
      Rational old = terms.get(monomial);
      Rational sum = old == null ? coefficient : old.plus(coefficient, budget);
      budget.memory(
          old == null
              ? 160 + 8L * (monomial.size() + sum.words())
              : 8L * Math.max(0, sum.words() - old.words()));
      terms.put(monomial, sum);
    }

    public Poly build() {
      int size = 0;
      for (Rational coefficient : terms.values()) {
        size += coefficient.isZero() ? 0 : 1;
      }
      Poly sum = new Poly(ring, new Powers[size], new Rational[size]);
      int k = 0;
      for (Map.Entry<Powers, Rational> term : terms.entrySet()) {
        if (!term.getValue().isZero()) {
          sum.powers[k] = term.getKey();
          sum.coefficients[k++] = term.getValue();
        }
      }
      return sum;
    }
  }

  public static Poly of(long value) {
    return of(Rational.of(value));
  }

  public static Poly of(Rational value) {
    return value.isZero() ? ZERO : term(null, Powers.ONE, value);
  }

  public static Poly term(@Nullable Ring ring, Powers monomial, Rational coefficient) {
    return new Poly(ring, new Powers[] {monomial}, new Rational[] {coefficient});
  }

  public @Nullable Ring ring() {
    return ring;
  }

  /** Returns this as an element of a ring, which must be its own if it has one. */
  public Poly in(@Nullable Ring other) {
    return new Poly(Ring.common(ring, other), powers, coefficients);
  }

  public int size() {
    return powers.length;
  }

  public Powers powers(int term) {
    return powers[term];
  }

  public Rational coefficient(int term) {
    return coefficients[term];
  }

  public boolean isConstant() {
    return size() == 0 || (size() == 1 && powers[0].size() == 0);
  }

  /** Returns the value of a constant. */
  public Rational constant() {
    return size() == 0 ? Rational.ZERO : coefficients[0];
  }

  public boolean isLaurent() {
    for (Powers monomial : powers) {
      if (monomial.isLaurent()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the index of the variable that this is, or -1. */
  public int variable() {
    boolean is =
        size() == 1
            && powers[0].size() == 1
            && powers[0].exponent(0) == 1
            && coefficients[0].equals(Rational.ONE);
    return is ? powers[0].variable(0) : -1;
  }

  public Poly minus(Poly other, Budget budget) {
    Sum difference = new Sum(budget);
    difference.add(this, false);
    difference.add(other, true);
    return difference.build();
  }

  public Poly times(Poly other, Budget budget) {
    Ring common = Ring.common(ring, other.ring);
    if (size() == 1 && other.size() == 1) {
      budget.work(2 + (powers[0].size() + other.powers[0].size()) / 4);
      return term(
          common,
          powers[0].times(other.powers[0]),
          coefficients[0].times(other.coefficients[0], budget));
    }
    // Paid in advance, so that a hopeless product is refused at once.
    budget.work(1 + 3L * size() * other.size());
    Sum product = new Sum(budget);
    product.ring = common;
    for (int a = 0; a < size(); a++) {
      for (int b = 0; b < other.size(); b++) {
        budget.work((powers[a].size() + other.powers[b].size()) / 8);
        product.add(
            powers[a].times(other.powers[b]), coefficients[a].times(other.coefficients[b], budget));
      }
    }
    return product.build();
  }

  /** Returns a power, which may be negative if this is one term. */
  public Poly pow(int exponent, Budget budget) {
    if (size() == 1) {
      budget.work(1 + powers[0].size() / 4);
      return term(ring, powers[0].pow(exponent), coefficients[0].pow(exponent, budget));
    }
    if (exponent < 0) {
      throw new Refusal(
          size() == 0
              ? "division by zero"
              : "division by a sum does not give a polynomial; clear the denominator");
    }
    if (size() == 0 && exponent > 0) {
      return this;
    }
    if (exponent > Budget.DEGREE) {
      throw Budget.past("the degree", Budget.DEGREE);
    }
    Poly power = ONE.in(ring);
    for (int k = 0; k < exponent; k++) {
      power = power.times(this, budget);
    }
    return power;
  }

  /**
   * Counts the memory of one term, and returns this. That of more was counted as they were added.
   */
  public Poly kept(Budget budget) {
    budget.memory(size() == 1 ? 200 + 8L * (powers[0].size() + coefficients[0].words()) : 64);
    return this;
  }

  /** Returns the derivative by a polynomial, which must be a variable. */
  public Poly derivative(Poly by, Budget budget) {
    int variable = by.variable();
    if (variable < 0) {
      throw new Refusal("a derivative must be taken by a variable");
    }
    Sum derivative = new Sum(budget);
    derivative.ring = Ring.common(ring, by.ring);
    Powers inverse = Powers.of(variable).pow(-1);
    for (int k = 0; k < size(); k++) {
      budget.work(1 + powers[k].size() / 8);
      int exponent = powers[k].exponentOf(variable);
      if (exponent != 0) {
        derivative.add(
            powers[k].times(inverse), coefficients[k].times(Rational.of(exponent), budget));
      }
    }
    return derivative.build();
  }

  /** Puts a polynomial in place of each variable, all at once. */
  public Poly substitute(List<Poly> images, Budget budget) {
    Sum sum = new Sum(budget);
    for (int k = 0; k < size(); k++) {
      Poly term = of(coefficients[k]);
      for (int j = 0; j < powers[k].size(); j++) {
        Poly image = images.get(powers[k].variable(j));
        term = term.times(image.pow(powers[k].exponent(j), budget), budget);
      }
      sum.add(term, false);
    }
    return sum.build();
  }

  @Override
  public String kind() {
    return isConstant() ? "a number" : "a polynomial";
  }
}
