package org.certichern.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.input.Input;
import org.certichern.input.ReadOptions;
import org.certichern.space.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlowupTest {
  private static final Deadline NEVER = Deadline.never();

  private static Ideal ideal(String variables, String generators) {
    String text = "variables: " + variables + "\n" + generators;
    return Input.read(text, "test", ReadOptions.DEFAULT).statement().closed();
  }

  /** c_SM is from the topology of the set; the Segre class from its normal bundle or length. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,z   | y^2*z-x^3-x^2*z           | 3h + h^2        | 3h - 9h^2
          x,y,z   | y^2*z-x^3                 | 3h + 2h^2       | 3h - 9h^2
          x,y,z   | y^2*z-x^3-32749*z^3       | 3h              | 3h - 9h^2
          x,y,z   | x^5+y^5+x^2*y^2*z         | 5h + h^2        | 5h - 25h^2
          x,y,z,w | x*z-y^2, x*w-y*z, y*w-z^2 | 3h^2 + 2h^3     | 3h^2 - 10h^3
          x,y,z,w | x^2, y^2                  | h^2 + 2h^3      | 4h^2 - 16h^3
          x,y,z,w | x*y, x*z                  | h + 4h^2 + 4h^3 | h - 4h^3
          x,y,z   | x^2, x*y                  | h + 2h^2        | h
          x,y,z   | x^2, y^3, x*y^2           | h^2             | 6h^2
          x,y,z   | x+y                       | h + 2h^2        | h - h^2
          x,y,z   | x^2, y, z^3               | 0               | 0
          x,y,z   | 1, x                      | 0               | 0
          x,y,z   | 0                         | 1 + 3h + 3h^2   | 1
          x       | 0                         | 1               | 1
          x       | x                         | 0               | 0
          x       | x^3                       | 0               | 0
          """)
  void knownClasses(String variables, String generators, String csm, String segre) {
    Ideal ideal = ideal(variables, generators);
    assertEquals(csm, Blowup.csm(ideal, NEVER).toString());
    assertEquals(segre, Blowup.segre(ideal, NEVER).toString());
  }

  @Test
  void theStandardCremonaMapOfSpaceHasBinomialDegrees() {
    Ideal map = ideal("x,y,z,w", "y*z*w, x*z*w, x*y*w, x*y*z");
    assertEquals("[1, 3, 3, 1]", Blowup.degrees(map, NEVER).toString());
  }

  /** x^a + ... and y^b + ..., with tails in the later variables, are a regular sequence. */
  @Test
  void completeIntersectionsHaveTheSegreClassOfTheirNormalBundle() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 12; round++) {
      List<Integer> degrees = List.of(random.nextInt(1, 4), random.nextInt(1, 3));
      List<Polynomial> forms = new ArrayList<>();
      for (int k = 0; k < 2; k++) {
        Polynomial.Builder tail = new Polynomial.Builder(2 - k);
        for (Monomial monomial : Monomial.ofDegree(2 - k, degrees.get(k))) {
          tail.add(monomial, BigInteger.valueOf(random.nextInt(-9, 10)));
        }
        Polynomial head = Polynomial.variable(3, k).pow(degrees.get(k));
        forms.add(head.plus(tail.build().embed(3, k + 1)));
      }
      assertEquals(
          Formulas.completeIntersection(2, degrees),
          Blowup.segre(Ideal.of(2, forms), NEVER),
          forms.toString());
    }
  }

  @Test
  void theZeroIdealHasNoDegrees() {
    assertThrows(IllegalArgumentException.class, () -> Blowup.degrees(ideal("x,y", "0"), NEVER));
  }

  @Test
  void stopsAtTheDeadline() {
    Ideal conic = ideal("x,y,z", "x*z-y^2");
    assertThrows(Deadline.Expired.class, () -> Blowup.csm(conic, NEVER.orWhen(() -> true)));
  }
}
