package org.certichern.input.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Gap;
import org.certichern.input.text.Tokens.Kind;
import org.jspecify.annotations.Nullable;

/** Finds all that a statement could change, and makes it unknown. */
final class Effects {
  private record Range(int from, int to) {}

  private static final Pattern AFFINE = Pattern.compile("^[Ss]pec$|^[Aa]ffine");

  private final Script script;
  private final Tokens tokens;
  private final Budget budget;
  private final Script.Words words;
  private final Questions questions;
  private final Map<String, Set<Range>> routines = new HashMap<>();

  /** The names that belong to the routine being searched. */
  private Predicate<String> local = name -> false;

  private boolean inRoutine;

  /** A word for an affine variety in a statement that was passed over, or -1. */
  private int affine = -1;

  /** Why any call may change anything, once code that is not in sight has run. */
  private @Nullable Refusal unseen;

  Effects(Script script, Script.Words words, Questions questions) {
    this.script = script;
    this.tokens = script.tokens;
    this.budget = script.budget;
    this.words = words;
    this.questions = questions;
  }

  void routine(String name, int from, int to) {
    budget.memory(200);
    routines.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(new Range(from, to));
  }

  boolean isRoutine(String name) {
    return routines.containsKey(name);
  }

  int affine() {
    return affine;
  }

  @Nullable Refusal unseen() {
    return unseen;
  }

  boolean inRoutine() {
    return inRoutine;
  }

  /** Treats a name as a routine if its value may hold one, as after {@code g = f}. */
  void alias(String name, int from, int to) {
    for (int k = from; k < to && !routines.isEmpty(); k++) {
      if (tokens.isName(k)
          && isRoutine(tokens.text(k))
          && (k + 1 == to || tokens.isIn(k + 1, " , ) ] } @ "))) {
        routine(name, k, k + 1);
      }
    }
  }

  /** Makes unknown all that a range of tokens, and the routines that it names, could change. */
  void spoil(int from, int to, Refusal why) {
    List<Range> ranges = new ArrayList<>(List.of(new Range(from, to)));
    Set<String> seen = new HashSet<>();
    for (int r = 0; r < ranges.size(); r++) {
      Range range = ranges.get(r);
      budget.work(4L * (range.to - range.from));
      inRoutine = r > 0;
      local = inRoutine ? script.localNames(range.from, range.to) : name -> false;
      for (int k = range.from; k < range.to; k++) {
        if (tokens.isName(k) && isRoutine(tokens.text(k)) && seen.add(tokens.text(k))) {
          ranges.addAll(routines.getOrDefault(tokens.text(k), Set.of()));
        } else if (tokens.isName(k)
            && tokens.isIn(k, words.opaque())
            && !tokens.is(k - 1, ".")
            && script.scope.find(tokens.text(k)) == null) {
          script.unseenCode(
              Refusal.unread(tokens.quote(k) + " is not supported: it could change the ideal")
                  .at(tokens.offset(k)));
        } else if (tokens.kind(k) == Kind.SIGN && tokens.isIn(k, words.assignments())) {
          script.spoilTargets(range.from, k, why);
        } else if (inRoutine && questions.isAt(k)) {
          questions.doubt(
              from,
              Refusal.unread(
                      "what " + tokens.quote(k) + " is asked about is not read in a function")
                  .at(tokens.offset(k)));
        } else if (unseen != null && isUnseenCall(k)) {
          spoilAll(unseen);
        }
        affine =
            affine < 0 && !inRoutine && tokens.isName(k) && AFFINE.matcher(tokens.text(k)).find()
                ? k
                : affine;
        script.sideEffect(k, why);
      }
    }
    inRoutine = false;
    local = name -> false;
  }

  private boolean isUnseenCall(int index) {
    return tokens.isName(index)
        && (tokens.isName(index + 1) || tokens.is(index + 1, "("))
        && !tokens.is(index - 1, ".")
        && !tokens.isIn(index, words.harmless())
        && !tokens.isIn(index, words.questions())
        && !tokens.isIn(index, words.ideals())
        && script.scope.find(tokens.text(index)) == null
        && !script.variables.containsKey(tokens.text(index))
        && !isRoutine(tokens.text(index))
        && !script.isBuiltIn(tokens.text(index));
  }

  /**
   * Makes everything unknown, now and at each later call of a function that may come from there.
   */
  void unseenCode(Refusal why) {
    unseen = why;
    spoilAll(why);
  }

  private void spoilAll(Refusal why) {
    for (String name : script.scope.names()) {
      if (!(script.scope.find(name) instanceof Unknown)) {
        script.scope.spoil(
            name, new Unknown(why, Unknown.Role.RESULT), tokens.offset(script.start()));
      }
    }
    budget.work(script.variables.size());
    script.variables.replaceAll((name, old) -> new Unknown(why, false));
  }

  /** Spoils the names to the left of an assignment sign, back to the start of its statement. */
  void spoilTargets(int from, int sign, Refusal why) {
    int depth = 0;
    boolean tuple = false;
    for (int k = sign - 1; k >= from; k--) {
      budget.work(1);
      depth -= tokens.nesting(k);
      if (depth < 0
          || tokens.isIn(k, words.assignments())
          || tokens.isIn(k, " ; do then else ")
          || (tokens.is(k, "}") && depth == 1 && k < sign - 1)) {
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

  void spoil(String name, Refusal why, int index) {
    if (local.test(name)) {
      return;
    }
    int sign = script.find(index, words.assignments() + "; ");
    boolean ideal =
        tokens.isIn(index - 1, words.ideals())
            || (sign == index + 1 && tokens.isIn(sign + 1, words.ideals()));
    boolean fresh = script.scope.find(name) == null && !inRoutine && !tokens.is(index - 1, "for");
    script.scope.spoil(
        name,
        new Unknown(
            why, ideal ? Unknown.Role.IDEAL : fresh ? Unknown.Role.GENERATOR : Unknown.Role.RESULT),
        tokens.offset(inRoutine ? script.start() : index));
  }
}
