package org.certichern.input.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.RationalPolynomial;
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
  /** A generator, and the offset at which it was written. */
  private record Placed(Poly polynomial, int offset) {}

  private final Source source;
  private final Dialect dialect;
  private final ReadOptions options;
  private final Budget budget;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Placed> ideal = new ArrayList<>();
  private final List<Placed> minus = new ArrayList<>();
  private final List<Integer> firstUses = new ArrayList<>();
  private final Ring given = new Ring();
  private Vocabulary vocabulary;
  private @Nullable Space space;
  private int dimension = -1;
  private int dimensionAt;

  public Draft(Source source, Dialect dialect, ReadOptions options) {
    this.source = source;
    this.dialect = dialect;
    this.options = options;
    this.budget = new Budget(options.deadline());
    this.space = options.space();
    this.vocabulary = new Vocabulary(given);
    Source names = new Source("--variables", String.join(",", options.variables()), false);
    try {
      new Formula(Lexer.scan(names.text(), Dialect.PLAIN), this).declare(given);
    } catch (Refusal refusal) {
      throw names.error(refusal);
    }
    this.vocabulary = new Vocabulary(given);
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

  /** Returns the name given by {@code --ideal}, or null. */
  public @Nullable String wanted() {
    return options.ideal();
  }

  public boolean isTorus() {
    return space == Space.TORUS;
  }

  public void note(String note) {
    notes.add(note);
  }

  /** Records where the next inferred variable first stands. */
  public void inferredAt(int offset) {
    firstUses.add(offset);
  }

  /** Takes the ring that the text declares. */
  public void ring(Ring ring, int offset) {
    if (ring.size() == 0) {
      throw new Refusal(offset, "the list of variables is empty");
    }
    if (given.size() > 0 && !new HashSet<>(given.names()).equals(new HashSet<>(ring.names()))) {
      throw new Refusal(
          offset,
          "--variables "
              + Names.list(given.names())
              + " contradicts the input, whose variables are "
              + Names.list(ring.names()));
    }
    if (vocabulary.isDeclared()
        && !new HashSet<>(vocabulary.ring().names()).equals(new HashSet<>(ring.names()))) {
      throw new Refusal(offset, "the input has two lists of variables, and they differ");
    }
    vocabulary = new Vocabulary(ring);
    Space declared = ring.space();
    if (declared != null) {
      space(declared.label(), offset);
    }
    if (!ring.finiteField().isEmpty()) {
      note(
          "warning: the ring is over "
              + Source.excerpt(ring.finiteField())
              + ", but the coefficients are read as integers and the answer is over Q");
    }
  }

  /** Takes the space that the text declares. */
  public void space(String label, int offset) {
    for (Space named : Space.values()) {
      if (named.label().equalsIgnoreCase(label.strip())) {
        if (space != null && space != named) {
          throw new Refusal(
              offset,
              options.space() == null
                  ? "the input names two kinds of space"
                  : "--space "
                      + space.label()
                      + " contradicts the input, whose space is "
                      + named.label());
        }
        space = named;
        return;
      }
    }
    throw new Refusal(
        offset, "unknown space " + Source.quote(label) + ": use projective, affine or torus");
  }

  /** Takes the dimension that the text gives its space. */
  public void dimension(int n, int offset) {
    if (dimension >= 0 && dimension != n) {
      throw new Refusal(offset, "the input names spaces of two dimensions");
    }
    dimension = n;
    dimensionAt = offset;
  }

  /** Adds the polynomials in a value to the ideal, or to those whose zeros are removed. */
  public void add(Value value, int offset, boolean removed) {
    List<Placed> generators = removed ? minus : ideal;
    try {
      for (Poly f : Value.polys(value, budget)) {
        if (generators.size() == Budget.ITEMS) {
          throw Budget.past("the number of polynomials", Budget.ITEMS);
        }
        generators.add(new Placed(f, offset));
      }
    } catch (Refusal refusal) {
      throw refusal.at(offset);
    }
  }

  public Reading finish() {
    int inText = firstUses.size();
    Source option = new Source("--minus", String.join("\n", options.minus()), false);
    List<Placed> more = readOption(option);
    List<String> names = variables(inText, option);
    Space ambient = space != null ? space : Space.PROJECTIVE;
    List<RationalPolynomial> generators = convert(ideal, names, ambient);
    List<RationalPolynomial> removed = convert(minus, names, ambient);
    if (!more.isEmpty()) {
      try {
        List<RationalPolynomial> asked = convert(more, names, ambient);
        if (!removed.isEmpty() && !new HashSet<>(removed).equals(new HashSet<>(asked))) {
          throw new Refusal("--minus contradicts the input, which has a minus of its own");
        }
        removed = asked;
      } catch (Refusal refusal) {
        throw option.error(refusal);
      }
    }
    Statement statement = new Statement(ambient, names, generators, removed);
    if (dimension >= 0 && dimension != statement.n()) {
      throw new Refusal(
          dimensionAt,
          "the space has dimension "
              + dimension
              + ", but the variables are "
              + Names.list(names)
              + "; name them all with --variables");
    }
    noteAssumptions(statement);
    return new Reading(statement, dialect, List.copyOf(notes));
  }

  private List<Placed> readOption(Source option) {
    List<Placed> more = new ArrayList<>();
    try {
      int offset = 0;
      for (String text : options.minus()) {
        for (Poly f : polynomials(text, offset, true)) {
          more.add(new Placed(f, offset));
        }
        offset += text.length() + 1;
      }
    } catch (Refusal refusal) {
      throw option.error(refusal);
    }
    return more;
  }

  /**
   * Reads plain polynomials, with commas between them, from a string within the text or an option.
   *
   * @param offset where the string starts
   * @param verbatim whether offsets within the string are also offsets from that start
   */
  public List<Poly> polynomials(String text, int offset, boolean verbatim) {
    int known = firstUses.size();
    try {
      budget.work(40);
      Formula formula = new Formula(Lexer.scan(text, Dialect.PLAIN), this);
      budget.work(2L * formula.end);
      List<Poly> all = new ArrayList<>();
      do {
        all.addAll(Value.polys(formula.kept(formula.entry()), budget));

      } while (formula.accept(","));
      formula.expectEnd();
      for (int k = known; k < firstUses.size(); k++) {
        firstUses.set(k, offset + (verbatim ? firstUses.get(k) : 0));
      }
      return all;
    } catch (Refusal refusal) {
      throw new Refusal(offset + (verbatim ? refusal.offset() : 0), refusal.reason());
    }
  }

  private List<String> variables(int inText, Source option) {
    List<String> met = vocabulary.ring().names();
    if (met.isEmpty()) {
      throw new Refusal(
          (ideal.isEmpty() ? "the input is empty: no polynomials and no variables" : "no variables")
              + "; name them in a line 'variables: x, y, z' or with --variables");
    }
    // The variables that a script's reader added come first, and are in no doubt.
    int sure = met.size() - firstUses.size();
    for (int k = 0; k < firstUses.size(); k++) {
      String doubt = vocabulary.doubt(met.get(sure + k));
      if (doubt != null) {
        throw (k < inText ? source : option)
            .error(
                new Refusal(
                    firstUses.get(k),
                    Source.quote(met.get(sure + k))
                        + " is ambiguous: it may be a variable, or "
                        + doubt
                        + "; name the variables in a line 'variables: ...' or with --variables"));
      }
    }
    return vocabulary.ordered();
  }

  private void noteAssumptions(Statement statement) {
    String ambient =
        switch (statement.space()) {
              case PROJECTIVE -> "P^";
              case AFFINE -> "A^";
              case TORUS -> "the torus (C*)^";
              case TORIC -> "a toric variety of dimension ";
            }
            + statement.n()
            + " with coordinates "
            + Names.list(statement.variables());
    if (!vocabulary.isDeclared()) {
      note(
          "no variables are declared, so the ambient space is assumed to be "
              + ambient
              + "; --variables"
              + (space == null ? " and --space change" : " changes")
              + " that");
    } else if (space == null && dialect != Dialect.PLAIN && dialect != Dialect.JSON) {
      note("the ambient space is assumed to be " + ambient + "; --space changes that");
    }
    for (Placed placed : ideal) {
      if (ideal.size() > 1 && placed.polynomial.size() == 1 && placed.polynomial.isConstant()) {
        note(
            "warning: a generator on line "
                + source.line(placed.offset)
                + " is a number, so the set is empty");
        break;
      }
    }
    if (ideal.isEmpty() && statement.isClosed()) {
      note("there are no equations, so the set is the whole space");
    }
    if (source.isLegacy()) {
      note("the file is not UTF-8, and was read as Windows-1252");
    }
  }

  private List<RationalPolynomial> convert(List<Placed> all, List<String> names, Space ambient) {
    Map<String, Integer> places = new HashMap<>();
    for (String name : names) {
      places.put(name, places.size());
    }
    int[] targets = new int[names.size()];
    for (int k = 0; k < targets.length; k++) {
      targets[k] = places.getOrDefault(vocabulary.ring().names().get(k), k);
    }
    List<RationalPolynomial> converted = new ArrayList<>();
    for (Placed placed : all) {
      try {
        budget.memory(100 + placed.polynomial.size() * (48 + 4L * targets.length));
        budget.work(placed.polynomial.size() * (targets.length / 16L));
        if (ambient != Space.TORUS && placed.polynomial.isLaurent()) {
          throw new Refusal(
              "polynomial "
                  + (converted.size() + 1)
                  + " divides by a variable; a Laurent polynomial needs 'space: torus' or --space torus");
        }
        converted.add(placed.polynomial.renamed(targets.length, targets));
        check(converted.get(converted.size() - 1), converted.size(), names, ambient);
      } catch (Refusal refusal) {
        throw refusal.at(placed.offset);
      }
    }
    return converted;
  }

  private static void check(RationalPolynomial f, int number, List<String> names, Space ambient) {
    Polynomial top = f.numerator();
    if (ambient == Space.PROJECTIVE && !top.isHomogeneous()) {
      throw new Refusal(
          "polynomial "
              + number
              + ", "
              + sketch(f, names)
              + ", is not homogeneous: "
              + describe(top.monomial(0), names)
              + " but "
              + describe(top.monomial(top.size() - 1), names)
              + "; for a set in affine space, write 'space: affine' or use --space affine");
    }
  }

  private static String describe(Monomial term, List<String> names) {
    return (term.degree() == 0 ? "the constant term" : term.toString(names))
        + " has degree "
        + term.degree();
  }

  /** Returns the first terms of a polynomial. */
  private static String sketch(RationalPolynomial f, List<String> names) {
    Polynomial.Builder start = new Polynomial.Builder(names.size());
    for (int k = 0; k < Math.min(f.numerator().size(), 20); k++) {
      start.add(f.numerator().monomial(k), f.numerator().coefficient(k));
    }
    return Source.excerpt(new RationalPolynomial(start.build(), f.denominator()).toString(names));
  }
}
