package org.certichern.space;

import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** A divisor class: a degree in the grading of a space. Arithmetic throws rather than overflows. */
public record Divisor(List<Integer> entries) {
  public Divisor {
    entries = List.copyOf(entries);
  }

  public static Divisor of(int... entries) {
    return by(entries.length, i -> entries[i]);
  }

  public static Divisor zero(int rank) {
    return new Divisor(Collections.nCopies(rank, 0));
  }

  public static Divisor unit(int rank, int index) {
    return by(rank, i -> i == index ? 1 : 0);
  }

  static Divisor by(int rank, IntUnaryOperator entry) {
    Integer[] entries = new Integer[rank];
    for (int i = 0; i < rank; i++) {
      entries[i] = entry.applyAsInt(i);
    }
    return new Divisor(List.of(entries));
  }

  public int rank() {
    return entries.size();
  }

  public int get(int index) {
    return entries.get(index);
  }

  public Divisor plus(Divisor other) {
    return by(rank(), i -> Math.addExact(get(i), other.get(i)));
  }

  public Divisor minus(Divisor other) {
    return by(rank(), i -> Math.subtractExact(get(i), other.get(i)));
  }

  public Divisor times(int factor) {
    return by(rank(), i -> Math.multiplyExact(get(i), factor));
  }

  /** Returns the first entries, or all of them followed by zeros. */
  public Divisor resized(int rank) {
    return by(rank, i -> i < rank() ? get(i) : 0);
  }

  long dot(Divisor other) {
    long sum = 0;
    for (int i = 0; i < rank(); i++) {
      sum = Math.addExact(sum, (long) get(i) * other.get(i));
    }
    return sum;
  }

  /** Returns text such as {@code (1, -2)}. */
  @Override
  public String toString() {
    return entries.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
  }

  // Written out, since linking a record's own methods slows the start.
  @Override
  public boolean equals(Object other) {
    return other instanceof Divisor that && entries.equals(that.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }
}
