package org.certichern.degrees;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.groebner.Ring;
import org.certichern.space.Divisor;
import org.certichern.space.Space;

/** What fixes the random choices of a trial: its seed, its characteristic and its sample size. */
public record Draw(long seed, BigInteger prime, BigInteger sampleSize) {
  /** Seeds stay below this, so that every reader of JSON keeps them exact. */
  private static final long SEEDS = 1L << 53;

  /** Returns a draw with a fresh seed from all of a prime field. */
  public static Draw modulo(BigInteger prime, SplittableRandom random) {
    return new Draw(random.nextLong(SEEDS), prime, prime);
  }

  public static Draw overQ(BigInteger sampleSize, SplittableRandom random) {
    return new Draw(random.nextLong(SEEDS), BigInteger.ZERO, sampleSize);
  }

  public boolean isRational() {
    return prime.signum() == 0;
  }

  public boolean isWordSize() {
    return !isRational() && prime.bitLength() <= Primes.WORD_BITS;
  }

  /** Returns the random source of one slice, which does not depend on which others are drawn. */
  public SplittableRandom source(int dimension) {
    SplittableRandom sources = new SplittableRandom(seed);
    for (int k = 0; k < dimension; k++) {
      sources.nextLong();
    }
    return sources.split();
  }

  /** Returns a random form in some of a ring's variables. */
  public Polynomial form(int count, List<Integer> variables, int degree, SplittableRandom random) {
    return polynomial(count, variables, degree, degree, random);
  }

  /** Returns a random form of a class. */
  public Polynomial form(Space space, Divisor degree, SplittableRandom random) {
    return form(space, Ring.range(0, space.variables()), degree, random);
  }

  /** Returns a random form of a class in some of a space's variables. */
  Polynomial form(Space space, List<Integer> variables, Divisor degree, SplittableRandom random) {
    int count = space.variables();
    if (space.isProjective()) {
      return form(count, variables, degree.get(0), random);
    }
    Polynomial.Builder f = new Polynomial.Builder(count);
    for (Monomial monomial : Monomial.ofClass(space, degree)) {
      if (variables.stream().mapToInt(monomial::exponent).sum() == monomial.degree()) {
        f.add(monomial, Primes.below(sampleSize, random));
      }
    }
    return f.build();
  }

  /** Returns a random form of a class of the base or of one bundle, with only some of the x. */
  public Polynomial cut(Ring ring, List<Integer> xs, Divisor degree, SplittableRandom random) {
    Space space = ring.space();
    int rank = space.base().rank();
    for (int k = 0; k < space.fibres().size(); k++) {
      if (degree.get(rank + k) == 1) {
        Polynomial.Builder cut = new Polynomial.Builder(ring.variables());
        for (int y : space.fibres().get(k)) {
          Divisor rest = degree.minus(space.degree(y)).resized(rank);
          cut.add(ring.timesY(form(space.base(), xs, rest, random), y - ring.xs()));
        }
        return cut.build();
      }
    }
    return form(space.base(), xs, degree.resized(rank), random).embed(ring.variables(), 0);
  }

  /** Returns a random polynomial in some of a ring's variables, with terms of the given degrees. */
  Polynomial polynomial(
      int count, List<Integer> variables, int least, int most, SplittableRandom random) {
    Polynomial.Builder f = new Polynomial.Builder(count);
    for (int degree = least; degree <= most; degree++) {
      for (Monomial monomial : Monomial.ofDegree(variables.size(), degree)) {
        int[] exponents = new int[count];
        for (int k = 0; k < variables.size(); k++) {
          exponents[variables.get(k)] = monomial.exponent(k);
        }
        f.add(Monomial.of(exponents), Primes.below(sampleSize, random));
      }
    }
    return f.build();
  }
}
