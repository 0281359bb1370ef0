package org.certichern.check.degrees;

import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;
import org.certichern.check.modular.Field;
import org.certichern.check.modular.Point;
import org.certichern.check.modular.Residues;

/** The linear space x(u) of a floor, and its equations P(u) = sum a_j(u) f_j(x(u)). */
final class Slice {
  private final Ideal ideal;
  private final Field field;
  private final int dimension;
  private final List<long[]> matrix = new ArrayList<>();
  private final List<List<Polynomial>> multipliers = new ArrayList<>();

  Slice(Step step, Ideal ideal, int level, int dimension, Field field) {
    this.ideal = ideal;
    this.field = field;
    this.dimension = dimension;
    for (Json row : step.get("slice").list(ideal.n() + 1)) {
      matrix.add(field.vector(row, dimension + 1));
    }
    Ring ring = Ring.named(Ring.numbered("u", 1, dimension), step.budget);
    for (Json json : step.get("multipliers").list(dimension)) {
      List<Polynomial> row = new ArrayList<>();
      for (Json text : json.list(ideal.size())) {
        Polynomial a = ring.polynomial(text);
        text.require(a.totalDegree <= level - ideal.degrees[row.size()], "the degree is too high");
        row.add(a);
      }
      multipliers.add(row);
    }
  }

  boolean hasFullRank() {
    // F_p is F_p[t]/(t).
    Residues scalars = new Residues(field, new long[] {0, 1});
    long[][][] entries = new long[matrix.size()][dimension + 1][];
    for (int k = 0; k < matrix.size(); k++) {
      for (int l = 0; l <= dimension; l++) {
        entries[k][l] = scalars.constant(matrix.get(k)[l]);
      }
    }
    return scalars.hasFullColumnRank(entries);
  }

  Values at(Residues residues, List<long[]> u) {
    return new Values(residues, u);
  }

  /** The slice at the points u(t). */
  final class Values {
    /** The f_j(x(u(t))). */
    final List<long[]> generators;

    private final Residues residues;
    private final Point u;
    private final Point x;

    private Values(Residues residues, List<long[]> coordinates) {
      List<long[]> basis = new ArrayList<>(coordinates);
      basis.add(0, residues.constant(1));
      List<long[]> image = new ArrayList<>();
      for (long[] row : matrix) {
        image.add(residues.combination(row, basis));
      }
      this.residues = residues;
      this.u = new Point(residues, coordinates);
      this.x = new Point(residues, image);
      this.generators = x.values(ideal.generators);
    }

    List<long[]> equations() {
      List<long[]> values = new ArrayList<>();
      for (List<Polynomial> row : multipliers) {
        values.add(residues.dot(u.values(row), generators));
      }
      return values;
    }

    /** Returns dP/du = sum a_j df_j/du + da_j/du f_j. */
    long[][][] jacobian() {
      List<List<long[]>> gradients = new ArrayList<>();
      for (Polynomial f : ideal.generators) {
        gradients.add(x.values(f.gradient()));
      }
      field.budget.hold((long) dimension * dimension * (24 + 8L * residues.degree));
      long[][][] jacobian = new long[dimension][dimension][];
      for (int l = 0; l < dimension; l++) {
        long[] direction = new long[matrix.size()];
        for (int k = 0; k < direction.length; k++) {
          direction[k] = matrix.get(k)[l + 1];
        }
        List<long[]> right = new ArrayList<>();
        for (List<long[]> gradient : gradients) {
          right.add(residues.combination(direction, gradient));
        }
        right.addAll(generators);
        for (int r = 0; r < dimension; r++) {
          List<Polynomial> left = new ArrayList<>(multipliers.get(r));
          for (Polynomial a : multipliers.get(r)) {
            left.add(a.derivative(l));
          }
          jacobian[r][l] = residues.dot(u.values(left), right);
        }
      }
      return jacobian;
    }
  }
}
