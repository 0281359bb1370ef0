package org.certichern.input.expression;

import java.util.ArrayList;
import java.util.List;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;

/** What an expression stands for. */
public interface Value {
  /** Returns words for a message, such as "a matrix". */
  String kind();

  /** A list in brackets, or a sequence: what commas or a range make, and what a list absorbs. */
  record Items(List<Value> values, boolean sequence, int depth) implements Value {
    public static Items of(List<? extends Value> values, boolean sequence, Budget budget) {
      budget.items(values.size());
      int depth = 1;
      for (Value value : values) {
        depth = Math.max(depth, value instanceof Items inner ? inner.depth + 1 : 1);
      }
      if (depth > Budget.NESTING) {
        throw Budget.past("the depth of nesting", Budget.NESTING);
      }
      return new Items(List.copyOf(values), sequence, depth);
    }

    @Override
    public String kind() {
      return "a list";
    }
  }

  /**
   * A field of coefficients.
   *
   * @param finite as the user wrote it if it is finite, else the empty string
   * @param parameters the names of its transcendental generators
   */
  record Field(String finite, List<String> parameters) implements Value {
    public Field(String finite) {
      this(finite, List.of());
    }

    /** Returns a field as it is, and for a polynomial ring its field of fractions. */
    public static Field of(Value value) {
      if (value instanceof Ring ring) {
        return new Field(
            ring.finiteField(), ring.symbols().stream().filter(Names::isValid).toList());
      }
      if (value instanceof Field field) {
        return field;
      }
      throw new Refusal("expected a field, but found " + value.kind());
    }

    @Override
    public String kind() {
      return "a field";
    }
  }

  /** A replacement, such as {@code x => 1}. */
  record Rule(Value from, Value to) implements Value {
    @Override
    public String kind() {
      return "a rule";
    }
  }

  /** Returns the rules in a list of them. */
  static List<Rule> rules(Value value) {
    List<Rule> rules = new ArrayList<>();
    for (Value entry : entries(value)) {
      if (!(entry instanceof Rule rule)) {
        throw new Refusal("expected a rule, but found " + entry.kind());
      }
      rules.add(rule);
    }
    return rules;
  }

  /** A quoted string. */
  record Text(String contents) implements Value {
    @Override
    public String kind() {
      return "a string";
    }
  }

  /** What a name holds after a statement that was not understood. Using it is refused. */
  record Unknown(Refusal why, Role role) implements Value {
    /**
     * What an unknown value may be, in rising order of its claim to be what the script is about.
     */
    public enum Role {
      /** The answer to a question such as {@code CSM I}. */
      ANSWER,
      /** The result of some other call, or a ring. */
      RESULT,
      /** A polynomial or a list. */
      GENERATOR,
      IDEAL
    }

    public Unknown(Refusal why, boolean mayBeIdeal) {
      this(why, mayBeIdeal ? Role.IDEAL : Role.GENERATOR);
    }

    public boolean mayBeIdeal() {
      return role == Role.IDEAL;
    }

    @Override
    public String kind() {
      return "something that is not understood";
    }
  }

  /** A name that has no value. */
  record Symbol(String name) implements Value {
    @Override
    public String kind() {
      return "the undeclared name " + Source.quote(name);
    }
  }

  /** Returns a value as a polynomial, or refuses it. */
  static Poly poly(Value value) {
    if (value instanceof Poly f) {
      return f;
    }
    throw new Refusal("expected a polynomial, but found " + value.kind());
  }

  /** Returns a value as an integer of at most 30 bits, or refuses it. */
  static int integer(Value value, String role) {
    if (!(value instanceof Poly f && f.isInteger())) {
      throw new Refusal(
          value instanceof Poly
              ? role + " must be an integer"
              : "expected an integer for " + role + ", but found " + value.kind());
    }
    if (f.integer().bitLength() > 30) {
      throw new Refusal(role + " is too large");
    }
    return f.integer().intValue();
  }

  /** Returns the entries of a list, or else the value alone. */
  static List<Value> entries(Value value) {
    return value instanceof Items items ? items.values : List.of(value);
  }

  /** Returns what is in nested lists and ideals, in order. */
  static List<Value> leaves(Value value, Budget budget) {
    List<Value> leaves = new ArrayList<>();
    collect(value, leaves, budget);
    budget.items(leaves.size());
    return leaves;
  }

  private static void collect(Value value, List<Value> leaves, Budget budget) {
    budget.work(1);
    if (leaves.size() > Budget.ITEMS) {
      throw Budget.past("the length of a list", Budget.ITEMS);
    } else if (value instanceof Items items) {
      for (Value entry : items.values) {
        collect(entry, leaves, budget);
      }
    } else if (value instanceof Generators ideal) {
      leaves.addAll(ideal.polynomials());
    } else {
      leaves.add(value);
    }
  }

  /** Returns the {@link #leaves}, which must be polynomials. */
  static List<Poly> polys(Value value, Budget budget) {
    List<Poly> polys = new ArrayList<>();
    for (Value leaf : leaves(value, budget)) {
      polys.add(poly(leaf));
    }
    return polys;
  }
}
