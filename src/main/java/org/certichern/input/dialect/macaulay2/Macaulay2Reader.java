package org.certichern.input.dialect.macaulay2;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Locus;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens.Kind;
import org.jspecify.annotations.Nullable;

/** The statements of Macaulay2: assignments and loops. */
public final class Macaulay2Reader extends Macaulay2Expressions {
  private static final Words WORDS =
      new Words(
          " = := <- += -= *= ",
          " CSM Segre Euler EulerAffine Chern euler segre segreDimX multiplicity csm SegreClass ChernClass segreClass chernClass CSMClass CSMclass"
              + " eulerChar ChernSchwartzMacPherson chernSchwartzMacPherson EulerCharacteristic chernMather polarDegrees MLdegree"
              + " certichernCSM certichernSegre ",
          " ideal minors monomialIdeal pfaffians saturate quotient eliminate ker kernel intersect trim top topComponents"
              + " annihilator ann preimage dualVariety singularLocus tangentCone Grassmannian Schubert toricMarkov sub substitute homogenize"
              + " Proj Spec variety projectiveVariety oo ooo ",
          " dim codim degree degrees multidegree numgens betti res resolution hilbertPolynomial hilbertSeries poincare regularity"
              + " hilbertFunction isHomogeneous isPrime isSmooth isSubset isWellDefined genus genera print toString describe netList"
              + " needsPackage loadPackage installPackage setRandomSeed assert factor gb rank length pdim depth radical decompose"
              + " minimalPrimes primaryDecomposition associatedPrimes leadTerm coefficients terms monomials support syz coker cokernel image"
              + " minimalBetti ChowRing ToricChowRing makeChowRing chowClass projectiveDegrees CheckToricVarietyValid isMultiHomogeneous"
              + " isMultiHom stdio currentTime cpuTime toExternalString tex texMath viewHelp help HH ",
          " load needs input value clearAll erase restart ",
          " -> for while if try ");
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
      scope.restart();
    } else if (accept("use")) {
      useRing(attempt(this::rest));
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
      if (mentions(sign, "->")) {
        // A method, or a function in a table: it runs when one of these names is next met.
        IntStream.range(start, sign)
            .filter(tokens::isName)
            .forEach(k -> routine(tokens.text(k), sign + 1, end));
      }
      if (definesRoutine(sign + 1) && !tokens.isIn(start + 1, " # _ . ")) {
        return;
      }
      ignore(start, "this kind of assignment is not supported");
    }
  }

  private boolean mentions(int from, String word) {
    return IntStream.range(from, end).anyMatch(k -> tokens.is(k, word));
  }

  /** Brings the variables of a ring into use. */
  private void useRing(Value value) {
    if (value instanceof Ring made) {
      use(made);
    } else {
      ringDoubt =
          value instanceof Unknown unknown
              ? unknown.why()
              : (value instanceof Locus.Quotient ? quotient() : unsupported("use"))
                  .at(tokens.offset(at - 1));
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
    if (mentions(sign, "->")
        || IntStream.range(sign, end).anyMatch(k -> isRoutine(tokens.text(k)))) {
      names.forEach(name -> routine(name, sign + 1, end));
    }
    at = sign + 1;
    Value value = attempt(this::rest);
    if (value instanceof Unknown unknown) {
      spoilTargets(start, sign, unknown.why());
      return;
    }
    if (!(value instanceof Items all) || all.values().size() != names.size()) {
      ignore(start, "this kind of assignment is not supported");
      return;
    }
    for (int k = 0; k < names.size(); k++) {
      scope.define(names.get(k), all.values().get(k), tokens.offset(start));
      if (all.values().get(k) instanceof Ring || all.values().get(k) instanceof Locus.Quotient) {
        ignore(start, "this kind of assignment is not supported");
        ringDoubt = unsupported("=").at(tokens.offset(sign));
        return;
      }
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
    if (mentions(at, "->")) {
      routine(name, at, end);
    }
    boolean harmless = givesNoRing(head);
    Value value = assign(name, start);
    // Macaulay2 brings a ring's variables into use whenever it is given to a global name.
    if (value instanceof Unknown
        ? !harmless
        : (value instanceof Ring || value instanceof Locus.Quotient)
            && tokens.is(sign, "=")
            && sign == start + 1) {
      useRing(value);
    }
  }

  /** Tells whether the expression that starts here is surely no ring. */
  private boolean givesNoRing(int head) {
    if (definesRoutine(head)) {
      return true;
    }
    if (tokens.is(head, "(")) {
      int close = skip(head) - 1;
      return IntStream.range(head, close)
          .allMatch(
              k ->
                  !(k == head || tokens.isIn(k, " , ; "))
                      || tokens.is(k + 1, "(")
                      || givesNoRing(k + 1));
    }
    if (scope.find(tokens.text(head)) instanceof Items
        || scope.find(tokens.text(head)) instanceof Unknown) {
      // An entry of a list may be one.
      return scope.find(tokens.text(head)) instanceof Items items
          ? items.values().stream().allMatch(Poly.class::isInstance)
          : isOperand(head) && !tokens.isIn(head + 1, " _ # / ");
    }
    return !tokens.isName(head)
        || isOperand(head)
        || locals.containsKey(tokens.text(head))
        || tokens.isIn(head, WORDS.harmless())
        || tokens.isIn(head, WORDS.questions())
        || (tokens.isIn(head, WORDS.ideals() + "method map true false ")
            && !tokens.isIn(head, " oo ooo quotient singularLocus "))
        || (Macaulay2Functions.has(tokens.text(head))
            && !tokens.isIn(head, " ring first last frac GF MultiProjCoordRing makeProductRing "))
        || (tokens.is(head, "for") && find(head, " list ") < end)
        || tokens.isIn(head + 1, " _ + - * ");
  }

  @Override
  public void spoilTargets(int from, int sign, Refusal why) {
    if (!tokens.is(sign, ":=") && !givesNoRing(sign + 1)) {
      ringDoubt = why;
    }
    super.spoilTargets(from, sign, why);
  }

  @Override
  public boolean definesRoutine(int from) {
    return from < end
        && tokens.nesting(from) >= 0
        && (tokens.isIn(skip(from), " -> >> ")
            || (tokens.is(from, "true") && tokens.is(from + 1, ">")));
  }

  @Override
  public Predicate<String> localNames(int from, int to) {
    Set<String> names = new HashSet<>();
    for (int k = from; k < to; k++) {
      if (tokens.is(k + 1, ":=") || tokens.is(k + 1, "->") || tokens.is(k - 1, "local")) {
        names.add(tokens.text(k));
      }
    }
    // A name that is also assigned with = may be the global one there.
    for (int k = from; k < to; k++) {
      if (tokens.isIn(k + 1, " = <- ")) {
        names.remove(tokens.text(k));
      }
    }
    return names::contains;
  }

  @Override
  public boolean isBuiltIn(String name) {
    return Macaulay2Functions.has(name)
        || " time elapsedTime for from to in list do if then else and or not "
            .contains(" " + name + " ");
  }

  /** A function is applied to all that follows it without an operator. */
  @Override
  public int outermostCall(int from) {
    int head = from;
    while (tokens.isIn(head, " time elapsedTime first last ")) {
      head++;
    }
    if (!tokens.isName(head)
        || isOperand(head)
        || head + 1 >= end
        || tokens.isIn(head, WORDS.binders())
        || (tokens.kind(head + 1) == Kind.SIGN && tokens.nesting(head + 1) <= 0)) {
      return -1;
    }
    for (int k = head + 1; k < end; k = skip(k)) {
      if (tokens.nesting(k) < 0
          || (tokens.kind(k) == Kind.SIGN
              && tokens.nesting(k) == 0
              && !tokens.isIn(k, " _ # . ^ "))) {
        return -1;
      }
    }
    // These give a polynomial for a polynomial.
    return tokens.isIn(head, " sub substitute homogenize ")
            && !(scope.find(tokens.text(head + 2)) instanceof Generators)
            && isOperand(head + 2)
            && !(scope.find(tokens.text(head + 2)) instanceof Unknown unknown
                && unknown.mayBeIdeal())
        ? head + 2
        : head;
  }

  @Override
  public @Nullable Value subject(String question, List<Value> arguments) {
    if (question.equals("segre")
        || question.equals("segreDimX")
        || question.equals("multiplicity")) {
      List<Value> operands = operands(question, arguments);
      if (operands.size() > 1) {
        Generators small = ideal(known(operands.get(0)));
        Generators large = ideal(known(operands.get(1)), small.ring());
        return question.equals("multiplicity")
            ? Locus.pointed(large, small, budget)
            : new Locus(small, null, large, List.of());
      }
    }
    Value subject = super.subject(question, arguments);
    if (question.equals("EulerAffine") && subject instanceof Generators ideal) {
      return new Locus(ideal, Space.AFFINE);
    }
    if (subject instanceof Macaulay2Rings.Toric variety) {
      return Locus.of(variety.ring(), null);
    }
    return subject instanceof Locus.Quotient || subject instanceof Ring
        ? Locus.of(subject, null)
        : subject;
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
    if (tokens.is(index, "use")) {
      ringDoubt = why;
    }
    if (tokens.is(index, "[")
        && (tokens.isName(index - 1)
            || tokens.kind(index - 1) == Kind.NUMBER
            || tokens.nesting(index - 1) < 0)) {
      ringDoubt = why;
    }
  }
}
