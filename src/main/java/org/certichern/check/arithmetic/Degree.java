package org.certichern.check.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;
import org.jspecify.annotations.Nullable;

/** A divisor class: a degree in the grading of a space. */
public final class Degree implements Comparable<Degree> {
  private final long[] entries;

  public Degree(long... entries) {
    this.entries = entries;
  }

  /** Reads a list of exactly so many integers. */
  public static Degree read(Json json, int rank, Budget budget) {
    long[] entries = new long[rank];
    List<Json> list = json.list(rank);
    for (int i = 0; i < rank; i++) {
      entries[i] = small(list.get(i).integer(), budget);
    }
    return new Degree(entries);
  }

  /** Returns an integer whose size is within the limit on degrees. */
  static long small(BigInteger entry, Budget budget) {
    long size = entry.bitLength() > 31 ? Long.MAX_VALUE : entry.abs().longValue();
    budget.degree(size);
    return entry.longValue();
  }

  public static Degree unit(int rank, int i) {
    long[] entries = new long[rank];
    entries[i] = 1;
    return new Degree(entries);
  }

  public int rank() {
    return entries.length;
  }

  public long get(int i) {
    return entries[i];
  }

  /** Returns the last entry: in one bundle, the degree in the y. */
  public long y() {
    return entries[entries.length - 1];
  }

  /** Cuts the vector off, or adds zeros. */
  public Degree resized(int rank) {
    return new Degree(Arrays.copyOf(entries, rank));
  }

  public Degree plus(Degree other) {
    return plus(1, other);
  }

  public Degree minus(Degree other) {
    return plus(-1, other);
  }

  public Degree times(long c) {
    return new Degree(new long[rank()]).plus(c, this);
  }

  /** Adds a multiple of a vector that is no longer. */
  public Degree plus(long c, Degree other) {
    long[] sum = entries.clone();
    for (int i = 0; i < other.rank(); i++) {
      sum[i] = Math.addExact(sum[i], Math.multiplyExact(c, other.entries[i]));
    }
    return new Degree(sum);
  }

  /** Returns the scalar product with a vector that is no shorter. */
  BigInteger dot(Degree other) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < rank(); i++) {
      if (entries[i] != 0) {
        sum =
            sum.add(BigInteger.valueOf(entries[i]).multiply(BigInteger.valueOf(other.entries[i])));
      }
    }
    return sum;
  }

  @Override
  public int compareTo(Degree other) {
    return Arrays.compare(entries, other.entries);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Degree degree && Arrays.equals(entries, degree.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }
}
