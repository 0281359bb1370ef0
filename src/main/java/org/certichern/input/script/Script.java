package org.certichern.input.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.IdealArithmetic;
import org.certichern.input.expression.Locus;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Symbol;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.text.Lexer;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Gap;
import org.certichern.input.text.Tokens.Kind;
import org.certichern.input.text.Transcript;
import org.jspecify.annotations.Nullable;

/**
 * Runs the statements of a script for a computer algebra system, as far as they build ideals.
 *
 * <p>A statement that is not understood is no fault in itself. Every name that it could change
 * becomes {@link Value.Unknown}, and the script is refused if the ideal depends on one of those. A
 * statement that could change anything at all, such as loading a file, makes every name unknown.
 */
public abstract class Script extends IdealArithmetic {
  /**
   * A dialect's words, in lists for {@link Tokens#isIn}.
   *
   * @param assignments signs that give a name a value
   * @param questions functions that are applied to the ideal that the user cares about
   * @param ideals functions that give an ideal or a variety
   * @param harmless functions that give neither an ideal nor a ring
   * @param opaque words that run code which is not in sight
   * @param binders words of an expression that give names values of their own, or that may skip a
   *     part
   */
  public record Words(
      String assignments,
      String questions,
      String ideals,
      String harmless,
      String opaque,
      String binders) {
    public Words(
        String assignments, String questions, String ideals, String harmless, String opaque) {
      this(assignments, questions, ideals, harmless, opaque, " ");
    }
  }

  /** Options of a question that say how to answer it, and not what is asked. */
  private static final String METHODS =
      " Method CompMethod InputIsSmooth IndsOfSmooth CheckSmooth Output Verbose Verbosity Strategy ResidualStrategy"
          + " BlowUpStrategy Certify MathMode TimeLimit Seed Threads Quick Certificate MonomialOrder WorkingPrecision Sort"
          + " time_limit seed threads quick certificate method algorithm ";

  public final Draft draft;
  public final Candidates scope;

  /** The variables in reach, by the tool's own names, once normalised. */
  public final Map<String, Value> variables = new HashMap<>();

  /** Loop variables and parameters. The map is replaced, never changed, so it can be captured. */
  public Map<String, Value> locals = Map.of();

  /** Why the present ring is not known, if it is not. */
  public @Nullable Refusal ringDoubt;

  private final Words words;
  private final Questions questions;
  private final Effects effects;
  private final List<Integer> ignored = new ArrayList<>();

  /** The offsets at which code that is not in sight comes in. */
  private final Set<Integer> unseen = new TreeSet<>();

  private boolean stopped;

  /** The first token of the present statement. */
  private int start;

  public Script(Draft draft, Words words) {
    super(
        Lexer.scan(Transcript.script(draft.source().text(), draft.dialect()), draft.dialect()),
        draft.budget());
    this.draft = draft;
    this.words = words;
    this.scope = new Candidates(draft);
    this.questions = new Questions(this, words);
    this.effects = new Effects(this, words, questions);
    if (draft.vocabulary().isDeclared()) {
      use(draft.vocabulary().ring());
    }
  }

  /** Returns the index after the statement that starts here, without its semicolon. */
  public abstract int statementEnd(int from);

  /** Runs the statement from {@link #at} to {@link #end}. */
  public abstract void statement();

  public final void read() {
    run(0, tokens.size());
    Candidates.Candidate chosen = scope.choose();
    try {
      deliver(chosen.value(), chosen.offset());
      if (effects.affine() >= 0
          && draft.geometry().space() == null
          && (draft.wanted() != null || !scope.isAsked())) {
        throw tokens.refusal(
            effects.affine(),
            "the space is ambiguous: this "
                + tokens.quote(effects.affine())
                + " is in a statement that is not read; use --space affine or --space projective");
      }
    } catch (Refusal refusal) {
      throw refusal.at(chosen.offset());
    }
    for (int offset : unseen) {
      if (offset <= chosen.offset()) {
        draft.note(
            "warning: the code that line "
                + draft.source().line(offset)
                + " brings in was not read; only what the script defines after it was");
      }
    }
    if (!ignored.isEmpty()) {
      List<String> lines = new ArrayList<>();
      for (int index : ignored.subList(0, Math.min(ignored.size(), 10))) {
        lines.add(
            draft.source().line(tokens.offset(index))
                + " ("
                + Source.excerpt(tokens.text(index))
                + ")");
      }
      draft.note(
          "ignored what is not understood and does not enter the ideal, on line "
              + String.join(", ", lines)
              + (ignored.size() > 10 ? " and more" : ""));
    }
  }

