package org.certichern.input.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.draft.Draft;
import org.certichern.input.run.Report.Entry;
import org.certichern.input.run.Report.Kind;
import org.certichern.input.run.Splitter.Statement;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.jspecify.annotations.Nullable;

/** Decides how far a script must run, and which of its values is the problem. */
final class Choice {
  private static final int LISTED = 12;

  /** With these, a statement can change a name, or ask, without saying so. */
  private static final Pattern INDIRECT =
      Pattern.compile("->|\\b(?:proc|def +\\w+ *\\(|load|needs|input|value|exec|execute)\\b|< *\"");

  private static final Pattern DEFINES = Pattern.compile("(?i)ideal|proj|spec|scheme|curve");

  private final Draft draft;
  private final Language language;
  private final List<Statement> statements;
  private final @Nullable String wanted;

  /** The last statement that starts on or before the wanted line, or else the last of all. */
  private final int last;

  Choice(Draft draft, Language language, List<Statement> statements) {
    this.draft = draft;
    this.language = language;
    this.statements = statements;
    this.wanted = draft.wanted();
    int k = statements.size() - 1;
    while (draft.wantedLine() > 0 && k > 0 && line(k) > draft.wantedLine()) {
      k--;
    }
    this.last = k;
  }

  /** Returns the statement after which the wanted value cannot change. */
  int lastNeeded() {
    return wanted == null || draft.wantedLine() > 0
        ? last
        : lastWith(code -> Report.names(code).contains(wanted.split("[_(]", 2)[0]));
  }

  /** Returns the statement after which the script asks nothing more. */
  int lastAsking() {
    return wanted != null ? last : lastWith(code -> language.askers().matcher(code).find());
  }

  private int lastWith(Predicate<String> mention) {
    int found = last;
    for (int k = 0; k <= last; k++) {
      String code = statements.get(k).code();
      if (mention.test(code) && INDIRECT.matcher(code).find()) {
        return last;
      }
      found = mention.test(code) || (found < k && INDIRECT.matcher(code).find()) ? k : found;
    }
    return found;
  }

  int line(int statement) {
    return draft.source().line(offset(statement));
  }

  int offset(int statement) {
    return statement < 0 ? 0 : statements.get(statement).offset();
  }

  /**
   * Returns the problem.
   *
   * @param failure why the script ended early, if it did
   */
  Entry choose(Report report, String failure) {
    List<Entry> rivals =
        inGivenSpace(distinct(wanted == null ? unnamed(report) : named(report, wanted)));
    if (!report.isFinished() && (rivals.isEmpty() || restMatters(report, rivals.get(0)))) {
      throw new Refusal(
          offset(report.reached()), failure + advice("; to use an earlier value, ", report));
    }
    if (rivals.isEmpty()) {
      throw new Refusal(
          (wanted == null
                  ? "the script ran, but left no ideal, variety or polynomial under a global name"
                  : "--ideal: the script has no ideal "
                      + Source.quote(wanted)
                      + (draft.wantedLine() > 0 ? " on line " + draft.wantedLine() : ""))
              + advice("; ", report)
              + (report.reached() < last && statements.get(report.reached()).code().matches("end;?")
                  ? "; to run on past 'end', give --ideal NAME:LINE"
                  : ""));
    }
    if (rivals.size() > 1) {
      throw new Refusal(
          offset(rivals.get(1).statement()),
          rivals.stream().map(this::label).distinct().count() == 1
              ? rivals.stream().allMatch(e -> e.zeros().hasEquationsOf(rivals.get(0).zeros()))
                      && rivals.stream().anyMatch(e -> e.zeros().liesIn(Space.AFFINE))
                      && draft.options().space() == null
                  ? "the script takes this ideal in both affine and projective space; pick one with --space"
                  : "the script asks about several ideals here, or in several spaces; give the one that you want a name"
              : "the script has several ideals; " + listing(rivals));
    }
    if (report.cutShort() >= 0 && rivals.get(0).statement() == report.cutShort()) {
      throw new Refusal(
          offset(report.cutShort()),
          "this loop computes with an invariant, and may ask about several ideals; give the one"
              + " that you want a name");
    }
    if (!report.isFinished()) {
      draft.note("warning: on line " + line(report.reached()) + ", " + failure);
    }
    return rivals.get(0);
  }

  /** Of an ideal that the script takes in several spaces, keeps the one that the user names. */
  private List<Entry> inGivenSpace(List<Entry> rivals) {
    List<Entry> there =
        rivals.stream().filter(e -> e.zeros().liesIn(draft.options().space())).toList();
    return rivals.stream()
        .filter(
            e ->
                there.contains(e)
                    || there.stream().noneMatch(other -> other.zeros().hasEquationsOf(e.zeros())))
        .toList();
  }

