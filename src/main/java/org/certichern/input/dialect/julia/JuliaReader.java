package org.certichern.input.dialect.julia;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Locus;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.script.FreeSymbols;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens.Gap;
import org.certichern.input.text.Tokens.Kind;

/** Julia's statements, and what they can change. */
public final class JuliaReader extends JuliaExpressions {
  private static final String QUESTIONS =
      " solve monodromy_solve witness_set nid numerical_irreducible_decomposition euler_characteristic ";
  private static final String BLOCKS =
      " function macro for while if let begin do struct module quote try ";
  private static final String DECLARING = " var polyvar polynomial_ring ";
  private static final String TRANSPARENT = " time show elapsed btime timed ";
  private static final String OF_ARRAYS =
      " push pushfirst append pop insert deleteat sort filter unique reverse seed plot scatter ";
  private static final String OPEN_ENDS = " = += -= *= , + - * ⋅ × ÷ / // ^ => -> && || ? : == ";
  private static final Words WORDS =
      new Words(
          " = += -= *= /= ",
          " ",
          " ideal System saturation intersect quotient radical eliminate kernel preimage variety"
              + " proj spec subscheme projective_scheme affine_scheme algebraic_set plane_curve ",
          " println print display dim codim degree is_prime groebner_basis length solutions"
              + " real_solutions nsolutions certify"
              + QUESTIONS,
          " include eval evalfile ");
  private static final Pattern MARKS =
      Pattern.compile(
          "(?m)^ *+(?:julia> |using +[A-Z]\\w++[ ,.:\\w]*+;?$|@(?:poly)?var +\\S)"
              + "|\\b(?:graded_)?polynomial_ring *+\\( *+\\w");

  private final FreeSymbols symbols;
  private final OscarFunctions oscar = new OscarFunctions(this);
  private final Systems systems;

  /** The names that stood on the two sides of an assignment, and so may hold one array. */
  private final Map<String, Set<String>> sharing = new HashMap<>();

  /** The indices of the questions whose subjects are recorded. */
  private final Set<Integer> asked = new HashSet<>();

  /** For each declared variable, the array that it is an entry of, or else itself. */
  private final Map<String, String> stems = new HashMap<>();

  private int first;

  public JuliaReader(Draft draft) {
    super(draft, WORDS);
    this.symbols = new FreeSymbols(draft);
    this.systems = new Systems(this, symbols);
  }

  /** Tells whether code without its comments has a mark that only Julia has. */
  public static boolean recognises(String code) {
    return MARKS.matcher(code).find();
  }

  @Override
  public int statementEnd(int from) {
    int stop = from;
    int depth = 0;
    do {
      if (!tokens.isIn(stop - 1, " . : ") || tokens.gap(stop) != Gap.NONE) {
        depth += tokens.isIn(stop, BLOCKS) ? 1 : tokens.is(stop, "end") ? -1 : 0;
      }
      stop = skip(stop);
    } while (stop < tokens.size()
        && (depth > 0
            || !(tokens.is(stop, ";")
                || (tokens.gap(stop) == Gap.LINE && !tokens.isIn(stop - 1, OPEN_ENDS)))));
    return stop;
  }

  @Override
  public void statement() {
    while (tokens.isIn(at, " const global ") || (is("@") && tokens.isIn(at + 1, TRANSPARENT))) {
      at += is("@") ? 2 : 1;
    }
    first = at;
    int sign = find(at, " = ");
    share();
    if (tokens.isIn(at, " using import export ") || at >= end) {
      return;
    }
    if (is("exit")) {
      stop();
    } else if (tokens.isIn(at, " function macro ")) {
      routine(tokens.text(at + 1), at + 2, end);
    } else if (tokens.isName(at) && tokens.is(at + 1, "(") && skip(at + 1) == sign && sign < end) {
      routine(peek(), sign + 1, end);
    } else if (tokens.isName(at)
        && sign == at + 1
        && (find(sign, " -> ") < end || tokens.is(sign + 1, "function"))) {
      routine(peek(), sign + 1, end);
      scope.forget(peek());
    } else if (find(at, BLOCKS) < end) {
      ignore(first, tokens.quote(find(at, BLOCKS)) + " is not read");
    } else if (is("@") && tokens.isIn(at + 1, DECLARING)) {
      attempt(this::rest);
    } else if (tokens.isName(at) && tokens.isIn(at + 1, " += -= *= ")) {
      String name = next();
      String update = next();
      name(
          name,
          attempt(
              () ->
                  update.equals("*=")
                      ? multiply(lookUp(name), rest())
                      : add(lookUp(name), rest(), update.equals("-="))));
    } else if (sign == end) {
      show();
    } else {
      define(sign);
    }
  }

