package org.certichern.check.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Polynomial;

/** A point with coordinates in F_p[t]/(q). It remembers the value of each monomial. */
public final class Point {
  private final Residues residues;
  private final List<long[]> coordinates;
  private final Map<Monomial, long[]> values = new HashMap<>();

  public Point(Residues residues, List<long[]> coordinates) {
    this.residues = residues;
    this.coordinates = coordinates;
  }

  public List<long[]> values(List<Polynomial> polynomials) {
    List<long[]> results = new ArrayList<>();
    for (Polynomial f : polynomials) {
      residues.field.budget.spend(f.words());
      residues.field.budget.hold(32 + 8L * residues.degree);
      long[] scalars = new long[f.terms.size()];
      List<long[]> monomials = new ArrayList<>();
      for (Map.Entry<Monomial, BigInteger> term : f.terms.entrySet()) {
        scalars[monomials.size()] = residues.field.of(term.getValue());
        monomials.add(value(term.getKey()));
      }
      results.add(residues.combination(scalars, monomials));
    }
    return results;
  }

  private long[] value(Monomial monomial) {
    int k = monomial.lastVariable();
    if (monomial.degree <= 1) {
      return k == -1 ? residues.constant(1) : coordinates.get(k);
    }
    long[] value = values.get(monomial);
    if (value == null) {
      // Low powers lose one factor, to share the most; high ones are halved, to stay shallow.
      int e = monomial.exponent(k);
      Monomial rest = monomial.over(k, e > 16 ? e / 2 : 1);
      value = residues.dot(List.of(value(monomial.over(rest))), List.of(value(rest)));
      values.put(monomial, value);
      residues.field.budget.spend(64 + 4L * monomial.length());
      residues.field.budget.hold(128 + 8L * (residues.degree + monomial.length()));
    }
    return value;
  }
}
