package org.certichern.input;

import java.util.Locale;
import java.util.regex.Pattern;
import org.certichern.input.dialect.bertini.BertiniReader;
import org.certichern.input.dialect.julia.JuliaReader;
import org.certichern.input.dialect.maple.MapleReader;
import org.certichern.input.dialect.phcpack.PhcpackReader;
import org.certichern.input.dialect.plain.ConfigurationReader;
import org.certichern.input.dialect.symbolicdata.SymbolicDataReader;
import org.certichern.input.text.Glyphs;
import org.certichern.input.text.Names;
import org.certichern.input.text.Source;
import org.certichern.input.text.Transcript;
import org.jspecify.annotations.Nullable;

/**
 * Tells the dialect of a text by the marks that only one dialect has, and then by its extension.
 */
final class Detector {
  /**
   * How much code is looked at. A ring is declared before the polynomials that make a file long.
   */
  private static final int WINDOW = 100_000;

  private static final String[][] COMMENTS = {
    {"#", "\n"}, {"//", "\n"}, {"--", "\n"}, {"%", "\n"}, {"/*", "*/"}, {"(*", "*)"}, {"-*", "*-"}
  };

  /** Mathematica's spelling of a Greek letter, which is no display of LaTeX. */
  private static final Pattern NAMED_LETTER = Pattern.compile("\\\\\\[[A-Z][A-Za-z]++\\]");

  /** The extensions that only one program uses. */
  private static final Pattern SETTLING =
      Pattern.compile("(?i)\\.(?:m2|sing|singular|sage|magma|mgm|mag|wl|wls|ms|jl|mpl)$");

  private Detector() {}

  static Dialect detect(Source source) {
    String lines = code(source.text());
    String code = lines.replace(" ", "").replace("\n", "");
    if (has(start(code, 2), "{\"", "{'", "[{", "[\"")) {
      return Dialect.JSON;
    }
    if (ConfigurationReader.recognises(source.text())) {
      return Dialect.CONFIGURATION;
    }
    if (SymbolicDataReader.recognises(source.text())) {
      return Dialect.SYMBOLICDATA;
    }
    if (PhcpackReader.recognises(source.text())) {
      return Dialect.PHCPACK;
    }
    Dialect hint = byExtension(source.name().toLowerCase(Locale.ROOT));
    boolean headed =
        has(
                "\n" + lines.replace(" ", "").toLowerCase(Locale.ROOT),
                "\nvariables:",
                "\nspace:",
                "\nminus:",
                "\nring:",
                "\nideal:",
                "\ngeneral:",
                "\ngrading:",
                "\nrays:")
            && !code.contains(":=");
    if (hint != null && !headed && SETTLING.matcher(source.name()).find()) {
      return hint;
    }
    Dialect script = headed ? null : script(lines, code);
    if (script != null) {
      boolean system =
          hint == Dialect.MACAULAY2 || hint == Dialect.SINGULAR || hint == Dialect.SAGE;
      return (hint != null && system) ? hint : script;
    }
    if (hint == Dialect.MATHEMATICA && !headed) {
      return hint;
    }
    if (code.contains("$") || hasCommand(NAMED_LETTER.matcher(lines).replaceAll("x"))) {
      return Dialect.LATEX;
    }
    if (headed) {
      return Dialect.PLAIN;
    }
    if (isMathematica(source.text(), code)) {
      return Dialect.MATHEMATICA;
    }
    return isMsolve(lines) ? Dialect.MSOLVE : hint != null ? hint : Dialect.PLAIN;
  }

  private static String start(String text, int length) {
    return text.substring(0, Math.min(length, text.length()));
  }

  /**
   * Returns the start of a text, without what any dialect takes for a comment or for extra space.
   */
  private static String code(String text) {
    StringBuilder code = new StringBuilder();
    for (int at = 0; at < text.length() && code.length() < WINDOW; ) {
      char c = text.charAt(at);
      int next = at + 1;
      for (int k = 0; c <= '/' && c > ' ' && k < COMMENTS.length; k++) {
        if (text.startsWith(COMMENTS[k][0], at)) {
          String close = COMMENTS[k][1];
          int stop = text.indexOf(close, at + COMMENTS[k][0].length());
          next = stop < 0 ? text.length() : stop + (close.equals("\n") ? 0 : 2);
          c = ' ';
        }
      }
      c = c != '\n' && Glyphs.isSpace(c) ? ' ' : c;
      if (c != ' ' || (code.length() > 0 && code.charAt(code.length() - 1) != ' ')) {
        code.append(c);
      }
      at = next;
    }
    return code.toString();
  }