  /** Tells whether the statements that did not run could have changed the choice. */
  private boolean restMatters(Report report, Entry chosen) {
    for (int k = Math.max(report.reached(), 0); k <= last; k++) {
      String code = statements.get(k).code();
      Set<String> assigned = Report.assigned(code);
      boolean asks = language.askers().matcher(code).find();
      if (wanted != null
          ? assigned.contains(wanted.split("[_(]", 2)[0])
              || (!isPlaced(chosen)
                  && DEFINES.matcher(code).find()
                  && Report.names(code).contains(wanted))
          : asks
              || (chosen.kind() != Kind.ASKED
                  && (!assigned.isEmpty() || DEFINES.matcher(code).find()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPlaced(Entry entry) {
    return entry.kind() == Kind.ASKED || entry.kind() == Kind.VARIETY;
  }

  /** Returns what the script asks about, or else its values of the best kind. */
  private List<Entry> unnamed(Report report) {
    for (Set<Kind> kinds :
        List.of(
            Set.of(Kind.ASKED),
            Set.of(Kind.VARIETY, Kind.IDEAL),
            Set.of(Kind.POLYNOMIALS),
            Set.of(Kind.SPACE))) {
      List<Entry> found = new ArrayList<>();
      for (Entry entry : report.entries()) {
        if (kinds.contains(entry.kind()) && isStanding(report, entry)) {
          found.addAll(placed(report, entry));
        }
      }
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private List<Entry> named(Report report, String name) {
    boolean onLine = draft.wantedLine() > 0;
    List<Entry> found = new ArrayList<>();
    for (Entry entry : report.entries()) {
      if (entry.name().equals(name)
          && entry.kind() == Kind.ASKED
          && (!onLine || line(entry.statement()) == line(last))) {
        found.add(entry);
      }
    }
    if (onLine && !found.isEmpty()) {
      return found;
    }
    for (Entry entry : report.entries()) {
      if (entry.name().equals(name)
          && entry.kind() != Kind.GONE
          && (onLine ? entry.equals(report.latest(name, last)) : isStanding(report, entry))) {
        found.addAll(placed(report, entry));
      }
    }
    return found;
  }

  /** A value stands until its name gets one made from it, or one that is no set. */
  private boolean isStanding(Report report, Entry entry) {
    for (Entry later : report.entries()) {
      if (entry.kind() != Kind.ASKED
          && later.kind() != Kind.ASKED
          && later.name().equals(entry.name())
          && later.statement() > entry.statement()) {
        String code = statements.get(later.statement()).code();
        String name = Pattern.quote(entry.name());
        boolean afresh =
            Pattern.compile("(?:\\w++ ++)?" + name + " *+:?=").matcher(code).lookingAt()
                && !Report.names(code.split("=", 2)[1]).contains(entry.name());
        return afresh && later.kind() != Kind.GONE && !isEmpty(entry);
      }
    }
    return true;
  }

  private static boolean isEmpty(Entry entry) {
    return entry.kind() == Kind.IDEAL && entry.zeros().get("ideal").stream().allMatch("0"::equals);
  }

  /**
   * A bare ideal lies where the script puts it: in a call that asks, a variety, or its ring's
   * space.
   */
  private static List<Entry> placed(Report report, Entry entry) {
    for (Kind kind : isPlaced(entry) ? List.<Kind>of() : List.of(Kind.ASKED, Kind.VARIETY)) {
      List<Entry> uses =
          report.entries().stream()
              .filter(use -> use.kind() == kind && use.statement() >= entry.statement())
              .filter(use -> use.zeros().hasEquationsOf(entry.zeros()))
              .toList();
      if (!uses.isEmpty()) {
        return uses;
      }
    }
    List<Entry> inSpaces =
        report.entries().stream()
            .filter(space -> space.kind() == Kind.SPACE && entry.zeros().canLieIn(space.zeros()))
            .map(
                space ->
                    new Entry(
                        entry.kind(),
                        entry.name(),
                        entry.statement(),
                        entry.zeros().in(space.zeros())))
            .toList();
    return inSpaces.isEmpty() ? List.of(entry) : inSpaces;
  }

  private static List<Entry> distinct(List<Entry> entries) {
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : entries) {
      if (kept.stream().noneMatch(other -> other.zeros().equals(entry.zeros()))) {
        kept.add(entry);
      }
    }
    return kept;
  }

  /** Lists the values that can be used, after an opening; nothing if there are none. */
  String advice(String opening, Report report) {
    List<Entry> usable =
        report.entries().stream().filter(entry -> entry.zeros().get("flaw").isEmpty()).toList();
    List<Entry> ideals = usable.stream().filter(e -> e.kind().compareTo(Kind.IDEAL) <= 0).toList();
    return usable.isEmpty() ? "" : opening + listing(distinct(ideals.isEmpty() ? usable : ideals));
  }

  private String listing(List<Entry> entries) {
    return "pick one with "
        + entries.stream()
            .limit(LISTED)
            .map(entry -> "--ideal " + label(entry) + " (" + entry.zeros().summary() + ")")
            .collect(Collectors.joining(", "))
        + (entries.size() > LISTED ? ", or one of " + (entries.size() - LISTED) + " more" : "");
  }

  private String label(Entry entry) {
    return Source.excerpt(entry.name()) + ":" + line(entry.statement());
  }
}
