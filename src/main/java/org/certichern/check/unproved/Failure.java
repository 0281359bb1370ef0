package org.certichern.check.unproved;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Integers;
import org.certichern.check.arithmetic.Space;
import org.certichern.check.core.Graph;
import org.certichern.check.core.Ideal;
import org.certichern.check.format.Budget;

/** The two bounds on the chance that trials missed a degree. See docs/proofs/unproved.md#trials. */
public final class Failure {
  private static final Chance CERTAIN = new Chance(BigInteger.ONE, BigInteger.ONE);

  /**
   * Random row combinations leave a basis incomplete with a chance of at most 2^-64. A count of
   * critical points rests on one basis, and that of a slice on at most 128.
   */
  private static final Chance ONE_BASIS = new Chance(BigInteger.ONE, BigInteger.ONE.shiftLeft(64));

  private static final Chance SLICE = new Chance(BigInteger.ONE, BigInteger.ONE.shiftLeft(57));

  private final Budget budget;
  private Chance paper = new Chance(BigInteger.ZERO, BigInteger.ONE);
  private Chance sharp = paper;

  /** A fraction from 0 to 1, in lowest terms. */
  private record Chance(BigInteger bad, BigInteger all) {}

  public Failure(Budget budget) {
    this.budget = budget;
  }

