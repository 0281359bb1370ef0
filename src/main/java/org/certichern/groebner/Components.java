package org.certichern.groebner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Workers;

/** Finds the largest components of a monomial scheme, as sets of vanishing variables. */
public final class Components {
  private final Ring ring;
  private final int codimension;
  private final Workers workers;
  private final List<List<Integer>> found = new ArrayList<>();
  private long work;

  public Components(Ring ring, int codimension, Workers workers) {
    this.ring = ring;
    this.codimension = codimension;
    this.workers = workers;
  }

  /** Returns the components of the expected codimension, or nothing if there is a larger one. */
  public Optional<List<List<Integer>>> of(List<Monomial> ideal) {
    Set<BitSet> distinct = new LinkedHashSet<>();
    for (Monomial monomial : ideal) {
      BitSet support = new BitSet();
      for (int v = 0; v < ring.variables(); v++) {
        support.set(v, monomial.exponent(v) > 0);
      }
      distinct.add(support);
    }
    work += 200L * ideal.size();
    List<int[]> supports = new ArrayList<>();
    for (BitSet support : distinct) {
      supports.add(support.stream().toArray());
    }
    return cover(minimal(supports), new ArrayList<>()) ? Optional.of(found) : Optional.empty();
  }

  public long work() {
    return work;
  }

  private List<int[]> minimal(List<int[]> supports) {
    supports.sort(Comparator.comparingInt(support -> support.length));
    List<int[]> minimal = new ArrayList<>();
    for (int[] support : supports) {
      if (minimal.stream().noneMatch(smaller -> containsAll(support, smaller))) {
        minimal.add(support);
      }
      work += 5L * minimal.size();
    }
    return minimal;
  }

  private static boolean containsAll(int[] support, int[] smaller) {
    for (int v : smaller) {
      if (Arrays.binarySearch(support, v) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Extends the chosen variables to meet every support; false once too few have sufficed. */
  private boolean cover(List<int[]> supports, List<Integer> chosen) {
    workers.check();
    work += 100 + 30L * supports.size();
    if (isIrrelevant(chosen)) {
      return true;
    }
    if (supports.isEmpty()) {
      found.add(List.copyOf(chosen));
      return chosen.size() == codimension;
    }
    supports.sort(Comparator.comparingInt(support -> support.length));
    if (chosen.size() + disjoint(supports) > codimension) {
      return true;
    }
    List<int[]> left = supports;
    for (int v : supports.get(0)) {
      List<int[]> unmet = new ArrayList<>();
      List<int[]> withoutV = new ArrayList<>();
      for (int[] support : left) {
        int position = Arrays.binarySearch(support, v);
        if (position < 0) {
          unmet.add(support);
        }
        withoutV.add(position < 0 ? support : remove(support, position));
      }
      chosen.add(v);
      if (!cover(unmet, chosen)) {
        return false;
      }
      chosen.remove(chosen.size() - 1);
      left = withoutV;
    }
    return true;
  }

  private static int[] remove(int[] support, int position) {
    int[] rest = Arrays.copyOf(support, support.length - 1);
    System.arraycopy(support, position + 1, rest, position, rest.length - position);
    return rest;
  }

  /** Returns a lower bound on the size of a cover: a number of supports that are disjoint. */
  private int disjoint(List<int[]> supports) {
    boolean[] taken = new boolean[ring.variables()];
    int count = 0;
    for (int[] support : supports) {
      boolean free = true;
      for (int v : support) {
        free &= !taken[v];
      }
      if (free) {
        count++;
        for (int v : support) {
          taken[v] = true;
        }
      }
    }
    return count;
  }

  private boolean isIrrelevant(List<Integer> chosen) {
    BitSet zero = new BitSet();
    chosen.forEach(zero::set);
    return ring.space().isIrrelevant(zero);
  }
}
