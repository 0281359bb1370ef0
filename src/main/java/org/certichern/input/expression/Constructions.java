package org.certichern.input.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.certichern.algebra.Monomial;
import org.certichern.input.expression.Generators.Listing;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;

/**
 * Operations on polynomials, ideals and matrices that several systems have under their own names.
 */
public final class Constructions {
  /** The shapes of a matrix whose entries are consecutive variables. */
  public enum Triangle {
    SYMMETRIC,
    SKEW
  }

  private Constructions() {}

  /** Returns a value as a variable, or refuses it. */
  public static Poly variable(Value value) {
    if (Value.poly(value).variable() < 0) {
      throw new Refusal("expected a variable, but found " + value.kind());
    }
    return Value.poly(value);
  }

  /** Applies a map to a polynomial, or to each generator or entry. */
  public static Value entrywise(Value value, UnaryOperator<Poly> function, Budget budget) {
    if (value instanceof Generators ideal) {
      List<Poly> images = ideal.row(budget).map(function, budget).entries();
      return new Generators(ideal.ring(), images, ideal.listing());
    }
    if (value instanceof Value.Items items) {
      List<Value> images = new ArrayList<>();
      items.values().forEach(entry -> images.add(entrywise(entry, function, budget)));
      return Value.Items.of(images, items.sequence(), budget);
    }
    return value instanceof Matrix m
        ? m.map(function, budget)
        : function.apply(Value.poly(value)).kept(budget);
  }

  /** Replaces some variables of a ring, all at once. */
  public static Value substitute(Value value, Ring ring, List<Value.Rule> rules, Budget budget) {
    budget.work(ring.size());
    List<Poly> images = ring.all();
    for (Value.Rule rule : rules) {
      int index = variable(rule.from()).in(ring).variable();
      ring.requireFree(index);
      images.set(index, Value.poly(rule.to()).in(ring));
    }
    return entrywise(value, f -> explicit(f.in(ring)).substitute(images, budget).in(ring), budget);
  }

  /** Maps each variable to that of the same name in another ring, which must have it. */
  public static Value transfer(Value value, Ring target, Budget budget) {
    if (value instanceof Generators ideal) {
      List<Poly> images = new ArrayList<>();
      ideal.polynomials().forEach(f -> images.add(transfer(f, target, budget).kept(budget)));
      return new Generators(target, images, ideal.listing());
    }
    return entrywise(value, f -> transfer(f, target, budget), budget);
  }

  private static Poly transfer(Poly f, Ring target, Budget budget) {
    Ring source = f.ring();
    List<Poly> images = new ArrayList<>();
    for (String name : source == null ? List.<String>of() : source.symbols()) {
      Poly image = explicit(f).uses(images.size()) ? target.find(name) : Poly.ZERO.in(target);
      if (image == null) {
        throw Refusal.unread("the new ring has no variable " + name);
      }
      images.add(image);
    }
    if (source != null && !source.finiteField().equals(target.finiteField())) {
      throw Refusal.unread("a change of the field is not supported; write the ideal in one ring");
    }
    budget.work(images.size());
    return f.substitute(images, budget).in(target);
  }

  public static Poly homogenised(Poly f, Poly variable, Budget budget) {
    Ring ring = Ring.common(explicit(f).ring(), variable.ring());
    if (ring == null || !ring.degrees().isEmpty() || variable.variable() >= ring.size()) {
      throw Refusal.unread("homogenising is read only in the standard grading");
    }
    // Parameters have degree 0.
    int[] degrees = new int[f.size()];
    Arrays.setAll(degrees, k -> f.monomial(k, ring.size()).degree());
    int degree = Arrays.stream(degrees).max().orElse(0);
    Poly.Sum sum = new Poly.Sum(budget);
    for (int k = 0; k < f.size(); k++) {
      Poly term = f.coefficient(k, budget).times(Poly.of(f.ring(), f.monomial(k)), budget);
      sum.add(term.times(variable.pow(degree - degrees[k], budget), budget), false);
    }
    return sum.build();
  }

  /** Intersects ideals of monomials, by least common multiples. Others need a Gröbner basis. */
  public static Generators intersection(List<Generators> ideals, Budget budget) {
    if (ideals.isEmpty()) {
      throw Refusal.unsupported("intersect");
    }
    Ring ring = ideals.get(0).ring();
    int width = ring.symbols().size();
    List<Monomial> all = List.of(Monomial.one(width));
    for (Generators ideal : ideals) {
      Ring.common(ring, ideal.ring());
      budget.items((long) all.size() * ideal.polynomials().size());
      List<Monomial> next = new ArrayList<>();
      for (Poly g : ideal.polynomials()) {
        if (g.size() != 1
            || g.isLaurent()
            || g.monomial(0, ring.size()).degree() < g.monomial(0).degree()) {
          throw Refusal.unread(
              "an intersection is read only for ideals of monomials; write out its generators");
        }
        Monomial m = g.monomial(0, width);
        all.forEach(f -> addMinimal(next, f.times(m).over(f.gcd(m)), budget));
      }
      all = next;
    }
    return new Generators(ring, all.stream().map(m -> Poly.of(ring, m)).toList(), Listing.OTHER);
  }

