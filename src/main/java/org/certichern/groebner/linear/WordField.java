package org.certichern.groebner.linear;

import java.math.BigInteger;
import java.util.List;
import org.certichern.algebra.Primes;
import org.jspecify.annotations.Nullable;

/**
 * Row reduction modulo a prime below 2^31. Both kernels keep their entries in [0, 2p^2), and reduce
 * each once, when its column's turn comes.
 */
final class WordField extends Field {
  private static final int BLOCK = 128;

  /** For fewer rows, a vectorised pass takes too long to start. */
  private static final int LEAST_BLOCK = 9;

  private final long p;

  WordField(long p) {
    super(BigInteger.valueOf(p));
    this.p = p;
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
        ? new FewRows(p).reduce(rows, pivots, keepLeads)
        : new Block(p, rows.size(), pivots.length).reduce(rows, pivots, keepLeads);
  }
}
