package org.certichern.input.script;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.certichern.input.Dialect;
import org.certichern.input.expression.Locus;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Symbol;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Gap;

/** Finds what a script asks about, in calls such as {@code CSM I}. */
final class Questions {
  private static final Pattern LIKELY =
      Pattern.compile(
          "(?i)euler(?!ian)|csm|ml_?degree|ed_?degree|euclidean_?distance|(?:segre|chern|mather)_?class|(?-i:Chi)$");

  private final Script script;
  private final Tokens tokens;
  private final Script.Words words;

  Questions(Script script, Script.Words words) {
    this.script = script;
    this.tokens = script.tokens;
    this.words = words;
  }

  private boolean isWord(int index) {
    return tokens.isName(index)
        && tokens.isIn(index, words.questions())
        && script.scope.find(tokens.text(index)) == null
        && !script.isRoutine(tokens.text(index));
  }

  boolean isAt(int index) {
    return isWord(index) && isCalled(index);
  }

  /**
   * Tells whether a function that we do not know is called here, and has the name of a question.
   */
  private boolean isLikely(int index) {
    return tokens.isName(index)
        && isCalled(index)
        && LIKELY.matcher(tokens.text(index)).find()
        && !script.isOperand(index);
  }

  private boolean isCalled(int index) {
    return tokens.nesting(index + 1) > 0
        || (tokens.isName(index + 1) && tokens.gap(index + 1) != Gap.LINE);
  }

  /** Tells whether a question is handed to another function, as in {@code apply(L, CSM)}. */
  private boolean isPassed(int index, int to) {
    return isWord(index)
        && (index + 1 == to || tokens.isIn(index + 1, " , ) ] } /@ \\ @ "))
        && tokens.isIn(index - 1, " , ( [ / // ")
        && !script.variables.containsKey(tokens.text(index))
        && !script.locals.containsKey(tokens.text(index));
  }

  /**
   * Records the subject of each question in a range. One whose names are bound in it has no known
   * subject.
   */
  void scan(int from, int to) {
    Map<String, Value> outer = script.locals;
    for (int k = from; k < to; k++) {
      int binder = isAt(k) || isLikely(k) ? binder(from, k, to) : -1;
      if (isPassed(k, to)) {
        doubt(
            k,
            Refusal.unread(
                    "what " + tokens.quote(k) + " is asked about is read only where it is called")
                .at(tokens.offset(k)));
      } else if (binder >= 0 && isAt(k)) {
        doubt(
            k,
            Refusal.unread(
                    "what "
                        + tokens.quote(k)
                        + " is asked about is not read in a statement with "
                        + tokens.quote(binder))
                .at(tokens.offset(k)));
      } else if (binder < 0 && k + 1 < to && (isAt(k) || isLikely(k))) {
        ask(k, to);
        script.end = to;
        script.locals = outer;
      }
    }
  }

  /** Returns a word beside a question that may change the meaning of its arguments, or -1. */
  private int binder(int from, int question, int to) {
    int after = tokens.isName(question + 1) ? to : tokens.skip(question + 1);
    int first = tokens.is(question - 1, ".") ? Math.max(from, question - 2) : question;
    script.budget.work(4L * (to - from));
    int[] beside =
        IntStream.concat(IntStream.range(from, first), IntStream.range(after, to)).toArray();
    Set<String> inside =
        IntStream.range(first, after)
            .filter(tokens::isName)
            .mapToObj(tokens::text)
            .collect(Collectors.toSet());
    inside.remove(tokens.text(question));
    // In Mathematica a name is also bound inside the values of other names.
    boolean touched =
        (script.draft.dialect() == Dialect.MATHEMATICA
                && IntStream.of(beside).anyMatch(k -> tokens.isIn(k, words.binders())))
            || IntStream.of(beside)
                .mapToObj(tokens::text)
                .anyMatch(name -> inside.contains(name) || script.isRoutine(name));
    return IntStream.of(beside)
        .filter(
            k ->
                touched
                    && (tokens.isIn(k, words.binders())
                        || tokens.isIn(k, words.assignments() + "; ")))
        .findFirst()
        .orElse(-1);
  }

  void doubt(int index, Refusal why) {
    script.scope.ask("", new Unknown(why, true), tokens.offset(index));
  }

  private void ask(int question, int to) {
    List<Value> arguments = new ArrayList<>();
    IdentityHashMap<Value, String> names = new IdentityHashMap<>();
    boolean bare = tokens.isName(question + 1);
    int first = bare ? question + 1 : question + 2;
    try {
      if (tokens.is(question - 1, ".")) {
        first = question - 2;
        boolean plain = tokens.isName(first) && !tokens.is(first - 1, ".");
        Value self = plain ? script.scope.find(tokens.text(first)) : null;
        if (!plain) {
          throw Refusal.unread(
              "what " + tokens.quote(question) + " is asked about is read only if it has a name");
        }
        // Else it is a function of a module.
        if (self != null) {
          arguments.add(self);
          names.put(self, tokens.text(first));
        }
        first = question + 2;
      }
      for (int from = first;
          from < to && (from == first || (!bare && tokens.is(from - 1, ","))); ) {
        int stop = script.find(from, " , ");
        if (stop == from) {
          break;
        }
        Value value = argument(from, stop, bare);
        arguments.add(value);
        names.putIfAbsent(value, script.at == from + 1 ? tokens.text(from) : "");
        script.end = to;
        from = stop + 1;
      }
      Value subject = script.subject(tokens.text(question), arguments);
      if (subject != null
          && (isAt(question)
              || (Choice.role(subject) != Unknown.Role.RESULT
                  && !(subject instanceof Unknown)
                  && !(subject instanceof Matrix)))) {
        Value named =
            subject instanceof Locus locus
                    && !names.containsKey(subject)
                    && locus.within() == null
                    && locus.point().isEmpty()
                ? locus.ideal()
                : subject;
        script.scope.ask(names.getOrDefault(named, ""), subject, tokens.offset(first));
      }
    } catch (Refusal refusal) {
      Refusal why = script.worded(refusal, first);
      if (isAt(question)) {
        doubt(first, why);
      }
    }
  }

  private Value argument(int from, int stop, boolean bare) {
    script.at = from;
    script.end = stop;
    if (!bare && tokens.isName(from) && tokens.isIn(from + 1, " => -> = ")) {
      // The value of an option is often a word that we do not know.
      String value = stop == from + 3 ? tokens.text(from + 2) : "";
      return new Value.Rule(new Symbol(tokens.text(from)), new Value.Text(value));
    }
    if (stop == from + 1
        && !script.locals.containsKey(tokens.text(from))
        && script.scope.find(tokens.text(from)) instanceof Unknown unknown) {
      script.at = stop;
      return unknown;
    }
    Unknown.Role role = script.role(from);
    try {
      return script.kept(script.argument(bare));
    } catch (Refusal refusal) {
      script.budget.work(300);
      script.at = stop + 1;
      return new Unknown(script.worded(refusal, from), role);
    }
  }
}
