package org.certichern.check.arithmetic;

import java.util.Arrays;
import org.certichern.check.format.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A monomial in a fixed number of variables. Exponents are packed three to a word, 21 bits each.
 * Whoever keeps a product checks its degree against the limit, so a further product cannot carry.
 */
public final class Monomial implements Comparable<Monomial> {
  /** Below 2^20, which leaves the top bit of each exponent clear. */
  public static final int MAX_DEGREE = 1_000_000;

  private static final int BITS = 21;
  private static final long TOP_BITS = 1L << 20 | 1L << 41 | 1L << 62;
  private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

  private final long[] words;
  public final int degree;

  /** Additive: that of a product is the sum. It speeds up searches, and never decides one. */
  public final long hash;

  private Monomial(long[] words, int degree) {
    long sum = 0;
    for (long word : words) {
      sum = (sum + word) * SCRAMBLE;
    }
    this.words = words;
    this.degree = degree;
    this.hash = sum;
  }

  public static Monomial of(int[] exponents, Budget budget) {
    long degree = 0;
    for (int exponent : exponents) {
      degree += exponent;
    }
    budget.spend(exponents.length);
    budget.degree(degree);
    return ofClass(exponents);
  }

  /** Makes one whose degree something else bounds, such as the dimension of a space. */
  static Monomial ofClass(int... exponents) {
    long[] words = new long[(exponents.length + 2) / 3];
    int degree = 0;
    for (int k = 0; k < exponents.length; k++) {
      words[k / 3] += (long) exponents[k] << (k % 3 * BITS);
      degree += exponents[k];
    }
    return new Monomial(words, degree);
  }

  public int exponent(int k) {
    return (int) (words[k / 3] >>> (k % 3 * BITS)) & ((1 << BITS) - 1);
  }

  /** Returns the exponents of the first variables. */
  public int[] exponents(int count) {
    int[] exponents = new int[count];
    for (int k = 0; k < count; k++) {
      exponents[k] = exponent(k);
    }
    return exponents;
  }

  /** Returns the number of words. */
  public int length() {
    return words.length;
  }

  /** Returns the last variable that occurs, or -1. */
  public int lastVariable() {
    for (int w = words.length - 1; w >= 0; w--) {
      if (words[w] != 0) {
        return 3 * w + (63 - Long.numberOfLeadingZeros(words[w])) / BITS;
      }
    }
    return -1;
  }

  /** Returns this over a power of variable k, which must divide it. */
  public Monomial over(int k, int power) {
    long[] quotient = words.clone();
    quotient[k / 3] -= (long) power << (k % 3 * BITS);
    return new Monomial(quotient, degree - power);
  }

  /** Returns this over a divisor. */
  public Monomial over(Monomial divisor) {
    long[] quotient = words.clone();
    for (int w = 0; w < words.length; w++) {
      quotient[w] -= divisor.words[w];
    }
    return new Monomial(quotient, degree - divisor.degree);
  }

  public Monomial times(Monomial other) {
    long[] product = words.clone();
    for (int w = 0; w < words.length; w++) {
      product[w] += other.words[w];
    }
    return new Monomial(product, degree + other.degree);
  }

  public boolean isProduct(Monomial a, Monomial b) {
    for (int w = 0; w < words.length; w++) {
      if (words[w] != a.words[w] + b.words[w]) {
        return false;
      }
    }
    return true;
  }

  /** A difference of words has a top bit set exactly if some exponent had to borrow. */
  public boolean divides(Monomial other) {
    for (int w = 0; w < words.length; w++) {
      if (((other.words[w] - words[w]) & TOP_BITS) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Sorts first the one with the smaller exponent in the last variable at which they differ. */
  @Override
  public int compareTo(Monomial other) {
    for (int w = words.length - 1; w >= 0; w--) {
      if (words[w] != other.words[w]) {
        return Long.compare(words[w], other.words[w]);
      }
    }
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial monomial && Arrays.equals(words, monomial.words);
  }

  @Override
  public int hashCode() {
    return spread(hash);
  }

  public static int spread(long hash) {
    return Long.hashCode((hash ^ (hash >>> 32)) * SCRAMBLE);
  }
}
