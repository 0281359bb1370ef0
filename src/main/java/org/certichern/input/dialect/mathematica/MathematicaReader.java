package org.certichern.input.dialect.mathematica;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.certichern.input.draft.Draft;
import org.certichern.input.draft.Vocabulary;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Symbol;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.script.Script;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The Wolfram Language. It declares no ring: every symbol without a value is a variable, and a list
 * of polynomials or equations is an ideal.
 */
public final class MathematicaReader extends Script {
  private static final Words WORDS =
      new Words(
          " = := += -= *= /= ++ -- ",
          " GroebnerBasis Solve NSolve Reduce SolveValues NSolveValues ",
          " ",
          " Print Length Needs Variables Exponent ",
          " Get ToExpression Set SetDelayed UpSet TagSet Import Symbol SetOptions Unprotect Begin BeginPackage ",
          " Table Do Sum Product For While Module Block With Function If Which Map & /@ ");

  /** Functions that change their first argument. */
  private static final String MUTATORS =
      " AppendTo PrependTo AddTo SubtractFrom TimesBy DivideBy ApplyTo Increment Decrement PreIncrement PreDecrement ";

  /** Words that put a problem over another field. */
  private static final String DOMAINS =
      " Modulus Reals Integers Rationals PositiveReals NonNegativeReals Primes Extension PolynomialMod ";

  private static final String OPEN_ENDS = " + - * / ^ = := == && , /. // -> ";
  private static final int POSTFIX = 4;
  private static final int REPLACE = 6;
  private static final int RULE = 8;
  private static final int AND = 10;
  private static final int DOT = PRODUCT + 2;

  /** A function of the script's own, from {@code f[x_, y_] := ...}. */
  private record Definition(List<String> parameters, int from, int to) implements Value {
    @Override
    public String kind() {
      return "a function";
    }
  }

  /** Every symbol met so far. Only those of the chosen ideal become coordinates. */
  private final Ring symbols = new Ring();

  /** The stem with which each variable was first written. */
  private final Map<String, String> spellings = new HashMap<>();

  /** The variables that the script lists in {@code vars = {...}}. */
  private List<Value> listed = List.of();

  /** The variables that go with each system in a question. */
  private final Map<List<Poly>, List<Value>> unknowns = new HashMap<>();

  public MathematicaReader(Draft draft) {
    super(draft, WORDS);
    variables.clear();
    ring = symbols;
  }

  @Override
  public int statementEnd(int from) {
    return lineEnd(from, OPEN_ENDS);
  }

  @Override
  public void statement() {
    int start = at;
    int sign = find(at, " = := ");
    if (is("<<") && !tokens.is(end - 1, "`")) {
      throw Refusal.unread("reading another file is not supported: it could change the ideal");
    } else if (is("<<")
        || (tokens.isIn(at, " Clear ClearAll Remove Quit ") && scope.names().isEmpty())) {
      return;
    } else if (sign == end) {
      show();
    } else if (tokens.isName(at) && sign == at + 1 && tokens.is(sign, "=")) {
      String name = name();
      at++;
      if (IntStream.range(at, end).anyMatch(k -> tokens.isIn(k, " & Function Hold :> "))) {
        routine(name, at, end);
      }
      Value value = assign(name, start);
      requireUnused(start);
      if (value instanceof Items items && (name.equals("vars") || name.equals("variables"))) {
        listed = items.values();
        scope.absorb(name);
      }
    } else if (!define(start, sign)) {
      if (tokens.is(sign, ":=") && tokens.isName(start)) {
        // The right side runs each time that the name is met.
        routine(tokens.text(start), sign + 1, end);
      }
      ignore(start, "this kind of definition is not supported");
    }
  }

