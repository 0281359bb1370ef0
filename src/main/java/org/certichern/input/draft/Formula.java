package org.certichern.input.draft;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.certichern.input.expression.Evaluator;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Gap;
import org.certichern.input.text.Tokens.Kind;

/** Polynomials as people write them: products need no sign, and indices have many spellings. */
public final class Formula extends Evaluator {
  private static final String FUNCTIONS =
      " sqrt Sqrt cbrt root exp Exp log Log ln sin Sin cos Cos tan Tan abs Abs random det diff ";
  public static final String WRAPPERS = " V Z ideal Ideal ";

  private final Draft draft;
  private final Vocabulary vocabulary;
  private final Map<String, Value> definitions = new HashMap<>();
  private final Set<String> used = new HashSet<>();

  /** The factors of a word such as {@code xyz} that are still to be read. */
  private final Deque<Poly> pending = new ArrayDeque<>();

  private char spelling = '_';

  /** Whether products are kept as {@link Factors}. */
  private boolean factored;

  public Formula(Tokens tokens, Draft draft) {
    super(tokens, draft.budget());
    this.draft = draft;
    this.vocabulary = draft.vocabulary();
  }

  public void define(String name, Value value) {
    if (definitions.put(name, value) != null) {
      throw new Refusal(name + " is defined twice");
    }
  }

  public boolean isUsed(String name) {
    return used.contains(name);
  }

  /**
   * Reads an {@link #entry} for a part of the statement. Products in {@code minus} stay products.
   */
  public Value entry(boolean removed) {
    factored = removed;
    Value value = kept(entry());
    factored = false;
    return value;
  }

  @Override
  public Value expanded(Value value) {
    return value instanceof Factors product ? product.expanded(budget) : value;
  }

  @Override
  public Poly divisor(Poly written) {
    return draft.parameters().divisor(written, true);
  }

  @Override
  public Value multiply(Value left, Value right) {
    if (!factored) {
      return super.multiply(left, right);
    }
    List<Poly> all = new ArrayList<>(Factors.of(left));
    all.addAll(Factors.of(right));
    return Factors.product(all, budget);
  }

  @Override
  public Value power(Value base, Value exponent) {
    int count = Value.integer(exponent, "an exponent");
    if (count < 0) {
      return super.power(divisor(Value.poly(expanded(base))), exponent);
    }
    if (!factored || count == 0 || (base instanceof Poly f && f.size() < 2)) {
      return super.power(expanded(base), exponent);
    }
    List<Poly> factors = Factors.of(base);
    if ((long) count * factors.size() > Budget.DEGREE) {
      throw Budget.past("the degree", Budget.DEGREE);
    }
    return Factors.product(
        Collections.nCopies(count, factors).stream().flatMap(List::stream).toList(), budget);
  }

  /** Reads a polynomial, a list, or an equation, which stands for the difference of its sides. */
  @Override
  public Value entry() {
    Value left = expression(0);
    List<Value> sides = new ArrayList<>();
    while (accept("=") || accept("==")) {
      sides.add(expression(0));
    }
    refuseDecimalComma();
    if (sides.isEmpty()) {
      return left;
    }
    // a = b = 0 stands for a and b, and a = b = c for a - c and b - c.
    Poly last = Value.poly(expanded(sides.remove(sides.size() - 1)));
    sides.add(0, left);
    List<Value> differences = new ArrayList<>();
    for (Value side : sides) {
      differences.add(
          side instanceof Factors && last.size() == 0
              ? side
              : Value.poly(expanded(side)).minus(last, budget));
    }
    return Value.Items.of(differences, true, budget);
  }

  private void refuseDecimalComma() {
    if (is(",")
        && tokens.gap(at) == Gap.NONE
        && tokens.gap(at + 1) == Gap.NONE
        && tokens.isNatural(at - 1)
        && tokens.kind(at + 1) == Kind.NUMBER
        && !tokens.isIn(at - 2, " ^ ** ")) {
      throw tokens.refusal(
          at,
          "a comma between digits is ambiguous: write a decimal with a point, a large number"
              + " without commas, and a space after a comma that ends a polynomial");
    }
  }

  @Override
  public int binding() {
    return !pending.isEmpty() || startsOperand() ? PRODUCT : super.binding();
  }

  private boolean startsOperand() {
    Kind kind = kind();
    return kind == Kind.NAME
        || kind == Kind.NUMBER
        || is("\\frac")
        || (at < end && tokens.nesting(at) > 0);
  }

