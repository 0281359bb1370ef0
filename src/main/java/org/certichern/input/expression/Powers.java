package org.certichern.input.expression;

import java.util.Arrays;
import org.certichern.input.text.Budget;

/** A sparse Laurent monomial, which needs no count of the variables. */
public final class Powers implements Comparable<Powers> {
  public static final Powers ONE = new Powers(new int[0]);

  /** Variable, exponent, variable, exponent...; variables ascend and no exponent is zero. */
  private final int[] pairs;

  private final int hash;

  private Powers(int[] pairs) {
    long degree = 0;
    int mixed = 0;
    for (int k = 0; k < pairs.length; k += 2) {
      degree += Math.abs((long) pairs[k + 1]);
      mixed = (mixed + (pairs[k] << 16) + pairs[k + 1]) * 0x9E3779B1;
      mixed ^= mixed >>> 15;
    }
    if (degree > Budget.DEGREE) {
      throw Budget.past("the degree", Budget.DEGREE);
    }
    this.pairs = pairs;
    this.hash = mixed;
  }

  public static Powers of(int variable) {
    return new Powers(new int[] {variable, 1});
  }

  /** Returns the number of variables that occur. */
  public int size() {
    return pairs.length / 2;
  }

  public int variable(int k) {
    return pairs[2 * k];
  }

  public int exponent(int k) {
    return pairs[2 * k + 1];
  }

  public int exponentOf(int variable) {
    for (int k = 0; k < size(); k++) {
      if (variable(k) == variable) {
        return exponent(k);
      }
    }
    return 0;
  }

  public int degree() {
    int degree = 0;
    for (int k = 0; k < size(); k++) {
      degree += exponent(k);
    }
    return degree;
  }

  public boolean isLaurent() {
    for (int k = 0; k < size(); k++) {
      if (exponent(k) < 0) {
        return true;
      }
    }
    return false;
  }

  public Powers times(Powers other) {
    if (size() == 0 || other.size() == 0) {
      return size() == 0 ? other : this;
    }
    int[] merged = new int[pairs.length + other.pairs.length];
    int length = 0;
    int a = 0;
    int b = 0;
    while (a < size() || b < other.size()) {
      int left = a < size() ? variable(a) : Integer.MAX_VALUE;
      int right = b < other.size() ? other.variable(b) : Integer.MAX_VALUE;
      int sum = (left <= right ? exponent(a++) : 0) + (right <= left ? other.exponent(b++) : 0);
      if (sum != 0) {
        merged[length++] = Math.min(left, right);
        merged[length++] = sum;
      }
    }
    return new Powers(length == merged.length ? merged : Arrays.copyOf(merged, length));
  }

  public Powers pow(int exponent) {
    if (size() == 0 || exponent == 0) {
      return ONE;
    }
    if (Math.abs(exponent) > Budget.DEGREE) {
      throw Budget.past("the degree", Budget.DEGREE);
    }
    int[] raised = pairs.clone();
    for (int k = 1; k < raised.length; k += 2) {
      raised[k] *= exponent;
    }
    return new Powers(raised);
  }

  /** Any total order: it keeps a hash table quick when many keys collide. */
  @Override
  public int compareTo(Powers other) {
    return Arrays.compare(pairs, other.pairs);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Powers that && hash == that.hash && Arrays.equals(pairs, that.pairs);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
