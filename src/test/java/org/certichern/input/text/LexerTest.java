package org.certichern.input.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.input.Dialect;
import org.certichern.input.text.Tokens.Gap;
import org.certichern.input.text.Tokens.Kind;
import org.junit.jupiter.api.Test;

class LexerTest {
  /** Checks rows {@code text ⇒ tokens} and {@code text ⇒ !offset words}. A ¶ ends a line. */
  private static void assertTable(Dialect dialect, String table) {
    for (String row : table.lines().toList()) {
      String[] sides = row.replace("¶", "\n").split(" *⇒ ", 2);
      if (sides[1].startsWith("!")) {
        String[] expected = sides[1].substring(1).split(" ", 2);
        Refusal refusal = assertThrows(Refusal.class, () -> Lexer.scan(sides[0], dialect), row);
        assertTrue(refusal.reason().contains(expected[1]), row + ": " + refusal.reason());
        assertEquals(Integer.parseInt(expected[0]), refusal.offset(), row);
      } else {
        Tokens tokens = Lexer.scan(sides[0], dialect);
        assertEquals(
            sides[1],
            IntStream.range(0, tokens.size())
                .mapToObj(tokens::text)
                .collect(Collectors.joining(" ")),
            row);
      }
    }
  }

  @Test
  void plainText() {
    assertTable(
        Dialect.PLAIN,
        """
        x_1y2+3z # note¶-w # end   ⇒ x_1y2 + 3 z - w
        1.5e-3 2E+4 3e5 4e x 5e- .5  ⇒ 1.5e-3 2E+4 3e5 4 e x 5 e - .5
        1..2 R.1 (x).2 2*.5 (.5)   ⇒ 1 .. 2 R . 1 ( x ) . 2 2 * .5 ( .5 )
        a...b..<c**d:=e===f--g++h  ⇒ a ... b ..< c ** d := e === f -- g ++ h
        x₁₂²³ y⁻¹ z⁺²              ⇒ x_12 ^ 23 y ^ - 1 z ^ + 2
        ¾x 2¶½                     ⇒ ( 3 / 4 ) x 2 ( 1 / 2 )
        𝑥𝑦−⟨α⟩…⊂~!                 ⇒ xy - ⟨ α ⟩ ... ⊂ ~ !
        x\\ ¶ y \\ z               ⇒ x y \\ z
        "a\\"b" x' `               ⇒ "a\\"b x ' `
        x // y {*                  ⇒ x // y { *
        1 ½                        ⇒ !2 a number before a fraction
        x⁻                         ⇒ !2 must be one integer
        x²⁺³                       ⇒ !2 must be one integer
        x "y                       ⇒ !2 never closed
        x ∞                        ⇒ !2 unexpected character
        x \177                     ⇒ !2 unexpected character
        x \uFFFD                   ⇒ !2 encoding is unknown
        """);
  }

  @Test
  void macaulay2() {
    assertTable(
        Dialect.MACAULAY2,
        """
        x_1 f' -- note¶#y          ⇒ x _ 1 f' # y
        a-* -* *-b{**}c{d}         ⇒ a b c { d }
        ///a"b/// / c              ⇒ "a"b / c
        x -*-                      ⇒ !2 never closed
        """);
  }

  @Test
  void singularAndMagma() {
    assertTable(Dialect.SINGULAR, "2e3 2.e3 /* /* */x// y ⇒ 2 e3 2.e3 x\n1\\¶2 ⇒ 1 2");
    assertTable(Dialect.MAGMA, "12\\¶ 34 5\\¶x 2e3 // y ⇒ 1234 5 x 2e3");
  }

  @Test
  void mathematica() {
    assertTable(
        Dialect.MATHEMATICA,
        """
        a(* (* b *) c *)d x_ #      ⇒ a d x _ #
        \\[Alpha]1 x\\[Omega] \\[Q] ⇒ α1 xω \\ [ Q ]
        2e3 1.5*^3 2*^-4 1\\¶2      ⇒ 2 e3 1.5e3 2e-4 12
        2*^x                        ⇒ !3 digits of an exponent
        """);
  }

  @Test
  void sage() {
    assertTable(
        Dialect.SAGE,
        """
        R.<x,y,z>=Q R.<x>=Q        ⇒ R . < x , y , z > = Q R . < x > = Q
        a<x>=b a.b,x>=c x--y++z    ⇒ a < x >= b a . b , x >= c x - - y + + z
        'a"' '''b'c''' ""          ⇒ "a" "b'c "
        """);
  }

  @Test
  void juliaAndMaple() {
    assertTable(
        Dialect.JULIA,
        """
        a#= #= b =# c =#d # e      ⇒ a d
        r²−x′·𝑎÷2                  ⇒ r² - x′ ⋅ 𝑎 ÷ 2
        'x' '\\n' A'*' `b` ∈ 'bc   ⇒ "x "\\n A ' * ' "b ∈ ' bc
        \"""a"b\"""                ⇒ "a"b
        \uFFFD                     ⇒ !0 encoding is unknown
        """);
    assertTable(Dialect.MAPLE, "a(* (* *) *)`b c` # d ⇒ a \"b c");
  }

  @Test
  void aNameHasALimit() {
    assertEquals(1, Lexer.scan("x".repeat(200), Dialect.PLAIN).size());
    assertTable(Dialect.PLAIN, "y " + "x".repeat(201) + " ⇒ !2 the length of a name");
  }

  @Test
  void aTokenKnowsItsKindItsPlaceAndTheGapBeforeIt() {
    Tokens tokens = Lexer.scan("x 12+\n  \"s\"\\\n1.5", Dialect.PLAIN);
    assertEquals(
        List.of(Kind.END, Kind.NAME, Kind.NUMBER, Kind.SIGN, Kind.STRING, Kind.NUMBER, Kind.END),
        IntStream.range(-1, 6).mapToObj(tokens::kind).toList());
    assertEquals(
        List.of(Gap.LINE, Gap.LINE, Gap.SPACE, Gap.NONE, Gap.LINE, Gap.SPACE, Gap.LINE),
        IntStream.range(-1, 6).mapToObj(tokens::gap).toList());
    assertEquals(
        List.of(0, 2, 4, 8, 13, 16), IntStream.range(0, 6).mapToObj(tokens::offset).toList());
    assertEquals(List.of(1), IntStream.range(-1, 6).filter(tokens::isNatural).boxed().toList());
    assertEquals("", tokens.text(-1) + tokens.text(5));
    assertTrue(tokens.isIn(0, " xy yx x "));
    assertFalse(tokens.isIn(0, " xy yx "));
    assertFalse(tokens.isIn(5, " x  y "));
  }

  @Test
  void bracketsAreSkippedWithTheirPartners() {
    Tokens tokens = Lexer.scan("x ( [ \")\" ] ⟨ ⟩ ) { " + "y ".repeat(100), Dialect.PLAIN);
    assertEquals(109, tokens.size());
    assertEquals(List.of(1, 8, 5, 109), Stream.of(0, 1, 2, 108).map(tokens::skip).toList());
    assertEquals(18, assertThrows(Refusal.class, () -> tokens.skip(8)).offset());
  }
}
