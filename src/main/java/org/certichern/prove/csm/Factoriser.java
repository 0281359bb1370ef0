package org.certichern.prove.csm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Univariate;
import org.certichern.algebra.Workers;
import org.certichern.work.Guard;

/**
 * Factors forms over Q. Most are irreducible, and a cheap test shows that without loading the
 * library that does the real work.
 */
public final class Factoriser {
  /** Above this degree the cheap test is none, as its work is cubic in the degree. */
  static final int HIGH_DEGREE = 100;

  private static final int LINES = 16;
  private static final long LIBRARY_WORK = 1000;

  private final SplittableRandom random;
  private final Workers workers;
  private final Map<Polynomial, List<Polynomial>> known = new HashMap<>();

  /** Factorisations that may not be complete, inherited through substitutions. */
  private final Map<Polynomial, List<Polynomial>> partial = new HashMap<>();

  public Factoriser(long seed, Workers workers) {
    this.random = new SplittableRandom(seed);
    this.workers = workers;
  }

  /**
   * Returns the irreducible factors of a primitive form, sorted, each as often as it divides. One
   * of high degree in k-th powers is only factored as a form in those: the rest would be dense.
   */
  public List<Polynomial> factors(Polynomial f) {
    List<Polynomial> factors = known.get(f);
    if (factors == null) {
      factors = new ArrayList<>(find(f));
      factors.sort(null);
      known.put(f, factors);
    }
    return factors;
  }

  /** The same for any polynomial of positive degree, up to a constant factor. */
  public List<Polynomial> affineFactors(Polynomial f) {
    int n = f.variables();
    Polynomial.Builder form = new Polynomial.Builder(n + 1);
    for (int k = 0; k < f.size(); k++) {
      Monomial monomial = Monomial.of(Arrays.copyOf(f.monomial(k).exponents(), n + 1));
      form.add(monomial.with(n, f.degree() - monomial.degree()), f.coefficient(k));
    }
    int[] targets = IntStream.rangeClosed(0, n).map(v -> v < n ? v : -1).toArray();
    return factors(form.build().primitive()).stream().map(u -> u.rename(n, targets)).toList();
  }

  /** Multiplies irreducible primitive forms, and remembers them. */
  public Polynomial product(List<Polynomial> factors) {
    Polynomial product = factors.stream().reduce(Polynomial::times).orElseThrow();
    known.put(product, factors.stream().sorted().toList());
    return product;
  }

  /**
   * Returns the primitive image of a form under a linear substitution, factor by factor if known.
   */
  Polynomial image(Polynomial f, UnaryOperator<Polynomial> substitution) {
    List<Polynomial> factors = known.getOrDefault(f, partial.getOrDefault(f, List.of(f)));
    List<Polynomial> images = factors.stream().map(u -> substitution.apply(u).primitive()).toList();
    Polynomial image = images.stream().reduce(Polynomial::times).orElseThrow();
    if (images.size() > 1 && !image.isZero()) {
      partial.put(image, images);
    }
    return image;
  }

  private List<Polynomial> find(Polynomial f) {
    if (f.degree() < 2) {
      return f.degree() == 1 ? List.of(f) : List.of();
    }
    List<Polynomial> factors = new ArrayList<>();
    Monomial content = f.monomialContent();
    if (partial.containsKey(f)) {
      partial.get(f).forEach(part -> factors.addAll(factors(part)));
    } else if (content.degree() > 0) {
      for (int v = 0; v < f.variables(); v++) {
        factors.addAll(
            Collections.nCopies(content.exponent(v), Polynomial.variable(f.variables(), v)));
      }
      factors.addAll(factors(f.times(Monomial.one(f.variables()).over(content))));
    } else if (f.degree() > HIGH_DEGREE && stride(f) > 1) {
      int stride = stride(f);
      factors(rescaled(f, e -> e / stride)).forEach(u -> factors.add(rescaled(u, e -> e * stride)));
    } else if (f.degree() <= HIGH_DEGREE && isSurelyIrreducible(f)) {
      factors.add(f);
    } else {
      // The library reports no work, so it is charged beforehand, and a race can put it off.
      workers.spend(LIBRARY_WORK * f.size() * f.degree() * f.degree());
      factors.addAll(Guard.call(workers, () -> RingsLibrary.factors(f)));
    }
    return factors;
  }

  /** Returns the greatest common divisor of all exponents. */
  private static int stride(Polynomial f) {
    return IntStream.range(0, f.size())
        .flatMap(k -> IntStream.of(f.monomial(k).exponents()))
        .reduce(0, ArithmeticUtils::gcd);
  }

  private static Polynomial rescaled(Polynomial f, IntUnaryOperator exponent) {
    Polynomial.Builder image = new Polynomial.Builder(f.variables());
    for (int k = 0; k < f.size(); k++) {
      image.add(
          Monomial.of(IntStream.of(f.monomial(k).exponents()).map(exponent).toArray()),
          f.coefficient(k));
    }
    return image.build();
  }

  /** The degree of a factor is a sum of degrees of factors on every line modulo every prime. */
  private boolean isSurelyIrreducible(Polynomial f) {
    BitSet possible = new BitSet();
    possible.set(1, f.degree());
    for (int k = 0; k < LINES && !possible.isEmpty(); k++) {
      Univariate line = new Univariate(Primes.word(random));
      long[] restricted = onRandomLine(f, line);
      if (restricted.length == f.degree() + 1) {
        if (!line.isSquarefree(restricted)) {
          return false;
        }
        possible.and(degreeSums(restricted, line));
      }
    }
    return possible.isEmpty();
  }

  private long[] onRandomLine(Polynomial f, Univariate line) {
    long[][] coordinates = new long[f.variables()][];
    for (int v = 0; v < coordinates.length; v++) {
      coordinates[v] = new long[] {random.nextLong(line.p()), random.nextLong(1, line.p())};
    }
    long[] sum = {};
    for (int k = 0; k < f.size(); k++) {
      workers.spend(20L * f.degree() * f.degree());
      long[] term = Univariate.trim(new long[] {Primes.residue(f.coefficient(k), line.p())});
      for (int v = 0; v < coordinates.length; v++) {
        for (int e = 0; e < f.monomial(k).exponent(v); e++) {
          term = line.times(coordinates[v], term);
        }
      }
      sum = line.minus(sum, term);
    }
    return sum;
  }

  /** Distinct-degree factorisation of a squarefree polynomial; returns its divisors' degrees. */
  private BitSet degreeSums(long[] f, Univariate line) {
    BigInteger sums = BigInteger.ONE;
    long[] t = {0, 1};
    long[] rest = f;
    long[] frobenius = t;
    for (int degree = 1; 2 * degree < rest.length; degree++) {
      workers.spend(300L * rest.length * rest.length);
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
}
