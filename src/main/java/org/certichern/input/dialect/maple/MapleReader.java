package org.certichern.input.dialect.maple;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Rule;
import org.certichern.input.expression.Value.Symbol;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens.Gap;
import org.certichern.input.text.Tokens.Kind;
import org.jspecify.annotations.Nullable;

/** Maple's statements, and its functions with which people write down and ask about systems. */
public final class MapleReader extends MapleExpressions {
  private static final String QUESTIONS =
      " Basis gbasis Solve solve Isolate HilbertDimension HilbertSeries HilbertPolynomial ";
  private static final String ORDERS = " tdeg plex grlex lexdeg prod ";
  private static final String BLOCKS = " proc module if do try use ";

  /** These give values to the names that are their arguments from the third on. */
  private static final String ASSIGNING =
      " divide gcd igcdex irem iquo coeffs lcoeff tcoeff content primpart member ";

  /** And these, from the fourth on. */
  private static final String ASSIGNING_LATER = " gcdex rem quo prem sprem NormalForm Reduce ";

  private static final Words WORDS =
      new Words(
          " := += -= *= /= ",
          " ",
          " PolynomialIdeal Saturate Intersect Quotient Radical EliminationIdeal Add Multiply ",
          " with print printf lprint interface kernelopts time nops degree factor evalb infolevel"
              + QUESTIONS,
          " read include assign unassign parse alias macro assume RealDomain ");
  private static final Pattern MARKS =
      Pattern.compile(
          "(?m)^ *+(?:> *+)?(?:with *+\\( *+[A-Za-z]\\w*+ *+\\) *+[:;]|restart *+[:;].*+\\n[^\"]*?:=)"
              + "|\\b(?:tdeg|plex) *+\\(|\\bGroebner *+(?:\\[|:-)|:= *+proc *+\\(");

  /** The indices of the questions whose subjects are recorded. */
  private final Set<Integer> asked = new HashSet<>();

  /**
   * Why a name that looks like a symbol may have a value. Maple takes no such name as an unknown.
   */
  private @Nullable Refusal unseen;

  private int first;

  public MapleReader(Draft draft) {
    super(draft, WORDS);
  }

  /** Tells whether code without its comments has a mark that only Maple has. */
  public static boolean recognises(String code) {
    return MARKS.matcher(code).find() && !code.contains("QQ");
  }

  @Override
  public int statementEnd(int from) {
    int stop = from;
    for (int depth = 0; stop < tokens.size(); stop = skip(stop)) {
      boolean member = tokens.is(stop + 1, "-") && tokens.gap(stop + 1) == Gap.NONE;
      if (depth <= 0 && (tokens.is(stop, ";") || (tokens.is(stop, ":") && !member))) {
        // A colon that ends a statement is passed over as an empty one.
        return Math.max(stop, from + 1);
      }
      if (tokens.isIn(stop, " end fi od until ")) {
        depth--;
      } else if (tokens.isIn(stop, BLOCKS) && !tokens.is(stop - 1, "end")) {
        depth++;
      }
    }
    return stop;
  }

  @Override
  public void statement() {
    accept(">");
    first = at;
    int sign = find(at, " := ");
    if (is(":") || at == end) {
      return;
    }
    if (tokens.isIn(at, " quit done stop ")) {
      stop();
    } else if (is("restart")) {
      scope.restart();
    } else if (tokens.isIn(at, BLOCKS + "for while from to read $ ")) {
      ignore(first, tokens.quote(first) + " is not read");
    } else if (sign == end) {
      show();
    } else if (tokens.isName(at)
        && (sign == at + 1 || (tokens.is(at + 1, "[") && skip(at + 1) == sign))) {
      define(sign);
    } else {
      ignore(first, "this kind of assignment is not read");
    }
  }

