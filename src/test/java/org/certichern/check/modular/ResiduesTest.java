package org.certichern.check.modular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.certichern.check.Samples;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With q a product of linear factors, everything can be computed one root at a time. */
class ResiduesTest {
  private final Random random = new Random(1);

  private static Residues withRoots(int p, long... roots) {
    long[] q = new long[roots.length + 1];
    q[0] = 1;
    for (long root : roots) {
      for (int e = roots.length; e >= 0; e--) {
        q[e] = Math.floorMod((e == 0 ? 0 : q[e - 1]) - root * q[e], (long) p);
      }
    }
    return new Residues(Samples.field(p), q);
  }

  private static long at(long[] element, long root, int p) {
    long value = 0;
    for (int e = element.length - 1; e >= 0; e--) {
      value = (value * root + element[e]) % p;
    }
    return value;
  }

  private long[] roots(int p) {
    return random.longs(0, p).distinct().limit(1 + random.nextInt(Math.min(p, 5))).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, Integer.MAX_VALUE})
  void evaluatesPolynomialsOfLowAndHighDegree(int p) {
    Ring ring = Ring.projective(1, Samples.budget());
    for (int round = 0; round < 50; round++) {
      long[] roots = roots(p);
      Residues residues = withRoots(p, roots);
      long[] second = random.longs(roots.length, 0, p).toArray();
      Polynomial f = Samples.polynomial(random, ring, 6, 2 * round);
      long[] value = new Point(residues, List.of(residues.t(), second)).values(List.of(f)).get(0);
      for (long root : roots) {
        assertEquals(
            Samples.value(f, root, at(second, root, p)).mod(BigInteger.valueOf(p)).longValue(),
            at(value, root, p));
      }
    }
  }

  @Test
  void evaluatesTheHighestPowerWithoutDeepRecursion() {
    Residues residues = withRoots(100_003, 2);
    Polynomial power = Ring.projective(0, Samples.budget()).polynomial(new Json("x0^100000"));
    // By Fermat's theorem this is 1/4.
    assertArrayEquals(
        new long[] {25_001},
        new Point(residues, List.of(residues.t())).values(List.of(power)).get(0));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7})
  void findsRepeatedRoots(int p) {
    for (int round = 0; round < 100; round++) {
      long[] roots = random.longs(1 + random.nextInt(4), 0, p).toArray();
      assertEquals(
          LongStream.of(roots).distinct().count() == roots.length,
          withRoots(p, roots).isSquarefree());
    }
  }

  /** In small fields the pivots vanish at some roots and not at others. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 11})
  void findsTheRankAtEveryRoot(int p) {
    Set<Boolean> seen = new HashSet<>();
    for (int round = 0; round < 100; round++) {
      long[] roots = roots(p);
      int width = 1 + random.nextInt(4);
      long[][][] matrix = new long[width + random.nextInt(2)][width][];
      for (long[][] row : matrix) {
        Arrays.setAll(row, k -> random.longs(roots.length, 0, p).toArray());
      }
      boolean expected = LongStream.of(roots).allMatch(root -> hasFullRank(matrix, root, p));
      assertEquals(expected, withRoots(p, roots).hasFullColumnRank(matrix));
      seen.add(expected);
    }
    assertEquals(Set.of(true, false), seen);
  }

  private static boolean hasFullRank(long[][][] matrix, long root, int p) {
    BigInteger[][] values = new BigInteger[matrix.length][];
    Arrays.setAll(
        values,
        r ->
            Stream.of(matrix[r])
                .map(entry -> BigInteger.valueOf(at(entry, root, p)))
                .toArray(BigInteger[]::new));
    List<Integer> columns = IntStream.range(0, matrix[0].length).boxed().toList();
    return Samples.subsets(matrix.length, columns.size()).stream()
        .anyMatch(
            rows ->
                Samples.determinant(values, Samples.list(rows), columns)
                        .mod(BigInteger.valueOf(p))
                        .signum()
                    != 0);
  }
}
