package org.certichern.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the grading of a toric variety that is given by its fan. */
public final class Fans {
  private Fans() {}

  /**
   * Returns the space with a variable for each ray. Where the nef cone is spanned by a basis of the
   * Picard group, that is the basis of the grading. Otherwise it is the rays outside the first
   * cone.
   *
   * @param cones the maximal cones, each by the indices of its rays
   * @param names of the variables, for messages
   * @throws SpaceException unless the fan is smooth, complete and projective
   */
  public static Space space(
      List<List<Integer>> rays, List<List<Integer>> cones, List<String> names) {
    int n = rays.isEmpty() ? 0 : rays.get(0).size();
    if (n == 0 || rays.stream().anyMatch(ray -> ray.size() != n)) {
      throw new SpaceException("a fan needs rays, all with the same number of coordinates");
    }
    if (cones.isEmpty() || rays.size() <= n) {
      throw new SpaceException("the fan is not complete");
    }
    Tableau lattice = Tableau.of(rays.stream().map(Divisor::new).toList());
    cones.forEach(cone -> requireSmooth(cone, lattice, rays.size()));
    List<Divisor> degrees = relations(lattice.with(cones.get(0)), rays.size());
    List<Vertex> vertices = new ArrayList<>();
    for (List<Integer> cone : cones) {
      Tableau tableau = Tableau.of(degrees).with(outside(cone, rays.size()));
      vertices.add(new Vertex(tableau.chosen(), tableau.duals()));
    }
    List<Divisor> nef = new ArrayList<>(Cones.nefRays(vertices, degrees));
    int rank = rays.size() - n;
    Divisor theta = nef.stream().reduce(Divisor.zero(rank), Divisor::plus);
    if (vertices.stream().flatMap(v -> v.duals().stream()).anyMatch(dual -> dual.dot(theta) <= 0)) {
      throw new SpaceException("the fan is not projective, or its cones overlap");
    }
    Space space = complete(degrees, theta, vertices, names);
    // A class that some variable has comes as early as that variable does.
    nef.sort(Comparator.comparingInt(a -> degrees.contains(a) ? degrees.indexOf(a) : rays.size()));
    Tableau basis = Tableau.of(nef).with(IntStream.range(0, nef.size()).boxed().toList());
    if (nef.size() > rank || !basis.isUnimodular()) {
      return space;
    }
    List<Divisor> duals = basis.duals();
    List<Integer> rows = basis.chosen();
    return Space.of(
        degrees.stream()
            .map(a -> Divisor.by(rank, i -> Math.toIntExact(duals.get(rows.indexOf(i)).dot(a))))
            .toList(),
        Divisor.by(rank, i -> 1),
        names);
  }

  private static void requireSmooth(List<Integer> cone, Tableau lattice, int rays) {
    if (cone.stream().anyMatch(ray -> ray < 0 || ray >= rays)) {
      throw new SpaceException("the cone " + cone + " names a ray outside 0.." + (rays - 1));
    }
    Tableau tableau = lattice.with(cone);
    if (tableau.chosen().size() < lattice.rank()) {
      throw new SpaceException("the fan is not complete: the cone " + cone + " is too small");
    }
    if (cone.size() > lattice.rank() || !tableau.isUnimodular()) {
      throw new SpaceException(
          "the space is not smooth: the rays of the cone " + cone + " are no basis of the lattice");
    }
  }

  /** Each ray outside a smooth cone is a combination of the cone's, and gives one coordinate. */
  private static List<Divisor> relations(Tableau cone, int rays) {
    List<Integer> others = outside(cone.chosen(), rays);
    List<Divisor> degrees = new ArrayList<>();
    for (int ray = 0; ray < rays; ray++) {
      int row = cone.chosen().indexOf(ray);
      degrees.add(
          row < 0
              ? Divisor.unit(others.size(), others.indexOf(ray))
              : Divisor.by(
                  others.size(),
                  i -> -cone.get(row, others.get(i)).getNumerator().intValueExact()));
    }
    return degrees;
  }

  private static Space complete(
      List<Divisor> degrees, Divisor theta, List<Vertex> given, List<String> names) {
    Set<Set<Integer>> distinct =
        given.stream().map(v -> Set.copyOf(v.variables())).collect(Collectors.toSet());
    for (int ray = 0; ray < degrees.size(); ray++) {
      Integer wanted = ray;
      if (distinct.stream().allMatch(vertex -> vertex.contains(wanted))) {
        throw new SpaceException("ray " + ray + " is in no cone");
      }
    }
    // The cones are among those of a projective fan. They are all of them if each wall has two.
    for (Set<Integer> vertex : distinct) {
      for (int ray : outside(List.copyOf(vertex), degrees.size())) {
        Set<Integer> wall = new HashSet<>(vertex);
        wall.add(ray);
        if (distinct.stream().filter(wall::containsAll).count() < 2) {
          throw new SpaceException(
              "the fan is not complete: only one cone has the face "
                  + outside(List.copyOf(wall), degrees.size()));
        }
      }
    }
    return Space.of(degrees, theta, names);
  }

  private static List<Integer> outside(List<Integer> some, int count) {
    return IntStream.range(0, count).boxed().filter(k -> !some.contains(k)).toList();
  }
}
