package org.certichern.groebner.linear;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.algebra.Polynomials;
import org.certichern.algebra.Primes;
import org.certichern.bench.Kernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Reduces 128 rows by 1,600 pivots, with 2,000 columns of which each row fills a tenth. */
public class RowReductionBenchmark extends Kernel {
  private static final int ROWS = 128;
  private static final int PIVOTS = 1600;
  private static final int COLUMNS = 2000;

  @Param({"31", "62"})
  public int primeBits;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Row[] pivots = new Row[COLUMNS];
  private Field field;
  private List<Row> rows;

  @Setup
  public void draw() {
    field = Field.of(Primes.ofBits(primeBits, random, Polynomials.SERIAL));
    for (int column = 0; column < PIVOTS; column++) {
      pivots[column] = field.normalise(row(column));
    }
    rows = Stream.generate(() -> row(0)).limit(ROWS).toList();
  }

  @Benchmark
  public Object reduce() {
    return new Echelon(field, COLUMNS - PIVOTS, Polynomials.SERIAL).reduce(rows, pivots, false);
  }

  private Row row(int lead) {
    int[] support =
        IntStream.range(lead, COLUMNS).filter(k -> k == lead || random.nextInt(10) == 0).toArray();
    return field.row(
        support,
        random
            .longs(support.length, 1, field.characteristic().longValue())
            .mapToObj(BigInteger::valueOf)
            .toArray(BigInteger[]::new));
  }
}
