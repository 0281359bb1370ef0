package org.certichern.space;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A part of a space that is no product: some variables, the coordinates of the grading in which
 * their degrees lie, and their vertices. The fibre of a bundle is one too.
 */
record Factor(List<Integer> variables, List<Integer> coordinates, List<Vertex> vertices) {
  /** Returns the projective space of some variables, whose degrees have a 1 at one coordinate. */
  static Factor projective(List<Integer> variables, int coordinate, int rank) {
    List<Divisor> dual = List.of(Divisor.unit(rank, coordinate));
    return new Factor(
        variables,
        List.of(coordinate),
        variables.stream().map(v -> new Vertex(List.of(v), dual)).toList());
  }

  int dimension() {
    return variables.size() - coordinates.size();
  }

  /** Returns a vertex that has none of some variables. */
  Optional<Vertex> avoiding(BitSet zero) {
    for (Vertex vertex : vertices) {
      boolean apart = true;
      for (int v : vertex.variables()) {
        apart &= !zero.get(v);
      }
      if (apart) {
        return Optional.of(vertex);
      }
    }
    return Optional.empty();
  }

  /** Returns the linear functions that are not negative exactly on the nef classes. */
  List<Divisor> walls() {
    return coordinates.size() == 1
        ? vertices.get(0).duals()
        : vertices.stream().flatMap(vertex -> vertex.duals().stream()).distinct().toList();
  }

  /** Returns the exponents of this factor's monomials that have its part of a class. */
  List<int[]> monomials(Space space, Divisor degree) {
    Divisor part = Divisor.by(degree.rank(), i -> coordinates.contains(i) ? degree.get(i) : 0);
    List<Integer> free = new ArrayList<>(variables);
    free.removeAll(vertices.get(0).variables());
    List<int[]> all = new ArrayList<>();
    enumerate(space, free, new int[space.variables()], part, all);
    return all;
  }

  /** Chooses the exponents outside the first vertex; those in it then follow. */
  private void enumerate(
      Space space, List<Integer> free, int[] exponents, Divisor left, List<int[]> all) {
    if (free.isEmpty() || space.height(left) == 0) {
      Vertex first = vertices.get(0);
      int[] whole = exponents.clone();
      for (int i = 0; i < coordinates.size(); i++) {
        whole[first.variables().get(i)] = Math.toIntExact(first.duals().get(i).dot(left));
      }
      if (first.variables().stream().allMatch(v -> whole[v] >= 0)) {
        all.add(whole);
      }
      return;
    }
    int v = free.get(0);
    for (Divisor rest = left; space.height(rest) >= 0; rest = rest.minus(space.degree(v))) {
      enumerate(space, free.subList(1, free.size()), exponents, rest, all);
      exponents[v]++;
    }
    exponents[v] = 0;
  }
}
