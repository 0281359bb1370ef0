package org.certichern.input.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** The rules are those of docs/input.md#finite-fields. */
class ResiduesTest {
  private static void assertTable(String field, String table) {
    Calculator.assertTable(text -> Calculator.value(text, Calculator.ringOver(field)), table);
  }

  /** sqrt(32003/2) is 126.5, and 1/2, 1/6 and 6/5 are 16002, 5334 and 19203. */
  @Test
  void aLargeFieldRefusesOnlySimpleFractions() {
    assertTable(
        "ZZ/32003",
        """
        32002*x + y*31877 + 32005  => -x - 126*y + 2
        x - 32002                  => x + 1
        31876*x + 9999*y + 63*z    => 31876*x + 9999*y + 63*z
        32002*(x + y)              => -x - y
        16002*x                    => !5 it is also 1/2
        5334*x                     => !4 it is also 1/6
        19203*x                    => !5 it is also 6/5
        4572*x                     => 4572*x
        x^32/16002                 => 1/16002*x^32
        """);
  }

  @Test
  void aSmallFieldRefusesWhatIsNotNearAMultiple() {
    assertTable(
        "ZZ/101",
        """
        94*x + 50*y   => -7*x + 50*y
        93*x          => !2 it is also -8
        51*x          => !2 in ZZ/101 it is also -50
        """);
    assertTable("ZZ/11", "10*x => -x");
    assertTable("ZZ/7", "6*x => !1 it is also -1");
    assertTable("ZZ/2", "-x + 1 => -x + 1");
  }

  @Test
  void aPrimePowerHasTheCharacteristicOfItsPrime() {
    assertTable("GF(121)", "10*x => -x");
    assertTable("GF(8)", "3*x => !1 it is also 1");
  }

  @Test
  void remembersTheFirstNumberThatItChanged() {
    Ring ring = Calculator.ringOver("ZZ/101");
    Calculator.value("3*x", ring);
    assertEquals("", ring.residues().example());
    Calculator.value("100*x + 99*y", ring);
    assertEquals("100 as -1", ring.residues().example());
  }

  @Test
  void smallMeansWithinTheRootOfHalfThePrime() {
    for (int k = -101; k <= 202; k++) {
      int residue = Math.floorMod(k, 101);
      assertEquals(
          residue <= 7 || residue >= 94,
          Residues.isSmall(BigInteger.valueOf(k), BigInteger.valueOf(101)));
    }
  }
}
