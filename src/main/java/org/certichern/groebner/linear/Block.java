package org.certichern.groebner.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.certichern.algebra.Primes;
import org.jspecify.annotations.Nullable;

/**
 * Reduces many rows at once modulo a word-size prime. They are stored by columns, so one entry of a
 * sparse pivot costs half a vectorised pass over the block. It waits for the next few entries in
 * its column, as memory is the bottleneck. A column has an array only while it is live.
 */
final class Block {
  /** With fewer non-zero multipliers than one in this many, a pass over the whole block loses. */
  private static final int SPARSE = 8;

  /** Long queues pay where a column is long, and the columns are not too many to have them. */
  private static final int LONG_QUEUE = 32;

  private static final int SHORT_QUEUE = 8;
  private static final int WIDE = 1 << 16;

  /** After this many free columns, the results get their room. */
  private static final int SAMPLE = 128;

  private final long p;
  private final long bound;
  private final int height;
  private final int queue;
  private final long[] @Nullable [] columns;
  private final ArrayDeque<long[]> spare = new ArrayDeque<>();

  /** For each column, a queue of multiples of factors that are still to be subtracted from it. */
  private final long[][] waitingFactors;

  private final int[] waitingCoefficients;
  private final byte[] waiting;

  /** The rows in which the current column is not zero. */
  private final int[] live;

  Block(long p, int height, int width) {
    this.p = p;
    this.bound = 2 * p * p;
    this.height = height;
    this.queue = height >= LONG_QUEUE && width <= WIDE ? LONG_QUEUE : SHORT_QUEUE;
    this.columns = new long[width][];
    this.waitingFactors = new long[queue * width][];
    this.waitingCoefficients = new int[queue * width];
    this.waiting = new byte[width];
    this.live = new int[height];
  }

  Field.Reduced reduce(List<Row> rows, @Nullable Row[] pivots, boolean keepLeads) {
    RowBuilder[] rests = new RowBuilder[height];
    for (int r = 0; r < height; r++) {
      rests[r] = new RowBuilder();
      load(rows.get(r), r, keepLeads, rests[r]);
    }
    long work = columns.length;
    int free = 0;
    for (int c = 0; c < columns.length; c++) {
      if (waiting[c] > 0) {
        flush(c, waiting[c]);
        Arrays.fill(waitingFactors, queue * c, queue * c + queue, null);
      }
      long[] values = columns[c];
      if (values != null) {
        columns[c] = null;
        work += height + finish(c, values, pivots[c], rests);
        if (pivots[c] == null && ++free == SAMPLE) {
          makeRoom(rests, pivots, c);
        }
      }
    }
    List<Row> reduced = new ArrayList<>();
    for (RowBuilder rest : rests) {
      reduced.add(rest.build());
    }
    return new Field.Reduced(reduced, work);
  }

  /** A row that has filled its first free columns is likely to fill the rest. */
  private static void makeRoom(RowBuilder[] rests, @Nullable Row[] pivots, int column) {
    int left = 0;
    for (int c = column + 1; c < pivots.length; c++) {
      left += pivots[c] == null ? 1 : 0;
    }
    for (RowBuilder rest : rests) {
      if (rest.size() >= SAMPLE) {
        rest.expect(left);
      }
    }
  }

  private void load(Row row, int r, boolean keepLead, RowBuilder rest) {
    if (keepLead) {
      rest.add(row.lead(), row.words[0]);
    }
    for (int k = keepLead ? 1 : 0; k < row.size(); k++) {
      column(row.support[k])[r] = row.words[k];
    }
  }

  /** Clears a column with its pivot, or moves it to the results. Returns the work. */
  private long finish(int c, long[] values, @Nullable Row pivot, RowBuilder[] rests) {
    int count = 0;
    for (int r = 0; r < height; r++) {
      if (values[r] != 0) {
        values[r] %= p;
        live[count] = r;
        count += values[r] == 0 ? 0 : 1;
      }
    }
    long work = 3L * count;
    if (pivot == null) {
      for (int k = 0; k < count; k++) {
        rests[live[k]].add(c, values[live[k]]);
      }
    } else if (count * SPARSE >= height) {
      subtractEverywhere(pivot, pivot.tail(c), values);
      return work + (long) pivot.size() * (8 + height / 4);
    } else if (count > 0) {
      subtractInLiveRows(pivot, pivot.tail(c), values, count);
      work += (long) pivot.size() * (3 + count);
    }
    Arrays.fill(values, 0);
    spare.push(values);
    return work;
  }

  private void subtractEverywhere(Row pivot, int tail, long[] factors) {
    for (int k = tail; k < pivot.size(); k++) {
      int c = pivot.support[k];
      int at = queue * c + waiting[c];
      waitingFactors[at] = factors;
      waitingCoefficients[at] = (int) pivot.words[k];
      if (++waiting[c] == queue) {
        flush(c, queue);
      }
    }
  }

  private void flush(int c, int count) {
    long[] target = column(c);
    long[][] u = waitingFactors;
    int[] a = waitingCoefficients;
    int end = queue * c + count;
    for (int at = queue * c; at + 1 < end; at += 2) {
      subtractTwo(target, u[at], a[at], u[at + 1], a[at + 1], bound);
    }
    if (count % 2 == 1) {
      Primes.subtractMultiple(target, u[end - 1], a[end - 1], bound);
    }
    waiting[c] = 0;
  }

  /** With more terms than two, the JIT compiler no longer vectorises this loop. */
  private static void subtractTwo(long[] target, long[] u, long a, long[] v, long b, long bound) {
    for (int k = 0; k < target.length; k++) {
      long difference = target[k] - a * u[k] - b * v[k];
      target[k] = difference + ((difference >> 63) & bound);
    }
  }

  private void subtractInLiveRows(Row pivot, int tail, long[] factors, int count) {
    for (int k = tail; k < pivot.size(); k++) {
      long[] target = column(pivot.support[k]);
      long coefficient = pivot.words[k];
      for (int j = 0; j < count; j++) {
        long difference = target[live[j]] - coefficient * factors[live[j]];
        target[live[j]] = difference + ((difference >> 63) & bound);
      }
    }
  }

  private long[] column(int c) {
    long[] values = columns[c];
    if (values == null) {
      values = spare.isEmpty() ? new long[height] : spare.pop();
      columns[c] = values;
    }
    return values;
  }
}
