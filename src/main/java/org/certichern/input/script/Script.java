package org.certichern.input.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.IdealArithmetic;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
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
 * statement that could change anything at all, such as loading a file, is refused at once.
 */
public abstract class Script extends IdealArithmetic {
  /**
   * A dialect's words, in lists for {@link Tokens#isIn}.
   *
   * @param assignments signs that give a name a value
   * @param questions functions whose first argument is the ideal that the user cares about
   * @param ideals functions that give an ideal
   * @param harmless functions that give neither an ideal nor a ring
   * @param opaque words that run code which is not in sight
   */
  public record Words(
      String assignments, String questions, String ideals, String harmless, String opaque) {}

  private record Range(int from, int to) {}

  public final Draft draft;
  public final Candidates scope;

  /** The variables in reach, by the tool's own names, once normalised. */
  public final Map<String, Value> variables = new HashMap<>();

  /** Loop variables and parameters. The map is replaced, never changed, so it can be captured. */
  public Map<String, Value> locals = Map.of();

  /** Why the present ring is not known, if it is not. */
  public @Nullable Refusal ringDoubt;

  private final Words words;
  private final Map<String, Range> routines = new HashMap<>();
  private final List<Integer> ignored = new ArrayList<>();
  private boolean stopped;

  public Script(Draft draft, Words words) {
    super(
        Lexer.scan(Transcript.script(draft.source().text(), draft.dialect()), draft.dialect()),
        draft.budget());
    this.draft = draft;
    this.words = words;
    this.scope = new Candidates(draft);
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
    } catch (Refusal refusal) {
      throw refusal.at(chosen.offset());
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
    Generators ideal = ideal(value);
    draft.ring(ideal.ring(), offset);
    draft.add(ideal, offset, false);
  }

  /** Runs the statements in a range of tokens. */
  public final void run(int from, int to) {
    for (int start = from; start < to && !stopped; ) {
      int stop = tokens.is(start, ";") ? start : Math.min(statementEnd(start), to);
      try {
        budget.work(20L + stop - start);
        at = start;
        end = stop;
        if (stop > start) {
          statement();
        }
      } catch (Refusal refusal) {
        throw refusal.at(tokens.offset(start));
      }
      start = tokens.is(stop, ";") ? stop + 1 : stop;
    }
  }

  public final void stop() {
    stopped = true;
  }

