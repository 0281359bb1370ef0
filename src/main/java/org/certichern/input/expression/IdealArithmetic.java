package org.certichern.input.expression;

import java.util.ArrayList;
import java.util.List;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.expression.Generators.Listing;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Extends the arithmetic of polynomials to ideals, matrices and lists, as the systems agree on it.
 */
public abstract class IdealArithmetic extends Evaluator {
  /** The ring in use, to which an ideal of numbers belongs. */
  public @Nullable Ring ring;

  public IdealArithmetic(Tokens tokens, Budget budget) {
    super(tokens, budget);
  }

  public final Ring ring() {
    if (ring == null) {
      throw new Refusal("no ring is declared; declare one, or name its variables with --variables");
    }
    return ring;
  }

  /** Returns the ideal of the polynomials in a value. */
  public final Generators ideal(Value value) {
    return value instanceof Generators ideal
        ? ideal
        : value instanceof Locus locus ? locus.ideal() : ideal(value, null);
  }

  /** Returns the ideal of the polynomials in a value, which must be in the ring if one is given. */
  public final Generators ideal(Value value, @Nullable Ring given) {
    if (value instanceof Generators ideal) {
      Ring.common(given, ideal.ring());
      return ideal;
    }
    Listing listing = listing(value);
    List<Poly> polynomials = value instanceof Matrix m ? m.entries() : Value.polys(value, budget);
    Ring common = given;
    budget.work(polynomials.size());
    for (Poly f : polynomials) {
      common = Ring.common(common, f.ring());
    }
    for (Value entry : Value.entries(value)) {
      common = Ring.common(common, entry instanceof Generators ideal ? ideal.ring() : null);
    }
    return new Generators(common != null ? common : ring(), polynomials, listing);
  }

  private Listing listing(Value value) {
    budget.work(1);
    if (value instanceof Value.Items items) {
      Listing listing = Listing.EXACT;
      for (Value entry : items.values()) {
        listing = listing.and(listing(entry));
      }
      return listing;
    }
    return value instanceof Generators ideal
        ? ideal.listing()
        : value instanceof Matrix m ? m.listing() : Listing.EXACT;
  }

  /** Returns the ideal of the minors of a size that are not zero. */
  public final Generators minors(Value matrix, Value size) {
    Matrix m = Matrix.cast(matrix);
    List<Poly> minors =
        new ArrayList<>(m.minors(Value.integer(size, "the size of a minor"), budget));
    minors.removeIf(f -> f.size() == 0);
    return new Generators(ideal(m).ring(), minors, Listing.SHUFFLED);
  }

  /** Returns the Jacobian matrix by all variables, with one row for each generator. */
  public final Matrix jacobian(Value value) {
    Generators ideal = ideal(value);
    return ideal.row(budget).jacobian(ideal.ring().variables(), budget);
  }

  @Override
  public Value add(Value left, Value right, boolean negated) {
    if (!negated && (left instanceof Generators || right instanceof Generators)) {
      return asIdeal(left, right).plus(asIdeal(right, left), budget);
    }
    if (left instanceof Matrix || right instanceof Matrix) {
      Value subtrahend = negated ? right : multiply(Poly.of(-1), right);
      return asMatrix(left, right).minus(asMatrix(subtrahend, left), budget);
    }
    if (left instanceof Poly f && right instanceof Poly g) {
      return f.minus(negated ? g : Poly.ZERO.minus(g, budget), budget);
    }
    return super.add(left, right, negated);
  }

  private Generators asIdeal(Value value, Value other) {
    return value instanceof Generators ideal
        ? ideal
        : ideal(Value.poly(value), ideal(other).ring());
  }

  /** Beside a square matrix, a polynomial stands for its multiple of the identity. */
  private Matrix asMatrix(Value value, Value other) {
    if (value instanceof Poly f && other instanceof Matrix m) {
      return Matrix.of(m.rows(), m.rows(), (i, j) -> i == j ? f : Poly.ZERO, budget);
    }
    return Matrix.cast(value);
  }

  @Override
  public Value multiply(Value left, Value right) {
    if (left instanceof Generators || right instanceof Generators) {
      return asIdeal(left, right).times(asIdeal(right, left), budget);
    }
    if (left instanceof Matrix m) {
      return right instanceof Matrix other
          ? m.times(other, budget)
          : multiply(Value.poly(right), m);
    }
    if (right instanceof Matrix m) {
      return m.map(f -> f.times(Value.poly(left), budget), budget);
    }
    return super.multiply(left, right);
  }

  @Override
  public Value divide(Value left, Value right) {
    if (left instanceof Ring own) {
      return new Locus.Quotient(ideal(right, own));
    }
    return multiply(
        left instanceof Matrix ? left : Value.poly(left),
        power(divisor(Value.poly(right)), Poly.MINUS_ONE));
  }

