package org.certichern.groebner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;

/** The critical pairs that are left, pruned by the criteria of Gebauer and Möller (1988). */
final class Pairs {
  /** Two polynomials of the basis, and the lcm of their leading monomials with its mask. */
  record Pair(int first, int second, int lcm, long mask) {}

  private final MonomialTable table;
  private final Basis basis;
  private List<Pair> pairs = new ArrayList<>();

  /** For each active polynomial, its lcm with the new leading monomial over the latter, packed. */
  private long[] quotients = new long[0];

  Pairs(MonomialTable table, Basis basis) {
    this.table = table;
    this.basis = basis;
  }

  int size() {
    return pairs.size();
  }

  /** Returns the polynomials that are in some pair. */
  BitSet members() {
    BitSet members = new BitSet();
    for (Pair pair : pairs) {
      members.set(pair.first());
      members.set(pair.second());
    }
    return members;
  }

  boolean hasGrade(LongPredicate wanted) {
    return pairs.stream().anyMatch(pair -> wanted.test(table.grade(pair.lcm())));
  }

  /** Returns the least of the wanted grades that a pair has, or Long.MAX_VALUE. */
  long leastGrade(LongPredicate wanted) {
    long least = Long.MAX_VALUE;
    for (Pair pair : pairs) {
      long grade = table.grade(pair.lcm());
      if (grade < least && wanted.test(grade)) {
        least = grade;
      }
    }
    return least;
  }

  /** Removes and returns the pairs of one grade. */
  List<Pair> take(long grade) {
    List<Pair> taken = new ArrayList<>();
    List<Pair> left = new ArrayList<>();
    for (Pair pair : pairs) {
      (table.grade(pair.lcm()) == grade ? taken : left).add(pair);
    }
    pairs = left;
    return taken;
  }

  /** Accounts for the polynomial that is about to join the basis with this leading monomial. */
  void update(int lead) {
    long mask = table.mask(lead);
    pairs.removeIf(pair -> (mask & ~pair.mask()) == 0 && isChained(pair, lead));
    int words = table.words();
    long[] candidates = candidates(lead);
    int[] minimal = new int[candidates.length];
    int count = 0;
    for (long candidate : candidates) {
      int k = (int) candidate;
      int j = 0;
      while (j < count && !MonomialTable.divides(quotients, minimal[j] * words, k * words, words)) {
        j++;
      }
      if (j == count) {
        minimal[count++] = k;
        if ((candidate >> 32) % 2 == 1) {
          int lcm = table.lcm(basis.activeLead(k), lead);
          pairs.add(new Pair(basis.active(k), basis.size(), lcm, table.mask(lcm)));
        }
      }
    }
  }

  private boolean isChained(Pair pair, int lead) {
    return table.divides(lead, pair.lcm())
        && !table.isLcm(basis.get(pair.first()).lead(), lead, pair.lcm())
        && !table.isLcm(basis.get(pair.second()).lead(), lead, pair.lcm());
  }

  /**
   * Returns keys for the new pairs, sorted so that divisors come first and coprime pairs before
   * their equals: the quotient's degree, a bit that is 0 if coprime, and the position among the
   * active.
   */
  private long[] candidates(int lead) {
    int words = table.words();
    long[] keys = new long[basis.activeCount()];
    if (quotients.length < keys.length * words) {
      quotients = new long[2 * keys.length * words];
    }
    long[] singleVariables = new long[words];
    for (int k = 0; k < keys.length; k++) {
      long degree = 0;
      long shared = 0;
      for (int w = 0; w < words; w++) {
        long word = table.word(basis.activeLead(k), w);
        long quotient = MonomialTable.excess(word, table.word(lead, w));
        quotients[k * words + w] = quotient;
        degree += MonomialTable.degree(quotient);
        shared |= quotient ^ word;
      }
      keys[k] = ((2 * degree + (shared == 0 ? 0 : 1)) << 32) | k;
      for (int w = 0; degree == 1 && w < words; w++) {
        singleVariables[w] |= quotients[k * words + w] * 0x7FFF;
      }
    }
    // Most quotients are multiples of one that is a single variable, and need not be sorted.
    int count = 0;
    for (int k = 0; k < keys.length; k++) {
      long overlap = 0;
      for (int w = 0; w < words; w++) {
        overlap |= singleVariables[w] & quotients[k * words + w];
      }
      if (overlap == 0 || keys[k] >> 33 == 1) {
        keys[count++] = keys[k];
      }
    }
    long[] sorted = Arrays.copyOf(keys, count);
    Arrays.sort(sorted);
    return sorted;
  }
}
