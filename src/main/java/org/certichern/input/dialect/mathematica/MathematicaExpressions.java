package org.certichern.input.dialect.mathematica;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.script.Script;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens.Kind;

/** The expressions of the Wolfram Language, in which every symbol without a value is a variable. */
abstract class MathematicaExpressions extends Script {
  private static final int POSTFIX = 4;

  private static final int REPLACE = 6;

  private static final int RULE = 8;

  private static final int AND = 10;

  private static final int DOT = PRODUCT + 2;

  /** A function of the script's own, from {@code f[x_, y_] := ...}. */
  record Definition(List<String> parameters, int from, int to) implements Value {
    @Override
    public String kind() {
      return "a function";
    }
  }

  /** Every symbol met so far. Only those of the chosen ideal become coordinates. */
  final Ring symbols = new Ring();

  /** The stem with which each variable was first written. */
  private final Map<String, String> spellings = new HashMap<>();

  MathematicaExpressions(Draft draft, Words words) {
    super(draft, words);
  }

  private Value apply(Definition function, List<Value> arguments) {
    if (arguments.size() != function.parameters.size()) {
      throw new Refusal("this function takes " + function.parameters.size() + " arguments");
    }
    // An iterator of Table is also seen inside the function, but a caller's parameter is not.
    budget.work((long) (function.to - function.from) * arguments.size());
    for (int k = function.from; k < function.to; k++) {
      if (locals.containsKey(tokens.text(k)) && !function.parameters.contains(tokens.text(k))) {
        throw tokens.refusal(
            k, tokens.quote(k) + " is also a local name of the caller; rename one");
      }
    }
    Map<String, Value> bound = Map.of();
    for (int k = 0; k < arguments.size(); k++) {
      bound = bound(bound, function.parameters.get(k), arguments.get(k));
    }
    return evaluate(function.from, function.to, bound);
  }

  @Override
  public int binding() {
    return switch (peek()) {
      case "//" -> POSTFIX;
      case "/." -> REPLACE;
      case "->" -> RULE;
      case "." -> DOT;
      case "&&" -> AND;
      case "==" -> RELATION;
      case "[" -> SUFFIX;
      case "(", "{" -> PRODUCT;
      case "**" -> 0;
      default -> kind() == Kind.NAME || kind() == Kind.NUMBER ? PRODUCT : super.binding();
    };
  }

  @Override
  public Value infix(Value left) {
    if (accept("//")) {
      return call(name(), List.of(left));
    }
    if (accept("/.")) {
      return Constructions.substitute(
          left, symbols, firstLast(Value.rules(expression(REPLACE))), budget);
    }
    if (accept("->")) {
      return new Value.Rule(left, expression(RULE));
    }
    if (accept(".")) {
      return dot(left, expression(DOT));
    }
    if (accept("&&")) {
      return list(Value.leaves(list(List.of(left, expression(AND))), budget));
    }
    if (accept("==")) {
      Value right = expression(RELATION);
      if (is("==")) {
        throw new Refusal("write a chain of equations as a list");
      }
      List<Poly> differences = new ArrayList<>();
      for (Poly f : Value.polys(left, budget)) {
        differences.add(f.minus(Value.poly(right), budget).kept(budget));
      }
      return list(differences);
    }
    if (left instanceof Definition function && is("[")) {
      return apply(function, bracketed("]"));
    }
    if (accept("[")) {
      if (!is("[")) {
        throw Refusal.unread("this is no call of a known function");
      }
      Value part = left;
      for (Value index : bracketed("]")) {
        part = element(items(part), index, 1);
      }
      expect("]");
      return part;
    }
    if (kind() == Kind.NUMBER && tokens.kind(at - 1) == Kind.NUMBER && !tokens.is(at - 2, "^")) {
      throw new Refusal("two numbers in a row are ambiguous: write * or join them");
    }
    return kind() == Kind.SIGN && tokens.nesting(at) == 0
        ? super.infix(left)
        : multiply(left, expression(PRODUCT));
  }

