package org.certichern.input.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /**
   * The names that the present statement mentions, and those that earlier ones did since their
   * definition.
   */
  private final Set<String> mentioned = new HashSet<>();

  private final Set<String> examined = new HashSet<>();
  private @Nullable Candidate latest;

  public Candidates(Draft draft) {
    this.draft = draft;
  }

  /** Gives a name a value. One that is unknown may still be what the name held. */
  public void define(String name, Value value, int offset) {
    draft.budget().memory(200);
    Candidate old = named.remove(name);
    boolean builtOn = used.contains(name) || mentioned.contains(name);
    used.remove(name);
    mentioned.remove(name);
    // An ideal that was looked at, and then replaced by an unrelated one, was an example of its
    // own.
    if (examined.remove(name)
        && !builtOn
        && old != null
        && Choice.role(old.value) == Unknown.Role.IDEAL) {
      retired.add(old);
    }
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

  /** Makes a name unknown, since a statement may have changed it. The first cause is kept. */
  public void spoil(String name, Unknown unknown, int offset) {
    mention(name);
    define(
        name,
        find(name) instanceof Unknown old && old.role() != Unknown.Role.ANSWER
            ? new Unknown(old.why(), unknown.role())
            : unknown,
        offset);
  }

  void mention(String name) {
    if (named.containsKey(name)) {
      mentioned.add(name);
    }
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

  /**
   * Ends a statement; the names that it read went into what it built, if their role is at most
   * this.
   */
  void settle(Unknown.Role absorbed) {
    reading.stream()
        .filter(
            name ->
                find(name) != null
                    && Choice.role(Objects.requireNonNull(find(name))).compareTo(absorbed) <= 0)
        .forEach(used::add);
    reading.clear();
  }

  /** Records that a name is no candidate. */
  public void absorb(String name) {
    used.add(name);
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

  /** Starts a statement, and returns what the one before defined or showed. */
  @Nullable Candidate nextStatement() {
    examined.addAll(mentioned);
    mentioned.clear();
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
