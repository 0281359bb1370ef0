package org.certichern.input.text;

import java.text.Normalizer;
import java.util.List;

/** The characters that typesetting puts in place of ASCII. */
public final class Glyphs {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String TYPESET = "−–‐‑‒﹣·×⋅∗∙•÷⁄∕ˆ…⋯⊆\u2329\u232A\u3008\u3009⊕";
  private static final String TYPED = "------******///^……⊂⟨⟩⟨⟩+";

  private static final List<String> GREEK =
      List.of(
          ("Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho"
                  + " Sigma Tau Upsilon Phi Chi Psi Omega")
              .split(" "));

  private Glyphs() {}

  public static boolean isSpace(int c) {
    return c < 128
        ? c == ' ' || (c >= '\t' && c <= '\r')
        : Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF || c == 0x2060 || c == 0x2062;
  }

  /** Returns the usual form of a sign, or of an italic or full-width letter. */
  public static int plain(int c) {
    if (c < 128) {
      return c;
    }
    int index = TYPESET.indexOf(c);
    if (index >= 0) {
      return TYPED.charAt(index);
    }
    boolean styled = (c >= 0x1D400 && c <= 0x1D7FF) || (c >= 0xFF01 && c <= 0xFF5E) || c == 'ℎ';
    return styled
        ? Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).codePointAt(0)
        : c;
  }

  public static boolean isFraction(int c) {
    return (c >= '¼' && c <= '¾') || (c >= '⅐' && c <= '⅞');
  }

  /** Returns the small Greek letter with a name such as {@code Alpha}, or 0. */
  public static int greek(String name) {
    int index = GREEK.indexOf(name);
    return index < 0 ? 0 : "αβγδεζηθικλμνξοπρστυφχψω".charAt(index);
  }

  /** Returns the digit or sign that a superscript shows, or 0. */
  public static char raised(int c) {
    int index = c < 128 ? -1 : RAISED.indexOf(c);
    return index < 0 ? 0 : "0123456789+-".charAt(index);
  }

  /** Returns the digit that a subscript shows, or 0. */
  public static char lowered(int c) {
    return c >= '₀' && c <= '₉' ? (char) (c - '₀' + '0') : 0;
  }

  /** Raised letters, as in xⁿ, are letters to Unicode but would hide an exponent in a name. */
  public static boolean isLetter(int c) {
    return Character.isLetter(c)
        && Character.getType(c) != Character.MODIFIER_LETTER
        && c != 'ª'
        && c != 'º';
  }
}
