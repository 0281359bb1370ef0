package org.certichern.check.pieces;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.certichern.check.arithmetic.Integers;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Sum;
import org.jspecify.annotations.Nullable;

/** A list of non-zero polynomials to divide by, over Q. */
final class Divisors {
  final List<Monomial> leads = new ArrayList<>();
  final List<BigInteger> leadingCoefficients = new ArrayList<>();

  private final Ring ring;

  private final List<Polynomial> polynomials = new ArrayList<>();

  Divisors(Ring ring, List<Polynomial> list) {
    this.ring = ring;

    for (Polynomial f : list) {
      require(!f.isZero(), "a member of a basis is zero");
      Polynomial normal = Order.GRADED.normal(f);
      polynomials.add(normal);
      leads.add(Order.GRADED.lead(normal).getKey());
      leadingCoefficients.add(Order.GRADED.lead(normal).getValue());
    }
  }

  /** Returns the index of the first leading monomial that divides a monomial, or -1. */
  int first(Monomial monomial) {
    ring.budget.spend((1L + leads.size()) * ring.size());
    for (int j = 0; j < leads.size(); j++) {
      if (leads.get(j).divides(monomial)) {
        return j;
      }
    }
    return -1;
  }

  boolean reduceToZero(Polynomial f) {
    return reduceToZero(sorted(f));
  }

  private NavigableMap<Monomial, BigInteger> sorted(Polynomial f) {
    ring.budget.spend(4 * f.words());
    ring.budget.hold(8 * f.words());
    NavigableMap<Monomial, BigInteger> terms = new TreeMap<>(Order.GRADED);
    terms.putAll(f.terms);
    return terms;
  }

  private boolean reduceToZero(NavigableMap<Monomial, BigInteger> rest) {
    while (!rest.isEmpty()) {
      int j = first(rest.lastKey());
      if (j == -1) {
        return false;
      }
      cancelLead(rest, j);
    }
    return true;
  }

  /** Divides a multiple of the only divisor. That is primitive, so no fraction arises (Gauss). */
  Polynomial quotient(Polynomial f) {
    NavigableMap<Monomial, BigInteger> rest = sorted(f);
    Sum quotient = new Sum(ring);
    while (!rest.isEmpty()) {
      Monomial lead = rest.lastKey();
      BigInteger c =
          Integers.over(rest.lastEntry().getValue(), leadingCoefficients.get(0), ring.budget);
      quotient.add(lead.over(leads.get(0)), c);
      add(rest, 0, lead, c.negate());
    }
    return quotient.total();
  }

  /** Scales a polynomial as little as keeps it integral, and subtracts a multiple of divisor j. */
  private void cancelLead(NavigableMap<Monomial, BigInteger> rest, int j) {
    Monomial lead = rest.lastKey();
    BigInteger top = rest.lastEntry().getValue();
    BigInteger bottom = leadingCoefficients.get(j);
    BigInteger gcd = Integers.gcd(top, bottom, ring.budget);
    BigInteger scale = Integers.over(bottom, gcd, ring.budget);
    if (!scale.equals(BigInteger.ONE)) {
      rest.replaceAll((monomial, c) -> Objects.requireNonNull(changed(c, times(c, scale))));
    }
    add(rest, j, lead, Integers.over(top, gcd, ring.budget).negate());
  }

  /** Adds a multiple of divisor j, of a given leading monomial. */
  private void add(
      NavigableMap<Monomial, BigInteger> sum, int j, Monomial lead, BigInteger factor) {
    Monomial shift = lead.over(leads.get(j));
    ring.budget.degree((long) shift.degree + polynomials.get(j).totalDegree);
    for (Map.Entry<Monomial, BigInteger> term : polynomials.get(j).terms.entrySet()) {
      BigInteger product = times(term.getValue(), factor);
      sum.compute(
          shift.times(term.getKey()),
          (monomial, old) -> changed(old, old == null ? product : old.add(product)));
    }
    ring.budget.terms(sum.size());
  }

  /** Counts the memory of a coefficient that changes. Null stands for zero, which is not stored. */
  private @Nullable BigInteger changed(@Nullable BigInteger old, BigInteger now) {
    long before = old == null ? 0 : ring.words(old);
    ring.budget.hold(8 * ((now.signum() == 0 ? 0 : ring.words(now)) - before));
    return now.signum() == 0 ? null : now;
  }

  private BigInteger times(BigInteger a, BigInteger b) {
    ring.budget.spend(64L + 4L * ring.size());
    return Integers.times(a, b, ring.budget);
  }

  /** Buchberger's test. */
  boolean isGroebnerBasis() {
    for (int j = 0; j < leads.size(); j++) {
      for (int i = 0; i < j; i++) {
        Monomial lcm = lcm(i, j);
        if (lcm.degree < leads.get(i).degree + leads.get(j).degree && !hasChain(i, j, lcm)) {
          NavigableMap<Monomial, BigInteger> pair = new TreeMap<>(Order.GRADED);
          add(pair, i, lcm, BigInteger.ONE);
          cancelLead(pair, j);
          if (!reduceToZero(pair)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Says whether the S-polynomial of a pair is a combination of two with smaller multiples. */
  private boolean hasChain(int i, int j, Monomial lcm) {
    ring.budget.spend((long) leads.size() * ring.size());
    for (int k = 0; k < leads.size(); k++) {
      if (leads.get(k).divides(lcm) && !lcm(i, k).equals(lcm) && !lcm(j, k).equals(lcm)) {
        return true;
      }
    }
    return false;
  }

  private Monomial lcm(int i, int j) {
    int[] exponents = new int[ring.size()];
    Arrays.setAll(exponents, k -> Math.max(leads.get(i).exponent(k), leads.get(j).exponent(k)));
    return ring.monomial(exponents);
  }
}