  @Override
  public Value infix(Value left) {
    if (!pending.isEmpty()) {
      vocabulary.sawProduct(false);
      return multiply(left, factor());
    }
    if (startsOperand()) {
      if (kind() == Kind.NUMBER) {
        throw new Refusal("an operator is missing before the number " + tokens.quote(at));
      }
      if (tokens.gap(at) == Gap.LINE) {
        throw new Refusal("a comma or an operator is missing at the end of the line before this");
      }
      if (is("\\frac") && tokens.kind(at - 1) == Kind.NUMBER && !tokens.is(at - 2, "^")) {
        throw new Refusal("a number before a fraction is ambiguous: write + or \\cdot");
      }
      vocabulary.sawProduct(false);
      return multiply(left, expression(PRODUCT));
    }
    if (accept("/")) {
      Value divisor = expression(PRODUCT);
      return !pending.isEmpty() || startsOperand()
          ? quotientTimes(left, divisor)
          : divide(left, divisor);
    }
    if (is("*")) {
      vocabulary.sawProduct(true);
    }
    return super.infix(left);
  }

  /** Reads 3/4x as (3/4)x, where the other reading would not be a polynomial. */
  private Value quotientTimes(Value left, Value divisor) {
    boolean clear =
        Value.poly(expanded(divisor)).isConstant() && pending.isEmpty() && !draft.isTorus();
    Value product = clear ? infix(Poly.ONE) : Poly.ONE;
    if (Factors.of(product).get(0).isConstant()) {
      throw new Refusal("a/b c is ambiguous here: write (a/b)*c or a/(b*c)");
    }
    return multiply(divide(left, divisor), product);
  }

  private Value factor() {
    Poly factor = pending.remove();
    return pending.isEmpty() && (accept("^") || accept("**")) ? power(factor, exponent()) : factor;
  }

  @Override
  public Value exponent() {
    Value exponent = expression(POWER);
    if (is("^") || is("**")) {
      throw tokens.refusal(at, "a^b^c is ambiguous: write (a^b)^c or a^(b^c)");
    }
    return exponent;
  }

  @Override
  public Value operand() {
    if (kind() == Kind.NUMBER) {
      refuseDoubtfulExponent(peek());
      return number();
    }
    if (kind() == Kind.NAME) {
      return word();
    }
    if (accept("\\frac")) {
      return divide(expression(SUFFIX), expression(SUFFIX));
    }
    String close =
        switch (peek()) {
          case "(" -> ")";
          case "[" -> "]";
          case "{" -> "}";
          case "⟨" -> "⟩";
          case "<" -> ">";
          default -> throw expected("a number, a variable or a bracket");
        };
    List<Value> values = bracketed(close);
    return values.size() == 1 && !close.equals("⟩") && !close.equals(">")
        ? values.get(0)
        : list(values);
  }

  /** 2e-3 is a number, unless e may be a variable. */
  private void refuseDoubtfulExponent(String number) {
    int mark = Math.max(number.indexOf('e'), number.indexOf('E'));
    if (mark >= 0
        && (vocabulary.has(number.substring(mark, mark + 1))
            || vocabulary.has(number.substring(mark))
            || !(vocabulary.isDeclared() || number.contains(".")))) {
      throw new Refusal(
          Source.quote(number)
              + " is ambiguous: write * before a variable e, or write the number as a decimal");
    }
  }

  private Value word() {
    int start = at;
    if (tokens.isIn(at + 1, " ( [ { ") && !(vocabulary.isDeclared() && vocabulary.has(peek()))) {
      if (tokens.isIn(at, FUNCTIONS)) {
        throw new Refusal(
            peek() + " is not supported here: write polynomials with rational coefficients");
      }
      if (tokens.isIn(at, WRAPPERS) && tokens.is(at + 1, "(") && !hasIndex(at + 1)) {
        at++;
        return list(bracketed(")"));
      }
    }
    String name = indexedName(vocabulary.isDeclared() && vocabulary.has(peek()));
    Value defined = definitions.get(name);
    if (defined != null) {
      used.add(name);
      if (is("(") && tokens.gap(at) == Gap.NONE) {
        throw new Refusal(name + "(...) is ambiguous: write * for a product");
      }
      return defined;
    }
    int known = vocabulary.ring().size();
    if (!vocabulary.isDeclared()
        && is("(")
        && Names.stem(name).length() > 2
        && !Names.isGreek(name)) {
      throw new Refusal("unknown function " + Source.quote(name));
    }
    List<Poly> factors = vocabulary.factors(name, spelling, budget);
    if (factors.isEmpty()) {
      throw vocabulary.undeclared(undeclaredFrom(name));
    }
    for (int k = known; k < vocabulary.ring().size(); k++) {
      draft.inferredAt(tokens.offset(start));
    }
    for (int k = 1; k < factors.size(); k++) {
      pending.add(factors.get(k));
    }
    return factors.get(0);
  }

