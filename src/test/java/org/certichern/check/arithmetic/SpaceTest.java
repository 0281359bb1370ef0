package org.certichern.check.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.check.Draft;
import org.certichern.check.Samples;
import org.certichern.check.Verdict;
import org.certichern.check.format.Refusal;
import org.junit.jupiter.api.Test;

/** Compares the walk over vertices with the definitions, applied to every set of variables. */
class SpaceTest {
  /** The del Pezzo surface of degree 6, with h1 a line and h2, h3, h4 the exceptional curves. */
  static final long[][] HEXAGON = {
    {0, 1, 0, 0}, {1, -1, -1, 0}, {0, 0, 1, 0}, {1, 0, -1, -1}, {0, 0, 0, 1}, {1, -1, 0, -1}
  };

  static Space space(long[][] grading, long... theta) {
    return Space.of(
        Stream.of(grading).map(Degree::new).toList(), new Degree(theta), Samples.budget());
  }

  static Space product(int... dimensions) {
    List<Degree> degrees = new ArrayList<>();
    for (int i = 0; i < dimensions.length; i++) {
      degrees.addAll(Collections.nCopies(dimensions[i] + 1, Degree.unit(dimensions.length, i)));
    }
    return Space.of(
        degrees,
        new Degree(IntStream.of(dimensions).mapToLong(n -> 2).toArray()),
        Samples.budget());
  }

