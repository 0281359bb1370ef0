package org.certichern.algebra;

import static org.certichern.algebra.Polynomials.SERIAL;
import static org.certichern.algebra.Polynomials.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.junit.jupiter.api.Test;

@AddLifecycleHook(Rounds.class)
class MinorsTest {
  @Property(tries = 30)
  void everyMinorEvaluatesToTheDeterminantByElimination(@ForAll Random random) {
    List<List<Polynomial>> matrix =
        Stream.generate(() -> Stream.generate(() -> entry(random)).limit(5).toList())
            .limit(4)
            .toList();
    List<BigInteger> point = List.of(new BigInteger(20, random), new BigInteger(20, random));
    Minors minors = new Minors(matrix, 2, SERIAL);
    int size = random.nextInt(1, 5);
    for (List<Integer> rows : Minors.subsets(4, size)) {
      for (List<Integer> columns : Minors.subsets(5, size)) {
        BigFraction[][] values = new BigFraction[size][size];
        for (int r = 0; r < size; r++) {
          for (int c = 0; c < size; c++) {
            values[r][c] =
                new BigFraction(Polynomials.at(matrix.get(rows.get(r)).get(columns.get(c)), point));
          }
        }
        assertEquals(
            new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(values)).getDeterminant(),
            new BigFraction(Polynomials.at(minors.get(new Minors.Choice(rows, columns)), point)));
      }
    }
  }

  @Test
  void theMaximalMinorsOfAHankelMatrixAreTheTwistedCubic() {
    Minors minors = new Minors(List.of(parse(4, "x0, x1, x2"), parse(4, "x1, x2, x3")), 4, SERIAL);
    assertEquals(parse(4, "x0*x2 - x1^2, x0*x3 - x1*x2, x1*x3 - x2^2"), minors.maximal());
  }

  /** The expansion has 2 + 3 products of terms in the first row, and 1 + 1 in the second. */
  @Test
  void countsItsWorkOnceAndStopsAtTheDeadline() {
    List<List<Polynomial>> matrix = List.of(parse(2, "x0 + 1, x1 + x0 + 1"), parse(2, "x1, x0"));
    Minors minors = new Minors(matrix, 2, SERIAL);
    minors.maximal();
    long work = minors.work();
    assertTrue(work >= 2 + 3 + 1 + 1 && work <= 2 * 7, "work " + work);
    minors.maximal();
    assertEquals(work, minors.work());
    Workers late = Workers.serial(Deadline.never().orWhen(() -> true));
    assertThrows(Deadline.Expired.class, new Minors(matrix, 2, late)::maximal);
  }

  @Test
  void subsetsAreLexicographic() {
    assertEquals(List.of(List.of(0, 1), List.of(0, 2), List.of(1, 2)), Minors.subsets(3, 2));
    assertEquals(List.of(List.of()), Minors.subsets(3, 0));
    assertEquals(List.of(), Minors.subsets(2, 3));
  }

  private static Polynomial entry(Random random) {
    return random.nextInt(4) == 0 ? Polynomial.zero(2) : Polynomials.polynomial(2, 2, 3, random);
  }
}
