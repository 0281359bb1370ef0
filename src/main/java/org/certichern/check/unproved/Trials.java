package org.certichern.check.unproved;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.certichern.check.core.Step;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;

/** The field {@code trials} of a step. Their counts are taken on trust. */
public final class Trials {
  private static final int[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41};

  private final Budget budget;
  private final List<Trial> trials = new ArrayList<>();

  record Trial(BigInteger prime, BigInteger sampleSize, Json counts) {
    /** Tells whether its bases may come from random combinations of rows. */
    boolean combinesRows() {
      return prime.signum() != 0 && prime.bitLength() <= 62;
    }
  }

  /** Reads them; {@code open} says which keys they may have. */
  Trials(Step step, Predicate<String> open) {
    budget = step.budget;
    Set<BigInteger> seeds = new HashSet<>();
    for (Json json : step.get("trials").list()) {
      requireShape(json, List.of("seed", "prime", "sample_size", "counts"));
      BigInteger prime = json.get("prime").integer();
      BigInteger size = json.get("sample_size").integer();
      json.require(size.signum() > 0, "the sample is empty");
      if (prime.signum() != 0) {
        json.require(isProbablePrime(prime, budget), "the characteristic is not prime");
        json.require(size.compareTo(prime) <= 0, "the sample is larger than the field");
      }
      for (String key : json.get("counts").keys()) {
        json.get("counts").get(key).require(open.test(key), "not an open index");
      }
      json.require(seeds.add(json.get("seed").integer()), "an earlier trial has this seed");
      trials.add(new Trial(prime, size, json.get("counts")));
    }
    require(!trials.isEmpty(), "there is no trial");
  }

  /** Returns the trials that have a key. */
  List<Trial> of(String key) {
    budget.spend(32L * trials.size());
    return trials.stream().filter(trial -> trial.counts.has(key)).toList();
  }

  /** Returns the largest count for a key. None may be above a bound, which has a name. */
  BigInteger largest(String key, BigInteger most, String name) {
    BigInteger largest = BigInteger.ONE.negate();
    for (Trial trial : of(key)) {
      Json count = trial.counts.get(key);
      if (!count.isNull()) {
        count.require(
            count.integer().signum() >= 0 && count.integer().compareTo(most) <= 0,
            "not from 0 to " + name);
        largest = largest.max(count.integer());
      }
    }
    require(largest.signum() >= 0, "an open index has no finite count");
    return largest;
  }

  /** Returns how many trials have a count for a key. */
  int having(String key, BigInteger count) {
    return (int)
        of(key).stream()
            .map(trial -> trial.counts.get(key))
            .filter(json -> !json.isNull() && json.integer().equals(count))
            .count();
  }

  /** Checks the shape of the certificate's record, on which nothing rests. */
  public static void checkRecord(Json record) {
    record.only(List.of("seed", "route", "trials"));
    record.get("seed").integer();
    record.get("route").strings();
    for (Json trial : record.get("trials").list()) {
      requireShape(trial, List.of("seed", "prime", "sample_size", "counts", "ideal"));
      trial.get("ideal").string();
    }
  }

  private static void requireShape(Json trial, List<String> fields) {
    trial.only(fields);
    trial.get("seed").integer();
    trial.get("prime").integer();
    trial.get("sample_size").integer();
    Json counts = trial.get("counts");
    for (String key : counts.keys()) {
      boolean decimal = key.equals("0") || (!key.isEmpty() && !key.startsWith("0"));
      for (int i = 0; i < key.length(); i++) {
        decimal &= key.charAt(i) >= '0' && key.charAt(i) <= '9';
      }
      counts.require(decimal, "a key is not an index");
      if (!counts.get(key).isNull()) {
        counts.get(key).integer();
      }
    }
  }

  private static boolean isProbablePrime(BigInteger n, Budget budget) {
    if (n.compareTo(BigInteger.TWO) < 0) {
      return false;
    }
    for (int base : BASES) {
      BigInteger a = BigInteger.valueOf(base);
      if (a.equals(n)) {
        return true;
      }
      if (!isStrongProbablePrime(n, a, budget)) {
        return false;
      }
    }
    return true;
  }

  /** With n - 1 = 2^s d and d odd: a^d = 1, or a^(2^r d) = -1 for some r below s. */
  private static boolean isStrongProbablePrime(BigInteger n, BigInteger a, Budget budget) {
    BigInteger minusOne = n.subtract(BigInteger.ONE);
    int s = minusOne.getLowestSetBit();
    BigInteger power = BigInteger.ONE;
    for (int bit = minusOne.bitLength() - 1; bit >= 1; bit--) {
      budget.spend(32 + 4 * budget.words(n) * budget.words(n));
      power = power.multiply(power).multiply(minusOne.testBit(bit) ? a : BigInteger.ONE).mod(n);
      if ((bit == s && power.equals(BigInteger.ONE)) || (bit <= s && power.equals(minusOne))) {
        return true;
      }
    }
    return false;
  }
}
