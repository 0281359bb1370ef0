package org.certichern.algebra;

import static org.certichern.algebra.Polynomials.ideal;
import static org.certichern.algebra.Polynomials.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.certichern.space.Divisor;
import org.certichern.space.Space;
import org.junit.jupiter.api.Test;

class IdealTest {
  private static final Space QUADRIC = Space.product(List.of(1, 1));

  @Test
  void knowsItsDegrees() {
    Ideal ideal = ideal(2, "x1^3, x0 + x2, x2^2");
    assertEquals(
        List.of(2, 3, 3, 3, 3),
        List.of(ideal.n(), ideal.variables(), ideal.size(), ideal.level(), ideal.height()));
    assertEquals(List.of(1, 2, 3), ideal.degrees());
    assertEquals(Space.projective(2), ideal.space());
    assertEquals(0, Ideal.of(2, List.of()).level());
    assertTrue(ideal.toString().startsWith("[x0 + x2, x2^2, x1^3] in "));
  }

  @Test
  void isTrivialWithoutGeneratorsOrWithAUnit() {
    assertTrue(ideal(1, "0").isTrivial());
    assertTrue(ideal(1, "x0, 5").isTrivial());
    assertFalse(ideal(1, "x0").isTrivial());
  }

  @Test
  void takesOnlyFormsOfItsOwnSpace() {
    assertEquals(
        List.of(Divisor.of(1, 1), Divisor.of(2, 1)),
        Ideal.of(QUADRIC, parse(4, "x0^2*x2 - x1^2*x3, x0*x3")).classes());
    assertThrows(IllegalArgumentException.class, () -> Ideal.of(QUADRIC, parse(4, "x0 + x2")));
    assertThrows(IllegalArgumentException.class, () -> Ideal.of(2, parse(4, "x0")));
  }

  @Test
  void isAValue() {
    Ideal line = ideal(3, "x0, x1");
    assertEquals(line, ideal(3, "2*x1").plus(Polynomial.variable(4, 0)));
    assertEquals(line.hashCode(), ideal(3, "-x1, x0").hashCode());
    assertEquals(ideal(3, "x1"), line.without(Polynomial.variable(4, 0)));
    assertNotEquals(line, ideal(3, "x0, x2"));
    assertNotEquals(line.hashCode(), ideal(3, "x0, x2").hashCode());
    assertNotEquals(line, Ideal.of(QUADRIC, line.generators()));
  }

  @Test
  void theJacobianHasARowForEachGenerator() {
    assertEquals(
        List.of(parse(3, "1, 0, -1"), parse(3, "-x2, 2*x1, -x0")),
        ideal(2, "x1^2 - x0*x2, x0 - x2").jacobian());
  }
}
