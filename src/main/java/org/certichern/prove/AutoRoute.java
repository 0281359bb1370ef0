package org.certichern.prove;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.groebner.Generators;
import org.certichern.groebner.Membership;
import org.certichern.groebner.Ring;
import org.certichern.space.Formulas;

/**
 * The route {@code auto}: it simplifies a set as far as it can before it takes one of the paper's.
 */
final class AutoRoute {
  private static final int MANY_MONOMIALS = 500;

  private final Context context;
  private final PaperRoutes paper;
  private final Smoothness smoothness;
  private final Factoriser factoriser;
  private final SameZeroSet same;
  private final Charts charts;
  private final Map<Ideal, Node> known = new HashMap<>();

  AutoRoute(Context context, PaperRoutes paper, Smoothness smoothness, SegreProofs segre) {
    this.context = context;
    this.paper = paper;
    this.smoothness = smoothness;
    this.factoriser =
        new Factoriser(new SplittableRandom(context.request().seed()), context.workers());
    this.same = new SameZeroSet(context, factoriser);
    this.charts = new Charts(context, segre, same, this::csm);
  }

  Node csm(Ideal ideal) {
    Node node = known.get(ideal);
    if (node == null) {
      context.workers().check();
      node =
          ideal.isTrivial()
              ? PaperRoutes.trivial(ideal)
              : linear(ideal)
                  .or(() -> cone(ideal))
                  .or(() -> squarefree(ideal))
                  .or(() -> withoutRedundancy(ideal))
                  .or(() -> charts.asOneProduct(ideal))
                  .or(() -> split(ideal))
                  .or(() -> paper.smooth(ideal))
                  .or(() -> otherGenerators(ideal))
                  .or(() -> charts.onTorus(ideal))
                  .orElseGet(() -> overSmoothPart(ideal));
      known.put(ideal, node);
    }
    return node;
  }

  private Optional<Node> linear(Ideal ideal) {
    Polynomial form = ideal.get(0);
    if (form.degree() > 1 || ideal.n() == 0) {
      return Optional.empty();
    }
    // Solving for the variable that occurs least keeps the other generators sparse.
    int term = 0;
    for (int k = 1; k < form.size(); k++) {
      term =
          occurrences(ideal, form.monomial(k)) < occurrences(ideal, form.monomial(term)) ? k : term;
    }
    int variable = 0;
    while (form.monomial(term).exponent(variable) == 0) {
      variable++;
    }
    BigInteger scale = form.coefficient(term);
    List<Polynomial> values = new ArrayList<>();
    for (int v = 0; v <= ideal.n(); v++) {
      Polynomial value = Polynomial.variable(ideal.variables(), v).times(scale);
      values.add(drop(v == variable ? value.minus(form) : value, variable));
    }
    Node smaller = image(ideal.without(form), f -> f.compose(values));
    return Optional.of(
        new Step("linear")
            .with("ideal", ideal)
            .with("generator", 0)
            .with("variable", variable)
            .with("csm", smaller)
            .deriving(classOf -> Formulas.inHyperplane(classOf.apply(smaller))));
  }

  private static int occurrences(Ideal ideal, Monomial variable) {
    int count = 0;
    for (Polynomial f : ideal.generators()) {
      for (int k = 0; k < f.size(); k++) {
        count += variable.divides(f.monomial(k)) ? 1 : 0;
      }
    }
    return count;
  }

  private Optional<Node> cone(Ideal ideal) {
    for (int v : Ring.range(0, ideal.variables())) {
      if (ideal.generators().stream().noneMatch(f -> f.uses(v))) {
        Node base = image(ideal, f -> drop(f, v));
        return Optional.of(
            new Step("cone")
                .with("ideal", ideal)
                .with("variable", v)
                .with("csm", base)
                .deriving(classOf -> Formulas.cone(classOf.apply(base))));
      }
    }
    return Optional.empty();
  }

  private Node image(Ideal ideal, UnaryOperator<Polynomial> substitution) {
    return csm(
        Ideal.of(
            ideal.n() - 1,
            ideal.generators().stream().map(f -> factoriser.image(f, substitution)).toList()));
  }

  private static Polynomial drop(Polynomial f, int variable) {
    int[] targets = new int[f.variables()];
    Arrays.setAll(targets, v -> v == variable ? -1 : v > variable ? v - 1 : v);
    return f.rename(f.variables() - 1, targets);
  }

