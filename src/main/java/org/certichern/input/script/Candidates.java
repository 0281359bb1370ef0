package org.certichern.input.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Unknown;
import org.jspecify.annotations.Nullable;

/** What a script defines, shows and asks about. {@link Choice} picks from them. */
public final class Candidates {
  /** A value and where it was written; the name is empty if it has none. */
  public record Candidate(String name, Value value, int offset) {}

  private final Draft draft;
  private final Map<String, Candidate> named = new LinkedHashMap<>();
  private final List<Candidate> history = new ArrayList<>();
  private final List<Candidate> shown = new ArrayList<>();
  private final List<Candidate> retired = new ArrayList<>();
  private final List<Candidate> asked = new ArrayList<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> reading = new HashSet<>();
  private @Nullable Candidate latest;

  public Candidates(Draft draft) {
    this.draft = draft;
  }

  /** Gives a name a value. One that is unknown may still be what the name held. */
  public void define(String name, Value value, int offset) {
    draft.budget().memory(200);
    used.remove(name);
    Candidate old = named.remove(name);
    if (old != null
        && value instanceof Unknown unknown
        && unknown.role() != Unknown.Role.ANSWER
        && Choice.role(old.value).compareTo(unknown.role()) > 0) {
      value = new Unknown(unknown.why(), Choice.role(old.value));
    }
    latest = new Candidate(name, value, offset);
    named.put(name, latest);
    history.add(latest);
  }

  /** Brings back an earlier definition. */
  public void restore(Candidate candidate) {
    named.put(candidate.name, candidate);
  }

  public void forget(String name) {
    named.remove(name);
  }

  /** Ends a session. Its ideals have no names any more, but they are still in the script. */
  public void restart() {
    named.values().stream()
        .filter(c -> Choice.role(c.value) == Unknown.Role.IDEAL)
        .forEach(retired::add);
    named.clear();
  }

  /** Returns the value of a name, or null. */
  public @Nullable Value find(String name) {
    Candidate found = named.get(name);
    return found == null ? null : found.value;
  }

  public @Nullable Candidate definition(String name) {
    return named.get(name);
  }

  /** Records that the present statement reads a name. */
  public void use(String name) {
    reading.add(name);
  }

  /** Ends a statement; if it has built something, the names that it read went into that. */
  public void settle(boolean built) {
    if (built) {
      used.addAll(reading);
    }
    reading.clear();
  }

  public List<String> names() {
    draft.budget().work(named.size());
    return List.copyOf(named.keySet());
  }

  /** Records an expression that stands alone. */
  public void show(Value value, int offset) {
    draft.budget().memory(200);
    latest = new Candidate("", value, offset);
    shown.add(latest);
  }

  /** Returns what the last statement defined or showed, once. */
  @Nullable Candidate takeLatest() {
    Candidate taken = latest;
    latest = null;
    return taken;
  }

  /** Records the subject of a call such as {@code CSM I}. */
  public void ask(String name, Value value, int offset) {
    draft.budget().memory(200);
    Candidate defined = named.get(name);
    asked.add(
        defined != null
            ? new Candidate(name, value, defined.offset)
            : new Candidate("", value, offset));
  }

  public boolean isAsked() {
    return !asked.isEmpty();
  }

  /** Tells whether the script has had an ideal so far. */
  public boolean hasIdeal() {
    draft.budget().work(history.size() + shown.size());
    return isAsked()
        || Stream.concat(history.stream(), shown.stream())
            .anyMatch(c -> Choice.role(c.value) == Unknown.Role.IDEAL);
  }

  /** Returns the ideal, polynomial or list that is meant, and notes which it is. */
  public Candidate choose() {
    List<Candidate> current = new ArrayList<>(retired);
    current.addAll(named.values());
    return new Choice(draft, current, shown, asked, history, used).choose();
  }
}
