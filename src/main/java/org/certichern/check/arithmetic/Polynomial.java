package org.certichern.check.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial over Z. Only polynomials of one ring may be combined or compared. */
public final class Polynomial implements Comparable<Polynomial> {
  public final Ring ring;

  /** No coefficient is zero. */
  public final Map<Monomial, BigInteger> terms;

  /** The largest sum of exponents, or -1 for zero. */
  public final int totalDegree;

  public Polynomial(Ring ring, Map<Monomial, BigInteger> terms) {
    int largest = -1;
    for (Monomial monomial : terms.keySet()) {
      largest = Math.max(largest, monomial.degree);
    }
    this.ring = ring;
    this.terms = terms;
    this.totalDegree = ring.budget.degree(largest);
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  /** Returns the degree of a non-zero homogeneous polynomial. */
  public Degree degree() {
    return ring.degree(terms.keySet().iterator().next());
  }

  public boolean isHomogeneous() {
    Degree common = isZero() ? null : degree();
    for (Monomial monomial : terms.keySet()) {
      if (!ring.degree(monomial).equals(common)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the greatest common divisor of the coefficients. */
  public BigInteger content() {
    BigInteger gcd = BigInteger.ZERO;
    for (BigInteger coefficient : terms.values()) {
      gcd = Integers.gcd(gcd, coefficient, ring.budget);
      if (gcd.equals(BigInteger.ONE)) {
        break;
      }
    }
    return gcd;
  }

  public Polynomial over(BigInteger divisor) {
    ring.budget.spend(words());
    ring.budget.hold(8 * words());
    Map<Monomial, BigInteger> quotient = new HashMap<>();
    for (Map.Entry<Monomial, BigInteger> term : terms.entrySet()) {
      quotient.put(term.getKey(), Integers.over(term.getValue(), divisor, ring.budget));
    }
    return new Polynomial(ring, quotient);
  }

  public Polynomial negate() {
    return over(BigInteger.ONE.negate());
  }

  /** Returns a primitive multiple; proportional polynomials, and no others, give the same one. */
  public Polynomial normal() {
    if (isZero()) {
      return this;
    }
    BigInteger first = terms.getOrDefault(Collections.min(terms.keySet()), BigInteger.ZERO);
    return over(first.signum() == 1 ? content() : content().negate());
  }

  public boolean isProportionalTo(Polynomial other) {
    return normal().equals(other.normal());
  }

  public Polynomial times(Polynomial other) {
    return new Sum(ring).addProduct(this, other).total();
  }

  /** Returns a power, the first or a higher one. */
  public Polynomial power(int exponent) {
    if (exponent == 1) {
      return this;
    }
    Polynomial root = power(exponent / 2);
    return exponent % 2 == 0 ? root.times(root) : root.times(root).times(this);
  }

  public Polynomial derivative(int k) {
    ring.budget.spend(terms.size());
    Sum sum = new Sum(ring);
    for (Map.Entry<Monomial, BigInteger> term : terms.entrySet()) {
      int e = term.getKey().exponent(k);
      if (e != 0) {
        sum.add(term.getKey().over(k, 1), term.getValue().multiply(BigInteger.valueOf(e)));
      }
    }
    return sum.total();
  }

  public List<Polynomial> gradient() {
    List<Polynomial> partials = new ArrayList<>();
    for (int k = 0; k < ring.size(); k++) {
      partials.add(derivative(k));
    }
    return partials;
  }

  /** Moves to another ring, by the names of the variables. Those that it lacks become 1. */
  public Polynomial in(Ring target) {
    ring.budget.spend(24L * ring.size() + terms.size());
    if (ring.names.equals(target.names)) {
      return new Polynomial(target, terms);
    }
    int[] places = new int[ring.size()];
    for (int k = 0; k < places.length; k++) {
      places[k] = target.indexOf(ring.names.get(k));
    }
    return renamed(target, places);
  }

  /** Sends each variable to its place in another ring, or to 1 if that is -1. */
  public Polynomial renamed(Ring target, int[] places) {
    Sum sum = new Sum(target);
    ring.budget.spend(places.length * (8L + terms.size()));
    for (Map.Entry<Monomial, BigInteger> term : terms.entrySet()) {
      int[] exponents = new int[target.size()];
      for (int k = 0; k < places.length; k++) {
        if (places[k] != -1) {
          exponents[places[k]] = term.getKey().exponent(k);
        }
      }
      sum.add(target.monomial(exponents), term.getValue());
    }
    return sum.total();
  }

  /**
   * Replaces the last variables by values, with Horner's scheme.
   *
   * @param target the ring of the values, whose first variables are the ones that stay
   */
  public Polynomial substitute(List<Polynomial> values, Ring target) {
    int kept = ring.size() - values.size();
    long held = ring.budget.held;
    Sum result = new Sum(target);
    // Group the other terms by their last variable, then by its exponent.
    Map<Integer, TreeMap<Integer, Sum>> groups = new TreeMap<>();
    for (Map.Entry<Monomial, BigInteger> term : terms.entrySet()) {
      Monomial monomial = term.getKey();
      int k = monomial.lastVariable();
      if (k < kept) {
        int[] exponents = Arrays.copyOf(monomial.exponents(kept), target.size());
        result.add(target.monomial(exponents), term.getValue());
      } else {
        groups
            .computeIfAbsent(k, unused -> new TreeMap<>())
            .computeIfAbsent(monomial.exponent(k), unused -> new Sum(ring))
            .add(monomial.over(k, monomial.exponent(k)), term.getValue());
      }
    }
    for (Map.Entry<Integer, TreeMap<Integer, Sum>> group : groups.entrySet()) {
      Polynomial value = values.get(group.getKey() - kept);
      Sum inner = new Sum(target);
      for (Map.Entry<Integer, Sum> part : group.getValue().descendingMap().entrySet()) {
        inner.add(part.getValue().total().substitute(values, target));
        Integer next = group.getValue().lowerKey(part.getKey());
        Polynomial factor = value.power(part.getKey() - (next == null ? 0 : next));
        inner = (next == null ? result : new Sum(target)).addProduct(inner.total(), factor);
      }
    }
    Polynomial total = result.total();
    ring.budget.held = held + 8 * total.words();
    return total;
  }

  /** Returns the size in words, which prices an operation. */
  public long words() {
    long words = 0;
    for (BigInteger coefficient : terms.values()) {
      words += ring.words(coefficient);
    }
    return words;
  }

  /** Any total order serves: with one, a hash table stays quick even if all hashes collide. */
  @Override
  public int compareTo(Polynomial other) {
    ring.budget.spend(words() + other.words());
    Monomial first = null;
    int sign = 0;
    for (Polynomial f : List.of(this, other)) {
      for (Monomial m : f.terms.keySet()) {
        int order =
            terms
                .getOrDefault(m, BigInteger.ZERO)
                .compareTo(other.terms.getOrDefault(m, BigInteger.ZERO));
        if (order != 0 && (first == null || m.compareTo(first) < 0)) {
          first = m;
          sign = order;
        }
      }
    }
    return sign;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    ring.budget.spend(words());
    return other instanceof Polynomial f && terms.equals(f.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }
}
