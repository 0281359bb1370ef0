package org.certichern.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.certichern.space.Divisor;
import org.certichern.space.Space;
import org.junit.jupiter.api.Test;

class MonomialTest {
  @Test
  void thereAreBinomiallyManyOfADegree() {
    assertEquals(35, Set.copyOf(Monomial.ofDegree(4, 4)).size());
    assertEquals("[[2, 0], [1, 1], [0, 2]]", Monomial.ofDegree(2, 2).toString());
    assertEquals(List.of(Monomial.one(3)), Monomial.ofDegree(3, 0));
    assertEquals(List.of(), Monomial.ofDegree(3, -1));
    assertEquals(List.of(), Monomial.ofDegree(0, 1));
  }

  @Test
  void thoseOfAClassAreLexicographic() {
    assertEquals(
        "[[1, 0], [0, 1]]", Monomial.ofClass(Space.projective(1), Divisor.of(1)).toString());
    assertEquals(
        "[[1, 0, 1, 0], [1, 0, 0, 1], [0, 1, 1, 0], [0, 1, 0, 1]]",
        Monomial.ofClass(Space.product(List.of(1, 1)), Divisor.of(1, 1)).toString());
  }

  @Test
  void dividesEntryByEntry() {
    Monomial a = Monomial.of(3, 1, 0);
    Monomial b = Monomial.of(1, 1, 2);
    assertEquals(Monomial.of(1, 1, 0), a.gcd(b));
    assertEquals(Monomial.of(2, 0, -2), a.over(b));
    assertTrue(a.gcd(b).divides(a));
    assertFalse(a.divides(b));
    assertFalse(b.divides(a));
    assertEquals("x^2*z^-2", a.over(b).toString(List.of("x", "y", "z")));
  }

  @Test
  void theOrderIsGradedReverseLexicographicWithinARing() {
    List<Monomial> rising =
        List.of(
            Monomial.of(9, 9),
            Monomial.of(1, 0, 0),
            Monomial.of(0, 0, 2),
            Monomial.of(1, 0, 1),
            Monomial.of(0, 2, 0),
            Monomial.of(1, 1, 0));
    for (int a = 0; a < rising.size(); a++) {
      for (int b = 0; b < rising.size(); b++) {
        assertEquals(Integer.signum(a - b), Integer.signum(rising.get(a).compareTo(rising.get(b))));
        assertEquals(a == b, rising.get(a).equals(rising.get(b)));
      }
    }
  }

  /** Sums of polynomials keep their terms in a hash table. */
  @Test
  void hashesRarelyCollide() {
    assertTrue(Monomial.ofDegree(5, 10).stream().map(Monomial::hashCode).distinct().count() > 990);
  }
}
