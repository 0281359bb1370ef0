package org.certichern.check;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Minors;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Sum;
import org.certichern.check.core.Statement;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;
import org.certichern.check.format.JsonReader;
import org.certichern.check.modular.Block;
import org.certichern.check.modular.Components;
import org.certichern.check.modular.Field;
import org.certichern.check.modular.Residues;
import org.certichern.check.modular.Round;
import org.junit.jupiter.api.Test;

/**
 * The limit on work protects only if no large computation is free. Each test counts the word
 * operations that one computation cannot do without. It must be charged at least so many, and not
 * wildly more.
 */
class WorkTest {
  /** A number of 100 words. */
  private static final BigInteger LONG = BigInteger.ONE.shiftLeft(6398).add(BigInteger.ONE);

  private final Budget budget = Samples.budget();
  private final Field field = new Field(new Json(101), budget);
  private final Ring ring = Ring.projective(49, budget);
  private final Polynomial sum = ring.polynomial(new Json(String.join(" + ", ring.names)));

  private long cost(Runnable computation) {
    long before = budget.work;
    computation.run();
    return budget.work - before;
  }

  private static void assertAbout(long least, long cost) {
    assertTrue(least <= cost && cost <= 100 * least, cost + " for " + least);
  }

  private void assertCosts(long least, Runnable computation) {
    assertAbout(least, cost(computation));
  }

