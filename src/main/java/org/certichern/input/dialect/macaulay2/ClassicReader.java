package org.certichern.input.dialect.macaulay2;

import java.util.ArrayList;
import java.util.List;
import org.certichern.input.expression.Evaluator;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Value;
import org.certichern.input.script.Script;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Names;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Kind;

/** The shorthand of Macaulay2's package Classic, as in {@code ideal "x2y-3/4z3,x(y+z)2"}. */
final class ClassicReader extends Evaluator {
  private final Script script;

  ClassicReader(String text, Script script) {
    super(scan(text, script.budget), script.budget);
    this.script = script;
  }

  /** Each letter is a name. The tokens have no place, so a fault is shown at the string. */
  private static Tokens scan(String spaced, Budget budget) {
    budget.work(10L * spaced.length());
    budget.memory(60L * spaced.length());
    String text = spaced.replaceAll("\\s", "");
    Tokens tokens = new Tokens();
    for (int from = 0; from < text.length(); ) {
      char c = text.charAt(from);
      int to = from + 1;
      while (Names.isDigit(c) && to < text.length() && Names.isDigit(text.charAt(to))) {
        to++;
      }
      Kind kind = Names.isDigit(c) ? Kind.NUMBER : Character.isLetter(c) ? Kind.NAME : Kind.SIGN;
      tokens.add(kind, text.substring(from, to), -1, Tokens.Gap.NONE);
      from = to;
    }
    return tokens;
  }

  List<Poly> polynomials() {
    List<Poly> all = new ArrayList<>();
    do {
      all.add(Value.poly(kept(expression(0))));
    } while (accept(","));
    expectEnd();
    return all;
  }

  @Override
  public int binding() {
    return is("+") || is("-") ? SUM : kind() == Kind.NAME || is("(") ? PRODUCT : 0;
  }

  @Override
  public Value infix(Value left) {
    return multiply(left, operand());
  }

  @Override
  public Value operand() {
    if (kind() == Kind.NUMBER) {
      Poly number = number();
      if (!accept("/")) {
        return number;
      }
      if (kind() != Kind.NUMBER) {
        throw expected("a denominator");
      }
      return divide(number, number());
    }
    Value base = Value.poly(is("(") ? parenthesised() : script.lookUp(name()));
    return kind() == Kind.NUMBER ? power(base, number()) : base;
  }
}
