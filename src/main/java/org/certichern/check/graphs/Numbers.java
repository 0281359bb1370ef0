package org.certichern.check.graphs;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Classes;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Integers;
import org.certichern.check.arithmetic.Space;
import org.certichern.check.core.Bound;
import org.certichern.check.core.Graph;
import org.certichern.check.core.Interval;
import org.certichern.check.format.Json;

/** The numbers of one graph, as some bounds on it have them. See docs/proofs/graphs.md#graph. */
public record Numbers(Graph graph, List<Bound> bounds) {
  /** Merges the bounds on the product of some nef classes of X and of the bundle. */
  public Interval of(List<Degree> classes) {
    Space space = graph.bundle.space;
    List<Degree> number = classes.stream().map(a -> a.resized(space.rank)).sorted().toList();
    BigInteger low = BigInteger.ZERO;
    BigInteger high = null;
    for (Bound bound : bounds) {
      space.budget.spend((1L + number.size()) * number.size() * space.rank);
      Interval interval = bound.of(number);
      low = interval.low() == null ? low : low.max(interval.low());
      high =
          interval.high() == null || (high != null && high.compareTo(interval.high()) < 0)
              ? high
              : interval.high();
    }
    require(high == null || low.compareTo(high) <= 0, "a lower bound is above an upper one");
    return new Interval(low, high);
  }

  /** Reads a level for the graph's first map, which is an ideal. */
  public Degree level(Json json) {
    Degree level = graph.bundle.space.base.divisor(json);
    json.require(graph.bundle.space.isNef(graph.divisor(level, 0)), "not a level for the ideal");
    return level;
  }

  /** Reads r independent nef classes. */
  public static List<Degree> basis(Json json, Space space) {
    List<Degree> basis = new ArrayList<>();
    for (Json entry : json.list(space.rank)) {
      basis.add(space.divisor(entry));
      entry.require(space.isNef(space.divisor(entry)), "the class is not nef");
    }
    json.require(
        Integers.volume(json.list().stream().map(Json::integers).toList(), space.budget).signum()
            != 0,
        "the classes are dependent");
    return basis;
  }

  /**
   * Reads a class of X, which the bounds must fix as the push-forward of B times some divisors. See
   * docs/proofs/graphs.md#segre-classes.
   */
  public Chow fixed(Json json, List<Degree> divisors, List<Degree> basis) {
    Space space = graph.bundle.space.base;
    Chow value = Classes.read(json, space);
    int degree = space.n - graph.dimension + divisors.size();
    json.require(
        value.terms().keySet().stream().allMatch(m -> m.degree == degree),
        "a term has another degree");
    requireFixed(json, value, Chow.one(space), new ArrayList<>(divisors), basis);
    return value;
  }

  /** Completes the number in every way, by members of the basis from the first one on. */
  private void requireFixed(
      Json json, Chow value, Chow product, List<Degree> number, List<Degree> basis) {
    if (product.isZero()) {
      return;
    }
    if (number.size() == graph.dimension) {
      json.require(
          value.times(product).top().equals(of(number).value()), "the bounds do not fix the class");
      return;
    }
    for (int b = 0; b < basis.size(); b++) {
      number.add(basis.get(b));
      requireFixed(
          json, value, product.times(basis.get(b)), number, basis.subList(b, basis.size()));
      number.remove(number.size() - 1);
    }
  }
}
