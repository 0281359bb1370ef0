package org.certichern.groebner.linear;

import java.util.Arrays;

/** Collects the entries of a row of words, in the order of their columns. */
public final class RowBuilder {
  private int[] support;
  private long[] words;
  private int size;

  /** Takes the number of entries to make room for at first. */
  public RowBuilder(int room) {
    support = new int[Math.max(1, room)];
    words = new long[support.length];
  }

  public RowBuilder() {
    this(8);
  }

  /** Adds an entry, unless it is zero. */
  public void add(int column, long value) {
    if (value != 0) {
      if (size == support.length) {
        support = Arrays.copyOf(support, 2 * size);
        words = Arrays.copyOf(words, 2 * size);
      }
      support[size] = column;
      words[size++] = value;
    }
  }

  public Row build() {
    return new Row(Arrays.copyOf(support, size), Arrays.copyOf(words, size));
  }
}
