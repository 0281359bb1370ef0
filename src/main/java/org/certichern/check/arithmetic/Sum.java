package org.certichern.check.arithmetic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** A polynomial that is being added up. */
public final class Sum {
  private final Ring ring;
  private final Map<Monomial, BigInteger> terms = new HashMap<>();
  private int largest;

  public Sum(Ring ring) {
    this.ring = ring;
  }

  public void add(Monomial monomial, BigInteger coefficient) {
    BigInteger earlier = terms.get(monomial);
    BigInteger total = earlier == null ? coefficient : earlier.add(coefficient);
    long before = earlier == null ? 0 : ring.words(earlier);
    long after = total.signum() == 0 ? 0 : ring.words(total);
    ring.budget.spend(Math.max(before, after));
    ring.budget.hold(8 * (after - before));
    if (total.signum() == 0) {
      terms.remove(monomial);
    } else {
      terms.put(monomial, total);
      largest = Math.max(largest, terms.size());
      ring.budget.terms(largest);
    }
  }

  public Sum add(Polynomial f) {

    for (Map.Entry<Monomial, BigInteger> term : f.terms.entrySet()) {
      add(term.getKey(), term.getValue());
    }
    return this;
  }

  public Sum addProduct(Polynomial f, Polynomial g) {

    ring.budget.spend(f.terms.size());
    for (Map.Entry<Monomial, BigInteger> a : f.terms.entrySet()) {

      for (Map.Entry<Monomial, BigInteger> b : g.terms.entrySet()) {
        add(a.getKey().times(b.getKey()), Integers.times(a.getValue(), b.getValue(), ring.budget));
      }
    }
    return this;
  }

  /** Returns the result, after which nothing more may be added. */
  public Polynomial total() {
    // A table never shrinks, and going through it costs as much as when it was fullest.
    return new Polynomial(ring, largest > 4 * terms.size() ? new HashMap<>(terms) : terms);
  }
}