  private static int determinant(long[][] grading, List<Integer> vertex, int replaced, long[] by) {
    BigInteger[][] matrix = new BigInteger[vertex.size()][];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] =
          Arrays.stream(i == replaced ? by : grading[vertex.get(i)])
              .mapToObj(BigInteger::valueOf)
              .toArray(BigInteger[]::new);
    }
    List<Integer> all = IntStream.range(0, matrix.length).boxed().toList();
    return Samples.determinant(matrix, all, all).intValueExact();
  }

  /** Returns the signs of a class's coefficients, by Cramer's rule. */
  private static List<Integer> signs(long[][] grading, List<Integer> vertex, long[] a) {
    return IntStream.range(0, vertex.size())
        .mapToObj(
            i ->
                Integer.signum(
                    determinant(grading, vertex, i, a) * determinant(grading, vertex, -1, a)))
        .toList();
  }

  @Test
  void acceptsExactlyTheGradingsThatMeetTheConditions() {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < 2500; round++) {
      int rank = 2 + round % 2;
      long[][] grading = new long[rank + 2 + random.nextInt(2)][];
      Arrays.setAll(
          grading,
          k ->
              k > 0 && random.nextInt(3) == 0
                  ? grading[k - 1]
                  : random.longs(rank, -1, 2).toArray());
      long[] theta = new long[rank];
      for (long[] degree : grading) {
        int c = random.nextInt(3);
        Arrays.setAll(theta, i -> theta[i] + c * degree[i]);
      }
      List<List<Integer>> vertices =
          Samples.subsets(grading.length, rank).stream()
              .map(Samples::list)
              .filter(
                  v ->
                      determinant(grading, v, -1, theta) != 0
                          && !signs(grading, v, theta).contains(-1))
              .toList();
      boolean valid =
          !vertices.isEmpty()
              && vertices.stream()
                  .allMatch(
                      v ->
                          !signs(grading, v, theta).contains(0)
                              && Math.abs(determinant(grading, v, -1, theta)) == 1
                              && Stream.of(grading).allMatch(d -> signs(grading, v, d).contains(1)))
              && IntStream.range(0, grading.length)
                  .noneMatch(
                      k -> vertices.stream().allMatch(v -> v.contains(k)) && !isPoint(grading, k));
      if (valid) {
        accepted++;
        assertAgrees(space(grading, theta), grading, vertices, random);
      } else {
        assertEquals(
            Verdict.Status.REJECTED,
            assertThrows(Refusal.class, () -> space(grading, theta)).status);
      }
    }
    assertTrue(accepted > 40, accepted + " spaces");
  }

  private static boolean isPoint(long[][] grading, int k) {
    List<Integer> support =
        IntStream.range(0, grading[k].length).filter(i -> grading[k][i] != 0).boxed().toList();
    return support.size() == 1
        && Stream.of(grading).filter(d -> d[support.get(0)] != 0).count() == 1;
  }

  private static void assertAgrees(
      Space space, long[][] grading, List<List<Integer>> vertices, Random random) {
    assertEquals(vertices.size(), space.vertices().size());
    assertEquals(Set.copyOf(vertices), Set.copyOf(space.vertices()));
    assertEquals(vertices.size(), Chow.tangent(space).top().intValueExact());
    long[] a = random.longs(space.rank, -2, 3).toArray();
    int least =
        vertices.stream()
            .flatMap(v -> signs(grading, v, a).stream())
            .min(Integer::compare)
            .orElseThrow();
    assertEquals(
        List.of(least >= 0, least > 0),
        List.of(space.isNef(new Degree(a)), space.isAmple(new Degree(a))));
    List<BitSet> sets =
        random
            .longs(6, 1, 1L << grading.length)
            .mapToObj(bits -> BitSet.valueOf(new long[] {bits & random.nextLong()}))
            .filter(set -> !set.isEmpty())
            .toList();
    assertEquals(
        vertices.stream()
            .allMatch(v -> sets.stream().anyMatch(set -> v.containsAll(Samples.list(set)))),
        space.hasAtEachVertex(sets));
    for (BitSet set : sets) {
      boolean irrelevant = vertices.stream().allMatch(v -> v.stream().anyMatch(set::get));
      assertEquals(irrelevant, space.isIrrelevant(set));
      assertEquals(
          irrelevant,
          Chow.one(space).times(set.stream().mapToObj(space.degrees::get).toList()).isZero());
    }
  }

  @Test
  void theHexagonHasDegreeSixAndCurvesOfSquareMinusOne() {
    Space space = space(HEXAGON, 3, -1, -1, -1);
    assertEquals(6, Chow.one(space).times(List.of(space.theta, space.theta)).top().intValueExact());
    for (Degree curve : space.degrees) {
      assertEquals(-1, Chow.one(space).times(List.of(curve, curve)).top().intValueExact());
      assertFalse(space.isNef(curve));
    }
  }

  @Test
  void aClassOfBundlesIsNefIfItIsSoForEveryChoiceOfWeights() {
    Space bundles =
        product(2)
            .bundle(List.of(new Degree(1), new Degree(3)))
            .bundle(List.of(new Degree(-1), new Degree(-2)));
    assertTrue(bundles.isNef(new Degree(4, 2, 2)));
    assertFalse(bundles.isAmple(new Degree(4, 2, 2)));
    assertTrue(bundles.isAmple(new Degree(5, 2, 2)));
    assertFalse(bundles.isNef(new Degree(3, 2, 2)));
    assertFalse(bundles.isNef(new Degree(9, -1, 0)));
    assertFalse(bundles.isNef(new Degree(9, 0, -1)));
  }

  @Test
  void theVariablesOutsideAVertexOfBundlesAreAPoint() {
    Space bundles =
        product(1, 2)
            .bundle(List.of(new Degree(1, 2), new Degree(3, 0), new Degree(0, 1)))
            .bundle(List.of(new Degree(-1, 1), new Degree(2, 2)));
    assertEquals(2 * 3 * 3 * 2, bundles.vertices().size());
    for (BitSet set : Samples.subsets(10, bundles.n)) {
      BigInteger integral =
          Chow.one(bundles).times(set.stream().mapToObj(bundles.degrees::get).toList()).top();
      assertEquals(bundles.isIrrelevant(set) ? 0 : 1, integral.intValueExact());
    }
  }

  @Test
  void aLargeProductIsNotWalkedVertexByVertex() {
    Space space = product(IntStream.generate(() -> 1).limit(40).toArray());
    assertTrue(
        space.hasAtEachVertex(
            List.of(
                BitSet.valueOf(new long[] {0, 1 << 14}), BitSet.valueOf(new long[] {0, 1 << 15}))));
    assertEquals(new Degree(IntStream.range(0, 40).mapToLong(i -> 1).toArray()), space.theta);
    assertEquals(Verdict.Status.LIMIT, assertThrows(Refusal.class, space::vertices).status);
  }

  @Test
  void theAmpleClassHasFromOneEntryToOneForEachVariable() {
    Draft.toric("[[]]", "[]").rejected("the ample class has no entry");
    Draft.toric("[[1, 0, 0], [0, 0, 0]]", "[1, 1, 1]")
        .rejected("the ample class is inside no cone of the degrees");
    Draft.toric("[[1, 0], [0, 1]]", "[1, 1]").accepted();
    Draft.toric("[[-1], [-1], [-1], [-1]]", "[-2]").with("/claim", "{euler: 4}").accepted();
    assertEquals(
        4, Draft.toric("[[1, 0], [1, 0], [0, 1], [-4294967297, 1]]", "[1, 1]").check().exitCode());
  }
}
