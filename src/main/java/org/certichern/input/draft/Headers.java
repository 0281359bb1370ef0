package org.certichern.input.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.input.expression.Poly;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Gap;
import org.certichern.input.text.Tokens.Kind;

/** Reads the numbers and vectors of a header line, a JSON key or an option. */
public final class Headers {
  private static final int LARGEST = Budget.DEGREE;

  private Headers() {}

  /** Reads {@code 2, 3} or {@code (1,0), (0,1)}, in any brackets. A number is a vector of one. */
  public static List<List<Integer>> vectors(Formula formula) {
    Tokens tokens = formula.tokens;
    if (tokens.nesting(formula.at + 1) > 0) {
      unwrap(formula);
    }
    List<List<Integer>> all = new ArrayList<>();
    while (formula.at < formula.end) {
      formula.budget.items(1);
      int stop = formula.end;
      if (tokens.nesting(formula.at) > 0) {
        formula.end = tokens.skip(formula.at);
        all.add(vector(formula));
        formula.at++;
        formula.end = stop;
      } else {
        all.add(List.of(integer(formula)));
      }
      if (all.size() > Budget.ITEMS) {
        throw Budget.past("the length of a list", Budget.ITEMS);
      }
      formula.at += formula.is(",") || formula.is(";") ? 1 : 0;
    }
    return all;
  }

  /** Reads integers with commas or spaces between them, in brackets or not. */
  static List<Integer> vector(Formula formula) {
    unwrap(formula);
    List<Integer> vector = new ArrayList<>();
    do {
      formula.budget.memory(24);
      vector.add(integer(formula));
    } while (formula.accept(",") || formula.at < formula.end);
    return vector;
  }

  /** Reads {@code 0, 1/2, 1}, {@code (0:1:2)} or {@code [0 1 2]}. */
  static List<BigFraction> point(Formula formula) {
    unwrap(formula);
    List<BigFraction> point = new ArrayList<>();
    Set<String> marks = new HashSet<>();
    while (true) {
      if (point.size() > Budget.VARIABLES) {
        throw Budget.past("the number of coordinates", Budget.VARIABLES);
      }
      Poly number = number(formula);
      point.add(new BigFraction(number.integer(), number.denominator()));
      if (formula.at == formula.end) {
        return point;
      }
      int mark = formula.at;
      marks.add(formula.tokens.isIn(mark, " , : ; ") ? formula.next() : " ");
      // 0,5 : 1 may hold a decimal comma, and 1 - 2 may be a difference.
      if (marks.size() > 1
          || (formula.at == mark
              && (formula.tokens.gap(mark) == Gap.NONE
                  || (formula.kind() == Kind.SIGN && formula.tokens.gap(mark + 1) != Gap.NONE)))) {
        throw formula.tokens.refusal(
            mark,
            "a coordinate must be a rational number, with the same sign, such as a comma, between all of them");
      }
    }
  }

  private static void unwrap(Formula formula) {
    if (formula.at < formula.end
        && formula.tokens.nesting(formula.at) > 0
        && formula.tokens.skip(formula.at) == formula.end) {
      formula.at++;
      formula.end--;
    }
  }

  /** Reads a signed integer, decimal or fraction, in brackets or not. */
  static Poly number(Formula formula) {
    boolean bracket = formula.accept("(");
    boolean negative = !formula.accept("+") && formula.accept("-");
    Poly number = unsigned(formula);
    if (formula.accept("/")) {
      int place = formula.at;
      Poly bottom = unsigned(formula);
      if (bottom.size() == 0) {
        throw formula.tokens.refusal(place, "division by zero");
      }
      number = number.times(bottom.pow(-1, formula.budget), formula.budget);
    }
    if (bracket) {
      formula.expect(")");
    }
    return negative ? number.times(Poly.MINUS_ONE, formula.budget) : number;
  }

  private static Poly unsigned(Formula formula) {
    if (formula.kind() != Kind.NUMBER) {
      throw formula.expected("a rational number");
    }
    return formula.number();
  }

  private static int integer(Formula formula) {
    boolean negative = formula.accept("-");
    if (formula.at >= formula.end || !formula.tokens.isNatural(formula.at)) {
      throw formula.expected("an integer");
    }
    if (formula.peek().length() > 9 || Integer.parseInt(formula.peek()) > LARGEST) {
      throw Budget.past("the degree", LARGEST).at(formula.tokens.offset(formula.at));
    }
    return Integer.parseInt(formula.next()) * (negative ? -1 : 1);
  }

  /** Returns a vector as a header has it. */
  static String text(List<Integer> vector) {
    String entries = vector.stream().map(String::valueOf).collect(Collectors.joining(","));
    return vector.size() == 1 ? entries : "(" + Source.excerpt(entries) + ")";
  }
}
