package org.certichern.check.unproved;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Ideal;

/** The two bounds on the chance that trials missed a degree. See docs/proofs/unproved.md#trials. */
public final class Failure {
  private BigFraction paper = BigFraction.ZERO;
  private BigFraction sharp = BigFraction.ZERO;

  /** Adds the chance that every trial of an open index missed. */
  public void add(Ideal ideal, int i, List<TrialsRule.Trial> trials) {
    BigFraction paperProduct = BigFraction.ONE;
    BigFraction sharpProduct = BigFraction.ONE;
    for (TrialsRule.Trial trial : trials) {
      if (trial.counts().containsKey(i)) {
        long words = words(paperProduct) + words(sharpProduct) + words(paper) + words(sharp);
        ideal.ring.budget.spend(64 * words * (words + Polynomial.words(trial.sampleSize())));
        paperProduct = paperProduct.multiply(paper(ideal, i, trial));
        sharpProduct = sharpProduct.multiply(sharp(ideal, trial));
      }
    }
    paper = atMostOne(paper.add(paperProduct));
    sharp = atMostOne(sharp.add(sharpProduct));
  }

  public String paper() {
    return text(paper);
  }

  public String sharp() {
    return text(sharp);
  }

  private static BigFraction sharp(Ideal ideal, TrialsRule.Trial trial) {
    BigInteger sum = Chow.one(ideal.n()).over(-ideal.maxDegree()).over(-1).get(ideal.n());
    BigInteger bad = sum.multiply(BigInteger.valueOf(2L * (ideal.n() + 1)));
    return atMostOne(new BigFraction(bad, trial.sampleSize()));
  }

  private static BigFraction paper(Ideal ideal, int i, TrialsRule.Trial trial) {
    int n = ideal.n();
    BigInteger d = BigInteger.valueOf(ideal.maxDegree());
    BigInteger size = trial.sampleSize();
    BigInteger count = BigInteger.ZERO;
    for (int degree : ideal.degrees) {
      ideal.ring.budget.spend(n);
      count = count.add(binomial(n + ideal.maxDegree() - degree, n));
    }
    // If N reaches the bit length of S, then (d+1)^N is above S and need not be computed.
    if ((trial.prime().signum() != 0 && trial.prime().compareTo(d.pow(n)) <= 0)
        || count.compareTo(BigInteger.valueOf(size.bitLength())) >= 0) {
      return BigFraction.ONE;
    }
    BigInteger first = d.pow(2 * i).max(d.pow(i).shiftLeft(1));
    BigInteger second =
        d.add(BigInteger.ONE)
            .pow(count.intValueExact())
            .shiftLeft(n)
            .multiply(count.add(BigInteger.valueOf(n)));
    BigInteger good = size.subtract(first.min(size)).multiply(size.subtract(second.min(size)));
    return BigFraction.ONE.subtract(new BigFraction(good, size.pow(2)));
  }

  private static BigInteger binomial(int top, int bottom) {
    BigInteger binomial = BigInteger.ONE;
    for (int k = 0; k < bottom; k++) {
      binomial = binomial.multiply(BigInteger.valueOf(top - k)).divide(BigInteger.valueOf(k + 1));
    }
    return binomial;
  }

  private static long words(BigFraction chance) {
    return Polynomial.words(chance.getDenominator());
  }

  private static BigFraction atMostOne(BigFraction chance) {
    return new BigFraction(
        chance.getNumerator().min(chance.getDenominator()), chance.getDenominator());
  }

  private static String text(BigFraction chance) {
    return chance.equals(BigFraction.ONE)
        ? "1"
        : chance.getNumerator() + "/" + chance.getDenominator();
  }
}
