package org.certichern.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.certichern.check.Draft.assertRefused;
import static org.certichern.check.Draft.derivation;
import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;
import static org.certichern.check.Draft.strings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Minors;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Bounds;
import org.certichern.check.core.Ideal;
import org.certichern.check.format.Budget;
import org.certichern.check.format.JsonReaderTest;
import org.certichern.check.format.Refusal;
import org.certichern.check.modular.Components;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static void assertPast(String name, long limit, Verdict verdict) {
    assertEquals(4, verdict.exitCode(), verdict.message());
    assertTrue(
        verdict.message().endsWith("past the limit on " + name + ", which is " + limit),
        verdict.message());
  }

  /** Asserts the least limit under which a certificate is accepted. */
  private static void assertNeeds(String name, long least, byte[] bytes) {
    Verdict within = Checker.check(bytes, Limits.DEFAULT.with(name, least));
    assertFalse(within.claim().isEmpty(), within.message());
    assertPast(name, least - 1, Checker.check(bytes, Limits.DEFAULT.with(name, least - 1)));
  }

  /** Returns the sum of all the variables of P^(count - 1). */
  private static String sum(int count) {
    return String.join(" + ", Ring.numbered("x", 0, count - 1));
  }

  @Test
  void countsBytesBeforeAndAfterGunzip() throws IOException {
    byte[] plain = Draft.genuine("nodal-cubic").bytes();
    assertNeeds("size", plain.length, plain);
    assertNeeds("size", plain.length, JsonReaderTest.gzip(plain));
    assertPast(
        "size",
        10,
        Checker.check(JsonReaderTest.gzip("{}".getBytes(UTF_8)), Limits.DEFAULT.with("size", 10)));
  }

  @Test
  void countsTheNestingOfListsAndObjects() {
    assertNeeds("nesting", 6, Draft.genuine("nodal-cubic").bytes());
    assertNeeds(
        "nesting",
        5,
        Draft.genuine("unit-ideal")
            .with("/record/trials", "[{seed: 1, prime: 2, sample_size: 2, counts: {}, ideal: ''}]")
            .bytes());
    assertPast(
        "nesting", 16, Checker.check("{\"a\":".repeat(100_000).getBytes(UTF_8), Limits.DEFAULT));
  }

  @Test
  void boundsTheDegreeOfAllThatIsReadOrMade() {
    assertNeeds("degree", 7, Draft.of(ideal("I", 1, "x0^3*x1^4")).bytes());
    Draft point = Draft.genuine("point-through-inclusions");
    assertNeeds("degree", 50, point.then(step("l", "level", "bounds: ['low'], level: 50")).bytes());
    assertNeeds(
        "degree",
        50,
        point
            .then(
                step(
                    "c",
                    "ceiling",
                    "relations: 'koszul', level: 50, cuts: [], "
                        + derivation("x0 x1 x2 y0 y1", "s0")))
            .bytes());
    assertNeeds(
        "degree",
        9,
        Draft.of(
                ideal("I", 0, "x0^5"),
                step("e", "empty", "ideal: 'I', " + derivation("x0", "x0^4*s0")))
            .bytes());
    assertNeeds(
        "degree",
        10,
        Draft.of(
                ideal("I", 0, "x0^5", "x0^5"),
                step("r", "relations", "ideal: 'I', relations: ['y0^2 - y1^2']"))
            .bytes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2097153", "2147483647", "2147483648", "4294967297", "18446744073709551617"})
  void letsNoExponentOverflow(String huge) {
    assertPast("degree", 100_000, Draft.of(ideal("I", 0, "x0^" + huge)).check());
    assertPast(
        "degree",
        100_000,
        Draft.genuine("laurent-points").with("/statement/ideal", strings("x^-" + huge)).check());
    assertPast("degree", 100_000, Draft.genuine("twisted-cubic").with("s5/level", huge).check());
    assertPast(
        "degree",
        100_000,
        Draft.genuine("point-through-inclusions")
            .with("below/powers", "[" + huge + ", 1, 1, 1]")
            .check());
    assertPast("variables", 1024, Draft.of().with("P0/ambient/0", huge).check());
  }

  @Test
  void letsNoProductOverflowAtTheLargestLimit() {
    Draft draft =
        Draft.of(
            ideal("I", 1, "x0^1000000", "x1"),
            step("r", "relations", "ideal: 'I', relations: ['y0^3']"));
    assertPast(
        "degree",
        1_000_000,
        Checker.check(draft.bytes(), Limits.DEFAULT.with("degree", 1_000_000)));
  }

  @Test
  void countsVariables() {
    assertNeeds("variables", 10, Draft.of(ideal("I", 9)).bytes());
  }

  @Test
  void countsDigitsInNumbersAndInPolynomials() {
    assertNeeds("digits", 30, Draft.of().with("/record/seed", "9".repeat(30)).bytes());
    assertNeeds("digits", 30, Draft.of(ideal("I", 1, "x0 + " + "9".repeat(30) + "*x1")).bytes());
  }

  @Test
  void countsEntriesAndTerms() {
    assertNeeds(
        "terms", 20, Draft.of().with("/record/route", Collections.nCopies(20, "''")).bytes());
    assertNeeds("terms", 20, Draft.of(ideal("I", 19, sum(20))).bytes());
    // The square of a sum of 10 variables has 55 terms.
    assertNeeds(
        "terms",
        55,
        Draft.of(
                ideal("I", 9, sum(10), sum(10)),
                step("r", "relations", "ideal: 'I', relations: ['y0^2 - y1^2']"))
            .bytes());
  }

  @Test
  void countsColumns() {
    // Reducing x0^29 by x0 + x1 meets every monomial of that degree.
    assertNeeds(
        "terms",
        30,
        Draft.of(
                ideal("I", 1, "x0 + x1", "x0^29"),
                step("e", "empty", "ideal: 'I', " + derivation("x0 x1", "s0", "s1")))
            .bytes());
  }

  @Test
  void countsMinors() {
    // A 4 by 4 determinant expands into 15 minors, and two rows of 6 have as many.
    Budget budget = new Budget(Limits.DEFAULT.with("terms", 14), () -> false);
    Ring ring = Ring.projective(0, budget);
    List<List<Polynomial>> ones = Collections.nCopies(4, Collections.nCopies(6, ring.one()));
    BitSet four = BitSet.valueOf(new long[] {15});
    assertEquals(
        Verdict.Status.LIMIT,
        assertThrows(Refusal.class, () -> new Minors(ring, ones).minor(four, four)).status);
    assertEquals(
        Verdict.Status.LIMIT,
        assertThrows(Refusal.class, () -> new Minors(ring, ones).maximal(6)).status);
  }

  @Test
  void countsComponents() {
    Ring bundle =
        Ring.projective(4, new Budget(Limits.DEFAULT.with("terms", 3), () -> false))
            .bundle(Collections.nCopies(1, new Degree(0)));
    List<int[]> two = List.of(new int[] {1, 1, 0, 0, 0, 0}, new int[] {0, 0, 1, 1, 0, 0});
    assertEquals(
        Verdict.Status.LIMIT,
        assertThrows(Refusal.class, () -> Components.of(bundle, two, 2)).status);
  }

  @Test
  void stopsAnExpansionThatWouldTakeHoursAndNamesTheStep() {
    Draft draft =
        Draft.of(
            ideal("I", 2, sum(3)), step("r", "relations", "ideal: 'I', relations: ['y0^4000']"));
    assertRefused(
        Verdict.Status.LIMIT,
        "step r, rule \"relations\": past the limit on work, which is 100000",
        Checker.check(draft.bytes(), Limits.DEFAULT.with("work", 100_000)));
  }

  @ParameterizedTest
  @CsvSource({
    "size, 2000000000",
    "nesting, 256",
    "degree, 1000000",
    "variables, 65536",
    "digits, 268435456",
    "terms, 268435456",
    "work, 4611686018427387904",
    "memory, 4611686018427387904"
  })
  void takesEachLimitFromOneToItsLargest(String name, long most) {
    assertTrue(Limits.DEFAULT.with(name, 1).toString().matches(".*\\b" + name + "=1\\b.*"));
    assertEquals(0, Checker.check(Draft.of().bytes(), Limits.DEFAULT.with(name, most)).exitCode());
    assertThrows(IllegalArgumentException.class, () -> Limits.DEFAULT.with(name, 0));
    assertThrows(IllegalArgumentException.class, () -> Limits.DEFAULT.with(name, most + 1));
  }

  @Test
  void boundsTheLengthOfComputedIntegers() {
    // The eighth power of a number of 100 bits.
    Draft draft =
        Draft.of(
            ideal("I", 1, "x0 + " + "9".repeat(30) + "*x1"),
            step("r", "relations", "ideal: 'I', relations: ['y0^8']"));
    assertPast("digits", 30, Checker.check(draft.bytes(), Limits.DEFAULT.with("digits", 30)));
  }

  @Test
  void countsTheMemoryOfTextAndOfProducts() {
    Limits limits = Limits.DEFAULT.with("memory", 1_000_000);
    assertEquals(0, Checker.check(Draft.genuine("whitney-umbrella").bytes(), limits).exitCode());
    Draft text = Draft.of().with("/record/route", strings("a".repeat(1_000_000)));
    assertPast("memory", 1_000_000, Checker.check(text.bytes(), limits));
    // 171,700 terms.
    Draft cube =
        Draft.of(
            ideal("I", 99, sum(100)), step("r", "relations", "ideal: 'I', relations: ['y0^3']"));
    assertPast("memory", 1_000_000, Checker.check(cube.bytes(), limits));
  }

  @Test
  void doesNotCountMemoryThatAnEarlierIdentityHasFreed() {
    String relations = strings(Collections.nCopies(100, "y0^2 - y1^2").toArray(String[]::new));
    Draft draft =
        Draft.of(
            ideal("I", 19, sum(20), sum(20)),
            step("r", "relations", "ideal: 'I', relations: " + relations));
    assertEquals(
        0, Checker.check(draft.bytes(), Limits.DEFAULT.with("memory", 500_000)).exitCode());
  }

  @Test
  void theConstructorWithoutMemoryTakesTheDefault() {
    assertEquals(Limits.DEFAULT.memory(), new Limits(1, 1, 1, 1, 1, 1, 1).memory());
  }

  /** The bounds d^0..d^n have n (n + 1) / 2 times as many bits as d. */
  @Test
  void boundsAndClassesKnowAboutHowLargeTheyAre() {
    Ring ring = Ring.projective(400, Samples.budget());
    long least = 400 * 401 / 2 * 16 / 8;
    Bounds bounds = Bounds.trivial(new Ideal("I", ring, List.of(), List.of()), 65_535);
    for (long bytes : List.of(bounds.bytes(), Chow.of(ring.space, bounds.upper()).bytes())) {
      assertTrue(least <= bytes && bytes <= 3 * least, bytes + " bytes");
    }
  }
}
