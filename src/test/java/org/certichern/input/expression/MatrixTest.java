package org.certichern.input.expression;

import static org.certichern.input.expression.Calculator.assertRefused;
import static org.certichern.input.expression.Calculator.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.certichern.input.expression.Constructions.Triangle;
import org.certichern.input.expression.Generators.Listing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class MatrixTest extends InRing {
  private static final String WIDE = "{[x, y, z], [y, z, w]}";

  @Test
  void hasItsArithmetic() {
    assertTable(
        """
        {[1, 2, 3], [4, 5, 6]}*{[x], [y], [z]}  => {[x + 2*y + 3*z], [4*x + 5*y + 6*z]}
        {[x, y]} + {[1, 2]} - {[z, 0]}          => {[x - z + 1, y + 2]}
        {[1, 1], [0, 1]}^3                      => {[1, 3], [0, 1]}
        x - {[1, 2], [3, 4]}                    => {[x - 1, -2], [-3, x - 4]}
        {[1, 2], [3, 4]} + x                    => {[x + 1, 2], [3, x + 4]}
        x*{[1, 2]}*y/2                          => {[1/2*x*y, x*y]}
        {[x]}^0               => !5 found a matrix
        {[x, y]}*{[x, y]}     => !8 do not fit
        {[x, y]} - {[x]}      => !9 do not fit
        {[x], [y]} - {[x]}    => !11 do not fit
        {[x]} - [x]           => !6 expected a matrix, but found a list
        {[x, y], [z]}         => !0 differ in length
        {x}                   => !0 expected a row of a matrix, but found a polynomial
        {[]}                  => !0 must have a row and a column
        """);
    assertRefused("cannot have 3 entries", () -> Matrix.of(2, 2, polys("x, y, z"), budget));
  }

  @Test
  void isRearranged() {
    Matrix m = matrix(WIDE);
    assertShows("{[x, y], [y, z], [z, w]}", m.inOrder().transpose(budget));
    assertShows("{[x, y, z], [y, z, a]}", m.with(1, 2, poly("a"), budget));
    assertShows("{[x, y, z, 1, 2], [y, z, w, 3, 4]}", m.beside(matrix("{[1, 2], [3, 4]}"), budget));
    assertRefused("do not fit", () -> m.beside(matrix("{[1]}"), budget));
    assertShows(
        "{[w, y], [z, x]}",
        Constructions.submatrix(m, value("[2, 1]"), value("[3, 1]"), 1, budget));
    for (int[] at : new int[][] {{-1, 0}, {2, 0}, {0, -1}, {0, 3}}) {
      assertRefused("outside the 2 by 3 matrix", () -> m.get(at[0], at[1]));
    }
    assertRefused("a row and a column", () -> IdealArithmetic.element(m, List.of(Poly.ONE), 0));
  }

  @Test
  void theMinorsOfAHankelMatrixAreTheTwistedCubic() {
    Matrix m = matrix(WIDE);
    assertShows("[x*z - y^2, x*w - y*z, y*w - z^2]", m.minors(2, budget));
    assertShows("[x, y, z, y, z, w]", m.minors(1, budget));
    assertShows("[1]", m.minors(0, budget));
    assertShows("[]", m.minors(3, budget));
    assertRefused("negative", () -> m.minors(-1, budget));
    assertRefused("no determinant", () -> m.determinant(budget));
    assertShows("I(x*y)", calculator.minors(value("{[x, 0, 0], [0, y, 0]}"), Poly.of(2)));
  }

  /** The product of the differences of 1, 2, 3, 4 and 5 is 1! 2! 3! 4!. */
  @Test
  void hasVandermondesDeterminant() {
    Matrix m = Matrix.of(5, 5, (i, j) -> Poly.of(BigInteger.valueOf(i + 1).pow(j)), budget);
    assertShows("288", m.determinant(budget));
    assertShows("701", Constructions.trace(m, budget));
    assertShows("-x*y*z", matrix("{[0, 0, x], [0, y, 0], [z, 0, 0]}").determinant(budget));
    assertRefused("outside", () -> Constructions.trace(matrix(WIDE), budget));
    assertEquals("[{1, 2}, {1, 3}, {2, 3}]", Matrix.subsets(1, 4, 2, budget).toString());
  }

  @Test
  void genericMatricesFillTheUpperTriangle() {
    List<Poly> entries = polys("x, y, z, w, a, 7");
    assertShows(
        "{[x, y, z], [y, w, a], [z, a, 7]}",
        Constructions.triangular(Triangle.SYMMETRIC, 3, entries, budget));
    Matrix skew = Constructions.triangular(Triangle.SKEW, 4, entries, budget);
    assertShows("{[0, x, y, z], [-x, 0, w, a], [-y, -w, 0, 7], [-z, -a, -7, 0]}", skew);
    assertShows("[7*x - y*a + z*w]", Constructions.pfaffians(skew, 4, budget));
    assertShows("[x, y, z, w, a, 7]", Constructions.pfaffians(skew, 2, budget));
    for (int size : new int[] {0, 3, 6}) {
      assertRefused("not supported", () -> Constructions.pfaffians(skew, size, budget));
    }
    Matrix identity = Constructions.identity(2, ring, budget);
    assertShows("{[1, 0], [0, 1]}", identity);
    assertRefused("skew-symmetric", () -> Constructions.pfaffians(identity, 2, budget));
    assertRefused("too few variables", () -> Constructions.entry(entries, 6));
  }

  @Test
  void whereTheOrderIsUnsureOnlyTheMinorsAreRead() {
    Matrix sure = calculator.jacobian(value("I(x*y, z^2 + a*w)"));
    assertShows("{[y, x, 0, 0], [0, 0, 2*z, a]}", sure);
    assertEquals(Listing.EXACT, calculator.ideal(sure).listing());
    Matrix unsure = calculator.jacobian(value("I(x*y) + I(z)")).transpose(budget);
    assertEquals(Listing.SHUFFLED, calculator.ideal(unsure.exact(true)).listing());
    assertShows("I(y, x)", calculator.minors(unsure, Poly.of(2)));
    for (Executable use : List.<Executable>of(unsure::rows, unsure::columns, unsure::inOrder)) {
      assertRefused("how the tool lists", use);
    }
  }
}
