package org.certichern.input.expression;

import static org.certichern.input.expression.Calculator.assertRefused;
import static org.certichern.input.expression.Calculator.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.expression.Generators.Listing;
import org.certichern.input.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ValuesTest extends InRing {
  @Test
  void listsAreFoldedJoinedAndIndexed() {
    assertShows("x + y + 2", calculator.fold(polys("x, y, 2"), false));
    assertShows("2*x*y", calculator.fold(polys("x, y, 2"), true));
    assertShows(
        "[0, 1]", List.of(calculator.fold(List.of(), false), calculator.fold(List.of(), true)));
    assertShows("I(x, y)", calculator.fold(List.of(ideal("x"), poly("y")), false));
    assertShows("[x, y, z]", calculator.concatenation(value("[x]"), value("(y, z)")));
    assertRefused("expected a list", () -> calculator.concatenation(value("[x]"), poly("y")));
    List<Poly> range = calculator.integers(-1, 1);
    assertShows("[-1, 0, 1]", range);
    assertShows("[]", calculator.integers(5, 1));
    assertShows("-1", IdealArithmetic.element(range, Poly.ONE, 1));
    assertRefused(
        "the index 0 is outside a list of 3", () -> IdealArithmetic.element(range, Poly.ZERO, 1));
    assertRefused("the index 4 is outside", () -> IdealArithmetic.element(range, Poly.of(4), 1));
  }

  @Test
  void listsHaveALimit() {
    assertEquals(100_000, calculator.integers(11, 100_010).size());
    assertRefused("length of a list", () -> calculator.integers(11, 100_011));
    Value.Items half = Value.Items.of(Collections.nCopies(50_000, Poly.ONE), false, budget);
    assertEquals(100_000, Value.leaves(calculator.list(List.of(half, half)), budget).size());
    assertRefused(
        "length of a list",
        () -> Value.leaves(calculator.list(List.of(half, half, Poly.ONE)), budget));
    Generators many = new Generators(ring, Collections.nCopies(50_001, Poly.ONE), Listing.EXACT);
    Generators some = new Generators(ring, Collections.nCopies(317, poly("x")), Listing.EXACT);
    Matrix ones = Matrix.of(26, 26, (i, j) -> Poly.ONE, budget);
    for (Executable large :
        List.<Executable>of(
            () -> calculator.concatenation(half, calculator.list(many.polynomials())),
            () -> many.plus(many, budget),
            () -> some.times(some, budget),
            () -> Constructions.intersection(List.of(ideal("x, y"), many), budget),
            () -> Constructions.identity(317, ring, budget),
            () -> ones.minors(2, budget))) {
      assertRefused("length of a list", large);
    }
  }

  @Test
  void integersHaveThirtyBits() {
    assertEquals((1 << 30) - 1, Value.integer(poly("2^30 - 1"), "it"));
    assertRefused("it is too large", () -> Value.integer(poly("2^30"), "it"));
    assertRefused("it must be an integer", () -> Value.integer(poly("1/2"), "it"));
    assertRefused("for it, but found a ring", () -> Value.integer(ring, "it"));
    assertEquals(List.of(-10_000, 2), calculator.vector(value("[-10000, [2]]")));
    assertRefused("the degree", () -> calculator.vector(value("-10001")));
  }

  @Test
  void binomialsFillPascalsTriangle() {
    assertShows(
        "[1, 5, 10, 10, 5, 1, 0, 0]",
        IntStream.range(0, 8)
            .mapToObj(k -> Constructions.binomial(Poly.of(5), Poly.of(k), budget))
            .toList());
    assertShows("1", Constructions.binomial(Poly.ZERO, Poly.ZERO, budget));
    assertRefused("not supported", () -> Constructions.binomial(Poly.MINUS_ONE, Poly.ONE, budget));
    assertRefused("not supported", () -> Constructions.binomial(Poly.ONE, Poly.MINUS_ONE, budget));
  }

  @Test
  void eachKindHasItsWords() {
    Value.Rule rule = new Value.Rule(Poly.ONE, Poly.ZERO);
    Value.Unknown unknown = new Value.Unknown(new Refusal("why"), true);
    assertEquals(
        "[a rule, a string, a field, a quotient ring, the undeclared name 'q', something that is not understood]",
        Calculator.show(
            List.of(
                rule,
                new Value.Text("t"),
                new Value.Field(""),
                new Locus.Quotient(ideal("x")),
                new Value.Symbol("q"),
                unknown)));
    assertTrue(unknown.mayBeIdeal());
    assertFalse(new Value.Unknown(unknown.why(), false).mayBeIdeal());
    assertEquals(List.of(rule), Value.rules(rule));
    assertRefused("expected a rule, but found a number", () -> Value.rules(value("[1]")));
  }

  @Test
  void theVariablesOfARingOfCoefficientsBecomeParameters() {
    Ring base = Calculator.ringOver(IdealArithmetic.field("GF(", Poly.of(9), ")").finite());
    base.general(List.of(3));
    Ring tower = calculator.newRing(base, List.of("t", "y"));
    assertEquals("GF(9)", tower.finiteField());
    assertEquals(List.of("t", "y"), tower.names());
    assertEquals(List.of("t", "y", "x", "z", "w", "a"), tower.symbols());
    assertEquals("", IdealArithmetic.field("GF(", Poly.ZERO, ")").finite());
    assertRefused("must be an integer", () -> IdealArithmetic.field("", poly("x"), ""));
    assertRefused("expected a field", () -> calculator.newRing(Poly.ONE, List.of()));
  }

  @Test
  void aRingChecksItsSymbols() {
    assertRefused("must come before the parameters", () -> ring.add("t"));
    assertRefused("declared twice", () -> ring.addParameter("x"));
    assertRefused("cannot name a variable", () -> ring.addParameter("1x"));
    assertEquals(List.of(2, 3), ring.generalDegree(ring.general(List.of(2, 3)).variable()));
    assertNull(ring.generalDegree(0));
    List<String> most = IdealArithmetic.numbered("x", 5, 1000);
    assertEquals(List.of("x5", "x1004"), List.of(most.get(0), most.get(most.size() - 1)));
    Ring full = calculator.newRing(new Value.Field(""), most);
    assertRefused("number of variables", () -> full.add("y"));
    assertRefused("number of variables", () -> IdealArithmetic.numbered("x", 0, 1001));
  }

  @Test
  void aGradingByOnesIsTheStandardOne() {
    ring.grade(Collections.nCopies(4, List.of(1)), List.of(7));
    assertEquals(List.of(), ring.degrees());
    assertEquals(List.of(7), ring.ample());
    assertRefused("4 variables, but 1 degrees", () -> ring.grade(List.of(List.of(1)), null));
  }

  @Test
  void onlyATorusInvertsItsVariables() {
    assertShows("1/2*x", IdealArithmetic.inRing(value("x/2")));
    assertRefused("leaves the polynomial ring", () -> IdealArithmetic.inRing(value("1/x")));
    ring.space(Space.TORUS);
    assertShows("x^-1", IdealArithmetic.inRing(value("1/x")));
  }
}
