package org.certichern.pieces.arithmetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.certichern.algebra.Polynomial;

/**
 * The subresultants of f and g in a variable x, by the remainder sequence of Collins, and of Brown
 * and Traub. The degree q of g is less than that of f, and subresultant q is taken to be g.
 */
public final class Subresultants {
  private final Arithmetic arithmetic;
  private final int x;

  /** By degree: the remainder, and the principal coefficient. Most are zero for sparse input. */
  private final List<Polynomial> remainders;

  private final List<Polynomial> principal;

  public Subresultants(Polynomial f, Polynomial g, int x, Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    this.x = x;
    int q = g.degreeIn(x);
    arithmetic.meter().spend(1000.0 * q);
    remainders = new ArrayList<>(Collections.nCopies(q + 1, Polynomial.zero(f.variables())));
    principal = new ArrayList<>(remainders);
    Polynomial h = Polynomial.one(f.variables());
    Polynomial leading = h;
    Polynomial before = f;
    for (Polynomial next = g; !next.isZero(); ) {
      int degree = next.degreeIn(x);
      int gap = before.degreeIn(x) - degree;
      Polynomial lower = arithmetic.power(h, gap - 1);
      Polynomial divisor = degree == 0 ? h : arithmetic.product(List.of(leading, h, lower));
      leading = Polynomials.leading(next, x);
      h = arithmetic.divide(arithmetic.power(leading, gap), lower);
      remainders.set(degree, next);
      principal.set(degree, degree == q ? leading : h);
      if (degree == 0) {
        break;
      }
      Polynomial rest = arithmetic.divide(arithmetic.pseudoRemainder(before, next, x), divisor);
      before = next;
      next = rest;
    }
  }

  /** Returns the coefficient of {@code x^j} in subresultant j. */
  public Polynomial principal(int j) {
    return principal.get(j);
  }

  /** Returns a polynomial that has many factors in common with {@link #principal}, or zero. */
  public Polynomial leading(int j) {
    return Polynomials.coefficient(remainders.get(j), x, j);
  }

  /** Returns subresultant j, whose principal coefficient must not be zero. */
  public Polynomial get(int j) {
    Polynomial leading = leading(j);
    return leading.equals(principal(j))
        ? remainders.get(j)
        : arithmetic.divide(arithmetic.times(remainders.get(j), principal(j)), leading);
  }
}
