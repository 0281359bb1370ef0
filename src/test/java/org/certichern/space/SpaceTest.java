package org.certichern.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values are those of Fulton's Introduction to Toric Varieties, or counts of cells. */
class SpaceTest {
  private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f", "g", "h");

  private static Space hirzebruch(int a) {
    return Space.of(divisors(2, 1, 0, 1, 0, 0, 1, -a, 1), Divisor.of(1, 1));
  }

  private static Space delPezzo6() {
    return Space.of(
        divisors(4, 1, 0, -1, -1, 1, -1, 0, -1, 1, -1, -1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1),
        Divisor.of(3, -1, -1, -1));
  }

  private static List<Divisor> divisors(int rank, int... entries) {
    return IntStream.range(0, entries.length / rank)
        .mapToObj(k -> Divisor.of(Arrays.copyOfRange(entries, k * rank, (k + 1) * rank)))
        .toList();
  }

  private static List<List<Integer>> lists(int length, int... entries) {
    return divisors(length, entries).stream().map(Divisor::entries).toList();
  }

  private static long integral(Space space, Divisor... classes) {
    return ChowClass.one(space).times(List.of(classes)).integral().longValueExact();
  }

  /** Noether's formula, with one cell for each ray. */
  private static void assertRationalSurface(Space surface) {
    Divisor anticanonical = surface.degrees().stream().reduce(Divisor::plus).orElseThrow();
    assertEquals(surface.variables(), Formulas.tangent(surface).integral().intValueExact());
    assertEquals(12 - surface.variables(), integral(surface, anticanonical, anticanonical));
  }

  @Test
  void surfacesHaveTheirIntersectionNumbers() {
    assertEquals(-3, integral(hirzebruch(3), Divisor.of(-3, 1), Divisor.of(-3, 1)));
    assertRationalSurface(hirzebruch(3));
    assertRationalSurface(delPezzo6());
    assertEquals("1 + 3h1 - h2 - h3 - h4 + 6h1^2", Formulas.tangent(delPezzo6()).toString());
  }

  /** In this grading of the quadric, no monomial is the class of a point. */
  @Test
  void aRingWithoutABasisOfMonomialsStillHasIntegerTerms() {
    Space quadric = Space.of(divisors(2, -1, 3, -1, 3, 1, -2, 1, -2), Divisor.of(0, 1));
    assertEquals(12, integral(quadric, Divisor.of(1, 0), Divisor.of(1, 0)));
    assertRationalSurface(quadric);
    Map<String, BigInteger> point =
        ChowClass.one(quadric).times(List.of(quadric.degree(0), quadric.degree(2))).terms();
    Map<String, Integer> points = Map.of("h1^2", 12, "h1*h2", 5, "h2^2", 2);
    assertEquals(
        1,
        point.entrySet().stream()
            .mapToInt(term -> term.getValue().intValue() * points.getOrDefault(term.getKey(), 0))
            .sum());
  }

  @Test
  void nefClassesAreThoseWithoutBasePoints() {
    Space plane = hirzebruch(1);
    assertTrue(plane.isNef(Divisor.of(1, 0)));
    assertFalse(plane.isNef(Divisor.of(-1, 1)));
    assertEquals(Divisor.of(0, 1), plane.level(divisors(2, -1, 1, 0, 1)));
    assertEquals(3, plane.monomials(Divisor.of(0, 1)).size());
    assertEquals(7, delPezzo6().monomials(delPezzo6().theta()).size());
    assertEquals(4, delPezzo6().nefBasis().stream().filter(delPezzo6()::isNef).count());
  }

  /** The blow-up of a point of the plane is the bundle of O and O(1) over a line. */
  @Test
  void aBundleHasTheNumbersOfTheSameToricVariety() {
    Space bundle = Space.projective(1).bundle(divisors(1, 0, -1));
    assertTrue(bundle.isNef(Divisor.of(0, 1)));
    assertFalse(bundle.isNef(Divisor.of(-1, 1)));
    assertEquals(1, new PushForward(bundle, divisors(2, 0, 1, 0, 1)).over(List.of()).intValue());
    assertEquals(-1, new PushForward(bundle, divisors(2, -1, 1)).over(List.of(3)).intValue());
  }

  /** On the Hirzebruch surface F_a, the positive section has square a and meets a fibre once. */
  @Test
  void twoBundlesMakeAFibreProduct() {
    Space both = Space.projective(1).bundle(divisors(1, 0, -2)).bundle(divisors(1, 0, -3));
    assertEquals(2, over(both, 0, 1, 0, 0, 1, 0, 0, 0, 1));
    assertEquals(3, over(both, 0, 1, 0, 0, 0, 1, 0, 0, 1));
    assertEquals(5, over(both, 5, 0, 0, 0, 1, 0, 0, 0, 1));
  }

  private static int over(Space space, int... classes) {
    return new PushForward(space, divisors(space.rank(), classes)).over(List.of()).intValueExact();
  }

  @Test
  void aClassIsFoundFromItsNumbers() {
    Space surface = delPezzo6();
    Map<List<Divisor>, BigInteger> numbers = new HashMap<>();
    for (Divisor a : surface.nefBasis()) {
      numbers.put(List.of(a), BigInteger.valueOf(integral(surface, a, surface.degree(0))));
    }
    assertEquals(
        "h1 - h3 - h4", ChowClass.withIntegrals(surface, 1, numbers).orElseThrow().toString());
  }

