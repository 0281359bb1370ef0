package org.certichern.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The formulas of Helmer's paper, with its errata applied. See docs/proofs/. */
public final class Formulas {
  private Formulas() {}

  /** Returns (1+h)^(n+1), the class of P^n. */
  public static ChowClass tangent(int n) {
    List<BigInteger> binomials = new ArrayList<>(List.of(BigInteger.ONE));
    for (int k = 1; k <= n; k++) {
      BigInteger multiple = binomials.get(k - 1).multiply(BigInteger.valueOf(n + 2L - k));
      binomials.add(multiple.divide(BigInteger.valueOf(k)));
    }
    return new ChowClass(binomials);
  }

  /** Proposition 2.4: the Segre class from the projective degrees g_0..g_n at a level. */
  public static ChowClass segre(List<BigInteger> degrees, int level) {
    int n = degrees.size() - 1;
    return ChowClass.one(n).minus(new ChowClass(degrees).substitute(1, level).over(level));
  }

  /** The inverse of {@link #segre}. */
  public static List<BigInteger> degrees(ChowClass segre, int level) {
    return ChowClass.one(segre.n()).minus(segre).substitute(1, -level).over(-level).coefficients();
  }

  /** Returns the Segre class of a complete intersection of forms of the given degrees. */
  public static ChowClass completeIntersection(int n, List<Integer> degrees) {
    ChowClass product = ChowClass.one(n);
    for (int d : degrees) {
      product = product.times(0, d).over(d);
    }
    return product;
  }

  /** Returns the Chern-Fulton class, which is c_SM for a smooth scheme (Remark 3.2). */
  public static ChowClass fulton(ChowClass segre) {
    return tangent(segre.n()).times(segre);
  }

  /** Equation 1: c_SM of a hypersurface from the projective degrees of its gradient. */
  public static ChowClass hypersurface(List<BigInteger> polarDegrees) {
    int n = polarDegrees.size() - 1;
    ChowClass sum = new ChowClass(polarDegrees).substitute(-1, 1);
    return tangent(n).minus(tangent(n).times(sum).over(1));
  }

  /** Returns c_SM of {@code V(x0 .. xn f)}, from the degrees of the toric polar map of f. */
  public static ChowClass toricHypersurface(List<BigInteger> polarDegrees) {
    int n = polarDegrees.size() - 1;
    return tangent(n).minus(new ChowClass(polarDegrees).substitute(-1, 0));
  }

  /**
   * Theorem 3.3, corrected: c_SM of a hypersurface in a smooth complete intersection.
   *
   * @param smooth the degrees of the equations of the complete intersection
   * @param last the degree of the further equation
   * @param singular the Segre class of the singular scheme
   */
  public static ChowClass oneMoreEquation(List<Integer> smooth, int last, ChowClass singular) {
    int n = singular.n();
    ChowClass term = singular.substitute(-1, last).over(last);
    for (int d : smooth) {
      term = term.times(-1, (long) d - last).over(d);
    }
    ChowClass virtual =
        completeIntersection(n, smooth).times(completeIntersection(n, List.of(last)));
    return fulton(virtual.plus(term));
  }

  /** Returns the Milnor class, in the paper's sign convention. */
  public static ChowClass milnor(ChowClass fulton, ChowClass csm) {
    return csm.codimension() % 2 == 0 ? fulton.minus(csm) : csm.minus(fulton);
  }

  /** Pushes a class of a hyperplane forward to the space of one more dimension. */
  public static ChowClass inHyperplane(ChowClass base) {
    return ChowClass.of(base.n() + 1, i -> base.get(i - 1));
  }

  /** Returns c_SM of the cone over a closed set, from that of the set. */
  public static ChowClass cone(ChowClass base) {
    int n = base.n() + 1;
    return ChowClass.of(
        n, i -> base.get(i).add(base.get(i - 1)).add(i == n ? BigInteger.ONE : BigInteger.ZERO));
  }

  /**
   * Aluffi's involution: the Euler characteristics of a set and of its general linear sections,
   * down to its dimension. A general hyperplane multiplies c_SM by h/(1+h).
   */
  public static List<BigInteger> sections(ChowClass csm) {
    List<BigInteger> sections = new ArrayList<>();
    ChowClass section = csm;
    for (int k = csm.codimension(); k <= csm.n(); k++) {
      sections.add(section.get(csm.n()));
      section = section.times(0, 1).over(1);
    }
    return sections;
  }
}
