package org.certichern.check.modular;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.certichern.check.arithmetic.Minors;
import org.certichern.check.arithmetic.Ring;

/**
 * The components of V(M) in a space, with their multiplicities. See docs/proofs/degrees.md#ceiling.
 *
 * <p>The search decides one variable v at a time. The components without v are those of M with v
 * set to 1. In one with v, a monomial v^e u is counted if no member with an exponent of v up to e
 * divides u once v is set to 1. So a branch only drops members and ignores decided variables. Every
 * branch that runs out of members has chosen a set that meets all of M, and each component is
 * reached once for each monomial that it counts.
 */
public final class Components {
  private final Ring ring;
  private final int size;
  private final boolean[] decided;
  private final BitSet chosen = new BitSet();
  private final Map<BitSet, BigInteger> found = new TreeMap<>(Minors.ORDER);

  /** The components of M with their multiplicities, for the report. */
  public record Found(Ring ring, List<int[]> monomials, Map<BitSet, BigInteger> components) {}

  private static final class Member {
    final int[] exponents;
    final int[] support;

    Member(int[] exponents) {
      List<Integer> variables = support(exponents);
      this.exponents = exponents;
      this.support = new int[variables.size()];
      for (int i = 0; i < support.length; i++) {
        support[i] = variables.get(i);
      }
    }
  }

  private Components(Ring ring, int size) {
    this.ring = ring;
    this.size = size;
    this.decided = new boolean[ring.size()];
  }

  /** Returns the components of exactly {@code size} variables, and rejects a smaller one. */
  public static Map<BitSet, BigInteger> of(Ring bundle, List<int[]> monomials, int size) {
    List<Member> members = new ArrayList<>();
    for (int[] exponents : monomials) {
      members.add(new Member(exponents));
    }
    Components search = new Components(bundle, size);
    search.visit(members, BigInteger.ONE);
    return search.found;
  }

  /** Returns the variables that occur in a monomial, in increasing order. */
  public static List<Integer> support(int[] exponents) {
    List<Integer> variables = new ArrayList<>();
    for (int k = 0; k < exponents.length; k++) {
      if (exponents[k] != 0) {
        variables.add(k);
      }
    }
    return variables;
  }

  private void visit(List<Member> members, BigInteger weight) {
    ring.budget.spend(64 + (members.size() + 1L) * ring.size());
    if (ring.space.isIrrelevant(chosen)) {
      return;
    }
    if (members.isEmpty()) {
      require(chosen.cardinality() >= size, "a component has too few variables");
      BitSet component = (BitSet) chosen.clone();
      ring.budget.spend(512);
      ring.budget.hold(found.containsKey(component) ? 0 : 160 + ring.size() / 8);
      found.put(component, weight.add(found.getOrDefault(component, BigInteger.ZERO)));
      ring.budget.terms(found.size());
      return;
    }
    int v = nextVariable(members);
    if (v == -1) {
      return;
    }
    TreeSet<Integer> exponents = new TreeSet<>();
    for (Member member : members) {
      if (member.exponents[v] != 0) {
        exponents.add(member.exponents[v]);
      }
    }
    decided[v] = true;
    visit(members, weight);
    chosen.set(v);
    int from = 0;
    // All exponents of v in from..to-1 keep the same members. From the largest on, all stay, and a
    // set that met them would do so without v.
    for (int to : exponents) {
      List<Member> kept = new ArrayList<>();
      for (Member member : members) {
        if (member.exponents[v] < to) {
          kept.add(member);
        }
      }
      visit(kept, weight.multiply(BigInteger.valueOf(to - from)));
      from = to;
    }
    chosen.clear(v);
    decided[v] = false;
  }

  /**
   * Returns the commonest variable of a member with the fewest undecided ones. Returns -1 if a
   * member has none, or if there are more members with no variable in common than can be met.
   */
  private int nextVariable(List<Member> members) {
    int[] occurrences = new int[ring.size()];
    Member shortest = members.get(0);
    int fewest = Integer.MAX_VALUE;
    for (Member member : members) {
      int count = 0;
      for (int k : member.support) {
        occurrences[k]++;
        count += decided[k] ? 0 : 1;
      }
      if (count == 0) {
        return -1;
      }
      if (count < fewest) {
        fewest = count;
        shortest = member;
      }
    }
    if (chosen.cardinality() + disjoint(members) > size) {
      return -1;
    }
    int best = -1;
    for (int k : shortest.support) {
      if (!decided[k] && (best == -1 || occurrences[k] > occurrences[best])) {
        best = k;
      }
    }
    return best;
  }

  /** Greedily counts members that share no undecided variable; each needs a choice of its own. */
  private int disjoint(List<Member> members) {
    boolean[] taken = new boolean[ring.size()];
    int count = 0;
    for (Member member : members) {
      boolean apart = true;
      for (int k : member.support) {
        apart &= !taken[k];
      }
      if (apart) {
        count++;
        for (int k : member.support) {
          taken[k] = !decided[k];
        }
      }
    }
    return count;
  }
}
