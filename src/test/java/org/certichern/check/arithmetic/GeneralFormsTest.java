package org.certichern.check.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class GeneralFormsTest {
  private static BigInteger euler(Space space, Degree... forms) {
    return GeneralForms.euler(Chow.tangent(space), List.of(forms));
  }

  @Test
  void givesThePublishedEulerNumbersOfCalabiYauThreefolds() {
    assertEquals(-200, euler(SpaceTest.product(4), new Degree(5)).intValueExact());
    assertEquals(
        -128, euler(SpaceTest.product(1, 1, 1, 1), new Degree(2, 2, 2, 2)).intValueExact());
    assertEquals(
        0,
        euler(SpaceTest.product(1, 2, 2), new Degree(1, 3, 0), new Degree(1, 0, 3))
            .intValueExact());
    assertEquals(
        -18,
        euler(SpaceTest.product(3, 3), new Degree(3, 0), new Degree(1, 1), new Degree(0, 3))
            .intValueExact());
  }

  @Test
  void oneFactorAtATimeGivesTheIntegralOfTheWholeClass() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      Space space = SpaceTest.product(random.ints(3, 0, 5).toArray());
      Degree[] forms =
          Stream.generate(() -> new Degree(random.longs(3, 0, 3).toArray()))
              .limit(round % 4)
              .toArray(Degree[]::new);
      Chow expanded = Chow.one(space).timesTangent();
      assertEquals(GeneralForms.cut(expanded, List.of(forms)).top(), euler(space, forms));
    }
  }

  @Test
  void aHypersurfaceInThirtyLinesTakesLittleWork() {
    Space space = SpaceTest.product(IntStream.generate(() -> 1).limit(30).toArray());
    // The integral of (sum of h)^k against c(TX) is 30! / (30 - k)! times 2^(30 - k).
    BigInteger expected = BigInteger.ZERO;
    BigInteger falling = BigInteger.ONE;
    for (int k = 1; k <= 30; k++) {
      falling = falling.multiply(BigInteger.valueOf(31 - k));
      BigInteger term = falling.shiftLeft(30 - k);
      expected = k % 2 == 1 ? expected.add(term) : expected.subtract(term);
    }
    assertEquals(expected, euler(space, space.theta));
  }

  @Test
  void theReportDoesNotExpandTheClassOfALargeProduct() {
    String grading =
        IntStream.range(0, 60)
            .mapToObj(k -> IntStream.range(0, 30).map(i -> i == k / 2 ? 1 : 0).boxed().toList())
            .toList()
            .toString();
    Draft draft =
        Draft.toric(grading, Collections.nCopies(30, 1).toString())
            .with("/claim", "{euler: " + (1 << 30) + "}");
    assertEquals(Set.of("segre"), draft.report("P0-class").numbers().keySet());
  }

  @Test
  void cutsAnOpenSetAndAnAffineSpace() {
    Draft.genuine("affine-hyperbola")
        .with("/version", 2)
        .with("/statement/general", "[[3]]")
        .with("/claim", "{euler: 6}")
        .accepted();
    Draft.genuine("general-plane-cubic")
        .with("/statement/general", "[[0]]")
        .with("/claim", "{euler: 0, dimension: -1, degree: 0}")
        .accepted();
    Draft.genuine("general-plane-cubic")
        .with("/statement/general", "[[2], [3]]")
        .with("/claim", "{degrees: [1, 3, 3], milnor: [0, 0, 0]}")
        .derives("scheme", "segre", 0, 0, 6);
  }

  @Test
  void manyFormsInALargeProductLeaveFewTerms() {
    Space space = SpaceTest.product(IntStream.generate(() -> 1).limit(30).toArray());
    List<Degree> points = IntStream.range(1, 30).mapToObj(i -> Degree.unit(30, i)).toList();
    assertEquals(2, GeneralForms.euler(Chow.tangent(space), points).intValueExact());
  }
}
