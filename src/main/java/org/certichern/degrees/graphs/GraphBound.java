package org.certichern.degrees.graphs;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.certichern.degrees.Graph;
import org.certichern.space.ChowClass;
import org.certichern.space.Divisor;
import org.certichern.space.Formulas;
import org.certichern.space.Space;

/**
 * The bound on the chance that a trial misses a number of a graph. See docs/proofs/graphs.md.
 *
 * @param degree bounds the degrees of all that a trial draws or solves, in units of theta
 * @param multiplicity bounds those of the subvariety's components
 */
public record GraphBound(Graph graph, int degree, long multiplicity) {
  /** Takes the numbers of the trials, and further classes that the degree is to bound. */
  public static GraphBound of(
      Graph graph, List<List<Divisor>> numbers, List<Divisor> further, long multiplicity) {
    Space space = graph.over().space();
    Set<Divisor> classes = new HashSet<>(further);
    classes.addAll(graph.over().ideal().classes());
    graph.over().values().forEach(q -> classes.add(q.degree(space)));
    for (Graph.Mapping map : graph.maps()) {
      classes.addAll(map instanceof Graph.ByIdeal by ? by.ideal().classes() : List.of());
    }
    numbers.forEach(number -> number.forEach(a -> classes.add(a.resized(space.rank()))));
    space.degrees().forEach(a -> classes.add(a.times(-1)));
    int degree = 1;
    for (Divisor a : classes) {
      while (!space.isNef(space.theta().times(degree).minus(a))) {
        degree++;
      }
    }
    return new GraphBound(graph, degree, multiplicity);
  }

  /** Returns the bound times the sample size. */
  public BigInteger numerator() {
    Space space = graph.over().space();
    int c = graph.over().codimension();
    int s = graph.maps().size();
    BigInteger steps = BigInteger.valueOf(graph.dimension() + 1L);
    BigInteger components =
        steps
            .pow(s)
            .multiply(Formulas.binomial(graph.dimension(), graph.over().dimension()))
            .multiply(BigInteger.valueOf(degree).pow(space.n()))
            .multiply(
                ChowClass.one(space)
                    .times(Collections.nCopies(space.n(), space.theta()))
                    .integral());
    BigInteger omega =
        Formulas.binomial(c + multiplicity, c)
            .multiply(BigInteger.valueOf(multiplicity + 1))
            .add(BigInteger.valueOf((long) c + s))
            .multiply(BigInteger.valueOf(degree))
            .add(BigInteger.valueOf(space.variables() + 1L));
    return steps.multiply(omega.add(BigInteger.TWO)).multiply(components);
  }
}
