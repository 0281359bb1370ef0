package org.certichern.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  private static final long P = Integer.MAX_VALUE;

  @Test
  void agreesWithEvaluationOverTheIntegersOnTheGraphToo() {
    Random random = new Random(1);
    Evaluator evaluator = new Evaluator(2, 4, P, new SplittableRandom(1));
    Polynomial map = Polynomials.polynomial(2, 3, 5, random);
    evaluator.extend(List.of(map));
    long[] xs = evaluator.values(Monomial.of(1, 0), 4);
    long[] ys = evaluator.values(Monomial.of(0, 1), 4);
    assertEquals(4, Arrays.stream(xs).distinct().count());
    for (int round = 0; round < 5; round++) {
      Polynomial f = Polynomials.polynomial(3, 5, 12, random);
      long[] expected = new long[4];
      for (int k = 0; k < 4; k++) {
        List<BigInteger> point = new ArrayList<>(Polynomials.integers(xs[k], ys[k]));
        point.add(Polynomials.at(map, point));
        expected[k] = Polynomials.at(f, point).mod(BigInteger.valueOf(P)).longValue();
      }
      assertArrayEquals(expected, evaluator.values(f));
    }
  }
}
