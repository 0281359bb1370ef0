package org.certichern.input.draft;

import static org.certichern.input.expression.Calculator.assertRefused;
import static org.certichern.input.expression.Calculator.assertShows;
import static org.certichern.input.expression.Calculator.assertTable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.Function;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.Dialect;
import org.certichern.input.Input;
import org.certichern.input.InputException;
import org.certichern.input.ReadOptions;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.text.Lexer;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens;
import org.junit.jupiter.api.Test;

class FormulaTest {
  private static final ReadOptions XYZ = variables("x,y,z");

  private static ReadOptions variables(String names) {
    return ReadOptions.DEFAULT.withVariables(List.of(names));
  }

  /** A § stands for the token {@code \frac}, which only the reader of LaTeX makes. */
  private static Formula formula(String text, ReadOptions options) {
    Tokens scanned = Lexer.scan(text.replace('§', '@'), Dialect.PLAIN);
    Tokens tokens = new Tokens();
    for (int k = 0; k < scanned.size(); k++) {
      tokens.add(
          scanned.kind(k),
          scanned.is(k, "@") ? "\\frac" : scanned.text(k),
          scanned.offset(k),
          scanned.gap(k));
    }
    return new Formula(tokens, new Draft(new Source("-", text, false), Dialect.PLAIN, options));
  }

  private static Function<String, Object> reader(ReadOptions options) {
    return text -> {
      Formula formula = formula(text, options);
      Value value = formula.entry(false);
      formula.expectEnd();
      return value;
    };
  }

  @Test
  void productsNeedNoSign() {
    assertTable(
        reader(XYZ),
        """
        3xz^2 - 2(x + y)[x - y]{z}  => 3*x*z^2 - 2*x^2*z + 2*y^2*z
        xyz**2 + xy^2z + x(2)       => x*y*z^2 + x*y^2*z + 2*x
        3/4x + 3/4 xy + x/2*y       => 3/4*x + 5/4*x*y
        x^-2y                       => x^-2*y
        §{x}{2} + x^2§{1}{3}        => 1/2*x + 1/3*x^2
        x 2        => !2 an operator is missing before the number '2'
        x¶y        => !2 missing at the end of the line
        2§{1}{3}   => !1 a number before a fraction
        1/xy       => !1 a/b c is ambiguous
        1/x y      => !1 a/b c is ambiguous
        x/2(3)     => !1 a/b c is ambiguous
        x^2^3      => !3 a^b^c is ambiguous
        x^2**3     => !3 a^b^c is ambiguous
        x*;        => !2 expected a number, a variable or a bracket
        """);
    assertTable(reader(XYZ.withSpace(Space.TORUS)), "1/2x => !1 a/b c is ambiguous");
  }

  @Test
  void equationsAndLists() {
    assertTable(
        reader(XYZ),
        """
        x = y == z          => (x - z, y - z)
        <x>                 => [x]
        ⟨x⟩                 => [x]
        (x, y)              => [x, y]
        V(x) => [x]
        [x^2,3, y**2,4, 5 ,6, 7,x, x,8]  => [x^2, 3, y^2, 4, 5, 6, 7, x, x, 8]
        [x - 0,5]           => !6 a comma between digits
        sqrt(x)             => !0 sqrt is not supported
        """);
  }

  @Test
  void anExponentOfTenMustNotLookLikeAVariable() {
    assertTable(reader(XYZ), "2e-1x + 1E1 => 1/5*x + 10");
    assertTable(reader(variables("e,x")), "2.0e-1x => !0 is ambiguous\n2E1 => 20");
    assertTable(reader(variables("e1,x")), "2e1 => !0 is ambiguous\n2e2 => 200");
    assertTable(reader(ReadOptions.DEFAULT), "2e1 => !0 is ambiguous\n2.0e1 => 20");
  }

