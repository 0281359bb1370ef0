package org.certichern.groebner;

import static org.certichern.algebra.Polynomials.SERIAL;
import static org.certichern.algebra.Polynomials.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Polynomials;
import org.certichern.algebra.RandomIdeals;
import org.certichern.algebra.Rounds;
import org.certichern.algebra.Workers;
import org.certichern.groebner.linear.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@AddLifecycleHook(Rounds.class)
class F4Test {
  private static final BigInteger WORD = BigInteger.valueOf(Integer.MAX_VALUE);

  /** The last prime of each kind of field and the first of the next, where sums overflow. */
  static Stream<BigInteger> largePrimes() {
    return Stream.of(
        WORD, nearPower(31, 11), nearPower(62, -57), nearPower(62, 135), nearPower(127, -1));
  }

  private static BigInteger nearPower(int exponent, long offset) {
    return BigInteger.TWO.pow(exponent).add(BigInteger.valueOf(offset));
  }

  @Provide
  Arbitrary<BigInteger> primes() {
    return Arbitraries.of(
        Stream.concat(Polynomials.integers(2, 3, 13, 32749).stream(), largePrimes()).toList());
  }

  @Provide
  Arbitrary<Ideal> ideals() {
    return RandomIdeals.upTo(5, 12);
  }

  /** The replay is naive, and can take minutes on the heavier ones. */
  @Provide
  Arbitrary<Ideal> lighter() {
    return RandomIdeals.upTo(4, 8);
  }

  @Provide
  Arbitrary<List<Polynomial>> systems() {
    return Arbitraries.randomValue(
        random -> {
          int variables = random.nextInt(1, 6);
          List<Polynomial> system = new ArrayList<>();
          for (int left = random.nextInt(1, variables + 2); left > 0; left--) {
            int degree = random.nextInt(2, variables > 3 ? 3 : 5);
            system.add(Polynomials.polynomial(variables, degree, random.nextInt(2, 7), random));
          }
          return system;
        });
  }

  @Property(tries = 300)
  void agreesWithRingsOnAffineSystems(
      @ForAll("systems") List<Polynomial> system, @ForAll("primes") BigInteger p) {
    assertAgrees(solve(system, p, SERIAL), p, system);
  }

  @Property(tries = 150)
  void agreesWithRingsOnHomogeneousIdeals(
      @ForAll("ideals") Ideal ideal, @ForAll("primes") BigInteger p) {
    assertAgrees(solve(ideal.generators(), p, SERIAL), p, ideal.generators());
  }

  @Property(tries = 100)
  void agreesWithRingsOverQ(@ForAll("ideals") Ideal ideal, @ForAll Random random) {
    List<Polynomial> system = new ArrayList<>(ideal.generators());
    if (random.nextBoolean()) {
      system.add(Polynomials.polynomial(ideal.variables(), 1, 3, random));
    }
    assertAgrees(solve(system, BigInteger.ZERO, SERIAL), BigInteger.ZERO, system);
  }

  @Property(tries = 100)
  void takesMoreInputsInTheMiddleOfARun(
      @ForAll("systems") List<Polynomial> system, @ForAll("primes") BigInteger p) {
    F4 f4 = new F4(Ring.standard(system.get(0).variables()), Field.of(p), SERIAL);
    for (Polynomial f : system) {
      f4.addExact(List.of(f)).step();
      f4.step();
    }
    f4.run(Long.MAX_VALUE);
    assertAgrees(f4, p, system);
  }

  @Property(tries = 50)
  void agreesWithRingsWhenExponentsSpanManyWords(
      @ForAll("ideals") Ideal ideal, @ForAll Random random) {
    int count = random.nextInt(8, 80);
    int[] targets = random.ints(0, count).distinct().limit(ideal.variables()).toArray();
    List<Polynomial> spread =
        ideal.generators().stream().map(f -> f.rename(count, targets)).toList();
    assertAgrees(solve(spread, WORD, SERIAL), WORD, spread);
  }

  @Property(tries = 100)
  void itsDerivationReplaysToItsBasis(@ForAll("lighter") Ideal ideal, @ForAll Random random) {
    BigInteger p = random.nextBoolean() ? WORD : BigInteger.valueOf(3);
    F4 f4 = solve(ideal.generators(), p, SERIAL);
    assertEquals(Replay.of(f4.derivation(), ideal.generators()), f4.basis(Integer.MAX_VALUE));
  }