  private static boolean has(String code, String... marks) {
    for (String mark : marks) {
      if (code.contains(mark)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Dialect script(String lines, String code) {
    if (BertiniReader.recognises(lines)) {
      return Dialect.BERTINI;
    }
    if (JuliaReader.recognises(lines)) {
      return Dialect.JULIA;
    }
    if (MapleReader.recognises(lines)) {
      return Dialect.MAPLE;
    }
    if (declaresRing("\n" + lines) || Transcript.isSingular(lines) || code.contains("LIB\"")) {
      return Dialect.SINGULAR;
    }
    if (has(
        code.replace("toricProj", "").replace("weightedProj", ""),
        "PolynomialRing(",
        "ProjectiveSpace(",
        "ProjectiveSpaces(",
        "AffineSpace(",
        "ideal<",
        "=ToricVariety(",
        "toric_varieties.")) {
      return has(code, ":=") && has(code, ";") ? Dialect.MAGMA : Dialect.SAGE;
    }
    if (has(code, ".<", "['", "[\"", "var('", "var(\"", "symbols(", ".ideal(")
        && !has(code, "..<", "Needs[", "ClearAll[", "Print[", "Basis[", "Solve[")) {
      return Dialect.SAGE;
    }
    if (has(
            code,
            "QQ[",
            "QQ)[",
            "ZZ[",
            "ZZ/",
            "=QQ",
            "CC[",
            "RR[",
            "=GF",
            "needsPackage",
            "loadPackage",
            "(monoid",
            "CoordRing(",
            "ProductRing(",
            "toricProjectiveSpace",
            "hirzebruchSurface",
            "normalToricVariety")
        && !code.contains("\\")) {
      return Dialect.MACAULAY2;
    }
    return has(code, "=QQ[", "=ZZ/") ? Dialect.MACAULAY2 : null;
  }

  /** Finds Singular's {@code ring r = ...}, which is not Macaulay2's {@code ring I}. */
  private static boolean declaresRing(String lines) {
    for (int k = lines.indexOf("ring "); k > 0; k = lines.indexOf("ring ", k + 1)) {
      int next = k + 5;
      while (next < lines.length()
          && (Character.isLetterOrDigit(lines.charAt(next))
              || " _".indexOf(lines.charAt(next)) >= 0)) {
        next++;
      }
      boolean first = "\n;".indexOf(lines.charAt(lines.charAt(k - 1) == ' ' ? k - 2 : k - 1)) >= 0;
      if (first
          && !lines.startsWith("==", next)
          && (lines.startsWith("=", next)
              || (lines.startsWith(";", next) && !lines.contains("QQ")))) {
        return true;
      }
      k = next - 1;
    }
    return false;
  }

  private static boolean hasCommand(String lines) {
    for (int k = lines.indexOf('\\');
        k >= 0 && k + 1 < lines.length();
        k = lines.indexOf('\\', k + 1)) {
      if (lines.charAt(k + 1) != '\n') {
        return true;
      }
    }
    return false;
  }

  private static boolean isMathematica(String text, String code) {
    return text.stripLeading().startsWith("(*")
        || ((code.startsWith("{") || code.contains("={")) && has(code, "[", "=="))
        || has(
            code,
            "&&",
            "Det[",
            "Minors[",
            "Table[",
            "Sum[",
            "Subscript[",
            "Expand[",
            "Solve[",
            "Basis[",
            "In[",
            "->",
            "\\[",
            "_]:=",
            "_]=",
            "Total[",
            "Array[",
            "=D[",
            "Flatten[",
            "Product[");
  }

  /** Tells whether a line of names is followed by a line with a number, and then by more. */
  private static boolean isMsolve(String lines) {
    String rest = lines.replace(" ", "").strip();
    int first = rest.indexOf('\n');
    for (int k = 0; k < first; k++) {
      if (!Character.isLetterOrDigit(rest.charAt(k)) && ",_[]".indexOf(rest.charAt(k)) < 0) {
        return false;
      }
    }
    rest = rest.substring(first + 1).strip();
    int second = rest.indexOf('\n');
    return first > 0
        && second > 0
        && Names.isNatural(rest.substring(0, second))
        && !rest.startsWith("1\n");
  }

  private static @Nullable Dialect byExtension(String name) {
    return switch (name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "") {
      case "json", "jsonl" -> Dialect.JSON;
      case "m2" -> Dialect.MACAULAY2;
      case "sing", "singular", "lib" -> Dialect.SINGULAR;
      case "sage", "py" -> Dialect.SAGE;
      case "magma", "mag", "mgm" -> Dialect.MAGMA;
      case "wl", "wls", "m" -> Dialect.MATHEMATICA;
      case "ms" -> Dialect.MSOLVE;
      case "jl" -> Dialect.JULIA;
      case "mpl", "maple" -> Dialect.MAPLE;
      case "phc" -> Dialect.PHCPACK;
      case "xml" -> Dialect.SYMBOLICDATA;
      case "tex" -> Dialect.LATEX;
      default -> null;
    };
  }
}
