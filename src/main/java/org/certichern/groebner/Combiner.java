package org.certichern.groebner;

import java.util.List;
import java.util.SplittableRandom;
import org.certichern.groebner.linear.Echelon;
import org.certichern.groebner.linear.Field;
import org.jspecify.annotations.Nullable;

/**
 * Finds the span of a matrix's rows from random combinations of them. Most rows of F4 reduce to
 * zero, so this reduces far fewer. While the span is short, a combination lies in it with
 * probability at most 1/p, and the search ends after several in a row. A run has one chance to end
 * too early at each rank of each matrix. The k-th is held below 2^-64 / (k (k + 1)), so all
 * together stay below 2^-64.
 */
final class Combiner {
  /** With fewer rows, each is reduced as it is. */
  static final int LEAST_ROWS = 48;

  private static final int CONFIDENCE_BITS = 64;
  private static final int LEAST_PRIME_BITS = 9;

  private final long p;
  private final int bits;
  private final SplittableRandom random;

  /** The last matrix suggests how many combinations to draw at first; large blocks are cheaper. */
  private int lastRank = LEAST_ROWS;

  private int lastHeight = LEAST_ROWS;

  /** The chances to end too early in the matrices so far. */
  private long chances;

  private Combiner(long p, int bits, SplittableRandom random) {
    this.p = p;
    this.bits = bits;
    this.random = random;
  }

  /** Returns null for a field that is too small to gain, or whose elements fit no long. */
  static @Nullable Combiner of(Field field, SplittableRandom random) {
    int bits = field.characteristic().bitLength();
    return bits < LEAST_PRIME_BITS || bits > Field.LONG_BITS
        ? null
        : new Combiner(field.characteristic().longValue(), bits, random);
  }

  void span(Matrix matrix, Echelon echelon) {
    List<Integer> useful = echelon.useful();
    int confirmations = confirmations(bits, chances + matrix.height());
    int drawn = 0;
    while (!echelon.isFull()
        && useful.size() < matrix.height()
        && drawn - (useful.isEmpty() ? 0 : useful.get(useful.size() - 1) + 1) < confirmations) {
      int guess =
          drawn == 0
              ? firstGuess(matrix.height())
              : drawn > useful.size() ? 0 : Math.max(LEAST_ROWS, drawn / 2);
      int count = Math.min(guess, matrix.height() - useful.size()) + confirmations;
      echelon.add(matrix.randomRemainders(count, p, random, echelon));
      drawn += count;
    }
    chances += useful.size() + 1;
    lastRank = useful.size();
    lastHeight = matrix.height();
  }

  /** The rank shrinks with the height, but grows more slowly. */
  private int firstGuess(int height) {
    double ratio = (double) height / lastHeight;
    return (int) (lastRank * Math.min(ratio, Math.sqrt(ratio)));
  }

  /** Returns a c with p^c at least 2^64 k (k + 1), for each prime of some bits. */
  static int confirmations(int bits, long k) {
    int needed = CONFIDENCE_BITS + 2 * (Long.SIZE - Long.numberOfLeadingZeros(k));
    return (needed + bits - 2) / (bits - 1);
  }
}
