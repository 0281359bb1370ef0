package org.certichern.input.dialect.sage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Locus;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens.Gap;
import org.certichern.input.text.Tokens.Kind;
import org.jspecify.annotations.Nullable;

/** The statements of Sage: those of Python, with {@code R.<x,y> =} for rings. */
public final class SageReader extends SageExpressions {
  private static final Words WORDS =
      new Words(
          " = += -= *= /= := ",
          " csm segre euler chi euler_characteristic Euler_number ",
          " ideal Ideal subscheme curve Curve Spec saturation elimination_ideal intersection kernel affine_patch projective_closure"
              + " change_ring homogenize union complement ",
          " print show len latex set_random_seed factor timeit type isinstance assert str ",
          " load attach runfile exec eval sage_eval globals locals vars setattr inject_variables reset restore __import__ ",
          " for lambda if ");

  /** Modules that bring in functions, and no ideal. */
  private static final String LIBRARIES =
      " sage sympy certichern numpy scipy itertools functools collections math time sys os re random operator copy fractions __future__ ";

  private static final String BLOCKS = " for while if elif else with try except finally def class ";

  /** Names from unknown modules. Such a function may change a list that it is given. */
  private final Set<String> imported = new HashSet<>();

  public SageReader(Draft draft) {
    super(draft, WORDS);
  }

  @Override
  public int statementEnd(int from) {
    int stop = lineEnd(from, " ");
    if (tokens.isIn(from, BLOCKS)) {
      while (stop < tokens.size()
          && (tokens.gap(stop) != Gap.LINE || column(stop) > column(from))) {
        stop = skip(stop);
      }
    }
    return stop;
  }

  private int column(int index) {
    int offset = tokens.offset(index);
    int column = offset - draft.source().text().lastIndexOf('\n', offset);
    budget.work(column / 8);
    return column;
  }

  @Override
  public void statement() {
    int start = at;
    int sign = find(at, " = += -= *= /= ");
    angled = List.of();
    if (tokens.isIn(at, " import from ")) {
      imports();
    } else if (is("%") && tokens.isIn(at + 1, " time timeit ")) {
      at += 2;
      statement();
    } else if (accept("def") || accept("class")) {
      String name = name();
      if (tokens.is(start, "class")) {
        // A method may run wherever its name stands.
        IntStream.range(at, end)
            .filter(k -> tokens.is(k - 1, "def"))
            .forEach(k -> routine(tokens.text(k), start, end));
      }
      routine(name, at, end);
      scope.define(
          name,
          new Unknown(
              Refusal.unread("a function or class of the script is not supported")
                  .at(tokens.offset(start)),
              Unknown.Role.RESULT),
          tokens.offset(start));
    } else if (tokens.isIn(at, BLOCKS + "del ... ")) {
      ignore(start, tokens.quote(start) + " is not supported");
    } else if (sign == end && is("var")) {
      attempt(this::rest);
    } else if (sign == end) {
      show();
    } else if (tokens.is(sign, "=") && hasVariablesAsArguments(start, sign)) {
      at = sign + 1;
      assign(tokens.text(start), start);
    } else if (tokens.isName(at) && sign == at + 1) {
      String name = name();
      String operator = next();
      if (operator.equals("=")) {
        if (IntStream.range(at, end).anyMatch(k -> tokens.is(k, "lambda"))
            || (tokens.is(end - 2, ".") && tokens.isName(end - 1))) {
          routine(name, at, end);
        }
        assign(name, start);
      } else if (operator.equals("/=") || scope.find(name) instanceof Items) {
        spoilMutable(tokens.refusal(start, "changing a list in place is not supported"), start);
        ignore(start, tokens.quote(sign) + " is not supported here");
      } else {
        Value value =
            attempt(
                () ->
                    operator.equals("*=")
                        ? multiply(lookUp(name), rest())
                        : add(lookUp(name), rest(), operator.equals("-=")));
        scope.define(name, value, tokens.offset(start));
      }
    } else if (!tokens.is(sign, "=") || !(ringAndVariables(start, sign) || unpack(start, sign))) {
      ignore(start, "this kind of assignment is not supported");
    }
  }

