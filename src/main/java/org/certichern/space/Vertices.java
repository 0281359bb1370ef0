package org.certichern.space;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the vertices of one factor by walking along the edges of its polytope, and tests the
 * conditions of docs/proofs/spaces.md on the way.
 */
final class Vertices {
  private static final int MOST = 50_000;

  private final List<Integer> variables;
  private final List<Integer> coordinates;
  private final List<String> names;
  private final Divisor theta;

  /** The column of theta, which follows those of the variables. */
  private final int last;

  private Vertices(
      List<Integer> variables, List<Integer> coordinates, List<String> names, Divisor theta) {
    this.variables = variables;
    this.coordinates = coordinates;
    this.names = names;
    this.theta = theta;
    this.last = variables.size();
  }

  static List<Vertex> of(
      List<Integer> variables,
      List<Integer> coordinates,
      List<Divisor> degrees,
      Divisor theta,
      List<String> names) {
    if (variables.size() < coordinates.size()) {
      throw tooFlat(theta);
    }
    List<Divisor> columns = new ArrayList<>(variables.stream().map(degrees::get).toList());
    columns.add(theta);
    columns.replaceAll(a -> Divisor.by(coordinates.size(), i -> a.get(coordinates.get(i))));
    Vertices search = new Vertices(variables, coordinates, names, theta);
    return search.walk(search.first(Tableau.of(columns)));
  }

  private static SpaceException tooFlat(Divisor theta) {
    return new SpaceException(
        "the degrees span fewer than " + theta.rank() + " dimensions; drop a coordinate of them");
  }

  /** The criss-cross method with the least-index rule, which always ends. */
  private Tableau first(Tableau start) {
    Tableau tableau = start.with(IntStream.range(0, last).boxed().toList());
    if (tableau.chosen().size() < tableau.rank()) {
      throw tooFlat(theta);
    }
    while (true) {
      int row = -1;
      for (int i = 0; i < tableau.rank(); i++) {
        if (tableau.sign(i, last) < 0 && (row < 0 || tableau.basis(i) < tableau.basis(row))) {
          row = i;
        }
      }
      if (row < 0) {
        return tableau;
      }
      int column = 0;
      while (column < last && tableau.sign(row, column) >= 0) {
        column++;
      }
      if (column == last) {
        throw new SpaceException(
            "the class " + theta + " is not ample: it is no non-negative sum of the degrees");
      }
      tableau = tableau.pivot(row, column);
    }
  }

  private List<Vertex> walk(Tableau first) {
    List<Vertex> vertices = new ArrayList<>();
    Set<Set<Integer>> seen = new HashSet<>(Set.of(Set.copyOf(first.chosen())));
    Deque<Tableau> pending = new ArrayDeque<>(List.of(first));
    while (!pending.isEmpty()) {
      Tableau tableau = pending.remove();
      for (int column = 0; column < last; column++) {
        int row = leaving(tableau, column);
        List<Integer> next = new ArrayList<>(tableau.chosen());
        next.set(row, column);
        if (seen.add(Set.copyOf(next))) {
          pending.add(tableau.pivot(row, column));
        }
      }
      vertices.add(vertex(tableau));
      if (seen.size() > MOST) {
        throw new SpaceException("a factor of the space has more than " + MOST + " fixed points");
      }
    }
    for (int v : variables) {
      if (last > 1 && vertices.stream().allMatch(vertex -> vertex.variables().contains(v))) {
        throw new SpaceException(
            "the class "
                + theta
                + " is not ample: it contracts the divisor "
                + names.get(v)
                + " = 0");
      }
    }
    return vertices;
  }

  private int leaving(Tableau tableau, int column) {
    int row = -1;
    for (int i = 0; i < tableau.rank(); i++) {
      if (tableau.sign(i, column) > 0
          && (row < 0
              || tableau
                      .get(i, last)
                      .multiply(tableau.get(row, column))
                      .compareTo(tableau.get(row, last).multiply(tableau.get(i, column)))
                  < 0)) {
        row = i;
      }
    }
    if (row < 0) {
      throw new SpaceException(
          "the space is not projective: a monomial with "
              + names.get(variables.get(column))
              + " has degree 0");
    }
    return row;
  }

  private Vertex vertex(Tableau tableau) {
    List<Integer> chosen = tableau.chosen().stream().map(variables::get).toList();
    Set<Integer> needed = new TreeSet<>();
    for (int i = 0; i < tableau.rank(); i++) {
      if (tableau.sign(i, last) > 0) {
        needed.add(chosen.get(i));
      }
    }
    if (needed.size() < tableau.rank()) {
      throw new SpaceException(
          "the class "
              + theta
              + " is not ample on a smooth space: it is "
              + (needed.isEmpty() ? "0 on a factor" : "on the wall spanned by " + named(needed)));
    }
    if (!tableau.isUnimodular()) {
      throw new SpaceException(
          "the space is not smooth, as for a weighted projective space: the degrees of "
              + named(needed)
              + " do not have determinant 1 or -1");
    }
    List<Divisor> duals = new ArrayList<>(tableau.duals());
    duals.replaceAll(
        dual ->
            Divisor.by(
                theta.rank(), i -> coordinates.contains(i) ? dual.get(coordinates.indexOf(i)) : 0));
    return new Vertex(chosen, duals);
  }

  private String named(Set<Integer> some) {
    return some.stream().map(names::get).collect(Collectors.joining(", "));
  }
}
