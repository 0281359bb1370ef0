package org.certichern.groebner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.certichern.groebner.linear.Row;

/** The polynomials that an F4 run has made, in order, and which of them may still reduce. */
final class Basis {
  private static final Row RELEASED = new Row(new int[0], new long[0]);

  private final MonomialTable table;
  private Multiples multiples;
  private final List<Row> rows = new ArrayList<>();

  /** The polynomials whose leading monomial no later one divides, with those and their masks. */
  private int[] active = new int[16];

  private int[] leads = new int[16];
  private long[] masks = new long[16];
  private int activeCount;

  Basis(MonomialTable table) {
    this.table = table;
    this.multiples = new Multiples(table);
  }

  int size() {
    return rows.size();
  }

  Row get(int index) {
    return rows.get(index);
  }

  /** Returns a multiple of a polynomial, with a support of its own. */
  Row multiple(int multiplier, Row polynomial) {
    return polynomial.on(multiples.of(multiplier, polynomial.support));
  }

  /**
   * Lets go of each polynomial that is neither active nor in a pair; in an affine run those are the
   * largest. With no pair left, the remembered products go too.
   */
  void release(BitSet inPairs) {
    if (inPairs.isEmpty()) {
      multiples = new Multiples(table);
    }
    BitSet needed = (BitSet) inPairs.clone();
    for (int k = 0; k < activeCount; k++) {
      needed.set(active[k]);
    }
    for (int k = needed.nextClearBit(0); k < rows.size(); k = needed.nextClearBit(k + 1)) {
      rows.set(k, RELEASED);
    }
  }

  int activeCount() {
    return activeCount;
  }

  int active(int k) {
    return active[k];
  }

  int activeLead(int k) {
    return leads[k];
  }

  void add(Row row) {
    long mask = table.mask(row.lead());
    int kept = 0;
    for (int k = 0; k < activeCount; k++) {
      if ((mask & ~masks[k]) != 0 || !table.divides(row.lead(), leads[k])) {
        active[kept] = active[k];
        leads[kept] = leads[k];
        masks[kept++] = masks[k];
      }
    }
    if (kept == active.length) {
      active = Arrays.copyOf(active, 2 * kept);
      leads = Arrays.copyOf(leads, 2 * kept);
      masks = Arrays.copyOf(masks, 2 * kept);
    }
    active[kept] = rows.size();
    leads[kept] = row.lead();
    masks[kept] = mask;
    activeCount = kept + 1;
    rows.add(row);
  }

  /**
   * Returns the first active polynomial whose leading monomial divides the given one, or -1. In a
   * homogeneous run all are active, so this is the choice that the certificate format prescribes.
   */
  int reducer(int monomial) {
    long missing = ~table.mask(monomial);
    for (int k = 0; k < activeCount; k++) {
      if ((masks[k] & missing) == 0 && table.divides(leads[k], monomial)) {
        return active[k];
      }
    }
    return -1;
  }
}
