package org.certichern.prove.invariants;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.certificate.Form;
import org.certichern.degrees.Graph;
import org.certichern.groebner.identities.Division;

/** Finds the identities over Q that put relations of a graph in the ideal of its subvariety. */
final class Identities {
  private final Graph graph;
  private final Division division;
  private final Map<Polynomial, Optional<List<Form>>> known = new HashMap<>();

  Identities(Graph graph, SplittableRandom random, Workers workers) {
    this.graph = graph;
    this.division = new Division(graph.over().ideal(), graph.over().order(), random, workers);
  }

  /** Returns a relation's identity, which is empty if it needs none; or nothing if it has none. */
  Optional<List<Form>> of(Polynomial relation) {
    return known.computeIfAbsent(relation, this::find);
  }

  private Optional<List<Form>> find(Polynomial relation) {
    List<String> names = Polynomial.names("x", graph.ring().xs());
    names.addAll(Polynomial.names("z", graph.parameters()));
    Polynomial value = graph.substitute(relation);
    return value.isZero()
        ? Optional.of(List.of())
        : division.of(value).map(found -> texts(found, Monomial.one(names.size()), names));
  }

  /**
   * Returns the identity of a form in the x that lies in the ideal once some variables are units.
   */
  List<Form> withUnits(Polynomial form, List<Integer> units) {
    int[] exponents = new int[form.variables()];
    while (division.of(form.times(Monomial.of(exponents))).isEmpty()) {
      units.forEach(v -> exponents[v]++);
    }
    Division.Combination found = division.of(form.times(Monomial.of(exponents))).orElseThrow();
    return texts(found, Monomial.of(exponents), Polynomial.names("x", exponents.length));
  }

  private static List<Form> texts(Division.Combination found, Monomial unit, List<String> names) {
    return Form.all(
        Stream.concat(Stream.of(Polynomial.term(unit, found.scale())), found.cofactors().stream())
            .toList(),
        names);
  }
}