  /** Hands the chosen ideal to the draft. */
  public void deliver(Value value, int offset) {
    Generators ideal = value instanceof Locus.Quotient quotient ? quotient.ideal() : ideal(value);
    if (value instanceof Locus locus) {
      if (locus.space() == Space.AFFINE
          || (locus.space() != null && ideal.ring().degrees().isEmpty())) {
        draft.space(locus.space().label(), offset);
      }
      if (locus.space() == Space.AFFINE) {
        draft.note("the space is affine, as the script says");
      }
      if (locus.within() != null) {
        draft.within(locus.within(), offset);
      }
      if (!locus.point().isEmpty()) {
        draft.geometry().point(locus.point(), draft.place(offset));
      }
    }
    draft.ring(ideal.ring(), offset);
    draft.add(ideal, offset, false);
  }

  /** Runs the statements in a range of tokens. */
  public final void run(int from, int to) {
    for (int first = from; first < to && !stopped; ) {
      int stop = tokens.is(first, ";") ? first : Math.min(statementEnd(first), to);
      try {
        budget.work(20L + stop - first);
        start = first;
        at = first;
        end = stop;
        Candidates.Candidate before = scope.nextStatement();
        if (before != null && stop > first) {
          doubtContinuation(before);
        }
        if (stop > first) {
          statement();
        }
      } catch (Refusal refusal) {
        throw refusal.at(tokens.offset(first));
      }
      first = tokens.is(stop, ";") ? stop + 1 : stop;
    }
  }

  final int start() {
    return start;
  }

  /** A line that starts with an operator may be meant as the rest of the one above. */
  private void doubtContinuation(Candidates.Candidate before) {
    if (!tokens.isIn(at, " + - * / ^ ") || tokens.gap(at) != Gap.LINE || tokens.is(at - 1, ";")) {
      return;
    }
    boolean adjacent =
        draft.source().text().substring(tokens.offset(at - 1), tokens.offset(at)).lines().count()
                <= 2
            && !draft.source().text().startsWith("\n\n", tokens.offset(at) - 2);
    boolean names = IntStream.range(at, end).anyMatch(tokens::isName);
    if (before.value() instanceof Poly
        ? names || adjacent
        : names && (before.value() instanceof Generators || before.value() instanceof Items)) {
      Refusal why =
          tokens.refusal(
              at,
              "ambiguous line: "
                  + draft.dialect().label()
                  + " starts a new statement here; to continue the one above, use brackets");
      if (before.name().isEmpty()) {
        scope.show(new Unknown(why, Choice.role(before.value())), before.offset());
      } else {
        scope.spoil(before.name(), new Unknown(why, false), before.offset());
      }
    }
  }

  /**
   * Ends the script, unless what it is about comes later, as examples after the end of a file do.
   */
  public final void stop() {
    int wanted = draft.wantedLine();
    stopped =
        wanted > 0
            ? draft.source().endOfLine(wanted - 1) < tokens.offset(at)
            : scope.hasIdeal() || !tokens.is(at, "end");
  }

  /** Returns the end of a statement that ends with its line, unless that ends with an operator. */
  public final int lineEnd(int from, String openEnds) {
    int stop = skip(from);
    while (stop < tokens.size()
        && !tokens.is(stop, ";")
        && (tokens.gap(stop) != Gap.LINE || tokens.isIn(stop - 1, openEnds))) {
      stop = skip(stop);
    }
    return stop;
  }

  /** Steps over a token or a pair of brackets. */
  public final int skip(int index) {
    if (tokens.nesting(index) < 0) {
      throw tokens.unopened(index);
    }
    int next = tokens.skip(index);
    budget.work(1 + (next - index) / 8);
    return next;
  }

  /**
   * Returns the first of some words outside brackets, or else the end of the bracket or statement.
   */
  public final int find(int from, String wanted) {
    int index = from;
    while (index < end && tokens.nesting(index) >= 0 && !tokens.isIn(index, wanted)) {
      index = skip(index);
    }
    return Math.min(index, end);
  }

  /** Makes a ring the present one, and brings its variables into reach. */
  public final void use(Ring next) {
    if (ringDoubt != null) {
      Value unknown = new Value.Unknown(ringDoubt, false);
      budget.work(variables.size());
      variables.replaceAll((name, old) -> unknown);
      variables.keySet().stream()
          .filter(name -> scope.find(name) instanceof Poly)
          .forEach(scope::forget);
    }
    ringDoubt = null;
    ring = next;
    budget.work(10L * next.size());
    budget.memory(300L * next.size());
    for (Poly variable : next.all()) {
      String name = next.symbols().get(variable.variable());
      scope.forget(name);
      variables.put(name, variable);
    }
  }

