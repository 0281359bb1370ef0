package org.certichern.input.expression;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.certichern.algebra.Monomial;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;
import org.junit.jupiter.api.Test;

/**
 * The limits hold only if every operation pays. A price is an estimate, so each is held between
 * what the operation must at least do or store, and some times that.
 */
class PricesTest extends InRing {
  /** Returns what is left of work or memory, by bisection. A negative payment gives it back. */
  private static long left(Budget budget, Consumer<Long> pay) {
    long left = 0;
    for (long bit = 1 << 27; bit > 0; bit >>= 1) {
      try {
        pay.accept(left + bit);
        pay.accept(-left - bit);
        left += bit;
      } catch (Refusal spent) {
        assertTrue(budget.isSpent());
        // Only the whole debt can be repaid without another refusal.
        pay.accept(-left - bit);
      }
    }
    return left;
  }

  private static void assertPays(
      long least, long most, Budget budget, Consumer<Long> pay, Runnable action) {
    long before = left(budget, pay);
    action.run();
    long paid = before - left(budget, pay);
    assertTrue(least <= paid && paid <= most, paid + " is not from " + least + " to " + most);
  }

  private void assertWork(long least, int slack, Runnable action) {
    assertPays(least, slack * least, budget, budget::work, action);
  }

  private void assertMemory(long least, int slack, Runnable action) {
    assertPays(least, slack * least, budget, budget::memory, action);
  }

  private Poly series(String variable, int terms) {
    return poly(
        IntStream.rangeClosed(1, terms)
            .mapToObj(k -> variable + "^" + k)
            .collect(Collectors.joining(" + ")));
  }

  /** Returns the last of a thousand variables, whose exponents take 4,000 bytes. */
  private static Poly wide(Ring ring) {
    return Poly.of(ring, Monomial.variable(1000, 999));
  }

  /** A term is an entry of a table, a monomial and a number, each an object with an array. */
  @Test
  void aProductPaysForEachPairOfTerms() {
    Poly f = series("x", 20);
    Poly g = series("y", 30);
    assertWork(600, 10, () -> f.times(g, budget));
    assertMemory(600 * 100, 3, () -> f.times(g, budget));
    assertMemory(39 * 100, 3, () -> f.times(f, budget));
    Poly wide = wide(ring);
    assertWork(20 * 30, 10, () -> f.times(wide, budget));
    assertMemory(20 * 4000, 2, () -> f.times(wide, budget));
    assertWork(15, 4, () -> wide.times(wide, budget));
    assertWork(15, 4, () -> wide.pow(2, budget));
  }

  @Test
  void aSumPaysForWideningItsTerms() {
    Poly f = series("x", 20);
    Poly wide = wide(ring);
    assertWork(20 * 30, 10, () -> f.minus(wide, budget));
    assertMemory(20 * 2000, 4, () -> f.minus(wide, budget));
  }

  /** The number has 6,400 bits: 100 words, or 800 bytes. */
  @Test
  void longNumbersCostTheSquareOfTheirLength() {
    BigInteger large = BigInteger.ONE.shiftLeft(6400).subtract(BigInteger.ONE);
    assertWork(1000, 10, () -> Numbers.times(large, large, budget));
    assertWork(1000, 10, () -> Numbers.pow(BigInteger.TWO, 6400, budget));
    assertWork(1000, 10, () -> Numbers.parse(large.toString(), budget));
    assertWork(10_000, 10, () -> Numbers.gcd(large, large, budget));
    assertWork(100, 3, () -> Numbers.gcd(large, BigInteger.TWO, budget));
    Poly number = Poly.of(large);
    Poly inverse = number.pow(-1, budget);
    assertWork(10_000, 10, () -> number.times(inverse, budget));
    Poly f = series("x", 20);
    assertWork(20 * 100, 3, () -> f.times(inverse, budget));
    assertMemory(20 * 800, 2, () -> f.times(number, budget));
    assertMemory(20 * 800, 2, () -> f.minus(inverse, budget));
    assertMemory(800, 2, () -> number.kept(budget));
    assertMemory(4000, 2, () -> wide(ring).kept(budget));
  }

  @Test
  void aDerivativePaysForWhatItReadsAndMakes() {
    Poly f = series("x", 50);
    Poly x = poly("x");
    Poly y = poly("y");
    assertWork(50, 2, () -> f.derivative(y, budget));
    assertWork(2 * 50, 5, () -> f.derivative(x, budget));
    assertMemory(50 * 100, 3, () -> f.derivative(x, budget));
    Poly wide = f.times(wide(ring), budget).times(poly("2^6400"), budget);
    assertWork(50 * 30, 4, () -> wide.derivative(x, budget));
    assertMemory(50 * 4800, 2, () -> wide.derivative(x, budget));
  }

  /** Of the zero matrix no product is formed. A subset is a set of bits with its array. */
  @Test
  void minorsPayForTheirSubsets() {
    assertWork(252 * 5, 2, () -> Matrix.subsets(0, 10, 5, budget));
    assertMemory(252 * 40, 2, () -> Matrix.subsets(0, 10, 5, budget));
    assertMemory(125, 2, () -> Matrix.subsets(999, 1000, 1, budget));
    Matrix zero = Matrix.of(6, 6, (i, j) -> Poly.ZERO, budget);
    assertWork(400 * (3 + 6), 2, () -> zero.minors(3, budget));
    assertMemory(400 * 100, 4, () -> zero.minors(3, budget));
    assertWork(36, 2, () -> zero.with(0, 0, Poly.ONE, budget));
  }

  @Test
  void whatMakesNothingStillPays() {
    Generators zero = ideal("");
    assertWork(1000, 20, () -> zero.pow(1000, budget));
    Value.Items empty = calculator.list(Collections.nCopies(1000, calculator.list(List.of())));
    assertWork(1000, 2, () -> Value.leaves(empty, budget));
    assertPays(
        2000, 4000, calculator.budget, calculator.budget::work, () -> calculator.ideal(empty));
    Calculator brackets = Calculator.of("(".repeat(100) + "x" + ")".repeat(100), ring);
    assertPays(100, 400, brackets.budget, brackets.budget::work, () -> brackets.expression(0));
    Calculator lists = Calculator.of("[" + "[],".repeat(100) + "]", ring);
    assertPays(100 * 40, 100 * 200, lists.budget, lists.budget::memory, () -> lists.expression(0));
  }

  /** Variable k has k exponents, of 4 bytes each. */
  @Test
  void aRingPaysForTheSquareOfItsSize() {
    List<String> names = IdealArithmetic.numbered("x", 0, 500);
    Runnable make = () -> calculator.newRing(new Value.Field(""), names);
    assertPays(2 * 500 * 500, 4 * 500 * 500, calculator.budget, calculator.budget::memory, make);
    assertPays(500, 50 * 500, calculator.budget, calculator.budget::work, make);
  }

  /** None of the 100 monomials of degree 99 divides another, so all pairs are compared. */
  @Test
  void anIntersectionPaysForEachComparison() {
    List<Generators> power = List.of(ideal("x, y").pow(99, budget));
    assertWork(100 * 99 / 2, 10, () -> Constructions.intersection(power, budget));
    assertMemory(100 * 50, 2, () -> Constructions.intersection(power, budget));
  }
}
