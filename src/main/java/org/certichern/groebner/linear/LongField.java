package org.certichern.groebner.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Row reduction modulo an odd prime below 2^62, by Montgomery multiplication. */
final class LongField extends Field {
  static final int BITS = 62;

  private final long p;

  /** The inverse of p modulo 2^64. */
  private final long inverse;

  /** 2^128 modulo p, which takes a number to Montgomery's form. */
  private final long toForm;

  LongField(long p) {
    super(BigInteger.valueOf(p));
    this.p = p;
    this.inverse = BigInteger.valueOf(p).modInverse(BigInteger.ONE.shiftLeft(64)).longValue();
    this.toForm = BigInteger.ONE.shiftLeft(128).mod(BigInteger.valueOf(p)).longValue();
  }

  @Override
  int blockSize() {
    return 16;
  }

  /** Returns a b / 2^64 modulo p. With a signed quotient the difference lies in (-p, p). */
  private long product(long a, long b) {
    long difference = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, p);
    return difference + ((difference >> 63) & p);
  }

  @Override
  Row normalise(Row row) {
    long factor = product(row.coefficient(0).modInverse(characteristic()).longValue(), toForm);
    long[] scaled = new long[row.size()];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = product(row.words[k], factor);
    }
    return new Row(row.support, scaled);
  }

  @Override
  Reduced reduce(List<Row> rows, @Nullable Row[] pivots, boolean keepLeads) {
    long[] dense = new long[pivots.length];
    List<Row> reduced = new ArrayList<>();
    long work = 0;
    for (Row row : rows) {
      for (int k = 0; k < row.size(); k++) {
        dense[row.support[k]] = row.words[k];
      }
      RowBuilder rest = new RowBuilder();
      for (int column = row.lead(); column < dense.length; column++) {
        Row pivot = pivots[column];
        if (pivot == null || (keepLeads && column == row.lead())) {
          rest.add(column, dense[column]);
        } else if (dense[column] != 0) {
          subtractTail(dense, pivot, column, product(dense[column], toForm));
          work += 2L * pivot.size();
        }
        dense[column] = 0;
      }
      work += dense.length;
      reduced.add(rest.build());
    }
    return new Reduced(reduced, work);
  }

  private void subtractTail(long[] dense, Row pivot, int column, long factor) {
    for (int k = pivot.tail(column); k < pivot.size(); k++) {
      long difference = dense[pivot.support[k]] - product(pivot.words[k], factor);
      dense[pivot.support[k]] = difference + ((difference >> 63) & p);
    }
  }
}
