package org.certichern.input.expression;

import java.util.ArrayList;
import java.util.List;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Kind;

/**
 * Evaluates tokens as it parses them, by precedence climbing. This class has the arithmetic that
 * all dialects share; each adds its operands and operators, and overrides where its grammar
 * differs.
 */
public abstract class Evaluator {
  public static final int RELATION = 20;
  public static final int SUM = 50;
  public static final int PRODUCT = 58;
  public static final int POWER = 70;
  public static final int SUFFIX = 80;

  public final Tokens tokens;
  public final Budget budget;

  /** The index of the next token. */
  public int at;

  /** The index of the first token that is not part of the present statement. */
  public int end;

  private int depth;

  public Evaluator(Tokens tokens, Budget budget) {
    this.tokens = tokens;
    this.budget = budget;
    this.end = tokens.size();
  }

  /** Reads a name, a number, or something in brackets. */
  public abstract Value operand();

  /** Returns how tightly the next token binds to what is on its left; 0 if it is no operator. */
  public int binding() {
    return switch (peek()) {
      case "+", "-" -> SUM;
      case "*", "/" -> PRODUCT;
      case "^", "**" -> POWER;
      default -> 0;
    };
  }

  /** Reads an operator other than plus and minus, and what is on its right. */
  public Value infix(Value left) {
    return switch (next()) {
      case "*" -> multiply(left, expression(PRODUCT));
      case "/" -> divide(left, expression(PRODUCT));
      default -> power(left, exponent());
    };
  }

  /** Reads what follows a caret. Here {@code a^b^c} is {@code a^(b^c)}. */
  public Value exponent() {
    return expression(POWER - 1);
  }

  /** Reads an expression whose operators all bind tighter than the floor. */
  public final Value expression(int floor) {
    int place = at;
    try {
      if (++depth > 3 * Budget.NESTING) {
        throw Budget.past("the depth of nesting", Budget.NESTING);
      }
      budget.work(2);
      Value left = signed(floor);
      for (int binding = binding(); binding > floor; binding = binding()) {
        place = at;
        left = binding == SUM ? sum(expanded(left)) : infix(left);
      }
      return left;
    } catch (Refusal refusal) {
      throw refusal.at(tokens.offset(place));
    } finally {
      depth--;
    }
  }

  private Value signed(int floor) {
    if (accept("--")) {
      throw tokens.refusal(
          at - 1, "two minus signs in a row are ambiguous: write one, or use brackets");
    }
    if (accept("-")) {
      return multiply(Poly.MINUS_ONE, expression(Math.max(floor, PRODUCT)));
    }
    return accept("+") ? expression(Math.max(floor, PRODUCT)) : operand();
  }

  private Value sum(Value first) {
    if (!(first instanceof Poly start)) {
      boolean negated = next().equals("-");
      return add(first, expression(SUM), negated);
    }
    Poly.Sum sum = new Poly.Sum(budget);
    sum.add(start, false);
    while (binding() == SUM) {
      boolean negated = next().equals("-");
      int place = at;
      Value term = expanded(expression(SUM));
      try {
        if (!(term instanceof Poly f)) {
          return add(sum.build(), term, negated);
        }
        sum.add(f, negated);
      } catch (Refusal refusal) {
        throw refusal.at(tokens.offset(place));
      }
    }
    return sum.build();
  }

  /** Multiplies out a value, if the dialect has kept it as a product. */
  public Value expanded(Value value) {
    return value;
  }

  /** Returns what stands for a denominator, which is a number if it holds only parameters. */
  public Poly divisor(Poly written) {
    return written;
  }

  /** Adds or subtracts two values that are not both polynomials. */
  public Value add(Value left, Value right, boolean negated) {
    throw new Refusal(
        "expected a polynomial, but found " + (left instanceof Poly ? right : left).kind());
  }

  public Value multiply(Value left, Value right) {
    return Value.poly(left).times(Value.poly(right), budget);
  }

  public Value divide(Value left, Value right) {
    return multiply(left, divisor(Value.poly(expanded(right))).pow(-1, budget));
  }

  public Value power(Value base, Value exponent) {
    return Value.poly(base).pow(Value.integer(exponent, "an exponent"), budget);
  }

  public final Poly number() {
    return Numbers.parse(next(), budget);
  }

  /** Reads an opening bracket, expressions with commas between them, and the closing bracket. */
  public final List<Value> bracketed(String close) {
    int open = at++;
    List<Value> values = new ArrayList<>();
    while (!is(close) && at < end) {
      if (values.size() == Budget.ITEMS) {
        throw Budget.past("the length of a list", Budget.ITEMS);
      }
      values.add(kept(entry()));
      if (!accept(",")) {
        break;
      }
    }
    if (at >= end) {
      throw tokens.unclosed(open);
    }
    expect(close);
    return values;
  }

  /** Counts the memory of a value that will be stored, and returns it. */
  public final Value kept(Value value) {
    budget.memory(value instanceof Poly ? 0 : 100);
    return value instanceof Poly f ? f.kept(budget) : value;
  }

  /** Reads one entry of a list. */
  public Value entry() {
    return expression(0);
  }

  /** Reads parentheses: one expression, or else a sequence. */
  public final Value parenthesised() {
    List<Value> values = bracketed(")");
    return values.size() == 1 ? values.get(0) : Value.Items.of(values, true, budget);
  }

  public final Value.Items list(List<? extends Value> values) {
    return Value.Items.of(values, false, budget);
  }

  public final String peek() {
    return at < end ? tokens.text(at) : "";
  }

  public final Kind kind() {
    return at < end ? tokens.kind(at) : Kind.END;
  }

  public final String next() {
    return tokens.text(at++);
  }

  public final boolean is(String text) {
    return peek().equals(text);
  }

  public final boolean accept(String text) {
    boolean found = is(text);
    at += found ? 1 : 0;
    return found;
  }

  public final void expect(String text) {
    if (!accept(text)) {
      throw expected("'" + text + "'");
    }
  }

  public final String name() {
    if (kind() != Kind.NAME) {
      throw expected("a name");
    }
    return next();
  }

  public final void expectEnd() {
    if (at < end) {
      throw tokens.nesting(at) < 0 ? tokens.unopened(at) : expected("an operator");
    }
  }

  public final Refusal expected(String what) {
    return at < end || at == 0
        ? tokens.refusal(at, "expected " + what + ", but found " + tokens.quote(at))
        : tokens.refusal(at - 1, "expected " + what + " after " + tokens.quote(at - 1));
  }
}
