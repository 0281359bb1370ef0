package org.certichern.input.expression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;

/** An immutable matrix of polynomials. Rows and columns count from 0. */
public final class Matrix implements Value {
  /** Gives the entries of a new matrix. */
  public interface Entries {
    Poly at(int row, int column);
  }

  private final int rows;
  private final int columns;
  private final List<Poly> entries;

  /** If false, the tool may order the rows or columns otherwise, so only the minors are sure. */
  private final boolean exact;

  private Matrix(int rows, int columns, List<Poly> entries, boolean exact) {
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
    this.exact = exact;
  }

  public static Matrix of(int rows, int columns, Entries source, Budget budget) {
    if (rows < 1 || columns < 1) {
      throw new Refusal("a matrix must have a row and a column");
    }
    budget.items((long) rows * columns);
    List<Poly> entries = new ArrayList<>();
    for (int k = 0; k < rows * columns; k++) {
      entries.add(source.at(k / columns, k % columns).kept(budget));
    }
    return new Matrix(rows, columns, entries, true);
  }

  /** Takes the entries row by row. */
  public static Matrix of(int rows, int columns, List<Poly> entries, Budget budget) {
    if ((long) rows * columns != entries.size()) {
      throw new Refusal(
          "a " + rows + " by " + columns + " matrix cannot have " + entries.size() + " entries");
    }
    return of(rows, columns, (i, j) -> entries.get(i * columns + j), budget);
  }

  /** Takes a list of rows. */
  public static Matrix of(Value list, Budget budget) {
    List<Value> rows = Value.entries(list);
    List<Poly> entries = new ArrayList<>();
    int columns = 0;
    for (Value row : rows) {
      if (!(row instanceof Items)) {
        throw new Refusal("expected a row of a matrix, but found " + row.kind());
      }
      List<Poly> more = Value.polys(row, budget);
      if (!entries.isEmpty() && more.size() != columns) {
        throw new Refusal("the rows of this matrix differ in length");
      }
      columns = more.size();
      entries.addAll(more);
    }
    return of(rows.size(), columns, entries, budget);
  }

  public static Matrix cast(Value value) {
    if (value instanceof Matrix matrix) {
      return matrix;
    }
    throw new Refusal("expected a matrix, but found " + value.kind());
  }

  public Matrix exact(boolean sure) {
    return new Matrix(rows, columns, entries, exact && sure);
  }

  public int rows() {
    requireExact();
    return rows;
  }

  public int columns() {
    requireExact();
    return columns;
  }

  /** Returns this, for a use that depends on the order of its rows and columns. */
  public Matrix inOrder() {
    requireExact();
    return this;
  }

  public Matrix with(int row, int column, Poly entry, Budget budget) {
    budget.items(entries.size());
    List<Poly> changed = new ArrayList<>(entries);
    changed.set(row * columns + column, entry);
    return new Matrix(rows, columns, changed, exact);
  }

  private void requireExact() {
    if (!exact) {
      throw Generators.unordered();
    }
  }

  public Poly get(int row, int column) {
    if (row < 0 || row >= rows() || column < 0 || column >= columns) {
      throw new Refusal("the index is outside the " + rows + " by " + columns + " matrix");
    }
    return at(row, column);
  }

  private Poly at(int row, int column) {
    return entries.get(row * columns + column);
  }

  /** Returns the entries row by row, which generate the same ideal in any order. */
  public List<Poly> entries() {
    return entries;
  }

  public Generators.Listing listing() {
    return exact ? Generators.Listing.EXACT : Generators.Listing.SHUFFLED;
  }

  public Items asRows(Budget budget) {
    List<Value> all = new ArrayList<>();
    for (int i = 0; i < rows(); i++) {
      all.add(Items.of(entries.subList(i * columns, (i + 1) * columns), false, budget));
    }
    return Items.of(all, false, budget);
  }

  public Matrix transpose(Budget budget) {
    return of(columns, rows, (i, j) -> at(j, i), budget).exact(exact);
  }

  /** Applies a linear map to each entry. */
  public Matrix map(UnaryOperator<Poly> function, Budget budget) {
    return of(rows, columns, (i, j) -> function.apply(at(i, j)), budget).exact(exact);
  }