  /** Returns an undeclared word and the later ones, so that one refusal names every parameter. */
  private List<String> undeclaredFrom(String first) {
    Set<String> words = new LinkedHashSet<>(List.of(first));
    Set<String> labels = new HashSet<>(definitions.keySet());
    for (int k = at; k < tokens.size() && words.size() < 20; k++) {
      if (tokens.isIn(k + 1, " : = := ") && tokens.gap(k) == Gap.LINE) {
        labels.add(tokens.text(k));
      }
      if (tokens.isName(k)
          && !labels.contains(tokens.text(k))
          && !tokens.is(k - 1, ":")
          && !hasIndex(k + 1)
          && !tokens.isIn(k, WRAPPERS)
          && vocabulary.factors(tokens.text(k), '_', budget).isEmpty()) {
        words.add(tokens.text(k));
      }
    }
    return List.copyOf(words);
  }

  /**
   * Reads a name with its indices, and returns it normalised.
   *
   * @param bare whether the name alone is a variable, so that {@code x(2)} may be a product
   */
  public String indexedName(boolean bare) {
    String name = name();
    spelling = '_';
    while (at < end && hasIndex(at) && name.length() <= Budget.NAME) {
      int start = at;
      boolean open = name.endsWith("_");
      StringBuilder longer = new StringBuilder(open ? name.substring(0, name.length() - 1) : name);
      for (at++; tokens.isNatural(at); at += 2) {
        longer.append('_').append(peek());
        if (!tokens.is(at + 1, ",")) {
          at += 2;
          break;
        }
      }
      if (!open && (tokens.is(start, "{") || (bare && !vocabulary.has(longer.toString())))) {
        at = start;
        break;
      }
      spelling = open ? '_' : tokens.text(start).charAt(0);
      name = longer.toString();
    }
    return name;
  }

  /** Tells whether a bracket opens a list of natural numbers, right after a name. */
  private boolean hasIndex(int open) {
    if (tokens.nesting(open) <= 0 || tokens.gap(open) != Gap.NONE) {
      return false;
    }
    int last = open + 1;
    while (tokens.isNatural(last) && tokens.is(last + 1, ",")) {
      last += 2;
    }
    return tokens.isNatural(last)
        && " () [] {} ".contains(" " + tokens.text(open) + tokens.text(last + 1) + " ");
  }

  /** Reads names and ranges of names, perhaps in groups, up to the end, into a ring. */
  public void declare(Ring ring) {
    boolean bracketed = at < end && tokens.nesting(at) > 0 && tokens.skip(at) == end;
    at += bracketed ? 1 : 0;
    end -= bracketed ? 1 : 0;
    if (at < end && tokens.nesting(at) > 0) {
      declareGroups(ring);
    }
    while (at < end) {
      int start = at;
      try {
        names().forEach(ring::add);
      } catch (Refusal refusal) {
        throw refusal.at(tokens.offset(start));
      }
      at += is(",") || is(";") || is(":") ? 1 : 0;
    }
  }

  /** Reads {@code (x0, x1), (y0, y1)}: the coordinates of a product of projective spaces. */
  private void declareGroups(Ring ring) {
    List<Integer> dimensions = new ArrayList<>();
    for (int stop = end; at < stop; end = stop) {
      if (tokens.nesting(at) <= 0 || tokens.nesting(at + 1) > 0) {
        throw expected("a group of variables in brackets");
      }
      int known = ring.size();
      end = tokens.skip(at);
      declare(ring);
      dimensions.add(ring.size() - known - 1);
      at = end + (end + 1 < stop && tokens.isIn(end + 1, " , ; * x ") ? 2 : 1);
    }
    Spaces.grade(ring, Spaces.product(dimensions));
  }

  private List<String> names() {
    if (tokens.is(at + 1, "(") && tokens.is(at + 3, "..") && tokens.is(at + 5, ")")) {
      String stem = name() + "_";
      at += 5;
      return Names.range(stem + tokens.text(at - 4), stem + tokens.text(at - 2));
    }
    String first = indexedName(false);
    at += is(",") && tokens.is(at + 1, "...") ? 1 : 0;
    if (accept("..") || accept("...")) {
      at += is(",") ? 1 : 0;
      return Names.range(first, indexedName(false));
    }
    return List.of(first);
  }
}
