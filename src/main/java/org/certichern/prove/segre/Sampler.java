package org.certichern.prove.segre;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.degrees.Draw;
import org.certichern.degrees.FailureBounds;
import org.certichern.degrees.Incomplete;
import org.certichern.prove.HypothesisException;
import org.certichern.prove.Request;

/** Chooses how many trials to run on an ideal, and over what fields, to reach a failure bound. */
public final class Sampler {
  private static final int LONG_BITS = Incomplete.MOST_PRIME_BITS;
  private static final int MOST_BITS = 1 << 13;

  /** A trial modulo a long prime costs several of these, so this many are still the cheaper way. */
  private static final int MOST_WORD_TRIALS = 8;

  private static final int LONG_COST = 4;

  private static final int MOST_TRIALS = 200;

  /** Over Q the cost grows quickly with the scalars, so each trial gains only this many bits. */
  private static final int RATIONAL_GAIN = 16;

  private final Request.Sampling sampling;
  private final int trials;

  /** The sample size is at least 2^(bits - 1). */
  private final int bits;

  /** Plans for a result that rests on this many degrees in all, which share the error equally. */
  Sampler(Ideal ideal, Request.Sampling sampling, int degrees) {
    this(numerator(ideal, sampling), sampling, degrees);
  }

  /**
   * The same for any counts that a trial misses with a chance of a numerator over its sample size.
   */
  public Sampler(BigInteger numerator, Request.Sampling sampling, int degrees) {
    this.sampling = sampling;
    BigFraction share = sampling.error().divide(Math.max(1, degrees));
    int needed = share.getDenominator().divide(share.getNumerator()).bitLength();
    int lost = numerator.bitLength() + 1;
    // Twice the chance of an incomplete basis covers counts too low and too high. That is less than
    // one more bad draw at a word-size prime, and none at a prime past the long ones.
    BigInteger longSample = BigInteger.ONE.shiftLeft(LONG_BITS - 1);
    BigFraction further = incomplete(longSample).multiply(longSample);
    int lostLong = numerator.add(further.getNumerator()).bitLength() + 1;
    int count = sampling.trials();
    if (count == 0 && sampling.prime() != null) {
      BigInteger prime = sampling.prime();
      count = trialsFor(new BigFraction(numerator, prime).add(incomplete(prime)), share);
    } else if (count == 0 && sampling.rational()) {
      count = Math.max(2, over(needed, RATIONAL_GAIN));
    } else if (count == 0) {
      int word = over(needed, Primes.WORD_BITS - lost);
      int wide = over(needed, LONG_BITS - lostLong);
      count = Math.max(2, word <= MOST_WORD_TRIALS ? word : wide <= MOST_WORD_TRIALS ? wide : 2);
    }
    trials = count;
    int least = lost + over(needed, trials);
    if (sampling.rational()) {
      bits = least;
    } else if (least <= Primes.WORD_BITS) {
      bits = Primes.WORD_BITS;
    } else {
      bits =
          lostLong + over(needed, trials) <= LONG_BITS ? LONG_BITS : Math.max(least, LONG_BITS + 1);
    }
  }

  /** No kind of trial has more bases than a slice. */
  private static BigFraction incomplete(BigInteger prime) {
    return Incomplete.SLICE.chance(prime).multiply(2);
  }

  private static BigInteger numerator(Ideal ideal, Request.Sampling sampling) {
    FailureBounds bounds = new FailureBounds(ideal);
    if (!sampling.paperBound()) {
      return bounds.sharpNumerator();
    }
    return bounds
        .paperNumerator()
        .filter(numerator -> numerator.bitLength() <= MOST_BITS)
        .orElseThrow(
            () ->
                new HypothesisException(
                    "the paper's bound needs a field of more than 2^"
                        + MOST_BITS
                        + " elements for this input; use the sharp bound"));
  }

  private static int over(int needed, int gain) {
    return gain <= 0 ? Integer.MAX_VALUE : (needed + gain - 1) / gain;
  }

  private static int trialsFor(BigFraction bound, BigFraction share) {
    int count = 2;
    while (bound.compareTo(BigFraction.ONE) < 0
        && count < MOST_TRIALS
        && bound.pow(count).compareTo(share) > 0) {
      count++;
    }
    return count;
  }

  public int trials() {
    return trials;
  }

  boolean isWordSize() {
    return bits == Primes.WORD_BITS;
  }

  /** Returns the work of all the trials, in that of one modulo a word-size prime. */
  int cost() {
    return isWordSize() ? trials : LONG_COST * trials;
  }

  public Draw draw(SplittableRandom random, Workers workers) {
    if (sampling.rational()) {
      return Draw.overQ(BigInteger.ONE.shiftLeft(bits - 1), random);
    }
    BigInteger prime = sampling.prime();
    return Draw.modulo(prime != null ? prime : Primes.ofBits(bits, random, workers), random);
  }
}
