package org.certichern.prove.segre;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.certichern.algebra.Ideal;
import org.certichern.degrees.Graph;
import org.certichern.prove.HypothesisException;
import org.certichern.space.ChowClass;
import org.certichern.space.Divisor;
import org.certichern.space.Formulas;
import org.certichern.space.Space;

/**
 * The classes G_i of the blow-up of an ideal, over a subvariety of any space, and the numbers that
 * fix them.
 */
public final class BlowUpClasses {
  private final Space space;
  private final int codimension;
  private final Divisor level;
  private final int first;
  private final List<List<List<Divisor>>> products = new ArrayList<>();
  private final List<List<Divisor>> numbers = new ArrayList<>();

  /** Takes a graph whose one map is the ideal, and the first i for which G_i is wanted. */
  public BlowUpClasses(Graph graph, Ideal ideal, int first) {
    this.space = ideal.space();
    this.codimension = graph.over().codimension();
    this.level = space.level(ideal.classes());
    this.first = first;
    for (int i = first; i <= graph.dimension(); i++) {
      products.add(space.nefProducts(graph.dimension() - i));
      for (List<Divisor> product : products.get(i - first)) {
        numbers.add(graph.number(product, i, graph.divisor(0, level)));
      }
    }
  }

  public Divisor level() {
    return level;
  }

  public List<List<Divisor>> numbers() {
    return numbers;
  }

  /** Returns the wanted G_i, from the values of the numbers. */
  public List<ChowClass> classes(List<BigInteger> values) {
    List<ChowClass> classes = new ArrayList<>();
    int from = 0;
    for (List<List<Divisor>> some : products) {
      classes.add(
          withIntegrals(
              space,
              codimension + first + classes.size(),
              some,
              values.subList(from, from + some.size())));
      from += some.size();
    }
    return classes;
  }

  /** Returns the class of a degree that has a value against each of some products. */
  public static ChowClass withIntegrals(
      Space space, int degree, List<List<Divisor>> products, List<BigInteger> values) {
    Map<List<Divisor>, BigInteger> integrals = new LinkedHashMap<>();
    products.forEach(product -> integrals.put(product, values.get(integrals.size())));
    return ChowClass.withIntegrals(space, degree, integrals)
        .orElseThrow(() -> new HypothesisException("the trials do not agree; use a larger prime"));
  }

  /** Returns the Segre class in a cycle, from all the G_i. */
  public ChowClass segre(ChowClass cycle, List<ChowClass> classes) {
    return Formulas.segre(
        cycle, codimension, classes.stream().reduce(ChowClass.zero(space), ChowClass::plus), level);
  }

  /** Returns the basis of the products, as a step has it. */
  public static List<List<Integer>> basis(Space space) {
    return space.nefBasis().stream().map(Divisor::entries).toList();
  }
}
