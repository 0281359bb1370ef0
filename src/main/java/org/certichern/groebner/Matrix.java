package org.certichern.groebner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.certichern.algebra.Workers;
import org.certichern.groebner.linear.Echelon;
import org.certichern.groebner.linear.Row;
import org.certichern.groebner.linear.RowBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Symbolic preprocessing: some rows to reduce, with a multiple of the basis for every monomial that
 * they can lead to. Columns are monomials, greatest first; those without a pivot are free.
 */
final class Matrix {
  private static final int WORK_PER_ENTRY = 10;
  private static final int WORK_PER_COLUMN = 300;

  private final MonomialTable table;
  private final Basis basis;
  private final List<Row> rows = new ArrayList<>();

  /** For each monomial of the table, 0 if it is not in the matrix. */
  private int[] marks;

  private int[] monomials = new int[64];
  private int width;
  private long entries;

  private @Nullable Row[] pivots = new Row[0];
  private int[] freeMonomials = new int[0];
  private int[] freeOfColumn = new int[0];

  Matrix(MonomialTable table, Basis basis) {
    this.table = table;
    this.basis = basis;
    this.marks = new int[table.size() + 64];
  }

  void addRow(int multiplier, Row polynomial) {
    rows.add(multiple(multiplier, polynomial));
  }

  /** Adds the pivots, and turns all monomials into columns. Those follow one for each row. */
  void close(Workers workers) {
    List<Row> reducers = new ArrayList<>();
    for (int k = 0; k < width; k++) {
      if (k % 1024 == 0) {
        workers.check();
      }
      int reducer = basis.reducer(monomials[k]);
      if (reducer >= 0) {
        Row polynomial = basis.get(reducer);
        reducers.add(multiple(table.quotient(monomials[k], polynomial.lead()), polynomial));
      }
    }
    monomials = Arrays.copyOf(monomials, width);
    table.sort(monomials);
    for (int column = 0; column < width; column++) {
      marks[monomials[column]] = height() + column;
    }
    pivots = new Row[height() + width];
    for (Row reducer : reducers) {
      toColumns(reducer);
      pivots[reducer.lead()] = reducer;
    }
    for (Row row : rows) {
      toColumns(row);
    }
    freeMonomials = new int[width - reducers.size()];
    freeOfColumn = new int[pivots.length];
    int free = 0;
    for (int column = height(); column < pivots.length; column++) {
      if (pivots[column] == null) {
        freeOfColumn[column] = free;
        freeMonomials[free++] = monomials[column - height()];
      }
    }
  }

  int height() {
    return rows.size();
  }

  int freeColumns() {
    return freeMonomials.length;
  }

  /** Returns the work of building the matrix. */
  long work() {
    return WORK_PER_ENTRY * entries + (long) (WORK_PER_COLUMN + basis.activeCount() / 4) * width;
  }

  /** Returns the normal forms of some rows, over the free columns. */
  List<Row> remainders(int from, int to, Echelon echelon) {
    return remainders(rows.subList(from, to), echelon);
  }

  /**
   * Returns the normal forms of random combinations of all rows, modulo a prime that fits a long.
   * Each row becomes the pivot of its own column, so reducing a random vector there forms one.
   */
  List<Row> randomRemainders(int count, long p, SplittableRandom random, Echelon echelon) {
    for (int r = 0; r < height(); r++) {
      pivots[r] = rows.get(r);
    }
    List<Row> vectors = new ArrayList<>();
    while (vectors.size() < count) {
      RowBuilder vector = new RowBuilder(height());
      for (int r = 0; r < height(); r++) {
        vector.add(r, random.nextLong(p));
      }
      Row row = vector.build();
      if (row.size() > 0) {
        vectors.add(row);
      }
    }
    return remainders(vectors, echelon);
  }

  private List<Row> remainders(List<Row> some, Echelon echelon) {
    List<Row> remainders = new ArrayList<>();
    for (Row row : echelon.reduce(some, pivots, false)) {
      remainders.add(row.through(freeOfColumn));
    }
    return remainders;
  }

  /** Turns a row over the free columns back into a polynomial. */
  Row toPolynomial(Row row) {
    return row.through(freeMonomials);
  }

  private Row multiple(int multiplier, Row polynomial) {
    Row multiple = basis.multiple(multiplier, polynomial);
    for (int monomial : multiple.support) {
      if (monomial >= marks.length || marks[monomial] == 0) {
        admit(monomial);
      }
    }
    entries += multiple.size();
    return multiple;
  }

  private void admit(int monomial) {
    if (monomial >= marks.length) {
      marks = Arrays.copyOf(marks, 2 * monomial);
    }
    if (width == monomials.length) {
      monomials = Arrays.copyOf(monomials, 2 * width);
    }
    marks[monomial] = 1;
    monomials[width++] = monomial;
  }

  private void toColumns(Row row) {
    for (int k = 0; k < row.size(); k++) {
      row.support[k] = marks[row.support[k]];
    }
  }
}
