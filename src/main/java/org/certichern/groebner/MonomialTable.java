package org.certichern.groebner;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.certichern.algebra.Monomial;

/**
 * Numbers the monomials of one F4 run.
 *
 * <p>Exponents are packed four to a word, in 15 bits under a guard bit, with the least variable of
 * the order in the highest field of the first word. So products, divisibility and the order take
 * one operation a word. The hash and the grade are additive. A monomial's mask has a bit for each
 * of some thresholds that its exponents pass, and most tests of divisibility end there.
 */
final class MonomialTable {
  private static final long GUARDS = 0x8000800080008000L;
  private static final int LARGEST_DEGREE = 0x7FFF;

  private final Ring ring;
  private final int words;

  /** The variable in each field, with its share of the hash and of the grade. */
  private final int[] variableAt;

  private final int[] hashAt;
  private final long[] gradeAt;
  private final long[] tieAt;
  private final long[] scratch;

  private long[] packed;
  private int[] hashes = new int[64];
  private long[] grades = new long[64];
  private long[] masks = new long[64];

  /** Open addressing; a slot holds a monomial's hash and its number plus one, or 0. */
  private long[] slots = new long[128];

  private int size;

  MonomialTable(Ring ring) {
    this.ring = ring;
    int count = ring.variables();
    words = (count + 3) / 4;
    variableAt = new int[count];
    hashAt = new int[count];
    gradeAt = new long[count];
    tieAt = new long[count];
    SplittableRandom fixed = new SplittableRandom(count);
    for (int field = 0; field < count; field++) {
      variableAt[field] = ring.order().get(count - 1 - field);
      hashAt[field] = fixed.nextInt();
      tieAt[field] = ring.tie(variableAt[field]);
      gradeAt[field] = ring.grade(variableAt[field]);
    }
    scratch = new long[words];
    packed = new long[64 * words];
  }

  int size() {
    return size;
  }

  int words() {
    return words;
  }

  long word(int monomial, int word) {
    return packed[monomial * words + word];
  }

  long grade(int monomial) {
    return grades[monomial];
  }

  long mask(int monomial) {
    return masks[monomial];
  }

  int intern(Monomial monomial) {
    requireSmall(monomial.degree());
    Arrays.fill(scratch, 0);
    for (int field = 0; field < variableAt.length; field++) {
      scratch[field / 4] |= (long) monomial.exponent(variableAt[field]) << shift(field);
    }
    return internScratch();
  }

  Monomial monomial(int number) {
    int[] exponents = new int[ring.variables()];
    for (int field = 0; field < variableAt.length; field++) {
      exponents[variableAt[field]] = exponent(packed, number * words, field);
    }
    return Monomial.of(exponents);
  }

  int product(int a, int b) {
    for (int w = 0; w < words; w++) {
      scratch[w] = packed[a * words + w] + packed[b * words + w];
    }
    return find(hashes[a] + hashes[b]);
  }

  int quotient(int a, int b) {
    for (int w = 0; w < words; w++) {
      scratch[w] = packed[a * words + w] - packed[b * words + w];
    }
    return find(hashes[a] - hashes[b]);
  }

  int lcm(int a, int b) {
    for (int w = 0; w < words; w++) {
      scratch[w] = word(b, w) + excess(word(a, w), word(b, w));
    }
    return internScratch();
  }

  boolean isLcm(int a, int b, int candidate) {
    for (int w = 0; w < words; w++) {
      if (word(b, w) + excess(word(a, w), word(b, w)) != word(candidate, w)) {
        return false;
      }
    }
    return true;
  }

  boolean divides(int a, int b) {
    return (masks[a] & ~masks[b]) == 0 && divides(packed, a * words, b * words, words);
  }

  /** Tells whether the packed monomial at one offset divides that at another. */
  static boolean divides(long[] packed, int a, int b, int words) {
    for (int w = 0; w < words; w++) {
      if ((((packed[b + w] | GUARDS) - packed[a + w]) & GUARDS) != GUARDS) {
        return false;
      }
    }
    return true;
  }