  /** An import from an unknown module may bring in any name. */
  private void imports() {
    int start = at;
    boolean library = tokens.isIn(start + 1, LIBRARIES);
    Refusal why = Refusal.unread("what this import brings in is not read").at(tokens.offset(start));
    for (int k = find(at, " import ") + 1; k < end; k++) {
      if (tokens.is(k, "*") && !library) {
        unseenCode(why);
      } else if (tokens.isName(k)
          && (!library
              || scope.find(tokens.text(k)) != null
              || variables.containsKey(tokens.text(k))
              || tokens.is(k - 1, "as"))
          && !tokens.is(start + 1, "certichern")) {
        scope.define(tokens.text(k), new Unknown(why, Unknown.Role.RESULT), tokens.offset(start));
        if (!library) {
          imported.add(tokens.text(k));
        }
      }
    }
  }

  /** Tells whether a statement starts as {@code f(x, y) =} does, with known variables. */
  private boolean hasVariablesAsArguments(int start, int sign) {
    boolean all = tokens.isName(start) && tokens.is(start + 1, "(") && skip(start + 1) == sign;
    for (int k = start + 2; all && k < sign; k += 2) {
      all =
          variables.containsKey(tokens.text(k))
              && scope.find(tokens.text(k)) == null
              && tokens.isIn(k + 1, " , ) ");
    }
    return all;
  }

  /** Runs {@code R, (x, y) = ....objgens()}; tells whether the statement is that. */
  private boolean ringAndVariables(int start, int sign) {
    if (!tokens.isName(start)
        || !tokens.is(start + 1, ",")
        || !tokens.is(start + 2, "(")
        || skip(start + 2) != sign) {
      return false;
    }
    at = sign + 1;
    List<Value> pair = Value.entries(attempt(this::rest));
    if (pair.size() != 2 || !(pair.get(0) instanceof Ring made)) {
      return false;
    }
    List<Value> parts = Value.entries(pair.get(1));
    if (sign != start + 3 + 2 * parts.size()) {
      throw new Refusal("the numbers of names and of values differ");
    }
    scope.define(tokens.text(start), made, tokens.offset(start));
    for (int k = 0; k < parts.size(); k++) {
      at = start + 3 + 2 * k;
      bind(name(), parts.get(k), start);
    }
    return true;
  }

  /** Runs {@code R.<x,y> = ...} or {@code x, y = ...}; tells whether the statement is one. */
  private boolean unpack(int start, int sign) {
    boolean angle =
        tokens.is(start + 1, ".") && tokens.is(start + 2, "<") && tokens.is(sign - 1, ">");
    boolean bracket = tokens.nesting(start) > 0;
    List<String> names = new ArrayList<>();
    int stop = sign - (angle || bracket ? 1 : 0);
    for (int k = start + (angle ? 3 : bracket ? 1 : 0); k < stop; k += 2) {
      if (!tokens.isName(k) || (k + 1 < stop && !tokens.is(k + 1, ","))) {
        return false;
      }
      names.add(tokens.text(k));
    }
    if (angle && numberField(tokens.text(start), names, sign + 1)) {
      return true;
    }
    angled = angle ? names : List.of();
    at = sign + 1;
    Value value = attempt(this::rest);
    List<? extends Value> parts =
        angle && SageFunctions.isSpace(value)
            ? SageFunctions.ringOf(value).variables()
            : Value.entries(value);
    if (value instanceof Value.Unknown unknown) {
      value =
          new Unknown(
              unknown.why(),
              unknown.mayBeIdeal() && !angle ? Unknown.Role.GENERATOR : Unknown.Role.RESULT);
    } else if (parts.size() != names.size() || angle != SageFunctions.isSpace(value)) {
      Refusal why =
          value instanceof Locus.Quotient
              ? quotient()
              : Refusal.unread("the numbers of names and of values differ");
      value = new Unknown(why.at(tokens.offset(sign)), Unknown.Role.RESULT);
    }
    for (int k = 0; k < names.size(); k++) {
      bind(names.get(k), value instanceof Value.Unknown ? value : parts.get(k), start);
    }
    if (angle) {
      scope.define(tokens.text(start), value, tokens.offset(start));
    }
    return true;
  }

  /** Gives a name a value; a variable under any name is no candidate for the ideal. */
  private void bind(String name, Value value, int start) {
    if (value instanceof Poly f && f.variable() >= 0) {
      scope.forget(name);
      variables.put(name, value);
    } else {
      scope.define(name, value, tokens.offset(start));
    }
  }

  @Override
  public void deliver(Value value, int offset) {
    boolean placed = value instanceof Locus || value instanceof Locus.Quotient;
    super.deliver(placed ? value : spaces.withoutNumbers(ideal(value), offset), offset);
  }

  @Override
  public boolean definesRoutine(int from) {
    return tokens.is(from, "lambda");
  }

