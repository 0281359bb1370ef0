package org.certichern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ValueTest {
  private static final Problem BLOWN_UP_PLANE =
      Problem.parse(
          "variables: a, b, c, d\ngrading: (1,0), (1,0), (0,1), (-1,1)\nample: (1,1)\nideal: d");

  @Test
  void aToricClassIsItsNonZeroTerms() {
    Map<String, Integer> terms = new TreeMap<>(Map.of("1", -1, "h1", 0, "h1*h2^2", -3, "h2", 1));
    Value value = Value.of(Invariant.CSM, terms);
    assertEquals("-1 - 3h1*h2^2 + h2", value.toString());
    assertThrows(IllegalStateException.class, value::numbers);
  }

  @Test
  void aClassOfProjectiveSpaceHasTermsToo() {
    assertEquals(
        Map.of("h^2", BigInteger.TEN), Value.of(Invariant.SEGRE, List.of(0, 0, 10)).terms());
  }

  /** With h1 the fibre and h2 the line, h1^2 = 0 and h2^2 = h1 h2. */
  @Test
  void polynomialsThatAreEqualInTheChowRingGiveOneValue() {
    assertEquals(
        Value.of(Invariant.CSM, Map.of("h2^2", 2, "h1^2", 7)).in(BLOWN_UP_PLANE),
        Value.of(Invariant.CSM, Map.of("h1*h2", 2)).in(BLOWN_UP_PLANE));
    assertNotEquals(
        Value.of(Invariant.CSM, Map.of("h2^2", 2)).in(BLOWN_UP_PLANE),
        Value.of(Invariant.CSM, Map.of("h1*h2", 1)).in(BLOWN_UP_PLANE));
  }

  @Test
  void otherShapesAreRefused() {
    for (Object json :
        List.of(
            Map.of("h2*h1", 1),
            Map.of("h1^1", 1),
            Map.of("h3", 1),
            Map.of("h1", 0.5),
            List.of(0, 1, 2),
            3)) {
      assertThrows(
          BadInputException.class,
          () -> Value.of(Invariant.CSM, json).in(BLOWN_UP_PLANE),
          json.toString());
    }
  }
}