  /** Returns max(a - b, 0) in each field. */
  static long excess(long a, long b) {
    long difference = (a | GUARDS) - b;
    long kept = difference & GUARDS;
    return difference & (kept - (kept >>> 15));
  }

  /** Returns the sum of a word's fields. */
  static int degree(long word) {
    return (int) ((word * 0x0001000100010001L) >>> 48);
  }

  boolean greater(int a, int b) {
    if (grades[a] != grades[b]) {
      return grades[a] > grades[b];
    }
    for (int w = 0; w < words; w++) {
      if (word(a, w) != word(b, w)) {
        return word(a, w) < word(b, w);
      }
    }
    return false;
  }

  /** Sorts monomials, greatest first. */
  void sort(int[] monomials) {
    int[] from = monomials;
    int[] to = new int[from.length];
    for (int run = 1; run < from.length; run *= 2) {
      for (int start = 0; start < from.length; start += 2 * run) {
        int middle = Math.min(start + run, from.length);
        int end = Math.min(middle + run, from.length);
        int left = start;
        int right = middle;
        for (int k = start; k < end; k++) {
          boolean takeRight = left == middle || (right < end && greater(from[right], from[left]));
          to[k] = takeRight ? from[right++] : from[left++];
        }
      }
      int[] swapped = from;
      from = to;
      to = swapped;
    }
    System.arraycopy(from, 0, monomials, 0, from.length);
  }

  private static int shift(int field) {
    return 48 - 16 * (field % 4);
  }

  private static int exponent(long[] packed, int offset, int field) {
    return (int) (packed[offset + field / 4] >>> shift(field)) & 0xFFFF;
  }

  private static void requireSmall(int degree) {
    if (degree > LARGEST_DEGREE || degree < 0) {
      throw new OutOfMemoryError("a Gröbner basis needs degrees above " + LARGEST_DEGREE);
    }
  }

  private int internScratch() {
    int hash = 0;
    for (int field = 0; field < hashAt.length; field++) {
      hash += hashAt[field] * exponent(scratch, 0, field);
    }
    return find(hash);
  }

  private int firstSlot(int hash) {
    return (hash * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  /** Returns the number of the monomial in the scratch words, which is added if it is new. */
  private int find(int hash) {
    for (int slot = firstSlot(hash); ; slot = (slot + 1) & (slots.length - 1)) {
      long entry = slots[slot];
      if (entry == 0) {
        return add(hash, slot);
      }
      if ((int) (entry >> 32) == hash) {
        int number = (int) entry - 1;
        long difference = 0;
        for (int w = 0; w < words; w++) {
          difference |= scratch[w] ^ packed[number * words + w];
        }
        if (difference == 0) {
          return number;
        }
      }
    }
  }

  private int add(int hash, int slot) {
    int thresholds = Math.max(1, Math.min(16, Long.SIZE / variableAt.length));
    long grade = 0;
    long tie = 0;
    long mask = 0;
    for (int field = 0; field < variableAt.length; field++) {
      int exponent = exponent(scratch, 0, field);
      grade += gradeAt[field] * exponent;
      tie += tieAt[field] * exponent;
      mask |= ((1L << Math.min(exponent, thresholds)) - 1) << (field * thresholds % Long.SIZE);
    }
    requireSmall(Ring.totalDegree(grade));
    System.arraycopy(scratch, 0, packed, size * words, words);
    hashes[size] = hash;
    grades[size] = grade | (tie & Ring.TIE_MASK);
    masks[size] = mask;
    size++;
    slots[slot] = ((long) hash << 32) | size;
    if (size == hashes.length) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    if (4L * size * words > Integer.MAX_VALUE) {
      throw new OutOfMemoryError("a Gröbner basis needs more than " + size + " monomials");
    }
    packed = Arrays.copyOf(packed, 2 * size * words);
    hashes = Arrays.copyOf(hashes, 2 * size);
    grades = Arrays.copyOf(grades, 2 * size);
    masks = Arrays.copyOf(masks, 2 * size);
    slots = new long[4 * size];
    for (int number = 0; number < size; number++) {
      int slot = firstSlot(hashes[number]);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = ((long) hashes[number] << 32) | (number + 1);
    }
  }
}
