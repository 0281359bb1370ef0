package org.certichern.input.expression;

import static org.certichern.input.expression.Calculator.assertRefused;
import static org.certichern.input.expression.Calculator.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.certichern.input.Dialect;
import org.certichern.input.text.Lexer;
import org.junit.jupiter.api.Test;

class EvaluatorTest extends InRing {
  @Test
  void operatorsBindAsInSchool() {
    assertTable(
        """
        1 + 2*3 - 4         => 3
        7 - 2 - 1           => 4
        12/2/3*5            => 10
        2^3^2               => 512
        2**-2*3             => 3/4
        -2^2                => -4
        +x - -y             => x + y
        2*-x + 1            => -2*x + 1
        (x + 1)*(x - 1)     => x^2 - 1
        (x, [y, z], ())     => (x, [y, z], ())
        [x, y,]             => [x, y]
        """);
  }

  @Test
  void aFaultHasItsPlace() {
    assertTable(
        """
        x*--y       => !2 two minus signs
        x + y/0     => !5 division by zero
        x + [y]     => !4 expected a polynomial, but found a list
        [y] + x     => !4 expected a polynomial, but found a list
        x*(y, z     => !2 '(' is never closed
        [x)         => !2 expected ']', but found ')'
        x)          => !1 ')' closes nothing
        x y         => !2 expected an operator, but found 'y'
        x *         => !2 expected a name after '*'
        x * ;       => !4 expected a name, but found ';'
                    => !0 expected a name, but found the end of the input
        x^y         => !1 an exponent must be an integer
        """);
  }

  @Test
  void aStatementEndsWhereItIsSaidTo() {
    Calculator statement = Calculator.of("x*y*z", ring);
    statement.end = 3;
    assertShows("x*y", statement.expression(0));
    assertEquals(org.certichern.input.text.Tokens.Kind.END, statement.kind());
    Calculator cut = Calculator.of("(x)", ring);
    cut.end = 2;
    assertRefused("never closed", () -> cut.expression(0));
  }

  @Test
  void nestingIsLimitedButNotTheNumberOfBrackets() {
    assertShows("x", value("(".repeat(599) + "x" + ")".repeat(599)));
    assertRefused("nesting", () -> value("(".repeat(600) + "x" + ")".repeat(600)));
    assertShows("700*x", value("0" + " + (x)".repeat(700)));
    assertEquals(200, ((Value.Items) value("[".repeat(200) + "]".repeat(200))).depth());
    assertRefused("nesting", () -> value("[".repeat(201) + "]".repeat(201)));
  }

  @Test
  void aSolverHasOnlyPolynomials() {
    Calculator.assertTable(
        text ->
            new SolverArithmetic(
                    Lexer.scan(text, Dialect.PLAIN),
                    budget,
                    ring::find,
                    f -> f.isConstant() ? f : Poly.of(5))
                .expression(0),
        """
        (x - 2.5)^2*4   => 4*x^2 - 20*x + 25
        x/2 + y/a       => 1/2*x + 1/5*y
        (x y            => !3 expected ')'
        x*,             => !2 expected an expression
        sin(x)          => !0 the function 'sin'
        x^2^3           => !1 a power of a power
        x^2**3          => !1 a power of a power
        x^0.5           => !1 roots are not supported
        """);
    assertTrue(SolverArithmetic.irrational("Pi").reason().contains("the number Pi"));
  }
}
