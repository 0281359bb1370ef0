package org.certichern.check.conclusions;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Space;
import org.certichern.check.core.Bound;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Graph;
import org.certichern.check.core.Interval;
import org.certichern.check.core.Step;
import org.certichern.check.core.Subvariety;
import org.certichern.check.format.Json;
import org.certichern.check.format.Refusal;
import org.certichern.check.graphs.Numbers;

/**
 * Ties numbers of a graph to the statement's subvariety. See docs/proofs/conclusions.md#invariant.
 */
public final class InvariantRule {
  private static final Map<String, List<String>> KEYS =
      Map.of(
          "segre",
          List.of("segre"),
          "mather",
          List.of("mather", "polar", "ed_degree"),
          "multiplicity",
          List.of("multiplicity"),
          "obstruction",
          List.of("euler_obstruction"),
          "ml-degree",
          List.of("ml_degree"));

  private final Step step;
  private final String name;
  private final Question question;
  private final Space space;

  private InvariantRule(Step step) {
    this.step = step;
    this.name = step.get("name").string();
    require(KEYS.containsKey(name), "unknown invariant");
    this.question = new Question(step.statement, name);
    this.space = question.ring.space;
  }

  public static void check(Step step) {
    InvariantRule rule = new InvariantRule(step);
    if (step.has("ceiling")) {
      rule.fromCeiling();
    } else {
      step.fields("name");
      boolean off = rule.question.isOffThePoint();
      require(
          off || rule.question.generators.stream().allMatch(Polynomial::isZero),
          "the value needs a ceiling");
      rule.trivial(off ? -1 : rule.space.n);
    }
  }

  /** Derives the values of the whole space, or of nothing, which has the dimension -1. */
  private void trivial(int k) {
    if (!space.isProjective()) {
      step.claim.segre(Chow.zero(space));
      return;
    }
    Invariants values =
        new Invariants(
            space, k, Interval.of(BigInteger.valueOf(k == -1 ? 0 : 1)), number -> Interval.ZERO);
    derive(k, space.theta, proved -> values);
  }

  private void fromCeiling() {
    Bound.Ceiling ceiling = step.cite("ceiling", Bound.Ceiling.class);
    Subvariety y = ceiling.graph().y;
    require(ceiling.graph().maps.isEmpty(), "the ceiling is not on a subvariety");
    require(
        y.ideal().hasGenerators(question.ring, question.generators),
        "the subvariety has other generators");
    require(y.units().equals(question.units), "the subvariety has other units");
    require(ceiling.cuts().stream().allMatch(space::isAmple), "a cut of the ceiling is not ample");
    if (y.dimension() == 0 && ceiling.cycle().top().signum() == 0) {
      step.fields("name", "ceiling");
      trivial(-1);
      return;
    }

    Graph graph = step.cite("graph", Graph.class);
    Graph part = graph.maps.isEmpty() ? graph : graph.over;
    if (part == null) {
      throw Refusal.rejected("the graph is not over a subvariety");
    }
    question.requireMaps(graph);
    boolean shed = !part.equals(ceiling.graph());
    boolean blownUp = name.equals("segre") && !graph.maps.isEmpty();
    List<String> fields = new ArrayList<>(List.of("name", "ceiling", "graph", "bounds"));
    fields.addAll(shed ? List.of("containment") : List.of());
    fields.addAll(blownUp ? List.of("level") : List.of());
    fields.addAll(space.isProjective() ? List.of() : List.of("basis", "classes"));
    step.fields(fields.toArray(new String[0]));
    if (shed) {
      Fact.Containment containment = step.cite("containment", Fact.Containment.class, y.ideal());
      require(containment.in().equals(part.y.ideal()), "the containment ends in another ideal");
      require(part.dimension == y.dimension(), "the two subvarieties differ in dimension");
      require(part.y.units().equals(y.units()), "the two subvarieties have other units");
    }

    List<Bound> below = new ArrayList<>(List.of(ceiling));
    List<Bound> above = new ArrayList<>();
    for (Bound bound : step.citeAll("bounds", Bound.class)) {
      require(
          bound.graph().equals(part) || bound.graph().equals(graph),
          "some bounds are on another graph");
      // An upper bound on a part of Y would not show that no component of Y is left out.
      (bound.graph().equals(part) ? below : above)
          .add(shed && bound.graph().equals(part) ? new Below(bound) : bound);
    }
    Numbers cycle = new Numbers(part, below);
    Numbers numbers = new Numbers(graph, above);
    Degree level = blownUp ? numbers.level(step.get("level")) : space.theta;
    if (space.isProjective()) {
      derive(
          y.dimension(),
          level,
          proved -> invariants(only(proved, cycle), only(proved, numbers), shed));
    } else {
      toricSegre(cycle, numbers, level);
    }
  }

