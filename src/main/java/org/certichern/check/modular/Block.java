package org.certichern.check.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Some rows of a matrix modulo p, held column by column so that a pivot acts on all at once. */
public final class Block {
  private final Field field;
  private final int height;

  /** For each column, the lazy entries of the rows; null stands for zeros. */
  private final long[][] entries;

  /** Columns from left to right, among them all that are not null. */
  private int[] order;

  /** A sparse row. A pivot starts with its leftmost entry, which is 1. */
  public static final class Row {
    final int[] columns;
    final int[] coefficients;

    public Row(int[] columns, int[] coefficients) {
      this.columns = columns;
      this.coefficients = coefficients;
    }
  }

  /** Takes rows without their first {@code skip} entries, and all columns from left to right. */
  public Block(Field field, List<Row> rows, int[] order, int skip) {
    field.budget.spend(order.length);
    this.field = field;
    this.height = rows.size();
    this.entries = new long[order.length][];
    this.order = order;
    for (int k = 0; k < height; k++) {
      Row row = rows.get(k);
      for (int t = skip; t < row.columns.length; t++) {
        column(row.columns[t])[k] = row.coefficients[t];
      }
    }
  }

  private long[] column(int column) {
    if (entries[column] == null) {
      field.budget.spend(height);
      field.budget.hold(16 + 8L * height);
      entries[column] = new long[height];
    }
    return entries[column];
  }

  /** Clears each column that has a pivot; the others have null. */
  void reduce(Row[] pivots) {
    int[] left = new int[order.length];
    int count = 0;
    for (int column : order) {
      if (entries[column] != null) {
        if (pivots[column] == null) {
          left[count++] = column;
        } else {
          clear(pivots[column]);
        }
      }
    }
    order = Arrays.copyOf(left, count);
  }

  /** Subtracts from each row the multiple of a pivot that clears the pivot's column. */
  private void clear(Row pivot) {
    field.budget.hold(-16 - 8L * height);
    long[] factors = entries[pivot.columns[0]];
    entries[pivot.columns[0]] = null;
    int[] active = new int[height];
    int count = 0;
    for (int k = 0; k < height; k++) {
      if (factors[k] != 0 && (factors[k] %= field.p) != 0) {
        active[count++] = k;
      }
    }
    field.budget.spend(height + (long) count * pivot.columns.length);
    for (int t = 1; t < pivot.columns.length && count != 0; t++) {
      long[] target = column(pivot.columns[t]);
      if (count > 4 + height / 4) {
        field.subtract(target, pivot.coefficients[t], factors);
      } else {
        for (int i = 0; i < count; i++) {
          int k = active[i];
          target[k] = field.subtract(target[k], pivot.coefficients[t], factors[k]);
        }
      }
    }
  }

  /** Empties the block, and returns pivots in different columns that span its rows. */
  public List<Row> echelon() {
    List<Row> pivots = new ArrayList<>();
    for (int column : order) {
      field.budget.spend(height);
      long[] values = entries[column];
      field.budget.hold(-16 - 8L * height);
      entries[column] = null;
      for (int k = 0; k < height; k++) {
        if (values[k] != 0 && values[k] % field.p != 0) {
          Row pivot = row(k, column, field.inverse(values[k]));
          pivots.add(pivot);
          field.budget.hold(16 + 8L * height);
          entries[column] = values;
          clear(pivot);
          break;
        }
      }
    }
    return pivots;
  }

  /** Returns a 1 in a column that is now null, followed by a multiple of row k. */
  public Row row(int k, int first, long scale) {
    field.budget.spend(order.length);
    int[] columns = new int[order.length + 1];
    int[] coefficients = new int[order.length + 1];
    columns[0] = first;
    coefficients[0] = 1;
    int count = 1;
    for (int column : order) {
      long value = entries[column] == null ? 0 : entries[column][k];
      if (value != 0 && (value %= field.p) != 0) {
        columns[count] = column;
        coefficients[count++] = (int) (value * scale % field.p);
      }
    }
    field.budget.hold(8L * count);
    return new Row(Arrays.copyOf(columns, count), Arrays.copyOf(coefficients, count));
  }
}
