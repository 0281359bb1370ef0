package org.certichern.check.unproved;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Space;
import org.certichern.check.core.Bound;
import org.certichern.check.core.Graph;
import org.certichern.check.core.Interval;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/**
 * The counts on which most trials on a graph agree. See docs/proofs/unproved.md#trials-on-a-graph.
 */
public record Votes(Graph graph, List<List<Degree>> numbers, List<BigInteger> values)
    implements Bound {
  @Override
  public Interval of(List<Degree> number) {
    graph.bundle.budget.spend((long) numbers.size() * number.size() * graph.bundle.space.rank);
    BigInteger low = BigInteger.ZERO;
    BigInteger high = null;
    for (int i = 0; i < numbers.size(); i++) {
      if (numbers.get(i).equals(number)) {
        low = low.max(values.get(i));
        high = high == null ? values.get(i) : high.min(values.get(i));
      }
    }
    return new Interval(low, high);
  }

  @Override
  public boolean isProved() {
    return false;
  }

  static void check(Step step, Failure failure) {
    step.fields("graph", "numbers", "degree", "multiplicity", "trials");
    Graph graph = step.cite("graph", Graph.class);
    int d = step.budget.degree(step.get("degree").atLeast(1));
    int mu = step.budget.degree(step.get("multiplicity").atLeast(1));
    List<List<Degree>> numbers = new ArrayList<>();
    for (Json number : step.get("numbers").list()) {
      numbers.add(
          number.list(graph.dimension).stream()
              .map(json -> divisor(graph, json))
              .sorted()
              .toList());
    }
    require(!numbers.isEmpty(), "there is no number");
    requireDegree(graph, numbers, d);
    Trials trials =
        new Trials(step, key -> key.length() < 10 && Integer.parseInt(key) < numbers.size());
    BigInteger bad = failure.badDraws(graph, d, mu);
    List<BigInteger> values = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i++) {
      List<Trials.Trial> voters = trials.of(Integer.toString(i));
      Map<BigInteger, Integer> votes = new TreeMap<>();
      for (Trials.Trial trial : voters) {
        Json count = trial.counts().get(Integer.toString(i));
        if (!count.isNull()) {
          count.require(count.integer().signum() >= 0, "less than 0");
          votes.merge(count.integer(), 1, Integer::sum);
        }
      }
      votes.values().removeIf(j -> 2 * j <= voters.size());
      require(!votes.isEmpty(), "no count has a majority");
      values.addAll(votes.keySet());
      failure.addVote(bad, voters, Collections.max(votes.values()));
    }
    step.note("values", values);
    step.derive(new Votes(graph, numbers, values));
  }

  private static Degree divisor(Graph graph, Json json) {
    Space space = graph.bundle.space;
    Degree a = space.divisor(json);
    json.require(space.isNef(a), "the class is not nef");
    Degree base = a.resized(space.base.rank);
    boolean allowed = a.equals(base.resized(space.rank));
    for (int t = 0; t < graph.maps.size(); t++) {
      allowed |=
          a.equals(graph.divisor(graph.maps.get(t).ideal() == null ? base.times(0) : base, t));
    }
    json.require(allowed, "a trial cannot draw a cut of this class");
    return a;
  }

  private static void requireDegree(Graph graph, List<List<Degree>> numbers, int d) {
    Space space = graph.bundle.space.base;
    Set<Degree> classes = new TreeSet<>(graph.y.ideal().classes);
    for (Graph.Part map : graph.maps) {
      classes.addAll(map.ideal() == null ? List.of() : map.ideal().classes);
    }
    classes.addAll(Bound.number(graph.y.equations()));
    numbers.forEach(classes::addAll);
    space.degrees.forEach(degree -> classes.add(degree.times(-1)));
    for (Degree a : classes) {
      require(
          space.isNef(space.theta.times(d).minus(a.resized(space.rank))), "the degree is too low");
    }
  }
}
