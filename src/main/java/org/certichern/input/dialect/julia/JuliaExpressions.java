package org.certichern.input.dialect.julia;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Rule;
import org.certichern.input.expression.Value.Symbol;
import org.certichern.input.expression.Value.Text;
import org.certichern.input.script.Script;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens.Gap;
import org.certichern.input.text.Tokens.Kind;

/** Julia's expressions. A vector is a list, a tuple is a sequence, and a symbol is a string. */
abstract class JuliaExpressions extends Script {
  /** The arguments of a call. A keyword's value is unknown if it is not understood. */
  record Arguments(List<Value> plain, Map<String, Value> keywords) {}

  private static final int PAIR = 10;
  private static final int RANGE = 30;
  private static final int FRACTION = PRODUCT + 2;

  /** A number before a name binds tighter than any product: {@code 1/2x} is {@code 1/(2x)}. */
  private static final int JUXTAPOSED = POWER - 2;

  private static final Pattern INTERPOLATED =
      Pattern.compile("\\$(?:\\((\\w++)\\)|([A-Za-z]\\w*+))");

  JuliaExpressions(Draft draft, Words words) {
    super(draft, words);
  }

  /** Evaluates a call of the function whose name has this index. */
  abstract Value call(int function, Arguments arguments);

  /** Evaluates the macro whose name comes next. */
  abstract Value macro();

  /** Evaluates {@code subs(f, x => y)} or {@code f(x => y)}. */
  abstract Value substituted(Value value, Rule rule);

  /** Evaluates {@code QQ[names]}. */
  abstract Value polynomialRing(Value field, List<Value> names);

  @Override
  public int binding() {
    boolean touches = tokens.gap(at) == Gap.NONE;
    if (touches && tokens.kind(at - 1) == Kind.NUMBER && (kind() == Kind.NAME || is("("))) {
      return JUXTAPOSED;
    }
    if (touches && tokens.is(at - 1, ")") && kind() == Kind.NAME) {
      return JUXTAPOSED;
    }
    return switch (peek()) {
      case "[" -> touches ? SUFFIX : 0;
      case "//" -> FRACTION;
      case "⋅" -> PRODUCT;
      case ":" -> RANGE;
      case "=>" -> PAIR;
      case "." ->
          tokens.isIn(at + 1, " + - ")
              ? SUM + 1
              : tokens.is(at + 1, "*") ? PRODUCT : tokens.is(at + 1, "^") ? POWER : 0;
      default -> is("**") ? 0 : super.binding();
    };
  }

  @Override
  public Value infix(Value left) {
    if (binding() == JUXTAPOSED) {
      if (tokens.kind(at - 1) == Kind.NUMBER
          && (peek().matches("f\\d*+") || tokens.is(at - 1, "0"))) {
        throw Refusal.unread("this kind of number is not read");
      }
      return multiply(left, expression(JUXTAPOSED));
    }
    if (accept("//")) {
      return divide(left, expression(FRACTION));
    }
    if (accept("⋅")) {
      return dot(left, expression(PRODUCT));
    }
    if (accept("=>")) {
      return new Rule(left, expression(PAIR - 1));
    }
    if (accept(":")) {
      int first = Value.integer(left, "a bound");
      return list(integers(first, Value.integer(expression(RANGE), "a bound")));
    }
    if (accept(".")) {
      return broadcast(left);
    }
    if (is("[")
        && (left instanceof Ring || left instanceof Value.Field)
        && !tokens.is(at + 1, ":")
        && tokens.kind(at + 1) != Kind.STRING) {
      Value inside = array();
      return inside instanceof Matrix ? inside : entry(left, items(inside));
    }
    return is("[") ? entry(left, bracketed("]")) : super.infix(left);
  }

  @Override
  public Value exponent() {
    return expression(JUXTAPOSED - 1);
  }

  /** Reads what follows the dot of {@code .+}, {@code .-}, {@code .*} or {@code .^}. */
  private Value broadcast(Value left) {
    String sign = next();
    Value right = sign.equals("^") ? exponent() : expression(sign.equals("*") ? PRODUCT : SUM + 1);
    if (!sign.equals("^") && !sign.equals("*") && tokens.isIn(at, " + - ")) {
      throw Refusal.unread("a sum with and without dots is not read; use brackets");
    }
    return paired(left, right, sign);
  }

  /** Returns the scalar product of two vectors, or the product of two polynomials. */
  final Value dot(Value left, Value right) {
    if (left instanceof Items && right instanceof Items) {
      return fold(items(paired(left, right, "*")), false);
    }
    return multiply(Value.poly(left), Value.poly(right));
  }

