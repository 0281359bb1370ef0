package org.certichern.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Sum;
import org.certichern.check.core.Claim;
import org.certichern.check.core.Statement;
import org.certichern.check.core.Step;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;
import org.certichern.check.modular.Field;

/** Random inputs for the checker's arithmetic, and plain ways to compute with them. */
public final class Samples {
  /** Far above what any test needs, but a fault that loops fails soon. */
  public static final Limits LIMITS = Limits.DEFAULT.with("work", 50_000_000);

  private Samples() {}

  public static Budget budget() {
    return new Budget(LIMITS, () -> false);
  }

  public static Field field(int p) {
    return new Field(new Json(p), budget());
  }

  /** Returns a first step, in a certificate about a point. */
  public static Step step(Json json) {
    Json point =
        new Json(
            Map.of(
                "space",
                "projective",
                "variables",
                List.of("x"),
                "ideal",
                List.of(),
                "minus",
                List.of()));
    Statement statement = new Statement(point, 1, budget());
    return new Step(json, Map.of(), statement, new Claim(statement));
  }

  /** Returns the exponents of a random monomial of a degree. */
  public static int[] exponents(Random random, int variables, int degree) {
    int[] exponents = new int[variables];
    for (int k = 0; k < degree; k++) {
      exponents[random.nextInt(variables)]++;
    }
    return exponents;
  }

  public static Polynomial polynomial(Random random, Ring ring, int terms, int mostDegree) {
    Sum sum = new Sum(ring);
    for (int t = 0; t < terms; t++) {
      sum.add(
          ring.monomial(exponents(random, ring.size(), random.nextInt(mostDegree + 1))),
          BigInteger.valueOf(random.nextInt(19) - 9L));
    }
    return sum.total();
  }

  public static BigInteger value(Polynomial f, long... point) {
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Monomial, BigInteger> term : f.terms.entrySet()) {
      BigInteger product = term.getValue();
      for (int k = 0; k < point.length; k++) {
        product = product.multiply(BigInteger.valueOf(point[k]).pow(term.getKey().exponent(k)));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  /** Expands a determinant along its first row, on some rows and columns. */
  public static BigInteger determinant(
      BigInteger[][] matrix, List<Integer> rows, List<Integer> columns) {
    BigInteger sum = rows.isEmpty() ? BigInteger.ONE : BigInteger.ZERO;
    for (int k = 0; k < columns.size(); k++) {
      List<Integer> others = new ArrayList<>(columns);
      BigInteger entry = matrix[rows.get(0)][others.remove(k)];
      BigInteger term = entry.multiply(determinant(matrix, rows.subList(1, rows.size()), others));
      sum = k % 2 == 0 ? sum.add(term) : sum.subtract(term);
    }
    return sum;
  }

  /** Returns the subsets of 0..count-1 that have a size. */
  public static List<BitSet> subsets(int count, int size) {
    return LongStream.range(0, 1L << count)
        .filter(bits -> Long.bitCount(bits) == size)
        .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
        .toList();
  }

  public static List<Integer> list(BitSet set) {
    return set.stream().boxed().toList();
  }
}
