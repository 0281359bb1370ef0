package org.certichern.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Intersection numbers of products, from the multinomial theorem and from adjunction. */
class ChowRingTest {
  private static final Space PLANES = Space.product(List.of(2, 2, 2));

  private static long power(Space space, Divisor a) {
    return ChowClass.one(space)
        .times(Collections.nCopies(space.n(), a))
        .integral()
        .longValueExact();
  }

  @Test
  void theShortcutToProjectiveSpaceAgreesWithItsGrading() {
    assertEquals(Space.product(List.of(4)), Space.newProjective(4));
    assertEquals(Space.product(List.of(4)).factors(), Space.newProjective(4).factors());
  }

  @Test
  void threePlanesHaveTheDegreeOfTheirSegreEmbedding() {
    assertEquals(90, power(PLANES, Divisor.of(1, 1, 1)));
    assertEquals(27, Formulas.tangent(PLANES).integral().intValueExact());
  }

  @Test
  void termsOfOneDegreeComeInLexicographicOrder() {
    assertEquals(
        "h1^2 + 2h1*h2 + 2h1*h3 + h2^2 + 2h2*h3 + h3^2",
        ChowClass.one(PLANES).times(Collections.nCopies(2, Divisor.of(1, 1, 1))).toString());
  }

  /** More classes than the ring keeps tables for. */
  @Test
  void curvesOnAQuadricHaveTheirSelfIntersections() {
    Space quadric = Space.product(List.of(1, 1));
    for (int a = 0; a < 300; a++) {
      assertEquals(6L * a, power(quadric, Divisor.of(a, 3)));
    }
  }

  @Test
  void aRingTooLargeToHoldIsRefusedBeforeAnyClassIsMade() {
    assertEquals(1 << 24, Space.product(Collections.nCopies(24, 1)).chow().size());
    assertThrows(
        OutOfMemoryError.class, () -> Space.product(Collections.nCopies(25, 1)).chow().size());
  }

  /** P^1 x P^n has degree n + 1 and 2n + 2 cells, whatever basis its Picard group is given. */
  @Test
  void numbersDoNotDependOnTheBasisOfTheGrading() {
    for (int[] m : new int[][] {{2, 3, 3, 5}, {3, -2, -4, 3}, {-5, 2, 7, -3}, {2, 5, 3, 7}}) {
      UnaryOperator<Divisor> change =
          a -> Divisor.of(m[0] * a.get(0) + m[1] * a.get(1), m[2] * a.get(0) + m[3] * a.get(1));
      for (int n = 2; n <= 5; n++) {
        Space product = Space.product(List.of(1, n));
        Space space =
            Space.of(
                product.degrees().stream().map(change).toList(), change.apply(product.theta()));
        assertEquals(2 * n + 2, space.chow().size());
        assertEquals(n + 1, power(space, space.theta()));
        assertEquals(2 * n + 2, Formulas.tangent(space).integral().intValueExact());
      }
    }
  }

  /** The bicubic threefold has Hodge numbers 2 and 83. */
  @Test
  void generalFormsInASmallRingHaveTheirEulerNumber() {
    assertEquals(
        BigInteger.valueOf(-162),
        GeneralForms.euler(Space.product(List.of(2, 2)), List.of(Divisor.of(3, 3)), () -> {}));
  }

  @Test
  void workOnALargeProductCanBeStopped() {
    Space lines = Space.product(Collections.nCopies(30, 1));
    Runnable stop =
        () -> {
          throw new CancellationException();
        };
    assertThrows(
        CancellationException.class, () -> GeneralForms.euler(lines, List.of(lines.theta()), stop));
  }
}