  @Override
  public Poly divisor(Poly written) {
    return draft.parameters().divisor(written, false);
  }

  /** Returns what a name stands for; a {@link Value.Symbol} if nothing. */
  public final Value lookUp(String name) {
    Value value = locals.get(name);
    if (value == null) {
      value = scope.find(name);
      scope.use(name);
    }
    // A ring that is not known may have taken back the name of a variable.
    if ((value == null || (ringDoubt != null && !locals.containsKey(name)))
        && variables.containsKey(name)) {
      value = ringDoubt != null ? new Value.Unknown(ringDoubt, false) : variables.get(name);
    }
    if (value instanceof Value.Unknown unknown) {
      throw unknown.why();
    }
    return value != null ? value : new Value.Symbol(name);
  }

  /** Reads the rest of the statement as one expression. */
  public Value rest() {
    Value value = expression(0);
    expectEnd();
    return value;
  }

  /** Reads the rest of the statement, or says why it cannot. */
  public final Value attempt(Supplier<Value> reader) {
    int from = at;
    int stop = end;
    Map<String, Value> outer = locals;
    Unknown.Role role = role(from);
    if (!definesRoutine(from)) {
      questions.scan(from, stop);
    }
    scope.settle(Unknown.Role.ANSWER);
    IntStream.range(from, stop).filter(tokens::isName).forEach(k -> scope.mention(tokens.text(k)));
    try {
      at = from;
      Value value = kept(reader.get());
      // An expression that stands alone may gather polynomials, but it builds on no ideal.
      boolean built =
          from != start
              ? Choice.role(value) != Unknown.Role.RESULT
              : !(value instanceof Poly) && stop > from + 1;
      scope.settle(
          !built
              ? Unknown.Role.ANSWER
              : from != start ? Unknown.Role.IDEAL : Unknown.Role.GENERATOR);
      return value;
    } catch (Refusal refusal) {
      Refusal why = worded(refusal, from);
      budget.work(600);
      end = stop;
      locals = outer;
      effects.spoil(from, stop, why);
      if (!tokens.isIn(from, words.harmless) && !tokens.isIn(from, words.questions)) {
        ignored.add(from);
      }
      return new Unknown(why, role);
    }
  }

  /** Returns a refusal with its place and true cause. Ends the reading if it is past a limit. */
  final Refusal worded(Refusal refusal, int index) {
    Refusal why = refusal.at(tokens.offset(index));
    if (budget.isSpent()) {
      throw why;
    }
    if (why.reason().contains("undeclared")) {
      return ringDoubt != null ? ringDoubt : Objects.requireNonNullElse(effects.unseen(), why);
    }
    // The grammars here are a small part of the real ones, so a surprise is seldom the user's
    // mistake.
    return why.reason().startsWith("expected ")
        ? Refusal.unread(
                "this may be valid "
                    + draft.dialect().title()
                    + ", but certichern does not read it: it "
                    + why.reason())
            .at(why.offset())
        : why;
  }

  /** Tells whether the expression that starts here only defines a function. */
  public boolean definesRoutine(int from) {
    return false;
  }

  /** Returns what the rest of the statement may be, even if it is not understood. */
  public Unknown.Role role(int from) {
    int call = outermostCall(from);
    if (call >= 0 && questions.isAt(call)) {
      return Unknown.Role.ANSWER;
    }
    if (call >= 0) {
      boolean ideal =
          tokens.isIn(call, words.ideals)
              || (tokens.text(call).endsWith("Ideal") && !tokens.text(call).startsWith("is"));
      return ideal ? Unknown.Role.IDEAL : Unknown.Role.RESULT;
    }
    // A comparison is no ideal, and neither is a quotient by one.
    int inside = tokens.is(from, "(") && skip(from) == end ? from + 1 : from;
    if (tokens.isIn(find(inside, " == === != =!= << / % "), " == === != =!= << / % ")
        && !tokens.isIn(from, words.ideals)
        && mentionsIdeal(from)) {
      return Unknown.Role.RESULT;
    }
    return mentionsIdeal(from)
        ? Unknown.Role.IDEAL
        : isPlainlyNoIdeal(from) ? Unknown.Role.RESULT : Unknown.Role.GENERATOR;
  }

