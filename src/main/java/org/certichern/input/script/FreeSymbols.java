package org.certichern.input.script;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The symbols of a script that declares no ring. They share one ring until a call says which are
 * the unknowns of a system; the others are then its parameters.
 */
public final class FreeSymbols {
  private record Made(List<Poly> equations, Generators ideal) {}

  private final Draft draft;
  private final Budget budget;
  private final Ring ring = new Ring();
  private final Map<List<Object>, Ring> rings = new HashMap<>();
  private final List<Made> systems = new ArrayList<>();

  public FreeSymbols(Draft draft) {
    this.draft = draft;
    this.budget = draft.budget();
  }

  public Ring ring() {
    return ring;
  }

  public Poly symbol(String name) {
    Poly known = ring.find(name);
    return known != null ? known : ring.add(name);
  }

  /** Returns the names that stand in some polynomials, in their natural order. */
  public List<String> occurring(List<Poly> polynomials) {
    List<String> names = new ArrayList<>();
    for (int k = 0; k < ring.size(); k++) {
      int index = k;
      budget.work(polynomials.size());
      if (polynomials.stream().anyMatch(f -> f.in(ring).uses(index))) {
        names.add(ring.symbols().get(k));
      }
    }
    names.sort(Comparator.comparing(Names::sortKey));
    return names;
  }

  /** Returns the polynomials in a list or a matrix. */
  public List<Poly> polynomials(Value value) {
    return value instanceof Matrix m ? m.entries() : Value.polys(value, budget);
  }

  /** Returns the names of the symbols in a list. */
  public List<String> names(Value symbols) {
    return polynomials(symbols).stream()
        .map(f -> ring.symbols().get(Constructions.variable(f.in(ring)).variable()))
        .toList();
  }

  /**
   * Returns the ideal of a system.
   *
   * @param unknowns null for those of {@code --variables}, or else for all that occur
   * @param parameters symbols that are no unknowns, even if they occur
   * @param field as in {@link Ring#over}
   */
  public Generators system(
      List<Poly> equations,
      @Nullable List<String> unknowns,
      List<String> parameters,
      String field) {
    List<String> occurring = occurring(equations.stream().map(f -> f.in(ring)).toList());
    List<String> names = unknowns;
    if (names == null && draft.vocabulary().isDeclared()) {
      names = draft.vocabulary().ring().names();
    }
    boolean assumed = names == null;
    List<String> variables =
        names != null
            ? names
            : occurring.stream().filter(name -> !parameters.contains(name)).toList();
    List<String> others = occurring.stream().filter(name -> !variables.contains(name)).toList();
    // The same equations in the same unknowns are one ideal, whatever the order of the unknowns.
    Ring own =
        rings.computeIfAbsent(
            List.of(Set.copyOf(variables), others, field, assumed),
            key -> {
              budget.memory(400L * (variables.size() + others.size()));
              Ring made = new Ring().over(field);
              variables.forEach(made::add);
              others.forEach(made::addParameter);
              return made;
            });
    List<Poly> images =
        ring.symbols().stream()
            .map(name -> Objects.requireNonNullElse(own.find(name), Poly.ZERO.in(own)))
            .toList();
    List<Poly> moved = new ArrayList<>();
    for (Poly f : equations) {
      Poly image = field.isEmpty() ? f.substitute(images, budget) : lifted(f, images, own);
      moved.add(image.in(own).kept(budget));
    }
    Generators ideal = new Generators(own, moved, Generators.Listing.EXACT);
    systems.add(new Made(equations, ideal));
    return ideal;
  }

  /** Moves a polynomial to a ring over a finite field, which says what each residue means. */
  private Poly lifted(Poly f, List<Poly> images, Ring own) {
    if (!f.denominator().equals(BigInteger.ONE)) {
      throw Refusal.unread("fractions are not read together with a characteristic");
    }
    Poly.Sum sum = new Poly.Sum(budget);
    for (int k = 0; k < f.size(); k++) {
      Poly monomial = Poly.of(f.ring(), f.monomial(k)).substitute(images, budget);
      sum.add(Poly.of(f.numerator(k)).in(own).times(monomial, budget), false);
    }
    return sum.build();
  }

  /**
   * Returns the ideal of a bare list, in the unknowns that the script has given those equations.
   */
  public Generators meant(Value value, @Nullable List<String> usual) {
    List<Poly> equations = polynomials(value);
    List<Generators> given =
        systems.stream().filter(s -> s.equations.equals(equations)).map(Made::ideal).toList();
    if (given.stream().map(Generators::ring).distinct().count() > 1) {
      throw new Refusal("the script takes these equations in several sets of unknowns, or fields");
    }
    return given.isEmpty() ? system(equations, usual, List.of(), "") : given.get(0);
  }

  /** Returns the equations from which the ideal of a system was made. */
  public List<Poly> equations(Generators ideal) {
    return systems.stream()
        .filter(system -> system.ideal.equals(ideal))
        .findFirst()
        .orElseThrow(() -> Refusal.unread("a computed ideal is not read in other unknowns"))
        .equations;
  }

  /** Tells whether a ring is that of a system. */
  public boolean owns(Ring other) {
    return rings.containsValue(other);
  }

  /** Tells whether a system's unknowns are only those that occur, and if so says so in a note. */
  public boolean noteAssumed(Ring own) {
    boolean assumed =
        rings.entrySet().stream()
            .anyMatch(e -> e.getValue().equals(own) && e.getKey().contains(true));
    if (assumed) {
      draft.note("the unknowns are taken to be the names that occur; --variables changes that");
    }
    return assumed;
  }
}
