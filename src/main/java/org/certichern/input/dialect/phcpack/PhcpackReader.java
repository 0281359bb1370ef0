package org.certichern.input.dialect.phcpack;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.certichern.input.Dialect;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.SolverArithmetic;
import org.certichern.input.expression.Value;
import org.certichern.input.text.Lexer;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens;

/**
 * A line with the number of equations and, if it differs, that of the unknowns; then polynomials
 * that each end in a semicolon. What follows them, such as a title or solutions, is no input.
 */
public final class PhcpackReader {
  private static final Pattern HEADER =
      Pattern.compile("\\s*+(\\d{1,6}+)(?:[ \\t]++(\\d{1,6}+))?+[ \\t]*+\\n");
  private static final Pattern POLYNOMIAL = Pattern.compile("[\\w\\s.+*/^()-]++;");

  private PhcpackReader() {}

  /** Tells whether a text starts with the counts and one whole polynomial. */
  public static boolean recognises(String text) {
    Matcher header = HEADER.matcher(text);
    return header.lookingAt() && startsWithPolynomial(text, header.end());
  }

  private static boolean startsWithPolynomial(String text, int from) {
    return POLYNOMIAL.matcher(text).region(from, text.length()).lookingAt();
  }

  public static void read(Draft draft) {
    String text = draft.source().text();
    Matcher header = HEADER.matcher(text);
    if (!header.lookingAt()) {
      throw new Refusal("the first line of a PHCpack file must be the number of equations");
    }
    int equations = Integer.parseInt(header.group(1));
    int unknowns = header.group(2) == null ? equations : Integer.parseInt(header.group(2));
    int stop = header.end();
    for (int k = 0; k < equations; k++) {
      stop = text.indexOf(';', stop) + 1;
      if (stop == 0) {
        throw new Refusal(
            "the first line counts " + equations + " equations, but " + k + " end in a semicolon");
      }
    }
    if (startsWithPolynomial(text, stop)) {
      draft.note(
          "warning: the first line counts "
              + equations
              + " equations; more follow, and are left out, as in PHCpack");
    }
    Tokens tokens =
        Lexer.scan(" ".repeat(header.end()) + text.substring(header.end(), stop), Dialect.PHCPACK);
    Ring ring = unknowns(tokens);
    SolverArithmetic formula =
        new SolverArithmetic(
            tokens,
            draft.budget(),
            name -> Objects.requireNonNull(ring.find(name)),
            f -> draft.parameters().divisor(f, true));
    boolean laurent = false;
    while (formula.at < formula.end) {
      int offset = tokens.offset(formula.at);
      Poly f = Value.poly(formula.kept(formula.expression(0)));
      formula.expect(";");
      laurent |= f.isLaurent();
      draft.add(f, offset, false);
    }
    List<String> free = new ArrayList<>(ring.names());
    free.removeIf(draft.parameters()::has);
    if (ring.size() != unknowns && free.size() != unknowns) {
      throw new Refusal(
          "the first line counts " + unknowns + " unknowns, but they are " + Names.list(free));
    }
    draft.ring(ring, 0);
    draft.usually(laurent ? "torus" : "affine", "PHCpack");
  }

  /** Returns the names in the order in which they first stand, which is PHCpack's. */
  private static Ring unknowns(Tokens tokens) {
    Ring ring = new Ring();
    for (int k = 0; k < tokens.size(); k++) {
      try {
        if (tokens.isIn(k, " i I ")) {
          throw SolverArithmetic.irrational(tokens.text(k));
        }
        if (tokens.isName(k) && ring.find(tokens.text(k)) == null) {
          ring.add(tokens.text(k));
        }
      } catch (Refusal refusal) {
        throw refusal.at(tokens.offset(k));
      }
    }
    return ring;
  }
}
