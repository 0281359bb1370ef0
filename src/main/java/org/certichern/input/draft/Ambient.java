package org.certichern.input.draft;

import org.certichern.input.expression.Ring;
import org.certichern.input.text.Tokens;

/** Reads where a set lives, as people write it: {@code P^3}, {@code ℂ²} or {@code QQ[x,y,z]}. */
public final class Ambient {
  private static final String FIELDS = " Q QQ ℚ C CC ℂ k K ";

  private Ambient() {}

  /** Returns the index after the space or ring that starts here. */
  public static int end(Tokens tokens, int from) {
    int rest = from + (tokens.is(from + 1, "^") ? 2 : 1);
    return rest < tokens.size() ? tokens.skip(rest) : tokens.size();
  }

  /** Declares the space or the ring in a range of tokens. */
  public static void read(Draft draft, Tokens tokens, int from, int to) {
    int offset = tokens.offset(from);
    if (tokens.isIn(from, FIELDS) && tokens.is(from + 1, "[") && tokens.skip(from + 1) == to) {
      variables(draft, tokens, from + 1, to, offset);
      return;
    }
    int number = from + (to == from + 5 && tokens.nesting(from + 2) > 0 ? 3 : 2);
    boolean projective = tokens.isIn(from, " P PP ℙ ");
    if (!(projective || tokens.isIn(from, " A AA C CC ℂ "))
        || !tokens.is(from + 1, "^")
        || to != 2 * number - from - 1
        || !tokens.isNatural(number)
        || tokens.text(number).length() > 4) {
      throw tokens.refusal(from, "expected P^n, A^n, C^n, or a ring such as Q[x,y,z]");
    }

    draft.space(projective ? "projective" : "affine", offset);
    draft.dimension(Integer.parseInt(tokens.text(number)), offset);
  }

  /** Declares the names and ranges of names in a range of tokens. */
  public static void variables(Draft draft, Tokens tokens, int from, int to, int offset) {
    Formula formula = new Formula(tokens, draft);
    formula.at = from;
    formula.end = to;
    Ring ring = new Ring();
    formula.declare(ring);
    draft.ring(ring, offset);
  }
}
