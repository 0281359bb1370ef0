package org.certichern.input.draft;

import java.util.ArrayList;
import java.util.List;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Value;
import org.certichern.input.text.Budget;

/** A product that is kept as it was written, since its expansion may have millions of terms. */
record Factors(List<Poly> factors) implements Value {
  /** Returns the factors of a polynomial or of a product. */
  static List<Poly> of(Value value) {
    return value instanceof Factors product ? product.factors : List.of(Value.poly(value));
  }

  /** Multiplies out only what is cheap: a number by anything, and a term by the term beside it. */
  static Value product(List<Poly> factors, Budget budget) {
    List<Poly> kept = new ArrayList<>();
    long degree = 0;
    for (Poly f : factors) {
      budget.work(1);
      degree += f.size() == 0 ? 0 : Math.abs(f.monomial(0).degree());
      Poly last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (last != null && (last.isConstant() || f.isConstant() || last.size() + f.size() == 2)) {
        kept.set(kept.size() - 1, last.times(f, budget));
      } else {
        kept.add(f);
      }
    }
    if (degree > Budget.DEGREE) {
      throw Budget.past("the degree", Budget.DEGREE);
    }
    return kept.size() == 1 ? kept.get(0) : new Factors(kept);
  }

  Poly expanded(Budget budget) {
    return factors.stream().reduce(Poly.ONE, (f, g) -> f.times(g, budget));
  }

  @Override
  public String kind() {
    return "a polynomial";
  }
}