  private void share() {
    int sign = find(at, " = ");
    for (int target = at; target < sign && sign < end; target++) {
      for (int k = sign + 1; k < end && tokens.isName(target); k++) {
        budget.work(1);
        if (tokens.isName(k) && scope.find(tokens.text(k)) != null) {
          link(tokens.text(target), tokens.text(k));
        }
      }
    }
  }

  private void link(String a, String b) {
    sharing.computeIfAbsent(a, key -> new HashSet<>()).add(b);
    sharing.computeIfAbsent(b, key -> new HashSet<>()).add(a);
  }

  private boolean isArray(String name) {
    Value value = scope.find(name);
    return value instanceof Items || value instanceof Matrix || value instanceof Unknown;
  }

  /** Runs {@code a = ..} or {@code R, (x, y) = ..}. */
  private void define(int sign) {
    if (!IntStream.range(at, sign)
        .allMatch(
            k ->
                tokens.isName(k)
                    ? !tokens.isName(k - 1) || k == first
                    : tokens.isIn(k, " , ( ) _ "))) {
      ignore(first, "this kind of assignment is not read");
      return;
    }
    at = sign + 1;
    bind(first, sign, attempt(this::rest));
  }

  @Override
  public Value rest() {
    List<Value> values = new ArrayList<>();
    do {
      values.add(kept(expression(0)));
    } while (accept(","));
    expectEnd();
    return values.size() == 1 ? values.get(0) : Items.of(values, true, budget);
  }

  /** Gives the names of a pattern the parts of a value. */
  private void bind(int from, int to, Value value) {
    if (to == from + 1) {
      if (tokens.isName(from)) {
        name(tokens.text(from), value);
      }
    } else if (tokens.is(from, "(") && skip(from) == to) {
      bind(from + 1, to - 1, value);
    } else {
      for (int start = from, k = 0; start < to; k++) {
        int stop = Math.min(find(start, " , "), to);
        if (stop == to && k == 0) {
          throw Refusal.unread("this kind of assignment is not read");
        }
        Refusal why =
            Refusal.unread("these names are not matched to values").at(tokens.offset(from));
        Value part =
            value instanceof Items items && k < items.values().size()
                ? items.values().get(k)
                : value instanceof Unknown unknown
                    ? new Unknown(unknown.why(), k == 0 ? unknown.role() : Unknown.Role.RESULT)
                    : new Unknown(why, Unknown.Role.RESULT);
        bind(start, stop, part);
        start = stop + 1;
      }
    }
  }

  /** A variable under its own name is no candidate for the ideal. */
  private void name(String name, Value value) {
    if (value instanceof Poly f && f.ring() != null && f.equals(f.ring().find(spelt(name)))) {
      scope.forget(name);
      variables.put(name, value);
    } else {
      scope.define(name, value, tokens.offset(first));
    }
  }

  @Override
  public Poly divisor(Poly written) {
    return draft.parameters().divisor(written, symbols.ring().equals(written.ring()));
  }

  @Override
  Value polynomialRing(Value field, List<Value> names) {
    boolean single = names.size() == 1 || !names.stream().allMatch(Value.Text.class::isInstance);
    return oscar.declare(field, single ? names : List.of(list(names)));
  }

  @Override
  Value macro() {
    String macro = name();
    if (macro.equals("polynomial_ring") && is("(")) {
      Ring own = (Ring) items(oscar.call(macro, arguments())).get(0);
      own.variables().forEach(x -> name(own.names().get(x.variable()), x));
      return own;
    }
    if (!macro.equals("var") && !macro.equals("polyvar")) {
      throw Refusal.unread("the macro @" + macro + " is not read");
    }
    List<Value> declared = new ArrayList<>();
    do {
      String stem = name();
      List<Value> ranges = is("[") ? bracketed("]") : List.of();
      List<Poly> entries =
          OscarFunctions.indexedNames(spelt(stem), ranges).stream()
              .map(name -> symbol(name, stem))
              .toList();
      declared.add(
          oscar.shaped(entries, ranges.stream().map(range -> items(range).size()).toList()));
      name(stem, declared.get(declared.size() - 1));
    } while (accept(",") || kind() == Kind.NAME);
    return Items.of(declared, true, budget);
  }

  /** Returns a variable's name in a statement: {@code x_1} for x₁, and {@code r2} for r². */
  private static String spelt(String name) {
    return Normalizer.normalize(name.replaceAll("[₀-₉]++", "_$0"), Normalizer.Form.NFKC);
  }

  private Poly symbol(String name, String stem) {
    if (!stems.computeIfAbsent(name, key -> stem).equals(stem)) {
      throw Refusal.unread("two different variables are both read as " + name + "; rename one");
    }
    return symbols.symbol(name);
  }

