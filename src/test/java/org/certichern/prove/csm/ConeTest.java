package org.certichern.prove.csm;

import static org.certichern.space.Formulas.binomial;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.certichern.Certichern;
import org.certichern.Hints;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Status;
import org.junit.jupiter.api.Test;

class ConeTest {
  private static Result csm(String ideal, int variables) {
    Hints hints = Hints.NONE.withVariables(List.of("x1..x" + variables));
    Result result =
        Certichern.csm(Problem.parse(ideal, "test", hints), Options.DEFAULT.withSeed(1));
    assertEquals(Status.PROVED, result.status());
    return result;
  }

  /** Two copies of P^(n-1) that meet in P^(n-2). */
  @Test
  void twoHyperplanesAmongManyVariables() {
    int n = 199;
    List<BigInteger> expected =
        IntStream.rangeClosed(0, n)
            .mapToObj(
                i ->
                    (i < 1 ? BigInteger.ZERO : binomial(n, i - 1).shiftLeft(1))
                        .subtract(i < 2 ? BigInteger.ZERO : binomial(n - 1, i - 2)))
            .toList();
    assertEquals(expected, csm("x7*x150", n + 1).csm());
  }

  /** Three independent linear forms leave P^36. */
  @Test
  void manyUnusedVariablesGoBeforeLinearGenerators() {
    Result result = csm("x1, x5 + x9, x9 - x40", 40);
    assertEquals("unused variables removed", result.route().get(0));
    assertEquals(
        IntStream.range(0, 40)
            .mapToObj(i -> i < 3 ? BigInteger.ZERO : binomial(37, i - 3))
            .toList(),
        result.csm());
  }

  /** The twisted cubic has chi = 2, and each unused variable adds 1, wherever it stands. */
  @Test
  void unusedVariablesMayStandAnywhere() {
    for (int mask = 0; mask < 1 << 7; mask++) {
      if (Integer.bitCount(mask) == 4) {
        int used = mask;
        Object[] x =
            IntStream.range(0, 7)
                .filter(v -> (used >> v & 1) == 1)
                .mapToObj(v -> "x" + (v + 1))
                .toArray();
        String cubic = String.format("%1$s*%3$s-%2$s^2, %1$s*%4$s-%2$s*%3$s, %2$s*%4$s-%3$s^2", x);
        assertEquals(BigInteger.valueOf(5), csm(cubic, 7).euler(), cubic);
      }
    }
  }
}
