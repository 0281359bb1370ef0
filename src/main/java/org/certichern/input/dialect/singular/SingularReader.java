package org.certichern.input.dialect.singular;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Generators.Listing;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Shorthand;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.script.Script;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens.Gap;
import org.certichern.input.text.Tokens.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of Singular. A constant without a ring is an {@code int}; with one it is a {@code
 * number}. Defined names keep Singular's spelling, {@code f(1)}; those of variables are normalised.
 */
public final class SingularReader extends Script {
  private static final Words WORDS =
      new Words(
          " = ++ -- ",
          " CSMA SegreA FultonA EulerProj EulerAff ",
          " ideal minor ",
          " LIB option print printf dim mult degree vdim hilb size system timer rtimer string write"
              + " short printlevel echo listvar typeof betti res mres factorize deg ",
          " execute load getdump minpoly noether ");
  private static final String TYPES = " poly ideal int bigint number matrix def list intvec ";
  private static final String OTHER_TYPES = " string intmat module vector map link resolution ";
  private static final int RANGE = 48;

  /** The declared type of each name. */
  private final Map<String, String> types = new HashMap<>();

  private int loops;

  public SingularReader(Draft draft) {
    super(draft, WORDS);
  }

  @Override
  public int statementEnd(int from) {
    int stop = from;
    boolean block = tokens.isIn(from, " for while if else proc static example { ");
    // The last statement in a loop's brackets needs no semicolon.
    while (stop < tokens.size()
        && !tokens.is(stop, ";")
        && (loops == 0 || tokens.nesting(stop) >= 0)) {
      boolean last = block && tokens.is(stop, "{");
      stop = skip(stop);
      if (last) {
        break;
      }
    }
    return stop;
  }

  @Override
  public void statement() {
    int start = at;
    accept("static");
    if (tokens.isIn(at, " quit exit $ ")) {
      stop();
    } else if (is("<")) {
      throw new Refusal("reading another file is not supported: it could change the ideal");
    } else if (accept("proc")) {
      routine(name(), at, end);
    } else if (tokens.isIn(at, " for while ")) {
      loop(start);
    } else if (tokens.isIn(at, " ring qring setring ")) {
      ringStatement();
    } else if (accept("kill")) {
      do {
        scope.forget(target());
      } while (accept(","));
      expectEnd();
    } else if (tokens.isIn(at, TYPES) && tokens.isName(at + 1)) {
      declaration();
    } else if (tokens.isIn(at, " if else { ")
        || (tokens.isIn(at, OTHER_TYPES) && tokens.isName(at + 1))) {
      ignore(start, tokens.quote(start) + " is not supported");
    } else if (is("LIB") && end > at + 2) {
      throw tokens.refusal(at + 2, "a semicolon is missing before this");
    } else if (find(at, " = ++ -- ") == end) {
      show();
    } else if (types.containsKey(peek()) || tokens.is(at + 1, "(")) {
      assignment();
    } else if (!tokens.isIn(at, WORDS.harmless())) {
      ignore(start, "an assignment to " + tokens.quote(start) + ", which is not declared");
    }
  }

  @Override
  public void sideEffect(int index, Refusal why) {
    if (tokens.isIn(index, " ring qring setring keepring ")) {
      ringDoubt = why;
    }

    if (tokens.isName(index) && tokens.is(index - 1, "kill")) {
      spoil(tokens.text(index), why, index);
    }
  }

  private void ringStatement() {
    int start = at;
    String keyword = next();
    String name = name();
    Value value =
        attempt(
            () -> {
              if (keyword.equals("qring")) {
                throw quotient();
              }
              Value made = keyword.equals("ring") ? ringDefinition() : lookUp(name);
              expectEnd();
              return made;
            });
    variables.clear();
    if (value instanceof Ring made) {
      use(made);

    } else {
      ringDoubt =
          value instanceof Value.Unknown unknown
              ? unknown.why()
              : tokens.refusal(start, name + " is no ring");
      value = new Value.Unknown(ringDoubt, false);
    }
    scope.define(name, value, tokens.offset(start));
  }

  private Ring ringDefinition() {
    if (at == end) {
      return newRing(new Value.Field("ZZ/32003"), List.of("x", "y", "z"));
    }
    expect("=");
    Value field = coefficients();
    List<String> names = new ArrayList<>();
    String close = accept("[") ? "]" : "";
    if (close.isEmpty()) {
      expect(",");
      close = accept("(") ? ")" : "";
    }
    do {
      names.addAll(indexedNames(name()));
      budget.items(names.size());
    } while (!close.isEmpty() && accept(","));
    if (!close.isEmpty()) {
      expect(close);
    }
    if (!close.equals("]")) {
      expect(",");
      ordering();
    }
    return newRing(field, names.stream().map(SingularReader::normalised).toList());
  }

