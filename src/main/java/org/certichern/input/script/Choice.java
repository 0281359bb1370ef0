package org.certichern.input.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Generators.Listing;
import org.certichern.input.expression.Locus;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.expression.Value.Unknown.Role;
import org.certichern.input.script.Candidates.Candidate;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Picks the one ideal that a script means, or refuses with a list. See
 * docs/input.md#choosing-the-ideal.
 *
 * @param named what has a name at the end of the script, or had one before a restart
 * @param history every definition, in the order in which they ran
 * @param used the names that went into something else
 */
record Choice(
    Draft draft,
    List<Candidate> named,
    List<Candidate> shown,
    List<Candidate> asked,
    List<Candidate> history,
    Set<String> used) {
  private static final Pattern IDEAL_NAME = Pattern.compile("[IJ](?![a-z]{2}).*|.*[Ii]deal.*");

  /** Returns what a value is, as far as the choice goes. */
  static Role role(Value value) {
    if (value instanceof Unknown unknown) {
      return unknown.role();
    }
    if (value instanceof Generators || (value instanceof Locus locus && !locus.isAmbient())) {
      return Role.IDEAL;
    }
    return value instanceof Items
            || value instanceof Matrix
            || (value instanceof Poly f && !f.isConstant())
        ? Role.GENERATOR
        : Role.RESULT;
  }

  Candidate choose() {
    String wanted = draft.wanted();
    if (draft.source().text().isBlank()) {
      throw new Refusal("the input is empty");
    }
    Candidate chosen =
        wanted != null
            ? pick(wanted)
            : only(asked.isEmpty() ? distinct(rivals()) : distinct(askedOnce(), false));
    if (chosen.value() instanceof Unknown unknown) {
      List<Candidate> others =
          wanted != null || asked.isEmpty() ? List.of() : distinct(understood(ideals(named)));
      if (wanted == null
          && asked.isEmpty()
          && !chosen.name().isEmpty()
          && unknown.mayBeIdeal()
          && unknown.why().isUnread()
          && draft.dialect().runs()) {
        throw unknown
            .why()
            .reworded(
                unknown.why().reason()
                    + "; the ideal that depends on it is "
                    + words().option(chosen));
      }
      throw others.isEmpty()
          ? unknown.why()
          : unknown
              .why()
              .reworded(
                  unknown.why().reason()
                      + "; the script also has "
                      + words().describe(others)
                      + words().advice(others));
    }
    if (draft.options().space() == null && isAskedInBothSpaces(chosen.value())) {
      throw inBothSpaces().at(chosen.offset());
    }
    List<Candidate> ideals = distinct(ideals(named));
    boolean reassigned =
        !chosen.name().isEmpty()
            && history.stream().filter(c -> c.name().equals(chosen.name())).count() > 1;
    draft.note(
        "read "
            + (chosen.value() instanceof Poly ? "the polynomial " : "the ideal ")
            + words().place(chosen)
            + (wanted == null && !asked.isEmpty()
                ? ", which the script asks about"
                    + (ideals.size() > 1
                        ? "; it has "
                            + String.join(", ", ideals.stream().map(words()::place).toList())
                        : "")
                : reassigned && draft.wantedLine() == 0
                    ? ", as last assigned; --ideal NAME:LINE picks an earlier value"
                    : ""));
    return asked.isEmpty() || wanted != null
        ? new Candidate(chosen.name(), placed(chosen.value()), chosen.offset())
        : chosen;
  }

  /** Returns what the script asks about; an ideal that it takes in two spaces only in one. */
  private List<Candidate> askedOnce() {
    boolean affine = draft.options().space() == Space.AFFINE;
    return asked.stream()
        .filter(c -> isAffine(c.value()) == affine || !isAskedInBothSpaces(c.value()))
        .toList();
  }

  private boolean isAskedInBothSpaces(Value value) {
    draft.budget().work(asked.size());
    return asked.stream()
            .map(Candidate::value)
            .filter(other -> same(equations(other), equations(value)))
            .map(Choice::isAffine)
            .distinct()
            .count()
        > 1;
  }

  private static Value equations(Value value) {
    return value instanceof Locus locus && locus.within() == null && locus.point().isEmpty()
        ? locus.ideal()
        : value;
  }

  private static boolean isAffine(Value value) {
    return value instanceof Locus locus && locus.space() == Space.AFFINE;
  }

  private static Refusal inBothSpaces() {
    return new Refusal(
        "the script takes this ideal in both affine and projective space; pick one with --space");
  }

  private Candidate pick(String name) {
    int stop =
        draft.wantedLine() == 0 ? Integer.MAX_VALUE : draft.source().endOfLine(draft.wantedLine());
    Candidate found = null;
    for (Candidate candidate : history) {
      found = candidate.name().equals(name) && candidate.offset() <= stop ? candidate : found;
    }
    for (Candidate candidate : draft.wantedLine() == 0 ? named : List.<Candidate>of()) {
      found = candidate.name().equals(name) ? candidate : found;
    }
    // What has no name is picked by its line alone.
    for (Candidate candidate :
        name.isEmpty()
            ? Stream.concat(shown.stream(), asked.stream()).toList()
            : List.<Candidate>of()) {
      boolean here =
          candidate.offset() <= stop
              && candidate.offset() > draft.source().endOfLine(draft.wantedLine() - 1);
      found =
          candidate.name().isEmpty()
                  && here
                  && (found == null || role(candidate.value()) == Role.IDEAL)
              ? candidate
              : found;
    }
    if (found == null) {
      List<Candidate> all = distinct(ideals(history).isEmpty() ? rivals() : ideals(history));
      throw new Refusal(
          "--ideal: the input defines no "
              + Source.quote(name)
              + (draft.wantedLine() == 0 ? "" : " up to line " + draft.wantedLine())
              + (all.isEmpty() ? "" : "; it has " + words().describe(all)));
    }
    return found;
  }

  /** Returns the candidates of the best kind that the script has. Scratch work yields to names. */
  private List<Candidate> rivals() {
    List<Candidate> ideals = new ArrayList<>(ideals(named));
    ideals.removeIf(c -> isIrrelevant(c.value()));
    boolean scratch = !ideals.isEmpty();
    ideals(shown).stream().filter(c -> !scratch || c.value() instanceof Locus).forEach(ideals::add);
    List<Candidate> all = Stream.concat(named.stream(), shown.stream()).toList();
    List<Candidate> loose =
        all.stream().filter(c -> !used.contains(c.name()) && mayGenerate(c)).toList();
    boolean understood =
        all.stream()
            .noneMatch(c -> c.value() instanceof Unknown unknown && unknown.role() != Role.ANSWER);
    return Stream.of(
            ideals,
            all.stream().filter(c -> c.value() instanceof Locus.Quotient).toList(),
            loose.stream()
                .filter(
                    c ->
                        !isVariables(c.value())
                            && (!c.name().isEmpty() || c.value() instanceof Items))
                .toList(),
            understood ? ideals(named) : List.<Candidate>of(),
            loose.stream().filter(c -> !isVariables(c.value()) || understood).toList(),
            all.stream().filter(c -> c.value() instanceof Locus && understood).toList())
        .filter(kind -> !kind.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<Candidate> ideals(List<Candidate> all) {
    return all.stream().filter(c -> role(c.value()) == Role.IDEAL).toList();
  }

  static List<Candidate> understood(List<Candidate> all) {
    return all.stream().filter(c -> !(c.value() instanceof Unknown)).toList();
  }

  /**
   * Tells whether a value is the ideal of all variables, which a script defines in order to
   * saturate.
   */
  private boolean isIrrelevant(Value value) {
    return value instanceof Generators ideal
        && ideal.ring().size() > 2
        && ideal.polynomials().stream()
            .map(Poly::variable)
            .toList()
            .equals(IntStream.range(0, ideal.ring().size()).boxed().toList())
        && ideal.ring().space() != Space.AFFINE
        && draft.options().space() != Space.AFFINE;
  }

  private static boolean mayGenerate(Candidate candidate) {
    if (candidate.value() instanceof Unknown unknown) {
      return unknown.role() == Role.GENERATOR
          || (unknown.role() == Role.RESULT && IDEAL_NAME.matcher(candidate.name()).matches());
    }
    return holds(candidate.value(), f -> !f.isConstant());
  }

  private static boolean holds(Value value, Predicate<Poly> test) {
    return value instanceof Items items
        ? items.values().stream()
            .limit(1_000)
            .anyMatch(
                entry ->
                    entry instanceof Items inner
                        ? inner.values().stream()
                            .limit(100)
                            .anyMatch(leaf -> !(leaf instanceof Poly f) || test.test(f))
                        : holds(entry, test))
        : value instanceof Generators || (value instanceof Poly f && test.test(f));
  }

  /** Tells whether a value is a list of variables, which is seldom meant as an ideal. */
  private static boolean isVariables(Value value) {
    return value instanceof Items && !holds(value, f -> f.variable() < 0);
  }

  private Candidate only(List<Candidate> choice) {
    if (choice.size() == 1) {
      return choice.get(0);
    }
    boolean understood = choice.stream().anyMatch(c -> !(c.value() instanceof Unknown));
    List<Candidate> causes =
        choice.isEmpty() ? Stream.concat(named.stream(), shown.stream()).toList() : choice;
    Refusal cause =
        causes.stream()
            .map(Candidate::value)
            .filter(Unknown.class::isInstance)
            .map(value -> ((Unknown) value).why())
            .findFirst()
            .orElse(null);
    if (!understood && (cause == null || choice.isEmpty())) {
      throw cause != null
          ? cause.reworded("no ideal is defined in what is read, and here " + cause.reason())
          : Refusal.unread("the input, read as " + draft.dialect().label() + ", defines no ideal");
    }
    if (!understood
        && choice.get(choice.size() - 1).value() instanceof Unknown last
        && !last.mayBeIdeal()) {
      throw last.why();
    }
    String list =
        (asked.isEmpty() ? "there are several ideals: " : "the script asks about several ideals: ")
            + words().describe(choice)
            + words().advice(choice);
    if (cause == null) {
      throw new Refusal(choice.get(choice.size() - 1).offset(), list);
    }
    if (!understood && !(cause.isUnread() && draft.dialect().runs())) {
      throw cause;
    }
    throw understood
        ? cause.reworded(
            list + ". On line " + draft.source().line(cause.offset()) + ", " + cause.reason())
        : cause.reworded(cause.reason() + "; also, " + list);
  }

  /** Drops each candidate that is another name for an earlier one. Keeps a few at most. */
  private static List<Candidate> distinct(List<Candidate> candidates) {
    return distinct(candidates, true);
  }

  /**
   * A variety says more than its ideal does, and takes its place; an affine one only if asked to.
   */
  private static List<Candidate> distinct(List<Candidate> candidates, boolean affine) {
    BiPredicate<Candidate, Candidate> covers =
        (a, b) ->
            a.value() instanceof Locus locus
                && (affine || (locus.space() != Space.AFFINE && locus.within() == null))
                && same(locus.ideal(), b.value());
    List<Candidate> kept = new ArrayList<>();
    for (Candidate next : candidates) {
      if (kept.size() <= Inventory.LISTED
          && kept.stream()
              .noneMatch(
                  old ->
                      same(old.value(), next.value())
                          || isSameDoubt(old, next)
                          || covers.test(old, next))) {
        kept.removeIf(old -> covers.test(next, old));
        kept.add(next);
      }
    }
    return kept;
  }

  private static boolean isSameDoubt(Candidate a, Candidate b) {
    return a.name().equals(b.name())
        && a.value() instanceof Unknown u
        && b.value() instanceof Unknown v
        && u.why().offset() == v.why().offset();
  }

  @SuppressWarnings("ReferenceEquality") // Only the very same object is surely the same ideal.
  private static boolean same(@Nullable Value a, @Nullable Value b) {
    if (a instanceof Locus x && b instanceof Locus y) {
      return (x.space() == Space.AFFINE) == (y.space() == Space.AFFINE)
          && same(x.ideal(), y.ideal())
          && same(x.within(), y.within())
          && x.point().equals(y.point());
    }
    return a == b
        || (a instanceof Generators i
            && b instanceof Generators j
            && i.ring() == j.ring()
            && i.polynomials().equals(j.polynomials()));
  }

  /**
   * Returns an ideal as an affine variety, if the script takes its {@code Spec} or that of its
   * ring.
   */
  private Value placed(Value value) {
    Generators ideal =
        value instanceof Locus.Quotient quotient
            ? quotient.ideal()
            : value instanceof Generators own ? own : null;
    Ring ring = ideal != null ? ideal.ring() : value instanceof Poly f ? f.ring() : null;
    Set<Space> spaces = new HashSet<>();
    for (Candidate other : Stream.of(history, shown, asked).flatMap(List::stream).toList()) {
      if (other.value() instanceof Locus locus
          && locus.space() != null
          && locus.ideal().ring() == ring
          && (locus.isAmbient() || same(locus.ideal(), ideal))) {
        spaces.add(locus.space());
      }
    }
    if (ring == null || draft.options().space() != null || !spaces.contains(Space.AFFINE)) {
      return value;
    }
    if (spaces.size() > 1) {
      throw inBothSpaces();
    }
    return new Locus(
        ideal != null ? ideal : new Generators(ring, List.of(Value.poly(value)), Listing.EXACT),
        Space.AFFINE);
  }

  private Inventory words() {
    return new Inventory(draft);
  }
}
