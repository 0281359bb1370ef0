package org.certichern.check.core;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;

/** Bounds on the projective degrees g_0..g_n of a proper ideal, at a level for it. */
public record Bounds(Ideal ideal, int level, List<BigInteger> lower, List<BigInteger> upper)
    implements Fact.OnIdeal {
  /** Returns the bounds that always hold: g_0 = 1 and {@code 0 <= g_i <= d^i}. */
  public static Bounds trivial(Ideal ideal, int level) {
    Chow one = Chow.one(ideal.space);
    return new Bounds(
        ideal, level, one.coefficients(), one.over(new Degree(-level)).coefficients());
  }

  /** Merges at least one fact, at the ideal and the level of the first. */
  public static Bounds merge(List<Bounds> all) {
    require(!all.isEmpty(), "no bounds are cited");
    return merge(all.get(0).ideal, all.get(0).level, all);
  }

  public static Bounds merge(Ideal ideal, int level, List<Bounds> all) {
    Bounds merged = trivial(ideal, level);
    BigInteger[] lower = merged.lower.toArray(new BigInteger[0]);
    BigInteger[] upper = merged.upper.toArray(new BigInteger[0]);
    for (Bounds bounds : all) {
      require(bounds.ideal.equals(ideal), "some bounds are on another ideal");
      require(bounds.level == level, "some bounds are at another level");
      ideal.ring.budget.spend(bounds.bytes() / 8);
      for (int i = 0; i <= ideal.n(); i++) {
        lower[i] = lower[i].max(bounds.lower.get(i));
        upper[i] = upper[i].min(bounds.upper.get(i));
      }
    }
    return new Bounds(ideal, level, List.of(lower), List.of(upper));
  }

  public Bounds withLower(int i, BigInteger value) {
    return new Bounds(ideal, level, replace(lower, i, value), upper);
  }

  public Bounds withUpper(int i, BigInteger value) {
    return new Bounds(ideal, level, lower, replace(upper, i, value));
  }

  @Override
  public long bytes() {
    return (ideal.n() + 1L) * (128 + ideal.n() * (32L - Integer.numberOfLeadingZeros(level)) / 8);
  }

  public boolean settles(int i) {
    return lower.get(i).equals(upper.get(i));
  }

  private static List<BigInteger> replace(List<BigInteger> list, int i, BigInteger value) {
    BigInteger[] copy = list.toArray(new BigInteger[0]);
    copy[i] = value;
    return List.of(copy);
  }
}
