package org.certichern.groebner.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.certichern.algebra.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The echelon form of a growing set of rows. A row is useful if it is independent of those before
 * it. Neither that, nor the result, nor the work counted depends on the number of threads.
 */
public final class Echelon {
  /** With fewer columns than this, handing blocks to other threads costs more than it saves. */
  private static final int PARALLEL_WIDTH = 200;

  private static final int PARALLEL_HEIGHT = 48;

  /** Rows are kept dense if the first are this many, and fill one place in {@link #FILL}. */
  private static final int DENSE_HEIGHT = 8;

  private static final int FILL = 3;

  private record Numbered(int number, Row row) {}

  private final Field field;
  private final Workers workers;
  private final @Nullable Row[] pivots;
  private final List<Integer> useful = new ArrayList<>();
  private @Nullable DenseRows dense;
  private int seen;
  private long work;

  public Echelon(Field field, int width, Workers workers) {
    this.field = field;
    this.workers = workers;
    this.pivots = new Row[width];
  }

  /** Returns the numbers of the useful rows, in the order in which rows were added. */
  public List<Integer> useful() {
    return useful;
  }

  public boolean isFull() {
    return useful.size() == pivots.length;
  }

  public long work() {
    return dense == null ? work : work + dense.work();
  }

  public void add(List<Row> rows) {
    List<Numbered> nonZero = new ArrayList<>();
    for (Row row : rows) {
      if (row.size() > 0) {
        nonZero.add(new Numbered(seen, row));
      }
      seen++;
    }
    if (useful.isEmpty() && field instanceof WordField && areDense(nonZero)) {
      dense = new DenseRows(field.characteristic().longValue(), pivots.length, workers);
    }
    if (dense == null) {
      absorb(useful.isEmpty() ? nonZero : survivors(nonZero));
    } else {
      for (int k : dense.add(nonZero.stream().map(Numbered::row).toList())) {
        useful.add(nonZero.get(k).number());
      }
    }
  }

  private boolean areDense(List<Numbered> rows) {
    long entries = 0;
    for (Numbered row : rows) {
      entries += row.row().size();
    }
    return rows.size() >= DENSE_HEIGHT && FILL * entries >= (long) rows.size() * pivots.length;
  }

  /** Returns the reduced row echelon form, in the order of the leading columns. */
  public List<Row> reducedRows() {
    if (dense != null) {
      return dense.reducedRows();
    }
    List<Row> rows = new ArrayList<>();
    for (Row pivot : pivots) {
      if (pivot != null) {
        rows.add(pivot);
      }
    }
    return rows.size() < 2 ? rows : reduce(rows, pivots, true);
  }

  /** Reduces non-zero rows by any pivots, block by block, and counts the work. */
  public List<Row> reduce(List<Row> rows, @Nullable Row[] by, boolean keepLeads) {
    int count = (rows.size() + field.blockSize() - 1) / field.blockSize();
    // An even number of blocks keeps two threads busy.
    count += rows.size() >= PARALLEL_HEIGHT && count < rows.size() ? count % 2 : 0;
    List<List<Row>> blocks = new ArrayList<>();
    for (long k = 0; k < count; k++) {
      blocks.add(
          rows.subList((int) (k * rows.size() / count), (int) ((k + 1) * rows.size() / count)));
    }
    // One matrix can take minutes, so each block reports its work, and a race can pause there.
    Function<List<Row>, Field.Reduced> reduction =
        block -> {
          Field.Reduced result = field.reduce(block, by, keepLeads);
          workers.spend(result.work());
          return result;
        };
    List<Field.Reduced> results =
        by.length >= PARALLEL_WIDTH
            ? workers.map(blocks, reduction)
            : blocks.stream().map(reduction).toList();
    List<Row> reduced = new ArrayList<>();
    for (Field.Reduced result : results) {
      reduced.addAll(result.rows());
      work += result.work();
    }
    return reduced;
  }

  /** Takes in rows that no pivot reduces. Halving keeps nearly all the work in blocks. */
  private void absorb(List<Numbered> rows) {
    if (rows.size() == 1) {
      pivots[rows.get(0).row().lead()] = field.normalise(rows.get(0).row());
      useful.add(rows.get(0).number());
    } else if (!rows.isEmpty()) {
      int half = rows.size() / 2;
      absorb(rows.subList(0, half));
      if (!isFull()) {
        absorb(survivors(rows.subList(half, rows.size())));
      }
    }
  }

  private List<Numbered> survivors(List<Numbered> rows) {
    List<Row> bare = new ArrayList<>();
    for (Numbered row : rows) {
      bare.add(row.row());
    }
    List<Row> reduced = reduce(bare, pivots, false);
    List<Numbered> survivors = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      if (reduced.get(k).size() > 0) {
        survivors.add(new Numbered(rows.get(k).number(), reduced.get(k)));
      }
    }
    return survivors;
  }
}
