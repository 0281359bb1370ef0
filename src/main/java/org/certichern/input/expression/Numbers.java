package org.certichern.input.expression;

import java.math.BigInteger;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;

/** Arithmetic on integers that pays a {@link Budget} first, and keeps to the limit on digits. */
public final class Numbers {
  private Numbers() {}

  /** Reads digits, perhaps with a point and an exponent of ten, exactly. */
  public static Poly parse(String text, Budget budget) {
    if (text.length() > Budget.DIGITS) {
      throw tooLarge();
    }
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    int point = text.indexOf('.');
    budget.work((long) text.length() * text.length() / 2_000);
    String digits = mark < 0 ? text : text.substring(0, mark);
    BigInteger shift = mark < 0 ? BigInteger.ZERO : new BigInteger(text.substring(mark + 1));
    if (shift.bitLength() > 20) {
      throw tooLarge();
    }
    int scale = shift.intValue() - (point < 0 ? 0 : digits.length() - point - 1);
    Poly whole = Poly.of(new BigInteger(digits.replace(".", "")));
    return scale == 0 ? whole : whole.times(Poly.of(10).pow(scale, budget), budget);
  }

  static BigInteger times(BigInteger a, BigInteger b, Budget budget) {
    if (a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE)) {
      return a.equals(BigInteger.ONE) ? b : a;
    }
    budget.work((a.bitLength() / 64 + 1L) * (b.bitLength() / 64 + 1L) / 8);
    return bounded(a.multiply(b));
  }

  static BigInteger pow(BigInteger base, int exponent, Budget budget) {
    long bits = (base.abs().bitLength() - 1L) * exponent;
    if (bits > Budget.BITS) {
      throw tooLarge();
    }
    budget.work(bits * bits / 20_000);
    return bounded(base.pow(exponent));
  }

  static BigInteger gcd(BigInteger a, BigInteger b, Budget budget) {
    budget.work(gcdWork(a, b));
    return a.gcd(b);
  }

  static long gcdWork(BigInteger a, BigInteger b) {
    long small = Math.min(a.bitLength(), b.bitLength());
    long large = Math.max(a.bitLength(), b.bitLength());
    return 4 + small / 4 + large / 64 + small * large / 2_000;
  }

  private static BigInteger bounded(BigInteger value) {
    if (value.bitLength() > Budget.BITS) {
      throw tooLarge();
    }
    return value;
  }

  private static Refusal tooLarge() {
    return new Refusal("a number is too large: the limit is " + Budget.DIGITS + " digits");
  }
}
