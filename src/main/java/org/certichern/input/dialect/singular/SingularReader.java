package org.certichern.input.dialect.singular;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Generators.Listing;
import org.certichern.input.expression.Locus;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.script.Candidates;
import org.certichern.input.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The statements of Singular: declarations, assignments, rings and loops. */
public final class SingularReader extends SingularExpressions {
  private static final Words WORDS =
      new Words(
          " = ++ -- ",
          " CSMA SegreA FultonA EulerProj EulerAff ",
          " ideal minor sat eliminate elim quotient intersect preimage kernel slocus ",
          " LIB option print printf dim mult degree vdim hilb size system timer rtimer string write"
              + " short printlevel echo listvar typeof betti res mres factorize deg milnor tjurina genus ",
          " execute load getdump minpoly noether degBound multBound ");

  /** A definition that belongs to a ring, with its type. */
  private record Local(Candidates.Candidate definition, String type) {}

  /** Each ring has its own polynomials and ideals, which {@code setring} brings back. */
  private final Map<Ring, Map<String, Local>> byRing = new HashMap<>();

  private final Set<Candidates.Candidate> onEntry =
      Collections.newSetFromMap(new IdentityHashMap<>());

  /** Why the names of other rings are not known, once a ring was changed out of sight. */
  private @Nullable Refusal lost;

