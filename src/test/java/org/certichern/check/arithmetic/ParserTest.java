package org.certichern.check.arithmetic;

import static org.certichern.check.Draft.ideal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.certichern.check.Draft;
import org.certichern.check.Samples;
import org.certichern.check.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  private static final Ring RING = Ring.projective(2, Samples.budget());

  @Test
  void readsTermsAndFactorsInAnyOrder() {
    Polynomial f = RING.polynomial(new Json("-x2^1*x0 + 7 - 90*x1^19 + 1*x1"));
    assertEquals(BigInteger.valueOf(-15 + 7 - 90 * 524_288L + 2), Samples.value(f, 3, 2, 5));
    assertTrue(RING.polynomial(new Json("0")).isZero());
  }

  @ParameterizedTest
  @ValueSource(ints = {18, 19, 20, 400})
  void readsLongCoefficients(int digits) {
    String nines = "9".repeat(digits);
    assertEquals(new BigInteger(nines), Samples.value(RING.polynomial(new Json(nines)), 0, 0, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''        | expected a variable at character 1, ""
      -         | expected a variable at character 2, ""
      +x0       | expected a variable at character 1, "+x0"
      x3        | expected a variable at character 1, "x3"
      x0+x1     | expected a variable at character 1, "x0+x1"
      x0*2      | expected a variable at character 4, "2"
      2*        | expected a variable at character 3, ""
      x0 + -x1  | expected a variable at character 6, "-x1"
      2x0       | expected " + " or " - " at character 2, "x0"
      'x0 '     | expected " + " or " - " at character 3, " "
      1/2*x0    | expected " + " or " - " at character 2, "/2*x0"
      x0^2^2    | expected " + " or " - " at character 5, "^2"
      -0        | expected a number from 1 up, with no leading 0 at character 2, "0"
      01*x0     | expected a number from 1 up, with no leading 0 at character 1, "01*x0"
      x0^0      | expected a number from 1 up, with no leading 0 at character 4, "0"
      x0^-1     | expected a number from 1 up, with no leading 0 at character 4, "-1"
      x0^       | expected a number from 1 up, with no leading 0 at character 4, ""
      x0*x1*x0  | a variable occurs twice in one term at character 9, ""
      x0 - x0^1 | two terms have the same monomial
      """)
  void refusesAllElse(String text, String reason) {
    Draft.of(ideal("I", 2, text)).rejected("I", "generators[0]: " + reason);
  }
}
