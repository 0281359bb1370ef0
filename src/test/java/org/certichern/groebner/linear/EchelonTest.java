package org.certichern.groebner.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EchelonTest {
  private static final int RANK = 75;
  private static final int WIDTH = 900;

  /** Mixes the rows of a known reduced form, and repeats each mixture. */
  @ParameterizedTest
  @CsvSource({"2147483647, 1, 150", "2147483647, 3, 41", "2147483647, 1, 5", "101, 3, 150"})
  void findsTheReducedFormThatRowsWereMixedFrom(long p, int threads, int batch) {
    Random random = new Random(p);
    long[][] form = new long[RANK][WIDTH];
    for (int r = 0; r < RANK; r++) {
      form[r][3 * r] = 1;
      for (int c = 3 * r + 1; c < WIDTH; c++) {
        form[r][c] = c % 3 == 0 && c < 3 * RANK ? 0 : random.nextLong(p);
      }
    }
    List<Row> rows = new ArrayList<>();
    for (int r = 0; r < RANK; r++) {
      // Triangular in an order that is not that of the columns.
      long[] mixture = new long[WIDTH];
      for (int k = 0; k <= r; k++) {
        long factor = 1 + random.nextLong(p - 1);
        for (int c = 0; c < WIDTH; c++) {
          mixture[c] = (mixture[c] + factor * form[(40 + 7 * k) % RANK][c]) % p;
        }
      }
      rows.addAll(List.of(row(mixture), row(mixture)));
    }
    try (Workers workers = new Workers(threads, Deadline.never())) {
      Echelon echelon = new Echelon(Field.of(p), WIDTH, workers);
      for (int from = 0; from < rows.size(); from += batch) {
        echelon.add(rows.subList(from, Math.min(from + batch, rows.size())));
      }
      assertEquals(IntStream.range(0, RANK).mapToObj(r -> 2 * r).toList(), echelon.useful());
      List<Row> reduced = echelon.reducedRows();
      for (int r = 0; r < RANK; r++) {
        assertArrayEquals(row(form[r]).support, reduced.get(r).support);
        assertArrayEquals(row(form[r]).words, reduced.get(r).words);
      }
    }
  }

  private static Row row(long[] values) {
    RowBuilder row = new RowBuilder();
    for (int c = 0; c < values.length; c++) {
      row.add(c, values[c]);
    }
    return row.build();
  }
}
