package org.certichern.check.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A class in Z[h]/(h^(n+1)), by its coefficients of h^0..h^n. */
public record Chow(List<BigInteger> coefficients) {
  public static Chow zero(int n) {
    return new Chow(Collections.nCopies(n + 1, BigInteger.ZERO));
  }

  public static Chow one(int n) {
    return zero(n).plusTerm(BigInteger.ONE, 0);
  }

  /** Returns the product of d h / (1 + d h) over the degrees. */
  public static Chow completeIntersection(int n, int[] degrees) {
    Chow product = one(n);
    for (int d : degrees) {
      product = product.times(0, d).over(d);
    }
    return product;
  }

  /** Returns the Segre class that has these projective degrees at a level. */
  public static Chow segre(List<BigInteger> degrees, int level) {
    return one(degrees.size() - 1).minus(new Chow(degrees).twist(1, level));
  }

  /** Returns the projective degrees of this Segre class: the twist by -d undoes that by d. */
  public Chow degrees(int level) {
    return one(n()).minus(this).twist(1, -level);
  }

  public int n() {
    return coefficients.size() - 1;
  }

  public BigInteger get(int i) {
    return coefficients.get(i);
  }

  /** Returns the degree of the part of dimension 0. */
  public BigInteger top() {
    return get(n());
  }

  /** Adds c h^i. */
  public Chow plusTerm(BigInteger c, int i) {
    BigInteger[] sum = coefficients.toArray(new BigInteger[0]);
    sum[i] = sum[i].add(c);
    return new Chow(List.of(sum));
  }

  public Chow plus(Chow other) {
    BigInteger[] sum = new BigInteger[n() + 1];
    for (int i = 0; i <= n(); i++) {
      sum[i] = get(i).add(other.get(i));
    }
    return new Chow(List.of(sum));
  }

  public Chow minus(Chow other) {
    return plus(other.times(-1, 0));
  }

  /** Multiplies by a + b h. */
  public Chow times(long a, long b) {
    BigInteger[] product = new BigInteger[n() + 1];
    BigInteger carry = BigInteger.ZERO;
    for (int i = 0; i <= n(); i++) {
      product[i] = get(i).multiply(BigInteger.valueOf(a)).add(carry);
      carry = get(i).multiply(BigInteger.valueOf(b));
    }
    return new Chow(List.of(product));
  }

  /** Divides by 1 + d h. */
  public Chow over(long d) {
    BigInteger[] quotient = new BigInteger[n() + 1];
    BigInteger carry = BigInteger.ZERO;
    for (int i = 0; i <= n(); i++) {
      quotient[i] = get(i).subtract(carry);
      carry = quotient[i].multiply(BigInteger.valueOf(d));
    }
    return new Chow(List.of(quotient));
  }

  /** Multiplies by (1+h)^(n+1), the Chern class of P^n. */
  public Chow timesTangent() {
    Chow product = this;
    for (int k = 0; k <= n(); k++) {
      product = product.times(1, 1);
    }
    return product;
  }

  /** Returns the sum of c_i (sign h)^i / (1 + d h)^(i+1). */
  public Chow twist(int sign, long d) {
    Chow sum = zero(n());
    for (int i = n(); i >= 0; i--) {
      sum = sum.times(0, sign).plusTerm(get(i), 0).over(d);
    }
    return sum;
  }

  /** Returns the same polynomial as a class of P^(n+1). */
  public Chow widen() {
    List<BigInteger> longer = new ArrayList<>(coefficients);
    longer.add(BigInteger.ZERO);
    return new Chow(List.copyOf(longer));
  }
}
