package org.certichern.prove;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Minors;
import org.certichern.algebra.Polynomial;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;

/** The routes to c_SM of Helmer's paper. They take the generators as they are. */
final class PaperRoutes {
  private final Context context;
  private final SegreProofs segre;
  private final Smoothness smoothness;
  private final Map<List<Ideal>, Node> sums = new HashMap<>();

  PaperRoutes(Context context, SegreProofs segre, Smoothness smoothness) {
    this.context = context;
    this.segre = segre;
    this.smoothness = smoothness;
  }

  static Step trivial(Ideal ideal) {
    ChowClass csm = ideal.size() == 0 ? Formulas.tangent(ideal.n()) : ChowClass.zero(ideal.n());
    return new Step("trivial").with("ideal", ideal).deriving(c -> csm);
  }

  /** Proposition 1.1: hypersurfaces alone. */
  Node inclusionExclusion(Ideal ideal) {
    return ideal.isTrivial() ? trivial(ideal) : overSmooth(ideal, Ideal.of(ideal.n(), List.of()));
  }

  /** Algorithm 3.1. */
  Node direct(Ideal ideal) {
    if (ideal.isTrivial() || ideal.size() == 1) {
      return inclusionExclusion(ideal);
    }
    Ideal smooth =
        smoothness
            .smoothSubset(ideal, ideal.size() - 1)
            .orElseThrow(
                () ->
                    new HypothesisException(
                        "the direct method needs all generators but one to define a smooth complete"
                            + " intersection, and no "
                            + (ideal.size() - 1)
                            + " of these "
                            + ideal.size()
                            + " do; the methods hybrid and auto need no such hypothesis"));
    return overSmooth(ideal, smooth);
  }

  /** Algorithm 3.2, with P^n as the smooth part if there is no other. */
  Node hybrid(Ideal ideal) {
    if (ideal.isTrivial()) {
      return trivial(ideal);
    }
    return smooth(ideal).orElseGet(() -> overSmooth(ideal, smoothness.largestSmoothSubset(ideal)));
  }

  /** Remark 3.2, if the scheme of a proper ideal is found to be empty or smooth. */
  Optional<Node> smooth(Ideal ideal) {
    int codimension = smoothness.codimension(ideal);
    if (codimension > ideal.n()) {
      return Smoothness.empty(ideal, context.random(ideal, "empty"), context.workers())
          .map(step -> step);
    }
    if (codimension == ideal.size()) {
      if (ideal.size() == 1 && context.exercises(ideal.level() - 1, ideal.n())) {
        return Optional.empty();
      }
      Optional<Node> closedForm = smoothness.completeIntersection(ideal).map(step -> step);
      if (closedForm.isEmpty()
          || ideal.size() == 1
          || !context.exercises(ideal)
          || !smoothness.hasFewMinors(ideal)) {
        return closedForm;
      }
      return bySegreClass(ideal).or(() -> closedForm);
    }
    return bySegreClass(ideal);
  }

  private Optional<Node> bySegreClass(Ideal ideal) {
    return smoothness
        .anyEquations(ideal)
        .map(
            step -> {
              Node s = segre.of(ideal, false);
              return step.with("segre", s).deriving(classOf -> Formulas.fulton(classOf.apply(s)));
            });
  }

  /**
   * Corollary 3.5: inclusion-exclusion over the generators outside a smooth complete intersection.
   */
  Node overSmooth(Ideal ideal, Ideal smooth) {
    Node known = sums.get(List.of(ideal, smooth));
    if (known == null) {
      context.workers().check();
      List<Polynomial> rest =
          ideal.generators().stream().filter(f -> !smooth.generators().contains(f)).toList();
      known =
          switch (rest.size()) {
            case 0 -> smoothness.completeIntersection(smooth).orElseThrow();
            case 1 ->
                smooth.size() == 0 ? hypersurface(ideal) : oneMoreEquation(smooth, rest.get(0));
            default -> pair(ideal, rest.get(0), rest.get(1), part -> overSmooth(part, smooth));
          };
      sums.put(List.of(ideal, smooth), known);
    }
    return known;
  }

  private Node pair(Ideal ideal, Polynomial f, Polynomial g, Function<Ideal, Node> csm) {
    Node first = csm.apply(ideal.without(g));
    Node second = csm.apply(ideal.without(f));
    Node product = csm.apply(ideal.without(f, g).plus(f.times(g)));
    return new Step("inclusion-exclusion")
        .with("ideal", ideal)
        .with("pair", List.of(ideal.generators().indexOf(f), ideal.generators().indexOf(g)))
        .with("first", first)
        .with("second", second)
        .with("product", product)
        .deriving(
            classOf ->
                classOf.apply(first).plus(classOf.apply(second)).minus(classOf.apply(product)));
  }

  private Node hypersurface(Ideal ideal) {
    Node gradient = segre.of(Ideal.of(ideal.n(), ideal.jacobian().get(0)), false);
    return new Step("hypersurface")
        .with("ideal", ideal)
        .with("segre", gradient)
        .deriving(
            classOf ->
                Formulas.hypersurface(
                    Formulas.degrees(classOf.apply(gradient), ideal.level() - 1)));
  }

  private Node oneMoreEquation(Ideal smooth, Polynomial f) {
    Ideal ideal = smooth.plus(f);
    Ideal singular =
        ideal.plus(new Minors(ideal.jacobian(), ideal.variables(), context.workers()).maximal());
    Node s = segre.of(singular, true);
    return new Step("one-more-equation")
        .with("ideal", ideal)
        .with("generator", ideal.generators().indexOf(f))
        .with("smooth", smoothness.completeIntersection(smooth).orElseThrow())
        .with("segre", s)
        .deriving(
            classOf -> Formulas.oneMoreEquation(smooth.degrees(), f.degree(), classOf.apply(s)));
  }
}