  private void define(int sign) {
    String stem = next();
    String name;
    try {
      if (at < sign && scope.find(stem) != null) {
        throw Refusal.unread("a change of one entry is not read");
      }
      name = at < sign ? indexed(stem) : stem;
      claim(name, stem);
    } catch (Refusal refusal) {
      ignore(first, refusal.reason());
      return;
    }
    at = sign + 1;
    if (tokens.isIn(at, " proc module ") || find(at, " -> ") < end) {
      routine(name, at, end);
      scope.forget(name);
    } else if (is("'") && tokens.is(at + 1, name) && at + 3 == end) {
      scope.forget(name);
    } else {
      Value value = attempt(this::rest);
      Refusal quoted =
          Refusal.unread("a quoted name is not read as a value").at(tokens.offset(first));
      scope.define(
          name, value instanceof Symbol ? new Unknown(quoted, false) : value, tokens.offset(first));
    }
  }

  @Override
  public void sideEffect(int index, Refusal why) {
    if (tokens.is(index, ":=") && makesName(index)) {
      unseenCode(why);
    }
    if (!tokens.isName(index)) {
      return;
    }
    boolean quoted = tokens.is(index - 1, "'") && tokens.is(index + 1, "'");
    if (quoted || tokens.is(index - 1, "for")) {
      spoil(tokens.text(index), why, index);
    }
    boolean called =
        tokens.is(index + 1, "(") || (tokens.is(index + 1, "]") && tokens.is(index + 2, "("));
    if (called && tokens.isIn(index, QUESTIONS) && !asksAboutAnswer(index) && asked.add(index)) {
      scope.ask("", new Unknown(why, true), tokens.offset(index));
    }
    if (tokens.is(index + 1, "(") && tokens.isIn(index, ASSIGNING + ASSIGNING_LATER)) {
      int inputs = tokens.isIn(index, ASSIGNING) ? 2 : 3;
      for (int k = index + 2, close = skip(index + 1) - 1; k < close; k = skip(k)) {
        inputs -= tokens.is(k, ",") ? 1 : 0;
        if (inputs <= 0 && tokens.isName(k) && scope.find(tokens.text(k)) == null) {
          spoil(tokens.text(k), why, k);
        }
      }
    }
    // A matrix is changed in place, under all its names.
    if (scope.find(tokens.text(index)) instanceof Matrix && !tokens.isIn(first, WORDS.harmless())) {
      scope.names().stream()
          .filter(name -> scope.find(name) instanceof Matrix)
          .forEach(name -> spoil(name, why, index));
    }
  }

  @Override
  public void unseenCode(Refusal why) {
    unseen = why;
    super.unseenCode(why);
  }

  /** Tells whether an assignment is to a name that is put together, as {@code x||1} is. */
  private boolean makesName(int sign) {
    int k = sign - 1;
    while (k > 0
        && !tokens.isIn(k, " ; : := do then else || cat ")
        && tokens.kind(k) != Kind.STRING) {
      budget.work(1);
      k--;
    }
    return tokens.isIn(k, " || cat ") || tokens.kind(k) == Kind.STRING;
  }

  /** A basis of an ideal is the same ideal, so to ask about it is to ask nothing new. */
  private boolean asksAboutAnswer(int question) {
    return scope.find(tokens.text(question + 2)) instanceof Unknown basis
        && basis.why().reason().equals(notComputed("Basis"))
        && tokens.isIn(question + 3, " , ) ");
  }

  private static String notComputed(String function) {
    return "the result of " + function + " is not computed";
  }

  @Override
  Value called(int function) {
    int open = at;
    if (!tokens.isIn(function, QUESTIONS)) {
      return super.called(function);
    }
    for (int k = first; k < end; k++) {
      if (tokens.isIn(k, " mod modp mods assuming ") || !locals.isEmpty()) {
        throw Refusal.unread(
            "this changes what " + tokens.quote(function) + " is asked, and is not read");
      }
    }
    Value subject = super.called(function);
    boolean bare = tokens.isName(open + 1) && tokens.isIn(open + 2, " , ) ");
    asked.add(function);
    scope.ask(bare ? tokens.text(open + 1) : "", subject, tokens.offset(open + 1));
    throw Refusal.unread(notComputed(tokens.text(function)));
  }