  @Override
  public Value power(Value base, Value exponent) {
    int count = Value.integer(exponent, "an exponent");
    if (base instanceof Generators ideal) {
      return ideal.pow(count, budget);
    }
    if (base instanceof Matrix m && count > 0) {
      Matrix power = m;
      for (int k = 1; k < count; k++) {
        power = power.times(m, budget);
      }
      return power;
    }
    return super.power(base, exponent);
  }

  /** Returns a power, unless it inverts a variable of a ring in which that has no inverse. */
  public static Value inRing(Value power) {
    if (power instanceof Poly f && f.size() == 1 && f.isLaurent()) {
      Ring own = f.ring();
      if (own == null || own.space() != Space.TORUS) {
        throw Refusal.unread(
            "division by a variable leaves the polynomial ring; for a torus, declare a Laurent ring or use the plain form");
      }
    }
    return power;
  }

  /** Returns the sum or the product of the entries of a list. */
  public final Value fold(List<? extends Value> values, boolean product) {
    if (!product && values.stream().allMatch(Poly.class::isInstance)) {
      Poly.Sum sum = new Poly.Sum(budget);
      values.forEach(value -> sum.add(Value.poly(value), false));
      return sum.build();
    }
    Value result = values.isEmpty() ? Poly.ONE : values.get(0);
    for (int k = 1; k < values.size(); k++) {
      result = product ? multiply(result, values.get(k)) : add(result, values.get(k), false);
    }
    return result;
  }

  /** Returns the integers from one to another, both included. */
  public final List<Poly> integers(int first, int last) {
    budget.items(Math.max(0L, (long) last - first + 1));
    List<Poly> all = new ArrayList<>();
    for (int k = first; k <= last; k++) {
      all.add(Poly.of(k).kept(budget));
    }
    return all;
  }

  /** Returns an entry of a list, whose first entry has the index {@code base}. */
  public static Value element(List<? extends Value> values, Value index, int base) {
    int k = Value.integer(index, "an index") - base;
    if (k < 0 || k >= values.size()) {
      throw new Refusal("the index " + (k + base) + " is outside a list of " + values.size());
    }
    return values.get(k);
  }

  public static Poly element(Matrix matrix, List<Value> indices, int base) {
    if (indices.size() != 2) {
      throw new Refusal("an entry of a matrix needs a row and a column");
    }
    return matrix.get(
        Value.integer(indices.get(0), "an index") - base,
        Value.integer(indices.get(1), "an index") - base);
  }

  /** Returns the entries of a list, and refuses anything else. */
  public static List<Value> items(Value value) {
    if (value instanceof Value.Items items) {
      return items.values();
    }
    throw new Refusal("expected a list, but found " + value.kind());
  }

  public final Value.Items concatenation(Value left, Value right) {
    List<Value> all = new ArrayList<>(items(left));
    all.addAll(items(right));
    return list(all);
  }

  /** Returns the field with a number of elements, or of characteristic zero if that is 0. */
  public static Value.Field field(String prefix, Value size, String suffix) {
    Poly number = Value.poly(size);
    if (!number.isInteger()) {
      throw new Refusal("the size of a field must be an integer");
    }
    return new Value.Field(number.size() == 0 ? "" : prefix + number.integer() + suffix);
  }

  /** Returns a polynomial ring. The variables of a ring of coefficients are its parameters. */
  public final Ring newRing(Value coefficients, List<String> names) {
    Value.Field field = Value.Field.of(coefficients);
    budget.memory((400L + 2L * names.size()) * names.size() + 4_400L * field.parameters().size());
    budget.work(20L * names.size());
    Ring made = new Ring().over(field.finite());
    names.forEach(made::add);
    field.parameters().stream().filter(name -> made.find(name) == null).forEach(made::addParameter);
    return made;
  }

  /** Returns {@code stem+first, ...}: so many names with a running number. */
  public static List<String> numbered(String stem, int first, int count) {
    if (count > Budget.VARIABLES) {
      throw Budget.past("the number of variables", Budget.VARIABLES);
    }
    List<String> names = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      names.add(stem + (first + k));
    }
    return names;
  }

  /** Returns the entries of a degree or of a ray; a number is a vector of one. */
  public final List<Integer> vector(Value value) {
    List<Integer> vector =
        Value.leaves(value, budget).stream()
            .map(entry -> Value.integer(entry, "a degree"))
            .toList();
    if (vector.stream().anyMatch(entry -> Math.abs(entry) > Budget.DEGREE)) {
      throw Budget.past("the degree", Budget.DEGREE);
    }
    return vector;
  }
}
