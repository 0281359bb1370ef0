package org.certichern.input.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial of the algebra as the value of an expression: it knows its ring, and pays a {@link
 * Budget} before each operation. A number has no ring. Since a ring may grow while a text is read,
 * the exponent vectors of two polynomials may differ in length; the missing exponents are 0.
 */
public final class Poly implements Value {
  public static final Poly ZERO = of(0);
  public static final Poly ONE = of(1);
  public static final Poly MINUS_ONE = of(-1);

  private final @Nullable Ring ring;
  private final RationalPolynomial value;

  private Poly(@Nullable Ring ring, RationalPolynomial value) {
    this.ring = ring;
    this.value = value;
  }

  /** Adds up any number of terms in linear time, each with those of the same denominator. */
  public static final class Sum {
    private final Map<BigInteger, Polynomial.Builder> parts = new HashMap<>();

    /** The terms without a ring, which wait since the ring of the others decides what they mean. */
    private final List<Poly> numbers = new ArrayList<>();

    private final Budget budget;
    private @Nullable Ring ring;
    private int width;

    public Sum(Budget budget) {
      this.budget = budget;
    }

    public void add(Poly f, boolean negated) {
      if (f.ring == null && f.size() > 0) {
        budget.memory(8);
        numbers.add(
            negated
                ? new Poly(
                    null, new RationalPolynomial(f.value.numerator().negate(), f.denominator()))
                : f);
      } else {
        addProduct(negated ? MINUS_ONE : ONE, f);
      }
    }

    private void addProduct(Poly f, Poly g) {
      ring = Ring.common(ring, Ring.common(f.ring, g.ring));
      int needed = Math.max(f.width(), g.width());
      if (needed > width) {
        width = Math.max(needed, Math.min(2 * width, Budget.VARIABLES));
        parts.replaceAll((denominator, old) -> widened(old.build()));
      }
      // Paid in advance, so that a hopeless product is refused at once.
      budget.work(1 + (long) f.size() * g.size() * (6 + width / 16));
      Polynomial.Builder part =
          parts.computeIfAbsent(
              Numbers.times(f.denominator(), g.denominator(), budget),
              denominator -> new Polynomial.Builder(width));
      for (int a = 0; a < f.size(); a++) {
        Monomial left = f.monomial(a, width);
        for (int b = 0; b < g.size(); b++) {
          BigInteger c = Numbers.times(f.numerator(a), g.numerator(b), budget);
          int known = part.size();
          part.add(bounded(left.times(g.monomial(b, width))), c);
          budget.memory((part.size() - known) * (160 + 4L * width + c.bitLength() / 8));
        }
      }
    }

    private Polynomial.Builder widened(Polynomial f) {
      budget.work(1 + f.size() * (4L + width / 16));
      budget.memory(2L * f.size() * width);
      Polynomial.Builder wide = new Polynomial.Builder(width);
      wide.add(f.embed(width, 0));
      return wide;
    }

    public Poly build() {
      numbers.forEach(number -> addProduct(ONE, number.in(ring)));
      numbers.clear();
      if (parts.size() == 1) {
        Map.Entry<BigInteger, Polynomial.Builder> only = parts.entrySet().iterator().next();
        return reduced(ring, only.getValue().build(), only.getKey(), budget);
      }
      BigInteger common = BigInteger.ONE;
      for (BigInteger own : parts.keySet()) {
        common = Numbers.times(common, own.divide(Numbers.gcd(common, own, budget)), budget);
      }
      Polynomial.Builder all = new Polynomial.Builder(width);
      for (Map.Entry<BigInteger, Polynomial.Builder> part : parts.entrySet()) {
        BigInteger scale = common.divide(part.getKey());
        budget.memory((long) part.getValue().size() * scale.bitLength() / 8);
        all.add(part.getValue().build().mapCoefficients(c -> Numbers.times(c, scale, budget)));
      }
      return reduced(ring, all.build(), common, budget);
    }
  }

  public static Poly of(long number) {
    return of(BigInteger.valueOf(number));
  }

