package org.certichern.check.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.certichern.check.Samples;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Space;
import org.junit.jupiter.api.Test;

class BoundTest {
  private static final Degree FIRST = new Degree(1, 0);
  private static final Degree SECOND = new Degree(0, 1);

  private final Ring ring =
      Ring.of(Space.of(List.of(FIRST, FIRST, SECOND, SECOND), new Degree(1, 1), Samples.budget()));

  @Test
  void aNumberDoesNotDependOnTheOrderOfItsCuts() {
    assertEquals(
        Bound.number(List.of(ring.variable(0), ring.variable(2))),
        Bound.number(List.of(ring.variable(2), ring.variable(0))));
  }

  @Test
  void aCeilingBoundsOnlyNumbersThatHaveItsCuts() {
    Graph surface = Graph.overSpace(new Ideal("I", ring, List.of(), List.of()), List.of());
    Bound ruling = new Bound.Ceiling(surface, List.of(FIRST), Chow.one(ring.space).times(FIRST));
    assertEquals(new Interval(BigInteger.ZERO, BigInteger.ONE), ruling.of(List.of(SECOND, FIRST)));
    assertEquals(Bound.NOTHING, ruling.of(List.of(SECOND, SECOND)));
  }
}