  /** What a function assigns is its own, unless it says otherwise. */
  @Override
  public Predicate<String> localNames(int from, int to) {
    boolean global = IntStream.range(from, to).anyMatch(k -> tokens.is(k, "global"));
    return name -> !global;
  }

  @Override
  public boolean isBuiltIn(String name) {
    return SageFunctions.has(name) || " for in if else and or not ".contains(" " + name + " ");
  }

  @Override
  public @Nullable Value subject(String question, List<Value> arguments) {
    List<Value> operands = operands(question, arguments);
    if (operands.size() > 1 && !question.equals("segre")) {
      throw unsupported(question);
    }
    if (operands.size() == 2) {
      return new Locus(
          ideal(known(operands.get(0))), null, ideal(known(operands.get(1))), List.of());
    }
    Value subject = super.subject(question, arguments);
    return subject instanceof Ring ? Locus.of(subject, null) : subject;
  }

  @Override
  public void spoilTargets(int from, int sign, Refusal why) {
    // A keyword argument assigns nothing.
    int depth = 0;
    for (int k = sign - 1;
        k >= from && depth >= 0 && tokens.is(sign, "=") && tokens.isIn(sign - 2, " ( , ");
        k--) {
      budget.work(1);
      depth -= tokens.nesting(k);
    }
    if (depth >= 0) {
      super.spoilTargets(from, sign, why);
      if (tokens.is(sign - 1, "]") || !tokens.is(sign, "=")) {
        spoilMutable(why, sign);
      }
    }
  }

  @Override
  public void sideEffect(int index, Refusal why) {
    if (tokens.is(index, "for")) {
      for (int k = index + 1;
          k < tokens.size()
              && !tokens.is(k, "in")
              && (tokens.gap(index) == Gap.LINE || tokens.isIn(index - 1, " : ; "));
          k++) {
        budget.work(1);
        if (tokens.isName(k)) {
          spoil(tokens.text(k), why, k);
        }
      }
    } else if (tokens.isIn(index, " as def ") && tokens.isName(index + 1)) {
      spoil(tokens.text(index + 1), why, index + 1);
      if (tokens.is(index, "def") && !inRoutine()) {
        routine(tokens.text(index + 1), index + 2, end);
      }
    } else if (tokens.is(index, "var") && tokens.is(index + 1, "(") && !tokens.is(index - 1, ".")) {
      if (tokens.kind(index + 2) != Kind.STRING
          || !tokens.isIn(index + 3, " , ) ")
          || tokens.kind(index + 4) == Kind.STRING) {
        unseenCode(
            Refusal.unread("'var' is read only with one string of names").at(tokens.offset(index)));
        return;
      }
      for (String name : tokens.text(index + 2).substring(1).split("[,\\s]+", -1)) {
        scope.define(name, new Unknown(why, Unknown.Role.RESULT), tokens.offset(index));
      }
    } else if (tokens.is(index, "import") || imported.contains(tokens.text(index))) {
      if (tokens.is(index, "import") && !inRoutine()) {
        unseenCode(why);
      }
      spoilMutable(why, index);
    } else if (tokens.is(index, "del")) {
      for (int k = index + 1; k < tokens.size() && tokens.gap(k) != Gap.LINE; k++) {
        budget.work(1);
        if (tokens.isName(k)) {
          spoil(tokens.text(k), why, k);
        }
      }
      spoilMutable(why, index);
    } else if (tokens.is(index - 1, ".") && tokens.isName(index)) {
      String method = tokens.text(index);
      if (method.equals("inject_variables")) {
        unseenCode(why);
      }
      if (tokens.isIn(
              index, " append extend insert pop remove clear sort reverse subdivide echelonize ")
          || method.startsWith("set_")
          || method.startsWith("swap_")
          || method.startsWith("add_")
          || method.startsWith("rescale_")
          || method.startsWith("permute_")
          || method.startsWith("__")) {
        spoilMutable(why, index);
      }
    } else if (tokens.is(index, "shuffle")) {
      spoilMutable(why, index);
    }
  }

  /** Any list or matrix may be an alias of one that is changed in place. */
  private void spoilMutable(Refusal why, int index) {
    for (String name : scope.names()) {
      if (scope.find(name) instanceof Items || scope.find(name) instanceof Matrix) {
        scope.spoil(
            name,
            new Unknown(why, Unknown.Role.RESULT),
            tokens.offset(inRoutine() ? at - 1 : index));
      }
    }
  }
}
