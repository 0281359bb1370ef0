package org.certichern.input.dialect.singular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Generators;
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
 * The expressions of Singular. A constant without a ring is an {@code int}; with one it is a {@code
 * number}. Defined names keep Singular's spelling, {@code f(1)}; those of variables are normalised.
 */
abstract class SingularExpressions extends Script {
  static final String TYPES = " poly ideal int bigint number matrix def list intvec ";

  private static final int RANGE = 48;

  /** The declared type of each name. */
  final Map<String, String> types = new HashMap<>();

  /** The rings over the integers, in which a division drops its remainder too. */
  final Set<Ring> integral = new HashSet<>();

  SingularExpressions(Draft draft, Words words) {
    super(draft, words);
  }

  static String normalised(String spelling) {
    return spelling.replace("(", "_").replace(")", "");
  }

  /** Reads the indices after a name, and returns each name that they make, such as x(1)(2). */
  List<String> indexedNames(String stem) {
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

  /** Fills a matrix row by row, and the rest with zeros. */
  Matrix filled(int rows, int columns, Value value) {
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

  static boolean isInt(Value value) {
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
    Poly quotient = Value.poly(left).times(divisor(Value.poly(right)).pow(-1, budget), budget);
    if (isInt(quotient) && !quotient.isInteger()) {
      throw new Refusal(
          "ambiguous division: Singular divides ints with a remainder; write a fraction without"
              + " spaces or brackets, as 3/4, or use div");
    }
    if (quotient.isLaurent()
        || (integral.contains(quotient.ring()) && !quotient.denominator().equals(BigInteger.ONE))) {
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
    if (SingularFunctions.has(name) && !isRoutine(name)) {
      return SingularFunctions.call(this, name, bracketed(")"));
    }
    if (isRoutine(name)
        || ((name.length() > 2 || !tokens.isNatural(at + 1))
            && !isStem(name)
            && scope.find(name) == null)) {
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
    Value value = source instanceof Ring from ? definedIn(from, name()) : lookUp(name());
    expect(")");
    if (!ideal(value).ring().equals(source)) {
      throw unsupported("imap");
    }
    return Constructions.transfer(value, ring(), budget);
  }

  /** Returns what a name stands for in some ring. */
  abstract Value definedIn(Ring source, String name);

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
  Value own(String name) {
    Value value = lookUp(name);
    Ring its =
        value instanceof Generators ideal
            ? ideal.ring()
            : value instanceof Poly f ? f.ring() : null;
    if (its != null && ringDoubt != null) {
      throw ringDoubt;
    }
    if (its != null && its != ring) {
      throw Refusal.unread(name + " belongs to another ring");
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
