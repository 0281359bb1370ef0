package org.certichern.check.pieces;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.certichern.check.arithmetic.Integers;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/** An automorphism keeps the value. See docs/proofs/pieces.md#coordinates. */
public final class CoordinatesRule {
  private CoordinatesRule() {}

  public static void check(Step step) {
    Piece piece = Piece.of(step, step.has("values") ? "values" : "exponents", "image").affine();
    Piece image = step.has("values") ? linear(step, piece) : monomial(step, piece);
    piece.derive(step, Link.value(step, "image", image));
  }

  private static Piece linear(Step step, Piece piece) {
    Ring ring = piece.ring();
    step.budget.hold(16L * piece.size() * piece.size());
    List<Polynomial> values = new ArrayList<>();
    List<List<BigInteger>> matrix = new ArrayList<>();
    for (Json text : step.get("values").list(piece.size())) {
      Polynomial value = piece.member(text);
      text.require(value.totalDegree == 1, "the degree is not 1");
      text.require(
          values.size() >= piece.parameters() || value.equals(ring.variable(values.size())),
          "a parameter is changed");
      values.add(value);
      List<BigInteger> row = new ArrayList<>();
      for (Polynomial slope : value.gradient()) {
        row.add(slope.terms.values().stream().findAny().orElse(BigInteger.ZERO));
      }
      matrix.add(row);
    }
    require(
        Integers.volume(matrix, step.budget).signum() != 0, "the substitution is not invertible");
    return piece.map(ring, f -> f.substitute(values, ring));
  }

  private static Piece monomial(Step step, Piece piece) {
    int n = piece.size();
    int[][] rows = new int[n][n];
    List<List<BigInteger>> matrix = new ArrayList<>();
    Set<Integer> moved = new TreeSet<>();
    for (Json row : step.get("exponents").list(n)) {
      int k = matrix.size();
      List<Json> entries = row.list(n);
      for (int j = 0; j < n; j++) {
        BigInteger entry = entries.get(j).integer();
        step.budget.degree(entry.abs().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue());
        rows[k][j] = entry.intValue();
        if (rows[k][j] != (j == k ? 1 : 0)) {
          row.require(k >= piece.parameters(), "a parameter is changed");
          moved.add(j);
        }
      }
      matrix.add(row.integers());
    }
    require(
        Integers.volume(matrix, step.budget).equals(BigInteger.ONE),
        "the determinant is not 1 or -1");
    List<Polynomial> units = moved.stream().map(piece.ring()::variable).toList();
    require(
        new HashSet<>(piece.inequations()).containsAll(units),
        "a moved variable is not an inequation");
    return piece.map(piece.ring(), f -> substituted(f, rows, moved)).andNonzero(units);
  }

  private static Polynomial substituted(Polynomial f, int[][] rows, Set<Integer> moved) {
    int n = rows.length;
    f.ring.budget.spend(2L * f.terms.size() * n * n);
    long[] least = new long[n];
    for (int j : moved) {
      least[j] =
          f.terms.keySet().stream()
              .mapToLong(m -> exponent(m.exponents(n), rows, j))
              .min()
              .orElse(0);
    }
    return Terms.moved(
        f,
        f.ring,
        old ->
            IntStream.range(0, n)
                .mapToLong(j -> exponent(old, rows, j) - least[j])
                .mapToInt(f.ring.budget::degree)
                .toArray());
  }

  /** Returns the exponent of variable j in the value of a monomial. */
  private static long exponent(int[] monomial, int[][] rows, int j) {
    return IntStream.range(0, rows.length).mapToLong(k -> (long) monomial[k] * rows[k][j]).sum();
  }
}
