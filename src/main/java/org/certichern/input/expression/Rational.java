package org.certichern.input.expression;

import java.math.BigInteger;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;

/**
 * A fraction in lowest terms with a positive denominator. Unlike {@code BigFraction} it takes no
 * gcd for integers, and pays a {@link Budget} before each operation.
 */
public record Rational(BigInteger numerator, BigInteger denominator) {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  public static Rational of(long value) {
    return new Rational(BigInteger.valueOf(value), BigInteger.ONE);
  }

  /** Reads digits, perhaps with a point and an exponent of ten, exactly. */
  public static Rational parse(String text, Budget budget) {
    if (text.length() > Budget.DIGITS) {
      throw tooLarge();
    }
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    int point = text.indexOf('.');
    if (mark < 0 && point < 0 && text.length() < 19) {
      return of(Long.parseLong(text));
    }
    budget.work((long) text.length() * text.length() / 2_000);
    String digits = mark < 0 ? text : text.substring(0, mark);
    BigInteger shift = mark < 0 ? BigInteger.ZERO : new BigInteger(text.substring(mark + 1));
    if (shift.bitLength() > 20) {
      throw tooLarge();
    }
    int scale = shift.intValue() - (point < 0 ? 0 : digits.length() - point - 1);
    Rational whole = new Rational(new BigInteger(digits.replace(".", "")), BigInteger.ONE);
    return scale == 0 ? whole : whole.times(of(10).pow(scale, budget), budget);
  }

  public boolean isZero() {
    return numerator.signum() == 0;
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Returns the size in 64-bit words, less one. */
  public int words() {
    return (numerator.bitLength() + denominator.bitLength()) / 64;
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational plus(Rational other, Budget budget) {
    if (isInteger() && other.isInteger()) {
      budget.work((words() + other.words()) / 8);
      return new Rational(numerator.add(other.numerator), BigInteger.ONE);
    }
    return reduced(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator),
        budget);
  }

  public Rational times(Rational other, Budget budget) {
    if (equals(ONE) || other.equals(ONE)) {
      return equals(ONE) ? other : this;
    }
    budget.work((words() + 1L) * (other.words() + 1L) / 8);
    return reduced(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator), budget);
  }

  public Rational pow(int exponent, Budget budget) {
    if (exponent < 0 && isZero()) {
      throw new Refusal("division by zero");
    }
    if (equals(ONE)) {
      return this;
    }
    int count = Math.abs(exponent);
    long bits = (Math.max(numerator.abs().bitLength(), denominator.bitLength()) - 1L) * count;
    if (bits > Budget.BITS) {
      throw tooLarge();
    }
    budget.work(bits * bits / 20_000);
    BigInteger top = bounded(numerator.pow(count));
    BigInteger bottom = bounded(denominator.pow(count));
    return exponent >= 0
        ? new Rational(top, bottom)
        : new Rational(top.signum() < 0 ? bottom.negate() : bottom, top.abs());
  }

  private static Rational reduced(BigInteger top, BigInteger bottom, Budget budget) {
    if (bottom.equals(BigInteger.ONE)) {
      return new Rational(bounded(top), BigInteger.ONE);
    }
    BigInteger gcd = gcd(top, bottom, budget);
    return new Rational(bounded(top.divide(gcd)), bounded(bottom.divide(gcd)));
  }

  public static BigInteger gcd(BigInteger a, BigInteger b, Budget budget) {
    long small = Math.min(a.bitLength(), b.bitLength());
    long large = Math.max(a.bitLength(), b.bitLength());
    budget.work(4 + small / 2 + large / 64 + small * large / 1_000);
    return a.gcd(b);
  }

  public static BigInteger bounded(BigInteger value) {
    if (value.bitLength() > Budget.BITS) {
      throw tooLarge();
    }
    return value;
  }

  private static Refusal tooLarge() {
    return new Refusal("a number is too large: the limit is " + Budget.DIGITS + " digits");
  }

  // Written out, since the generated methods of a record are slow to start.
  @Override
  public boolean equals(Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }
}
