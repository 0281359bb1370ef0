package org.certichern.check.pieces;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.certichern.check.Limits;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;
import org.junit.jupiter.api.Test;

class DivisorsTest {
  private final Ring ring = Ring.projective(3, new Budget(Limits.DEFAULT, () -> false));

  private Polynomial read(String text) {
    return ring.polynomial(new Json(text));
  }

  private Divisors of(String... texts) {
    return new Divisors(ring, Stream.of(texts).map(this::read).toList());
  }

  @Test
  void dividesOverTheRationals() {
    Divisors point = of("-6*x0 + 4", "5*x1 - 7");
    assertTrue(point.reduceToZero(read("15*x0*x1 - 14")));
    assertTrue(point.reduceToZero(read("63*x0^2 - 20*x1")));
    assertFalse(point.reduceToZero(read("63*x0^2 - 21*x1")));
  }

  @Test
  void takesTheFirstDivisor() {
    Polynomial f = read("x0*x1^2 - x0");
    assertTrue(of("x1^2 - 1", "x0*x1 + 1").reduceToZero(f));
    assertFalse(of("x0*x1 + 1", "x1^2 - 1").reduceToZero(f));
  }

  @Test
  void knowsTheTwistedCubic() {
    String[] minors = {"x1^2 - x0*x2", "x1*x2 - x0*x3", "x2^2 - x1*x3"};
    assertTrue(of(minors).isGroebnerBasis());
    assertFalse(of(minors[0], minors[1]).isGroebnerBasis());
  }

  /** Each pair has the third as a chain with the same multiple, so none may be skipped. */
  @Test
  void doesNotSkipPairsInACircle() {
    assertFalse(of("x0*x1 - 1", "x0*x2", "x1*x2").isGroebnerBasis());
    assertFalse(of("x0^2", "x0*x1", "x1^2 - x0*x3 + x2").isGroebnerBasis());
  }

  /** The pair of x0^2 x1 and x0 x1^2 has the chain through x0 x1. */
  @Test
  void aChainSparesOnePairAndNoOther() {
    assertTrue(of("x0^2*x1", "x0*x1^2", "x0*x1").isGroebnerBasis());
    assertFalse(of("x0^2*x1", "x0*x1^2 - x2", "x0*x1").isGroebnerBasis());
  }
}
