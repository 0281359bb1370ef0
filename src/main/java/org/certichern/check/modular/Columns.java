package org.certichern.check.modular;

import java.util.Arrays;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.format.Budget;

/** Numbers the monomials of a round as they turn up, in an open hash table. */
final class Columns {
  private final Budget budget;
  private Monomial[] monomials = new Monomial[16];
  private int size;

  /** Each slot has a number plus one, or 0 if it is free. At least half are free. */
  private int[] slots = new int[32];

  Columns(Budget budget) {
    this.budget = budget;
  }

  int size() {
    return size;
  }

  Monomial get(int column) {
    return monomials[column];
  }

  /** Returns the number of the product a b. */
  int of(Monomial a, Monomial b) {
    int slot = Monomial.spread(a.hash + b.hash) & (slots.length - 1);
    while (slots[slot] != 0) {
      if (monomials[slots[slot] - 1].isProduct(a, b)) {
        return slots[slot] - 1;
      }
      budget.spend(a.length());
      slot = (slot + 1) & (slots.length - 1);
    }
    budget.degree(a.degree + b.degree);
    budget.terms(size + 1);
    budget.spend(32L + a.length());
    budget.hold(112 + 8L * a.length());
    monomials[size++] = a.times(b);
    slots[slot] = size;
    if (size == monomials.length) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    monomials = Arrays.copyOf(monomials, 2 * size);
    slots = new int[4 * size];
    for (int column = 0; column < size; column++) {
      int slot = monomials[column].hashCode() & (slots.length - 1);
      while (slots[slot] != 0) {
        budget.spend(1);
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = column + 1;
    }
  }

  /** Returns all the numbers, that of the greatest monomial first. */
  int[] sorted() {
    Integer[] boxed = new Integer[size];
    for (int column = 0; column < size; column++) {
      boxed[column] = column;
    }
    Arrays.sort(boxed, this::compare);
    int[] sorted = new int[size];
    for (int i = 0; i < size; i++) {
      sorted[i] = boxed[i];
    }
    return sorted;
  }

  int compare(int a, int b) {
    budget.spend(monomials[a].length());
    return monomials[a].compareTo(monomials[b]);
  }
}
