package org.certichern.input.dialect.mathematica;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.certichern.input.draft.Draft;
import org.certichern.input.draft.Vocabulary;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Symbol;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The statements of the Wolfram Language. It declares no ring, and a list of polynomials or
 * equations is an ideal.
 */
public final class MathematicaReader extends MathematicaExpressions {
  private static final Words WORDS =
      new Words(
          " = := += -= *= /= ++ -- ",
          " GroebnerBasis Solve NSolve Reduce SolveValues NSolveValues ",
          " ",
          " Print Length Needs Variables Exponent ",
          " Get ToExpression Set SetDelayed UpSet TagSet Import Symbol SetOptions Unprotect Begin BeginPackage ",
          " Table Do Sum Product For While Module Block With Function If Which Map & /@ ");

  /** Functions that change their first argument. */
  private static final String MUTATORS =
      " AppendTo PrependTo AddTo SubtractFrom TimesBy DivideBy ApplyTo Increment Decrement PreIncrement PreDecrement ";

  /** Words that put a problem over another field. */
  private static final String DOMAINS =
      " Modulus Reals Integers Rationals PositiveReals NonNegativeReals Primes Extension PolynomialMod ";

  private static final String OPEN_ENDS = " + - * / ^ = := == && , /. // -> ";

  /** The variables that the script lists in {@code vars = {...}}. */
  private List<Value> listed = List.of();

  /** The variables that go with each system in a question. */
  private final Map<List<Poly>, List<Value>> unknowns = new HashMap<>();

  public MathematicaReader(Draft draft) {
    super(draft, WORDS);
    variables.clear();
    ring = symbols;
  }

  @Override
  public int statementEnd(int from) {
    return lineEnd(from, OPEN_ENDS);
  }

  @Override
  public void statement() {
    int start = at;
    int sign = find(at, " = := ");
    if (is("<<") && !tokens.is(end - 1, "`")) {
      throw Refusal.unread("reading another file is not supported: it could change the ideal");
    } else if (is("<<")
        || (tokens.isIn(at, " Clear ClearAll Remove Quit ") && scope.names().isEmpty())) {
      return;
    } else if (sign == end) {
      show();
    } else if (tokens.isName(at) && sign == at + 1 && tokens.is(sign, "=")) {
      String name = name();
      at++;
      if (IntStream.range(at, end).anyMatch(k -> tokens.isIn(k, " & Function Hold :> "))) {
        routine(name, at, end);
      }
      Value value = assign(name, start);
      requireUnused(start);
      if (value instanceof Items items && (name.equals("vars") || name.equals("variables"))) {
        listed = items.values();
        scope.absorb(name);
      }
    } else if (!define(start, sign)) {
      if (tokens.is(sign, ":=") && tokens.isName(start)) {
        // The right side runs each time that the name is met.
        routine(tokens.text(start), sign + 1, end);
      }
      ignore(start, "this kind of definition is not supported");
    }
  }

  /** Runs {@code f[x_, y_] := ...}; tells whether the statement is that. */
  private boolean define(int start, int sign) {
    String name = tokens.text(start);
    if (!tokens.is(sign, ":=")
        || !tokens.isName(start)
        || !tokens.is(start + 1, "[")
        || skip(start + 1) != sign
        || scope.find(name) != null) {
      return false;
    }
    List<String> parameters = new ArrayList<>();
    for (int k = start + 2; k < sign; k += 3) {
      if (!tokens.isName(k) || !tokens.is(k + 1, "_") || !tokens.isIn(k + 2, " , ] ")) {
        return false;
      }
      parameters.add(tokens.text(k));
    }
    requireUnused(start);
    routine(name, sign + 1, end);
    scope.define(name, new Definition(parameters, sign + 1, end), tokens.offset(start));
    return true;
  }

  /** A value for a symbol also changes the expressions that already hold the symbol. */
  private void requireUnused(int index) {
    String name = tokens.text(index);
    budget.work(symbols.size());
    for (String symbol : symbols.names()) {
      if (symbol.equals(name) || symbol.startsWith(name + "_")) {
        throw tokens.refusal(
            index, name + " gets a value after it was used as a variable; set it first");
      }
    }
  }

  @Override
  public void spoilTargets(int from, int sign, Refusal why) {
    super.spoilTargets(from, sign, why);
    if (tokens.isIn(sign, " ++ -- ") && tokens.isName(sign + 1)) {
      spoil(tokens.text(sign + 1), why, sign + 1);
    }
    requireSymbolsFree(why);
  }

  /** Refuses a script once a symbol that stands in earlier expressions may have a value. */
  private void requireSymbolsFree(Refusal why) {
    for (String symbol : symbols.names()) {
      budget.work(2);
      if (scope.find(symbol) != null
          || (scope.find("Subscript") != null && symbol.contains("_"))
          || scope.find(symbol.substring(0, (symbol + "_").indexOf('_'))) != null) {
        throw why;
      }
    }
  }

