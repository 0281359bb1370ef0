package org.certichern.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** The nef cone, by Motzkin's double description method. */
final class Cones {
  /** A primitive ray, with the inequalities so far that are tight on it. */
  private record Ray(Divisor direction, BitSet tight) {}

  private Cones() {}

  /** Returns the extremal rays of the classes that are non-negative at each of some vertices. */
  static List<Divisor> nefRays(List<Vertex> vertices, List<Divisor> degrees) {
    List<Divisor> walls = vertices.stream().flatMap(v -> v.duals().stream()).distinct().toList();
    List<Integer> first = vertices.get(0).variables();
    List<Ray> rays = new ArrayList<>();
    first.forEach(v -> rays.add(new Ray(degrees.get(v), new BitSet())));
    for (int w = 0; w < walls.size(); w++) {
      Divisor wall = walls.get(w);
      List<Ray> crossings = new ArrayList<>();
      for (Ray inside : rays) {
        for (Ray outside : rays) {
          long a = wall.dot(inside.direction);
          long b = -wall.dot(outside.direction);
          BitSet both = (BitSet) inside.tight.clone();
          both.and(outside.tight);
          if (a > 0 && b > 0 && rays.stream().filter(ray -> holds(ray.tight, both)).count() == 2) {
            Divisor sum =
                inside
                    .direction
                    .times(Math.toIntExact(b))
                    .plus(outside.direction.times(Math.toIntExact(a)));
            crossings.add(new Ray(primitive(sum), both));
          }
        }
      }
      rays.removeIf(ray -> wall.dot(ray.direction) < 0);
      rays.addAll(crossings);
      for (Ray ray : rays) {
        ray.tight.set(w, wall.dot(ray.direction) == 0);
      }
    }
    return rays.stream().map(Ray::direction).toList();
  }

  /** Returns a basis over Z that lies in a cone, given a point of the cone's interior. */
  static List<Divisor> basisNear(Divisor inside, Predicate<Divisor> isInCone) {
    Divisor direction = primitive(inside);
    int rank = direction.rank();
    int[] coordinates = direction.entries().stream().mapToInt(e -> e).toArray();
    Divisor[] basis = new Divisor[rank];
    Arrays.setAll(basis, i -> Divisor.unit(rank, i));
    // Euclid's algorithm on the coordinates of the direction, until it is the first member.
    for (int i = 1; i < rank; i++) {
      while (coordinates[i] != 0) {
        int times = coordinates[0] / coordinates[i];
        int rest = coordinates[0] - times * coordinates[i];
        Divisor first = basis[0];
        basis[0] = basis[i].plus(first.times(times));
        basis[i] = first;
        coordinates[0] = coordinates[i];
        coordinates[i] = rest;
      }
    }
    basis[0] = direction;
    for (int i = 1; i < rank; i++) {
      while (!isInCone.test(basis[i])) {
        basis[i] = basis[i].plus(direction);
      }
    }
    return List.of(basis);
  }

  private static boolean holds(BitSet larger, BitSet smaller) {
    return smaller.stream().allMatch(larger::get);
  }

  private static Divisor primitive(Divisor a) {
    int gcd =
        a.entries().stream()
            .map(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
    return Divisor.by(a.rank(), i -> a.get(i) / gcd);
  }
}
