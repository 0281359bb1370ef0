package org.certichern.groebner.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;

/**
 * An echelon form of dense rows modulo a word-size prime. Passes run along the rows, which are
 * long, and nothing is converted between steps. Each pivot is zero where an earlier one leads.
 */
final class DenseRows {
  /** These rows are reduced by the pivots so far in parallel, and then by each other. */
  private static final int PANEL = 32;

  /** These rows share one pass over the pivots. */
  private static final int GROUP = 8;

  /** With fewer products than this, other threads cost more than they save. */
  private static final long PARALLEL = 1_000_000;

  private static final int PRODUCTS_PER_WORK = 6;

  @SuppressWarnings("ArrayRecordComponent") // Pivots are never compared.
  private record Pivot(int lead, long[] values) {}

  private final long p;
  private final long bound;
  private final int width;
  private final Workers workers;
  private final List<Pivot> pivots = new ArrayList<>();
  private long work;

  DenseRows(long p, int width, Workers workers) {
    this.p = p;
    this.bound = 2 * p * p;
    this.width = width;
    this.workers = workers;
  }

  long work() {
    return work;
  }

  /** Takes in rows, and returns the positions of those that are independent of all before them. */
  List<Integer> add(List<Row> rows) {
    List<Integer> useful = new ArrayList<>();
    for (int from = 0; from < rows.size() && pivots.size() < width; from += PANEL) {
      List<long[]> panel = new ArrayList<>();
      for (Row row : rows.subList(from, Math.min(from + PANEL, rows.size()))) {
        panel.add(spread(row));
      }
      int known = pivots.size();
      long products = reduceInGroups(panel, 0, 0);
      for (int k = 0; k < panel.size() && pivots.size() < width; k++) {
        products += reduce(panel.subList(k, k + 1), known, 0);
        if (keep(panel.get(k))) {
          useful.add(from + k);
        }
      }
      spend(products, panel.size());
    }
    return useful;
  }

  /** Returns the reduced row echelon form, in the order of the leading columns. */
  List<Row> reducedRows() {
    List<Row> rows = new ArrayList<>();
    for (int from = 0; from < pivots.size(); from += PANEL) {
      List<long[]> panel = new ArrayList<>();
      for (Pivot pivot : pivots.subList(from, Math.min(from + PANEL, pivots.size()))) {
        panel.add(pivot.values.clone());
      }
      spend(reduceInGroups(panel, from + 1, 1), panel.size());
      panel.forEach(values -> rows.add(gather(values)));
    }
    rows.sort(Comparator.comparingInt(Row::lead));
    return rows;
  }

  private void spend(long products, int rows) {
    long units = products / PRODUCTS_PER_WORK + 4L * rows * width;
    work += units;
    workers.spend(units);
  }

  private long reduceInGroups(List<long[]> rows, int first, int stride) {
    if ((long) rows.size() * (pivots.size() - first) * width < PARALLEL) {
      return reduce(rows, first, stride);
    }
    List<Integer> starts =
        IntStream.iterate(0, k -> k < rows.size(), k -> k + GROUP).boxed().toList();
    return workers
        .map(
            starts,
            k ->
                reduce(
                    rows.subList(k, Math.min(k + GROUP, rows.size())), first + stride * k, stride))
        .stream()
        .mapToLong(Long::longValue)
        .sum();
  }

  /** Reduces row k by the pivots from {@code first + stride k} on, and counts the products. */
  private long reduce(List<long[]> rows, int first, int stride) {
    long products = 0;
    for (int j = first; j < pivots.size(); j += 2) {
      Pivot u = pivots.get(j);
      Pivot v = pivots.get(Math.min(j + 1, pivots.size() - 1));
      for (int k = 0; k < rows.size(); k++) {
        long[] row = rows.get(k);
        int start = first + stride * k;
        long a = j < start ? 0 : row[u.lead] % p;
        long b =
            j + 1 < start || j + 1 == pivots.size()
                ? 0
                : (row[v.lead] % p + (p - a) * u.values[v.lead]) % p;
        if (a != 0 || b != 0) {
          int from = Math.min(u.lead, v.lead);
          subtractTwo(row, from, u.values, a, v.values, b, bound);
          products += 2L * (width - from);
        }
      }
    }
    return products;
  }

  private static void subtractTwo(
      long[] target, int from, long[] u, long a, long[] v, long b, long bound) {
    for (int k = from; k < target.length; k++) {
      long difference = target[k] - a * u[k] - b * v[k];
      target[k] = difference + ((difference >> 63) & bound);
    }
  }

  /** Makes a reduced row a pivot, unless it is zero. */
  private boolean keep(long[] row) {
    int lead = 0;
    while (lead < width && (row[lead] == 0 || row[lead] % p == 0)) {
      row[lead++] = 0;
    }
    if (lead == width) {
      return false;
    }
    long inverse = Primes.inverse(row[lead] % p, p);
    for (int k = lead; k < width; k++) {
      row[k] = row[k] % p * inverse % p;
    }
    pivots.add(new Pivot(lead, row));
    return true;
  }

  private long[] spread(Row row) {
    long[] values = new long[width];
    for (int k = 0; k < row.size(); k++) {
      values[row.support[k]] = row.words[k];
    }
    return values;
  }

  private Row gather(long[] values) {
    int size = 0;
    for (int k = 0; k < width; k++) {
      values[k] %= p;
      size += values[k] == 0 ? 0 : 1;
    }
    RowBuilder row = new RowBuilder(size);
    for (int k = 0; k < width; k++) {
      row.add(k, values[k]);
    }
    return row.build();
  }
}
