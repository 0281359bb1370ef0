package org.certichern.markup;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;

/** Writes any text in ASCII that pdflatex sets with its standard fonts, and never obeys. */
public final class Latex {
  private static final int LONGEST_RUN = 16;
  private static final String GREEK = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                  + " varsigma sigma tau upsilon varphi chi psi omega"
                  + " Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
              .split(" ", -1));

  /** The combining accents that every standard font has, by code point. */
  private static final Map<Integer, String> ACCENTS =
      Map.of(
          0x300, "`", 0x301, "'", 0x302, "^", 0x303, "~", 0x304, "=", 0x306, "u", 0x308, "\"",
          0x30c, "v", 0x327, "c");

  private static final Map<String, String> LIGATURES =
      Map.of("ß", "ss", "æ", "ae", "Æ", "AE", "œ", "oe", "Œ", "OE", "ø", "o", "Ø", "O");

  private Latex() {}

  /** Returns text for the typewriter font, which has all of ASCII. It may break anywhere. */
  public static String typewriter(String text) {
    StringBuilder latex = new StringBuilder();
    int run = 0;
    for (int c : text.codePoints().toArray()) {
      if (c == ' ') {
        latex.append("{} ");
      } else if (c < 0x7f && !Character.isLetterOrDigit(c)) {
        latex.append("{\\char").append(c).append('}');
      } else {
        latex.append(letter(c));
      }
      run = c == ' ' ? 0 : run + (c < 0x7f ? 1 : LONGEST_RUN);
      if (run >= LONGEST_RUN) {
        latex.append("\\allowbreak{}");
        run = 0;
      }
    }
    return latex.toString();
  }

  /** Returns letters, digits, underscores and common punctuation, for any font. */
  public static String letters(String text) {
    StringBuilder latex = new StringBuilder();
    text.codePoints().forEach(c -> latex.append(c == '_' ? "\\_" : letter(c)));
    return latex.toString();
  }

  private static String letter(int c) {
    String letter = Character.toString(c);
    if (c < 0x7f) {
      return letter;
    }
    if (GREEK.contains(letter)) {
      return "\\ensuremath{\\" + GREEK_NAMES.get(GREEK.indexOf(letter)) + "}";
    }
    if (LIGATURES.containsKey(letter)) {
      return "{\\" + LIGATURES.get(letter) + "}";
    }
    String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
    if (parts.length() == 2 && parts.charAt(0) < 0x7f && Character.isLetter(parts.charAt(0))) {
      String accent = ACCENTS.get((int) parts.charAt(1));
      if (accent != null) {
        return "\\" + accent + "{" + parts.charAt(0) + "}";
      }
    }
    return "\\textup{\\texttt{" + Plain.code(letter) + "}}";
  }
}
