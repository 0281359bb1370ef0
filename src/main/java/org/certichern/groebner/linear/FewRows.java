package org.certichern.groebner.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reduces rows modulo a word-size prime four at a time, interleaved in one dense array. */
final class FewRows {
  private static final int FEW = 4;

  private final long p;
  private final long bound;

  FewRows(long p) {
    this.p = p;
    this.bound = 2 * p * p;
  }

  Field.Reduced reduce(List<Row> rows, @Nullable Row[] pivots, boolean keepLeads) {
    long[] dense = new long[FEW * pivots.length];
    List<Row> reduced = new ArrayList<>();
    long work = 0;
    for (int from = 0; from < rows.size(); from += FEW) {
      RowBuilder[] rests = new RowBuilder[Math.min(FEW, rows.size() - from)];
      int first = pivots.length;
      for (int r = 0; r < rests.length; r++) {
        Row row = rows.get(from + r);
        rests[r] = new RowBuilder();
        first = Math.min(first, row.lead());
        if (keepLeads) {
          rests[r].add(row.lead(), row.words[0]);
        }
        for (int k = keepLeads ? 1 : 0; k < row.size(); k++) {
          dense[FEW * row.support[k] + r] = row.words[k];
        }
      }
      for (int c = first; c < pivots.length; c++) {
        int at = FEW * c;
        if ((dense[at] | dense[at + 1] | dense[at + 2] | dense[at + 3]) != 0) {
          work += finish(dense, c, pivots[c], rests);
        }
      }
      work += (long) rests.length * pivots.length;
      for (RowBuilder rest : rests) {
        reduced.add(rest.build());
      }
    }
    return new Field.Reduced(reduced, work);
  }

  /** Clears a column with its pivot, or moves it to the results. Returns the work. */
  private long finish(long[] dense, int c, @Nullable Row pivot, RowBuilder[] rests) {
    int count = 0;
    int last = 0;
    for (int r = 0; r < rests.length; r++) {
      long value = dense[FEW * c + r] % p;
      dense[FEW * c + r] = value;
      if (pivot == null) {
        rests[r].add(c, value);
      } else if (value != 0) {
        count++;
        last = r;
      }
    }
    long work = 0;
    if (pivot != null && count > 0) {
      if (count == 1) {
        subtractInOne(dense, pivot, c, last);
      } else {
        subtractInFour(dense, pivot, c);
      }
      work = (long) pivot.size() * Math.min(count, 2);
    }
    Arrays.fill(dense, FEW * c, FEW * c + FEW, 0);
    return work;
  }

  private void subtractInOne(long[] dense, Row pivot, int c, int r) {
    int[] support = pivot.support;
    long[] words = pivot.words;
    long factor = dense[FEW * c + r];
    for (int k = pivot.tail(c); k < support.length; k++) {
      int at = FEW * support[k] + r;
      dense[at] = raised(dense[at] - factor * words[k], bound);
    }
  }

  private void subtractInFour(long[] dense, Row pivot, int c) {
    int[] support = pivot.support;
    long[] words = pivot.words;
    long f0 = dense[FEW * c];
    long f1 = dense[FEW * c + 1];
    long f2 = dense[FEW * c + 2];
    long f3 = dense[FEW * c + 3];
    for (int k = pivot.tail(c); k < support.length; k++) {
      int at = FEW * support[k];
      long word = words[k];
      dense[at] = raised(dense[at] - f0 * word, bound);
      dense[at + 1] = raised(dense[at + 1] - f1 * word, bound);
      dense[at + 2] = raised(dense[at + 2] - f2 * word, bound);
      dense[at + 3] = raised(dense[at + 3] - f3 * word, bound);
    }
  }

  private static long raised(long difference, long bound) {
    return difference + ((difference >> 63) & bound);
  }
}