  /** The lower half of a bound. */
  private record Below(Bound bound) implements Bound {
    @Override
    public Graph graph() {
      return bound.graph();
    }

    @Override
    public Interval of(List<Degree> number) {
      return new Interval(bound.of(number).low(), null);
    }

    @Override
    public boolean isProved() {
      return bound.isProved();
    }
  }

  private static Numbers only(boolean proved, Numbers numbers) {
    return new Numbers(
        numbers.graph(), numbers.bounds().stream().filter(b -> !proved || b.isProved()).toList());
  }

  private Invariants invariants(Numbers cycle, Numbers numbers, boolean shed) {
    Graph graph = numbers.graph();
    int k = cycle.graph().dimension;
    List<Degree> hyperplanes = new ArrayList<>(Collections.nCopies(k, space.theta));
    Interval degree = cycle.of(hyperplanes);
    boolean tangent = !graph.maps.isEmpty() && graph.maps.get(0).ideal() == null;
    require(
        (k == 0 && !tangent) || !BigInteger.ZERO.equals(degree.low()),
        "no floor has a point on the subvariety");
    require(!(shed || tangent) || degree.value() != null, "the degree is not settled");
    if (name.equals("mather") && graph.maps.size() > 1) {
      hyperplanes.addAll(Collections.nCopies(space.n - k - 1, new Degree(0, 1)));
      require(
          Objects.equals(numbers.of(hyperplanes).low(), degree.low()),
          "a component may drop out of the graph");
    }
    return new Invariants(
        space, k, degree, graph.maps.isEmpty() ? number -> Interval.ZERO : numbers::of);
  }

  /** Takes the invariants from all bounds, and for {@code true} from the proved ones. */
  private void derive(int k, Degree level, Function<Boolean, Invariants> invariants) {
    Map<String, List<Interval>> values = invariants.apply(false).of(name, level);
    for (String key : Objects.requireNonNull(KEYS.get(name))) {
      step.claim.intervals(
          key,
          () -> {
            require(!step.statement.isToric(), "a toric statement has no bounds");
            return Objects.requireNonNull(invariants.apply(true).of(name, level).get(key));
          });
      List<BigInteger> value =
          Objects.requireNonNull(values.get(key)).stream()
              .map(Interval::value)
              .filter(Objects::nonNull)
              .toList();
      if (value.size() == values.get(key).size()) {
        settle(key, value, k);
      }
    }
  }

  private void settle(String key, List<BigInteger> value, int k) {
    step.note(key, value);
    if (key.equals("segre")) {
      step.claim.segre(Chow.of(step.statement.ring.space, value));
    } else {
      step.claim.value(key, value);
    }
    if (key.equals("polar")) {
      int j = k == space.n ? -1 : k;
      while (j != -1 && value.get(j).signum() == 0) {
        j--;
      }
      settle("dual_dimension", List.of(BigInteger.valueOf(j == -1 ? -1 : space.n - k - 1 + j)), k);
      settle("dual_degree", List.of(j == -1 ? BigInteger.ZERO : value.get(j)), k);
    }
  }

  private void toricSegre(Numbers cycle, Numbers numbers, Degree level) {
    Graph graph = numbers.graph();
    List<Degree> basis = Numbers.basis(step.get("basis"), space);
    List<Json> classes = step.get("classes").list(graph.maps.isEmpty() ? 1 : graph.dimension + 2);
    Chow whole = cycle.fixed(classes.get(0), List.of(), basis);
    require(graph.dimension == 0 || !whole.isZero(), "no floor has a point on the subvariety");
    List<Chow> g = new ArrayList<>();
    for (Json json : classes.subList(1, classes.size())) {
      g.add(numbers.fixed(json, Collections.nCopies(g.size(), graph.divisor(level, 0)), basis));
    }
    Chow segre = g.isEmpty() ? whole : whole.minus(Chow.series(g, 1, level));
    step.note("segre", segre);
    step.claim.segre(segre);
  }
}