  @Property(tries = 50)
  void aTruncatedRunHasTheLeadingMonomialsUpToItsDegree(@ForAll("ideals") Ideal ideal) {
    int degree = ideal.level() + 1;
    F4 f4 = new F4(Ring.standard(ideal.variables()), Field.of(WORD), SERIAL);
    f4.add(ideal.generators()).runUpTo(degree, 0);
    List<Monomial> low =
        RingsOracle.of(WORD, ideal.generators()).leadingMonomials().stream()
            .filter(m -> m.degree() <= degree)
            .toList();
    assertEquals(Set.copyOf(low), Set.copyOf(f4.leadingMonomials()));
  }

  @ParameterizedTest
  @MethodSource("largePrimes")
  void denseQuadricsHaveBezoutManySolutionsOnAnyNumberOfThreads(BigInteger p) {
    int variables = p.bitLength() > 62 ? 6 : 8;
    Random random = new Random(1);
    List<Polynomial> quadrics = new ArrayList<>();
    while (quadrics.size() < variables) {
      quadrics.add(
          Polynomials.polynomial(variables, 2, Integer.MAX_VALUE, random)
              .mapCoefficients(c -> new BigInteger(160, random).mod(p)));
    }
    F4 serial = solve(quadrics, p, SERIAL);
    assertEquals(
        OptionalLong.of(1L << variables), Staircase.count(serial.leadingMonomials(), variables));
    try (Workers workers = new Workers(3, Deadline.never())) {
      F4 parallel = solve(quadrics, p, workers);
      assertEquals(serial.basis(Integer.MAX_VALUE), parallel.basis(Integer.MAX_VALUE));
      assertEquals(serial.work(), parallel.work());
    }
  }

  @Test
  void cyclicFiveHasSeventySolutions() {
    // Björck and Fröberg, 1991.
    List<Polynomial> cyclic =
        parse(
            5,
            """
            x0 + x1 + x2 + x3 + x4
            x0*x1 + x1*x2 + x2*x3 + x3*x4 + x4*x0
            x0*x1*x2 + x1*x2*x3 + x2*x3*x4 + x3*x4*x0 + x4*x0*x1
            x0*x1*x2*x3 + x1*x2*x3*x4 + x2*x3*x4*x0 + x3*x4*x0*x1 + x4*x0*x1*x2
            x0*x1*x2*x3*x4 - 1
            """);
    for (BigInteger p : List.of(BigInteger.ZERO, WORD)) {
      assertEquals(
          OptionalLong.of(70), Staircase.count(solve(cyclic, p, SERIAL).leadingMonomials(), 5));
    }
  }

  @Test
  void saturatesByTheLeastVariable() {
    F4 f4 = new F4(Ring.standard(3), Field.of(WORD), SERIAL).saturating();
    f4.add(parse(3, "x0*x2^3, x1^2*x2 + x0*x1*x2")).run(Long.MAX_VALUE);
    assertAgrees(f4, WORD, parse(3, "x0, x1^2"));
  }

  @Test
  void dividesAnInputByItsContentUnlessItIsExact() {
    List<Polynomial> multiple = parse(1, "7*x0");
    F4 scaled = new F4(Ring.standard(1), Field.of(7), SERIAL).add(multiple);
    scaled.run(Long.MAX_VALUE);
    assertFalse(scaled.isStandard(Monomial.of(1)));
    assertTrue(solve(multiple, BigInteger.valueOf(7), SERIAL).isStandard(Monomial.of(1)));
  }

  @Test
  void stopsAtTheDeadline() {
    AtomicBoolean over = new AtomicBoolean();
    F4 f4 =
        new F4(Ring.standard(2), Field.of(WORD), Workers.serial(Deadline.never().orWhen(over::get)))
            .add(parse(2, "x0^2 - x1, x0*x1 - 1"));
    over.set(true);
    assertThrows(Deadline.Expired.class, () -> f4.run(Long.MAX_VALUE));
  }

  private static F4 solve(List<Polynomial> system, BigInteger p, Workers workers) {
    F4 f4 = new F4(Ring.standard(system.get(0).variables()), Field.of(p), workers);
    assertTrue(f4.addExact(system).run(Long.MAX_VALUE));
    return f4;
  }

  /** Members of an ideal that have all its leading monomials are a Gröbner basis of it. */
  private static void assertAgrees(F4 f4, BigInteger p, List<Polynomial> system) {
    RingsOracle<?> oracle = RingsOracle.of(p, system);
    assertEquals(oracle.leadingMonomials(), Set.copyOf(f4.leadingMonomials()));
    List<Polynomial> basis = f4.basis(Integer.MAX_VALUE);
    assertEquals(f4.leadingMonomials(), basis.stream().map(g -> g.monomial(0)).toList());
    basis.forEach(g -> assertTrue(oracle.contains(g), g::toString));
  }
}
