package org.certichern.check.unproved;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.core.Bounds;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.degrees.DegreesRule;

/** The largest counts of random slices. They prove nothing. See docs/proofs/unproved.md#trials. */
public final class TrialsRule {
  private TrialsRule() {}

  public static void check(Step step, Failure failure) {
    if (step.has("graph")) {
      Votes.check(step.since(2), failure);
      return;
    }
    step.fields("ideal", "trials", "codimension");
    Ideal ideal = step.properIdeal().projective();
    Bounds bounds = DegreesRule.sharpen(step, Bounds.trivial(ideal, ideal.maxDegree()));
    Map<String, Integer> open = new LinkedHashMap<>();
    for (int i = 0; i <= ideal.n(); i++) {
      if (!bounds.settles(i)) {
        open.put(Integer.toString(i), i);
      }
    }
    Trials trials = new Trials(step, open::containsKey);
    List<BigInteger> degrees = new ArrayList<>(bounds.lower());
    for (Map.Entry<String, Integer> index : open.entrySet()) {
      int i = index.getValue();
      degrees.set(i, trials.largest(index.getKey(), bounds.upper().get(i), "d^i"));
      failure.add(
          ideal, i, trials.of(index.getKey()), trials.having(index.getKey(), degrees.get(i)));
    }
    step.note("open", List.copyOf(open.values()));
    step.derive(
        new Fact.Segre(ideal, Chow.of(ideal.space, degrees).segre(new Degree(bounds.level()))));
  }
}
