package org.certichern.pieces.moves;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Piece;
import org.certichern.pieces.arithmetic.Kernel;
import org.certichern.pieces.arithmetic.Matrix;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Reason;

/**
 * Finds an action that the exponents show only after an affine change of coordinates. The affine
 * vector fields that multiply each member by a constant solve a linear system. A constant field
 * makes a variable free. One with rational eigenvalues, not all zero, gives weights on its
 * generalised eigenspaces, since its semisimple part is such a field too.
 */
record HiddenSymmetries(Simplifier simplifier) {
  /** The work of the linear algebra, over the fifth power of the number of variables. */
  private static final double WORK = 2000;

  /** Few pieces have such a symmetry, so one that costs less than this is not searched for it. */
  private static final double LEAST = 3e7;

  static Move move(Piece piece) {
    return new Move(
        true,
        LEAST + WORK * StrictMath.pow(piece.variables() + 1.0, 5),
        simplifier -> new HiddenSymmetries(simplifier).argue(piece));
  }

  private Optional<Argument> argue(Piece piece) {
    int n = piece.variables();
    Kernel fields = fields(piece);
    List<BigInteger[]> candidates = new ArrayList<>(fields.basis());
    if (candidates.size() > 1) {
      candidates.add(0, fields.widest());
    }
    for (int k = 0; k < n * (n + 1); k++) {
      if (k % (n + 1) < n) {
        fields.add(Matrix.unit(n * (n + 1) + piece.members().size(), k));
      }
    }
    Optional<List<BigInteger[]>> frame =
        fields.basis().stream().findFirst().map(field -> along(matrix(field, n)));
    for (BigInteger[] field : candidates) {
      frame = frame.or(() -> eigenvectors(matrix(field, n)));
    }
    return frame.map(columns -> change(piece, columns));
  }

  /** A field has the coefficients of x_j d/dx_i, with x_n = 1, and then one for each member. */
  private Kernel fields(Piece piece) {
    int n = piece.variables();
    List<Polynomial> members = piece.members();
    int size = n * (n + 1) + members.size();
    Kernel fields = new Kernel(size, simplifier.meter());
    for (int m = 0; m < members.size() && !fields.isZero(); m++) {
      Map<Monomial, BigInteger[]> rows = new TreeMap<>();
      Polynomial f = members.get(m);
      simplifier.meter().spend((300.0 + size) * f.size() * size);
      enter(f, n * (n + 1) + m, rows, size);
      for (int i = 0; i < n; i++) {
        Polynomial derivative = f.derivative(i);
        for (int j = 0; j <= n; j++) {
          Polynomial image = j < n ? derivative.times(Monomial.variable(n, j)) : derivative;
          enter(image, i * (n + 1) + j, rows, size);
        }
      }
      rows.values().forEach(fields::add);
    }
    return fields;
  }

  private static void enter(Polynomial f, int column, Map<Monomial, BigInteger[]> rows, int size) {
    for (int k = 0; k < f.size(); k++) {
      rows.computeIfAbsent(f.monomial(k), unused -> Matrix.unit(size, -1))[column] =
          f.coefficient(k);
    }
  }

  /** Returns the matrix by which a field acts on the points {@code (x, 1)}. */
  private Matrix matrix(BigInteger[] field, int n) {
    List<BigInteger[]> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      rows.add(Arrays.copyOfRange(field, i * (n + 1), (i + 1) * (n + 1)));
    }
    rows.add(Matrix.unit(n + 1, -1));
    return new Matrix(rows, simplifier.meter());
  }

  /** Returns a frame, as axes and then an origin, in which a constant field is an axis. */
  private static List<BigInteger[]> along(Matrix field) {
    List<BigInteger[]> frame = new ArrayList<>();
    for (int k = 0; k < field.size(); k++) {
      frame.add(Matrix.unit(field.size(), k));
    }
    BigInteger[] direction = field.times(frame.get(field.size() - 1));
    int axis = 0;
    while (direction[axis].signum() == 0) {
      axis++;
    }
    frame.set(axis, direction);
    return frame;
  }

  /** Returns a frame of generalised eigenvectors, if there is one over the integers. */
  private Optional<List<BigInteger[]>> eigenvectors(Matrix field) {
    int n = field.size() - 1;
    List<BigInteger> values = field.integerEigenvalues(simplifier.factoring());
    List<BigInteger[]> frame = new ArrayList<>();
    List<BigInteger[]> origins = new ArrayList<>();
    for (BigInteger value : values) {
      Kernel space = field.generalisedEigenspace(value);
      space
          .addOverIntegers(Matrix.unit(n + 1, n))
          .filter(v -> v[n].abs().equals(BigInteger.ONE))
          .ifPresent(origins::add);

      frame.addAll(space.basis());
    }
    if (values.size() < 2 || frame.size() < n || origins.isEmpty()) {
      return Optional.empty();
    }
    BigInteger[] origin = origins.get(0);
    frame.add(Arrays.stream(origin).map(origin[n]::multiply).toArray(BigInteger[]::new));
    return Optional.of(frame);
  }

  private Argument change(Piece piece, List<BigInteger[]> frame) {
    int n = piece.variables();
    List<Polynomial> values = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Polynomial.Builder value = new Polynomial.Builder(n);
      for (int j = 0; j <= n; j++) {
        value.add(j < n ? Monomial.variable(n, j) : Monomial.one(n), frame.get(j)[i]);
      }
      values.add(value.build());
    }
    Piece image = piece.map(n, f -> simplifier.arithmetic().compose(f, values));
    return new Argument(piece, Reason.affineChange(values), List.of(simplifier.link(image)));
  }
}
