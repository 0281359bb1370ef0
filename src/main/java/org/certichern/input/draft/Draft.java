package org.certichern.input.draft;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.certichern.algebra.Statement;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.Dialect;
import org.certichern.input.ReadOptions;
import org.certichern.input.Reading;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Lexer;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.jspecify.annotations.Nullable;

/** A statement while a reader fills it in. It holds the text against the options. */
public final class Draft {
  /** The lists of polynomials in a statement. */
  public enum Part {
    IDEAL,
    MINUS,
    IN;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A generator by its factors, and where it was written. */
  record Placed(List<Poly> factors, Place place) {}

  private static final Pattern WANTED = Pattern.compile("(.*):(\\d{1,9})");

  private final Source source;
  private final Dialect dialect;
  private final ReadOptions options;
  private final Budget budget;
  private final Parameters parameters;
  private final Geometry geometry;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<Part, List<Placed>> parts = new EnumMap<>(Part.class);
  private final List<Place> firstUses = new ArrayList<>();
  private final Ring given = new Ring();
  private Vocabulary vocabulary = new Vocabulary(given);

  public Draft(Source source, Dialect dialect, ReadOptions options) {
    this.source = source;
    this.dialect = dialect;
    this.options = options;
    this.budget = new Budget(options.deadline());
    this.parameters = new Parameters(budget);
    this.geometry = new Geometry(this);
    option(
        "variables",
        String.join(",", options.variables()),
        (formula, place) -> formula.declare(given));
    for (ReadOptions.Key key : ReadOptions.Key.values()) {
      String text = options.texts().get(key);
      if (text != null && key == ReadOptions.Key.SET) {
        option("set", text, (formula, place) -> parameters.read(formula));
      } else if (text != null && key != ReadOptions.Key.IN) {
        option(key.label(), text, (formula, place) -> geometry.read(key.label(), formula, place));
      }
    }
    if (given.size() > 0) {
      declare(given, new Place(new Source("--variables", "", false), 0));
    }
  }

  private void option(String name, String text, BiConsumer<Formula, Place> reader) {
    Place place = new Place(new Source("--" + name, text, false), 0);
    place.run(
        () ->
            reader.accept(
                new Formula(Lexer.scan(place.source().text(), Dialect.PLAIN), this), place));
  }

  public Source source() {
    return source;
  }

  public ReadOptions options() {
    return options;
  }

  public Dialect dialect() {
    return dialect;
  }