  private static String normalised(String spelling) {
    return spelling.replace("(", "_").replace(")", "");
  }

  private Value coefficients() {
    if (is("(") && find(at + 1, " , ") < skip(at) - 1) {
      throw parameters().at(tokens.offset(at));
    }
    boolean bracket = accept("(");
    Value field = new Value.Field("");
    if (!tokens.isIn(at, " QQ ZZ real complex integer ")) {
      int stop = find(at, " , ");
      field = field("ZZ/", evaluate(at, stop, locals), "");
      at = stop;
    } else if (next().equals("ZZ") && accept("/")) {
      field = field("ZZ/", number(), "");
    }
    if (bracket) {
      expect(")");
    }
    return field;
  }

  private void ordering() {
    int start = at;
    for (; at < end; at++) {
      if (tokens.isIn(at, " wp Wp ws Ws a M ")) {
        for (int k = at + 1; k < skip(at + 1); k++) {
          if (!tokens.isIn(k, " ( ) , 1 ")) {
            throw weighted().at(tokens.offset(at));
          }
        }
      }
      if (tokens.isIn(at, " ls ds Ds rs ws Ws ")) {
        throw tokens.refusal(at, "a local ordering is not supported: its ideals are germs at 0");
      }
      if (is("=")
          || (at > start
              && tokens.isName(at)
              && (tokens.isName(at - 1) || tokens.is(at - 1, ")")))) {
        throw tokens.refusal(at, "a semicolon is missing before this");
      }
    }
  }

  /** Reads the indices after a name, and returns each name that they make, such as x(1)(2). */
  private List<String> indexedNames(String stem) {
    List<String> names = List.of(stem);
    while (is("(")) {
      List<Value> indices = bracketed(")");
      if (indices.size() != 1) {
        throw new Refusal("write two indices as " + stem + "(i)(j)");
      }
      indices = Value.entries(indices.get(0));
      budget.items((long) names.size() * indices.size());
      List<String> longer = new ArrayList<>();
      for (String name : names) {
        for (Value index : indices) {
          budget.work(4 + name.length() / 8);
          longer.add(name + "(" + Value.integer(index, "an index") + ")");
        }
      }
      if (longer.isEmpty() || longer.get(0).length() > Budget.NAME) {
        throw Budget.past("the length of a name", Budget.NAME);
      }
      names = longer;
    }
    return names;
  }

  private String target() {
    List<String> names = indexedNames(name());
    if (names.size() != 1) {
      throw new Refusal("an assignment to a range of names is not supported");
    }
    return names.get(0);
  }

  private void declaration() {
    int start = at;
    String type = next();
    List<String> names = new ArrayList<>();
    do {
      names.addAll(indexedNames(name()));
      budget.items(names.size());
    } while (accept(","));
    int shape = at;
    int sign = find(at, " = ");
    at = Math.min(sign + 1, end);
    Value all =
        attempt(
            () -> {
              Value value = sign == end ? Items.of(List.of(), true, budget) : rest();
              at = shape;
              Value typed =
                  type.equals("matrix") && accept("[")
                      ? sized(value)
                      : names.size() > 1 ? value : typed(type, value);
              if (at != sign) {
                throw expected("'=' or ';'");
              }
              if (names.size() > 1 && sign < end && Value.entries(value).size() != names.size()) {
                throw new Refusal("the numbers of names and of values differ");
              }
              return typed;
            });
    for (int k = 0; k < names.size(); k++) {
      Value value = all;
      if (all instanceof Value.Unknown unknown) {
        value =
            new Value.Unknown(
                unknown.why(),
                type.equals("ideal") || (type.equals("def") && unknown.mayBeIdeal()));
      } else if (names.size() > 1) {
        value = typed(type, sign == end ? all : Value.entries(all).get(k));
      }
      types.put(
          names.get(k), !type.equals("def") ? type : value instanceof Generators ? "ideal" : "def");
      scope.define(names.get(k), value, tokens.offset(start));
    }
  }

  private Matrix sized(Value value) {
    int rows = Value.integer(expression(0), "a size");
    expect("]");
    expect("[");
    int columns = Value.integer(expression(0), "a size");
    expect("]");
    return value instanceof Matrix ? Matrix.cast(value) : filled(rows, columns, value);
  }

