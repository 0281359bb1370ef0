package org.certichern.check.arithmetic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** A polynomial that is being added up. */
public final class Sum {
  private final Ring ring;
  private final Map<Monomial, BigInteger> terms = new HashMap<>();

  public Sum(Ring ring) {
    this.ring = ring;
  }

  public void add(Monomial monomial, BigInteger coefficient) {
    BigInteger earlier = terms.get(monomial);
    BigInteger total = earlier == null ? coefficient : earlier.add(coefficient);
    if (total.signum() == 0) {
      terms.remove(monomial);
    } else {
      terms.put(monomial, total);
      ring.budget.terms(terms.size());
    }
  }

  public Sum add(Polynomial f) {
    ring.budget.spend(f.words());
    for (Map.Entry<Monomial, BigInteger> term : f.terms.entrySet()) {
      add(term.getKey(), term.getValue());
    }
    return this;
  }

  public Sum addProduct(Polynomial f, Polynomial g) {
    long words = g.words();
    for (Map.Entry<Monomial, BigInteger> a : f.terms.entrySet()) {
      ring.budget.spend(words * Polynomial.words(a.getValue()));
      for (Map.Entry<Monomial, BigInteger> b : g.terms.entrySet()) {
        add(a.getKey().times(b.getKey()), a.getValue().multiply(b.getValue()));
      }
    }
    return this;
  }

  /** Returns the result, after which nothing more may be added. */
  public Polynomial total() {
    return new Polynomial(ring, terms);
  }
}
