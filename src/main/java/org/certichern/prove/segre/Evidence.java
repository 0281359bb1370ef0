package org.certichern.prove.segre;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Proof;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.DegreeStep;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.degrees.Codimension;
import org.certichern.degrees.Floor;
import org.certichern.degrees.Trial;
import org.certichern.groebner.Derivation;
import org.certichern.groebner.Emptiness;
import org.certichern.groebner.Ring;
import org.certichern.groebner.identities.Membership;
import org.certichern.space.ChowClass;
import org.jspecify.annotations.Nullable;

/** Puts what the search has found into the form of docs/proofs/. */
public final class Evidence {
  /** That one ideal lies in another, with the forms that show it. */
  public record Containment(IdealStep.Containment step, List<Polynomial> forms) {}

  private Evidence() {}

  public static Optional<Containment> containment(
      Ideal inner, Ideal outer, SplittableRandom random, Workers workers) {
    return Membership.forms(inner.generators(), outer, random, workers)
        .map(forms -> new Containment(containment(inner, outer, forms, null), forms));
  }

  /** Takes a power for each generator of the inner ideal, or null for ones. */
  public static IdealStep.Containment containment(
      Ideal inner, Ideal outer, List<Polynomial> forms, @Nullable List<Integer> powers) {
    return new IdealStep.Containment(
        Node.of(inner), Node.of(outer), onBlowUp(forms, outer), powers);
  }

  public static Step relations(Ideal ideal, List<Polynomial> relations) {
    return new IdealStep.Relations(Node.of(ideal), onBlowUp(relations, ideal));
  }

  public static Step codimension(Ideal ideal, Codimension found) {
    return new IdealStep.Codimension(
        Node.of(ideal),
        Form.all(found.forms()),
        derivation(found.derivation()),
        found.value() + found.forms().size() == ideal.n() + 1 ? null : found.value());
  }

  /** Returns both classes of an ideal without zeros, if it is found to have none. */
  public static Optional<Proof<ChowClass>> empty(
      Ideal ideal, SplittableRandom random, Workers workers) {
    return new Emptiness(Ring.of(ideal.space()), ideal.generators(), Primes.word(random), workers)
        .run()
        .map(found -> new IdealStep.Empty(Node.of(ideal), derivation(found)))
        .map(step -> Proof.of(step, ChowClass.zero(ideal.space())));
  }

  /** Takes c_SM, or else the Segre class, on the word of a method. */
  public static Proof<ChowClass> assumed(Ideal ideal, String method, boolean csm, ChowClass value) {
    Object list = value.json();
    return Proof.of(
        new DegreeStep.Assumed(Node.of(ideal), method, csm ? null : list, csm ? list : null),
        value);
  }

  public static Step floor(Ideal ideal, Floor floor) {
    List<String> names =
        Polynomial.names("u", floor.dimension() + 1).subList(1, floor.dimension() + 1);
    return new DegreeStep.Floor(
        Node.of(ideal),
        ideal.level(),
        floor.dimension(),
        floor.prime(),
        floor.slice(),
        floor.multipliers().stream().map(row -> Form.all(row, names)).toList(),
        floor.points().modulus(),
        floor.points().coordinates());
  }

  /** Takes the id of the trial's ideal for a certificate's record, and null for a step. */
  public static DegreeStep.Trial trial(Trial trial, @Nullable String ideal) {
    Map<String, @Nullable BigInteger> counts = new LinkedHashMap<>();
    trial
        .counts()
        .forEach(
            (i, count) ->
                counts.put(
                    i.toString(),
                    count.isPresent() ? BigInteger.valueOf(count.getAsLong()) : null));
    return new DegreeStep.Trial(
        BigInteger.valueOf(trial.seed()), trial.prime(), trial.sampleSize(), counts, ideal);
  }

  public static IdealStep.Derivation derivation(Derivation derivation) {
    List<String> names = derivation.ring().names();
    List<String> order = new ArrayList<>();
    for (int variable : derivation.ring().order()) {
      order.add(names.get(variable));
    }
    List<List<String>> rounds = new ArrayList<>();
    for (List<Derivation.Multiple> round : derivation.rounds()) {
      List<String> rows = new ArrayList<>();
      for (Derivation.Multiple row : round) {
        String factor =
            row.multiplier().degree() == 0 ? "" : row.multiplier().toString(names) + "*";
        rows.add(factor + (row.start() ? "s" : "g") + row.index());
      }
      rounds.add(rows);
    }
    return new IdealStep.Derivation(derivation.prime(), order, rounds);
  }

  static List<Form> onBlowUp(List<Polynomial> forms, Ideal ideal) {
    return Form.all(forms, Ring.blowUp(ideal).names());
  }
}