  /** Fills a matrix row by row, and the rest with zeros. */
  private Matrix filled(int rows, int columns, Value value) {
    List<Poly> entries = ideal(value).inOrder();
    if (entries.size() > (long) rows * columns) {
      throw new Refusal(
          "a " + rows + " by " + columns + " matrix cannot have " + entries.size() + " entries");
    }
    Ring own = ring();
    return Matrix.of(
        rows,
        columns,
        (i, j) ->
            (i * columns + j < entries.size() ? entries.get(i * columns + j) : Poly.ZERO).in(own),
        budget);
  }

  /** Converts a value as an assignment to a name of this type does. */
  private Value typed(String type, Value value) {
    boolean none = value instanceof Items items && items.values().isEmpty();
    if (ringDoubt != null && !type.equals("int")) {
      throw ringDoubt;
    }
    return switch (type) {
      case "ideal" -> value instanceof Generators ? value : ideal(none ? Poly.ZERO : value, ring());
      case "poly", "number" -> Value.poly(none ? Poly.ZERO : value).in(ring());
      case "int", "bigint" -> {
        if (!none && !isInt(value)) {
          throw new Refusal("expected an int, but found " + value.kind());
        }
        yield none ? Poly.ZERO : value;
      }
      case "matrix" -> value instanceof Matrix ? value : ideal(value).row(budget);
      case "list", "intvec" -> list(Value.entries(value));
      default -> value;
    };
  }

  private void assignment() {
    int start = at;
    String name = target();
    String type = types.get(name);
    int sign = find(at, " = ++ -- ");
    if (type == null || (at != sign && !(is("[") && skip(at) == sign))) {
      ignore(start, "this kind of assignment is not supported");
      return;
    }
    int index = at;
    at = sign + 1;
    Value value =
        attempt(
            () -> {
              Value right =
                  tokens.is(sign, "=") ? rest() : add(own(name), Poly.ONE, tokens.is(sign, "--"));
              expectEnd();
              at = index;
              if (index != sign) {
                return replaced(own(name), bracketed("]"), Value.poly(right).in(ring()));
              }
              return type.equals("matrix")
                      && !(right instanceof Matrix)
                      && own(name) instanceof Matrix m
                  ? filled(m.rows(), m.columns(), right)
                  : typed(type, right);
            });
    if (value instanceof Value.Unknown unknown) {
      value = new Value.Unknown(unknown.why(), type.equals("ideal") || type.equals("def"));
    }
    scope.define(name, value, tokens.offset(start));
  }

  /** Returns a matrix or an ideal with one entry set. An ideal grows to hold it. */
  private Value replaced(Value old, List<Value> indices, Poly entry) {
    if (old instanceof Matrix m) {
      element(m, indices, 1);
      int row = Value.integer(indices.get(0), "an index") - 1;
      int column = Value.integer(indices.get(1), "an index") - 1;
      return m.with(row, column, entry, budget);
    }
    int k = indices.size() == 1 ? Value.integer(indices.get(0), "an index") - 1 : -1;
    if (!(old instanceof Generators ideal) || k < 0) {
      throw new Refusal("this kind of assignment is not supported");
    }
    budget.items(Math.max(k + 1, ideal.polynomials().size()));
    List<Poly> all = new ArrayList<>(ideal.inOrder());
    while (all.size() <= k) {
      all.add(Poly.ZERO);
    }
    all.set(k, entry);
    return new Generators(ideal.ring(), all, Listing.EXACT);
  }

  /** Runs {@code for (start; a <= b; step) {...}} or {@code while (a <= b) {...}}. */
  private void loop(int start) {
    int stop = end;
    boolean counted = next().equals("for");
    int open = at;
    int body = skip(at);
    int first = counted ? find(at + 1, " ; ") : open;
    int second = find(first + 1, " ; ");
    int sign = find(first + 1, " < <= > >= ; ");
    boolean simple =
        is("(")
            && second < body
            && (second < body - 1) == counted
            && sign < second
            && tokens.is(body, "{")
            && loops < 20;
    for (int k = body; k < stop && simple; k++) {
      simple = !tokens.isIn(k, " break continue return quit exit ");
    }
    if (!simple) {
      ignore(start, "this kind of loop is not supported");
      return;
    }
    loops++;
    run(open + 1, first);
    while (true) {
      at = first + 1;
      end = second;
      Value gap =
          attempt(
              () ->
                  Poly.of(
                      (long) Value.integer(evaluate(first + 1, sign, locals), "a bound")
                          - Value.integer(evaluate(sign + 1, second, locals), "a bound")));
      if (gap instanceof Value.Unknown unknown) {
        end = stop;
        ignore(start, "the bounds of this loop are not understood: " + unknown.why().reason());
        break;
      }
      int order = Value.poly(gap).integer().signum();
      if (order == 0 ? !tokens.isIn(sign, " <= >= ") : order < 0 != tokens.isIn(sign, " < <= ")) {
        break;
      }
      run(body + 1, stop - 1);
      run(second + 1, body - 1);
    }
    loops--;
  }

