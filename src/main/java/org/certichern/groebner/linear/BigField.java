package org.certichern.groebner.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Row reduction modulo a prime of any size, or over Q with the denominators cleared. */
final class BigField extends Field {
  private final boolean rational;

  BigField(BigInteger characteristic) {
    super(characteristic);
    rational = characteristic.signum() == 0;
  }

  @Override
  int blockSize() {
    return 1;
  }

  @Override
  public Row row(int[] support, BigInteger[] coefficients) {
    return new Row(support, coefficients);
  }

  @Override
  Row normalise(Row row) {
    BigInteger[] scaled = new BigInteger[row.size()];
    if (rational) {
      BigInteger content = content(row.big);
      Arrays.setAll(scaled, k -> row.big[k].divide(content));
    } else {
      BigInteger inverse = row.big[0].modInverse(characteristic());
      Arrays.setAll(scaled, k -> row.big[k].multiply(inverse).mod(characteristic()));
    }
    return new Row(row.support, scaled);
  }

  private static BigInteger content(BigInteger[] coefficients) {
    BigInteger gcd = BigInteger.ZERO;
    for (int k = 0; k < coefficients.length && !gcd.equals(BigInteger.ONE); k++) {
      gcd = gcd.gcd(coefficients[k]);
    }
    return gcd;
  }

  @Override
  Reduced reduce(List<Row> rows, @Nullable Row[] pivots, boolean keepLeads) {
    List<Row> reduced = new ArrayList<>();
    long work = 0;
    for (Row row : rows) {
      BigInteger[] dense = new BigInteger[pivots.length];
      Arrays.fill(dense, BigInteger.ZERO);
      for (int k = 0; k < row.size(); k++) {
        dense[row.support[k]] = row.big[k];
      }
      for (int column = row.lead() + (keepLeads ? 1 : 0); column < dense.length; column++) {
        if (!rational && dense[column].signum() != 0) {
          dense[column] = dense[column].mod(characteristic());
        }
        Row pivot = pivots[column];
        if (pivot != null && dense[column].signum() != 0) {
          work += pivot.size() * (40L + dense[column].bitLength() / 4);
          eliminate(dense, pivot);
        }
      }
      reduced.add(gather(dense));
    }
    return new Reduced(reduced, work);
  }

  private static void eliminate(BigInteger[] dense, Row pivot) {
    BigInteger factor = dense[pivot.lead()];
    dense[pivot.lead()] = BigInteger.ZERO;
    if (!pivot.big[0].equals(BigInteger.ONE)) {
      BigInteger gcd = factor.gcd(pivot.big[0]);
      BigInteger scale = pivot.big[0].divide(gcd);
      factor = factor.divide(gcd);
      if (!scale.equals(BigInteger.ONE)) {
        Arrays.setAll(dense, k -> dense[k].multiply(scale));
      }
    }
    for (int k = 1; k < pivot.size(); k++) {
      dense[pivot.support[k]] = dense[pivot.support[k]].subtract(factor.multiply(pivot.big[k]));
    }
  }

  private Row gather(BigInteger[] dense) {
    int[] support = new int[dense.length];
    int size = 0;
    for (int column = 0; column < dense.length; column++) {
      if (dense[column].signum() != 0) {
        dense[size] = dense[column];
        support[size++] = column;
      }
    }
    Row row = new Row(Arrays.copyOf(support, size), Arrays.copyOf(dense, size));
    return rational ? normalise(row) : row;
  }
}
