package org.certichern.input.draft;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.certichern.algebra.Statement;
import org.certichern.input.expression.Ring;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Gap;

/** Reads where a set lives, as people write it: {@code P^3}, {@code ℂ²} or {@code QQ[x,y,z]}. */
public final class Ambient {
  private static final String FIELDS = " Q QQ ℚ C CC ℂ k K ";

  private Ambient() {}

  /** Returns the index after the space or ring that starts here. */
  public static int end(Tokens tokens, int from) {
    int stop = from;
    while (stop < tokens.size()
        && (stop == from || (tokens.gap(stop) != Gap.LINE && !tokens.isIn(stop, " , ; . ")))) {
      stop = tokens.skip(stop);
    }
    return stop;
  }

  /** Declares the space or the ring in a range of tokens. */
  public static void read(Draft draft, Tokens tokens, int from, int to) {
    int offset = tokens.offset(from);
    if (tokens.isIn(from, FIELDS) && tokens.is(from + 1, "[") && tokens.skip(from + 1) == to) {
      variables(draft, tokens, from + 1, to, offset);
      return;
    }
    int number = from + (to == from + 5 && tokens.nesting(from + 2) > 0 ? 3 : 2);
    if (!tokens.isIn(from, " A AA C CC ℂ ")
        || !tokens.is(from + 1, "^")
        || to != 2 * number - from - 1
        || !tokens.isNatural(number)
        || tokens.text(number).length() > 4) {
      draft.geometry().named(named(tokens, from, to), draft.place(offset));
      return;
    }
    draft.space("affine", offset);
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

  /** Returns the projective or toric space that a range of tokens names. */
  static Statement.Toric named(Tokens tokens, int from, int to) {
    try {
      return Spaces.named(
          IntStream.range(from, to).mapToObj(tokens::text).collect(Collectors.joining()));
    } catch (Refusal refusal) {
      throw refusal.at(tokens.offset(from));
    }
  }
}
