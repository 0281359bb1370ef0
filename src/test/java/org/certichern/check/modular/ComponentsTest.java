package org.certichern.check.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.check.Samples;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.format.Refusal;
import org.junit.jupiter.api.Test;

/**
 * Compares the search with the definition in docs/proofs/degrees.md#ceiling, applied to every
 * subset.
 */
class ComponentsTest {
  private static final int XS = 4;
  private static final int ALL = 7;
  private static final int MOST = 3;

  @Test
  void agreesWithTheDefinition() {
    Random random = new Random(1);
    Ring bundle =
        Ring.projective(XS - 1, Samples.budget())
            .bundle(Collections.nCopies(ALL - XS, new Degree(0)));
    for (int round = 0; round < 100; round++) {
      List<int[]> members =
          Stream.generate(() -> Samples.exponents(random, ALL, 1 + random.nextInt(MOST)))
              .limit(random.nextInt(9))
              .toList();
      for (int size = 0; size < ALL; size++) {
        Map<BitSet, BigInteger> expected = components(members, size);
        assertEquals(expected, Components.of(bundle, members, size));
        if (!expected.isEmpty()) {
          int larger = size + 1;
          assertEquals(
              "a component has too few variables",
              assertThrows(Refusal.class, () -> Components.of(bundle, members, larger))
                  .getMessage());
          break;
        }
      }
    }
  }

  @Test
  void findsNoneForTheUnitIdeal() {
    assertEquals(
        Map.of(),
        Components.of(
            Ring.projective(1, Samples.budget()).bundle(Collections.nCopies(1, new Degree(0))),
            List.of(new int[3]),
            1));
  }

  /** No smaller set counts as a component, so each set of this size that meets all is minimal. */
  private static Map<BitSet, BigInteger> components(List<int[]> members, int size) {
    Map<BitSet, BigInteger> components = new HashMap<>();
    for (BitSet set : Samples.subsets(ALL, size)) {
      if (set.nextClearBit(0) < XS
          && set.nextClearBit(XS) < ALL
          && members.stream().allMatch(member -> set.stream().anyMatch(k -> member[k] > 0))) {
        components.put(set, BigInteger.valueOf(undivided(members, Samples.list(set))));
      }
    }
    return components;
  }

  /** Counts the monomials in some variables that no member divides once the others are 1. */
  private static long undivided(List<int[]> members, List<Integer> variables) {
    if (variables.isEmpty()) {
      return members.isEmpty() ? 1 : 0;
    }
    return IntStream.range(0, MOST)
        .mapToLong(
            e ->
                undivided(
                    members.stream().filter(member -> member[variables.get(0)] <= e).toList(),
                    variables.subList(1, variables.size())))
        .sum();
  }
}
