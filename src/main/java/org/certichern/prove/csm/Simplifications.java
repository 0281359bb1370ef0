package org.certichern.prove.csm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Proof;
import org.certichern.certificate.rules.SetStep;
import org.certichern.groebner.identities.Generators;
import org.certichern.groebner.identities.Membership;
import org.certichern.prove.Context;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;

/** The shortcuts that pass to fewer variables, fewer generators or factors of them. */
final class Simplifications {
  private static final int MANY_MONOMIALS = 500;

  /** A substitution costs the square of the number of variables, so more than these go first. */
  private static final int FEW_UNUSED = 16;

  private final Context context;
  private final Factoriser factoriser;
  private final SameZeroSet same;
  private final Function<Ideal, Proof<ChowClass>> csm;

  Simplifications(
      Context context,
      Factoriser factoriser,
      SameZeroSet same,
      Function<Ideal, Proof<ChowClass>> csm) {
    this.context = context;
    this.factoriser = factoriser;
    this.same = same;
    this.csm = csm;
  }

  Optional<Proof<ChowClass>> linear(Ideal ideal) {
    Polynomial form = ideal.get(0);
    if (form.degree() > 1 || ideal.n() == 0 || ideal.n() - new Cone(ideal).n() > FEW_UNUSED) {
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
    List<Polynomial> images = new ArrayList<>();
    for (int v = 0; v <= ideal.n(); v++) {
      Polynomial value = Polynomial.variable(ideal.variables(), v).times(scale);
      images.add(drop(v == variable ? value.minus(form) : value, variable));
    }
    Proof<ChowClass> smaller =
        csm.apply(image(ideal.without(form), ideal.n() - 1, f -> f.compose(images)));
    return Optional.of(
        Proof.deriving(
            new SetStep.Linear(Node.of(ideal), 0, variable, smaller),
            values -> Formulas.inHyperplane(values.of(smaller))));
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

  Optional<Proof<ChowClass>> cone(Ideal ideal) {
    Cone cone = new Cone(ideal);
    if (cone.n() == ideal.n()) {
      return Optional.empty();
    }
    Ideal base = image(ideal, cone.n(), cone::inBase);
    return Optional.of(cone.over(base, csm.apply(base)));
  }

  private Ideal image(Ideal ideal, int n, UnaryOperator<Polynomial> substitution) {
    return Ideal.of(
        n, ideal.generators().stream().map(f -> factoriser.image(f, substitution)).toList());
  }

  private static Polynomial drop(Polynomial f, int variable) {
    int[] targets = new int[f.variables()];
    Arrays.setAll(targets, v -> v == variable ? -1 : v > variable ? v - 1 : v);
    return f.rename(f.variables() - 1, targets);
  }

  Optional<Proof<ChowClass>> squarefree(Ideal ideal) {
    for (Polynomial f : ideal.generators()) {
      List<Polynomial> factors = factoriser.factors(f);
      if (factors.stream().distinct().count() < factors.size()) {
        return Optional.of(same.withRadical(ideal, f, csm));
      }
    }
    return Optional.empty();
  }

  Optional<Proof<ChowClass>> withoutRedundancy(Ideal ideal) {
    if (ideal.size() == 1) {
      return Optional.empty();
    }
    Ideal subset = generators(ideal).minimalSubset();
    List<Polynomial> dropped = new ArrayList<>(ideal.generators());
    dropped.removeAll(subset.generators());
    return dropped.isEmpty() || dropped.stream().anyMatch(f -> isBetterSplit(f, subset))
        ? Optional.empty()
        : same.ideal(ideal, subset, csm);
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
  Optional<Proof<ChowClass>> split(Ideal ideal) {
    for (Polynomial f : ideal.generators()) {
      List<Polynomial> factors = factoriser.factors(f);
      if (factors.size() > 1) {
        Polynomial u = factors.get(0);
        Polynomial v = factoriser.product(factors.subList(1, factors.size()));
        Ideal rest = ideal.without(f);
        Proof<ChowClass> first = csm.apply(rest.plus(u));
        Proof<ChowClass> second = csm.apply(rest.plus(v));
        Proof<ChowClass> both = csm.apply(rest.plus(u, v));
        int index = ideal.generators().indexOf(f);
        return Optional.of(
            Proof.deriving(
                new SetStep.Split(
                    Node.of(ideal), index, Form.all(List.of(u, v)), first, second, both),
                values -> values.of(first).plus(values.of(second)).minus(values.of(both))));
      }
    }
    return Optional.empty();
  }

  /** Takes the reduced generators of a singular scheme instead, if one of them factors. */
  Optional<Proof<ChowClass>> otherGenerators(Ideal ideal) {
    if (ideal.size() == 1) {
      return Optional.empty();
    }
    return generators(ideal)
        .reduced()
        .filter(
            other -> other.generators().stream().anyMatch(f -> factoriser.factors(f).size() > 1))
        .flatMap(other -> same.ideal(ideal, other, csm));
  }

  private Generators generators(Ideal ideal) {
    return new Generators(ideal, context.random(ideal, "generators"), context.workers());
  }
}
