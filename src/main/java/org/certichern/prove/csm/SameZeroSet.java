package org.certichern.prove.csm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.Proof;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.SetStep;
import org.certichern.groebner.Ring;
import org.certichern.prove.Context;
import org.certichern.prove.segre.Evidence;
import org.certichern.space.ChowClass;
import org.jspecify.annotations.Nullable;

/** Steps of the rule {@code same-zero-set}. */
public final class SameZeroSet {
  private final Context context;
  private final Factoriser factoriser;

  SameZeroSet(Context context, Factoriser factoriser) {
    this.context = context;
    this.factoriser = factoriser;
  }

  /** Replaces a generator by the product of its distinct factors. */
  Proof<ChowClass> withRadical(Ideal ideal, Polynomial f, Function<Ideal, Proof<ChowClass>> route) {
    List<Polynomial> factors = factoriser.factors(f);
    List<Polynomial> distinct = factors.stream().distinct().toList();
    Polynomial radical = factoriser.product(distinct);
    int power =
        distinct.stream().mapToInt(u -> Collections.frequency(factors, u)).max().orElseThrow();
    Polynomial repeated = Polynomial.one(f.variables());
    Polynomial missing = repeated;
    for (Polynomial u : distinct) {
      repeated = repeated.times(u.pow(Collections.frequency(factors, u) - 1));
      missing = missing.times(u.pow(power - Collections.frequency(factors, u)));
    }
    Ideal other = ideal.without(f).plus(radical);
    List<Integer> powers =
        other.generators().stream().map(g -> g.equals(radical) ? power : 1).toList();
    return step(
        multiples(ideal, other, f, repeated, radical, null),
        multiples(other, ideal, radical, missing, f, powers),
        route.apply(other));
  }

  /** Returns a containment in which one generator has a cofactor, and the others are shared. */
  private static Step multiples(
      Ideal inner,
      Ideal outer,
      Polynomial member,
      Polynomial cofactor,
      Polynomial divisor,
      @Nullable List<Integer> powers) {
    Ring ring = Ring.blowUp(outer);
    List<Polynomial> forms = new ArrayList<>();
    for (Polynomial g : inner.generators()) {
      forms.add(
          g.equals(member)
              ? ring.timesY(cofactor, outer.generators().indexOf(divisor))
              : ring.timesY(Polynomial.one(g.variables()), outer.generators().indexOf(g)));
    }
    return Evidence.containment(inner, outer, forms, powers);
  }

  /** Passes to other generators of the same ideal, if identities show that they are. */
  public Optional<Proof<ChowClass>> ideal(
      Ideal ideal, Ideal other, Function<Ideal, Proof<ChowClass>> route) {
    SplittableRandom random = context.random(ideal, "same");
    return Evidence.containment(ideal, other, random, context.workers())
        .flatMap(
            forward ->
                Evidence.containment(other, ideal, random, context.workers())
                    .map(backward -> step(forward.step(), backward.step(), route.apply(other))));
  }

  private static Proof<ChowClass> step(Step forward, Step backward, Proof<ChowClass> other) {
    return Proof.deriving(
        new SetStep.SameZeroSet(forward, backward, other), values -> values.of(other));
  }
}
