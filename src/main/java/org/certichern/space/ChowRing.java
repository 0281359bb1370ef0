package org.certichern.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The Chow ring of a space: the tensor product of those of its factors. A member of its basis is
 * numbered by one digit for each factor, the first least, so multiplying leads to later members.
 */
final class ChowRing {
  private static final int MOST_COEFFICIENTS = 1 << 24;

  private final int rank;
  private final List<FactorRing> factors;

  ChowRing(Space space) {
    rank = space.rank();
    factors = space.factors().stream().map(factor -> new FactorRing(space, factor)).toList();
  }

  List<FactorRing> factors() {
    return factors;
  }

  int size() {
    long size = 1;
    for (FactorRing factor : factors) {
      size *= factor.size();
      if (size > MOST_COEFFICIENTS) {
        throw new OutOfMemoryError("a class has over " + MOST_COEFFICIENTS + " coefficients");
      }
    }
    return (int) size;
  }

  int degree(int index) {
    int degree = 0;
    int digits = index;
    for (FactorRing factor : factors) {
      degree += factor.degree(digits % factor.size());
      digits /= factor.size();
    }
    return degree;
  }

  /** Returns the integral of the last member of the basis. */
  BigInteger point() {
    return factors.stream().map(FactorRing::point).reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** Returns a member of the basis as a polynomial, by the exponents of its monomials. */
  Map<Divisor, BigInteger> member(int index) {
    Map<Divisor, BigInteger> product = Map.of(Divisor.zero(rank), BigInteger.ONE);
    int digits = index;
    for (FactorRing factor : factors) {
      Map<Divisor, BigInteger> next = new LinkedHashMap<>();
      Map<Divisor, BigInteger> part = factor.member(digits % factor.size());
      product.forEach((m, c) -> part.forEach((k, d) -> next.put(m.plus(k), c.multiply(d))));
      product = next;
      digits /= factor.size();
    }
    return product;
  }

  /** Adds {@code a * source} to the target. If they are one array, this divides it by 1 - a. */
  void addProduct(BigInteger[] target, Divisor a, BigInteger[] source) {
    List<List<List<FactorRing.Entry>>> tables = new ArrayList<>();
    factors.forEach(factor -> tables.add(factor.times(a)));
    for (int index = 0; index < source.length; index++) {
      int stride = 1;
      for (int f = 0; source[index].signum() != 0 && f < tables.size(); f++) {
        int digit = index / stride % tables.get(f).size();
        for (FactorRing.Entry entry : tables.get(f).get(digit)) {
          int to = index + (entry.index() - digit) * stride;
          boolean plain = entry.coefficient().equals(BigInteger.ONE);
          target[to] =
              target[to].add(plain ? source[index] : source[index].multiply(entry.coefficient()));
        }
        stride *= tables.get(f).size();
      }
    }
  }
}
