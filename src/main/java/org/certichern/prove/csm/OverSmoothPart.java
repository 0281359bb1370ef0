package org.certichern.prove.csm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.Proof;
import org.certichern.prove.Context;
import org.certichern.space.ChowClass;
import org.certichern.space.Divisor;
import org.certichern.space.Space;

/** The route that always applies: inclusion-exclusion over the generators that are not smooth. */
final class OverSmoothPart implements Route {
  /** The work for a slice is about this many times the square of its Bézout number. */
  private static final double SLICE_WORK = 300;

  private final Context context;
  private final PaperRoutes paper;
  private final Smoothness smoothness;
  private final SameZeroSet same;
  private final Charts charts;

  OverSmoothPart(
      Context context, PaperRoutes paper, Smoothness smoothness, SameZeroSet same, Charts charts) {
    this.context = context;
    this.paper = paper;
    this.smoothness = smoothness;
    this.same = same;
    this.charts = charts;
  }

  /**
   * The hardest set is the union of all the hypersurfaces, and its gradient has a slice to solve.
   */
  static double estimate(Ideal ideal) {
    double degree = ideal.generators().stream().mapToInt(Polynomial::degree).sum();
    double solutions = StrictMath.pow(Math.max(1, degree - 1), ideal.n());
    return Math.min(
        Float.MAX_VALUE,
        Math.scalb((double) Context.work(ideal), ideal.size())
            + SLICE_WORK * solutions * solutions);
  }

  @Override
  public double cost(Ideal ideal) {
    return estimate(ideal);
  }

  @Override
  public Optional<Proof<ChowClass>> plan(Ideal ideal) {
    return Optional.of(overSmoothPart(ideal));
  }

  /** By Bertini's theorem, combinations of the generators may be smooth where they are not. */
  private Proof<ChowClass> overSmoothPart(Ideal ideal) {
    Ideal best = ideal;
    Ideal smooth = smoothness.largestSmoothSubset(ideal);
    if (smooth.size() < ideal.size() - 2 && ideal.space().isProjective()) {
      Optional<Proof<ChowClass>> node = charts.onAffineChart(ideal);
      if (node.isPresent()) {
        return node.get();
      }
    }
    for (int gap : new TreeSet<>(List.of(0, spread(ideal)))) {
      if (smooth.size() < ideal.size() - 1) {
        Ideal mixed = mixed(ideal, gap);
        Ideal larger = smoothness.largestSmoothSubset(mixed);
        if (larger.size() > smooth.size()) {
          best = mixed;
          smooth = larger;
        }
      }
    }
    Ideal part = smooth;
    return best.equals(ideal)
        ? paper.overSmooth(ideal, part)
        : same.ideal(ideal, best, other -> paper.overSmooth(other, part))
            .orElseGet(() -> paper.overSmooth(ideal, smoothness.largestSmoothSubset(ideal)));
  }

  /** Adds to each generator small multiples of the earlier ones, up to a gap in degree. */
  private Ideal mixed(Ideal ideal, int largestGap) {
    SplittableRandom random = context.random(ideal, "mixed");
    Space space = ideal.space();
    List<Polynomial> mixed = new ArrayList<>();
    for (int j = 0; j < ideal.size(); j++) {
      Polynomial.Builder sum = new Polynomial.Builder(ideal.variables());
      sum.add(ideal.get(j));
      for (int k = 0; k < j; k++) {
        Divisor gap = ideal.get(j).degree(space).minus(ideal.get(k).degree(space));
        for (Monomial power :
            space.height(gap) <= largestGap ? corners(space, gap) : List.<Monomial>of()) {
          sum.add(ideal.get(k).times(power).times(BigInteger.valueOf(random.nextInt(1, 10))));
        }
      }
      mixed.add(sum.build());
    }
    return Ideal.of(space, mixed);
  }

  /** Returns the difference in degree between the highest generator and the lowest. */
  private static int spread(Ideal ideal) {
    return ideal.height()
        - ideal.classes().stream().mapToInt(ideal.space()::height).min().orElse(0);
  }

  /** Returns few monomials of a class without a common zero, if it is nef: one for each vertex. */
  private static List<Monomial> corners(Space space, Divisor a) {
    return space.isNef(a)
        ? Ranks.vertices(space).stream()
            .map(v -> Monomial.of(space.monomialAt(v, a)))
            .distinct()
            .toList()
        : List.of();
  }
}