  public static Poly of(BigInteger number) {
    return new Poly(null, RationalPolynomial.of(Polynomial.constant(0, number)));
  }

  public static Poly of(@Nullable Ring ring, Monomial monomial) {
    return new Poly(ring, RationalPolynomial.of(Polynomial.term(monomial, BigInteger.ONE)));
  }

  private static Poly reduced(
      @Nullable Ring ring, Polynomial top, BigInteger bottom, Budget budget) {
    if (!bottom.equals(BigInteger.ONE) && !top.isZero()) {
      // Of the gcds in a content, the first is the dear one.
      BigInteger first = top.coefficient(0);
      budget.work(
          Numbers.gcdWork(first, bottom) + (top.size() > 1 ? Numbers.gcdWork(first, first) : 0));
      budget.work(top.size() * (1L + bottom.bitLength() / 64));
    }
    return new Poly(ring, new RationalPolynomial(top, bottom));
  }

  private static Monomial bounded(Monomial monomial) {
    int size = 0;
    for (int v = 0; v < monomial.variables(); v++) {
      size += Math.abs(monomial.exponent(v));
    }
    if (size > Budget.DEGREE) {
      throw Budget.past("the degree", Budget.DEGREE);
    }
    return monomial;
  }

  public @Nullable Ring ring() {
    return ring;
  }

  /** Returns this as an element of a ring, which must be its own if it has one. */
  public Poly in(@Nullable Ring other) {
    if (ring == null && other != null && other.residues().isFinite() && isInteger()) {
      return new Poly(other, of(other.residues().lift(integer())).value);
    }
    return new Poly(Ring.common(ring, other), value);
  }

  /** Returns this in {@code count} variables, of which variable k becomes {@code targets[k]}. */
  public RationalPolynomial renamed(int count, int[] targets) {
    int[] padded = Arrays.copyOf(targets, width());
    return new RationalPolynomial(value.numerator().rename(count, padded), denominator());
  }

  public int size() {
    return value.numerator().size();
  }

  /** Returns the length of the exponent vectors. */
  public int width() {
    return value.numerator().variables();
  }

  public Monomial monomial(int term) {
    return value.numerator().monomial(term);
  }

  /** Returns a monomial as a vector of a given length, which must hold its variables. */
  public Monomial monomial(int term, int width) {
    Monomial own = monomial(term);
    return width == width() ? own : Monomial.of(Arrays.copyOf(own.exponents(), width));
  }

  /** Returns a coefficient times {@link #denominator}. */
  public BigInteger numerator(int term) {
    return value.numerator().coefficient(term);
  }

  public BigInteger denominator() {
    return value.denominator();
  }

  public Poly coefficient(int term, Budget budget) {
    return reduced(ring, Polynomial.constant(0, numerator(term)), denominator(), budget);
  }

  public boolean isConstant() {
    return size() == 0 || (size() == 1 && monomial(0).degree() == 0 && !isLaurent());
  }

  public boolean isInteger() {
    return isConstant() && denominator().equals(BigInteger.ONE);
  }

  /** Returns the numerator of a constant. */
  public BigInteger integer() {
    return size() == 0 ? BigInteger.ZERO : numerator(0);
  }

  public boolean isLaurent() {
    Monomial one = Monomial.one(width());
    for (int k = 0; k < size(); k++) {
      if (!one.divides(monomial(k))) {
        return true;
      }
    }
    return false;
  }

  public boolean uses(int variable) {
    return variable < width() && value.numerator().uses(variable);
  }

  /** Returns the index of the variable that this is, or -1. */
  public int variable() {
    boolean is =
        size() == 1
            && monomial(0).degree() == 1
            && !isLaurent()
            && numerator(0).equals(denominator());
    int index = is ? width() - 1 : -1;
    while (is && !uses(index)) {
      index--;
    }
    return index;
  }

  public Poly minus(Poly other, Budget budget) {
    Sum difference = new Sum(budget);
    difference.add(this, false);
    difference.add(other, true);
    return difference.build();
  }

