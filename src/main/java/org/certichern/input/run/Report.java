package org.certichern.input.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.certichern.input.run.Splitter.Statement;
import org.jspecify.annotations.Nullable;

/**
 * What a script defined and asked, up to its end or its first failure.
 *
 * <p>A driver writes lines of a key, a space, and words with tabs between them:
 *
 * <ul>
 *   <li>{@code begin K} before statement K, {@code failed} after it, and {@code finished} last;
 *   <li>{@code skipped FUNCTION} for a call that it answered with a dummy;
 *   <li>{@code gone NAME} when a name no longer stands for a set;
 *   <li>{@code value KIND NAME}, then {@code field} (a characteristic, or else its name), {@code
 *       variables}, {@code parameters}, {@code degrees}, {@code ample}, {@code space}, {@code
 *       ideal}, {@code in} and {@code minus}, or a {@code flaw}; then {@code end}.
 * </ul>
 */
final class Report {
  /** What a value is, from the best reason to take it for the problem to the worst. */
  enum Kind {
    ASKED,
    VARIETY,
    IDEAL,
    POLYNOMIALS,
    SPACE,
    /** Not a set, or not known. */
    GONE
  }

  /** A name's new value, or the argument of a call that asks for an invariant. */
  record Entry(Kind kind, String name, int statement, Zeros zeros) {}

  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_']*+");
  private static final Pattern ASSIGNS =
      Pattern.compile("(?<![=!<>])=(?![=>])|<-|\\+\\+|\\.(?:append|extend|insert|pop|remove)\\b");
  private static final Pattern REPEATS =
      Pattern.compile("\\b(?:for|while|apply|scan|table)\\b|[/\\\\] *+\\(?[\\p{L}, ]++\\)? *+->");
  private static final Zeros UNKNOWN =
      new Zeros(Map.of("flaw", List.of("it depends on an invariant, and --run computes none")));

  private final List<Statement> statements;
  private final List<Entry> entries = new ArrayList<>();

  /** The names whose values a dummy may have reached. */
  private final Set<String> tainted = new HashSet<>();

  private int current = -1;
  private boolean finished;
  private int cutShort = -1;

  /** Reads a driver's lines; {@code clean} says whether its program ended without an error. */
  Report(List<Statement> statements, List<String> lines, boolean clean) {
    this.statements = statements;
    List<Entry> fresh = new ArrayList<>();
    Map<String, List<String>> parts = new HashMap<>();
    Set<String> events = new HashSet<>();
    for (String line : lines) {
      int space = Math.max(line.indexOf(' '), 0);
      String key = line.substring(0, space);
      String rest = line.substring(Math.min(space + 1, line.length()));
      List<String> words = rest.isEmpty() ? List.of() : List.of(rest.split("\t", -1));
      switch (key) {
        case "begin", "finished" -> {
          boolean goesOn = key.equals("begin") ? rest.equals(Integer.toString(current + 1)) : clean;
          if (!goesOn || !close(fresh, events)) {
            return;
          }
          finished = key.equals("finished");
          current += finished ? 0 : 1;
        }
        case "failed", "skipped" -> events.add(key);
        case "gone" -> fresh.add(new Entry(Kind.GONE, rest, current, UNKNOWN));
        case "end" -> {
          List<String> head = parts.remove("value");
          if (head != null && head.size() == 2 && current >= 0 && current < statements.size()) {
            Kind kind = Kind.valueOf(head.get(0).toUpperCase(Locale.ROOT));
            fresh.add(new Entry(kind, head.get(1), current, new Zeros(Map.copyOf(parts))));
          }
          parts.clear();
        }
        default -> parts.put(key, words);
      }
    }
  }

  /** Takes the entries of a statement that has ended, unless it failed by a fault of its own. */
  private boolean close(List<Entry> fresh, Set<String> events) {
    String code = current >= 0 && current < statements.size() ? statements.get(current).code() : "";
    Set<String> assigned = assigned(code);
    String[] sides = code.split("=", 2);
    // A plain assignment only overwrites the name on its left.
    boolean plain = sides.length == 2 && sides[0].matches("(?:\\w++ ++)?[\\w']++ *+:?");
    boolean usesDummy = names(plain ? sides[1] : code).stream().anyMatch(tainted::contains);
    boolean touched = usesDummy || events.contains("skipped");
    if (events.contains("failed") && !touched) {
      return false;
    }
    if (events.contains("failed") && REPEATS.matcher(code).find() && cutShort < 0) {
      cutShort = current;
    }
    if (touched) {
      fresh.stream().filter(e -> e.kind != Kind.ASKED).forEach(e -> assigned.add(e.name));
      tainted.addAll(assigned);
      for (Entry entry : fresh) {
        if (entry.kind == Kind.ASKED) {
          entries.add(usesDummy ? new Entry(Kind.ASKED, entry.name, current, UNKNOWN) : entry);
        }
      }
      for (String name : assigned.stream().sorted().toList()) {
        Entry before = latest(name, current);
        Kind kind = before == null ? Kind.GONE : before.kind;
        for (Entry entry : fresh) {
          kind = entry.name.equals(name) && entry.kind != Kind.ASKED ? entry.kind : kind;
        }
        entries.add(new Entry(kind, name, current, UNKNOWN));
      }
    } else {
      tainted.removeAll(plain ? names(sides[0]) : Set.of());
      entries.addAll(fresh);
    }
    fresh.clear();
    events.clear();
    return true;
  }

  /** Returns the names that a text may assign to: those that start what stands before a sign. */
  static Set<String> assigned(String code) {
    Set<String> names = new HashSet<>();
    for (String part : code.split("[;\n{]|\\b(?:do|then|else)\\b", -1)) {
      int from = 0;
      for (var sign = ASSIGNS.matcher(part); sign.find(); from = sign.end()) {
        names.addAll(names(part.substring(from, sign.start())));
      }
    }
    names.removeAll(Set.of("time", "elapsedTime", "int", "poly", "ideal", "list", "def", "for"));
    return names;
  }

  static Set<String> names(String code) {
    Set<String> names = new HashSet<>();
    // In Macaulay2 an underscore ends a name.
    NAME.matcher(code)
        .results()
        .forEach(name -> names.addAll(List.of(name.group(), name.group().split("_", 2)[0])));
    return names;
  }

  /** Returns what a name stands for after a statement. */
  @Nullable Entry latest(String name, int statement) {
    for (int k = entries.size() - 1; k >= 0; k--) {
      Entry entry = entries.get(k);
      if (entry.kind != Kind.ASKED && entry.name.equals(name) && entry.statement <= statement) {
        return entry;
      }
    }
    return null;
  }

  List<Entry> entries() {
    return entries;
  }

  /** Tells whether the script ran as far as it was meant to. */
  boolean isFinished() {
    return finished;
  }

  /** Returns the last statement that began, or -1. */
  int reached() {
    return Math.min(current, statements.size() - 1);
  }

  /** Returns a loop that a dummy ended early, and that may have had more to ask; or -1. */
  int cutShort() {
    return cutShort;
  }
}
