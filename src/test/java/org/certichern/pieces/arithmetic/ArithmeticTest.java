package org.certichern.pieces.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.junit.jupiter.api.Test;

/** Compares with the plain arithmetic of {@link Polynomial}, on seeded random input. */
class ArithmeticTest {
  private static final Workers WORKERS = Workers.serial(Deadline.never());

  private final Arithmetic arithmetic = new Arithmetic(new Meter(WORKERS, Long.MAX_VALUE));
  private final Random random = new Random(1);

  /** Coefficients are near the sizes at which a product or a sum leaves a word. */
  private Polynomial draw(int variables, int degree, int terms) {
    int bits = List.of(2, 30, 31, 32, 62, 70).get(random.nextInt(6));
    Polynomial.Builder f = new Polynomial.Builder(variables);
    for (int k = 0; k < terms; k++) {
      BigInteger c = new BigInteger(bits, random).add(BigInteger.ONE);
      f.add(
          Monomial.of(random.ints(variables, 0, degree + 1).toArray()),
          random.nextInt(4) == 0 ? c.negate() : c);
    }
    return f.build();
  }

  @Test
  void multipliesAndDivides() {
    for (int round = 0; round < 300; round++) {
      Polynomial f = draw(1 + round % 3, 6, 20);
      Polynomial g = draw(1 + round % 3, 6, 20);
      Polynomial product = f.times(g);
      assertEquals(product, arithmetic.times(f, g));
      assertEquals(Optional.of(f), arithmetic.quotient(product, g));
      assertEquals(
          Optional.empty(), arithmetic.quotient(product.plus(Polynomial.one(f.variables())), g));
    }
  }

  @Test
  void remaindersDifferByMultiples() {
    for (int round = 0; round < 100; round++) {
      Polynomial g = draw(3, 4, 8).plus(Polynomials.power(3, 0, 5));
      Polynomial f = draw(3, 2, 4).plus(Polynomials.power(3, 0, 2)).primitive();
      Polynomial rest = arithmetic.pseudoRemainder(g, f, 0);
      Polynomial scale = Polynomials.leading(f, 0).pow(6 - f.degreeIn(0));
      assertTrue(rest.degreeIn(0) < f.degreeIn(0));
      assertTrue(arithmetic.quotient(scale.times(g).minus(rest), f).isPresent());
      Arithmetic.Remainder r = arithmetic.remainder(g, List.of(f));
      assertTrue(arithmetic.quotient(g.times(r.scale()).minus(r.rest()), f).isPresent());
      assertTrue(
          IntStream.range(0, r.rest().size())
              .noneMatch(k -> f.monomial(0).divides(r.rest().monomial(k))));
    }
  }

  /**
   * The resultant is the product of g over the roots of a monic f. Sparse g leave gaps in degree.
   */
  @Test
  void theLastSubresultantIsTheResultant() {
    Polynomial x = Polynomial.variable(2, 0);
    Polynomial y = Polynomial.variable(2, 1);
    for (int round = 0; round < 60; round++) {
      Polynomial g = draw(2, 3, 2).plus(x.pow(1 + round % 3).times(y.pow(4)));
      Polynomial f = Polynomial.one(2);
      Polynomial expected = f;
      for (int k = 0; k < 4; k++) {
        Polynomial root =
            (k % 2 == 0 ? y : y.negate()).times(BigInteger.valueOf(1 + k / 2 + round % 2 * k));
        f = f.times(x.minus(root));
        expected = expected.times(g.compose(List.of(root, y)));
      }
      Polynomial found = new Subresultants(f, g, 0, arithmetic).principal(0);
      assertTrue(found.equals(expected) || found.equals(expected.negate()));
    }
  }

  @Test
  void factorsMultiplyBackAndAreAsManyAsWerePutIn() {
    for (int round = 0; round < 60; round++) {
      Factoring factoring = new Factoring(arithmetic, new HashMap<>());
      List<Polynomial> factors = new ArrayList<>();
      for (int k = 0; k < 2 + round % 2; k++) {
        // Linear in one variable with a constant coefficient, and so irreducible.
        int x = random.nextInt(3);
        Polynomial rest = Polynomials.coefficient(draw(3, 2, 6), x, 0);
        factors.add(
            rest.plus(Polynomial.variable(3, x))
                .plus(Polynomials.power(3, (x + 1) % 3, 3))
                .primitive());
      }
      factors.add(round % 3 == 0 ? factors.get(0) : Polynomial.variable(3, 1));
      factors.sort(null);
      assertEquals(factors, factoring.factors(arithmetic.product(factors).negate()));
    }
  }

  @Test
  void greatestCommonDivisorsAreLifted() {
    Factoring factoring = new Factoring(arithmetic, new HashMap<>());
    for (int round = 0; round < 50; round++) {
      Polynomial common = draw(1, 8, 6).primitive();
      Polynomial f = draw(1, 5, 4).times(Polynomial.variable(1, 0));
      Polynomial g = f.plus(Polynomial.one(1));
      assertEquals(common, factoring.gcd(common.times(f), common.times(g), 0));
    }
  }

  @Test
  void aBudgetStopsAPartOrTheWhole() {
    Polynomial f = draw(3, 9, 200);
    Arithmetic limited = new Arithmetic(new Meter(WORKERS, 100_000));
    assertEquals(Optional.empty(), limited.meter().within(10_000, () -> limited.times(f, f)));
    assertEquals(Optional.of(f), limited.meter().within(10_000, () -> limited.power(f, 1)));
    assertThrows(Meter.Exhausted.class, () -> limited.times(f, f));
  }
}
