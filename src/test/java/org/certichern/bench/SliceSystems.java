package org.certichern.bench;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.linear.Field;

/** The systems of Theorem 2.3 for the gradient of a hypersurface, in a form that peers can read. */
public final class SliceSystems {
  private SliceSystems() {}

  /**
   * Returns a square system with g_i solutions. Its first variable inverts a combination of the
   * partial derivatives; the others are the coordinates of a random affine slice of dimension i.
   */
  public static List<Polynomial> draw(Ideal hypersurface, int dimension, long prime, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    BigInteger p = BigInteger.valueOf(prime);
    int count = dimension + 1;
    List<Polynomial> chart = new ArrayList<>(List.of(Polynomial.one(count)));
    Ring.range(1, count).forEach(v -> chart.add(Polynomial.variable(count, v)));
    List<Polynomial> slice = new ArrayList<>();
    while (slice.size() < hypersurface.variables()) {
      slice.add(combination(chart, p, random));
    }
    List<Polynomial> gradient =
        hypersurface.jacobian().get(0).stream().map(f -> f.compose(slice).mod(p)).toList();
    List<Polynomial> system = new ArrayList<>();
    while (system.size() < dimension) {
      system.add(combination(gradient, p, random));
    }
    Polynomial inverted = combination(gradient, p, random).times(Polynomial.variable(count, 0));
    system.add(inverted.minus(Polynomial.one(count)).mod(p));
    return system;
  }

  /** Returns a complete run on one thread. */
  public static F4 solve(List<Polynomial> system, long prime) {
    Ring ring = Ring.standard(system.get(0).variables());
    F4 f4 =
        new F4(ring, Field.of(prime), Workers.serial(Deadline.never()))
            .untraced(new SplittableRandom(prime))
            .addExact(system);
    f4.run(Long.MAX_VALUE);
    return f4;
  }

  private static Polynomial combination(
      List<Polynomial> polynomials, BigInteger p, SplittableRandom random) {
    Polynomial.Builder sum = new Polynomial.Builder(polynomials.get(0).variables());
    polynomials.forEach(f -> sum.add(f.times(BigInteger.valueOf(random.nextLong(p.longValue())))));
    return sum.build().mod(p);
  }
}
