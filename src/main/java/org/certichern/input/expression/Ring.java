package org.certichern.input.expression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The symbols of a polynomial ring, under their normalised names: first its variables, then its
 * parameters and general forms. Rings differ by identity.
 */
public final class Ring implements Value {
  private final List<String> symbols = new ArrayList<>();
  private final Map<String, Poly> values = new LinkedHashMap<>();
  private final Map<Integer, List<Integer>> general = new TreeMap<>();

  /** The symbols whose value has already gone into a denominator. */
  private final BitSet fixed = new BitSet();

  private int size;
  private Residues residues = new Residues("");
  private @Nullable Space space;
  private List<List<Integer>> degrees = List.of();
  private @Nullable List<Integer> ample;

  /** Takes the field as the user wrote it if it is finite, such as {@code ZZ/101}; else empty. */
  public Ring over(String field) {
    residues = new Residues(field);
    return this;
  }

  /** Records the space of which the script says that this is the ring. */
  public void space(Space declared) {
    space = declared;
  }

  /** Records a degree for each variable, and an ample class if the script implies one. */
  public void grade(List<List<Integer>> degrees, @Nullable List<Integer> ample) {
    if (degrees.size() != size) {
      throw new Refusal("the ring has " + size + " variables, but " + degrees.size() + " degrees");
    }
    this.degrees = List.copyOf(degrees);
    this.ample = ample;
  }

  public String finiteField() {
    return residues.field();
  }

  public Residues residues() {
    return residues;
  }

  public @Nullable Space space() {
    return space;
  }

  /** Returns the degree of each variable; none in the standard grading. */
  public List<List<Integer>> degrees() {
    return degrees.stream().allMatch(List.of(1)::equals) ? List.of() : degrees;
  }

  public @Nullable List<Integer> ample() {
    return ample;
  }

  /** Adds a variable, and returns it. */
  public Poly add(String name) {
    if (size < symbols.size()) {
      throw new Refusal("the variable " + Source.quote(name) + " must come before the parameters");
    }
    Poly variable = addParameter(name);
    size++;
    return variable;
  }

  /** Adds a symbol that is no coordinate, and that needs a value from {@code --set}. */
  public Poly addParameter(String name) {
    if (!Names.isValid(name)) {
      throw new Refusal(
          Source.quote(name)
              + " cannot name a variable: use a letter, then letters, digits and underscores");
    }
    if (values.containsKey(name)) {
      throw new Refusal("the variable " + name + " is repeated: it is declared twice");
    }
    return symbol(name);
  }

  /** Returns a symbol for a new general form. It may only end as a generator of its own. */
  public Poly general(List<Integer> degree) {
    general.put(symbols.size(), List.copyOf(degree));
    return symbol("general form " + general.size());
  }

  private Poly symbol(String name) {
    int index = symbols.size();
    if (index == Budget.VARIABLES) {
      throw Budget.past("the number of variables", Budget.VARIABLES);
    }
    Poly symbol = Poly.of(this, Monomial.variable(index + 1, index));
    symbols.add(name);
    values.put(name, symbol);
    return symbol;
  }

  /** Returns the degree of the general form with an index; null for any other symbol. */
  public @Nullable List<Integer> generalDegree(int index) {
    return general.get(index);
  }

  /** Refuses a polynomial that holds a general form, for a use that needs its terms. */
  public void requireExplicit(Poly f) {
    for (int index : general.keySet()) {
      if (f.uses(index)) {
        throw Refusal.unread(
            "a random form is read only as a generator of its own, where it means a general one");
      }
    }
  }

  /** Records that a symbol's value has been used, so that it can no longer vary. */
  public void fix(int index) {
    fixed.set(index);
  }

  public boolean isFixed(int index) {
    return fixed.get(index);
  }

  /** Refuses a symbol that can no longer vary. */
  void requireFree(int index) {
    if (isFixed(index)) {
      throw new Refusal(symbols.get(index) + " cannot vary here: a denominator has used its value");
    }
  }

  /** Returns the number of variables. */
  public int size() {
    return size;
  }

  /** Returns the names of the variables. */
  public List<String> names() {
    return List.copyOf(symbols.subList(0, size));
  }

  /** Returns the name of each symbol, by its index. */
  public List<String> symbols() {
    return Collections.unmodifiableList(symbols);
  }

  public @Nullable Poly find(String name) {
    return values.get(name);
  }

  public List<Poly> variables() {
    return all().subList(0, size);
  }

  /** Returns every symbol, in a new list. */
  public List<Poly> all() {
    return new ArrayList<>(values.values());
  }

  /** Returns the ring of a sum or product, where null is the ring of a number. */
  public static @Nullable Ring common(@Nullable Ring a, @Nullable Ring b) {
    if (a != null && b != null && a != b) {
      throw Refusal.unread("polynomials of different rings are not read together");
    }
    return a != null ? a : b;
  }

  @Override
  public String kind() {
    return "a ring";
  }
}
