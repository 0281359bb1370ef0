package org.certichern.input.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Value;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.jspecify.annotations.Nullable;

/** What a script defines and asks about, and the choice of the one ideal that it means. */
public final class Candidates {
  /** A value and where it was written; the name is empty if it has none. */
  public record Candidate(String name, Value value, int offset) {}

  private final Draft draft;
  private final Map<String, Candidate> named = new LinkedHashMap<>();
  private final List<Candidate> unnamed = new ArrayList<>();
  private final List<Candidate> asked = new ArrayList<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> reassigned = new HashSet<>();

  public Candidates(Draft draft) {
    this.draft = draft;
  }

  public void define(String name, Value value, int offset) {
    draft.budget().memory(200);
    used.remove(name);
    if (named.remove(name) != null) {
      reassigned.add(name);
    }
    named.put(name, new Candidate(name, value, offset));
  }

  public void forget(String name) {
    named.remove(name);
  }

  /** Returns the value of a name, or null. */
  public @Nullable Value find(String name) {
    Candidate found = named.get(name);
    return found == null ? null : found.value;
  }

  /** Records that a name went into something else. */
  public void use(String name) {
    used.add(name);
  }

  public List<String> names() {
    draft.budget().work(named.size());
    return List.copyOf(named.keySet());
  }

  /** Records an expression that stands alone. */
  public void show(Value value, int offset) {
    draft.budget().memory(200);
    unnamed.add(new Candidate("", value, offset));
  }

  /** Records the argument of a call such as {@code CSM I}. */
  public void ask(String name, Value value, int offset) {
    draft.budget().memory(200);
    Candidate defined = named.get(name);
    asked.add(defined != null ? defined : new Candidate("", value, offset));
  }

  public boolean isAsked() {
    return !asked.isEmpty();
  }

  /** Returns the ideal, polynomial or list that is meant, and notes which it is. */
  public Candidate choose() {
    String wanted = draft.wanted();
    List<Candidate> all = new ArrayList<>(named.values());
    all.addAll(unnamed);
    List<Candidate> ideals = new ArrayList<>();
    List<Candidate> others = new ArrayList<>();
    for (Candidate candidate : all) {
      if (isIdeal(candidate.value)) {
        ideals.add(candidate);
      } else if (mayGenerate(candidate.value) && !used.contains(candidate.name)) {
        others.add(candidate);
      }
    }
    ideals = distinct(ideals.isEmpty() ? others : ideals);
    Candidate chosen;
    String why = "";
    if (wanted != null) {
      chosen = named.get(wanted);
      if (chosen == null) {
        throw new Refusal(
            "--ideal: the input defines no "
                + Source.quote(wanted)
                + (ideals.isEmpty() ? "" : "; it has " + describe(ideals)));
      }
    } else {
      List<Candidate> choice = new ArrayList<>(asked);
      for (Candidate candidate : asked) {
        // An ideal that changed after the question leaves a doubt.
        choice.add(named.getOrDefault(candidate.name, candidate));
      }
      choice = asked.isEmpty() ? ideals : distinct(choice);
      chosen = only(choice, all);
      why = ideals.size() > 1 ? ", which the script asks about; it has " + describe(ideals) : "";
    }
    if (chosen.value instanceof Value.Unknown unknown) {
      throw unknown.why();
    }
    draft.note(
        "read "
            + (chosen.value instanceof Poly ? "the polynomial " : "the ideal ")
            + describe(List.of(chosen))
            + (reassigned.contains(chosen.name) ? ", as last assigned" : "")
            + why);
    return chosen;
  }

  private Candidate only(List<Candidate> choice, List<Candidate> all) {
    if (choice.size() == 1) {
      return choice.get(0);
    }
    boolean understood = false;
    for (Candidate candidate : choice) {
      understood |= !(candidate.value instanceof Value.Unknown);
    }
    if (understood) {
      Candidate last = choice.get(choice.size() - 1);
      throw new Refusal(
          last.offset,
          "there are several ideals, or what may be ideals: "
              + describe(choice)
              + "; pick one with --ideal NAME"
              + (last.value instanceof Value.Unknown unknown
                  ? " (the last is not understood: " + unknown.why().reason() + ")"
                  : ""));
    }
    for (Candidate candidate : choice.isEmpty() ? all : choice) {
      if (candidate.value instanceof Value.Unknown unknown) {
        throw unknown.why();
      }
    }
    throw new Refusal("the input, read as " + draft.dialect().label() + ", defines no ideal");
  }

  private static boolean isIdeal(Value value) {
    return value instanceof Generators
        || (value instanceof Value.Unknown unknown && unknown.mayBeIdeal());
  }

  private static boolean mayGenerate(Value value) {
    return value instanceof Value.Items
        || value instanceof Value.Unknown
        || (value instanceof Poly f && !f.isConstant());
  }

  /** Drops each candidate that is another name for an earlier one. Keeps a few at most. */
  private static List<Candidate> distinct(List<Candidate> candidates) {
    List<Candidate> kept = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (kept.size() < 12 && kept.stream().noneMatch(old -> same(old.value, candidate.value))) {
        kept.add(candidate);
      }
    }
    return kept;
  }

  @SuppressWarnings("ReferenceEquality") // Only the very same object is surely the same ideal.
  private static boolean same(Value a, Value b) {
    return a == b
        || (a instanceof Generators i
            && b instanceof Generators j
            && i.polynomials() == j.polynomials());
  }

  private String describe(List<Candidate> candidates) {
    List<String> words = new ArrayList<>();
    for (Candidate candidate : candidates) {
      words.add(
          (candidate.name.isEmpty() ? "" : candidate.name + " ")
              + "on line "
              + draft.source().line(candidate.offset));
    }
    return String.join(", ", words);
  }
}
