package org.certichern.degrees;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.space.Formulas;

/**
 * The chance that a count comes from a basis that random row combinations left incomplete. Such a
 * count may be too high, or infinite. See docs/bounds.md#incomplete-bases.
 */
public enum Incomplete {
  /** {@link Trials} races one direct system against at most 39 lifted ones, each in two stages. */
  SLICE(128),
  CRITICAL_POINTS(1);

  /** One basis is incomplete with a chance of at most 2^-this. */
  private static final int BASIS_BITS = 64;

  /** No rows are combined modulo a longer prime, nor over Q. */
  public static final int MOST_PRIME_BITS = 62;

  private final int bases;

  /** Takes the most bases that are begun for one count. */
  Incomplete(int bases) {
    this.bases = bases;
  }

  private BigFraction chance() {
    return new BigFraction(BigInteger.valueOf(bases), BigInteger.ONE.shiftLeft(BASIS_BITS));
  }

  /** Returns the chance for one count in a characteristic. */
  public BigFraction chance(BigInteger prime) {
    return combines(prime) ? chance() : BigFraction.ZERO;
  }

  private static boolean combines(BigInteger prime) {
    return prime.signum() != 0 && prime.bitLength() <= MOST_PRIME_BITS;
  }

  /**
   * Bounds the chance that the largest count of a key is wrong: that no trial reached the value, or
   * that all with this count had incomplete bases. Every trial has the key, and one count is
   * finite.
   *
   * @param numerator the chance that the system of a trial misses, times its sample size
   */
  public BigFraction ofLargest(List<Trial> trials, int key, BigInteger numerator) {
    BigInteger above = BigInteger.ONE;
    BigInteger below = BigInteger.ONE;
    for (Trial trial : trials) {
      BigFraction miss = new BigFraction(numerator, trial.sampleSize()).add(chance(trial.prime()));
      above = above.multiply(miss.getNumerator().min(miss.getDenominator()));
      below = below.multiply(miss.getDenominator());
    }
    List<OptionalLong> counts = trials.stream().map(trial -> trial.counts().get(key)).toList();
    long largest = counts.stream().flatMapToLong(OptionalLong::stream).max().orElseThrow();
    int agreeing = (int) counts.stream().filter(OptionalLong.of(largest)::equals).count();
    long combining = trials.stream().map(Trial::prime).filter(Incomplete::combines).count();
    return new BigFraction(above, below)
        .add(chance().pow(agreeing).multiply(Formulas.binomial(combining, agreeing)));
  }
}