  private static final String OTHER_TYPES = " string intmat module vector map link resolution ";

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
      unseenCode(
          Refusal.unread("reading another file is not supported: it could change the ideal")
              .at(tokens.offset(at)));
    } else if (accept("proc")) {
      routine(name(), at, end);
    } else if (tokens.isIn(at, " for while ")) {
      loop(start);
    } else if (tokens.isIn(at, " ring qring setring ") && tokens.isName(at + 1)) {
      ringStatement();
    } else if (accept("kill")) {
      attempt(this::kill);
    } else if (tokens.isIn(at, TYPES) && tokens.isName(at + 1) && find(at, " ` ") == end) {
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
    if (tokens.is(index, "`")) {
      unseenCode(
          Refusal.unread("a name that is made from a string is not supported: it could be any")
              .at(tokens.offset(index)));
    }
    // A procedure leaves its caller's ring in use.
    if (tokens.isIn(index, inRoutine() ? " keepring " : " ring qring setring keepring ")) {
      ringDoubt = why;
    }
    if (tokens.is(index, "setring") && !inRoutine()) {
      lost = why;
      byRing.values().forEach(own -> own.keySet().forEach(name -> spoil(name, why, index)));
    }
    for (int k = index + 1;
        tokens.isIn(index, inRoutine() ? " kill export exportto " : " kill ")
            && k < tokens.size()
            && !tokens.isIn(k, " ; } ");
        k++) {
      budget.work(1);
      if (tokens.isName(k) && !tokens.is(index, "kill")) {
        scope.spoil(tokens.text(k), new Unknown(why, false), tokens.offset(at));
      } else if (tokens.isName(k)) {
        spoil(tokens.text(k), why, k);
      }
    }
  }

  private Value kill() {
    do {
      scope.forget(target());
    } while (accept(","));
    expectEnd();
    return Poly.ZERO;
  }

  @Override
  public void unseenCode(Refusal why) {
    super.unseenCode(why);
    ringDoubt = why;
    lost = byRing.isEmpty() ? lost : why;
  }

  /** What a procedure declares, or takes as a parameter, is its own. */
  @Override
  public Predicate<String> localNames(int from, int to) {
    Set<String> names = new HashSet<>();
    Set<String> met = new HashSet<>();
    for (int k = from; k < to; k++) {
      if (met.add(tokens.text(k)) && tokens.isIn(k - 1, TYPES + OTHER_TYPES + "ring qring ")) {
        names.add(tokens.text(k));
      }
    }
    return names::contains;
  }

  @Override
  public boolean isBuiltIn(String name) {
    return SingularFunctions.has(name)
        || (TYPES + OTHER_TYPES + "ring ").contains(" " + name + " ");
  }

  @Override
  public @Nullable Value subject(String question, List<Value> arguments) {
    Value subject = super.subject(question, arguments);
    return subject == null || subject instanceof Unknown || !question.equals("EulerAff")
        ? subject
        : new Locus(ideal(subject), Space.AFFINE);
  }

  /** Files what was defined in the present ring under it. */
  private void leaveRing() {
    Map<String, Local> own = byRing.computeIfAbsent(ring, key -> new HashMap<>());
    own.keySet().removeIf(name -> scope.find(name) == null);
    for (String name : scope.names()) {
      Candidates.Candidate definition = scope.definition(name);
      String type = types.getOrDefault(name, "def");
      if (definition != null
          && !onEntry.contains(definition)
          && !(definition.value() instanceof Ring)
          && !isInt(definition.value())
          && !type.endsWith("int")
          && !type.equals("intvec")
          && !type.equals("ring")) {
        own.put(name, new Local(definition, type));
      }
    }
  }

  private void enterRing(Ring next) {
    byRing
        .getOrDefault(next, Map.of())
        .forEach(
            (name, local) -> {
              types.put(name, local.type);
              if (lost == null) {
                scope.restore(local.definition);
              } else {
                scope.define(
                    name, new Unknown(lost, local.type.equals("ideal")), tokens.offset(at - 1));
              }
            });
    onEntry.clear();
    scope.names().forEach(name -> onEntry.add(scope.definition(name)));
  }

  @Override
  Value definedIn(Ring source, String name) {
    Local local =
        source == ring || lost != null ? null : byRing.getOrDefault(source, Map.of()).get(name);
    scope.use(name);
    return local != null ? known(local.definition.value()) : lookUp(name);
  }

  private void ringStatement() {
    if (ringDoubt == null) {
      leaveRing();
    }
    int start = at;
    String keyword = next();
    String name = name();
    Value value =
        attempt(
            () -> {
              if (keyword.equals("qring")) {
                throw quotient();
              }
              Value made =
                  keyword.equals("ring") ? new SingularRings(this).definition() : lookUp(name);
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
      value = new Unknown(ringDoubt, Unknown.Role.RESULT);
    }
    types.put(name, "ring");
    scope.define(name, value, tokens.offset(start));
    if (lost != null && keyword.equals("setring")) {
      // What was defined while the ring was in doubt may be in this one.
      for (String other : scope.names()) {
        if (List.of("ideal", "poly", "matrix", "list", "def", "number")
            .contains(types.getOrDefault(other, "def"))) {
          spoil(other, lost, start);
        }
      }
    }
    enterRing(value instanceof Ring made ? made : new Ring());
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
        value = typedUnknown(type, unknown);
      } else if (names.size() > 1) {
        value = typed(type, sign == end ? all : Value.entries(all).get(k));
      }
      types.put(
          names.get(k), !type.equals("def") ? type : value instanceof Generators ? "ideal" : "def");
      scope.define(names.get(k), value, tokens.offset(start));
    }
  }

  /** A declared ideal that is the result of an unknown call is no rival to one that is known. */
  private static Unknown typedUnknown(String type, Unknown unknown) {
    return switch (type) {
      case "ideal" ->
          unknown.role() == Unknown.Role.RESULT
              ? new Unknown(unknown.why(), Unknown.Role.GENERATOR)
              : new Unknown(unknown.why(), true);
      case "poly" -> new Unknown(unknown.why(), false);
      case "def", "list" -> unknown;
      default ->
          unknown.role() == Unknown.Role.ANSWER
              ? unknown
              : new Unknown(unknown.why(), Unknown.Role.RESULT);
    };
  }

  private Matrix sized(Value value) {
    int rows = Value.integer(expression(0), "a size");
    expect("]");
    expect("[");
    int columns = Value.integer(expression(0), "a size");
    expect("]");
    return value instanceof Matrix ? Matrix.cast(value) : filled(rows, columns, value);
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
      value = typedUnknown(type, unknown);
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
}
