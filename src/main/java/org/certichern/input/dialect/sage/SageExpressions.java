package org.certichern.input.dialect.sage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Symbol;
import org.certichern.input.script.Script;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens.Kind;

/** The expressions of Sage: those of Python, with {@code ^} for powers. */
abstract class SageExpressions extends Script {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w++)\\}");

  /** A keyword argument. */
  record Keyword(String name, Value value) implements Value {
    @Override
    public String kind() {
      return "the keyword argument " + name;
    }
  }

  /** The inside of {@code [0..n]}. */
  private record Span(List<Poly> numbers) implements Value {
    @Override
    public String kind() {
      return "a range";
    }
  }

  private final SageFunctions functions = new SageFunctions(this);

  final SageSpaces spaces = new SageSpaces(this);

  /** The names between the angle brackets of the present statement. */
  List<String> angled = List.of();

  SageExpressions(Draft draft, Words words) {
    super(draft, words);
  }

  @Override
  public Value rest() {
    Value first = expression(0);
    List<Value> values = new ArrayList<>(List.of(first));
    while (accept(",")) {
      values.add(kept(expression(0)));
    }
    expectEnd();
    return values.size() == 1 ? first : Items.of(values, true, budget);
  }

  @Override
  public Value entry() {
    if (kind() == Kind.NAME && tokens.is(at + 1, "=")) {
      String name = name();
      at++;
      return new Keyword(name, expression(0));
    }
    return expression(0);
  }

  @Override
  public int binding() {
    return switch (peek()) {
      case "(", "[", "." -> SUFFIX;
      case "%" -> PRODUCT;
      case ".." -> RELATION;
      default -> super.binding();
    };
  }

  @Override
  public Value infix(Value left) {
    if (is("^")
        && left instanceof Poly number
        && number.ring() == null
        && draft.source().name().endsWith(".py")) {
      throw new Refusal(
          "in a Python file, ^ between numbers is no power; write **, or name the file .sage");
    }
    if (accept("%")) {
      return formatted(left, expression(PRODUCT));
    }
    if (accept("..")) {
      int last = Value.integer(expression(RELATION), "a bound");
      return new Span(integers(Value.integer(left, "a bound"), last));
    }
    if (accept(".")) {
      if (kind() == Kind.NUMBER && left instanceof Ring own) {
        return element(own.variables(), number(), 0);
      }
      String method = name();
      if (left instanceof Symbol symbol && symbol.name().equals("toric_varieties")) {
        return spaces.named(method, is("(") ? arguments(")") : List.of());
      }
      if (!is("(") && !method.equals("T")) {
        throw unsupported(method);
      }
      return functions.method(left, method, is("(") ? arguments(")") : List.of());
    }
    if (is("(")) {
      if (left instanceof Ring own) {
        return Value.poly(parenthesised()).in(own);
      }
      if (!(left instanceof Symbol symbol)) {
        if (left instanceof Value.Field own
            && own.parameters().isEmpty()
            && own.finite().isEmpty()) {
          return Value.poly(parenthesised());
        }
        throw Refusal.unread(
            left instanceof Poly
                ? "Sage needs * for a product; as a call of a polynomial, this is not supported"
                : "calling " + left.kind() + " is not supported");
      }
      functions.requireKnown(symbol.name(), tokens.offset(at - 1));
      return functions.call(symbol.name(), arguments(")"));
    }
    if (!is("[")) {
      return super.infix(left);
    }
    List<Value> indices = bracketed("]");
    if (left instanceof Value.Field || left instanceof Ring) {
      return spaces.ring(left, List.of(list(indices)), null);
    }
    if (left instanceof Matrix m) {
      return indices.size() == 1
          ? element(m.asRows(budget).values(), indices.get(0), 0)
          : element(m, indices, 0);
    }
    return element(items(left), indices.size() == 1 ? indices.get(0) : list(indices), 0);
  }

  /** Makes a name from a pattern such as {@code 'x%d' % i}. */
  private Value formatted(Value pattern, Value arguments) {
    if (!(pattern instanceof Value.Text text) || text.contents().length() > Budget.NAME) {
      throw unsupported("%");
    }
    String[] parts = text.contents().split("%[dis]", -1);
    List<Value> numbers = Value.entries(arguments);
    if (parts.length != numbers.size() + 1) {
      throw unsupported("%");
    }
    StringBuilder name = new StringBuilder(parts[0]);
    for (int k = 0; k < numbers.size(); k++) {
      name.append(Value.integer(numbers.get(k), "an index")).append(parts[k + 1]);
    }
    budget.work(name.length());
    budget.memory(2L * name.length());
    return new Value.Text(name.toString());
  }

  /** Makes a name from a pattern such as {@code f'x{i}'}. */
  private Value interpolated(String pattern) {
    if (pattern.length() > Budget.NAME) {
      throw Budget.past("the length of a name", Budget.NAME);
    }
    List<Value> numbers = new ArrayList<>();
    PLACEHOLDER.matcher(pattern).results().forEach(found -> numbers.add(lookUp(found.group(1))));
    return formatted(new Value.Text(PLACEHOLDER.matcher(pattern).replaceAll("%d")), list(numbers));
  }

  /** Reads a bracket of arguments; a generator expression is one argument, a list. */
  private List<Value> arguments(String close) {
    int loop = find(at + 1, " for , ");
    if (!tokens.is(loop, "for")) {
      return bracketed(close);
    }
    int from = at + 1;
    at = loop;
    List<Value> values = comprehension(from, loop, 0);
    expect(close);
    return List.of(list(values));
  }

  /** Reads the clauses {@code for i in ...} from here on, and evaluates a body for each. */
  private List<Value> comprehension(int from, int to, int depth) {
    if (!accept("for")) {
      return List.of(evaluate(from, to, locals));
    }
    if (depth > 20) {
      throw Budget.past("the number of loops", 20);
    }
    String name = name();
    expect("in");
    List<Value> over = items(expression(0));
    int next = at;
    int stop = find(at, " if , ");
    Map<String, Value> outer = locals;
    List<Value> all = new ArrayList<>();
    for (Value value : over) {
      locals = bound(outer, name, value);
      at = next;
      List<Value> more = comprehension(from, to, depth + 1);
      budget.items(more.size());
      all.addAll(more);
      if (at != stop) {
        throw expected("'for' or the end of the list");
      }
    }
    locals = outer;
    at = stop;
    return all;
  }

  @Override
  public Value add(Value left, Value right, boolean negated) {
    return left instanceof Items && !negated
        ? concatenation(left, right)
        : super.add(left, right, negated);
  }

  @Override
  public Value multiply(Value left, Value right) {
    if (left instanceof Ring own) {
      return ideal(right, own);
    }
    return right instanceof Ring own ? ideal(left, own) : super.multiply(left, right);
  }

  @Override
  public Value power(Value base, Value exponent) {
    return inRing(super.power(base, exponent));
  }

  @Override
  public Value operand() {
    if (kind() == Kind.NUMBER) {
      return number();
    }
    if (kind() == Kind.STRING) {
      return string();
    }
    if (is("[")) {
      boolean loop = tokens.is(find(at + 1, " for , "), "for");
      List<Value> values = arguments("]");
      if (values.size() == 1 && values.get(0) instanceof Span span) {
        return list(span.numbers);
      }
      return loop ? values.get(0) : list(values);
    }
    if (is("(")) {
      List<Value> values = arguments(")");
      return values.size() == 1 && !tokens.is(at - 2, ",")
          ? values.get(0)
          : Items.of(values, true, budget);
    }
    if (kind() != Kind.NAME) {
      throw expected("an expression");
    }
    if (is("f") && tokens.kind(at + 1) == Kind.STRING) {
      at++;
      return interpolated(string().contents());
    }
    boolean field = tokens.isIn(at, " QQ ZZ RR CC QQbar ");
    Value value = lookUp(next());
    return field && value instanceof Symbol ? new Value.Field("") : value;
  }
}