  private static Json read(Draft draft, Budget budget) {
    try {
      return JsonReader.read(new ByteArrayInputStream(draft.bytes()), budget);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns what a certificate costs once it is read. */
  private long cost(Draft draft) {
    Json json = read(draft, budget);
    return cost(() -> new Proof(budget).check(json));
  }

  private Polynomial linear(BigInteger a, BigInteger b) {
    return ring.polynomial(new Json(a + "*x0 + " + b + "*x1"));
  }

  @Test
  void reading() {
    assertCosts(Draft.of().bytes().length, () -> read(Draft.of(), budget));
    assertCosts(100 * 100, () -> ring.polynomial(new Json(LONG.toString())));
    assertCosts(50 * 50, () -> ring.polynomial(new Json(String.join(" + ", ring.names))));
    assertCosts(1000, () -> Ring.projective(999, budget));
  }

  @Test
  void manyTerms() {
    assertCosts(50 * 50 / 3, () -> new Sum(ring).add(sum));
    assertCosts(50 * 50 * 50 / 3, () -> sum.times(sum));
    assertCosts(50, () -> sum.derivative(0));
  }

  @Test
  void longCoefficients() {
    Polynomial f = linear(LONG, LONG.add(BigInteger.TWO));
    assertCosts(4 * 100 * 100, () -> f.times(f));
    assertCosts(2 * 100 * 100, () -> f.over(LONG));
    assertCosts(100 * 100, linear(BigInteger.valueOf(3).pow(4000), LONG)::content);
  }

  /** The difference between the two statements is all in arithmetic. */
  @Test
  void clearingDenominators() {
    long integral = cost(() -> statement(LONG + "*x + " + LONG + "*y"));
    assertAbout(
        2 * 100 * 100, cost(() -> statement("1/" + LONG + "*x + 1/" + LONG + "*y")) - integral);
    assertAbout(
        100 * 100,
        cost(() -> statement(LONG + "*x + 1/" + LONG + "*y"))
            - cost(() -> statement(LONG + "/" + BigInteger.TWO + "*x + " + LONG + "*y")));
  }

  private Statement statement(String polynomial) {
    return new Statement(
        new Json(
            Map.of(
                "space",
                "affine",
                "variables",
                List.of("x", "y"),
                "ideal",
                List.of(polynomial),
                "minus",
                List.of())),
        1,
        budget);
  }

  @Test
  void residues() {
    long[] ones = LongStream.generate(() -> 1).limit(200).toArray();
    long[] q = Arrays.copyOf(new Random(1).longs(200, 0, 101).toArray(), 201);
    q[200] = 1;
    Residues residues = new Residues(field, q);
    assertCosts(200 * 200, () -> residues.combination(ones, Collections.nCopies(200, ones)));
    // A product, and its remainder.
    assertCosts(2 * 200 * 200, () -> residues.dot(List.of(ones), List.of(ones)));
    assertCosts(200 * 200 / 2, residues::isSquarefree);
  }

  @Test
  void elimination() {
    int[] order = IntStream.range(0, 200).toArray();
    int[] ones = IntStream.generate(() -> 1).limit(200).toArray();
    List<Block.Row> rows = Collections.nCopies(30, new Block.Row(order, ones));
    assertCosts(200, () -> new Block(field, rows, order, 0));
    Block block = new Block(field, rows, order, 0);
    assertCosts(200, () -> block.row(0, 0, 1));
    assertCosts(30 * 200, block::echelon);
  }

  /** None of 300 earlier polynomials divides any of the 50 terms, but each has to be asked. */
  @Test
  void theSearchForDivisors() {
    Round.Poly square =
        new Round.Poly(
            new Monomial[] {ring.monomial(Samples.exponents(new Random(1), 50, 2))}, new int[] {1});
    Round round = new Round(field, 50, Collections.nCopies(300, square));
    Round.Poly f =
        new Round.Poly(
            sum.terms.keySet().toArray(Monomial[]::new), IntStream.rangeClosed(1, 50).toArray());
    Monomial one = ring.monomial(new int[50]);
    assertCosts(50 * 50, () -> round.add(one, f));
    assertCosts(300 * 50, () -> round.run(1));
  }

  /** The product of five pairs of variables has 32 components. */
  @Test
  void components() {
    Ring bundle = ring.bundle(Collections.nCopies(1, new Degree(0)));
    List<int[]> pairs =
        IntStream.range(0, 5)
            .mapToObj(k -> IntStream.range(0, 51).map(v -> v / 2 == k ? 1 : 0).toArray())
            .toList();
    assertCosts(32 * 51, () -> Components.of(bundle, pairs, 5));
  }

  /** Forty variables have a million million subsets, and all but a few must go unvisited. */
  @Test
  void aSearchForComponentsThatAreTooLarge() {
    Ring bundle = ring.bundle(Collections.nCopies(1, new Degree(0)));
    List<int[]> pairs =
        IntStream.range(0, 20)
            .mapToObj(k -> IntStream.range(0, 51).map(v -> v / 2 == k ? 1 : 0).toArray())
            .toList();
    assertCosts(20 * 51, () -> assertEquals(Map.of(), Components.of(bundle, pairs, 19)));
  }

  @Test
  void aMinorOfZeros() {
    BitSet all = BitSet.valueOf(new long[] {-1});
    Minors zeros =
        new Minors(ring, Collections.nCopies(64, Collections.nCopies(64, new Sum(ring).total())));
    assertCosts(64, () -> zeros.minor(all, all));
  }

  @Test
  void classesOfALargeSpace() {
    assertAbout(100 * 100, cost(Draft.of(ideal("I", 99), step("t", "trivial", "ideal: 'I'"))));
  }

  @Test
  void trials() {
    Draft draft =
        Draft.of(
            ideal("I", 1, "x0", "x1"),
            step(
                "t",
                "trials",
                "ideal: 'I', trials: [{seed: 1, prime: 0, sample_size: 2, counts: {'1': 1}}]"));
    // For each of 13 bases and 520 bits, the square of a number of 9 words.
    assertAbout(
        13 * 520 * 9 * 9,
        cost(
            draft.with(
                "t/trials/0/prime", BigInteger.ONE.shiftLeft(521).subtract(BigInteger.ONE))));
    // Lowest terms need a gcd with the first trial's bound, whose denominators have 50 and 100
    // words.
    String trial =
        "{seed: %d, prime: 0, sample_size: "
            + BigInteger.valueOf(3).pow(2000)
            + ", counts: {'1': 1}}";
    assertAbout(
        150 * 200, cost(draft.with("t/trials", List.of(trial.formatted(1), trial.formatted(2)))));
  }

  /** These coefficients differ by multiples of 2^32 - 31, so the polynomials have one hash. */
  @Test
  void collidingHashesCostLittle() {
    Set<Polynomial> set = new HashSet<>();
    List<Polynomial> all =
        LongStream.range(1, 2001)
            .mapToObj(
                k -> linear(BigInteger.ONE, BigInteger.valueOf((k << 32) + 1_000_000 - 31 * k)))
            .toList();
    assertEquals(1, all.stream().map(Polynomial::hashCode).distinct().count());
    assertCosts(2000 * 11 * 40, () -> set.addAll(all));
    assertEquals(2000, set.size());
    assertTrue(
        set.contains(linear(BigInteger.ONE, BigInteger.valueOf((5L << 32) + 1_000_000 - 155))));
  }
}
