package org.certichern.input.dialect.macaulay2;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.text.Refusal;

/** The statements of Macaulay2: assignments and loops. */
public final class Macaulay2Reader extends Macaulay2Expressions {
  private static final Words WORDS =
      new Words(
          " = := <- += -= *= ",
          " CSM Segre Euler Chern segre csm SegreClass ChernClass "
              + " ChernSchwartzMacPherson chernSchwartzMacPherson EulerCharacteristic certichernCSM certichernSegre ",
          " ideal minors monomialIdeal pfaffians ",
          " dim codim degree degrees numgens betti res resolution hilbertPolynomial hilbertSeries"
              + " hilbertFunction isHomogeneous isPrime isSmooth genus euler print toString describe"
              + " needsPackage loadPackage installPackage setRandomSeed assert random factor gb"
              + " Proj Spec variety stdio currentTime cpuTime toExternalString ",
          " load needs input value use clearAll erase restart ");
  private static final String OPEN_ENDS =
      " + - * / ^ ** = := , _ | || .. ..< -> => # : // ++ == << and or from to in list do then else ";

  /** How many loops are running, and where the body of the innermost ends. */
  private int loops;

  private int loopEnd;

  public Macaulay2Reader(Draft draft) {
    super(draft, WORDS);
  }

  @Override
  public int statementEnd(int from) {
    if (loops == 0) {
      return lineEnd(from, OPEN_ENDS);
    }
    int stop = from;
    while (stop < loopEnd && !tokens.is(stop, ";")) {
      stop = skip(stop);
    }
    return stop;
  }

  @Override
  public void statement() {
    skipTimers();
    int start = at;
    int sign = find(at, " = := -> ");
    if (end == at + 1 && tokens.isIn(at, " end exit quit ")) {
      stop();
    } else if (end == at + 1 && tokens.isIn(at, " restart clearAll ")) {
      variables.clear();
      scope.names().forEach(scope::forget);
    } else if (accept("use")) {
      if (!(rest() instanceof Ring used)) {
        throw unsupported("use");
      }
      use(used);
    } else if (is("for") && find(at, " do ") < end && find(at, " list when ") == end) {
      doLoop();
    } else if (is("(") && skip(at) == sign && !tokens.is(sign, "->")) {
      unpack(start, sign);
    } else if (sign == end || tokens.is(sign, "->") || tokens.isIn(at, " for while if ")) {
      show();
    } else if (tokens.isName(at)
        && (sign == at + 1 || (tokens.is(at + 1, "_") && skip(at + 2) == sign))) {
      assignment(start, sign);
    } else {
      ignore(start, "this kind of assignment is not supported");
    }
  }

  /** Runs {@code for ... do} with one statement, or several in brackets, if it assigns. */
  private void doLoop() {
    int start = at;
    int stop = end;
    int body = find(at, " do ") + 1;
    boolean bracketed = tokens.is(body, "(") && skip(body) == stop;
    boolean simple = loops < 20 && tokens.isName(start + 1);
    boolean assigns = false;
    for (int k = body; k < stop && simple; k++) {
      assigns |= tokens.is(k, "=");
      // := would make a name that lasts for one round only.
      simple =
          !tokens.isIn(k, " break continue return := ")
              && !(tokens.is(k, tokens.text(start + 1)) && tokens.is(k + 1, "="));
    }
    at = start + 2;
    end = body - 1;
    Value over = simple && assigns ? attempt(this::wholeRange) : Poly.ZERO;
    end = stop;
    if (!(over instanceof Items values)) {
      at = start;
      show();
      return;
    }
    Map<String, Value> outer = locals;
    int outerEnd = loopEnd;
    loopEnd = bracketed ? stop - 1 : stop;
    loops++;
    for (Value value : values.values()) {
      locals = bound(outer, tokens.text(start + 1), value);
      run(bracketed ? body + 1 : body, loopEnd);
    }
    loops--;
    loopEnd = outerEnd;
    locals = outer;
  }

  private Items wholeRange() {
    Items values = list(loopRange());
    expectEnd();
    return values;
  }

  /** Runs {@code (f, g) = (x, y)}. */
  private void unpack(int start, int sign) {
    List<String> names = new ArrayList<>();
    for (int k = start + 1; k < sign; k += 2) {
      if (!tokens.isName(k) || !tokens.isIn(k + 1, " , ) ")) {
        ignore(start, "this kind of assignment is not supported");
        return;
      }
      names.add(tokens.text(k));
    }
    at = sign + 1;
    Value value = attempt(this::rest);
    if (!(value instanceof Items all) || all.values().size() != names.size()) {
      ignore(start, "this kind of assignment is not supported");
      return;
    }
    for (int k = 0; k < names.size(); k++) {
      scope.define(names.get(k), all.values().get(k), tokens.offset(start));
    }
  }

  private void skipTimers() {
    while (at < end && tokens.isIn(at, " time elapsedTime ")) {
      at++;
    }
  }

  private void assignment(int start, int sign) {
    String name = name();
    if (accept("_")) {
      name = indexed(name, evaluate(at, sign, locals));
    }
    at = sign + 1;
    skipTimers();
    int head = at;
    if (find(at, " -> ") < end) {
      routine(name, at, end);
    }
    Value first = scope.find(tokens.text(head));
    boolean harmless =
        first instanceof Generators
            || first instanceof Poly
            || super.isPlainlyNoIdeal(head)
            || tokens.isIn(head, WORDS.ideals() + "saturate radical intersect matrix ");
    Value value = assign(name, start);
    // Macaulay2 brings a ring's variables into use when it first gets a name.
    if (value instanceof Value.Unknown unknown && !harmless) {
      ringDoubt = unknown.why();
    }
  }

  @Override
  public boolean isPlainlyNoIdeal(int start) {
    Value first = scope.find(tokens.text(start));
    return super.isPlainlyNoIdeal(start)
        || tokens.isIn(start, " QQ ZZ GF RR CC frac ChowRing ")
        || first instanceof Ring
        || first instanceof Value.Field;
  }

  @Override
  public void sideEffect(int index, Refusal why) {
    if (tokens.is(index, "[")) {
      ringDoubt = why;
    }
  }
}