  private static void addMinimal(List<Monomial> monomials, Monomial added, Budget budget) {
    budget.work((4L + added.variables() / 8) * (monomials.size() + 1));
    if (monomials.stream().noneMatch(old -> old.divides(added))) {
      budget.memory(50 + 4L * added.variables());
      monomials.removeIf(added::divides);
      monomials.add(added);
    }
  }

  public static Poly trace(Matrix matrix, Budget budget) {
    Poly.Sum sum = new Poly.Sum(budget);
    for (int k = 0; k < Math.max(matrix.rows(), matrix.columns()); k++) {
      sum.add(matrix.get(k, k), false);
    }
    return sum.build();
  }

  public static Matrix identity(int size, Ring ring, Budget budget) {
    return Matrix.of(size, size, (i, j) -> (i == j ? Poly.ONE : Poly.ZERO).in(ring), budget);
  }

  /** Returns some rows and columns, whose indices count from {@code base}. */
  public static Matrix submatrix(
      Matrix matrix, Value rows, Value columns, int base, Budget budget) {
    List<Value> down = Value.leaves(rows, budget);
    List<Value> across = Value.leaves(columns, budget);
    return Matrix.of(
        down.size(),
        across.size(),
        (i, j) -> IdealArithmetic.element(matrix, List.of(down.get(i), across.get(j)), base),
        budget);
  }

  /** Fills the upper triangle of a matrix row by row. */
  public static Matrix triangular(Triangle shape, int size, List<Poly> entries, Budget budget) {
    int skew = shape == Triangle.SKEW ? 1 : 0;
    Matrix.Entries source =
        (i, j) -> {
          if (skew == 1 && i == j) {
            return Poly.ZERO;
          }
          int low = Math.min(i, j);
          Poly entry =
              entry(entries, low * (size - skew) - low * (low - 1) / 2 + Math.abs(i - j) - skew);
          return skew == 1 && i > j ? Poly.ZERO.minus(entry, budget) : entry;
        };
    return Matrix.of(size, size, source, budget);
  }

  /** Returns an entry for a generic matrix. */
  public static Poly entry(List<Poly> variables, int index) {
    if (index >= variables.size()) {
      throw new Refusal("the ring has too few variables for this matrix");
    }
    return variables.get(index);
  }

  /** Returns the Pfaffians of the principal submatrices of an even size. */
  public static List<Poly> pfaffians(Matrix matrix, int size, Budget budget) {
    if (size < 2 || size % 2 != 0 || size > Math.min(matrix.rows(), Budget.NESTING)) {
      throw Refusal.unsupported("pfaffians");
    }
    Matrix negative = matrix.map(f -> Poly.ZERO.minus(f, budget), budget);
    if (matrix.transpose(budget).minus(negative, budget).entries().stream()
        .anyMatch(f -> f.size() > 0)) {
      throw new Refusal("a Pfaffian needs a skew-symmetric matrix");
    }
    List<BitSet> subsets = Matrix.subsets(0, matrix.rows(), size, budget);
    budget.items(subsets.size());
    List<Poly> all = new ArrayList<>();
    subsets.forEach(subset -> all.add(pfaffian(matrix, subset, budget).kept(budget)));
    return all;
  }

  private static Poly pfaffian(Matrix matrix, BitSet set, Budget budget) {
    if (set.isEmpty()) {
      return Poly.ONE;
    }
    int row = set.nextSetBit(0);
    Poly.Sum sum = new Poly.Sum(budget);
    boolean negated = false;
    for (int column = set.nextSetBit(row + 1); column >= 0; column = set.nextSetBit(column + 1)) {
      budget.work(10);
      BitSet rest = (BitSet) set.clone();
      rest.clear(row);
      rest.clear(column);
      sum.add(matrix.get(row, column).times(pfaffian(matrix, rest, budget), budget), negated);
      negated = !negated;
    }
    return sum.build();
  }

  public static Poly binomial(Value top, Value bottom, Budget budget) {
    int n = Value.integer(top, "an argument of a binomial");
    int k = Value.integer(bottom, "an argument of a binomial");
    if (n < 0 || k < 0) {
      throw Refusal.unsupported("binomial");
    }
    Poly value = Poly.ONE;
    for (int j = 0; j < k && value.size() > 0; j++) {
      value = value.times(Poly.of(n - j), budget).times(Poly.of(j + 1).pow(-1, budget), budget);
    }
    return value;
  }

  private static Poly explicit(Poly f) {
    if (f.ring() != null) {
      f.ring().requireExplicit(f);
    }
    return f;
  }
}
