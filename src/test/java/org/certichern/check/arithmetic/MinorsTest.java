package org.certichern.check.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.certichern.check.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinorsTest {
  @ParameterizedTest
  @CsvSource({"1, 3", "2, 4", "3, 5", "4, 4", "3, 2"})
  void agreesWithDeterminantsOfValues(int height, int width) {
    Random random = new Random(1);
    Ring ring = Ring.projective(1, Samples.budget());
    for (int round = 0; round < 10; round++) {
      List<List<Polynomial>> matrix = new ArrayList<>();
      BigInteger[][] values = new BigInteger[height][];
      for (int r = 0; r < height; r++) {
        matrix.add(
            Stream.generate(() -> Samples.polynomial(random, ring, random.nextInt(4), 2))
                .limit(width)
                .toList());
        values[r] =
            matrix.get(r).stream().map(f -> Samples.value(f, 101, -37)).toArray(BigInteger[]::new);
      }
      Minors minors = new Minors(ring, matrix);
      List<BigInteger> maximal = new ArrayList<>();
      for (int size = 0; size <= height; size++) {
        for (BitSet rows : Samples.subsets(height, size)) {
          for (BitSet columns : Samples.subsets(width, size)) {
            BigInteger expected =
                Samples.determinant(values, Samples.list(rows), Samples.list(columns));
            assertEquals(expected, Samples.value(minors.minor(rows, columns), 101, -37));
            if (size == height) {
              maximal.add(expected);
            }
          }
        }
      }
      assertEquals(
          nonZero(maximal.stream()),
          nonZero(minors.maximal(width).stream().map(f -> Samples.value(f, 101, -37))));
    }
  }

  private static List<BigInteger> nonZero(Stream<BigInteger> numbers) {
    return numbers.filter(number -> number.signum() != 0).sorted().toList();
  }
}
