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

  /** Makes room for so many more entries. */
  void expect(int more) {
    support = Arrays.copyOf(support, Math.max(support.length, size + more));
    words = Arrays.copyOf(words, support.length);
  }

  int size() {
    return size;
  }

  /** Returns the row. A full builder hands over its arrays, which it leaves at the next entry. */
  public Row build() {
    return size == support.length
        ? new Row(support, words)
        : new Row(Arrays.copyOf(support, size), Arrays.copyOf(words, size));
  }
}
