package org.certichern.check.pieces;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Sum;

/**
 * The subresultants of two polynomials by one variable, each up to a rational factor. The
 * recurrence is that of Collins, with Lazard's step for a gap in degree; see Ducos, Optimizations
 * of the subresultant algorithm (2000).
 */
final class Subresultants {
  private final int x;

  /** S_j, or zero where its coefficient s_j is. */
  private final Polynomial[] chain;

  /** Takes a non-zero g of lower degree in x than f. */
  Subresultants(Polynomial f, Polynomial g, int x) {
    this.x = x;
    this.chain = new Polynomial[Terms.degree(g, x) + 1];
    Arrays.fill(chain, new Sum(f.ring).total());
    chain[chain.length - 1] = g;
    Polynomial a = g;
    Polynomial b = Terms.degree(g, x) == 0 ? chain[0] : remainder(f, g);
    Polynomial s = leading(g).power(Terms.degree(f, x) - Terms.degree(g, x));
    while (!b.isZero() && Terms.degree(a, x) > 0) {
      int e = Terms.degree(b, x);
      int gap = Terms.degree(a, x) - e;
      chain[e] = b;
      for (int k = 1; k < gap; k++) {
        chain[e] = over(chain[e].times(leading(b)), s);
      }
      b = e == 0 ? b : over(remainder(a, b), s.power(gap).times(leading(a)));
      a = chain[e];
      s = leading(a);
    }
  }

  /** Returns S_j, for a j at which s_j is not zero. */
  Polynomial get(int j) {
    return chain[j];
  }

  /** Returns s_0, .., s_(count-1). */
  List<Polynomial> principal(int count) {
    return IntStream.range(0, count).mapToObj(j -> Terms.coefficient(chain[j], x, j)).toList();
  }

  private Polynomial leading(Polynomial f) {
    return Terms.coefficient(f, x, Terms.degree(f, x));
  }

  /** Returns the pseudo-remainder, with the whole power of the divisor's leading coefficient. */
  private Polynomial remainder(Polynomial a, Polynomial b) {
    int degree = Terms.degree(b, x);
    Polynomial lead = leading(b);
    Polynomial rest = a;
    for (int e = Terms.degree(a, x); e >= degree; e--) {
      long held = a.ring.budget.held;
      Polynomial top = Terms.coefficient(rest, x, e).negate();
      top = e == degree ? top : top.times(a.ring.variable(x).power(e - degree));
      rest = new Sum(a.ring).addProduct(rest, lead).addProduct(top, b).total();
      a.ring.budget.held = held;
    }
    a.ring.budget.hold(8 * rest.words());
    return rest;
  }

  private static Polynomial over(Polynomial f, Polynomial divisor) {
    return new Divisors(f.ring, List.of(divisor)).quotient(Order.GRADED.normal(f));
  }
}
