package org.certichern.space;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ChowClassTest {
  static ChowClass series(long... coefficients) {
    return new ChowClass(LongStream.of(coefficients).mapToObj(BigInteger::valueOf).toList());
  }

  @Test
  void hasZerosOutsideItsRange() {
    ChowClass c = series(4, 0, 5);
    assertEquals(2, c.n());
    assertEquals(
        "[0, 4, 0, 5, 0]", IntStream.rangeClosed(-1, 3).mapToObj(c::get).toList().toString());
  }

  @Test
  void keepsItsOwnCopy() {
    List<BigInteger> list = new ArrayList<>(List.of(BigInteger.ONE));
    ChowClass one = new ChowClass(list);
    list.clear();
    assertEquals(ChowClass.one(Space.projective(0)), one);
  }

  @Test
  void findsTheLowestPower() {
    assertEquals(0, series(-1, 0, 0).codimension());
    assertEquals(2, series(0, 0, 7).codimension());
    assertEquals(3, ChowClass.zero(2).codimension());
  }

  @Test
  void computesModuloThePowerAfterN() {
    assertEquals(series(5, 7, 9), series(1, 2, 3).plus(series(4, 5, 6)));
    assertEquals(series(3, 3, 3), series(4, 5, 6).minus(series(1, 2, 3)));
    assertEquals(series(1, 7, 13), series(1, 2, 3).timesOnePlus(Divisor.of(5)));
    assertEquals(series(-2, -4, -6), series(1, 2, 3).times(BigInteger.valueOf(-2)));
    assertEquals(series(1, -3, 9, -27), series(1, 0, 0, 0).over(Divisor.of(3)));
    assertEquals(series(1, 2, -2 + 3), series(1, 2, 3).twist(Divisor.of(1)));
  }

  @Test
  void doesNotOverflow() {
    assertEquals(
        BigInteger.TEN.pow(90),
        ChowClass.one(Space.projective(10)).over(Divisor.of(1_000_000_000)).get(10));
  }

  @Test
  void readsAsAPolynomial() {
    assertEquals("0", series(0, 0).toString());
    assertEquals("1 - h + 12h^3", series(1, -1, 0, 12).toString());
    assertEquals("-3h + h^2", series(0, -3, 1).toString());
  }
}