  private Value paired(Value left, Value right, String sign) {
    if (left instanceof Poly && right instanceof Poly) {
      return switch (sign) {
        case "^" -> power(left, right);
        case "*" -> multiply(left, right);
        default -> add(left, right, sign.equals("-"));
      };
    }
    int size = items(left instanceof Poly ? right : left).size();
    if (!(left instanceof Poly || right instanceof Poly) && items(right).size() != size) {
      throw new Refusal("these vectors differ in length");
    }
    List<Value> results = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      Value a = left instanceof Poly ? left : Value.poly(items(left).get(k));
      results.add(
          kept(paired(a, right instanceof Poly ? right : Value.poly(items(right).get(k)), sign)));
    }
    return list(results);
  }

  @Override
  public Value add(Value left, Value right, boolean negated) {
    if (left instanceof Items && right instanceof Items) {
      return paired(left, right, negated ? "-" : "+");
    }
    // Beside a matrix, a number is its multiple of the identity only in some packages.
    if ((left instanceof Matrix) != (right instanceof Matrix)) {
      throw Refusal.unread("the sum of a matrix and something else is not read");
    }
    return super.add(left, right, negated);
  }

  @Override
  public Value multiply(Value left, Value right) {
    if (left instanceof Matrix && right instanceof Items column) {
      Matrix factor = Matrix.of(column.values().size(), 1, Value.polys(column, budget), budget);
      return list(Matrix.cast(super.multiply(left, factor)).entries());
    }
    return (left instanceof Poly && right instanceof Items)
            || (left instanceof Items && right instanceof Poly)
        ? paired(left, right, "*")
        : super.multiply(left, right);
  }

  private Value entry(Value of, List<Value> indices) {
    if (of instanceof Value.Field
        || (of instanceof Ring && indices.stream().allMatch(Text.class::isInstance))) {
      return polynomialRing(of, indices);
    }
    if (of instanceof Matrix m) {
      return element(m, indices, 1);
    }
    if (indices.size() != 1) {
      throw Refusal.unread("several indices into " + of.kind() + " are not read");
    }
    List<? extends Value> values =
        of instanceof Ring own
            ? own.variables()
            : of instanceof Generators ideal ? ideal.inOrder() : items(of);
    return indices.get(0) instanceof Items range
        ? list(range.values().stream().map(k -> element(values, k, 1)).toList())
        : element(values, indices.get(0), 1);
  }

  @Override
  public Value operand() {
    if (kind() == Kind.NUMBER) {
      return number();
    }
    if (kind() == Kind.STRING) {
      return interpolated(string().contents());
    }
    if (accept(":")) {
      return new Text(name());
    }
    if (accept("@")) {
      return macro();
    }
    if (is("(")) {
      Arguments inside = arguments();
      if (!inside.keywords.isEmpty() || tokens.is(at - 2, ";")) {
        throw Refusal.unread("an assignment within an expression is not read");
      }
      boolean one = inside.plain.size() == 1 && !tokens.isIn(at - 2, " , ... ");
      return one ? inside.plain.get(0) : Items.of(inside.plain, true, budget);
    }
    return is("[") ? array() : named();
  }

  private Text interpolated(String text) {
    return new Text(
        INTERPOLATED
            .matcher(text)
            .replaceAll(
                found -> {
                  Value value = lookUp(found.group(found.group(1) != null ? 1 : 2));
                  return Integer.toString(Value.integer(value, "what stands in a string"));
                }));
  }

  private Value named() {
    if (tokens.isIn(at, " Oscar HomotopyContinuation HC AbstractAlgebra Nemo LinearAlgebra ")
        && tokens.is(at + 1, ".")) {
      at += 2;
    }
    int index = at;
    String name = name();
    Value value = lookUp(name);
    if (value instanceof Symbol && (name.equals("QQ") || name.equals("ZZ"))) {
      value = new Value.Field("");
    }
    if (value instanceof Symbol && List.of("im", "pi", "π", "ℯ").contains(name)) {
      throw new Refusal("the number " + name + " is not read: coefficients must be rational");
    }
    if (!is("(") || tokens.gap(at) != Gap.NONE) {
      return value;
    }
    if (isRoutine(name)) {
      throw Refusal.unread("a call of the script's own " + Source.quote(name) + " is not read");
    }
    Arguments arguments = arguments();
    return value instanceof Symbol
        ? call(index, arguments)
        : converted(value, arguments.plain, name);
  }

  /** Evaluates {@code QQ(1, 2)}, {@code R(f)} or {@code f(x => y)}. */
  private Value converted(Value parent, List<Value> arguments, String name) {
    if (parent instanceof Poly && arguments.size() == 1 && arguments.get(0) instanceof Rule rule) {
      return substituted(parent, rule);
    }
    if (parent instanceof Value.Field field && field.finite().isEmpty() && arguments.size() == 2) {
      return divide(arguments.get(0), arguments.get(1));
    }
    if (arguments.size() == 1 && arguments.get(0) instanceof Poly f) {
      if (parent instanceof Ring own) {
        return f.in(own);
      }
      if (parent instanceof Value.Field field && field.finite().isEmpty()) {
        return f;
      }
    }
    throw unsupported(name);
  }

  /** Reads the arguments in parentheses. */
  final Arguments arguments() {
    int close = skip(at) - 1;
    Arguments all = new Arguments(new ArrayList<>(), new LinkedHashMap<>());
    boolean keywords = false;
    for (int from = at + 1; from < close; ) {
      int stop = find(from, " , ; for ");
      if (tokens.is(stop, "for")) {
        all.plain.add(list(generated(from, stop, stop, close)));
        break;
      }
      if (tokens.isName(from) && tokens.is(from + 1, "=")) {
        all.keywords.put(tokens.text(from), keyword(from + 2, stop));
      } else if (keywords && stop > from) {
        all.keywords.put(tokens.text(from), keyword(from, stop));
      } else if (stop > from) {
        all.plain.addAll(splatted(from, stop));
      }
      keywords |= tokens.is(stop, ";");
      from = stop + 1;
    }
    at = close + 1;
    return all;
  }

  private Value keyword(int from, int to) {
    int outerEnd = end;
    Map<String, Value> outer = locals;
    try {
      return evaluate(from, to, locals);
    } catch (Refusal refusal) {
      if (budget.isSpent()) {
        throw refusal;
      }
      end = outerEnd;
      locals = outer;
      return new Value.Unknown(refusal, false);
    }
  }

  private List<Value> splatted(int from, int to) {
    return tokens.is(to - 1, "...")
        ? items(evaluate(from, to - 1, locals))
        : List.of(evaluate(from, to, locals));
  }

  /** Evaluates the body of a comprehension under the loops that start at {@code clause}. */
  private List<Value> generated(int from, int to, int clause, int close) {
    if (clause == close) {
      return List.of(evaluate(from, to, locals));
    }
    int stop = find(clause + 3, " , for if ; ");
    if (!tokens.is(clause, "for")
        || !tokens.isName(clause + 1)
        || !tokens.isIn(clause + 2, " in = ∈ ")) {
      throw Refusal.unread("only plain 'for' clauses are read in a comprehension")
          .at(tokens.offset(clause));
    }
    List<Value> results = new ArrayList<>();
    Map<String, Value> outer = locals;
    for (Value value : items(evaluate(clause + 3, stop, locals))) {
      locals = bound(outer, tokens.text(clause + 1), value);
      results.addAll(generated(from, to, stop, close));
      budget.items(results.size());
    }
    locals = outer;
    return results;
  }

  /** Reads a vector, a comprehension, or a matrix whose entries have spaces between them. */
  private Value array() {
    int from = at + 1;
    int close = skip(at) - 1;
    int mark = find(from, " , for ");
    Value value;
    if (tokens.is(mark, "for")) {
      value = list(generated(from, mark, mark, close));
    } else if (mark < close) {
      List<Value> entries = new ArrayList<>();
      for (int start = from; start < close; start = mark + 1) {
        mark = find(start, " , ");
        entries.addAll(splatted(start, mark));
      }
      value = list(entries);
    } else {
      value = concatenated(from, close);
    }
    at = close + 1;
    return value;
  }

  private Value concatenated(int from, int close) {
    List<Value> rows = new ArrayList<>();
    List<Value> row = new ArrayList<>();
    boolean wide = false;
    boolean stacked = false;
    for (int start = from, k = from; start < close; ) {
      k = skip(k);
      boolean ended = endsOperand(k - 1);
      boolean rowEnds = k == close || tokens.is(k, ";") || (ended && tokens.gap(k) == Gap.LINE);
      if (rowEnds || (ended && startsEntry(k))) {
        wide |= !rowEnds;
        stacked |= rowEnds && k < close;
        row.addAll(splatted(start, k));
        k += tokens.is(k, ";") ? 1 : 0;
        start = k;
      }
      if (rowEnds) {
        rows.add(list(row));
        row.clear();
      }
    }
    if (wide) {
      List<Value> blocks = rows.stream().flatMap(one -> items(one).stream()).toList();
      if (rows.size() == 1 && blocks.stream().allMatch(Items.class::isInstance)) {
        return Matrix.of(rows.get(0), budget).transpose(budget);
      }
      if (blocks.stream().anyMatch(block -> block instanceof Items || block instanceof Matrix)) {
        throw Refusal.unread("a matrix in blocks is not read");
      }
      blocks.forEach(Value::poly);
      return Matrix.of(list(rows), budget);
    }
    List<Value> entries = rows.stream().flatMap(one -> items(one).stream()).toList();
    return stacked ? stacked(entries) : list(entries);
  }

  /** Joins vectors and single values to one vector. */
  final Items stacked(List<Value> parts) {
    if (parts.stream().anyMatch(part -> part instanceof Matrix)) {
      throw Refusal.unread("a matrix in blocks is not read");
    }
    return list(parts.stream().flatMap(part -> Value.entries(part).stream()).toList());
  }

  private boolean endsOperand(int index) {
    return tokens.kind(index) != Kind.SIGN
        || tokens.nesting(index) < 0
        || tokens.isIn(index, " ' ... ");
  }

  /** In {@code [a -b]} there are two entries, and in {@code [a - b]} one. */
  private boolean startsEntry(int index) {
    return tokens.gap(index) != Gap.NONE
        && (tokens.kind(index) != Kind.SIGN
            || tokens.nesting(index) > 0
            || (tokens.isIn(index, " + - : ") && tokens.gap(index + 1) == Gap.NONE));
  }
}
