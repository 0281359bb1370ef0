package org.certichern.check.pieces;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Polynomial;

/** The graded reverse lexicographic order. */
enum Order implements Comparator<Monomial> {
  GRADED;

  @Override
  public int compare(Monomial a, Monomial b) {
    return a.degree != b.degree ? a.degree - b.degree : b.compareTo(a);
  }

  /** Returns the leading term of a non-zero polynomial. */
  Map.Entry<Monomial, BigInteger> lead(Polynomial f) {
    f.ring.budget.spend((1L + f.terms.size()) * f.ring.size());
    return Collections.max(f.terms.entrySet(), Map.Entry.comparingByKey(this));
  }

  /** Returns the primitive multiple with a positive leading coefficient. */
  Polynomial normal(Polynomial f) {
    if (f.isZero()) {
      return f;
    }
    BigInteger divisor = lead(f).getValue().signum() == 1 ? f.content() : f.content().negate();
    return divisor.equals(BigInteger.ONE) ? f : f.over(divisor);
  }
}
