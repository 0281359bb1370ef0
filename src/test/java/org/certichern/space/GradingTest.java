package org.certichern.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a space says of its variables, monomials and classes, on examples known from theory. */
class GradingTest {
  private static final Space LINE_BY_PLANE = Space.product(List.of(1, 2));
  private static final Space BLOWN_UP = space(Divisor.of(1, 1), 1, 0, 1, 0, 0, 1, -1, 1);

  /** The del Pezzo surface of degree 6, with h1 a line and h2, h3, h4 the exceptional curves. */
  private static final Space HEXAGON =
      space(
          Divisor.of(3, -1, -1, -1),
          0,
          1,
          0,
          0,
          1,
          -1,
          -1,
          0,
          0,
          0,
          1,
          0,
          1,
          0,
          -1,
          -1,
          0,
          0,
          0,
          1,
          1,
          -1,
          0,
          -1);

  private static Space space(Divisor theta, int... entries) {
    int rank = theta.rank();
    return Space.of(
        IntStream.range(0, entries.length / rank)
            .mapToObj(v -> Divisor.of(Arrays.copyOfRange(entries, v * rank, v * rank + rank)))
            .toList(),
        theta);
  }

  private static List<BigInteger> integers(long... values) {
    return Arrays.stream(values).mapToObj(BigInteger::valueOf).toList();
  }

  @Test
  void onlyUnitVectorsMakeAProduct() {
    assertTrue(LINE_BY_PLANE.isProduct());
    assertFalse(LINE_BY_PLANE.isProjective());
    assertFalse(BLOWN_UP.isProduct());
    assertFalse(space(Divisor.of(-1), -1, -1).isProduct());
    assertFalse(Space.projective(1).bundle(List.of(Divisor.of(0), Divisor.of(0))).isProduct());
    assertEquals("P^1 x P^2", LINE_BY_PLANE.toString());
    assertEquals("the toric variety of [(1, 0), (1, 0), (0, 1), (-1, 1)]", BLOWN_UP.toString());
  }

  @Test
  void aProductIsOneSpaceForEveryAmpleClass() {
    Space same = space(Divisor.of(2, 5), 1, 0, 1, 0, 0, 1, 0, 1, 0, 1);
    assertEquals(LINE_BY_PLANE, same);
    assertEquals(Divisor.of(1, 1), same.theta());
    assertEquals(Divisor.of(0, 1), same.theta(1));
    assertEquals(LINE_BY_PLANE.hashCode(), same.hashCode());
    assertEquals(Space.projective(3), Space.product(List.of(3)));
    assertEquals(3, Space.projective(3).hashCode());
    assertNotEquals(LINE_BY_PLANE, Space.product(List.of(2, 1)));
    assertNotEquals(BLOWN_UP, space(Divisor.of(1, 2), 1, 0, 1, 0, 0, 1, -1, 1));
    assertNotEquals(
        Space.product(List.of(1, 1)),
        Space.projective(1).bundle(List.of(Divisor.of(0), Divisor.of(0))));
  }

  @Test
  void theBlownUpPlaneHasFourVertices() {
    assertEquals(
        Set.of(Set.of(0, 2), Set.of(0, 3), Set.of(1, 2), Set.of(1, 3)),
        BLOWN_UP.vertices(0).stream().map(Set::copyOf).collect(Collectors.toSet()));
    assertTrue(BLOWN_UP.isIrrelevant(BitSet.valueOf(new long[] {0b1100})));
    assertFalse(BLOWN_UP.isIrrelevant(BitSet.valueOf(new long[] {0b1001})));
  }

  @Test
  void aClassHasOneLaurentMonomialAtEachVertex() {
    assertArrayEquals(
        new int[] {0, -1, 0, 2}, BLOWN_UP.monomialAt(List.of(1, 3), Divisor.of(-3, 2)));
    assertEquals(Divisor.of(-1, 7), BLOWN_UP.degree(new int[] {1, 2, 3, 4}));
    Space bundle = LINE_BY_PLANE.bundle(List.of(Divisor.of(1, 2), Divisor.of(3, 0)));
    assertEquals(List.of(List.of(5, 6)), bundle.fibres());
    assertArrayEquals(
        new int[] {3, 0, 0, 1, 0, 2, 0}, bundle.monomialAt(List.of(0, 3, 5), Divisor.of(5, 5, 2)));
  }

