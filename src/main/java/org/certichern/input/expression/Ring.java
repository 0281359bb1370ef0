package org.certichern.input.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.jspecify.annotations.Nullable;

/** The variables of a polynomial ring, under their normalised names. Rings differ by identity. */
public final class Ring implements Value {
  private final List<String> names = new ArrayList<>();
  private final Map<String, Poly> variables = new HashMap<>();

  /** The field as the user wrote it if it is finite; else empty. */
  private String finiteField = "";

  private @Nullable Space space;

  public Ring over(String field) {
    finiteField = field;
    return this;
  }

  /** Records the space of which the script says that this is the ring. */
  public void space(Space declared) {
    space = declared;
  }

  public String finiteField() {
    return finiteField;
  }

  public @Nullable Space space() {
    return space;
  }

  /** Adds a variable, and returns it. */
  public Poly add(String name) {
    if (!Names.isValid(name)) {
      throw new Refusal(
          Source.quote(name)
              + " cannot name a variable: use a letter, then letters, digits and underscores");
    }
    if (variables.containsKey(name)) {
      throw new Refusal("the variable " + name + " is repeated: it is declared twice");
    }
    if (size() == Budget.VARIABLES) {
      throw Budget.past("the number of variables", Budget.VARIABLES);
    }
    Poly variable = Poly.of(this, Monomial.variable(size() + 1, size()));
    names.add(name);
    variables.put(name, variable);
    return variable;
  }

  public int size() {
    return names.size();
  }

  public List<String> names() {
    return names;
  }

  public @Nullable Poly find(String name) {
    return variables.get(name);
  }

  public List<Poly> variables() {
    List<Poly> all = new ArrayList<>();
    for (String name : names) {
      all.add(variables.get(name));
    }
    return all;
  }

  /** Returns the ring of a sum or product, where null is the ring of a number. */
  public static @Nullable Ring common(@Nullable Ring a, @Nullable Ring b) {
    if (a != null && b != null && a != b) {
      throw new Refusal("these polynomials belong to different rings");
    }
    return a != null ? a : b;
  }

  @Override
  public String kind() {
    return "a ring";
  }
}