  /** Returns the Jacobian matrix of the entries, with one row for each. */
  public Matrix jacobian(List<Poly> variables, Budget budget) {
    return of(
            entries.size(),
            variables.size(),
            (i, j) -> entries.get(i).derivative(variables.get(j), budget),
            budget)
        .exact(exact);
  }

  public Matrix minus(Matrix other, Budget budget) {
    if (rows() != other.rows() || columns != other.columns) {
      throw mismatch();
    }
    return of(rows, columns, (i, j) -> at(i, j).minus(other.at(i, j), budget), budget);
  }

  public Matrix times(Matrix other, Budget budget) {
    if (columns() != other.rows()) {
      throw mismatch();
    }
    Entries product =
        (i, j) -> {
          Poly.Sum sum = new Poly.Sum(budget);
          for (int k = 0; k < columns; k++) {
            sum.add(at(i, k).times(other.at(k, j), budget), false);
          }
          return sum.build();
        };
    return of(rows, other.columns, product, budget);
  }

  /** Returns this with another matrix on its right. */
  public Matrix beside(Matrix other, Budget budget) {
    if (rows() != other.rows()) {
      throw mismatch();
    }
    return of(
        rows,
        columns + other.columns,
        (i, j) -> j < columns ? at(i, j) : other.at(i, j - columns),
        budget);
  }

  private static Refusal mismatch() {
    return new Refusal("the sizes of these matrices do not fit");
  }

  public Poly determinant(Budget budget) {
    if (rows() != columns) {
      throw new Refusal("a " + rows + " by " + columns + " matrix has no determinant");
    }
    return minors(rows, budget).get(0);
  }

  /** Returns all minors of a size, by rows and then by columns, each in lexicographic order. */
  public List<Poly> minors(int size, Budget budget) {
    if (size < 0) {
      throw new Refusal("the size of a minor cannot be negative");
    }
    List<Poly> minors = new ArrayList<>();
    if (size <= Math.min(rows, columns)) {
      List<BitSet> rowSets = subsets(0, rows, size, budget);
      List<BitSet> columnSets = subsets(rows, rows + columns, size, budget);
      budget.items((long) rowSets.size() * columnSets.size());
      Map<BitSet, Poly> known = new HashMap<>();
      for (BitSet rowSet : rowSets) {
        for (BitSet columnSet : columnSets) {
          BitSet both = (BitSet) rowSet.clone();
          both.or(columnSet);
          minors.add(minor(both, known, budget));
        }
      }
    }
    return minors;
  }

  /**
   * Returns the subsets of a size in lexicographic order, but stops just past the limit on lists.
   */
  public static List<BitSet> subsets(int from, int to, int size, Budget budget) {
    List<BitSet> all = new ArrayList<>();
    int[] chosen = new int[size];
    for (int moved = 0, next = from; ; next = chosen[moved] + 1) {
      for (int k = moved; k < size; k++) {
        chosen[k] = next++;
      }
      budget.memory(64 + to / 8);
      budget.work(size);
      BitSet subset = new BitSet();
      for (int index : chosen) {
        subset.set(index);
      }
      all.add(subset);
      moved = size - 1;
      while (moved >= 0 && chosen[moved] == to - size + moved) {
        moved--;
      }
      if (moved < 0 || all.size() > Budget.ITEMS) {
        return all;
      }
    }
  }

  /** Expands along the first row. Column j is bit {@code rows + j} of the set. */
  private Poly minor(BitSet set, Map<BitSet, Poly> known, Budget budget) {
    budget.work(8 + set.length() / 64);
    Poly minor = set.isEmpty() ? Poly.ONE : known.get(set);
    if (minor != null) {
      return minor;
    }
    budget.memory(200 + set.length() / 8);
    int row = set.nextSetBit(0);
    Poly.Sum sum = new Poly.Sum(budget);
    boolean negated = false;
    for (int bit = set.nextSetBit(rows); bit >= 0; bit = set.nextSetBit(bit + 1)) {
      budget.work(1);
      if (at(row, bit - rows).size() > 0) {
        BitSet rest = (BitSet) set.clone();
        rest.clear(row);
        rest.clear(bit);
        sum.add(at(row, bit - rows).times(minor(rest, known, budget), budget), negated);
      }
      negated = !negated;
    }
    minor = sum.build();
    known.put(set, minor);
    return minor;
  }

  @Override
  public String kind() {
    return "a matrix";
  }
}