  /** Cubics through one point, and through three. */
  @Test
  void theMonomialsOfAClassAreItsSections() {
    assertEquals(9, BLOWN_UP.monomials(Divisor.of(1, 2)).size());
    assertEquals(7, HEXAGON.monomials(HEXAGON.theta()).size());
    List<int[]> all = LINE_BY_PLANE.monomials(Divisor.of(2, 2));
    assertEquals(18, all.stream().map(Arrays::toString).distinct().count());
    all.forEach(monomial -> assertEquals(Divisor.of(2, 2), LINE_BY_PLANE.degree(monomial)));
  }

  @Test
  void aClassOfBundlesIsNefIfItIsSoForEveryChoiceOfWeights() {
    Space bundles =
        Space.projective(2)
            .bundle(List.of(Divisor.of(1), Divisor.of(3)))
            .bundle(List.of(Divisor.of(-1), Divisor.of(-2)));
    assertTrue(bundles.isNef(Divisor.of(5, 2, 1)));
    assertTrue(bundles.isNef(Divisor.of(0, 0, 0)));
    assertFalse(bundles.isNef(Divisor.of(4, 2, 1)));
    assertFalse(bundles.isNef(Divisor.of(9, -1, 0)));
    assertEquals(
        List.of(1, 1, 1, 1, 3, 2, 1), bundles.degrees().stream().map(bundles::height).toList());
    HEXAGON.degrees().forEach(degree -> assertTrue(HEXAGON.height(degree) > 0));
  }

  @Test
  void aLevelExceedsEachClassByANefOne() {
    assertEquals(
        Divisor.of(4, 3), LINE_BY_PLANE.level(List.of(Divisor.of(1, 3), Divisor.of(4, 0))));
    Divisor level = HEXAGON.level(HEXAGON.degrees());
    HEXAGON.degrees().forEach(degree -> assertTrue(HEXAGON.isNef(level.minus(degree))));
    assertEquals(HEXAGON.theta(), HEXAGON.level(List.of(HEXAGON.theta())));
  }

  @Test
  void productsOfNefClassesLeaveOutThoseThatVanish() {
    Divisor h1 = Divisor.of(1, 0);
    Divisor h2 = Divisor.of(0, 1);
    assertEquals(List.of(List.of(h1, h2), List.of(h2, h2)), LINE_BY_PLANE.nefProducts(2));
    assertEquals(List.of(h1, h2), LINE_BY_PLANE.integralNefBasis());
    assertEquals(4, HEXAGON.integralNefBasis().size());
    assertTrue(HEXAGON.integralNefBasis().stream().allMatch(HEXAGON::isNef));
  }

  @Test
  void aClassIsReadFromAPolynomialAndWrittenByDegree() {
    ChowClass c =
        ChowClass.of(
            LINE_BY_PLANE,
            Map.of(
                List.of(0, 2),
                BigInteger.TWO,
                List.of(1, 1),
                BigInteger.ONE.negate(),
                List.of(0, 1),
                BigInteger.TEN,
                List.of(1, 2),
                BigInteger.TEN,
                List.of(2, 0),
                BigInteger.ONE,
                List.of(0, 9),
                BigInteger.ONE));
    assertEquals("{h2=10, h1*h2=-1, h2^2=2, h1*h2^2=10}", c.json().toString());
    assertFalse(c.isZero());
    assertFalse(c.part(3).isZero());
    assertTrue(c.minus(c).isZero());
    Space plane = Space.projective(2);
    assertEquals(
        integers(0, 0, 1),
        ChowClass.of(plane, Map.of(List.of(2), BigInteger.ONE, List.of(3), BigInteger.TEN)).json());
  }

  @Test
  void numbersThatNoIntegralClassHasGiveNone() {
    Space plane = Space.projective(2);
    assertEquals(
        Optional.empty(),
        ChowClass.withIntegrals(plane, 1, Map.of(List.of(Divisor.of(2)), BigInteger.ONE)));
    assertEquals(
        integers(0, 5, 0),
        ChowClass.withIntegrals(plane, 1, Map.of(List.of(Divisor.of(2)), BigInteger.TEN))
            .orElseThrow()
            .coefficients());
  }

