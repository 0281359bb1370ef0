package org.certichern.algebra;

import static org.certichern.algebra.Polynomials.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GradingTest {
  /** The lattice of (2, -3, 0), (4, 0, -2) and (1, 1, 1) has the index 22: its determinant. */
  @Test
  void thereIsADegreeForEachCosetOfTheLattice() {
    List<Polynomial> binomials = parse(3, "x0^2 - x1^3, x0^4 - x2^2, x0*x1*x2 - 1");
    Grading grading = new Grading(3, binomials);
    Set<List<Long>> degrees = new HashSet<>();
    for (int degree = 0; degree < 22; degree++) {
      Monomial.ofDegree(3, degree).forEach(m -> degrees.add(grading.degree(m)));
    }
    assertEquals(22, degrees.size());
    binomials.forEach(
        f -> assertEquals(grading.degree(f.monomial(0)), grading.degree(f.monomial(1))));
  }

  @Test
  void theTwistedCubicHasTheGradingOfItsParametrisation() {
    Grading grading = new Grading(4, parse(4, "x0*x2 - x1^2, x0*x3 - x1*x2, x1*x3 - x2^2"));
    List<Monomial> all = new ArrayList<>(Monomial.ofDegree(4, 3));
    all.addAll(Monomial.ofDegree(4, 2));
    for (Monomial a : all) {
      for (Monomial b : all) {
        Monomial q = a.over(b);
        assertEquals(
            q.degree() == 0 && q.exponent(1) + 2 * q.exponent(2) + 3 * q.exponent(3) == 0,
            grading.degree(a).equals(grading.degree(b)));
      }
    }
  }

  /** The lattice has an index of about 2^90. */
  @Test
  void fallsBackOnTheTrivialGradingRatherThanOverflow() {
    int large = 1 << 30;
    List<Polynomial> binomials =
        Stream.of(Monomial.of(1, large, 0), Monomial.of(0, 1, large), Monomial.of(large, 0, 1))
            .map(m -> Polynomial.term(m, BigInteger.ONE).plus(Polynomial.one(3)))
            .toList();
    Grading grading = new Grading(3, binomials);
    assertEquals(grading.degree(Monomial.one(3)), grading.degree(Monomial.of(1, 2, 3)));
  }
}
