package org.certichern.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** An element of Z[h]/(h^(n+1)), the Chow ring of P^n, by its coefficients of h^0..h^n. */
public record ChowClass(List<BigInteger> coefficients) {
  public ChowClass {
    coefficients = List.copyOf(coefficients);
  }

  public static ChowClass of(int n, IntFunction<BigInteger> coefficient) {
    List<BigInteger> coefficients = new ArrayList<>();
    for (int i = 0; i <= n; i++) {
      coefficients.add(coefficient.apply(i));
    }
    return new ChowClass(coefficients);
  }

  /** Returns {@code a + b h}. */
  public static ChowClass linear(int n, long a, long b) {
    return of(n, i -> BigInteger.valueOf(i == 0 ? a : i == 1 ? b : 0));
  }

  public static ChowClass zero(int n) {
    return linear(n, 0, 0);
  }

  public static ChowClass one(int n) {
    return linear(n, 1, 0);
  }

  public int n() {
    return coefficients.size() - 1;
  }

  /** Returns the coefficient of h^i, which is 0 outside 0..n. */
  public BigInteger get(int i) {
    return i < 0 || i > n() ? BigInteger.ZERO : coefficients.get(i);
  }

  /** Returns the lowest power of h that occurs; n + 1 for zero. */
  public int codimension() {
    int i = 0;
    while (i <= n() && get(i).signum() == 0) {
      i++;
    }
    return i;
  }

  public ChowClass plus(ChowClass other) {
    return of(n(), i -> get(i).add(other.get(i)));
  }

  public ChowClass minus(ChowClass other) {
    return of(n(), i -> get(i).subtract(other.get(i)));
  }

  public ChowClass times(BigInteger factor) {
    return of(n(), i -> get(i).multiply(factor));
  }

  public ChowClass times(ChowClass other) {
    return of(
        n(),
        i -> {
          BigInteger sum = BigInteger.ZERO;
          for (int k = 0; k <= i; k++) {
            sum = sum.add(get(k).multiply(other.get(i - k)));
          }
          return sum;
        });
  }

  /** Returns this times {@code a + b h}. */
  public ChowClass times(long a, long b) {
    return of(n(), i -> scale(get(i), a).add(scale(get(i - 1), b)));
  }

  /** Returns this over {@code 1 + d h}. */
  public ChowClass over(long d) {
    List<BigInteger> quotient = new ArrayList<>(coefficients);
    for (int i = 1; i <= n(); i++) {
      quotient.set(i, get(i).subtract(scale(quotient.get(i - 1), d)));
    }
    return new ChowClass(quotient);
  }

  /** Substitutes {@code c h / (1 + d h)} for h, by Horner's rule. */
  public ChowClass substitute(long c, long d) {
    ChowClass result = zero(n());
    for (int i = n(); i >= 0; i--) {
      List<BigInteger> next = new ArrayList<>(result.times(0, c).over(d).coefficients);
      next.set(0, get(i));
      result = new ChowClass(next);
    }
    return result;
  }

  private static BigInteger scale(BigInteger value, long factor) {
    return factor == 1 ? value : value.multiply(BigInteger.valueOf(factor));
  }

  /** Returns text such as {@code 3h - h^2}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i <= n(); i++) {
      BigInteger c = get(i);
      if (c.signum() != 0) {
        boolean negative = c.signum() == -1;
        text.append(text.length() == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
        text.append(i > 0 && c.abs().equals(BigInteger.ONE) ? "" : c.abs().toString());
        text.append(i == 0 ? "" : i == 1 ? "h" : "h^" + i);
      }
    }
    return text.length() == 0 ? "0" : text.toString();
  }
}