  /** A Veronese surface is smooth, and a tangent line meets a conic in a double point. */
  @Test
  void formulasOnASubvarietyGiveTheKnownClasses() {
    assertEquals(integers(0, 0, 0, 4, 6, 3), Formulas.mather(5, integers(4, 6, 3)).coefficients());
    assertEquals(integers(0, 3, 3), Formulas.mather(2, integers(3, 3)).coefficients());
    ChowClass conic = new ChowClass(integers(0, 2, 0));
    assertEquals(integers(0, 0, 2), Formulas.segre(conic, 1, conic, Divisor.of(1)).coefficients());
  }

  /** Makes a fan of the plane from its rays, each cone between two neighbours. */
  private static Space polygon(int... coordinates) {
    int count = coordinates.length / 2;
    return fan(
        IntStream.range(0, count).mapToObj(k -> List.of(k, (k + 1) % count)).toList(), coordinates);
  }

  private static Space fan(List<List<Integer>> cones, int... coordinates) {
    List<List<Integer>> rays =
        IntStream.range(0, coordinates.length / 2)
            .mapToObj(k -> List.of(coordinates[2 * k], coordinates[2 * k + 1]))
            .toList();
    return Fans.space(rays, cones, rays.stream().map(Object::toString).toList());
  }

  @Test
  void aFanIsGradedByItsNefConeInTheOrderOfItsRays() {
    assertEquals(
        Stream.of(0, 1, 0, 1).map(i -> Divisor.unit(2, i)).toList(),
        fan(
                List.of(List.of(0, 3), List.of(0, 1), List.of(1, 2), List.of(2, 3)),
                1,
                0,
                0,
                1,
                -1,
                0,
                0,
                -1)
            .degrees());
    assertEquals(
        List.of(Divisor.of(1, 0), Divisor.of(-1, 1), Divisor.of(1, 0), Divisor.of(0, 1)),
        polygon(1, 0, 1, 1, 0, 1, -1, -1).degrees());
    assertEquals(
        List.of(Divisor.of(1, 0), Divisor.of(0, 1), Divisor.of(1, -1), Divisor.of(0, 1)),
        polygon(-1, -1, 1, 0, 1, 1, 0, 1).degrees());
  }

  private static void assertBadFan(String message, List<List<Integer>> cones, int... coordinates) {
    assertEquals(
        message, assertThrows(SpaceException.class, () -> fan(cones, coordinates)).getMessage());
  }

  @Test
  void aFanNamesTheConeOrRayAtFault() {
    assertBadFan(
        "the cone [0, 3] names a ray outside 0..2",
        List.of(List.of(0, 1), List.of(0, 3)),
        1,
        0,
        0,
        1,
        -1,
        -1);
    assertBadFan("the fan is not complete", List.of(List.of(0, 1)), 1, 0, 0, 1);
    assertBadFan(
        "ray 3 is in no cone",
        List.of(List.of(0, 1), List.of(1, 2), List.of(0, 2)),
        1,
        0,
        0,
        1,
        -1,
        -1,
        1,
        1);
  }

  @Test
  void aFactorMayLieInLaterCoordinates() {
    Space space = space(Divisor.of(1, 1, 1), 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, -1, 1);
    assertEquals(8, Formulas.tangent(space).integral().intValueExact());
    Divisor curve = Divisor.of(0, -1, 1);
    assertEquals(
        -1,
        ChowClass.one(space)
            .times(List.of(Divisor.of(1, 0, 0), curve, curve))
            .integral()
            .intValueExact());
    assertFalse(space.isNef(curve));
  }

  @Test
  void aProjectiveSpaceNeedsAPositiveClass() {
    assertThrows(SpaceException.class, () -> space(Divisor.of(0), 1, 1));
    assertThrows(SpaceException.class, () -> space(Divisor.of(-1), 1, 1));
    assertThrows(SpaceException.class, () -> space(Divisor.of(2), 1, 1, 2));
  }
}
