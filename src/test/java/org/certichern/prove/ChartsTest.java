package org.certichern.prove;

import static org.certichern.algebra.Polynomials.ideal;
import static org.certichern.algebra.Polynomials.integers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.certichern.Method;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Polynomials;
import org.junit.jupiter.api.Test;

class ChartsTest {
  /** Aluffi and Marcolli: the class is (1+h)^7 - (1-h)^6 - 7h. */
  @Test
  void aBananaGraphIsTakenOnTheTorus() {
    String banana =
        "x1*x2*x3*x4*x5*x6 + x0*x2*x3*x4*x5*x6 + x0*x1*x3*x4*x5*x6 + x0*x1*x2*x4*x5*x6"
            + " + x0*x1*x2*x3*x5*x6 + x0*x1*x2*x3*x4*x6 + x0*x1*x2*x3*x4*x5";
    Result result = Runs.proved(Runs.problem(ideal(6, banana)), Runs.OPTIONS);
    assertEquals(integers(0, 6, 6, 55, 20, 27, 6), result.csm());
    assertTrue(result.route().contains("toric polar map"), result.route()::toString);
  }

  @Test
  void theToricPolarMapAgreesWithTheGradient() {
    Random random = new Random(1);
    int toric = 0;
    for (int round = 0; round < 40; round++) {
      Polynomial f = Polynomials.polynomial(2, random.nextInt(1, 4), random.nextInt(2, 6), random);
      Problem complement = Runs.problem("torus", 2, List.of(), List.of(f));
      Result auto = Runs.proved(complement, Runs.OPTIONS);
      Result plain = Runs.proved(complement, Runs.OPTIONS.withMethod(Method.INCLUSION_EXCLUSION));
      assertEquals(plain.csm(), auto.csm(), f::toString);
      toric += auto.route().contains("toric polar map") ? 1 : 0;
    }
    assertTrue(toric >= 20, "only " + toric + " took the toric polar map");
  }
}
