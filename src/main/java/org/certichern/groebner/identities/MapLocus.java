package org.certichern.groebner.identities;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.certichern.algebra.Evaluator;
import org.certichern.algebra.Grading;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;

/** The graph of some polynomials over all of affine space: each y is one of them. */
public final class MapLocus implements Locus {
  private final int xs;
  private final List<Polynomial> values;
  private final Grading grading;
  private final SplittableRandom random;
  private long work;

  public MapLocus(int xs, List<Polynomial> values, SplittableRandom random) {
    this.xs = xs;
    this.values = values;
    this.grading = new Grading(xs, values);
    this.random = random;
  }

  @Override
  public List<Long> degree(Monomial monomial) {
    int[] exponents = Arrays.copyOf(monomial.exponents(), xs);
    for (int j = 0; j < values.size(); j++) {
      for (int v = 0; v < xs && monomial.exponent(xs + j) > 0; v++) {
        exponents[v] += monomial.exponent(xs + j) * values.get(j).monomial(0).exponent(v);
      }
    }
    return grading.degree(Monomial.of(exponents));
  }

  @Override
  public Sample sample(int attempt, int unknowns) {
    long p = Primes.word(random);
    int count = Math.max(2, unknowns + 1);
    Evaluator points = new Evaluator(xs, count, p, random);
    points.extend(values);
    work += 10L * count * values.stream().mapToLong(Polynomial::size).sum();
    return new Sample() {
      @Override
      public long prime() {
        return p;
      }

      @Override
      public List<long[]> values(List<Monomial> monomials, int from, int wanted) {
        return monomials.stream().map(m -> points.values(m, from == 0 ? wanted : 0)).toList();
      }

      @Override
      public boolean isZero(Polynomial f) {
        return Arrays.stream(points.values(f)).allMatch(value -> value == 0);
      }
    };
  }

  /** Only a monomial that is linear in the y is cheap to expand. */
  @Override
  public Optional<Polynomial> expanded(Monomial monomial) {
    Monomial base = Monomial.of(Arrays.copyOf(monomial.exponents(), xs));
    for (int j = 0; j < values.size() && monomial.degree() == base.degree() + 1; j++) {
      if (monomial.exponent(xs + j) == 1) {
        work += 200L * values.get(j).size();
        return Optional.of(values.get(j).times(base));
      }
    }
    return Optional.empty();
  }

  @Override
  public long work() {
    return work;
  }
}