  /** Of two rules for one variable the first counts, so it is applied last. */
  private static List<Value.Rule> firstLast(List<Value.Rule> rules) {
    Collections.reverse(rules);
    return rules;
  }

  @Override
  public Value add(Value left, Value right, boolean negated) {
    return threaded(left, right, (f, g) -> super.add(f, g, negated));
  }

  @Override
  public Value multiply(Value left, Value right) {
    return threaded(left, right, super::multiply);
  }

  @Override
  public Value divide(Value left, Value right) {
    return multiply(left, power(right instanceof Poly f ? divisor(f) : right, Poly.MINUS_ONE));
  }

  @Override
  public Poly divisor(Poly written) {
    return draft.parameters().divisor(written, true);
  }

  @Override
  public Value power(Value base, Value exponent) {
    return threaded(base, exponent, super::power);
  }

  /** Arithmetic on lists works entry by entry. */
  private Value threaded(Value left, Value right, BinaryOperator<Value> operator) {
    if (!(left instanceof Items || right instanceof Items)) {
      return operator.apply(left, right);
    }
    int size = items(left instanceof Items ? left : right).size();
    if (right instanceof Items other && other.values().size() != size) {
      throw new Refusal("these lists differ in length");
    }
    List<Value> all = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      all.add(
          kept(
              threaded(
                  left instanceof Items a ? a.values().get(k) : left,
                  right instanceof Items b ? b.values().get(k) : right,
                  operator)));
    }
    return list(all);
  }

  /** Contracts the last index of one list with the first of another. */
  private Value dot(Value left, Value right) {
    List<Value> rows = items(left);
    if (rows.isEmpty() || !(rows.get(0) instanceof Items)) {
      return fold(items(multiply(left, list(items(right)))), false);
    }
    List<Value> all = new ArrayList<>();
    rows.forEach(row -> all.add(kept(dot(row, right))));
    return list(all);
  }

  /** Returns a derivative, or for {@code {{x, y}}} a gradient. */
  private Value derivative(Value of, Value by) {
    if (!(by instanceof Items outer)) {
      return Constructions.entrywise(of, f -> f.derivative(Value.poly(by), budget), budget);
    }
    if (outer.values().size() != 1) {
      throw unsupported("D");
    }
    List<Value> all = new ArrayList<>();
    if (of instanceof Items entries) {
      entries.values().forEach(entry -> all.add(derivative(entry, by)));
    } else {
      items(outer.values().get(0))
          .forEach(variable -> all.add(derivative(of, Value.poly(variable))));
    }
    return list(all);
  }

  /** Reads {@code [x, n]} or {@code [x, n, first]}. */
  private Value array() {
    String stem = tokens.text(++at);
    if (!(lookUp(name()) instanceof Value.Symbol)
        || Character.isUpperCase(stem.charAt(0))
        || !is(",")) {
      throw unsupported("Array");
    }
    List<Value> numbers = bracketed("]");
    if (numbers.isEmpty() || numbers.size() > 2) {
      throw unsupported("Array");
    }
    int first = numbers.size() == 2 ? Value.integer(numbers.get(1), "an index") : 1;
    List<Value> all = new ArrayList<>();
    for (Poly index : integers(first, first + Value.integer(numbers.get(0), "a count") - 1)) {
      all.add(variable(stem, List.of(index)));
    }
    return list(all);
  }

  /** Returns the minors as a matrix, with a row for each choice of rows. */
  private Value minorTable(Matrix matrix, int size) {
    List<Poly> minors = matrix.minors(size, budget);
    long rows = 1;
    for (int k = 0; k < Math.min(size, matrix.rows() - size) && !minors.isEmpty(); k++) {
      rows = rows * (matrix.rows() - k) / (k + 1);
    }
    return Matrix.of((int) rows, minors.size() / (int) rows, minors, budget).asRows(budget);
  }

  @Override
  public Value operand() {
    if (kind() == Kind.NUMBER) {
      return number();
    }
    if (is("(")) {
      return parenthesised();
    }
    if (is("{")) {
      return list(bracketed("}"));
    }
    if (kind() != Kind.NAME) {
      throw expected("an expression");
    }
    String name = next();
    Value value = lookUp(name);
    if (!(value instanceof Value.Symbol)) {
      return value;
    }
    boolean builtIn =
        Character.isUpperCase(name.charAt(0))
            && (Names.stem(name).length() > 1 || " C D E I N O ".contains(" " + name + " "));
    if (!is("[")) {
      if (builtIn || name.equals("π")) {
        throw new Refusal(
            name + " is a constant or a built-in symbol, and coefficients must be rational");
      }
      return variable(name, List.of());
    }
    if (!builtIn) {
      List<Value> indices = bracketed("]");
      if (indices.isEmpty()
          || !indices.stream().allMatch(index -> index instanceof Poly f && f.isInteger())) {
        throw unsupported(name);
      }
      return variable(name, indices);
    }
    if (name.equals("Subscript") && tokens.isName(at + 1) && tokens.is(at + 2, ",")) {
      String stem = tokens.text(at + 1);
      at += 2;
      return variable(stem + "_", bracketed("]"));
    }
    if (name.equals("Array")) {
      return array();
    }
    if (!tokens.isIn(
        at - 1,
        " Table Sum Product Expand Factor Simplify Flatten Join Rational Det Transpose Minors D Total Append Thread ")) {
      throw unsupported(name).at(tokens.offset(at - 1));
    }
    return tokens.isIn(at - 1, " Table Sum Product ") ? iterate(name) : call(name, bracketed("]"));
  }

  /**
   * Returns the variable with a stem and indices. The stem of a Subscript ends in an underscore.
   */
  private Poly variable(String stem, List<Value> indices) {
    StringBuilder spelt = new StringBuilder(stem.replace("_", ""));
    for (Value index : indices) {
      spelt.append('_').append(Value.integer(index, "an index of " + stem));
    }
    String name = indices.isEmpty() ? stem : spelt.toString();
    if (!spellings.computeIfAbsent(name, key -> stem).equals(stem)) {
      throw new Refusal("two spellings of an index collide in the name " + name + "; use one");
    }
    Poly variable = symbols.find(name);
    return variable != null ? variable : symbols.add(name);
  }

  /** Reads {@code [body, {i, first, last}]}. */
  private Value iterate(String function) {
    int from = at + 1;
    int to = find(from, " , ");
    at = to;
    expect(",");
    expect("{");
    String name = name();
    if (!is(",")) {
      throw unsupported(function);
    }
    if (symbols.find(name) != null) {
      throw Refusal.unread(
          "the iterator "
              + name
              + " is also a variable of an earlier expression, which it would change");
    }
    List<Value> bounds = bracketed("}");
    if (bounds.isEmpty() || bounds.size() > 2 || !accept("]")) {
      throw unsupported(function);
    }
    int first = bounds.size() == 2 ? Value.integer(bounds.get(0), "a bound") : 1;
    List<Value> values =
        each(
            name,
            integers(first, Value.integer(bounds.get(bounds.size() - 1), "a bound")),
            from,
            to);
    return function.equals("Table") ? list(values) : fold(values, function.equals("Product"));
  }

  private Value call(String name, List<Value> all) {
    return switch (name + "/" + all.size()) {
      case "Expand/1", "Factor/1", "Simplify/1" -> all.get(0);
      case "Flatten/1" -> list(Value.leaves(all.get(0), budget));
      case "Thread/1" -> list(items(all.get(0)));
      case "Append/2" -> concatenation(all.get(0), list(all.subList(1, 2)));
      case "Join/2" -> concatenation(all.get(0), all.get(1));
      case "Rational/2" -> divide(all.get(0), all.get(1));
      case "Det/1" -> Matrix.of(all.get(0), budget).determinant(budget);
      case "Transpose/1" -> Matrix.of(all.get(0), budget).transpose(budget).asRows(budget);
      case "Minors/2" ->
          minorTable(
              Matrix.of(all.get(0), budget), Value.integer(all.get(1), "the size of a minor"));
      case "D/2" -> derivative(all.get(0), all.get(1));
      case "Total/1" -> fold(items(all.get(0)), false);
      default -> throw unsupported(name);
    };
  }
}