  @Override
  public void sideEffect(int index, Refusal why) {
    if (tokens.isIn(index, " Clear ClearAll Remove Unset Quit ")) {
      Refusal cleared =
          Refusal.unread(tokens.quote(index) + " is not supported after a definition")
              .at(tokens.offset(index));
      scope.names().forEach(name -> spoil(name, cleared, index));
    }
    if (tokens.isIn(index, MUTATORS)) {
      boolean plain =
          tokens.is(index + 1, "[")
              && tokens.isName(index + 2)
              && !inRoutine()
              && scope.find(tokens.text(index + 2)) != null;
      for (String name : plain ? List.of(tokens.text(index + 2)) : scope.names()) {
        spoil(name, why, index);
      }
      requireSymbolsFree(why);
    }
  }

  /** What is loaded may give a value to any symbol, so that nothing after it is sure either. */
  @Override
  public void unseenCode(Refusal why) {
    throw why;
  }

  /**
   * Reads {@code [system, variables, options]}. More would eliminate variables, or change the
   * field.
   */
  @Override
  public @Nullable Value subject(String question, List<Value> arguments) {
    List<Value> kept = new ArrayList<>();
    for (Value argument : arguments) {
      if (argument instanceof Value.Rule rule && rule.from().equals(new Symbol("Modulus"))) {
        if (!rule.to().equals(new Value.Text("0"))) {
          throw new Refusal(
              "the option Modulus asks about a finite field, and certichern answers over Q; remove it to ask that");
        }
      } else if (!(argument instanceof Value.Rule rule
          && rule.from().equals(new Symbol("CoefficientDomain"))
          && List.of(new Value.Text("Rationals"), new Value.Text("RationalFunctions"))
              .contains(rule.to()))) {
        kept.add(argument);
      }
    }
    List<Value> operands = operands(question, kept);
    operands.remove(new Symbol("Complexes"));
    for (Value operand : operands) {
      if (operand instanceof Symbol domain) {
        throw new Refusal(
            "the domain "
                + domain.name()
                + " is not supported: certichern answers over the complex numbers");
      }
    }
    if (operands.isEmpty() || operands.size() > 2) {
      throw Refusal.unread(
          question
              + " is read with a system and its variables; a third argument eliminates variables, or names a domain");
    }
    Value system = super.subject(question, operands.subList(0, 1));
    if (system != null && !(system instanceof Unknown) && operands.size() == 2) {
      List<Value> variables = Value.leaves(known(operands.get(1)), budget);
      List<Value> old = unknowns.put(Value.polys(system, budget), variables);
      if (old != null && !new HashSet<>(old).equals(new HashSet<>(variables))) {
        throw new Refusal("this system is solved for two lists of variables; keep one");
      }
    }
    return system;
  }

  @Override
  public Value argument(boolean bare) {
    if (is("Variables")
        && tokens.is(at + 3, "]")
        && end == at + 4
        && tokens.is(at - 1, ",")
        && tokens.is(at - 3, "[")
        && tokens.is(at - 2, tokens.text(at + 2))) {
      // The variables of the system itself are the ones that would be assumed.
      at = end;
      return list(List.of());
    }
    return end == at + 1 && (is("Complexes") || tokens.isIn(at, DOMAINS))
        ? new Symbol(next())
        : super.argument(bare);
  }

  /** A list is an ideal here, and an unknown call may give one. */
  @Override
  public Unknown.Role role(int from) {
    Unknown.Role role = super.role(from);
    return role == Unknown.Role.RESULT
            && tokens.isIn(
                from,
                " Table Join Append Prepend Union Flatten Thread Minors Map D Numerator Select DeleteCases Eliminate Det Sum Expand ")
        ? Unknown.Role.GENERATOR
        : role;
  }

  @Override
  public void deliver(Value value, int offset) {
    List<Poly> generators = Value.polys(value, budget);
    for (int k = 0; k < tokens.size(); k++) {
      if (tokens.isName(k) && tokens.isIn(k, DOMAINS) && !tokens.is(k + 2, "0")) {
        draft.note(
            "warning: "
                + tokens.text(k)
                + " on line "
                + draft.source().line(tokens.offset(k))
                + " was not applied: the answer is for the complex zeros of polynomials over Q");
        break;
      }
    }
    List<Value> coordinates = unknowns.getOrDefault(generators, listed);
    if (!coordinates.isEmpty()) {
      Ring declared = new Ring();
      for (Value variable : coordinates) {
        if (Value.poly(variable).variable() < 0) {
          throw new Refusal("the list of variables holds " + variable.kind());
        }
        declared.add(symbols.names().get(Value.poly(variable).variable()));
      }
      draft.ring(declared, offset);
    }
    List<Poly> images = new ArrayList<>();
    List<String> undeclared = new ArrayList<>();
    Vocabulary vocabulary = draft.vocabulary();
    for (String name : symbols.names()) {
      int index = images.size();
      budget.work(generators.size());
      boolean used = symbols.isFixed(index) || generators.stream().anyMatch(f -> f.uses(index));
      if (used && vocabulary.isDeclared() && !vocabulary.has(name)) {
        undeclared.add(name);
      }
      images.add(used && undeclared.isEmpty() ? vocabulary.exactly(name) : Poly.ZERO);
    }
    if (!undeclared.isEmpty()) {
      throw vocabulary.undeclared(undeclared);
    }
    for (Poly f : generators) {
      draft.add(f.substitute(images, budget), offset, false);
    }
  }
}
