package org.certichern.groebner.identities;

import static org.certichern.algebra.Polynomials.SERIAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.junit.jupiter.api.Test;

class DixonTest {
  private static final long P = Integer.MAX_VALUE;

  @Test
  void solvesTwoEquationsByCramersRule() {
    // (5, 6) = -4 (1, 3) + 9/2 (2, 4)
    assertEquals(
        List.of(form(8, -9, 2).primitive()),
        solve(List.of(named(0, 1, 3), named(1, 2, 4)), named(2, 5, 6)).get());
  }

  @Test
  void declinesLongCoefficientsAndABasisThatThePrimeMakesDependent() {
    assertEquals(Optional.empty(), solve(List.of(named(0, 1L << 40, 1)), named(1, 1L << 41, 2)));
    // The determinant is 65536 * 32768 - 1.
    assertEquals(
        Optional.empty(), solve(List.of(named(0, 65536, 1), named(1, 1, 32768)), named(2, 1, 0)));
  }

  /** Four general forms of degree 149 in two variables have syzygies with long coefficients. */
  @Test
  void aLargeSystemOfSyzygiesIsLiftedInFewPrimes() {
    Random random = new Random(1);
    List<Polynomial> forms = new ArrayList<>();
    while (forms.size() < 4) {
      Polynomial.Builder f = new Polynomial.Builder(2);
      Monomial.ofDegree(2, 149).forEach(m -> f.add(m, BigInteger.valueOf(1 + random.nextInt(9))));
      forms.add(f.build());
    }
    List<Monomial> unknowns = new ArrayList<>();
    for (int j = 0; j < 4; j++) {
      for (int e = 0; e <= 50; e++) {
        unknowns.add(Monomial.of(e, 50 - e, 0, 0, 0, 0).with(2 + j, 1));
      }
    }
    MapLocus graph = new MapLocus(2, forms, new SplittableRandom(1));
    int[] samples = {0};
    Locus counted =
        new Locus() {
          @Override
          public List<Long> degree(Monomial monomial) {
            return graph.degree(monomial);
          }

          @Override
          public Sample sample(int attempt, int size) {
            samples[0]++;
            return graph.sample(attempt, size);
          }

          @Override
          public Optional<Polynomial> expanded(Monomial monomial) {
            return graph.expanded(monomial);
          }

          @Override
          public long work() {
            return graph.work();
          }
        };
    List<Polynomial> syzygies =
        new Dependencies(counted, SERIAL).among(List.of(unknowns), unknowns).orElseThrow();

    assertEquals(4 * 51 - 200, syzygies.size(), "unknowns less the monomials of degree 199");
    List<Polynomial> values = new ArrayList<>(forms);
    values.addAll(0, List.of(Polynomial.variable(2, 0), Polynomial.variable(2, 1)));
    for (Polynomial syzygy : syzygies) {
      assertTrue(syzygy.coefficient(0).bitLength() > 31 * samples[0]);
      assertTrue(syzygy.compose(values).isZero());
    }
  }

  private static Optional<List<Polynomial>> solve(List<Dixon.Named> basis, Dixon.Named other) {
    return new Dixon(basis, List.of(other), P, SERIAL).dependencies();
  }

  private static Dixon.Named named(int index, long... coefficients) {
    return new Dixon.Named(Monomial.variable(3, index), form(coefficients));
  }

  private static Polynomial form(long... coefficients) {
    Polynomial.Builder f = new Polynomial.Builder(coefficients.length);
    for (int v = 0; v < coefficients.length; v++) {
      f.add(Monomial.variable(coefficients.length, v), BigInteger.valueOf(coefficients[v]));
    }
    return f.build();
  }
}