  public Poly times(Poly other, Budget budget) {
    Ring common = Ring.common(ring, other.ring);
    if (common != null && common.residues().isFinite() && (ring == null || other.ring == null)) {
      return in(common).times(other.in(common), budget);
    }
    if (size() != 1 || other.size() != 1) {
      Sum product = new Sum(budget);
      product.addProduct(this, other);
      return product.build();
    }
    int width = Math.max(width(), other.width());
    budget.work(2 + width / 32);
    return reduced(
        common,
        Polynomial.term(
            bounded(monomial(0, width).times(other.monomial(0, width))),
            Numbers.times(numerator(0), other.numerator(0), budget)),
        Numbers.times(denominator(), other.denominator(), budget),
        budget);
  }

  /** Returns a power, which may be negative if this is one term. */
  public Poly pow(int exponent, Budget budget) {
    if (exponent < 0 && size() != 1) {
      throw new Refusal(
          size() == 0
              ? "division by zero"
              : "division by a sum does not give a polynomial; clear the denominator");
    }
    if (Math.abs(exponent) > Budget.DEGREE && !isConstant()) {
      throw Budget.past("the degree", Budget.DEGREE);
    }
    if (size() == 1) {
      budget.work(1 + width() / 32);
      int[] exponents = monomial(0).exponents();
      Arrays.setAll(exponents, v -> exponents[v] * exponent);
      BigInteger top = Numbers.pow(numerator(0), Math.abs(exponent), budget);
      BigInteger bottom = Numbers.pow(denominator(), Math.abs(exponent), budget);
      Polynomial term =
          Polynomial.term(bounded(Monomial.of(exponents)), exponent < 0 ? bottom : top);
      return reduced(ring, term, exponent < 0 ? top : bottom, budget);
    }
    Poly power = ONE.in(ring);
    for (int k = 0; k < exponent && power.size() > 0; k++) {
      power = power.times(this, budget);
    }
    return power;
  }

  /**
   * Counts the memory of one term, and returns this. That of more was counted as they were added.
   */
  public Poly kept(Budget budget) {
    budget.memory(size() == 1 ? 200 + 4L * width() + numerator(0).bitLength() / 8 : 64);
    return this;
  }

  /** Returns the derivative by a polynomial, which must be a variable. */
  public Poly derivative(Poly by, Budget budget) {
    int variable = by.variable();
    if (variable < 0) {
      throw new Refusal("a derivative must be taken by a variable");
    }
    Ring common = Ring.common(ring, by.ring);
    if (common != null) {
      common.requireFree(variable);
      common.requireExplicit(this);
    }
    budget.work(1 + size());
    if (!uses(variable)) {
      return ZERO.in(common);
    }
    Poly derivative =
        reduced(common, value.numerator().derivative(variable), denominator(), budget);
    budget.work(derivative.size() * (6L + width() / 16));
    for (int k = 0; k < derivative.size(); k++) {
      budget.memory(160 + 4L * width() + derivative.numerator(k).bitLength() / 8);
    }
    return derivative;
  }

  /** Puts a polynomial in place of each variable, all at once. */
  public Poly substitute(List<Poly> images, Budget budget) {
    budget.work(images.size() / 8);
    Ring target = images.stream().map(Poly::ring).filter(Objects::nonNull).findFirst().orElse(null);
    Sum sum = new Sum(budget);
    for (int k = 0; k < size(); k++) {
      Poly term = new Poly(target, of(numerator(k)).value);
      for (int v = 0; v < width(); v++) {
        int exponent = monomial(k).exponent(v);
        term = exponent == 0 ? term : term.times(images.get(v).pow(exponent, budget), budget);
      }
      sum.add(term, false);
    }
    Poly top = sum.build();
    return reduced(
        top.ring,
        top.value.numerator(),
        Numbers.times(top.denominator(), denominator(), budget),
        budget);
  }

  @Override
  public String kind() {
    return isConstant() ? "a number" : "a polynomial";
  }
}
