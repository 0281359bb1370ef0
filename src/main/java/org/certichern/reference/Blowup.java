package org.certichern.reference;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;

/**
 * Aluffi's method: deterministic, over Q, and slow.
 *
 * <p>Forms f_0..f_m of one degree give a rational map from P^n to P^m. The closure of its graph is
 * the blow-up of P^n along their scheme. The coefficients of its class in P^n x P^m are the
 * projective degrees of the map, and they determine the Segre class. Those of the gradient of a
 * form determine c_SM of its hypersurface, and inclusion-exclusion does the rest.
 *
 * <p>Every method throws {@link Deadline.Expired} once its deadline is over.
 */
public final class Blowup {
  private Blowup() {}

  /** Returns the Segre class s(V, P^n) of the scheme of an ideal. */
  public static ChowClass segre(Ideal ideal, Deadline deadline) {
    if (ideal.isTrivial()) {
      return ideal.size() == 0 ? ChowClass.one(ideal.space()) : ChowClass.zero(ideal.n());
    }
    return Formulas.segre(degrees(ideal, deadline), ideal.level());
  }

  /** Returns c_SM of the zero set of an ideal, from 2^size - 1 hypersurfaces. */
  public static ChowClass csm(Ideal ideal, Deadline deadline) {
    if (ideal.isTrivial()) {
      return ideal.size() == 0 ? Formulas.tangent(ideal.n()) : ChowClass.zero(ideal.n());
    }
    Polynomial f = ideal.get(0);
    if (ideal.size() == 1) {
      Ideal gradient = Ideal.of(ideal.n(), ideal.jacobian().get(0));
      return Formulas.hypersurface(degrees(gradient, deadline));
    }
    // V(f) ∩ W = V(f) + W - (V(f) ∪ W), and the union is cut out by the products with f.
    Ideal rest = ideal.without(f);
    Ideal union = Ideal.of(ideal.n(), rest.generators().stream().map(f::times).toList());
    return csm(Ideal.of(ideal.n(), List.of(f)), deadline)
        .plus(csm(rest, deadline))
        .minus(csm(union, deadline));
  }

  /** Returns the projective degrees g_0..g_n of a non-zero ideal, at {@link Ideal#level}. */
  public static List<BigInteger> degrees(Ideal ideal, Deadline deadline) {
    if (ideal.size() == 0) {
      throw new IllegalArgumentException("the zero ideal has no projective degrees");
    }
    Ideal map = inOneDegree(ideal);
    int m = map.size() - 1;
    // An ideal and its initial ideal have the same Hilbert series.
    Polynomial series =
        new HilbertSeries(map.variables(), deadline)
            .multidegreePolynomial(initialReesIdeal(map, deadline));
    // The graph has codimension m, and its class is the sum of g_i a^i b^(m-i).
    List<BigInteger> degrees = new ArrayList<>(Collections.nCopies(map.n() + 1, BigInteger.ZERO));
    for (int k = 0; k < series.size(); k++) {
      if (series.monomial(k).degree() == m) {
        degrees.set(series.monomial(k).exponent(0), series.coefficient(k));
      }
    }
    return List.copyOf(degrees);
  }

  /** Replaces f by x_0^e f, ..., x_n^e f. These have no common zero, so the scheme is the same. */
  private static Ideal inOneDegree(Ideal ideal) {
    List<Polynomial> forms = new ArrayList<>();
    for (Polynomial f : ideal.generators()) {
      for (int k = 0; k <= ideal.n(); k++) {
        forms.add(f.times(Monomial.one(ideal.variables()).with(k, ideal.level() - f.degree())));
      }
    }
    return Ideal.of(ideal.n(), forms);
  }

  /**
   * Returns the initial ideal, in Q[x, y], of the ideal of the graph. That is the Rees ideal: what
   * remains of (y_j - t f_j) in Q[t, x, y] when t is eliminated.
   */
  private static List<Monomial> initialReesIdeal(Ideal map, Deadline deadline) {
    int firstY = 1 + map.variables();
    int count = firstY + map.size();
    Polynomial t = Polynomial.variable(count, 0);
    List<Polynomial> equations = new ArrayList<>();
    for (int j = 0; j < map.size(); j++) {
      Polynomial y = Polynomial.variable(count, firstY + j);
      equations.add(y.minus(t.times(map.get(j).embed(count, 1))));
    }
    // With these weights the equations are homogeneous.
    List<Integer> weights = new ArrayList<>(Collections.nCopies(firstY, 1));
    weights.addAll(Collections.nCopies(map.size(), map.level() + 1));
    return Buchberger.initialIdeal(equations, new EliminationOrder(weights), deadline).stream()
        .filter(monomial -> monomial.exponent(0) == 0)
        .map(monomial -> Monomial.of(Arrays.copyOfRange(monomial.exponents(), 1, count)))
        .toList();
  }
}
