package org.certichern.input.expression;

import static org.certichern.input.expression.Calculator.assertRefused;
import static org.certichern.input.expression.Calculator.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PolyTest extends InRing {
  @Test
  void fractionsAreExact() {
    assertTable(
        """
        x/6 + y/10 - x/15 + 1/4 - 1   => 1/10*x + 1/10*y - 3/4
        (x/2 + w/3)^2                 => 1/4*x^2 + 1/3*x*w + 1/9*w^2
        x/2 + x/2 - x                 => 0
        x + y + z + w + a - 0         => x + y + z + w + a
        (2*x/3)^-2*y                  => 9/4*x^-2*y
        (-x)^-3                       => -x^-3
        (x + y)^0 + 0^0 + 0^3 + x^0   => 3
        1/(x + y)                     => !1 division by a sum
        """);
  }

  @Test
  void numbersAreExact() {
    assertTable(
        """
        0.125      => 1/8
        .5         => 1/2
        12.5e2     => 1250
        25E-2      => 1/4
        1.5e+1     => 15
        1e1048576  => !0 a number is too large
        1e99999999999 => !0 a number is too large
        """);
  }

  /** The limit is 20,000 digits as written, and 66,666 bits as computed. */
  @Test
  void numbersHaveALimit() {
    assertEquals(BigInteger.TEN.pow(19_999), poly("1" + "0".repeat(19_999)).integer());
    assertRefused("20000 digits", () -> value("1" + "0".repeat(20_000)));
    assertEquals(66_666, poly("2^66665").integer().bitLength());
    for (String text : List.of("2^66666", "2^66665*2", "3^50000", "7^999999999")) {
      assertRefused("20000 digits", () -> value(text));
    }
  }

  @Test
  void degreesHaveALimit() {
    assertShows("x^10000", value("x^10000"));
    assertShows("x^5000*y^-5000", value("x^5000/y^5000"));
    assertShows("-1", value("(-1)^10001"));
    for (String text :
        List.of("x^10001", "x^5000/y^5001", "(x^2)^5001", "(x + 1)*y^10000", "(x + y)^10001")) {
      assertRefused("the degree is too large", () -> value(text));
    }
  }

  @Test
  void knowsWhatItIs() {
    List<Poly> all = polys("0, 3, 1/2, x/y, z, 2*z, z/2, x*y/z, x + 1, x - x + 4, a");
    assertEquals("TTTFFFFFFTF", marks(all, Poly::isConstant));
    assertEquals("TTFFFFFFFTF", marks(all, Poly::isInteger));
    assertEquals("FFFTFFFTFFF", marks(all, Poly::isLaurent));
    assertEquals("FFFFTTTTFFF", marks(all, f -> f.uses(2)));
    assertEquals(
        List.of(-1, -1, -1, -1, 2, -1, -1, -1, -1, -1, 4),
        all.stream().map(Poly::variable).toList());
    assertEquals(1, poly("y + a - a").variable());
    assertEquals(BigInteger.ZERO, all.get(0).integer());
    assertEquals("a number, a polynomial", all.get(1).kind() + ", " + all.get(3).kind());
    assertShows("-1/3", poly("x/2 - y/3").coefficient(1, budget));
  }

  private static String marks(List<Poly> all, Function<Poly, Boolean> test) {
    return all.stream().map(f -> test.apply(f) ? "T" : "F").collect(Collectors.joining());
  }

  @Test
  void differentiatesByAFreeVariable() {
    assertShows("3/2*x*y^2 - 2*y^-3", poly("x*y^3/2 + y^-2 + z").derivative(poly("y"), budget));
    assertShows("1", poly("x").derivative(poly("x"), budget));
    assertSame(ring, poly("5").derivative(poly("y"), budget).ring());
    assertRefused("by a variable", () -> poly("x").derivative(poly("2*x"), budget));
    assertRefused("random form", () -> ring.general(List.of(2)).derivative(poly("x"), budget));
    ring.fix(4);
    assertRefused("a cannot vary", () -> poly("a*x").derivative(poly("a"), budget));
  }

  @Test
  void substitutesAllAtOnce() {
    assertShows(
        "1/2*x^-1*y^2 + 1/2*x^-1*y + 1/8*x^-1 - 3",
        poly("x^2/y/2 - z").substitute(polys("y + 1/2, x, 3, w, a, 0, 0, 0"), budget));
  }

  @Test
  void ringsDoNotMix() {
    assertRefused("different rings", () -> poly("x").times(foreign(), budget));
    assertRefused("different rings", () -> poly("x").minus(foreign(), budget));
    assertRefused("different rings", () -> foreign().in(ring));
  }

  @Test
  void shorthandHasALetterForEachVariable() {
    Function<String, Value> letters =
        letter ->
            letter.equals("f")
                ? poly("x + y")
                : letter.equals("q") ? new Value.Symbol("q") : ring.find(letter);
    assertShows("12*x^10*y*z^2", Shorthand.monomial("12x10yz2", letters, budget));
    assertShows("x*y", Shorthand.monomial("yx", letters, budget));
    assertShows("7", Shorthand.monomial("7", letters, budget));
    for (String word : List.of("", "xq", "2f")) {
      assertNull(Shorthand.monomial(word, letters, budget), word);
    }
  }
}