  /** Adds the chance that the largest count of an open index in P^n is wrong; j trials have it. */
  void add(Ideal ideal, int i, List<Trials.Trial> trials, int j) {
    paper = either(paper, largest(trial -> paper(ideal, i, trial), SLICE, trials, j));
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k <= ideal.n(); k++) {
      sum = times(sum, BigInteger.valueOf(ideal.maxDegree())).add(BigInteger.ONE);
    }
    BigInteger bad = times(sum, BigInteger.valueOf(2L * (ideal.n() + 1)));
    sharp = either(sharp, largest(trial -> chance(bad, trial.sampleSize()), SLICE, trials, j));
  }

  /** Does so for a count of critical points, with a miss at most {@code bad / S}. */
  void add(BigInteger bad, List<Trials.Trial> trials, int j) {
    paper = CERTAIN;
    sharp = either(sharp, largest(trial -> chance(bad, trial.sampleSize()), ONE_BASIS, trials, j));
  }

  /** Returns S times the bound on the chance that one trial on a graph misses. */
  BigInteger badDraws(Graph graph, int d, int mu) {
    Space space = graph.bundle.space.base;
    int c = graph.y.equations().size();
    int s = graph.maps.size();
    BigInteger omega =
        times(BigInteger.valueOf(mu + 1L), binomial(c + mu, c))
            .add(BigInteger.valueOf((long) c + s))
            .multiply(BigInteger.valueOf(d))
            .add(BigInteger.valueOf(space.degrees.size() + 1L));
    BigInteger bad =
        times(omega.add(BigInteger.TWO), binomial(graph.dimension, graph.y.dimension()));
    for (int t = 0; t <= s; t++) {
      bad = times(bad, BigInteger.valueOf(graph.dimension + 1L));
    }
    return times(
        bad, Chow.one(space).times(Collections.nCopies(space.n, space.theta.times(d))).top());
  }

  /** Adds the chance that some j of the trials all missed. */
  void addVote(BigInteger bad, List<Trials.Trial> trials, int j) {
    BigInteger size = Collections.min(trials.stream().map(Trials.Trial::sampleSize).toList());
    Chance miss = chance(bad, size);
    boolean combines = trials.stream().anyMatch(Trials.Trial::combinesRows);
    paper = CERTAIN;
    sharp = either(sharp, some(j, trials.size(), combines ? either(miss, SLICE) : miss));
  }

  /** The largest count is too low if all trials missed, and too high if j bases were incomplete. */
  private Chance largest(
      Function<Trials.Trial, Chance> miss, Chance incomplete, List<Trials.Trial> trials, int j) {
    Chance low = CERTAIN;
    int combining = 0;
    for (Trials.Trial trial : trials) {
      Chance one = miss.apply(trial);
      if (trial.combinesRows()) {
        one = either(one, incomplete);
        combining++;
      }
      low = both(low, one);
    }
    return combining < j ? low : either(low, some(j, combining, incomplete));
  }

  /** Bounds the chance that some j of so many independent events all happen. */
  private Chance some(int j, int events, Chance each) {
    BigInteger above = binomial(events, j);
    BigInteger below = BigInteger.ONE;
    for (int k = 0; k < j; k++) {
      above = times(above, each.bad);
      below = times(below, each.all);
    }
    return chance(above, below);
  }

  public String paper() {
    return text(paper);
  }

  public String sharp() {
    return text(sharp);
  }

  private Chance paper(Ideal ideal, int i, Trials.Trial trial) {
    int n = ideal.n();
    int d = ideal.maxDegree();
    BigInteger size = trial.sampleSize();
    BigInteger count = BigInteger.ZERO;
    for (int degree : ideal.degrees) {
      count = count.add(binomial(n + d - degree, n));
    }
    BigInteger prime = trial.prime();
    if (prime.signum() != 0 && power(d, BigInteger.valueOf(n), prime).equals(prime)) {
      return CERTAIN;
    }
    BigInteger power = power(d, BigInteger.valueOf(i), size);
    BigInteger first = times(power, power.max(BigInteger.TWO));
    BigInteger second =
        times(power(d + 1, count, size).shiftLeft(n), count.add(BigInteger.valueOf(n)));
    BigInteger good = times(size.subtract(first.min(size)), size.subtract(second.min(size)));
    BigInteger all = times(size, size);
    BigInteger bad = all.subtract(good);
    // This is the gcd with S^2, at a quarter of its cost.
    BigInteger once = Integers.gcd(bad, size, budget);
    BigInteger common = times(once, Integers.gcd(Integers.over(bad, once, budget), once, budget));
    return new Chance(Integers.over(bad, common, budget), Integers.over(all, common, budget));
  }

  /** Returns a power of a positive base, or the cap if that is less. */
  private BigInteger power(int base, BigInteger exponent, BigInteger cap) {
    BigInteger power = BigInteger.ONE;
    for (int bit = exponent.bitLength() - 1; bit >= 0 && power.compareTo(cap) < 0; bit--) {
      power = times(times(power, power), BigInteger.valueOf(exponent.testBit(bit) ? base : 1));
    }
    return power.min(cap);
  }

  private BigInteger binomial(int top, int bottom) {
    BigInteger binomial = BigInteger.ONE;
    for (int k = 0; k < bottom; k++) {
      binomial =
          Integers.over(
              times(binomial, BigInteger.valueOf(top - k)), BigInteger.valueOf(k + 1), budget);
    }
    return binomial;
  }

  /** Both are in lowest terms, so only the numerator of one can cancel against the other. */
  private Chance both(Chance a, Chance b) {
    BigInteger first = Integers.gcd(a.bad, b.all, budget);
    BigInteger second = Integers.gcd(b.bad, a.all, budget);
    return new Chance(
        times(Integers.over(a.bad, first, budget), Integers.over(b.bad, second, budget)),
        times(Integers.over(a.all, second, budget), Integers.over(b.all, first, budget)));
  }

  private Chance either(Chance a, Chance b) {
    return a.bad.signum() == 0
        ? b
        : chance(times(a.bad, b.all).add(times(b.bad, a.all)), times(a.all, b.all));
  }

  private Chance chance(BigInteger bad, BigInteger all) {
    BigInteger common = Integers.gcd(bad.min(all), all, budget);
    return new Chance(
        Integers.over(bad.min(all), common, budget), Integers.over(all, common, budget));
  }

  private BigInteger times(BigInteger a, BigInteger b) {
    return Integers.times(a, b, budget);
  }

  private String text(Chance chance) {
    budget.spend(4 * budget.words(chance.all) * budget.words(chance.all));
    return chance.equals(CERTAIN) ? "1" : chance.bad + "/" + chance.all;
  }
}
