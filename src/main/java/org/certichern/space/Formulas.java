package org.certichern.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The formulas of Helmer's paper, with its errata applied, in any space. See docs/proofs/. */
public final class Formulas {
  private static final Divisor H = Divisor.of(1);

  private Formulas() {}

  /** Returns the Chern class of a space. */
  public static ChowClass tangent(Space space) {
    return fulton(ChowClass.one(space));
  }

  /** Returns (1+h)^(n+1), the class of P^n. */
  public static ChowClass tangent(int n) {
    return tangent(Space.projective(n));
  }

  /** Proposition 2.4: the Segre class from the projective degrees g_0..g_n at a level. */
  public static ChowClass segre(List<BigInteger> degrees, int level) {
    ChowClass graph = new ChowClass(degrees);
    return segre(ChowClass.one(graph.space()), 0, graph, Divisor.of(level));
  }

  /** Returns the Segre class in a cycle, from the sum of the G_i of its blow-up at a level. */
  public static ChowClass segre(ChowClass cycle, int codimension, ChowClass graph, Divisor level) {
    ChowClass sum = graph.twist(level).over(level);
    // G_i has degree c + i, so the twist has divided c times too often.
    for (int c = codimension; c > 0; c--) {
      sum = sum.timesOnePlus(level);
    }
    return cycle.minus(sum);
  }

  /** The inverse of {@link #segre(List, int)}. */
  public static List<BigInteger> degrees(ChowClass segre, int level) {
    Divisor back = Divisor.of(-level);
    return ChowClass.one(segre.space()).minus(segre).twist(back).over(back).coefficients();
  }

  /** Returns the Segre class of a complete intersection of forms of the given degrees in P^n. */
  public static ChowClass completeIntersection(int n, List<Integer> degrees) {
    return completeIntersection(Space.projective(n), degrees.stream().map(Divisor::of).toList());
  }

  public static ChowClass completeIntersection(Space space, List<Divisor> classes) {
    return cut(ChowClass.one(space), classes);
  }

  /** Returns c_SM of a set, or the Segre class of a scheme, once general forms have cut it. */
  public static ChowClass cut(ChowClass whole, List<Divisor> general) {
    ChowClass product = whole;
    for (Divisor a : general) {
      product = product.times(a).over(a);
    }
    return product;
  }

  /** Returns the Chern-Fulton class, which is c_SM for a smooth scheme (Remark 3.2). */
  public static ChowClass fulton(ChowClass segre) {
    ChowClass product = segre;
    for (Divisor degree : segre.space().degrees()) {
      product = product.timesOnePlus(degree);
    }
    return product;
  }

  /** Equation 1: c_SM of a hypersurface from the projective degrees of its gradient. */
  public static ChowClass hypersurface(List<BigInteger> polarDegrees) {
    ChowClass sum = new ChowClass(polarDegrees).dual().twist(H).over(H);
    return fulton(ChowClass.one(sum.space()).minus(sum));
  }

  /** Returns c_SM of {@code V(x0 .. xn f)}, from the degrees of the toric polar map of f. */
  public static ChowClass toricHypersurface(List<BigInteger> polarDegrees) {
    return tangent(polarDegrees.size() - 1).minus(new ChowClass(polarDegrees).dual());
  }

  /** The same as {@link #oneMoreEquation(List, Divisor, ChowClass)}, by degrees in P^n. */
  public static ChowClass oneMoreEquation(List<Integer> smooth, int last, ChowClass singular) {
    return oneMoreEquation(smooth.stream().map(Divisor::of).toList(), Divisor.of(last), singular);
  }

  /**
   * Theorem 3.3, corrected: c_SM of a hypersurface in a smooth complete intersection.
   *
   * @param smooth the classes of the equations of the complete intersection
   * @param last the class of the further equation
   * @param singular the Segre class of the singular scheme
   */
  public static ChowClass oneMoreEquation(List<Divisor> smooth, Divisor last, ChowClass singular) {
    ChowClass term = singular.dual().twist(last).over(last);
    for (Divisor a : smooth) {
      term = term.timesOnePlus(last.minus(a)).over(a).times(BigInteger.ONE.negate());
    }
    return fulton(cut(completeIntersection(singular.space(), smooth), List.of(last)).plus(term));
  }

  /** Returns the Milnor class, in the paper's sign convention. */
  public static ChowClass milnor(ChowClass fulton, ChowClass csm) {
    return csm.codimension() % 2 == 0 ? fulton.minus(csm) : csm.minus(fulton);
  }

  /** Piene's formula: the Chern-Mather class of a variety in P^n, from its polar degrees. */
  public static ChowClass mather(int n, List<BigInteger> polar) {
    int k = polar.size() - 1;
    return ChowClass.of(
        n,
        power -> {
          int j = power - (n - k);
          BigInteger sum = BigInteger.ZERO;
          for (int i = 0; i <= j; i++) {
            BigInteger term = binomial(k + 1L - i, j - i).multiply(polar.get(i));
            sum = i % 2 == 0 ? sum.add(term) : sum.subtract(term);
          }
          return sum;
        });
  }

  public static BigInteger binomial(long n, int k) {
    BigInteger binomial = BigInteger.ONE;
    for (int j = 1; j <= k; j++) {
      binomial = binomial.multiply(BigInteger.valueOf(n - k + j)).divide(BigInteger.valueOf(j));
    }
    return binomial;
  }

  /** Pushes a class of a hyperplane forward to the space of one more dimension. */
  public static ChowClass inHyperplane(ChowClass base) {
    return ChowClass.of(base.n() + 1, i -> base.get(i - 1));
  }

  /**
   * Returns c_SM of the cone over a closed set of P^n with k more variables, from the class c of
   * the set. It is {@code (1+h)^k (c + h^(n+1))}.
   */
  public static ChowClass cone(ChowClass base, int k) {
    BigInteger[] sum = ChowClass.zero(base.n() + k).coefficients().toArray(new BigInteger[0]);
    BigInteger binomial = BigInteger.ONE;
    for (int j = 0; j <= k; j++) {
      for (int i = 0; i <= base.n() + 1 && i + j < sum.length; i++) {
        sum[i + j] = sum[i + j].add(i > base.n() ? binomial : binomial.multiply(base.get(i)));
      }
      binomial = binomial.multiply(BigInteger.valueOf(k - j)).divide(BigInteger.valueOf(j + 1L));
    }
    return new ChowClass(List.of(sum));
  }

  /**
   * Aluffi's involution: the Euler characteristics of a set in P^n and of its general linear
   * sections, down to its dimension.
   */
  public static List<BigInteger> sections(ChowClass csm) {
    List<BigInteger> sections = new ArrayList<>();
    BigInteger[] section = csm.coefficients().toArray(BigInteger[]::new);
    // A hyperplane multiplies by h/(1+h): divide in place, and read one place further down.
    int codimension = csm.codimension();
    for (int top = csm.n(); top >= codimension; top--) {
      sections.add(section[top]);
      for (int i = 1; i < top; i++) {
        section[i] = section[i].subtract(section[i - 1]);
      }
    }
    return sections;
  }
}
