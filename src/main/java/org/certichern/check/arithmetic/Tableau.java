package org.certichern.check.arithmetic;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.certichern.check.format.Budget;

/**
 * The degrees of a factor, then theta, then the unit vectors, each as a combination of some basis.
 * Every entry stands for itself over the basis's determinant, so all stay integers (Edmonds).
 */
final class Tableau {
  final BigInteger[][] rows;

  /** The column of each row's member of the basis. A negative one is no degree, and must leave. */
  final int[] basis;

  /** The column of theta, which is the number of degrees. */
  final int theta;

  BigInteger determinant = BigInteger.ONE;
  private final Budget budget;

  private Tableau(BigInteger[][] rows, int[] basis, int theta, Budget budget) {
    this.rows = rows;
    this.basis = basis;
    this.theta = theta;
    this.budget = budget;
  }

  /**
   * Finds a vertex by the first phase of the simplex method, which Bland's rule brings to an end.
   */
  static Tableau vertex(List<Degree> degrees, Degree theta, int[] coordinates, Budget budget) {
    List<Degree> columns = new ArrayList<>(degrees);
    columns.add(theta);
    for (int i : coordinates) {
      columns.add(Degree.unit(theta.rank(), i));
    }
    BigInteger[][] rows = new BigInteger[coordinates.length][columns.size()];
    int[] basis = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      basis[i] = -1 - i;
      for (int c = 0; c < columns.size(); c++) {
        rows[i][c] =
            BigInteger.valueOf(
                Long.signum(theta.get(coordinates[i]) | 1) * columns.get(c).get(coordinates[i]));
      }
    }
    Tableau tableau = new Tableau(rows, basis, degrees.size(), budget);
    while (Arrays.stream(tableau.basis).anyMatch(c -> c < 0)) {
      int column = 0;
      while (column < tableau.theta && tableau.gain(column).signum() <= 0) {
        column++;
      }
      require(column < tableau.theta, "the ample class is inside no cone of the degrees");
      tableau = tableau.pivot(tableau.leaving(column), column);
    }
    return tableau;
  }

  private BigInteger gain(int column) {
    BigInteger gain = BigInteger.ZERO;
    for (int i = 0; i < rows.length; i++) {
      gain = basis[i] < 0 ? gain.add(rows[i][column]) : gain;
    }
    return gain;
  }

  /** Returns the row whose member leaves the basis when a column enters. */
  int leaving(int column) {
    int best = -1;
    for (int i = 0; i < rows.length; i++) {
      if (rows[i][column].signum() > 0) {
        int order = best == -1 ? -1 : cross(i, theta, best, column).signum();
        best = order < 0 || (order == 0 && basis[i] < basis[best]) ? i : best;
      }
    }
    require(best != -1, "no linear function is positive on every degree");
    return best;
  }

  Tableau pivot(int row, int column) {
    budget.hold(48L * rows.length * rows[0].length);
    Tableau next = new Tableau(rows.clone(), basis.clone(), theta, budget);
    for (int i = 0; i < rows.length; i++) {
      if (i != row) {
        next.rows[i] = new BigInteger[rows[i].length];
        for (int c = 0; c < rows[i].length; c++) {
          next.rows[i][c] = Integers.over(cross(i, c, row, column), determinant, budget);
        }
      }
    }
    next.basis[row] = column;
    next.determinant = rows[row][column];
    return next;
  }

  /** Returns the 2 by 2 minor with the entries (i, c) and (row, column) on its diagonal. */
  private BigInteger cross(int i, int c, int row, int column) {
    return Integers.times(rows[i][c], rows[row][column], budget)
        .subtract(Integers.times(rows[i][column], rows[row][c], budget));
  }
}