  private Optional<Node> squarefree(Ideal ideal) {
    for (Polynomial f : ideal.generators()) {
      List<Polynomial> factors = factoriser.factors(f);
      if (factors.stream().distinct().count() < factors.size()) {
        return Optional.of(same.withRadical(ideal, f, this::csm));
      }
    }
    return Optional.empty();
  }

  private Optional<Node> withoutRedundancy(Ideal ideal) {
    if (ideal.size() == 1) {
      return Optional.empty();
    }
    Ideal subset = generators(ideal).minimalSubset();
    List<Polynomial> dropped = new ArrayList<>(ideal.generators());
    dropped.removeAll(subset.generators());
    return dropped.isEmpty() || dropped.stream().anyMatch(f -> isBetterSplit(f, subset))
        ? Optional.empty()
        : same.ideal(ideal, subset, this::csm);
  }

  /** Membership takes linear algebra on all monomials of a degree, unless it is plain to see. */
  private boolean isBetterSplit(Polynomial f, Ideal others) {
    double monomials = 1;
    for (int k = 1; k <= f.degree(); k++) {
      monomials = monomials * (others.n() + k) / k;
    }
    return monomials > MANY_MONOMIALS
        && factoriser.factors(f).size() > 1
        && !Membership.isMonomialMultiple(f, others);
  }

  /** Splits off the smallest factor of the smallest reducible generator. */
  private Optional<Node> split(Ideal ideal) {
    for (Polynomial f : ideal.generators()) {
      List<Polynomial> factors = factoriser.factors(f);
      if (factors.size() > 1) {
        Polynomial u = factors.get(0);
        Polynomial v = factoriser.product(factors.subList(1, factors.size()));
        Ideal rest = ideal.without(f);
        Node first = csm(rest.plus(u));
        Node second = csm(rest.plus(v));
        Node both = csm(rest.plus(u, v));
        return Optional.of(
            new Step("split")
                .with("ideal", ideal)
                .with("generator", ideal.generators().indexOf(f))
                .with("factors", List.of(u, v))
                .with("first", first)
                .with("second", second)
                .with("both", both)
                .deriving(
                    classOf ->
                        classOf
                            .apply(first)
                            .plus(classOf.apply(second))
                            .minus(classOf.apply(both))));
      }
    }
    return Optional.empty();
  }

  /** Takes the reduced generators of a singular scheme instead, if one of them factors. */
  private Optional<Node> otherGenerators(Ideal ideal) {
    if (ideal.size() == 1) {
      return Optional.empty();
    }
    return generators(ideal)
        .reduced()
        .filter(
            other -> other.generators().stream().anyMatch(f -> factoriser.factors(f).size() > 1))
        .flatMap(other -> same.ideal(ideal, other, this::csm));
  }

  /** By Bertini's theorem, combinations of the generators may be smooth where they are not. */
  private Node overSmoothPart(Ideal ideal) {
    Ideal best = ideal;
    Ideal smooth = smoothness.largestSmoothSubset(ideal);
    if (smooth.size() < ideal.size() - 2) {
      Optional<Node> node = charts.onAffineChart(ideal);
      if (node.isPresent()) {
        return node.get();
      }
    }
    for (int gap : new TreeSet<>(List.of(0, ideal.level() - ideal.get(0).degree()))) {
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
    List<Polynomial> mixed = new ArrayList<>();
    for (int j = 0; j < ideal.size(); j++) {
      Polynomial.Builder sum = new Polynomial.Builder(ideal.variables());
      sum.add(ideal.get(j));
      for (int k = 0; k < j; k++) {
        int gap = ideal.get(j).degree() - ideal.get(k).degree();
        for (int v = 0; gap <= largestGap && v < (gap == 0 ? 1 : ideal.variables()); v++) {
          Monomial power = Monomial.one(ideal.variables()).with(v, gap);
          sum.add(ideal.get(k).times(power).times(BigInteger.valueOf(random.nextInt(1, 10))));
        }
      }
      mixed.add(sum.build());
    }
    return Ideal.of(ideal.n(), mixed);
  }

  private Generators generators(Ideal ideal) {
    return new Generators(ideal, context.random(ideal, "generators"), context.workers());
  }
}