  public Budget budget() {
    return budget;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public Parameters parameters() {
    return parameters;
  }

  public Geometry geometry() {
    return geometry;
  }

  public Place place(int offset) {
    return new Place(source, offset);
  }

  /** Returns the name given by {@code --ideal}, or null. */
  public @Nullable String wanted() {
    return options.ideal() == null ? null : WANTED.matcher(options.ideal()).replaceAll("$1");
  }

  /** Returns the line of {@code --ideal NAME:LINE}, or 0. */
  public int wantedLine() {
    Matcher matcher = WANTED.matcher(String.valueOf(options.ideal()));
    return matcher.matches() ? Math.max(1, Integer.parseInt(matcher.group(2))) : 0;
  }

  public boolean isTorus() {
    return geometry.space() == Space.TORUS;
  }

  public void note(String note) {
    notes.add(note);
  }

  /** Records where the next inferred variable first stands. */
  public void inferredAt(int offset) {
    firstUses.add(place(offset));
  }

  /** Takes the ring that the text declares. */
  public void ring(Ring ring, int offset) {
    if (ring.size() == 0) {
      throw new Refusal(offset, "the list of variables is empty");
    }
    List<String> names = parameters.without(ring.names());
    List<String> known = parameters.without(vocabulary.ring().names());
    if (vocabulary.isDeclared() && !new HashSet<>(known).equals(new HashSet<>(names))) {
      throw new Refusal(
          offset,
          given.size() == 0
              ? "the input has two lists of variables, and they differ"
              : "--variables "
                  + Names.list(known)
                  + " contradicts the input, whose variables are "
                  + Names.list(names));
    }
    boolean byPosition =
        !given.degrees().isEmpty()
            || options.texts().containsKey(ReadOptions.Key.POINT)
            || options.texts().containsKey(ReadOptions.Key.GRADING);
    if (given.size() > 0 && byPosition && !known.equals(names)) {
      throw new Refusal(
          offset,
          "--variables must keep the order of the input, "
              + Names.list(names)
              + ", since a point or a grading depends on it");
    }
    declare(ring, place(offset));
  }

  private void declare(Ring ring, Place place) {
    vocabulary = new Vocabulary(ring);
    place.run(
        () -> {
          parameters.offer(ring);
          if (ring.space() != null) {
            space(ring.space().label(), place.offset());
          }
        });
    geometry.graded(ring, place);
  }

  /** Takes the space that the text declares. */
  public void space(String label, int offset) {
    geometry.space(label, offset);
  }

  /** Takes the space in which a solver works, unless the user has said otherwise. */
  public void usually(String label, String solver) {
    if (geometry.space() == null
        && !options.texts().containsKey(ReadOptions.Key.GRADING)
        && given.degrees().isEmpty()) {
      space(label, 0);
      note("the space is taken to be " + label + ", as in " + solver + "; --space changes that");
    }
  }

  /** Takes the dimension that the text gives its space. */
  public void dimension(int n, int offset) {
    geometry.dimension(n, place(offset));
  }

  /** Adds the polynomials in a value to the ideal, or to those whose zeros are removed. */
  public void add(Value value, int offset, boolean removed) {
    add(value, offset, removed ? Part.MINUS : Part.IDEAL);
  }

  /** Adds the polynomials in a value to those of the variety in which the set lies. */
  public void within(Value value, int offset) {
    add(value, offset, Part.IN);
  }

  public void add(Value value, int offset, Part part) {
    add(value, place(offset), part(part));
  }

  private void add(Value value, Place place, List<Placed> generators) {
    try {
      for (Value leaf : Value.leaves(value, budget)) {
        if (generators.size() == Budget.ITEMS) {
          throw Budget.past("the number of polynomials", Budget.ITEMS);
        }
        generators.add(new Placed(Factors.of(leaf), place));
      }
    } catch (Refusal refusal) {
      throw refusal.at(place.offset());
    }
  }

  List<Placed> part(Part part) {
    return parts.computeIfAbsent(part, key -> new ArrayList<>());
  }

  /** Returns where each inferred variable first stands. */
  List<Place> firstUses() {
    return firstUses;
  }

  public Reading finish() {
    String in = options.texts().get(ReadOptions.Key.IN);
    Statement statement =
        new Assembly(
                this,
                optional(Part.MINUS, options.minus()),
                optional(Part.IN, in == null ? List.of() : List.of(in)))
            .statement();
    return new Reading(statement, dialect, List.copyOf(notes));
  }

  /** Reads the polynomials of an option. */
  private List<Placed> optional(Part part, List<String> texts) {
    Source option = new Source("--" + part.label(), String.join("\n", texts), false);
    List<Placed> all = new ArrayList<>();
    int offset = 0;
    for (String text : texts) {
      Place place = new Place(option, offset);
      place.run(() -> add(entries(text, place, true, part), place, all));
      offset += text.length() + 1;
    }
    return all;
  }

  /**
   * Reads plain polynomials, with commas between them, from a string within the text.
   *
   * @param offset where the string starts
   * @param verbatim whether offsets within the string are also offsets from that start
   */
  public List<Poly> polynomials(String text, int offset, boolean verbatim) {
    try {
      return Value.polys(entries(text, place(offset), verbatim, Part.IDEAL), budget);
    } catch (Refusal refusal) {
      throw refusal.at(offset);
    }
  }

  /** Adds the {@link #polynomials} of a string to a part of the statement. */
  public void add(String text, int offset, boolean verbatim, Part part) {
    add(entries(text, place(offset), verbatim, part), offset, part);
  }

  private Value entries(String text, Place place, boolean verbatim, Part part) {
    int known = firstUses.size();
    try {
      budget.work(40);
      Formula formula = new Formula(Lexer.scan(text, Dialect.PLAIN), this);
      budget.work(2L * formula.end);
      List<Value> all = new ArrayList<>();
      do {
        all.add(formula.entry(part == Part.MINUS));
      } while (formula.accept(","));
      formula.expectEnd();
      for (int k = known; k < firstUses.size(); k++) {
        firstUses.set(
            k,
            new Place(place.source(), place.offset() + (verbatim ? firstUses.get(k).offset() : 0)));
      }
      return all.size() == 1 ? all.get(0) : formula.list(all);
    } catch (Refusal refusal) {
      throw new Refusal(place.offset() + (verbatim ? refusal.offset() : 0), refusal.reason());
    }
  }
}
