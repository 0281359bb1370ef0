package org.certichern.check.unproved;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntPredicate;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Statement;
import org.certichern.check.core.Step;

/** Counts of critical points. They prove nothing. See docs/proofs/unproved.md#critical-points. */
public final class CriticalPointsRule {
  private CriticalPointsRule() {}

  public static void check(Step step, Failure failure) {
    step.fields("trials");
    Statement statement = step.statement;
    String space = statement.written.space();
    require(!space.equals("toric"), "the space is toric");
    require(statement.written.general().isEmpty(), "the statement has a general form");
    require(statement.minus.size() <= 1, "minus has more than one member");
    int v = space.equals("torus") ? 0 : statement.written.variables().size();
    int bits = v + statement.ideal.size();
    step.budget.terms(1L << Math.min(bits, 32));
    int variables = (1 << v) - 1;
    IntPredicate isKey =
        key -> key < 1 << bits && !(space.equals("projective") && (key & variables) == variables);
    Trials trials = new Trials(step, key -> key.length() < 10 && isKey.test(Integer.parseInt(key)));
    long removed = 0;
    for (List<Polynomial> factors : statement.minus) {
      for (Polynomial g : factors) {
        removed += Math.max(g.totalDegree, 0);
      }
    }
    BigInteger euler = BigInteger.ZERO;
    for (int key = 0; key < 1 << bits; key++) {
      if (isKey.test(key)) {
        int r = statement.written.n() - Integer.bitCount(key & variables);
        long e = removed;
        for (int j = 0; j < statement.ideal.size(); j++) {
          e += (key >> (v + j) & 1) * (long) Math.max(statement.ideal.get(j).totalDegree, 0);
        }
        BigInteger most = BigInteger.valueOf(e + 1).pow(r);
        step.budget.spend(step.budget.words(most) * step.budget.words(most));
        String name = Integer.toString(key);
        BigInteger count = trials.largest(name, most, "(e+1)^r");
        euler =
            (r + Integer.bitCount(key >> v)) % 2 == 0 ? euler.add(count) : euler.subtract(count);
        failure.add(
            most.multiply(BigInteger.valueOf(e + r + 1)),
            trials.of(name),
            trials.having(name, count));
      }
    }
    step.note("euler", euler);
    step.claim.euler(euler);
  }
}