  /** Returns the end of a statement that ends with its line, unless that ends with an operator. */
  public final int lineEnd(int from, String openEnds) {
    int stop = skip(from);
    while (stop < tokens.size()
        && !tokens.is(stop, ";")
        && (tokens.gap(stop) != Gap.LINE || tokens.isIn(stop - 1, openEnds))) {
      stop = skip(stop);
    }
    if (tokens.isIn(from, " + - * / ^ ") && from > 0 && !tokens.is(from - 1, ";")) {
      throw tokens.refusal(
          from,
          "ambiguous line: "
              + draft.dialect().label()
              + " starts a new statement here; to continue the one above, use brackets");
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
    if (value == null && variables.containsKey(name)) {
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
    int start = at;
    int stop = end;
    Map<String, Value> outer = locals;
    boolean plainlyNoIdeal = isPlainlyNoIdeal(start);
    questions(start, stop);
    try {
      at = start;
      return kept(reader.get());
    } catch (Refusal refusal) {
      Refusal why =
          ringDoubt != null && refusal.reason().contains("undeclared")
              ? ringDoubt
              : refusal.at(tokens.offset(start));
      if (budget.isSpent()) {
        throw why;
      }
      budget.work(600);
      end = stop;
      locals = outer;
      spoil(start, stop, why);
      if (!tokens.isIn(start, words.harmless) && !tokens.isIn(start, words.questions)) {
        ignored.add(start);
      }
      return new Value.Unknown(why, !plainlyNoIdeal);
    }
  }

  /** Tells whether the expression that starts here is no ideal, even if it is not understood. */
  public boolean isPlainlyNoIdeal(int start) {
    boolean whole =
        tokens.nesting(start + 1) <= 0
            || tokens.skip(start + 1) >= end
            || !mentionsIdeal(tokens.skip(start + 1));
    return whole && (tokens.isIn(start, words.harmless) || tokens.isIn(start, words.questions));
  }

  private boolean mentionsIdeal(int from) {
    for (int k = from; k < end; k++) {
      if (tokens.isIn(k, words.ideals) || scope.find(tokens.text(k)) instanceof Generators) {
        return true;
      }
    }
    return false;
  }

  /** Gives a name the value of the rest of the statement, and returns that. */
  public final Value assign(String name, int start) {
    Value value = attempt(this::rest);
    scope.define(name, value, tokens.offset(start));
    return value;
  }

  /** Runs a statement that is only an expression. */
  public final void show() {
    int start = at;
    Value value = attempt(this::rest);
    if (!(value instanceof Value.Unknown unknown)) {
      scope.show(value, tokens.offset(start));
    } else if (unknown.mayBeIdeal()) {
      scope.show(
          new Value.Unknown(unknown.why(), tokens.isIn(start, words.ideals)), tokens.offset(start));
    }
  }

  /** Records the ideal of each call such as {@code CSM I} in a range. */
  private void questions(int from, int to) {
    Map<String, Value> outer = locals;
    for (int k = from; k + 1 < to; k++) {
      boolean bare = tokens.isName(k + 1);
      int first = bare ? k + 1 : k + 2;
      if (isQuestion(k) && (bare || tokens.isIn(k + 1, " ( [ ")) && !isQuestion(first)) {
        // Some questions take a ring first, or the answer to an earlier one.
        Value named = scope.find(tokens.text(first));
        boolean other =
            named instanceof Ring
                || (named instanceof Value.Unknown unknown && !unknown.mayBeIdeal());
        if (other && tokens.is(first + 1, ",")) {
          question(first + 2, false);
        } else if (!other || !scope.isAsked()) {
          question(first, bare);
        }
        end = to;
        locals = outer;
      }
    }
  }

  private boolean isQuestion(int index) {
    return tokens.isName(index)
        && tokens.isIn(index, words.questions)
        && !tokens.is(index - 1, ".")
        && scope.find(tokens.text(index)) == null;
  }

  private void question(int first, boolean bare) {
    try {
      at = first;
      Value value = kept(argument(bare));
      scope.ask(at == first + 1 ? tokens.text(first) : "", value, tokens.offset(first));
    } catch (Refusal refusal) {
      budget.work(300);
      scope.ask(
          "", new Value.Unknown(refusal.at(tokens.offset(first)), true), tokens.offset(first));
    }
  }

  /** Reads the first argument of a question, which may have no brackets. */
  public Value argument(boolean bare) {
    Value value = expression(0);
    if (!bare && !is(",") && tokens.nesting(at) >= 0) {
      throw expected("an operator");
    }
    return value;
  }

  /** Passes over a statement that is not understood. */
  public final void ignore(int start, String reason) {
    Refusal why = tokens.refusal(start, reason);
    for (int k = start; k < end; k++) {
      if (isQuestion(k)) {
        scope.ask("", new Value.Unknown(why, true), tokens.offset(k));
      }
    }
    spoil(start, end, why);
    ignored.add(start);
  }

  /** Records a definition, whose body does nothing until a statement names it. */
  public final void routine(String name, int from, int to) {
    budget.memory(200);
    routines.put(name, new Range(from, to));
  }

  /** Makes unknown all that a range of tokens, and the routines that it names, could change. */
  private void spoil(int from, int to, Refusal why) {
    List<Range> ranges = new ArrayList<>(List.of(new Range(from, to)));
    Set<String> seen = new HashSet<>();
    for (int r = 0; r < ranges.size(); r++) {
      Range range = ranges.get(r);
      budget.work(4L * (range.to - range.from));
      for (int k = range.from; k < range.to; k++) {
        Range body = tokens.isName(k) ? routines.get(tokens.text(k)) : null;
        if (body != null && seen.add(tokens.text(k))) {
          ranges.add(body);
        } else if (tokens.isName(k) && tokens.isIn(k, words.opaque) && !tokens.is(k - 1, ".")) {
          throw tokens.refusal(k, tokens.quote(k) + " is not supported: it could change the ideal");
        } else if (tokens.kind(k) == Kind.SIGN && tokens.isIn(k, words.assignments)) {
          spoilTargets(range.from, k, why);
        }
        sideEffect(k, why);
      }
    }
  }

  /** Spoils the names to the left of an assignment sign, back to the start of its statement. */
  public void spoilTargets(int from, int sign, Refusal why) {
    int depth = 0;
    boolean tuple = false;
    for (int k = sign - 1; k >= from; k--) {
      budget.work(1);
      depth -= tokens.nesting(k);
      if (depth < 0 || tokens.isIn(k, words.assignments) || tokens.isIn(k, " ; } do then else ")) {
        return;
      }
      if (depth == 1 && tokens.nesting(k) < 0) {
        // In L[i] = ... the index keeps its value; in (a, b) = ... nothing does.
        int open = k;
        for (int inner = 1; inner > 0 && open > from; inner -= tokens.nesting(open)) {
          budget.work(1);
          open--;
        }
        tuple =
            tokens.gap(open) != Gap.NONE
                || !(tokens.isName(open - 1) || tokens.nesting(open - 1) < 0);
      }
      if (tokens.isName(k) && (depth == 0 || tuple)) {
        spoil(tokens.text(k), why, k);
      }
      if (depth == 0 && tokens.gap(k) == Gap.LINE && k < sign - 1 && !tokens.is(k - 1, ",")) {
        return;
      }
    }
  }

  public final void spoil(String name, Refusal why, int index) {
    Value old = scope.find(name);
    boolean ideal =
        old instanceof Generators || (old instanceof Value.Unknown unknown && unknown.mayBeIdeal());
    if (old == null) {
      int sign = find(index, words.assignments + "; ");
      ideal =
          tokens.isIn(index - 1, words.ideals)
              || (sign == index + 1 && tokens.isIn(sign + 1, words.ideals));
    }
    scope.define(name, new Value.Unknown(why, ideal), tokens.offset(index));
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
    return new Refusal(
        name.toLowerCase(Locale.ROOT).contains("random")
            ? name + " gives another input on each run; write out the polynomials"
            : Source.quote(name)
                + " is not supported, or not with these arguments; write out the polynomials");
  }

  public static Refusal weighted() {
    return new Refusal("weighted degrees are not supported: every variable must have degree 1");
  }

  public static Refusal quotient() {
    return new Refusal(
        "a quotient ring is not supported; add its relations to the ideal, in a polynomial ring");
  }

  public static Refusal parameters() {
    return new Refusal(
        "coefficients with parameters or algebraic numbers are not supported: they must be rational");
  }
}
