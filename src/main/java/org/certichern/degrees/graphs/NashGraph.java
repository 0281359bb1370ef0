package org.certichern.degrees.graphs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Minors;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Points;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.degrees.Graph;
import org.certichern.degrees.Refinable;
import org.certichern.groebner.Ring;
import org.certichern.groebner.identities.RelationSource;

/**
 * The conormal variety over the Nash blow-up: a graph whose second map is the Plücker coordinates
 * of the tangent space. It has the same polar degrees, and is a projective bundle. So its relations
 * are those of the blow-up, and some that are linear in the covector. Those of the conormal variety
 * itself can have nearly the degree of the dual.
 */
public final class NashGraph implements Refinable.Finer {
  private static final int MOST_COORDINATES = 130;
  private static final int MOST_TERMS = 500;

  private final List<List<Polynomial>> fields;
  private final Graph graph;
  private final RelationSource blowUp;
  private final List<Polynomial> incidence;

  private NashGraph(
      Graph conormal, List<List<Polynomial>> fields, GraphRelations search, Workers workers) {
    this.fields = fields;
    int xs = conormal.ring().xs();
    Minors minors = new Minors(fields, xs, workers);
    Graph.ByIdeal pluecker = new Graph.ByIdeal(Ideal.of(xs - 1, minors.maximal()));
    graph = new Graph(conormal.over(), List.of(Graph.Tangent.CONORMAL, pluecker));
    blowUp = search.ofBlowUp(new Graph(conormal.over(), List.of(pluecker)));
    Set<Polynomial> forms = new LinkedHashSet<>();
    for (List<Integer> columns : Minors.subsets(xs, fields.size() - 1)) {
      Polynomial form = incidence(minors, columns, pluecker.ideal());
      if (!form.isZero()) {
        forms.add(form.primitive());
      }
    }
    incidence = List.copyOf(forms);
  }

  /**
   * Returns the graph, if some relations of a conormal variety hold vector fields that span its
   * tangent spaces, and the Plücker coordinates are few and short.
   */
  static Optional<NashGraph> of(
      Graph conormal,
      List<Polynomial> relations,
      List<Points> points,
      GraphRelations search,
      SplittableRandom random,
      Workers workers) {
    Ring ring = conormal.ring();
    int rank = conormal.over().dimension() + 1;
    // The conormal variety of a hypersurface is its Nash blow-up.
    if (conormal.over().codimension() == 1
        || CombinatoricsUtils.binomialCoefficientDouble(ring.xs(), rank) > MOST_COORDINATES) {
      return Optional.empty();
    }
    List<Integer> xs = Ring.range(0, ring.xs());
    List<List<Polynomial>> fields = new ArrayList<>();
    List<List<Polynomial>> candidates =
        relations.stream()
            .filter(relation -> ring.fibreDegree(relation) == 1)
            .map(relation -> xs.stream().map(l -> ring.coefficientOfY(relation, l)).toList())
            .sorted(Comparator.comparing(field -> !isDiagonal(field)))
            .toList();
    for (List<Polynomial> field : candidates) {
      if (fields.size() < rank) {
        fields.add(field);
        if (!points.stream().allMatch(at -> areIndependent(fields, at, random))) {
          fields.remove(fields.size() - 1);
        }
      }
    }
    return fields.size() < rank || terms(fields) > MOST_TERMS
        ? Optional.empty()
        : Optional.of(new NashGraph(conormal, fields, search, workers));
  }

  /** Estimates the terms of a minor. */
  private static double terms(List<List<Polynomial>> fields) {
    int xs = fields.get(0).size();
    if (fields.stream().allMatch(NashGraph::isDiagonal)) {
      return 1;
    }
    int degree =
        fields.stream()
            .mapToInt(field -> field.stream().mapToInt(Polynomial::degree).max().orElseThrow())
            .sum();
    return CombinatoricsUtils.binomialCoefficientDouble(xs - 1 + degree, degree);
  }

  /** Tells whether a field is that of a scaling of the variables. */
  private static boolean isDiagonal(List<Polynomial> field) {
    return IntStream.range(0, field.size())
        .allMatch(
            l ->
                field.get(l).isZero()
                    || field.get(l).primitive().equals(Polynomial.variable(field.size(), l)));
  }

  private static boolean areIndependent(
      List<List<Polynomial>> fields, Points points, SplittableRandom random) {
    int xs = fields.get(0).size();
    Points at = points.with(points.coordinates().subList(0, xs));
    List<List<long[]>> values =
        Ring.range(0, xs).stream()
            .map(l -> at.values(fields.stream().map(field -> field.get(l)).toList()))
            .toList();
    return at.hasIndependentColumns(values, fields.size(), random);
  }

  /** Tells whether some Plücker coordinate is not 0 at each of some points. */
  public boolean isDefinedAt(Points points, SplittableRandom random) {
    return areIndependent(fields, points, random);
  }

  /** Returns the covector's value on the tangent vector that is 0 in some coordinates. */
  private Polynomial incidence(Minors minors, List<Integer> zeros, Ideal pluecker) {
    Ring ring = graph.ring();
    int xs = ring.xs();
    Polynomial.Builder sum = new Polynomial.Builder(ring.variables());
    for (int l = 0; l < xs; l++) {
      List<Integer> columns = Stream.concat(zeros.stream(), Stream.of(l)).sorted().toList();
      Polynomial minor =
          zeros.contains(l)
              ? Polynomial.zero(xs)
              : minors.get(new Minors.Choice(Ring.range(0, columns.size()), columns));
      if (!minor.isZero()) {
        int j = pluecker.generators().indexOf(minor.primitive());
        BigInteger factor = minor.coefficient(0).divide(pluecker.get(j).coefficient(0));
        sum.add(
            Monomial.variable(ring.variables(), xs + l).with(2 * xs + j, 1),
            columns.indexOf(l) % 2 == 0 ? factor : factor.negate());
      }
    }
    return sum.build();
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public List<Polynomial> found() {
    int xs = graph.ring().xs();
    int count = graph.ring().variables();
    int[] targets = IntStream.range(0, count - xs).map(v -> v < xs ? v : v + xs).toArray();
    return Stream.concat(
            incidence.stream(), blowUp.found().stream().map(r -> r.rename(count, targets)))
        .toList();
  }

  @Override
  public boolean findMore(long budget) {
    return blowUp.findMore(budget);
  }
}
