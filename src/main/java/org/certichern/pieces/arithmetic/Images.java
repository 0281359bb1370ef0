package org.certichern.pieces.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.certichern.algebra.Lifting;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Univariate;

/** What images in one variable modulo primes tell of polynomials over the integers. */
public record Images(Arithmetic arithmetic) {
  private static final long PRIME = Integer.MAX_VALUE;

  /** It keeps certificates short, and is quick to test. */
  private static final long SHORT_PRIME = 65_521;

  private static final long[] SMALL_PRIMES = {
    1009, 1013, 1019, 1021, 1031, 1033, 1039, 1049, 1051, 1061, 1063, 1069
  };

  /** Returns the number that a variable is set to in the images modulo a prime. */
  public static long value(int variable, long p) {
    return Math.floorMod(Polynomials.mix(p + variable), p);
  }

  /** Sets each variable but x to its value. */
  long[] of(Polynomial f, int x, long p) {
    meter().spend(f.size() * (20.0 * f.variables() + Polynomials.bits(f) / 2.0) + f.degreeIn(x));
    long[] image = new long[f.degreeIn(x) + 1];
    for (int k = 0; k < f.size(); k++) {
      long value = Primes.residue(f.coefficient(k), p);
      for (int v = 0; v < f.variables(); v++) {
        int exponent = f.monomial(k).exponent(v);
        if (v != x && exponent > 0) {
          value = value * Primes.power(value(v, p), exponent, p) % p;
        }
      }
      int exponent = f.monomial(k).exponent(x);
      image[exponent] = (image[exponent] + value) % p;
    }
    return Univariate.trim(image);
  }

  /** Tells whether polynomials seem to have a common factor. */
  boolean shareFactor(List<Polynomial> polynomials) {
    BitSet common = Polynomials.support(polynomials.get(0));
    polynomials.forEach(f -> common.and(Polynomials.support(f)));
    return common.stream()
        .anyMatch(
            y -> {
              long[] gcd = {};
              for (int k = 0; k < polynomials.size() && gcd.length != 1; k++) {
                gcd = gcd(gcd, of(polynomials.get(k), y, PRIME), PRIME);
              }
              return gcd.length != 1;
            });
  }

  /** Tells whether g, which is not constant, seems to divide f. */
  boolean divides(Polynomial g, Polynomial f) {
    int x = Polynomials.support(g).nextSetBit(0);
    long[] divisor = of(g, x, PRIME);
    meter().spend(3.0 * divisor.length * f.degreeIn(x));
    return divisor.length == 0
        || new Univariate(PRIME).remainder(of(f, x, PRIME), divisor).length == 0;
  }

  /**
   * Tells whether f is known to have no two factors that hold x. The degree of a factor is a sum of
   * degrees of factors in every image.
   */
  boolean isIrreducibleIn(Polynomial f, int x) {
    int degree = f.degreeIn(x);
    BitSet possible = new BitSet();
    possible.set(1, degree);
    for (int k = 0; k < SMALL_PRIMES.length && !possible.isEmpty(); k++) {
      Univariate line = new Univariate(SMALL_PRIMES[k]);
      long[] image = of(f, x, line.p());
      meter().spend(2000 + 20.0 * degree * degree);
      if (image.length == degree + 1 && line.isSquarefree(image)) {
        possible.and(degreeSums(image, line));
      }
    }
    return possible.isEmpty();
  }

  /** Distinct-degree factorisation of a squarefree polynomial; returns its divisors' degrees. */
  private BitSet degreeSums(long[] f, Univariate line) {
    BigInteger sums = BigInteger.ONE;
    long[] t = {0, 1};
    long[] rest = f;
    long[] frobenius = t;
    for (int degree = 1; 2 * degree < rest.length; degree++) {
      meter().spend(5000 + 50.0 * rest.length * rest.length);
      frobenius = line.power(frobenius, line.p(), rest);
      long[] part = line.gcd(rest, line.minus(frobenius, t));
      for (int k = 0; k < (part.length - 1) / degree; k++) {
        sums = sums.or(sums.shiftLeft(degree));
      }
      rest = line.quotient(rest, part);
    }
    sums = sums.or(sums.shiftLeft(rest.length - 1));
    BitSet set = new BitSet();
    for (int degree = 0; degree < f.length; degree++) {
      set.set(degree, sums.testBit(degree));
    }
    return set;
  }

  /** Tells whether one image shows that no common factor of f and g holds x. */
  boolean areCoprime(Polynomial f, Polynomial g, int x) {
    return separates(PRIME, f, g, x);
  }

  /** Returns a prime whose images show that of two polynomials for which it is true. */
  public long separatingPrime(Polynomial f, Polynomial g, int x) {
    SplittableRandom random = new SplittableRandom(0);
    long p = SHORT_PRIME;
    while (!separates(p, f, g, x)) {
      p = Primes.word(random);
    }
    return p;
  }

  private boolean separates(long p, Polynomial f, Polynomial g, int x) {
    long[] image = of(f, x, p);
    return image.length > f.degreeIn(x) && gcd(image, of(g, x, p), p).length == 1;
  }

  /** Returns the primitive greatest common divisor of two polynomials in x alone, neither zero. */
  Polynomial gcd(Polynomial f, Polynomial g, int x) {
    SplittableRandom random = new SplittableRandom(0);
    Optional<Lifting> lifting = Optional.empty();
    int least = Integer.MAX_VALUE;
    for (long p = PRIME, primes = 1; ; p = Primes.word(random), primes++) {
      if (!keepsDegrees(f, g, p)) {
        continue;
      }
      long[] image = gcd(of(f, x, p), of(g, x, p), p);
      if (image.length == 1) {
        return Polynomial.one(f.variables());
      }
      meter().spend(image.length * (1000.0 + 100 * primes));
      List<Polynomial> monic = List.of(monic(image, p, f.variables(), x));
      List<Polynomial> guesses = new ArrayList<>();
      if (image.length < least) {
        least = image.length;
        lifting = Optional.of(new Lifting(monic, p));
        guesses.add((f.degree() < g.degree() ? f : g).primitive());
        guesses.removeIf(guess -> guess.degree() != image.length - 1);
      } else {
        lifting.orElseThrow().add(monic, p);
      }
      lifting.orElseThrow().guess().ifPresent(guesses::addAll);
      for (Polynomial guess : guesses) {
        if (arithmetic.quotient(f, guess).isPresent()
            && arithmetic.quotient(g, guess).isPresent()) {
          return guess;
        }
      }
    }
  }

  /** Returns the monic multiple of an image, as a polynomial in x. */
  private static Polynomial monic(long[] image, long p, int variables, int x) {
    long inverse = Primes.inverse(image[image.length - 1], p);
    Polynomial.Builder monic = new Polynomial.Builder(variables);
    for (int k = 0; k < image.length; k++) {
      monic.add(Monomial.one(variables).with(x, k), BigInteger.valueOf(image[k] * inverse % p));
    }
    return monic.build();
  }

  private static boolean keepsDegrees(Polynomial f, Polynomial g, long p) {
    return Primes.residue(f.coefficient(0), p) != 0 && Primes.residue(g.coefficient(0), p) != 0;
  }

  private long[] gcd(long[] f, long[] g, long p) {
    meter().spend(400.0 * Math.min(f.length, g.length) + 6.0 * f.length * g.length);
    return new Univariate(p).gcd(f, g);
  }

  private Meter meter() {
    return arithmetic.meter();
  }
}
