package org.certichern.check.arithmetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The minors of a matrix of polynomials, by Laplace expansion. */
public final class Minors {
  /** Sets are keys of trees, not of hash tables, in which a certificate could make them collide. */
  public static final Comparator<BitSet> ORDER =
      (a, b) -> Arrays.compare(a.toLongArray(), b.toLongArray());

  private final Ring ring;
  private final List<List<Polynomial>> matrix;
  private final Map<BitSet, Polynomial> known = new TreeMap<>(ORDER);

  public Minors(Ring ring, List<List<Polynomial>> matrix) {
    this.ring = ring;
    this.matrix = matrix;
  }

  /** Returns the minor on equally many rows and columns. */
  public Polynomial minor(BitSet rows, BitSet columns) {
    if (rows.isEmpty()) {
      return ring.one();
    }
    BitSet key = (BitSet) rows.clone();
    for (int k = columns.nextSetBit(0); k != -1; k = columns.nextSetBit(k + 1)) {
      key.set(matrix.size() + k);
    }
    ring.budget.spend(256L + key.length());
    Polynomial minor = known.get(key);
    if (minor == null) {
      ring.budget.hold(192L + key.length() / 8);
      int row = rows.length() - 1;
      Sum sum = new Sum(ring);
      for (int k = columns.nextSetBit(0); k != -1; k = columns.nextSetBit(k + 1)) {
        if (!matrix.get(row).get(k).isZero()) {
          BitSet others = flip(columns, k);
          sum.addProduct(signedEntry(row, k, others), minor(flip(rows, row), others));
        }
      }
      minor = sum.total();
      known.put(key, minor);
      ring.budget.terms(known.size());
    }
    return minor;
  }

  /** Returns the minors that use every row, as their wedge product; zeros may be left out. */
  public List<Polynomial> maximal(int width) {
    Map<BitSet, Sum> wedge = new TreeMap<>(ORDER);
    if (matrix.size() <= width) {
      wedge.put(new BitSet(), new Sum(ring).add(ring.one()));
    }
    for (int row = 0; row < matrix.size(); row++) {
      Map<BitSet, Sum> next = new TreeMap<>(ORDER);
      for (Map.Entry<BitSet, Sum> entry : wedge.entrySet()) {
        ring.budget.spend(width);
        BitSet others = entry.getKey();
        Polynomial minor = entry.getValue().total();
        for (int k = 0; k < width && !minor.isZero(); k++) {
          if (!others.get(k) && !matrix.get(row).get(k).isZero()) {
            ring.budget.spend(256L + width);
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
