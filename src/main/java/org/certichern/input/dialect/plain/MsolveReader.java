package org.certichern.input.dialect.plain;

import org.certichern.input.Dialect;
import org.certichern.input.draft.Draft;
import org.certichern.input.draft.Formula;
import org.certichern.input.expression.Ring;
import org.certichern.input.text.Lexer;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Gap;

/**
 * The form of msolve: a line of variables, a line with the characteristic, then the polynomials.
 */
public final class MsolveReader {
  private MsolveReader() {}

  public static void read(Draft draft) {
    Tokens tokens = Lexer.scan(draft.source().text(), Dialect.MSOLVE);
    int second = Math.min(1, tokens.size());
    while (tokens.gap(second) != Gap.LINE) {
      second++;
    }
    if (!tokens.isNatural(second) || tokens.gap(second + 1) != Gap.LINE) {
      throw tokens.refusal(second, "the second line of an msolve file must be the characteristic");
    }
    Ring ring = new Ring().over(tokens.is(second, "0") ? "" : "ZZ/" + tokens.text(second));
    Formula header = new Formula(tokens, draft);
    header.end = second;
    header.declare(ring);
    draft.ring(ring, tokens.offset(0));
    Formula formula = new Formula(tokens, draft);
    formula.at = second + 1;
    do {
      int offset = tokens.offset(formula.at);
      draft.add(formula.kept(formula.expression(0)), offset, false);
    } while (formula.accept(",") && formula.at < formula.end);
    formula.accept(";");
    formula.expectEnd();
  }
}
