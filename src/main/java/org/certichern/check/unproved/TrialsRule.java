package org.certichern.check.unproved;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.core.Bounds;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.degrees.DegreesRule;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;

/** The largest counts of random slices. They prove nothing. See docs/proofs/unproved.md#trials. */
public final class TrialsRule {
  private static final int[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41};

  private TrialsRule() {}

  /** One trial; a count of -1 stands for infinitely many solutions. */
  record Trial(BigInteger prime, BigInteger sampleSize, Map<Integer, BigInteger> counts) {}

  public static void check(Step step, Failure failure) {
    step.fields("ideal", "trials", "codimension");
    Ideal ideal = step.properIdeal();
    Bounds bounds = DegreesRule.sharpen(step, Bounds.trivial(ideal, ideal.maxDegree()));
    Map<String, Integer> open = new LinkedHashMap<>();
    for (int i = 0; i <= ideal.n(); i++) {
      if (!bounds.settles(i)) {
        open.put(Integer.toString(i), i);
      }
    }
    List<Trial> trials = new ArrayList<>();
    Set<BigInteger> seeds = new HashSet<>();
    for (Json trial : step.get("trials").list()) {
      trials.add(trial(trial, open, bounds));
      trial.require(seeds.add(trial.get("seed").integer()), "an earlier trial has this seed");
    }
    require(!trials.isEmpty(), "there is no trial");
    List<BigInteger> degrees = new ArrayList<>(bounds.lower());
    List<BigInteger> indices = new ArrayList<>();
    for (int i : open.values()) {
      BigInteger largest = BigInteger.ONE.negate();
      for (Trial trial : trials) {
        largest = largest.max(trial.counts.getOrDefault(i, largest));
      }
      require(largest.signum() >= 0, "an open index has no finite count");
      degrees.set(i, largest);
      indices.add(BigInteger.valueOf(i));
      step.budget.spend(16L * trials.size());
      failure.add(ideal, i, trials);
    }
    step.note("open", indices);
    step.derive(new Fact.Segre(ideal, Chow.segre(degrees, bounds.level())));
  }

  private static Trial trial(Json json, Map<String, Integer> open, Bounds bounds) {
    requireShape(json, List.of("seed", "prime", "sample_size", "counts"));
    BigInteger prime = json.get("prime").integer();
    BigInteger size = json.get("sample_size").integer();
    json.require(size.signum() > 0, "the sample is empty");
    if (prime.signum() != 0) {
      json.require(
          isProbablePrime(prime, bounds.ideal().ring.budget), "the characteristic is not prime");
      json.require(size.compareTo(prime) <= 0, "the sample is larger than the field");
    }
    Map<Integer, BigInteger> counts = new HashMap<>();
    for (String key : json.get("counts").keys()) {
      Json count = json.get("counts").get(key);
      int i = open.getOrDefault(key, -1);
      count.require(i != -1, "not an open index");
      count.require(
          count.isNull()
              || (count.integer().signum() >= 0
                  && count.integer().compareTo(bounds.upper().get(i)) <= 0),
          "not from 0 to d^i");
      counts.put(i, count.isNull() ? BigInteger.ONE.negate() : count.integer());
    }
    return new Trial(prime, size, counts);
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
