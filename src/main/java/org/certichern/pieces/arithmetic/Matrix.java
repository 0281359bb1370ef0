package org.certichern.pieces.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;

/** A small square matrix of integers. */
public record Matrix(List<BigInteger[]> rows, Meter meter) {
  /** Returns a unit vector, or zero for a place that it does not have. */
  public static BigInteger[] unit(int size, int place) {
    BigInteger[] unit = new BigInteger[size];
    Arrays.setAll(unit, k -> k == place ? BigInteger.ONE : BigInteger.ZERO);
    return unit;
  }

  public int size() {
    return rows.size();
  }

  public BigInteger[] times(BigInteger[] vector) {
    meter.spend(100.0 * size() * size());
    return rows.stream().map(row -> Kernel.dot(row, vector)).toArray(BigInteger[]::new);
  }

  /** Returns the integer roots of the minimal polynomial of a random vector, each once. */
  public List<BigInteger> integerEigenvalues(Factoring factoring) {
    List<BigInteger[]> powers = new ArrayList<>();
    powers.add(
        new SplittableRandom(0)
            .longs(size(), 1, 1000)
            .mapToObj(BigInteger::valueOf)
            .toArray(BigInteger[]::new));
    while (powers.size() <= size()) {
      powers.add(times(powers.get(powers.size() - 1)));
    }
    // The first vector of the kernel is the relation of least degree.
    BigInteger[] relation = relations(powers).basis().get(0);
    Polynomial.Builder minimal = new Polynomial.Builder(1);
    for (int k = 0; k < relation.length; k++) {
      minimal.add(Monomial.of(k), relation[k]);
    }
    TreeSet<BigInteger> roots = new TreeSet<>();
    for (Polynomial part : factoring.factors(minimal.build())) {
      for (Polynomial f : factoring.fineFactors(part)) {
        if (f.degree() == 1 && f.coefficient(0).equals(BigInteger.ONE)) {
          roots.add(f.size() == 1 ? BigInteger.ZERO : f.coefficient(1).negate());
        }
      }
    }
    return List.copyOf(roots);
  }

  /** Returns the kernel of a high power of this matrix less a multiple of the identity. */
  public Kernel generalisedEigenspace(BigInteger value) {
    List<BigInteger[]> columns = new ArrayList<>();
    for (int j = 0; j < size(); j++) {
      BigInteger[] column = unit(size(), j);
      for (int power = 0; power < size(); power++) {
        BigInteger[] image = times(column);
        Arrays.setAll(column, k -> image[k].subtract(value.multiply(column[k])));
      }
      columns.add(column);
    }
    return relations(columns);
  }

  private Kernel relations(List<BigInteger[]> vectors) {
    Kernel kernel = new Kernel(vectors.size(), meter);
    for (int k = 0; k < size(); k++) {
      int place = k;
      kernel.addOverIntegers(
          vectors.stream().map(vector -> vector[place]).toArray(BigInteger[]::new));
    }
    return kernel;
  }
}
