package org.certichern.check.modular;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.certichern.check.arithmetic.Monomial;
import org.jspecify.annotations.Nullable;

/**
 * One round of a derivation, as a matrix whose columns are monomials. A column that the leading
 * monomial of an earlier g divides gets a pivot row: the multiple of the first such g. The round's
 * own rows then go through the pivots a {@link Block} at a time, and what is left of them gives new
 * pivots.
 */
public final class Round {

  private final Field field;
  private final int variables;
  private final List<Poly> earlier;
  private final Columns columns;
  private final BitSet used = new BitSet();
  private final List<Block.Row> rows = new ArrayList<>();

  /** A polynomial modulo p. A g is monic, with its leading term first. */
  public static final class Poly {
    final Monomial[] monomials;
    final int[] coefficients;

    /** The {@link Round#mask} of the leading monomial of a g. */
    private long mask;

    public Poly(Monomial[] monomials, int[] coefficients) {
      this.monomials = monomials;
      this.coefficients = coefficients;
    }
  }

  public Round(Field field, int variables, List<Poly> earlier) {
    this.field = field;
    this.variables = variables;
    this.earlier = earlier;
    this.columns = new Columns(field.budget);
  }

  public void add(Monomial multiplier, Poly polynomial) {
    rows.add(row(multiplier, polynomial));
  }

  /** Returns the new g, greatest leading monomial first, whatever the height of a block. */
  public List<Poly> run(int height) {
    Block.Row[] pivots = earlierPivots();
    int[] order = columns.sorted();
    List<Block.Row> found = new ArrayList<>();
    for (int from = 0; from < rows.size(); from += height) {
      List<Block.Row> some = rows.subList(from, Math.min(rows.size(), from + height));
      Block block = new Block(field, some, order, 0);
      block.reduce(pivots);
      for (Block.Row pivot : block.echelon()) {
        pivots[pivot.columns[0]] = pivot;
        found.add(pivot);
      }
    }
    // Clear the entries above the new pivots, from the last row up.
    found.sort((a, b) -> columns.compare(a.columns[0], b.columns[0]));
    Poly[] result = new Poly[found.size()];
    for (int to = found.size(); to > 0; to -= height) {
      int from = Math.max(0, to - height);
      long held = field.budget.held;
      Block tails = new Block(field, found.subList(from, to), order, 1);
      tails.reduce(pivots);
      for (int k = from; k < to; k++) {
        Block.Row reduced = tails.row(k - from, found.get(k).columns[0], 1);
        pivots[reduced.columns[0]] = reduced;
        result[k] = polynomial(reduced);
        held += 12L * reduced.columns.length;
      }
      field.budget.held = held;
    }
    return List.of(result);
  }

  /** Finds the pivot of each column that has one. Their terms add columns as the loop runs. */
  private Block.Row[] earlierPivots() {
    field.budget.spend(earlier.size());
    long[] masks = new long[earlier.size()];
    for (int k = 0; k < masks.length; k++) {
      masks[k] = earlier.get(k).mask;
    }
    List<Block.@Nullable Row> pivots = new ArrayList<>();
    for (int column = 0; column < columns.size(); column++) {
      pivots.add(pivot(columns.get(column), masks));
    }
    return pivots.toArray(new Block.Row[0]);
  }

  private Block.@Nullable Row pivot(Monomial monomial, long[] masks) {
    field.budget.spend(64L + masks.length);
    long missing = ~mask(monomial);
    for (int k = 0; k < masks.length; k++) {
      if ((masks[k] & missing) == 0) {
        field.budget.spend(monomial.length());
        if (earlier.get(k).monomials[0].divides(monomial)) {
          return row(monomial.over(earlier.get(k).monomials[0]), earlier.get(k));
        }
      }
    }
    return null;
  }

  /** Each bit says that some exponent reaches some size, so a divisor's bits are a subset. */
  private long mask(Monomial monomial) {
    long mask = 0;
    for (int k = 0; k < Math.min(variables, Long.SIZE); k++) {
      int bit = k;
      for (int e = monomial.exponent(k); e > 0 && bit < Long.SIZE; e--, bit += variables) {
        mask |= 1L << bit;
      }
    }
    return mask;
  }

  private Block.Row row(Monomial multiplier, Poly polynomial) {
    int[] numbers = new int[polynomial.monomials.length];
    field.budget.spend((long) numbers.length * variables);
    field.budget.hold(48 + 4L * numbers.length);
    for (int t = 0; t < numbers.length; t++) {
      numbers[t] = columns.of(multiplier, polynomial.monomials[t]);
    }
    return new Block.Row(numbers, polynomial.coefficients);
  }

  /** Returns the size of the monomials that the new g keep alive. */
  long columnBytes() {
    return used.cardinality() * (48 + 8L * (variables / 3 + 1));
  }

  private Poly polynomial(Block.Row row) {
    Monomial[] monomials = new Monomial[row.columns.length];
    for (int t = 0; t < monomials.length; t++) {
      monomials[t] = columns.get(row.columns[t]);
      used.set(row.columns[t]);
    }
    Poly g = new Poly(monomials, row.coefficients);
    g.mask = mask(monomials[0]);
    return g;
  }
}
