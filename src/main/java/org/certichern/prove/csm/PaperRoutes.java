package org.certichern.prove.csm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Minors;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.Node;
import org.certichern.certificate.Proof;
import org.certichern.certificate.rules.ClassStep;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.certificate.rules.SetStep;
import org.certichern.prove.Context;
import org.certichern.prove.HypothesisException;
import org.certichern.prove.segre.Evidence;
import org.certichern.prove.segre.SegreProofs;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;

/** The routes to c_SM of Helmer's paper. They take the generators as they are. */
final class PaperRoutes {
  private final Context context;
  private final SegreProofs segre;
  private final Smoothness smoothness;
  private final Map<List<Ideal>, Proof<ChowClass>> sums = new HashMap<>();

  PaperRoutes(Context context, SegreProofs segre, Smoothness smoothness) {
    this.context = context;
    this.segre = segre;
    this.smoothness = smoothness;
  }

  static Proof<ChowClass> trivial(Ideal ideal) {
    ChowClass csm =
        ideal.size() == 0 ? Formulas.tangent(ideal.space()) : ChowClass.zero(ideal.space());
    return Proof.of(new IdealStep.Trivial(Node.of(ideal)), csm);
  }

  /** Proposition 1.1: hypersurfaces alone. */
  Proof<ChowClass> inclusionExclusion(Ideal ideal) {
    return ideal.isTrivial()
        ? trivial(ideal)
        : overSmooth(ideal, Ideal.of(ideal.space(), List.of()));
  }

  /** Algorithm 3.1. */
  Proof<ChowClass> direct(Ideal ideal) {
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
  Proof<ChowClass> hybrid(Ideal ideal) {
    if (ideal.isTrivial()) {
      return trivial(ideal);
    }
    return smooth(ideal).orElseGet(() -> overSmooth(ideal, smoothness.largestSmoothSubset(ideal)));
  }

  /** Remark 3.2, if the scheme of a proper ideal is found to be empty or smooth. */
  Optional<Proof<ChowClass>> smooth(Ideal ideal) {
    int codimension = smoothness.codimension(ideal);
    if (codimension > ideal.n()) {
      return Evidence.empty(ideal, context.random(ideal, "empty"), context.workers());
    }
    if (codimension == ideal.size()) {
      if (ideal.size() == 1 && context.exercises(ideal.level() - 1, ideal.n())) {
        return Optional.empty();
      }
      Optional<Proof<ChowClass>> closedForm = smoothness.completeIntersection(ideal);
      if (closedForm.isEmpty()
          || ideal.size() == 1
          || !context.exercises(ideal)
          || !smoothness.hasFewMinors(ideal)) {
        return closedForm;
      }
      return smoothness.anyEquations(ideal, segre).or(() -> closedForm);
    }
    return smoothness.anyEquations(ideal, segre);
  }

  /**
   * Corollary 3.5: inclusion-exclusion over the generators outside a smooth complete intersection.
   */
  Proof<ChowClass> overSmooth(Ideal ideal, Ideal smooth) {
    Proof<ChowClass> known = sums.get(List.of(ideal, smooth));
    if (known == null) {
      context.workers().spend(Context.work(ideal));
      List<Polynomial> rest =
          ideal.generators().stream().filter(f -> !smooth.generators().contains(f)).toList();
      known =
          switch (rest.size()) {
            case 0 -> smoothness.completeIntersection(smooth).orElseThrow();
            case 1 ->
                smooth.size() == 0 && ideal.space().isProjective()
                    ? hypersurface(ideal)
                    : oneMoreEquation(smooth, rest.get(0));
            default -> pair(ideal, rest.get(0), rest.get(1), part -> overSmooth(part, smooth));
          };
      sums.put(List.of(ideal, smooth), known);
    }
    return known;
  }

  private Proof<ChowClass> pair(
      Ideal ideal, Polynomial f, Polynomial g, Function<Ideal, Proof<ChowClass>> csm) {
    Proof<ChowClass> first = csm.apply(ideal.without(g));
    Proof<ChowClass> second = csm.apply(ideal.without(f));
    Proof<ChowClass> product = csm.apply(ideal.without(f, g).plus(f.times(g)));
    List<Integer> pair = List.of(ideal.generators().indexOf(f), ideal.generators().indexOf(g));
    return Proof.deriving(
        new SetStep.InclusionExclusion(Node.of(ideal), pair, first, second, product),
        values -> values.of(first).plus(values.of(second)).minus(values.of(product)));
  }

  private Proof<ChowClass> hypersurface(Ideal ideal) {
    Proof<ChowClass> gradient = segre.of(Ideal.of(ideal.n(), ideal.jacobian().get(0)), false);
    return Proof.deriving(
        new ClassStep.Hypersurface(Node.of(ideal), gradient),
        values -> Formulas.hypersurface(Formulas.degrees(values.of(gradient), ideal.level() - 1)));
  }

  private Proof<ChowClass> oneMoreEquation(Ideal smooth, Polynomial f) {
    Ideal ideal = smooth.plus(f);
    Ideal singular =
        ideal.plus(new Minors(ideal.jacobian(), ideal.variables(), context.workers()).maximal());
    Proof<ChowClass> s = segre.of(singular, true);
    Node part = smooth.size() == 0 ? null : smoothness.completeIntersection(smooth).orElseThrow();
    return Proof.deriving(
        new ClassStep.OneMoreEquation(Node.of(ideal), ideal.generators().indexOf(f), part, s),
        values ->
            Formulas.oneMoreEquation(smooth.classes(), f.degree(ideal.space()), values.of(s)));
  }
}