  @Override
  public Value rest() {
    List<Value> values = new ArrayList<>();
    do {
      List<Value> more = List.of(kept(expression(0)));
      more = more.get(0) instanceof Items items && items.sequence() ? items.values() : more;
      budget.items(more.size());
      values.addAll(more);
    } while (accept(","));
    if (tokens.isIn(at, TYPES) && at < end) {
      throw tokens.refusal(at, "a semicolon is missing before this");
    }
    expectEnd();
    return values.size() == 1 ? values.get(0) : Items.of(values, true, budget);
  }

  @Override
  public int binding() {
    return switch (peek()) {
      case ".." -> RANGE;
      case "div" -> PRODUCT;
      case "[" -> SUFFIX;
      default -> super.binding();
    };
  }

  @Override
  public Value exponent() {
    if (isFraction()) {
      throw new Refusal("Singular takes the 2/3 of x^2/3 for the exponent; write (x^2)/3");
    }
    return expression(POWER);
  }

  @Override
  public Value infix(Value left) {
    if (accept("..")) {
      int first = Value.integer(left, "a bound");
      int last = Value.integer(expression(RANGE), "a bound");
      List<Poly> all = integers(Math.min(first, last), Math.max(first, last));
      if (first > last) {
        Collections.reverse(all);
      }
      return Items.of(all, true, budget);
    }
    if (accept("div")) {
      int dividend = Value.integer(left, "the dividend of div");
      int divisor = Value.integer(expression(PRODUCT), "the divisor of div");
      if (dividend < 0 || divisor <= 0) {
        throw divisor == 0 ? new Refusal("division by zero") : unsupported("div");
      }
      return Poly.of(dividend / divisor);
    }
    if (!is("[")) {
      return super.infix(left);
    }
    List<Value> indices = bracketed("]");
    if (left instanceof Matrix m) {
      return element(m, indices, 1);
    }
    return element(
        left instanceof Generators ideal ? ideal.inOrder() : items(left),
        indices.size() == 1 ? indices.get(0) : list(indices),
        1);
  }

  private static boolean isInt(Value value) {
    return value instanceof Poly f && f.ring() == null;
  }

  @Override
  public Value multiply(Value left, Value right) {
    return overflowNoted(left, right, super.multiply(left, right));
  }

  @Override
  public Value power(Value base, Value exponent) {
    if (Value.integer(exponent, "an exponent") < 0
        && (isInt(base) || !Value.poly(base).isConstant())) {
      throw new Refusal("Singular has no negative exponents");
    }
    return overflowNoted(base, exponent, super.power(base, exponent));
  }

  private Value overflowNoted(Value left, Value right, Value result) {
    if (isInt(result) && bits(left) < 32 && bits(right) < 32 && bits(result) >= 32) {
      draft.note(
          "warning: a product or power of ints overflows in Singular; here it was read exactly");
    }
    return result;
  }

  private static int bits(Value integer) {
    return Value.poly(integer).integer().bitLength();
  }

  /** Singular drops a remainder, which is seldom meant. */
  @Override
  public Value divide(Value left, Value right) {
    Poly quotient = Value.poly(left).times(Value.poly(right).pow(-1, budget), budget);
    if (isInt(quotient) && !quotient.isInteger()) {
      throw new Refusal(
          "ambiguous division: Singular divides ints with a remainder; write a fraction without"
              + " spaces or brackets, as 3/4, or use div");
    }
    if (quotient.isLaurent()) {
      throw new Refusal("this division is not exact, and Singular would drop the remainder");
    }
    return quotient;
  }

  private boolean isFraction() {
    return tokens.isNatural(at)
        && at + 2 < end
        && tokens.is(at + 1, "/")
        && tokens.isNatural(at + 2)
        && tokens.gap(at + 1) == Gap.NONE
        && tokens.gap(at + 2) == Gap.NONE;
  }

