package org.certichern.input.dialect.maple;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Rule;
import org.certichern.input.expression.Value.Symbol;
import org.certichern.input.script.FreeSymbols;
import org.certichern.input.script.Script;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens.Kind;

/** Maple's expressions. An equation is a {@link Rule}, and a name without a value is a symbol. */
abstract class MapleExpressions extends Script {
  private static final int RANGE = RELATION + 5;
  private static final String OPTIONS =
      " characteristic variables method order output known_groebner_bases explicit ";

  final FreeSymbols symbols;

  /** For each name of a symbol or an entry, the table that it is an entry of, or else itself. */
  private final Map<String, String> stems = new HashMap<>();

  /** The lists that stand for sets. Maple decides the order of their members. */
  private final Set<Value> sets = Collections.newSetFromMap(new IdentityHashMap<>());

  private int resolving;

  MapleExpressions(Draft draft, Words words) {
    super(draft, words);
    this.symbols = new FreeSymbols(draft);
  }

  /** Evaluates a call whose name and arguments are read. */
  abstract Value call(String name, List<Value> arguments);

  @Override
  public Poly divisor(Poly written) {
    return draft.parameters().divisor(written, true);
  }

  @Override
  public int binding() {
    return switch (peek()) {
      case "[" -> SUFFIX;
      case ".." -> RANGE;
      case "=", "union" -> RELATION;
      default -> super.binding();
    };
  }

  @Override
  public Value infix(Value left) {
    if (accept("=")) {
      return new Rule(left, expression(RELATION));
    }
    if (accept("..")) {
      int first = Value.integer(left, "a bound");
      return list(integers(first, Value.integer(expression(RANGE), "a bound")));
    }
    if (accept("union")) {
      List<Value> all = new ArrayList<>(Value.entries(left));
      all.addAll(Value.entries(expression(RELATION)));
      return set(all);
    }
    return is("[") ? entry(left, bracketed("]")) : super.infix(left);
  }

  private Value entry(Value of, List<Value> indices) {
    if (of instanceof Matrix m) {
      return element(m, indices, 1);
    }
    if (of instanceof Items items && indices.size() == 1) {
      List<Value> picked = new ArrayList<>();
      Value.entries(indices.get(0)).forEach(k -> picked.add(element(inOrder(items), k, 1)));
      return indices.get(0) instanceof Items
          ? Items.of(picked, items.sequence(), budget)
          : picked.get(0);
    }
    throw Refusal.unread("this index into " + of.kind() + " is not read");
  }

  @Override
  public Value exponent() {
    Value exponent = expression(POWER);
    if (is("^") || is("**")) {
      throw new Refusal("Maple has no power of a power without brackets");
    }
    return exponent;
  }

  @Override
  public Value rest() {
    List<Value> values = new ArrayList<>();
    do {
      values.add(kept(expression(0)));
    } while (accept(","));
    expectEnd();
    return sequence(values);
  }

  final Value sequence(List<Value> values) {
    List<Value> flat = spliced(values);
    return flat.size() == 1 ? flat.get(0) : Items.of(flat, true, budget);
  }

  private List<Value> spliced(List<Value> values) {
    List<Value> flat = new ArrayList<>();
    for (Value value : values) {
      flat.addAll(
          value instanceof Items items && items.sequence() ? items.values() : List.of(value));
      budget.items(flat.size());
    }
    return flat;
  }

  final Items set(List<Value> values) {
    if (values.stream().anyMatch(value -> !(value instanceof Poly || value instanceof Rule))) {
      throw Refusal.unread("a set is read only if it holds polynomials or equations");
    }
    Items set = list(List.copyOf(new LinkedHashSet<>(values)));
    budget.memory(100);
    sets.add(set);
    return set;
  }

  /** Returns the entries of a list, for a use that depends on their order. */
  final List<Value> inOrder(Value value) {
    if (!(value instanceof Items items) || sets.contains(value)) {
      throw Refusal.unread("the order of the parts of a set or a polynomial is Maple's own");
    }
    return items.values();
  }

  @Override
  public Value operand() {
    if (kind() == Kind.NUMBER) {
      return number();
    }
    if (kind() == Kind.STRING) {
      return string();
    }
    return switch (peek()) {
      case "(" -> sequence(bracketed(")"));
      case "[" -> list(spliced(bracketed("]")));
      case "{" -> set(spliced(bracketed("}")));
      case "<" -> call("<>", spliced(bracketed(">")));
      case "%" -> throw Refusal.unread("the ditto operator % is not read; give the value a name");
      default -> named();
    };
  }

