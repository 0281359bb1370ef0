package org.certichern.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.junit.jupiter.api.Test;

/** A random expression, once read, has the value at a point that was worked out as it was made. */
final class ArithmeticTest {
  private static final List<String> NAMES = List.of("x", "y", "z");
  private static final List<BigFraction> POINT =
      List.of(new BigFraction(1009, 7), new BigFraction(-313, 11), new BigFraction(577));
  private static final Map<Dialect, String> FRAMES =
      Map.of(
          Dialect.PLAIN, "variables: x, y, z\n%s",
          Dialect.JSON, "{\"variables\": [\"x\", \"y\", \"z\"], \"ideal\": [\"%s\"]}",
          Dialect.MACAULAY2, "R = QQ[x,y,z]\nI = ideal(%s)",
          Dialect.SINGULAR, "ring r = 0,(x,y,z),dp; ideal I = %s;",
          Dialect.SAGE, "R.<x,y,z> = QQ[]\nI = R.ideal(%s)",
          Dialect.MAGMA, "P<x,y,z> := PolynomialRing(Rationals(), 3); I := ideal<P | %s>;",
          Dialect.MATHEMATICA, "Solve[{%s}, {x, y, z}]",
          Dialect.MSOLVE, "x,y,z\n0\n%s",
          Dialect.LATEX, "variables: x, y, z\n$%s$");
  private static final ReadOptions AFFINE = ReadOptions.DEFAULT.withSpace(Statement.Space.AFFINE);

  private record Expression(String text, BigFraction value) {}

  @Test
  void everyDialectKeepsTheValue() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      Expression expression = sum(random, 2);
      for (Dialect dialect : FRAMES.keySet()) {
        String text = FRAMES.get(dialect).formatted(expression.text);
        Statement statement = Input.read(text, "-", AFFINE).statement();
        assertEquals(expression.value, value(statement.ideal().get(0)), text);
      }
    }
  }

  @Test
  void whatIsPrintedReadsBack() {
    Random random = new Random(2);
    for (int round = 0; round < 150; round++) {
      String frame = FRAMES.get(Dialect.JSON);
      Statement first = Input.read(frame.formatted(sum(random, 2).text), "-", AFFINE).statement();
      String printed = frame.formatted(first.ideal().get(0).toString(NAMES));
      assertEquals(first, Input.read(printed, "-", AFFINE).statement());
    }
  }

  private static BigFraction value(RationalPolynomial f) {
    BigFraction sum = BigFraction.ZERO;
    for (int k = 0; k < f.numerator().size(); k++) {
      BigFraction term = f.coefficient(k);
      for (int v = 0; v < POINT.size(); v++) {
        term = term.multiply(POINT.get(v).pow(f.numerator().monomial(k).exponent(v)));
      }
      sum = sum.add(term);
    }
    return sum;
  }

  private static Expression sum(Random random, int depth) {
    StringBuilder text = new StringBuilder();
    BigFraction sum = BigFraction.ZERO;
    for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
      boolean negative = random.nextBoolean();
      Expression a = factor(random, depth);
      Expression b = factor(random, 0);
      text.append(negative ? " - " : text.length() == 0 ? "" : " + ").append(a.text + "*" + b.text);
      sum = sum.add(a.value.multiply(b.value).multiply(negative ? -1 : 1));
    }
    return new Expression(text.toString(), sum);
  }

  private static Expression factor(Random random, int depth) {
    int k = random.nextInt(3);
    if (depth > 0 && random.nextInt(3) > 0) {
      Expression inner = sum(random, depth - 1);
      return new Expression("(" + inner.text + ")^" + (k + 1), inner.value.pow(k + 1));
    }
    if (random.nextBoolean()) {
      return new Expression(NAMES.get(k), POINT.get(k));
    }
    BigInteger top = new BigInteger(1 + random.nextInt(90), random);
    int bottom = 1 + random.nextInt(12);
    return new Expression(top + "/" + bottom, new BigFraction(top, BigInteger.valueOf(bottom)));
  }
}
