package org.certichern.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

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