  @Override
  Value call(String name, List<Value> all) {
    if (QUESTIONS.contains(" " + name + " ") && !all.isEmpty()) {
      return system(name, all.get(0), all.subList(1, all.size()));
    }
    if (name.equals("<>") || name.equals("PolynomialIdeal")) {
      List<Value> generators = new ArrayList<>();
      all.stream()
          .filter(value -> !isOption(value))
          .forEach(value -> generators.addAll(Value.entries(value)));
      return system(name, list(generators), all.stream().filter(MapleReader::isOption).toList());
    }
    if (ORDERS.contains(" " + name + " ")) {
      List<Value> unknowns = new ArrayList<>();
      all.forEach(block -> unknowns.addAll(Value.entries(block)));
      return list(unknowns);
    }
    Value head = all.isEmpty() ? Poly.ZERO : all.get(0);
    Value last = all.isEmpty() ? Poly.ZERO : all.get(all.size() - 1);
    return switch (name + "/" + all.size()) {
      case "expand/1", "factor/1", "simplify/1", "normal/1" -> head;
      case "op/1" -> sequence(inOrder(head));
      case "nops/1" -> Poly.of(items(head).size());
      case "indets/1" ->
          set(symbols.occurring(equations(head)).stream().<Value>map(symbols::symbol).toList());
      case "diff/2" -> Value.poly(head).derivative(Constructions.variable(last), budget);
      case "subs/2" -> substituted(last, head);
      case "eval/2" -> substituted(head, last);
      case "Matrix/1" -> Matrix.of(head, budget);
      case "Determinant/1" -> Matrix.cast(head).determinant(budget);
      case "Transpose/1" -> Matrix.cast(head).transpose(budget);
      default -> throw unsupported(name);
    };
  }

  private Value substituted(Value value, Value rules) {
    return Constructions.substitute(value, symbols.ring(), Value.rules(rules), budget);
  }

  private static boolean isOption(Value value) {
    return value instanceof Rule rule && rule.from() instanceof Symbol;
  }

  /** Returns the ideal of some equations, with what the further arguments of a call say of it. */
  private Generators system(String function, Value subject, List<Value> further) {
    List<String> unknowns = null;
    String field = "";
    for (Value argument : further) {
      if (argument instanceof Rule rule && rule.from() instanceof Symbol option) {
        switch (option.name()) {
          case "characteristic" -> field = field("GF(", rule.to(), ")").finite();
          case "variables" -> unknowns = symbols.names(rule.to());
          case "method", "order", "output", "explicit" -> {}
          default ->
              throw Refusal.unread(
                  "the option " + Source.quote(option.name()) + " of " + function + " is not read");
        }
      } else if (argument instanceof Items
          || (argument instanceof Poly && function.equals("solve"))) {
        if (unknowns != null) {
          throw Refusal.unread("a second list after the equations of " + function + " is not read");
        }
        unknowns = symbols.names(argument);
      } else if (!(argument instanceof Symbol
          || (argument instanceof Poly && function.startsWith("Hilbert")))) {
        throw Refusal.unread(argument.kind() + " is not read as an argument of " + function);
      }
    }
    if (subject instanceof Generators ideal) {
      if (unknowns == null && field.isEmpty()) {
        return ideal;
      }
      field = field.isEmpty() ? ideal.ring().finiteField() : field;
      subject = list(symbols.equations(ideal));
    }
    return symbols.system(equations(subject), unknowns, List.of(), field);
  }

  @Override
  public void deliver(Value value, int offset) {
    Generators ideal;
    if (value instanceof Generators own) {
      ideal = own;
    } else {
      List<Poly> written = equations(value);
      if (draft.wantedLine() > 0 && symbols.occurring(written).stream().anyMatch(this::hasValue)) {
        throw Refusal.unread("a name within these equations is given a value on another line");
      }
      ideal = symbols.meant(resolved(list(written)), listedUnknowns());
    }
    if (symbols.noteAssumed(ideal.ring()) && unseen != null) {
      throw unseen;
    }
    super.deliver(ideal, offset);
  }

  /** Returns the unknowns that the script lists under a usual name, if it does. */
  private @Nullable List<String> listedUnknowns() {
    for (String name : List.of("vars", "variables", "unknowns")) {
      Value listed = scope.find(name);
      if (listed != null && !draft.vocabulary().isDeclared()) {
        return symbols.names(known(listed));
      }
    }
    return null;
  }
}