  @Test
  void everyConeHoldsABasisOfTheLattice() {
    Predicate<Divisor> narrow = a -> 3 * a.get(0) >= 2 * a.get(1) && 5 * a.get(1) >= 7 * a.get(0);
    List<Divisor> basis = Cones.basisNear(Divisor.of(14, 20), narrow);
    assertTrue(basis.stream().allMatch(narrow));
    assertEquals(
        1,
        Math.abs(
            basis.get(0).get(0) * basis.get(1).get(1) - basis.get(0).get(1) * basis.get(1).get(0)));
  }

  private static void assertRefused(String cause, List<Divisor> degrees, Divisor theta) {
    String message =
        assertThrows(SpaceException.class, () -> Space.of(degrees, theta, NAMES)).getMessage();
    assertTrue(String.valueOf(message).contains(cause), message);
  }

  @Test
  void aBadGradingIsRefusedWithItsCause() {
    List<Divisor> plane = hirzebruch(1).degrees();
    assertRefused("not smooth", divisors(1, 1, 1, 2), Divisor.of(2));
    assertRefused("not projective", divisors(1, 1, 1, -1), Divisor.of(1));
    assertRefused("c has degree 0", divisors(1, 1, 1, 0), Divisor.of(1));
    assertRefused("on the wall", plane, Divisor.of(0, 1));
    assertRefused("contracts the divisor d", plane, Divisor.of(-1, 2));
    assertRefused("no non-negative sum", plane, Divisor.of(1, -1));
    assertRefused("span fewer", divisors(2, 1, 1, 1, 1), Divisor.of(1, 1));
    assertRefused("span fewer", divisors(2, 1, 0, 1, 0), Divisor.of(1, 1));
  }

  @Test
  void aFanGivesItsGrading() {
    List<List<Integer>> square = lists(2, 0, 1, 1, 2, 2, 3, 3, 0);
    assertEquals(
        divisors(2, 1, 0, -2, 1, 1, 0, 0, 1),
        Fans.space(lists(2, 1, 0, 0, 1, -1, 2, 0, -1), square, NAMES).degrees());
    assertRationalSurface(
        Fans.space(
            lists(2, 1, 0, 1, 1, 0, 1, -1, 1, -1, 0, -1, -1, 0, -1, 1, -1),
            lists(2, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 0),
            NAMES));
  }

  private static void assertBadFan(
      String cause, List<List<Integer>> rays, List<List<Integer>> cones) {
    String message =
        assertThrows(SpaceException.class, () -> Fans.space(rays, cones, NAMES)).getMessage();
    assertTrue(String.valueOf(message).contains(cause), message);
  }

  @Test
  void aBadFanIsRefusedWithItsCause() {
    List<List<Integer>> triangle = lists(2, 0, 1, 1, 2, 2, 0);
    assertBadFan("not smooth", lists(2, 1, 0, 0, 1, -1, -2), triangle);
    assertBadFan("not complete", lists(2, 1, 0, 0, 1, -1, -1), triangle.subList(0, 2));
    assertBadFan("overlap", lists(2, 1, 0, 0, 1, 1, 1), triangle);
    // Oda's smooth complete threefold that is not projective.
    assertBadFan(
        "not projective",
        lists(3, -1, 0, 0, 0, -1, 0, 0, 0, -1, 1, 1, 1, 0, 1, 1, 1, 0, 1, 1, 1, 0),
        lists(
            3, 0, 1, 2, 3, 4, 5, 3, 5, 6, 3, 4, 6, 0, 1, 4, 1, 4, 5, 1, 2, 5, 2, 5, 6, 0, 2, 6, 0,
            4, 6));
  }

  @Test
  void generalFormsGiveThePrintedEulerNumbers() {
    Space schoen = Space.product(List.of(1, 2, 2));
    assertEquals(0, byFactors(schoen, divisors(3, 1, 3, 0, 1, 0, 3)));
    assertEquals(-18, byFactors(Space.product(List.of(3, 3)), divisors(2, 3, 0, 0, 3, 1, 1)));
    assertEquals(-128, byFactors(Space.product(List.of(1, 1, 1, 1)), divisors(4, 2, 2, 2, 2)));
    assertEquals(0, byFactors(schoen, divisors(3, 0, 0, 0)));
    assertEquals(0, byFactors(delPezzo6(), List.of(delPezzo6().theta())));
  }

  private static int byFactors(Space space, List<Divisor> forms) {
    return GeneralForms.byFactors(space, forms, () -> {}).intValueExact();
  }

  /** A form on each pair of lines gives a product of conics. */
  @Test
  void aLargeProductTakesNoStepForEachVertex() {
    List<Divisor> forms =
        IntStream.range(0, 30).mapToObj(k -> Divisor.by(60, i -> i / 2 == k ? 1 : 0)).toList();
    assertEquals(
        BigInteger.TWO.pow(30),
        GeneralForms.euler(Space.product(Collections.nCopies(60, 1)), forms, () -> {}));
  }
}