  @Override
  public Value operand() {
    if (kind() == Kind.NUMBER) {
      return term();
    }
    if (kind() == Kind.STRING) {
      return string();
    }
    if (is("(")) {
      return parenthesised();
    }
    if (kind() != Kind.NAME) {
      throw expected("an expression");
    }
    String name = next();
    if (!is("(")) {
      return word(name);
    }
    if (name.equals("imap")) {
      return imap();
    }
    if (SingularFunctions.has(name)) {
      return SingularFunctions.call(this, name, bracketed(")"));
    }
    if (name.length() > 2 && !isStem(name) && scope.find(name) == null) {
      throw unsupported(name);
    }
    List<Value> all = new ArrayList<>();
    for (String spelling : indexedNames(name)) {
      // A loop that was not understood may have set any name with this stem.
      if (scope.find(name) instanceof Value.Unknown unknown) {
        throw unknown.why();
      }
      all.add(own(scope.find(spelling) != null ? spelling : normalised(spelling)));
    }
    return all.size() == 1 ? all.get(0) : Items.of(all, true, budget);
  }

  /** Reads {@code (r, I)}, and brings I from the ring r by the names of its variables. */
  private Value imap() {
    expect("(");
    Value source = lookUp(name());
    expect(",");
    Value value = lookUp(name());
    expect(")");
    if (!ideal(value).ring().equals(source)) {
      throw unsupported("imap");
    }
    return Constructions.transfer(value, ring(), budget);
  }

  /** EulerAff asks about affine space. */
  @Override
  public void deliver(Value value, int offset) {
    int affine = -1;
    boolean projective = draft.wanted() != null;
    for (int k = 0; k < tokens.size(); k++) {
      affine = tokens.is(k, "EulerAff") ? k : affine;
      projective |= k != affine && tokens.isName(k) && tokens.isIn(k, WORDS.questions());
    }
    if (affine >= 0 && !projective) {
      draft.space("affine", tokens.offset(affine));
      draft.note("the space is affine, since the script calls EulerAff");
    }
    super.deliver(value, offset);
  }

  private boolean isStem(String name) {
    budget.work(variables.size() + types.size());
    return variables.keySet().stream().anyMatch(known -> known.startsWith(name + "_"))
        || types.keySet().stream().anyMatch(known -> known.startsWith(name + "("));
  }

  /** Reads 3, 3/4 or 3/4xz2, each of which is one token to Singular. */
  private Poly term() {
    boolean fraction = isFraction();
    boolean decimal = !tokens.isNatural(at);
    Poly number = number();
    if (fraction) {
      at++;
      number = number.times(number().pow(-1, budget), budget);
    }
    number = fraction || decimal ? number.in(ring()) : number;
    if (kind() != Kind.NAME || tokens.gap(at) != Gap.NONE) {
      return number;
    }
    String word = next();
    Poly monomial = shorthand(word, true);
    if (monomial == null || is("(")) {
      throw ringDoubt != null
          ? ringDoubt
          : tokens.refusal(
              at - 1,
              "Singular needs * before "
                  + Source.quote(word)
                  + ", or it is an undeclared variable");
    }
    return number.times(monomial, budget);
  }

  private Value word(String name) {
    Value value = own(name);
    Poly monomial = value instanceof Value.Symbol ? shorthand(name, false) : null;
    return monomial != null ? monomial : value;
  }

  private @Nullable Poly shorthand(String word, boolean afterNumber) {
    Poly monomial =
        Shorthand.monomial(word, letter -> variables.getOrDefault(letter, Poly.ONE), budget);
    if (monomial == null || ringDoubt != null) {
      return null;
    }
    budget.work((long) word.length() * word.length());
    for (int from = 0; from < word.length(); from++) {
      for (int to = from + 2; to <= word.length(); to++) {
        if (variables.containsKey(word.substring(from, to))) {
          throw new Refusal(
              Source.quote(word)
                  + " is ambiguous: Singular reads it letter by letter, though "
                  + word.substring(from, to)
                  + " is a variable; write *");
        }
      }
    }
    if ((is("^") || is("**"))
        && (afterNumber || word.chars().filter(Character::isLetter).count() > 1)) {
      draft.note(
          "warning: as in Singular, a power applies to a whole term without *, so 2x^2 is 4*x^2"
              + " and xy^2 is x^2*y^2");
    }
    return monomial;
  }

  /** Looks up a name, whose value must belong to the present ring. */
  private Value own(String name) {
    Value value = lookUp(name);
    Ring its =
        value instanceof Generators ideal
            ? ideal.ring()
            : value instanceof Poly f ? f.ring() : null;
    if (its != null && ringDoubt != null) {
      throw ringDoubt;
    }
    if (its != null && its != ring) {
      throw new Refusal(name + " belongs to another ring");
    }
    return value;
  }

  Matrix reshaped(Value value, Value rows, Value columns) {
    if (value instanceof Matrix) {
      throw unsupported("matrix");
    }
    return filled(Value.integer(rows, "a size"), Value.integer(columns, "a size"), value);
  }
}
