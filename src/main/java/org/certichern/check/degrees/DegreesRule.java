package org.certichern.check.degrees;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Classes;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.core.Bound;
import org.certichern.check.core.Bounds;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Graph;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;
import org.certichern.check.format.Refusal;
import org.certichern.check.graphs.Numbers;

/**
 * Where all floors meet their ceilings, the Segre class follows. See
 * docs/proofs/degrees.md#degrees.
 */
public final class DegreesRule {
  private DegreesRule() {}

  public static void check(Step step) {
    if (step.has("graph")) {
      onGraph(step.since(2));
    } else {
      inProjectiveSpace(step);
    }
  }

  private static void onGraph(Step step) {
    step.fields("graph", "level", "basis", "classes", "bounds", "codimension");
    Graph graph = step.cite("graph", Graph.class);
    require(
        graph.over == null && graph.maps.size() == 1, "the graph is not the blow-up of a space");
    Ideal ideal = graph.ideal();
    require(ideal.isProper(), "the ideal is not proper");
    Numbers numbers = new Numbers(graph, step.citeAll("bounds", Bound.class));
    require(
        numbers.bounds().stream().allMatch(bound -> bound.graph().equals(graph)),
        "some bounds are on another graph");
    Degree level = numbers.level(step.get("level"));
    List<Degree> basis = Numbers.basis(step.get("basis"), ideal.space);
    int c =
        step.has("codimension")
            ? step.cite("codimension", Fact.Codimension.class, ideal).atLeast()
            : 1;
    Chow sum = Chow.zero(ideal.space);
    List<Json> classes = step.get("classes").list(ideal.n() + 1);
    for (int i = 0; i <= ideal.n(); i++) {
      Json json = classes.get(i);
      Chow power = Chow.one(ideal.space).times(Collections.nCopies(i < c ? i : 0, level));
      json.require(
          i >= c || Classes.read(json, ideal.space).minus(power).isZero(),
          "not that power of the level");
      sum =
          sum.plus(
              i < c
                  ? power
                  : numbers.fixed(json, Collections.nCopies(i, graph.divisor(level, 0)), basis));
    }
    step.derive(new Fact.Segre(ideal, sum.segre(level)));
  }

  private static void inProjectiveSpace(Step step) {
    step.fields("ideal", "level", "bounds", "codimension");
    Ideal ideal = step.properIdeal();
    int level = ideal.level(step.get("level"));
    Bounds bounds = sharpen(step, Bounds.merge(ideal, level, step.citeAll("bounds", Bounds.class)));
    for (int i = 0; i <= ideal.n(); i++) {
      if (!bounds.settles(i)) {
        String range = bounds.lower().get(i) + " and " + bounds.upper().get(i);
        throw Refusal.rejected("the bounds on g_" + i + " do not meet: they are " + range);
      }
    }
    step.derive(
        new Fact.Segre(ideal, Chow.of(ideal.space, bounds.lower()).segre(new Degree(level))));
  }

  /** Adds what the step's codimension, if it has one, and the number of generators say. */
  public static Bounds sharpen(Step step, Bounds merged) {
    Ideal ideal = merged.ideal();
    Bounds bounds = merged;
    if (step.has("codimension")) {
      int c = step.cite("codimension", Fact.Codimension.class, ideal).atLeast();
      for (int i = 0; i < c; i++) {
        bounds = bounds.withLower(i, BigInteger.valueOf(bounds.level()).pow(i));
      }
    }
    boolean equalDegrees = true;
    for (int d : ideal.degrees) {
      equalDegrees &= d == bounds.level();
    }
    for (int i = ideal.size(); equalDegrees && i <= ideal.n(); i++) {
      bounds = bounds.withUpper(i, BigInteger.ZERO);
    }
    return bounds;
  }
}
