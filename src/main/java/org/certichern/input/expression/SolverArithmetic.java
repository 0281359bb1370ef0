package org.certichern.input.expression;

import java.util.function.Function;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Kind;

/** The formulas of the numerical solvers: names, numbers, brackets, and a sign for each product. */
public final class SolverArithmetic extends Evaluator {
  private final Function<String, Poly> names;
  private final Function<Poly, Poly> divisors;

  /** Takes what a name stands for, and what stands for a denominator. */
  public SolverArithmetic(
      Tokens tokens, Budget budget, Function<String, Poly> names, Function<Poly, Poly> divisors) {
    super(tokens, budget);
    this.names = names;
    this.divisors = divisors;
  }

  @Override
  public Value operand() {
    if (kind() == Kind.NUMBER) {
      return number();
    }
    if (accept("(")) {
      Value inner = expression(0);
      expect(")");
      return inner;
    }
    if (kind() != Kind.NAME) {
      throw expected("an expression");
    }
    String name = next();
    if (is("(")) {
      throw Refusal.unread(
          "the function " + Source.quote(name) + " is not read: it is no polynomial");
    }
    return names.apply(name);
  }

  @Override
  public Value exponent() {
    Value exponent = expression(POWER);
    if (is("^") || is("**")) {
      throw new Refusal("a power of a power is ambiguous: use brackets");
    }
    if (exponent instanceof Poly f && !f.isInteger()) {
      throw new Refusal(
          "an exponent must be an integer: roots are not supported, as answers are over Q");
    }
    return exponent;
  }

  @Override
  public Poly divisor(Poly written) {
    return divisors.apply(written);
  }

  public static Refusal irrational(String name) {
    return new Refusal("the number " + name + " is not read: coefficients must be rational");
  }
}
