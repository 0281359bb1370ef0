package org.certichern.groebner.linear;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.certichern.algebra.Primes;
import org.jspecify.annotations.Nullable;

/**
 * Row reduction modulo a prime below 2^31.
 *
 * <p>A block of rows is reduced at once and stored by columns, so one entry of a sparse pivot costs
 * half a vectorised pass over the block: it waits for the next entry in its column, as memory is
 * the bottleneck. Entries stay in [0, 2p^2), and are reduced once, when their column's turn comes.
 */
final class WordField extends Field {
  private static final int BLOCK = 128;

  /** With fewer non-zero multipliers than one in this many, a pass over the whole block loses. */
  private static final int SPARSE = 8;

  private static final int LEAST_BLOCK = 6;

  private final long p;
  private final long bound;

  WordField(long p) {
    super(BigInteger.valueOf(p));
    this.p = p;
    this.bound = 2 * p * p;
  }

  @Override
  int blockSize() {
    return BLOCK;
  }

  @Override
  Row normalise(Row row) {
    long inverse = Primes.inverse(row.words[0], p);
    long[] scaled = new long[row.size()];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = row.words[k] * inverse % p;
    }
    return new Row(row.support, scaled);
  }

  @Override
  Reduced reduce(List<Row> rows, @Nullable Row[] pivots, boolean keepLeads) {
    return rows.size() < LEAST_BLOCK
        ? reduceEach(rows, pivots, keepLeads)
        : new Block(rows.size(), pivots.length).reduce(rows, pivots, keepLeads);
  }

  private Reduced reduceEach(List<Row> rows, @Nullable Row[] pivots, boolean keepLeads) {
    long[] dense = new long[pivots.length];
    List<Row> reduced = new ArrayList<>();
    long work = 0;
    for (Row row : rows) {
      RowBuilder rest = new RowBuilder();
      for (int k = 0; k < row.size(); k++) {
        dense[row.support[k]] = row.words[k];
      }
      for (int column = row.lead(); column < dense.length; column++) {
        if (dense[column] != 0) {
          long value = dense[column] % p;
          dense[column] = 0;
          Row pivot = pivots[column];
          if (pivot == null || (keepLeads && column == row.lead())) {
            rest.add(column, value);
          } else if (value != 0) {
            subtractTail(dense, pivot, value);
            work += pivot.size();
          }
        }
      }
      work += dense.length;
      reduced.add(rest.build());
    }
    return new Reduced(reduced, work);
  }

  private void subtractTail(long[] dense, Row pivot, long factor) {
    int[] support = pivot.support;
    long[] words = pivot.words;
    for (int k = 1; k < support.length; k++) {
      long difference = dense[support[k]] - factor * words[k];
      dense[support[k]] = difference + ((difference >> 63) & bound);
    }
  }

  /** With more terms than two, the JIT compiler no longer vectorises this loop. */
  private static void subtractTwo(long[] target, long[] u, long a, long[] v, long b, long bound) {
    for (int k = 0; k < target.length; k++) {
      long difference = target[k] - a * u[k] - b * v[k];
      target[k] = difference + ((difference >> 63) & bound);
    }
  }

  /** Some rows, by columns. A column has an array only while it is live. */
  private final class Block {
    private final int height;
    private final long[] @Nullable [] columns;
    private final ArrayDeque<long[]> spare = new ArrayDeque<>();

    /** For each column, a multiple of some factors that is still to be subtracted from it. */
    private final long[] @Nullable [] waitingFactors;

    private final long[] waitingCoefficients;

    /** The rows in which the current column is not zero. */
    private final int[] live;

    Block(int height, int width) {
      this.height = height;
      this.columns = new long[width][];
      this.waitingFactors = new long[width][];
      this.waitingCoefficients = new long[width];
      this.live = new int[height];
    }

    Reduced reduce(List<Row> rows, @Nullable Row[] pivots, boolean keepLeads) {
      RowBuilder[] rests = new RowBuilder[height];
      for (int r = 0; r < height; r++) {
        Row row = rows.get(r);
        rests[r] = new RowBuilder();
        for (int k = 0; k < row.size(); k++) {
          if (keepLeads && k == 0) {
            rests[r].add(row.lead(), row.words[0]);
          } else {
            column(row.support[k])[r] = row.words[k];
          }
        }
      }
      long work = columns.length;
      for (int c = 0; c < columns.length; c++) {
        long[] factors = waitingFactors[c];
        if (factors != null) {
          Primes.subtractMultiple(column(c), factors, waitingCoefficients[c], bound);
          waitingFactors[c] = null;
        }
        long[] values = columns[c];
        if (values != null) {
          columns[c] = null;
          work += height + finish(c, values, pivots[c], rests);
        }
      }
      List<Row> reduced = new ArrayList<>();
      for (RowBuilder rest : rests) {
        reduced.add(rest.build());
      }
      return new Reduced(reduced, work);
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
        subtractEverywhere(pivot, values);
        return work + (long) pivot.size() * (8 + height / 4);
      } else if (count > 0) {
        subtractInLiveRows(pivot, values, count);
        work += (long) pivot.size() * (3 + count);
      }
      Arrays.fill(values, 0);
      spare.push(values);
      return work;
    }

    private void subtractEverywhere(Row pivot, long[] factors) {
      for (int k = 1; k < pivot.size(); k++) {
        int c = pivot.support[k];
        long[] earlier = waitingFactors[c];
        if (earlier == null) {
          waitingFactors[c] = factors;
          waitingCoefficients[c] = pivot.words[k];
        } else {
          subtractTwo(column(c), earlier, waitingCoefficients[c], factors, pivot.words[k], bound);
          waitingFactors[c] = null;
        }
      }
    }

    private void subtractInLiveRows(Row pivot, long[] factors, int count) {
      for (int k = 1; k < pivot.size(); k++) {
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
}