  /**
   * Returns the name of the function or method whose result the rest of the statement is, or -1.
   */
  public int outermostCall(int from) {
    int call = -1;
    int k = from;
    if (tokens.isName(k) && tokens.nesting(k + 1) > 0 && !isOperand(k)) {
      call = k;
    }
    for (k = tokens.nesting(k) < 0 ? end : skip(k); k < end; k = skip(k)) {
      if (tokens.isName(k) && tokens.is(k - 1, ".")) {
        call = k;
      } else if (tokens.nesting(k) <= 0 && !(tokens.is(k, ".") && tokens.isName(k + 1))) {
        return -1;
      }
    }
    return call;
  }

  /** Tells whether a name stands for a polynomial, an ideal or a list, and so for no function. */
  public final boolean isOperand(int index) {
    Value value = scope.find(tokens.text(index));
    return value != null
        ? Choice.role(value).compareTo(Unknown.Role.RESULT) > 0
        : variables.containsKey(tokens.text(index));
  }

  /** Tells whether the expression that starts here is neither an ideal nor a polynomial. */
  public boolean isPlainlyNoIdeal(int from) {
    return tokens.isIn(from, words.harmless)
        || tokens.isIn(from, words.questions)
        || tokens.kind(from) == Kind.STRING
        || IntStream.range(from, end).noneMatch(tokens::isName);
  }

  /** Tells whether an ideal is an operand here, and not only the argument of some call. */
  private boolean mentionsIdeal(int from) {
    for (int k = from; k < end; k++) {
      Value value = tokens.isName(k) ? scope.find(tokens.text(k)) : null;
      if ((tokens.isName(k) && tokens.isIn(k, words.ideals) && value == null)
          || (value != null && Choice.role(value) == Unknown.Role.IDEAL)) {
        return true;
      }
      if (tokens.isName(k)
          && !isOperand(k)
          && !tokens.isIn(k, words.binders + "then else do list ")
          && (tokens.isName(k + 1) || tokens.nesting(k + 1) > 0)) {
        k = tokens.isName(k + 1) ? k + 1 : skip(k + 1) - 1;
      }
    }
    return false;
  }

  /** Gives a name the value of the rest of the statement, and returns that. */
  public final Value assign(String name, int first) {
    effects.alias(name, at, end);
    Value value = attempt(this::rest);
    scope.define(name, value, tokens.offset(first));
    return value;
  }

  /** Runs a statement that is only an expression. */
  public final void show() {
    int first = at;
    start = at;
    scope.show(attempt(this::rest), tokens.offset(first));
  }

  /** Reads one argument of a question, which may have no brackets. */
  public Value argument(boolean bare) {
    Value value = expression(0);
    if (!bare) {
      expectEnd();
    }
    return value;
  }

  /**
   * Returns what a question is about; null if it only takes up an earlier answer.
   *
   * @param arguments some may be unknown; an option is a rule from a symbol to a text
   */
  public @Nullable Value subject(String question, List<Value> arguments) {
    List<Value> subjects = operands(question, arguments);
    if (subjects.size() > 1) {
      // Beside the ideal may stand a Chow ring, a toric variety or an earlier answer.
      Value last = subjects.get(subjects.size() - 1);
      if (last instanceof Unknown unknown && unknown.role() != Unknown.Role.ANSWER) {
        throw unknown.why();
      }
      subjects.removeIf(
          value ->
              !(value instanceof Items) && Choice.role(value).compareTo(Unknown.Role.RESULT) <= 0);
    }
    if (subjects.size() != 1) {
      throw unsupported(question);
    }
    Value subject = subjects.get(0);
    return subject instanceof Unknown unknown
            && unknown.role() == Unknown.Role.ANSWER
            && scope.isAsked()
        ? null
        : subject;
  }

  /**
   * Returns the arguments of a question without its options. Refuses one that may change what is
   * asked.
   */
  public final List<Value> operands(String question, List<Value> arguments) {
    List<Value> operands = new ArrayList<>();
    for (Value argument : arguments) {
      if (!(argument instanceof Value.Rule rule && rule.from() instanceof Symbol option)) {
        operands.add(argument);
      } else if (!METHODS.contains(" " + option.name() + " ")) {
        throw new Refusal(
            "the option "
                + Source.quote(option.name())
                + " of "
                + question
                + " is not supported: it could change what is asked");
      }
    }
    return operands;
  }

  /** Returns a value, unless it is unknown. */
  public static Value known(Value value) {
    if (value instanceof Unknown unknown) {
      throw unknown.why();
    }
    return value;
  }

