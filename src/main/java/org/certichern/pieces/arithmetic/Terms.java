package org.certichern.pieces.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial under construction. Monomials are found by a 64-bit hash that adds when they
 * multiply, so a product of terms allocates nothing unless it is new or its coefficient is long. A
 * collision of hashes could only give a certificate that the checker rejects.
 */
final class Terms {
  private static final Comparator<Term> GREATEST_FIRST = (s, t) -> t.monomial.compareTo(s.monomial);

  /** A term whose coefficient is the sum of a short and a long part. */
  static final class Term {
    final Monomial monomial;
    private final long key;
    private long small;
    private BigInteger big = BigInteger.ZERO;

    private Term(Monomial monomial, long key) {
      this.monomial = monomial;
      this.key = key;
    }

    BigInteger coefficient() {
      return big.add(BigInteger.valueOf(small));
    }

    private void add(long value) {
      long sum = small + value;
      if (((small ^ sum) & (value ^ sum)) < 0) {
        big = coefficient();
        sum = value;
      }
      small = sum;
    }
  }

  /** A polynomial that is ready to be multiplied many times. */
  static final class Factor {
    final Polynomial polynomial;
    private final long[] keys;
    private final long[] words;
    private final int bits;

    Factor(Polynomial f) {
      polynomial = f;
      keys = new long[f.size()];
      words = new long[f.size()];
      for (int k = 0; k < keys.length; k++) {
        keys[k] = key(f.monomial(k));
        words[k] = f.coefficient(k).longValue();
      }
      bits = Polynomials.bits(f);
    }
  }

  private final int variables;
  private final Meter meter;
  private final List<Term> terms = new ArrayList<>();
  private @Nullable Term[] table = new Term[16];
  private @Nullable PriorityQueue<Term> queue;

  Terms(int variables, Meter meter) {
    this.variables = variables;
    this.meter = meter;
  }

  private static long key(Monomial monomial) {
    long key = 0;
    for (int v = 0; v < monomial.variables(); v++) {
      int exponent = monomial.exponent(v);
      key += exponent == 0 ? 0 : exponent * Polynomials.mix(v);
    }
    return key;
  }

  /** Adds {@code c * shift * f}. */
  void add(BigInteger c, Monomial shift, Factor f) {
    int bits = c.bitLength() + 1;
    boolean fits = bits + f.bits < Long.SIZE;
    meter.spend(
        f.keys.length * (fits ? 15.0 : 90 + (bits + f.bits) / 12 + bits / 64.0 * f.bits / 40));
    long shiftKey = key(shift);
    long word = c.longValue();
    int before = terms.size();
    for (int k = 0; k < f.keys.length; k++) {
      Term term = find(shiftKey + f.keys[k], shift, f.polynomial.monomial(k));
      if (fits) {
        term.add(word * f.words[k]);
      } else {
        term.big = term.big.add(c.multiply(f.polynomial.coefficient(k)));
      }
    }
    meter.spend(100 + (terms.size() - before) * (250.0 + 10 * variables));
  }

  void add(Polynomial f) {
    add(BigInteger.ONE, Monomial.one(variables), new Factor(f));
  }

  /** Adds the product of two polynomials, or subtracts it. */
  void addProduct(Polynomial f, Polynomial g, boolean negated) {
    Polynomial shorter = f.size() < g.size() ? f : g;
    if (!shorter.isZero()) {
      Factor longer = new Factor(f.size() < g.size() ? g : f);
      for (int k = 0; k < shorter.size(); k++) {
        BigInteger c = shorter.coefficient(k);
        add(negated ? c.negate() : c, shorter.monomial(k), longer);
      }
    }
  }

  void scale(BigInteger factor) {
    double work = 0;
    for (Term term : terms) {
      term.big = term.coefficient().multiply(factor);
      term.small = 0;
      work += 50 + term.big.bitLength() / 64.0 * (4 + factor.bitLength() / 40.0);
    }
    meter.spend(work);
  }

  /**
   * Returns the greatest term that is not zero and has not been returned, if there is one. All that
   * is added later must be at most this term.
   */
  @Nullable Term next() {
    if (queue == null) {
      queue = new PriorityQueue<>(GREATEST_FIRST);
      queue.addAll(terms);
    }
    Term term = queue.poll();
    while (term != null && term.coefficient().signum() == 0) {
      term = queue.poll();
    }
    return term;
  }

  Polynomial build() {
    terms.removeIf(term -> term.coefficient().signum() == 0);
    terms.sort(GREATEST_FIRST);
    Monomial[] monomials = new Monomial[terms.size()];
    BigInteger[] coefficients = new BigInteger[terms.size()];
    Arrays.setAll(monomials, k -> terms.get(k).monomial);
    Arrays.setAll(coefficients, k -> terms.get(k).coefficient());
    return Polynomial.ofSorted(variables, monomials, coefficients);
  }

  private Term find(long key, Monomial first, Monomial second) {
    int slot = slot(key);
    Term term = table[slot];
    if (term == null) {
      term = new Term(first.degree() == 0 ? second : first.times(second), key);
      table[slot] = term;
      terms.add(term);
      if (queue != null) {
        queue.add(term);
      }
      if (2 * terms.size() > table.length) {
        table = new Term[4 * table.length];
        terms.forEach(t -> table[slot(t.key)] = t);
      }
    }
    return term;
  }

  private int slot(long key) {
    int slot = (int) (key >>> 32) & (table.length - 1);
    for (Term term = table[slot]; term != null && term.key != key; term = table[slot]) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
