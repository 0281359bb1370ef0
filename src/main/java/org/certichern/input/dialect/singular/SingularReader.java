package org.certichern.input.dialect.singular;

import java.util.ArrayList;
import java.util.List;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Generators.Listing;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.text.Refusal;

/** The statements of Singular: declarations, assignments, rings and loops. */
public final class SingularReader extends SingularExpressions {
  private static final Words WORDS =
      new Words(
          " = ++ -- ",
          " CSMA SegreA FultonA EulerProj EulerAff ",
          " ideal minor ",
          " LIB option print printf dim mult degree vdim hilb size system timer rtimer string write"
              + " short printlevel echo listvar typeof betti res mres factorize deg ",
          " execute load getdump minpoly noether ");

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
      value = new Value.Unknown(ringDoubt, false);
    }
    scope.define(name, value, tokens.offset(start));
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
}
