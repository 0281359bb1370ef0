package org.certichern.check.arithmetic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The minors of a matrix of polynomials, by Laplace expansion. */
public final class Minors {
  private final Ring ring;
  private final List<List<Polynomial>> matrix;
  private final Map<List<BitSet>, Polynomial> known = new HashMap<>();

  public Minors(Ring ring, List<List<Polynomial>> matrix) {
    this.ring = ring;
    this.matrix = matrix;
  }

  /** Returns the minor on equally many rows and columns. */
  public Polynomial minor(BitSet rows, BitSet columns) {
    if (rows.isEmpty()) {
      return ring.one();
    }
    Polynomial minor = known.get(List.of(rows, columns));
    if (minor == null) {
      ring.budget.spend(columns.length());
      int row = rows.length() - 1;
      Sum sum = new Sum(ring);
      for (int k = columns.nextSetBit(0); k != -1; k = columns.nextSetBit(k + 1)) {
        if (!matrix.get(row).get(k).isZero()) {
          BitSet others = flip(columns, k);
          sum.addProduct(signedEntry(row, k, others), minor(flip(rows, row), others));
        }
      }
      minor = sum.total();
      known.put(List.of(rows, columns), minor);
      ring.budget.terms(known.size());
    }
    return minor;
  }

  /** Returns the minors that use every row, as their wedge product; zeros may be left out. */
  public List<Polynomial> maximal(int width) {
    Map<BitSet, Sum> wedge = new HashMap<>();
    if (matrix.size() <= width) {
      wedge.put(new BitSet(), new Sum(ring).add(ring.one()));
    }
    for (int row = 0; row < matrix.size(); row++) {
      Map<BitSet, Sum> next = new HashMap<>();
      for (Map.Entry<BitSet, Sum> entry : wedge.entrySet()) {
        BitSet others = entry.getKey();
        Polynomial minor = entry.getValue().total();
        for (int k = 0; k < width && !minor.isZero(); k++) {
          if (!others.get(k) && !matrix.get(row).get(k).isZero()) {
            next.computeIfAbsent(flip(others, k), unused -> new Sum(ring))
                .addProduct(signedEntry(row, k, others), minor);
          }
        }
        ring.budget.terms(next.size());
      }
      wedge = next;
    }
    List<Polynomial> minors = new ArrayList<>();
    for (Sum minor : wedge.values()) {
      minors.add(minor.total());
    }
    return minors;
  }

  /** An entry of a minor's last row changes sign once for each column to its right. */
  private Polynomial signedEntry(int row, int k, BitSet others) {
    int toTheRight = others.cardinality() - others.get(0, k).cardinality();
    return toTheRight % 2 == 0 ? matrix.get(row).get(k) : matrix.get(row).get(k).negate();
  }

  private static BitSet flip(BitSet set, int k) {
    BitSet copy = (BitSet) set.clone();
    copy.flip(k);
    return copy;
  }
}