  /** Runs {@code f[x_, y_] := ...}; tells whether the statement is that. */
  private boolean define(int start, int sign) {
    String name = tokens.text(start);
    if (!tokens.is(sign, ":=")
        || !tokens.isName(start)
        || !tokens.is(start + 1, "[")
        || skip(start + 1) != sign
        || scope.find(name) != null) {
      return false;
    }
    List<String> parameters = new ArrayList<>();
    for (int k = start + 2; k < sign; k += 3) {
      if (!tokens.isName(k) || !tokens.is(k + 1, "_") || !tokens.isIn(k + 2, " , ] ")) {
        return false;
      }
      parameters.add(tokens.text(k));
    }
    requireUnused(start);
    routine(name, sign + 1, end);
    scope.define(name, new Definition(parameters, sign + 1, end), tokens.offset(start));
    return true;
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

  /** A value for a symbol also changes the expressions that already hold the symbol. */
  private void requireUnused(int index) {
    String name = tokens.text(index);
    budget.work(symbols.size());
    for (String symbol : symbols.names()) {
      if (symbol.equals(name) || symbol.startsWith(name + "_")) {
        throw tokens.refusal(
            index, name + " gets a value after it was used as a variable; set it first");
      }
    }
  }

  @Override
  public void spoilTargets(int from, int sign, Refusal why) {
    super.spoilTargets(from, sign, why);
    if (tokens.isIn(sign, " ++ -- ") && tokens.isName(sign + 1)) {
      spoil(tokens.text(sign + 1), why, sign + 1);
    }
    requireSymbolsFree(why);
  }

  /** Refuses a script once a symbol that stands in earlier expressions may have a value. */
  private void requireSymbolsFree(Refusal why) {
    for (String symbol : symbols.names()) {
      budget.work(2);
      if (scope.find(symbol) != null
          || (scope.find("Subscript") != null && symbol.contains("_"))
          || scope.find(symbol.substring(0, (symbol + "_").indexOf('_'))) != null) {
        throw why;
      }
    }
  }

  @Override
  public void sideEffect(int index, Refusal why) {
    if (tokens.isIn(index, " Clear ClearAll Remove Unset Quit ")) {
      Refusal cleared =
          Refusal.unread(tokens.quote(index) + " is not supported after a definition")
              .at(tokens.offset(index));
      scope.names().forEach(name -> spoil(name, cleared, index));
    }
    if (tokens.isIn(index, MUTATORS)) {
      boolean plain =
          tokens.is(index + 1, "[")
              && tokens.isName(index + 2)
              && !inRoutine()
              && scope.find(tokens.text(index + 2)) != null;
      for (String name : plain ? List.of(tokens.text(index + 2)) : scope.names()) {
        spoil(name, why, index);
      }
      requireSymbolsFree(why);
    }
  }

  /** What is loaded may give a value to any symbol, so that nothing after it is sure either. */
  @Override
  public void unseenCode(Refusal why) {
    throw why;
  }

  /**
   * Reads {@code [system, variables, options]}. More would eliminate variables, or change the
   * field.
   */
  @Override
  public @Nullable Value subject(String question, List<Value> arguments) {
    List<Value> kept = new ArrayList<>();
    for (Value argument : arguments) {
      if (argument instanceof Value.Rule rule && rule.from().equals(new Symbol("Modulus"))) {
        if (!rule.to().equals(new Value.Text("0"))) {
          throw new Refusal(
              "the option Modulus asks about a finite field, and certichern answers over Q; remove it to ask that");
        }
      } else if (!(argument instanceof Value.Rule rule
          && rule.from().equals(new Symbol("CoefficientDomain"))
          && List.of(new Value.Text("Rationals"), new Value.Text("RationalFunctions"))
              .contains(rule.to()))) {
        kept.add(argument);
      }
    }
    List<Value> operands = operands(question, kept);
    operands.remove(new Symbol("Complexes"));
    for (Value operand : operands) {
      if (operand instanceof Symbol domain) {
        throw new Refusal(
            "the domain "
                + domain.name()
                + " is not supported: certichern answers over the complex numbers");
      }
    }
    if (operands.isEmpty() || operands.size() > 2) {
      throw Refusal.unread(
          question
              + " is read with a system and its variables; a third argument eliminates variables, or names a domain");
    }
    Value system = super.subject(question, operands.subList(0, 1));
    if (system != null && !(system instanceof Unknown) && operands.size() == 2) {
      List<Value> variables = Value.leaves(known(operands.get(1)), budget);
      List<Value> old = unknowns.put(Value.polys(system, budget), variables);
      if (old != null && !new HashSet<>(old).equals(new HashSet<>(variables))) {
        throw new Refusal("this system is solved for two lists of variables; keep one");
      }
    }
    return system;
  }

  @Override
  public Value argument(boolean bare) {
    if (is("Variables")
        && tokens.is(at + 3, "]")
        && end == at + 4
        && tokens.is(at - 1, ",")
        && tokens.is(at - 3, "[")
        && tokens.is(at - 2, tokens.text(at + 2))) {
      // The variables of the system itself are the ones that would be assumed.
      at = end;
      return list(List.of());
    }
    return end == at + 1 && (is("Complexes") || tokens.isIn(at, DOMAINS))
        ? new Symbol(next())
        : super.argument(bare);
  }

  /** A list is an ideal here, and an unknown call may give one. */
  @Override
  public Unknown.Role role(int from) {
    Unknown.Role role = super.role(from);
    return role == Unknown.Role.RESULT
            && tokens.isIn(
                from,
                " Table Join Append Prepend Union Flatten Thread Minors Map D Numerator Select DeleteCases Eliminate Det Sum Expand ")
        ? Unknown.Role.GENERATOR
        : role;
  }

  @Override
  public void deliver(Value value, int offset) {
    List<Poly> generators = Value.polys(value, budget);
    for (int k = 0; k < tokens.size(); k++) {
      if (tokens.isName(k) && tokens.isIn(k, DOMAINS) && !tokens.is(k + 2, "0")) {
        draft.note(
            "warning: "
                + tokens.text(k)
                + " on line "
                + draft.source().line(tokens.offset(k))
                + " was not applied: the answer is for the complex zeros of polynomials over Q");
        break;
      }
    }
    List<Value> coordinates = unknowns.getOrDefault(generators, listed);
    if (!coordinates.isEmpty()) {
      Ring declared = new Ring();
      for (Value variable : coordinates) {
        if (Value.poly(variable).variable() < 0) {
          throw new Refusal("the list of variables holds " + variable.kind());
        }
        declared.add(symbols.names().get(Value.poly(variable).variable()));
      }
      draft.ring(declared, offset);
    }
    List<Poly> images = new ArrayList<>();
    List<String> undeclared = new ArrayList<>();
    Vocabulary vocabulary = draft.vocabulary();
    for (String name : symbols.names()) {
      int index = images.size();
      budget.work(generators.size());
      boolean used = symbols.isFixed(index) || generators.stream().anyMatch(f -> f.uses(index));
      if (used && vocabulary.isDeclared() && !vocabulary.has(name)) {
        undeclared.add(name);
      }
      images.add(used && undeclared.isEmpty() ? vocabulary.exactly(name) : Poly.ZERO);
    }
    if (!undeclared.isEmpty()) {
      throw vocabulary.undeclared(undeclared);
    }
    for (Poly f : generators) {
      draft.add(f.substitute(images, budget), offset, false);
    }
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