  /** Passes over a statement that is not understood. */
  public final void ignore(int first, String reason) {
    Refusal why = Refusal.unread(reason).at(tokens.offset(first));
    for (int k = first; k < end; k++) {
      if (questions.isAt(k)) {
        questions.doubt(k, why);
      }
    }
    effects.spoil(first, end, why);
    effects.alias(tokens.text(first), first + 1, end);
    ignored.add(first);
  }

  /** Records a definition, whose body does nothing until a statement names it. */
  public final void routine(String name, int from, int to) {
    effects.routine(name, from, to);
  }

  public final boolean isRoutine(String name) {
    return effects.isRoutine(name);
  }

  /** Tells whether the token given to {@link #sideEffect} is in the body of a routine. */
  public final boolean inRoutine() {
    return effects.inRoutine();
  }

  /** Tells which names the body of a routine can assign without an effect outside it. */
  public Predicate<String> localNames(int from, int to) {
    return name -> false;
  }

  /** Tells whether a name is a function of the language that the reader knows. */
  public boolean isBuiltIn(String name) {
    return false;
  }

  /** Takes account of code that is not in sight, such as a file that is loaded. */
  public void unseenCode(Refusal why) {
    effects.unseenCode(why);
    unseen.add(why.offset());
  }

  /** Spoils the names to the left of an assignment sign, back to the start of its statement. */
  public void spoilTargets(int from, int sign, Refusal why) {
    effects.spoilTargets(from, sign, why);
  }

  public final void spoil(String name, Refusal why, int index) {
    effects.spoil(name, why, index);
  }

  /** Spoils what a token could change other than by assignment. */
  public abstract void sideEffect(int index, Refusal why);

  /** Evaluates a range of tokens with some local names bound. */
  public final Value evaluate(int from, int to, Map<String, Value> bound) {
    int outerAt = at;
    int outerEnd = end;
    Map<String, Value> outer = locals;
    at = from;
    end = to;
    locals = bound;
    budget.work(10);
    Value value = kept(expression(0));
    expectEnd();
    at = outerAt;
    end = outerEnd;
    locals = outer;
    return value;
  }

  /** Evaluates a range of tokens once for each value of a name. */
  public final List<Value> each(String name, List<? extends Value> values, int from, int to) {
    List<Value> results = new ArrayList<>();
    for (Value value : values) {
      results.add(evaluate(from, to, bound(locals, name, value)));
    }
    return results;
  }

  /** Returns local names with one more bound. */
  public final Map<String, Value> bound(Map<String, Value> outer, String name, Value value) {
    budget.work(10L + 4L * outer.size());
    budget.memory(40L * outer.size());
    Map<String, Value> bound = new HashMap<>(outer);
    bound.put(name, value);
    return bound;
  }

  public final Value.Text string() {
    return new Value.Text(next().substring(1));
  }

  public static Refusal unsupported(String name) {
    return Refusal.unsupported(name);
  }

  public static Refusal weighted() {
    return new Refusal(
        "weighted degrees are not supported: a weighted projective space is singular, or a stack");
  }

  public static Refusal quotient() {
    return new Refusal(
        "an ideal of a quotient ring is not supported; add the relations to it, in the polynomial ring");
  }

  public static Refusal algebraic() {
    return new Refusal("algebraic numbers are not supported: coefficients must be rational");
  }

  /** Lets the names of a ring's coefficients stand for its parameters. */
  public final Ring adopt(Ring made) {
    for (String name : made.symbols().subList(made.size(), made.symbols().size())) {
      if (variables.get(name) instanceof Poly && made.find(name) != null) {
        variables.put(name, made.find(name));
      }
    }
    return made;
  }

  /**
   * Runs a statement that makes a number field, and tells whether it is one. Equations over Q have
   * the same invariants over it, so only its generators are unknown.
   */
  public final boolean numberField(String name, List<String> generators, int from) {
    if (!tokens.isIn(from, " NumberField QuadraticField CyclotomicField ")
        || scope.find(tokens.text(from)) != null
        || !tokens.is(from + 1, "(")
        || skip(from + 1) != end) {
      return false;
    }
    Refusal why =
        (draft.dialect().runs()
                ? Refusal.unread(
                    "what is computed in this "
                        + tokens.text(from)
                        + " is not read, and the ideal's coefficients must come out rational")
                : unsupported(tokens.text(from)))
            .at(tokens.offset(from));
    effects.spoil(from, end, why);
    generators.forEach(
        generator ->
            scope.define(generator, new Unknown(why, Unknown.Role.RESULT), tokens.offset(start)));
    scope.define(name, new Value.Field(""), tokens.offset(start));
    return true;
  }
}
