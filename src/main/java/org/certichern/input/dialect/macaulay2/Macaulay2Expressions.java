package org.certichern.input.dialect.macaulay2;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Symbol;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.script.Script;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens.Kind;

/** The expressions of Macaulay2. The precedences are those that its {@code seeParsing()} prints. */
abstract class Macaulay2Expressions extends Script {
  private static final String KEYWORDS = " from to in list do when then else and or of ";

  private static final int RULE = 14;

  private static final int BAR = 42;

  private static final int RANGE = 48;

  private static final int TENSOR = 54;
  private static final int BRACKET = 56;

  private static final int ADJACENT = 62;

  /** A function of the script's own. */
  private record Lambda(List<String> parameters, int from, int to, Map<String, Value> captured)
      implements Value {
    @Override
    public String kind() {
      return "a function";
    }
  }

  /** A free module, which gives a matrix its size. */
  record Free(Ring ring, List<List<Integer>> twists) implements Value {
    int rank() {
      return twists.size();
    }

    @Override
    public String kind() {
      return "a module";
    }
  }

  private final Macaulay2Functions functions = new Macaulay2Functions(this);
  final Macaulay2Rings rings = new Macaulay2Rings(this);

  /** Whether the variables of a new ring are being read, so that old ones are mere names. */
  boolean declaring;

  Macaulay2Expressions(Draft draft, Words words) {
    super(draft, words);
  }

  @Override
  public Value argument(boolean bare) {
    return bare ? expression(ADJACENT - 1) : super.argument(false);
  }

  @Override
  public int binding() {
    return switch (peek()) {
      case "=>" -> RULE;
      case "||" -> BAR - 4;
      case "|" -> BAR;
      case "..", "..<" -> RANGE;
      case "[" -> BRACKET;
      case "^", "_", "#" -> POWER;
      case "**" -> TENSOR;
      case ":" -> BAR - 2;
      case "(", "{" -> ADJACENT;
      default ->
          kind() == Kind.SIGN || kind() == Kind.END
              ? super.binding()
              : tokens.isIn(at, KEYWORDS) ? 0 : ADJACENT;
    };
  }

  @Override
  public Value exponent() {
    return expression(POWER);
  }

  @Override
  public Value infix(Value left) {
    int binding = binding();
    if (binding == ADJACENT) {
      if (is("(") && tokens.is(at + 1, "monoid") && tokens.is(at + 2, "[")) {
        at += 2;
        Ring made = rings.polynomialRing(left);
        expect(")");
        return made;
      }
      if (left instanceof Symbol symbol) {
        functions.requireKnown(symbol.name(), tokens.offset(at - 1));
      } else if (!(left instanceof Lambda)) {
        throw left instanceof Poly
            ? new Refusal("Macaulay2 needs * for a product, and this is no function call")
            : Refusal.unread("applying " + left.kind() + " is not supported");
      }
      return apply(left, expression(ADJACENT - 1));
    }
    if (binding == BRACKET) {
      // Unlike a ring of a monoid, this one is in use before it has a name.
      Ring made = rings.polynomialRing(left);
      use(made);
      return made;
    }
    if (binding == PRODUCT || is("^")) {
      return super.infix(left);
    }
    String operator = next();
    if (operator.equals("_") && left instanceof Generators ideal && accept("*")) {
      return list(ideal.inOrder());
    }
    Value right = expression(operator.equals(":") ? binding - 1 : binding);
    return switch (operator) {
      case "**" -> rings.product(left, right);
      case ":" -> {
        if (!(left instanceof Poly)) {
          throw Refusal.unread("the quotient of ideals, I : J, is not supported");
        }
        budget.items(Math.max(0, Value.integer(left, "a count")));
        yield Items.of(
            Collections.nCopies(Math.max(0, Value.integer(left, "a count")), right), true, budget);
      }
      case "|" ->
          left instanceof Matrix m
              ? m.beside(Matrix.cast(right), budget)
              : concatenation(left, right);
      case "||" ->
          Matrix.cast(left)
              .transpose(budget)
              .beside(Matrix.cast(right).transpose(budget), budget)
              .transpose(budget);
      case "=>" -> new Value.Rule(left, right);
      case "#" -> element(items(left), right, 0);
      case "_" -> subscript(left, right);
      default -> span(left, right, operator.equals("..<"));
    };
  }

  @Override
  public Value divide(Value left, Value right) {
    if (left instanceof Value.Field own && own.parameters().isEmpty()) {
      return field("ZZ/", right, "");
    }
    return left instanceof Items && right instanceof Lambda
        ? map(left, right)
        : super.divide(left, right);
  }

  @Override
  public Value power(Value base, Value exponent) {
    if (base instanceof Ring over) {
      if (exponent instanceof Items) {
        return new Free(over, rings.vectors(exponent));
      }
      List<Integer> none =
          Collections.nCopies(over.degrees().isEmpty() ? 1 : over.degrees().get(0).size(), 0);
      return new Free(
          over, Collections.nCopies(Math.max(0, Value.integer(exponent, "a rank")), none));
    }
    if (base instanceof Matrix m && exponent instanceof Items) {
      return Constructions.submatrix(m, exponent, list(integers(0, m.columns() - 1)), 0, budget);
    }
    return inRing(super.power(base, exponent));
  }

