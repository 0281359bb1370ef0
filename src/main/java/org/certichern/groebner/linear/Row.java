package org.certichern.groebner.linear;

import java.math.BigInteger;

/**
 * A sparse vector whose first entry leads. Its support holds monomials' numbers in a basis, and
 * increasing columns in a matrix; multiples of one polynomial share their coefficients. Those are
 * in {@code words} or in {@code big}, as the {@link Field} has it, and the other array is empty.
 */
public final class Row {
  private static final long[] NO_WORDS = {};
  private static final BigInteger[] NO_BIG = {};

  public final int[] support;
  public final long[] words;
  final BigInteger[] big;

  private Row(int[] support, long[] words, BigInteger[] big) {
    this.support = support;
    this.words = words;
    this.big = big;
  }

  public Row(int[] support, long[] words) {
    this(support, words, NO_BIG);
  }

  Row(int[] support, BigInteger[] big) {
    this(support, NO_WORDS, big);
  }

  public int size() {
    return support.length;
  }

  public int lead() {
    return support[0];
  }

  public BigInteger coefficient(int k) {
    return big.length > 0 ? big[k] : BigInteger.valueOf(words[k]);
  }

  /** Returns the same coefficients on another support. */
  public Row on(int[] other) {
    return new Row(other, words, big);
  }

  /** Returns this with each entry of its support looked up in a table. */
  public Row through(int[] table) {
    int[] mapped = new int[support.length];
    for (int k = 0; k < mapped.length; k++) {
      mapped[k] = table[support[k]];
    }
    return on(mapped);
  }

  /**
   * Returns where the tail starts when this row of words is the pivot of a column. It may begin
   * after that column, and then counts as having the entry 1 there.
   */
  int tail(int column) {
    return support[0] == column ? 1 : 0;
  }
}
