package org.certichern.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Some vectors, written in a basis chosen among them: the tableau of the simplex method. Its
 * columns are the given vectors, then the unit vectors, which are the first basis.
 */
final class Tableau {
  private final int given;
  private final BigFraction[][] rows;
  private final int[] basis;

  private Tableau(int given, BigFraction[][] rows, int[] basis) {
    this.given = given;
    this.rows = rows;
    this.basis = basis;
  }

  static Tableau of(List<Divisor> vectors) {
    int given = vectors.size();
    int rank = vectors.get(0).rank();
    BigFraction[][] rows = new BigFraction[rank][given + rank];
    for (int i = 0; i < rank; i++) {
      for (int k = 0; k < given + rank; k++) {
        rows[i][k] = new BigFraction(k < given ? vectors.get(k).get(i) : k == given + i ? 1 : 0);
      }
    }
    return new Tableau(given, rows, IntStream.range(given, given + rank).toArray());
  }

  int rank() {
    return rows.length;
  }

  BigFraction get(int row, int column) {
    return rows[row][column];
  }

  int sign(int row, int column) {
    return rows[row][column].getNumerator().signum();
  }

  /** Returns the column of the basis vector that a row belongs to. */
  int basis(int row) {
    return basis[row];
  }

  Tableau pivot(int row, int column) {
    BigFraction[][] next = new BigFraction[rank()][];
    next[row] = rows[row].clone();
    Arrays.setAll(next[row], k -> rows[row][k].divide(rows[row][column]));
    for (int i = 0; i < rank(); i++) {
      if (i != row) {
        BigFraction[] old = rows[i];
        next[i] = old.clone();
        if (sign(i, column) != 0) {
          Arrays.setAll(next[i], k -> old[k].subtract(old[column].multiply(next[row][k])));
        }
      }
    }
    int[] chosen = basis.clone();
    chosen[row] = column;
    return new Tableau(given, next, chosen);
  }

  /** Brings in each of some columns that is independent of those before it. */
  Tableau with(List<Integer> columns) {
    Tableau tableau = this;
    for (int column : columns) {
      for (int i = 0; i < rank(); i++) {
        if (tableau.basis[i] >= given && tableau.sign(i, column) != 0) {
          tableau = tableau.pivot(i, column);
          break;
        }
      }
    }
    return tableau;
  }

  /** Returns the given vectors that are in the basis, by their rows. */
  List<Integer> chosen() {
    return Arrays.stream(basis).filter(column -> column < given).boxed().toList();
  }

  /** Tells whether the basis generates the whole lattice. */
  boolean isUnimodular() {
    return Arrays.stream(rows)
        .flatMap(Arrays::stream)
        .allMatch(entry -> entry.getDenominator().bitLength() == 1);
  }

  /** Returns the dual of a unimodular basis. */
  List<Divisor> duals() {
    List<Divisor> duals = new ArrayList<>();
    for (BigFraction[] row : rows) {
      duals.add(Divisor.by(rank(), i -> row[given + i].getNumerator().intValueExact()));
    }
    return duals;
  }
}