  Value apply(Value function, Value argument) {
    List<Value> arguments =
        argument instanceof Items items && items.sequence() ? items.values() : List.of(argument);
    if (function instanceof Symbol symbol) {
      return functions.call(symbol.name(), argument, arguments);
    }
    if (!(function instanceof Lambda lambda)) {
      throw new Refusal("expected a function, but found " + function.kind());
    }
    arguments = lambda.parameters.size() == 1 ? List.of(argument) : arguments;
    if (arguments.size() != lambda.parameters.size()) {
      throw new Refusal("this function takes " + lambda.parameters.size() + " arguments");
    }
    Map<String, Value> bound = new HashMap<>(lambda.captured);
    budget.memory(40L * (bound.size() + arguments.size()));
    for (int k = 0; k < arguments.size(); k++) {
      bound.put(lambda.parameters.get(k), arguments.get(k));
    }
    return evaluate(lambda.from, lambda.to, bound);
  }

  /** Returns the entries of a list, or the numbers below a number. */
  List<? extends Value> range(Value over) {
    return over instanceof Poly ? integers(0, Value.integer(over, "a count") - 1) : items(over);
  }

  /** Applies a function to each value of a {@link #range}. */
  Items map(Value over, Value function) {
    List<Value> results = new ArrayList<>();
    for (Value value : range(over)) {
      results.add(apply(function, value));
    }
    return Items.of(results, over instanceof Items items && items.sequence(), budget);
  }

  private Value subscript(Value left, Value index) {
    if (index instanceof Free free && left.equals(new Symbol("id"))) {
      return Constructions.identity(free.rank(), free.ring, budget);
    }
    if (left instanceof Symbol symbol) {
      return resolve(indexed(symbol.name(), index));
    }
    if (left instanceof Matrix m && index instanceof Items items) {
      if (items.sequence()) {
        return element(m, items.values(), 0);
      }
      return Constructions.submatrix(m, list(integers(0, m.rows() - 1)), index, 0, budget);
    }
    if (left instanceof Poly f && index instanceof Ring into) {
      return f.ring() == null ? f.in(into) : Constructions.transfer(f, into, budget);
    }
    return element(
        left instanceof Ring r
            ? r.variables()
            : left instanceof Generators ideal ? ideal.inOrder() : items(left),
        index,
        0);
  }

  String indexed(String stem, Value index) {
    StringBuilder name = new StringBuilder(stem);
    for (Value part : Value.leaves(index, budget)) {
      name.append('_').append(Value.integer(part, "an index"));
    }
    if (name.length() > Budget.NAME) {
      throw Budget.past("the length of a name", Budget.NAME);
    }
    return name.toString();
  }

  private Value span(Value first, Value last, boolean open) {
    List<Value> all = new ArrayList<>();
    if (first instanceof Poly f && f.isConstant()) {
      all.addAll(
          integers(
              Value.integer(first, "a bound"), Value.integer(last, "a bound") - (open ? 1 : 0)));
    } else if (open) {
      throw unsupported("..<");
    } else {
      for (String name : Names.range(nameOf(first), nameOf(last))) {
        budget.work(10);
        all.add(kept(declaring ? new Symbol(name) : lookUp(name)));
      }
    }
    return Items.of(all, true, budget);
  }

  static String nameOf(Value value) {
    if (value instanceof Symbol symbol) {
      return symbol.name();
    }
    Ring own = Value.poly(value).ring();
    if (own == null || Value.poly(value).variable() < 0) {
      throw new Refusal("expected the name of a variable, but found " + value.kind());
    }
    return own.symbols().get(Value.poly(value).variable());
  }

  private Value resolve(String name) {
    return declaring && scope.find(name) == null && !locals.containsKey(name)
        ? new Symbol(name)
        : lookUp(name);
  }

  @Override
  public Value operand() {
    if (kind() == Kind.NUMBER) {
      return number();
    }
    if (kind() == Kind.STRING) {
      return string();
    }
    if ((kind() == Kind.NAME || is("(")) && tokens.is(skip(at), "->")) {
      return lambda();
    }
    if (is("(")) {
      return parenthesised();
    }
    if (is("{")) {
      return list(bracketed("}"));
    }
    if (accept("#")) {
      return Poly.of(items(expression(ADJACENT - 1)).size());
    }
    if (kind() != Kind.NAME) {
      throw expected("an expression");
    }
    String name = next();
    return switch (name) {
      case "QQ", "ZZ", "RR", "CC" -> new Value.Field("");
      case "symbol" -> new Symbol(name());
      case "for" -> loop();
      case "if", "while", "try", "oo", "ooo" -> throw unsupported(name);
      // x_0 is a variable of its own, whatever x may have been in an earlier ring.
      default ->
          name.matches("o\\d+") && lookUp(name) instanceof Symbol && !declaring
              ? known(new Unknown(unsupported(name), true))
              : is("_") && scope.find(name) == null && !locals.containsKey(name)
                  ? new Symbol(name)
                  : resolve(name);
    };
  }

  private Lambda lambda() {
    List<String> parameters = new ArrayList<>();
    boolean several = accept("(");
    while (!is(")") && (parameters.isEmpty() || (several && accept(",")))) {
      parameters.add(name());
    }
    if (several) {
      expect(")");
    }
    int from = ++at;
    at = find(at, " , ; ");
    return new Lambda(parameters, from, at, locals);
  }

  List<? extends Value> loopRange() {
    if (accept("in")) {
      return items(expression(0));
    }
    int first = accept("from") ? Value.integer(expression(0), "a bound") : 0;
    expect("to");
    return integers(first, Value.integer(expression(0), "a bound"));
  }

  private Items loop() {
    String name = name();
    List<? extends Value> values = loopRange();
    if (!accept("list")) {
      throw Refusal.unread("this kind of loop is not supported");
    }
    int from = at;
    at = find(at, " , ; ");
    return list(each(name, values, from, at));
  }
}