  @Test
  void anIndexHasManySpellings() {
    assertTable(
        reader(variables("x,x_1,x_1_2,V_3,log")),
        """
        x(1) + x[1,2] + x_{1} + x_(1)(2)  => 2*x_1 + 2*x_1_2
        x{1} + x (1) + x(2) + x(1 + 1)    => 6*x
        V(3) + log(x)                     => V_3 + x*log
        x(1]                              => !3 expected ')'
        """);
    assertTable(
        reader(ReadOptions.DEFAULT),
        """
        ab(ab + 1) + alpha(2 + 1)  => ab^2 + ab + 3*alpha
        abc(x)                     => !0 unknown function 'abc'
        x(1) + x[1]                => !7 two spellings
        x_1 + x_{1}                => 2*x_1
        """);
  }

  @Test
  void oneRefusalNamesEveryUndeclaredWord() {
    assertTable(
        reader(XYZ),
        """
        s*x + t*xy + u(1) + V(s + r)¶f = q¶space: affine¶f  => !0 if s, t, r, q are parameters
        """);
  }

  @Test
  void aDefinedNameStandsForItsValue() {
    Formula formula = formula("f (x) + f(x)", XYZ);
    formula.define("f", Poly.of(3));
    formula.define("g", Poly.ONE);
    assertRefused("defined twice", () -> formula.define("g", Poly.ZERO));
    assertShows("3*x", formula.expression(Formula.SUM));
    assertEquals(List.of(true, false), List.of(formula.isUsed("f"), formula.isUsed("g")));
    assertRefused("f(...) is ambiguous", formula::entry);
  }

  @Test
  void aRemovedProductKeepsItsFactors() {
    assertTable(
        text -> {
          Value value = formula(text, XYZ).entry(true);
          return Factors.of(Value.entries(value).get(0));
        },
        """
        2(x + 1)(y + 1)*3xy^2     => [2*x + 2, 3*y + 3, x*y^2]
        ((x + 1)y)^2              => [x + 1, y, x + 1, y]
        (x + 1)^0 y               => [y]
        (x + 1)(x - 1) + 1        => [x^2]
        (x + 1)(x - 1) = 0        => [x + 1, x - 1]
        (x + 1)(x - 1) = 3        => [x^2 - 4]
        (x + 1)*0                 => [0]
        x^9999(x + 1)             => [x^9999, x + 1]
        x^10000(x + 1)            => !7 the degree
        ((x + 1)y)^999999999      => !10 the degree
        """);
    assertEquals(10_000, Factors.of(formula("(x + 1)^10000", XYZ).entry(true)).size());
    assertEquals("a polynomial", formula("x(x + 1)", XYZ).entry(true).kind());
  }

  private static Ring declared(String text) {
    Ring ring = new Ring();
    formula(text, ReadOptions.DEFAULT).declare(ring);
    return ring;
  }

  @Test
  void declaresNamesAndRanges() {
    assertTable(
        text -> declared(text).variables(),
        """
        [x : y; z w]                   => [x, y, z, w]
        a..c, x0, ..., x2, y(1..2), z  => [a, b, c, x0, x1, x2, y_1, y_2, z]
        p_(0,1)...p_(0,2) q[3]         => [p_0_1, p_0_2, q_3]
        (a, b) x (c, d) (e, f)         => [a, b, c, d, e, f]
        x, y, x                        => !6 declared twice
        (a, b), c                      => !8 expected a group
        (a, b), ((c, d))               => !8 expected a group
        """);
    assertEquals(
        List.of(List.of(1, 0), List.of(1, 0), List.of(0, 1), List.of(0, 1), List.of(0, 1)),
        declared("[(a, b), (c, d, e)]").degrees());
  }

  /** A long name is taken for a variable only in a text that writes every product with a star. */
  @Test
  void theWayOfWritingProductsDecidesALongName() {
    assertEquals(
        List.of("mass", "x"),
        Input.read("mass*x", "-", ReadOptions.DEFAULT).statement().variables());
    for (String text : List.of("x - mass", "x*x - 2x*mass", "x*x_0x_1 - mass*x*x")) {
      InputException doubt =
          assertThrows(InputException.class, () -> Input.read(text, "-", ReadOptions.DEFAULT));
      assertEquals(text.indexOf("mass") + 1, doubt.column(), doubt.reason());
    }
  }
}