  private Value named() {
    if (tokens.isIn(at, OPTIONS) && tokens.is(at + 1, "=") && scope.find(peek()) == null) {
      return new Symbol(next());
    }
    if (is("'") && tokens.isName(at + 1) && tokens.is(at + 2, "'")) {
      at += 3;
      return new Symbol(tokens.text(at - 2));
    }
    int function = functionAt(at);
    if (function >= 0) {
      String name = tokens.text(function);
      if (scope.find(name) != null || isRoutine(name)) {
        throw Refusal.unread("a call of the script's own " + Source.quote(name) + " is not read");
      }
      at = find(function + (tokens.is(function + 1, "]") ? 2 : 1), " ( ");
      return tokens.isIn(function, " seq add mul ") ? iterated(name) : called(function);
    }
    String stem = name();
    String name = stem;
    if (is("[") && lookUp(stem) instanceof Symbol) {
      name = indexed(stem);
    }
    Value value = lookUp(name);
    if (!(value instanceof Symbol)) {
      return resolved(value);
    }
    if (List.of("I", "Pi", "infinity", "Catalan").contains(name)) {
      throw Refusal.unread("the number " + name + " is not read: coefficients must be rational");
    }
    if (name.equals(stem)
        && stems.entrySet().stream()
            .anyMatch(e -> e.getValue().equals(stem) && !e.getKey().equals(stem))) {
      throw Refusal.unread("the table " + Source.quote(stem) + " is read only by its entries");
    }
    claim(name, stem);
    return name.equals("NULL") ? sequence(List.of()) : symbols.symbol(name);
  }

  /** Evaluates the call whose function has this index; its arguments come next. */
  Value called(int function) {
    return call(tokens.text(function), spliced(bracketed(")")));
  }

  /** Returns the index of {@code f} in {@code f(}, {@code Package[f](} or {@code Package:-f(}. */
  final int functionAt(int from) {
    if (!tokens.isName(from)) {
      return -1;
    }
    boolean member =
        tokens.is(from + 1, ":") && tokens.is(from + 2, "-") && tokens.is(from + 4, "(");
    boolean entry =
        tokens.is(from + 1, "[") && tokens.is(from + 3, "]") && tokens.is(from + 4, "(");
    if (tokens.isIn(from, " Groebner PolynomialIdeals LinearAlgebra RootFinding ")
        && (member || entry)) {
      return from + (member ? 3 : 2);
    }
    return tokens.is(from + 1, "(") ? from : -1;
  }

  /** Reads the indices of a table, and returns the name of its entry. */
  final String indexed(String stem) {
    StringBuilder name = new StringBuilder(stem);
    do {
      for (Value index : bracketed("]")) {
        int k = Value.integer(index, "an index");
        name.append('_').append(k < 0 ? "m" + -k : k);
      }
    } while (is("[") && scope.find(name.toString()) == null);
    claim(name.toString(), stem);
    return name.toString();
  }

  /** Keeps {@code x[1]} and {@code x_1} apart, which would get one name here. */
  final void claim(String name, String stem) {
    if (!stems.computeIfAbsent(name, key -> stem).equals(stem)) {
      throw Refusal.unread("two different names are both read as " + name + "; rename one");
    }
  }

  /** Reads {@code seq(f, i = 1..n)} or {@code seq(f, i in list)}, and the same for add and mul. */
  private Value iterated(String function) {
    int from = at + 1;
    int comma = find(from, " , ");
    at = comma;
    expect(",");
    String name = name();
    if (!accept("in")) {
      expect("=");
    }
    Value range = expression(RELATION);
    expect(")");
    List<Value> values =
        each(
            name,
            function.equals("seq") || range instanceof Poly ? inOrder(range) : items(range),
            from,
            comma);
    return function.equals("seq") ? sequence(values) : fold(values, function.equals("mul"));
  }

  /** Maple evaluates in full: a symbol within a value takes any value that it has got since. */
  final Value resolved(Value value) {
    budget.work(1);
    if (value instanceof Rule rule) {
      return new Rule(resolved(rule.from()), resolved(rule.to()));
    }
    if (sets.contains(value)) {
      return set(items(value).stream().map(this::resolved).toList());
    }
    if (value instanceof Items items) {
      return Items.of(
          items.values().stream().map(this::resolved).toList(), items.sequence(), budget);
    }
    if (value instanceof Generators ideal) {
      if (ideal.ring().symbols().stream().anyMatch(this::hasValue)) {
        throw Refusal.unread("a name within this ideal has been given a value since");
      }
      return value;
    }
    if (!(value instanceof Poly || value instanceof Matrix)) {
      return value;
    }
    List<Rule> rules = new ArrayList<>();
    for (String name : symbols.occurring(symbols.polynomials(value))) {
      if (hasValue(name)) {
        if (value instanceof Matrix
            || !(lookUp(stem(name)) instanceof Symbol || stem(name).equals(name))) {
          throw Refusal.unread(
              Source.quote(stem(name)) + " was a symbol, and has been given a value since");
        }
        rules.add(new Rule(symbols.symbol(name), deeper(lookUp(name))));
      }
    }
    return rules.isEmpty() ? value : Constructions.substitute(value, symbols.ring(), rules, budget);
  }

  private Value deeper(Value value) {
    try {
      if (++resolving > Budget.NESTING) {
        throw new Refusal("a name is defined by itself");
      }
      return resolved(value);
    } finally {
      resolving--;
    }
  }

  private String stem(String name) {
    return Objects.requireNonNullElse(stems.get(name), name);
  }

  final boolean hasValue(String name) {
    return locals.containsKey(name) || scope.find(name) != null || scope.find(stem(name)) != null;
  }

  /** Returns the polynomials of a list or set; an equation gives the difference of its sides. */
  final List<Poly> equations(Value value) {
    List<Poly> equations = new ArrayList<>();
    for (Value member : Value.entries(value)) {
      equations.add(
          Value.poly(
              member instanceof Rule rule
                  ? add(Value.poly(rule.from()), Value.poly(rule.to()), true)
                  : member));
    }
    return equations;
  }
}