  @Override
  Value substituted(Value value, Value.Rule rule) {
    List<Poly> from = symbols.polynomials(rule.from());
    List<Poly> to = symbols.polynomials(rule.to());
    if (from.size() != to.size()) {
      throw Refusal.unread("a substitution is read only with one value for each variable");
    }
    List<Value.Rule> rules =
        IntStream.range(0, to.size())
            .mapToObj(k -> new Value.Rule(from.get(k), to.get(k)))
            .toList();
    return Constructions.substitute(value, symbols.ring(), rules, budget);
  }

  @Override
  Value call(int function, Arguments arguments) {
    String name = tokens.text(function);
    List<Value> all = arguments.plain();
    if (name.equals("subs") && all.size() == 2 && all.get(1) instanceof Value.Rule rule) {
      return substituted(all.get(0), rule);
    }
    if (!name.equals("System") && !tokens.isIn(function, QUESTIONS)) {
      return oscar.call(name, arguments);
    }
    Value system =
        name.equals("euler_characteristic") && all.size() == 1
            ? all.get(0)
            : systems.system(name, arguments);
    if (name.equals("System")) {
      return system;
    }
    if (locals.isEmpty()) {
      boolean bare = tokens.isName(function + 2) && tokens.isIn(function + 3, " , ; ) ");
      asked.add(function);
      scope.ask(bare ? tokens.text(function + 2) : "", system, tokens.offset(function));
    }
    throw Refusal.unread("the result of " + name + " is not computed");
  }

  @Override
  public Predicate<String> localNames(int from, int to) {
    budget.work(to - from);
    boolean global = IntStream.range(from, to).anyMatch(k -> tokens.is(k, "global"));
    return name -> !global;
  }

  @Override
  public void spoilTargets(int from, int sign, Refusal why) {
    int open = sign - 1;
    for (int depth = 0; open >= from && (depth -= tokens.nesting(open)) >= 0; open--) {
      budget.work(1);
    }
    boolean keyword =
        open >= from
            && tokens.is(open, "(")
            && tokens.isName(open - 1)
            && tokens.gap(open) == Gap.NONE
            && tokens.is(sign, "=")
            && tokens.isIn(sign - 2, " ( , ; ");
    if (keyword || tokens.is(sign - 2, "for")) {
      return;
    }
    if (tokens.isIn(sign - 1, " ] . ")) {
      changedInPlace(sign, why, false);
    }
    super.spoilTargets(from, sign, why);
  }

  @Override
  public void sideEffect(int index, Refusal why) {
    if (tokens.is(index, "!") && tokens.isName(index - 1) && tokens.gap(index) == Gap.NONE) {
      changedInPlace(index, why, !tokens.isIn(index - 1, OF_ARRAYS));
    } else if (tokens.is(index, "@")
        && !tokens.isIn(index + 1, TRANSPARENT + "assert test info ")
        && !inRoutine()) {
      // A macro may declare or assign any name that it is given.
      int stop = index + 2;
      while (stop < end && (stop == index + 2 || tokens.gap(stop) != Gap.LINE)) {
        stop = Math.min(tokens.nesting(stop) < 0 ? end : skip(stop), end);
      }
      for (int k = index + 2; k < stop; k++) {
        if (tokens.isName(k)) {
          spoil(tokens.text(k), why, k);
        }
      }
    } else if (tokens.isIn(index, QUESTIONS) && tokens.is(index + 1, "(") && asked.add(index)) {
      scope.ask("", new Unknown(why, true), tokens.offset(index));
    }
  }

  /**
   * Spoils every array that the present statement names, under all the names that it may have.
   *
   * @param anything whether polynomials and ideals may change too, as by Oscar's {@code add!}
   */
  private void changedInPlace(int index, Refusal why, boolean anything) {
    Deque<String> open = new ArrayDeque<>();
    IntStream.range(first, end).filter(tokens::isName).forEach(k -> open.add(tokens.text(k)));
    if (inRoutine()) {
      open.addAll(scope.names());
    }
    for (Set<String> seen = new HashSet<>(); !open.isEmpty(); ) {
      String name = open.remove();
      budget.work(5);
      if ((anything ? scope.find(name) != null : isArray(name)) && seen.add(name)) {
        open.addAll(sharing.getOrDefault(name, Set.of()));
        scope.define(
            name,
            new Unknown(why, Unknown.Role.RESULT),
            tokens.offset(inRoutine() ? first : index));
      }
    }
  }

  @Override
  public void deliver(Value value, int offset) {
    if (value instanceof Locus || value instanceof Locus.Quotient) {
      super.deliver(value, offset);
      return;
    }
    Generators ideal = ideal(value);
    if (ideal.ring().equals(symbols.ring())) {
      ideal = symbols.meant(list(ideal.polynomials()), null);
    }
    if (symbols.owns(ideal.ring()) && ideal.ring().size() > 0) {
      symbols.noteAssumed(ideal.ring());
      systems.place(ideal);
    }
    super.deliver(ideal, offset);
  }
}
