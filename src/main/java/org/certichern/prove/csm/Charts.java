package org.certichern.prove.csm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Proof;
import org.certichern.certificate.rules.ClassStep;
import org.certichern.certificate.rules.SetStep;
import org.certichern.groebner.Ring;
import org.certichern.groebner.identities.Generators;
import org.certichern.prove.Context;
import org.certichern.prove.segre.Evidence;
import org.certichern.prove.segre.SegreProofs;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;

/**
 * The parts of the route {@code auto} that take a set on a coordinate chart or on the torus, where
 * it is simpler, and apart from that on the boundary, which has fewer variables.
 */
final class Charts {
  /** The torus is worth a boundary of many strata if its slices are this many times smaller. */
  private static final int TORUS_GAIN = 8;

  /** Below this many solutions, no slice is worth avoiding. */
  private static final int FEW_SOLUTIONS = 1000;

  /** Up to this Bézout number, one product beats the strata. */
  private static final int SMALL_PRODUCT = 100;

  private static final long CHART_BUDGET = 20_000_000;

  /** The highest power of a chart's variable that is tried as a denominator. */
  private static final int MOST_POWER = 4;

  private final Context context;
  private final SegreProofs segre;
  private final SameZeroSet same;
  private final Function<Ideal, Proof<ChowClass>> csm;

  Charts(
      Context context, SegreProofs segre, SameZeroSet same, Function<Ideal, Proof<ChowClass>> csm) {
    this.context = context;
    this.segre = segre;
    this.same = same;
    this.csm = csm;
  }

  /** Takes {@code x0 .. xn f} as one hypersurface, where that is cheaper than f on each stratum. */
  Optional<Proof<ChowClass>> asOneProduct(Ideal ideal) {
    if (ideal.size() > 1 || !allVariables(ideal).divides(ideal.get(0).monomialContent())) {
      return Optional.empty();
    }
    Polynomial f = ideal.get(0).times(Monomial.one(ideal.variables()).over(allVariables(ideal)));
    return f.degree() > 0 && productIsCheaper(f)
        ? Optional.of(toricHypersurface(ideal, f))
        : Optional.empty();
  }

  /** Takes a hypersurface on the torus, if its toric polar map is far simpler than its gradient. */
  Optional<Proof<ChowClass>> onTorus(Ideal ideal) {
    if (ideal.size() > 1 || !isSmallOnTorus(ideal.get(0))) {
      return Optional.empty();
    }
    Polynomial f = ideal.get(0);
    Ideal none = ideal.without(f);
    Monomial boundary = allVariables(ideal);
    Proof<ChowClass> union = toricHypersurface(none.plus(f.times(boundary)), f);
    return Optional.of(union(ideal, none, boundary, union));
  }

  /** Drops the generators that an affine chart does not need; each halves inclusion-exclusion. */
  Optional<Proof<ChowClass>> onAffineChart(Ideal ideal) {
    Generators generators =
        new Generators(ideal, context.random(ideal, "charts"), context.workers());
    List<Ideal> subsets =
        Ring.range(0, ideal.variables()).stream()
            .map(v -> generators.subsetOnChart(v, CHART_BUDGET))
            .toList();
    int variable =
        Ring.range(0, ideal.variables()).stream()
            .min(
                Comparator.comparing(
                    subsets::get,
                    Comparator.comparingInt(Ideal::size).thenComparingInt(Charts::terms)))
            .orElseThrow();
    Ideal kept = subsets.get(variable);
    for (int power = 1; power <= MOST_POWER && kept.size() < ideal.size(); power++) {
      Monomial form = Monomial.one(ideal.variables()).with(variable, power);
      List<Polynomial> products =
          dropped(ideal, kept).stream().map(j -> ideal.get(j).times(form)).toList();
      Optional<Proof<ChowClass>> union = same.ideal(kept.plus(products), kept, csm);
      if (union.isPresent()) {
        return Optional.of(union(ideal, kept, form, union.get()));
      }
    }
    return Optional.empty();
  }

  /**
   * The strata are many, but their ceilings are the easier ones. So the product is taken only where
   * it is small, or where its toric polar map has no base point and needs no ceiling.
   */
  private boolean productIsCheaper(Polynomial f) {
    Ideal polar = toricPolar(f);
    return Math.pow(f.degree(), polar.n()) <= SMALL_PRODUCT
        || isSmallOnTorus(f)
        || (Ring.range(0, f.variables()).stream().allMatch(v -> f.degreeIn(v) == f.degree())
            && Evidence.empty(polar, context.random(polar, "empty"), context.workers())
                .isPresent());
  }

  /**
   * Compares Bézout bounds. In the inverse coordinates f may have a low degree e, and then the
   * toric polar map has {@code g_i <= C(n, i) e^i}.
   */
  private static boolean isSmallOnTorus(Polynomial f) {
    int n = f.variables() - 1;
    int inverseDegree = -f.degree();
    for (int v = 0; v <= n; v++) {
      inverseDegree += f.degreeIn(v);
    }
    double gradient = Math.pow(f.degree() - 1.0, n);
    return gradient > FEW_SOLUTIONS && TORUS_GAIN * Math.pow(inverseDegree + 1.0, n) < gradient;
  }

  private static Ideal toricPolar(Polynomial f) {
    List<Polynomial> polar = new ArrayList<>();
    for (int v = 0; v < f.variables(); v++) {
      polar.add(f.derivative(v).times(Monomial.variable(f.variables(), v)));
    }
    return Ideal.of(f.variables() - 1, polar);
  }

  private Proof<ChowClass> toricHypersurface(Ideal ideal, Polynomial f) {
    Proof<ChowClass> s = segre.of(toricPolar(f), false);
    return Proof.deriving(
        new ClassStep.ToricHypersurface(Node.of(ideal), Form.of(f), s),
        values -> Formulas.toricHypersurface(Formulas.degrees(values.of(s), f.degree())));
  }

  private Proof<ChowClass> union(
      Ideal ideal, Ideal kept, Monomial boundary, Proof<ChowClass> union) {
    Polynomial form = Polynomial.term(boundary, BigInteger.ONE);
    Proof<ChowClass> other = csm.apply(kept.plus(form));
    Proof<ChowClass> both = csm.apply(ideal.plus(form));
    return Proof.deriving(
        new SetStep.Union(Node.of(ideal), Form.of(form), dropped(ideal, kept), union, other, both),
        values -> values.of(union).minus(values.of(other)).plus(values.of(both)));
  }

  private static int terms(Ideal ideal) {
    return ideal.generators().stream().mapToInt(Polynomial::size).sum();
  }

  private static List<Integer> dropped(Ideal ideal, Ideal kept) {
    List<Integer> indices = Ring.range(0, ideal.size());
    indices.removeIf(j -> kept.generators().contains(ideal.get(j)));
    return indices;
  }

  private static Monomial allVariables(Ideal ideal) {
    int[] exponents = new int[ideal.variables()];
    Arrays.fill(exponents, 1);
    return Monomial.of(exponents);
  }
}
