package org.certichern.prove;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.degrees.Codimension;
import org.certichern.degrees.Floor;
import org.certichern.degrees.Trial;
import org.certichern.groebner.Derivation;
import org.certichern.groebner.Membership;
import org.certichern.groebner.Ring;
import org.jspecify.annotations.Nullable;

/** Puts what the search has found into the form of docs/proofs/. */
final class Evidence {
  /** That one ideal lies in another, with the forms that show it. */
  record Containment(Step step, List<Polynomial> forms) {}

  private Evidence() {}

  static Optional<Containment> containment(
      Ideal inner, Ideal outer, SplittableRandom random, Workers workers) {
    return Membership.forms(inner.generators(), outer, random, workers)
        .map(forms -> new Containment(containment(inner, outer, forms), forms));
  }

  static Step containment(Ideal inner, Ideal outer, List<Polynomial> forms) {
    return new Step("containment")
        .with("ideal", inner)
        .with("in", outer)
        .with("forms", texts(forms, Ring.blowUp(outer).names()));
  }

  static Step relations(Ideal ideal, List<Polynomial> relations) {
    return new Step("relations")
        .with("ideal", ideal)
        .with("relations", texts(relations, Ring.blowUp(ideal).names()));
  }

  static Step codimension(Ideal ideal, Codimension codimension) {
    return new Step("codimension")
        .with("ideal", ideal)
        .with("forms", codimension.forms())
        .with("derivation", derivation(codimension.derivation()));
  }

  static Step floor(Ideal ideal, Floor floor) {
    List<String> names =
        Polynomial.names("u", floor.dimension() + 1).subList(1, floor.dimension() + 1);
    List<List<String>> multipliers = new ArrayList<>();
    for (List<Polynomial> row : floor.multipliers()) {
      multipliers.add(texts(row, names));
    }
    return new Step("floor")
        .with("ideal", ideal)
        .with("level", ideal.level())
        .with("dimension", floor.dimension())
        .with("prime", floor.prime())
        .with("slice", floor.slice())
        .with("multipliers", multipliers)
        .with("modulus", floor.points().modulus())
        .with("coordinates", floor.points().coordinates());
  }

  static Map<String, Object> trial(Trial trial) {
    Map<String, @Nullable Object> counts = new LinkedHashMap<>();
    trial
        .counts()
        .forEach(
            (i, count) -> counts.put(i.toString(), count.isPresent() ? count.getAsLong() : null));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("seed", trial.seed());
    fields.put("prime", trial.prime());
    fields.put("sample_size", trial.sampleSize());
    fields.put("counts", counts);
    return fields;
  }

  static Map<String, Object> derivation(Derivation derivation) {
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
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("prime", derivation.prime());
    fields.put("order", order);
    fields.put("rounds", rounds);
    return fields;
  }

  static List<String> texts(List<Polynomial> polynomials, List<String> names) {
    List<String> texts = new ArrayList<>();
    for (Polynomial f : polynomials) {
      texts.add(f.toString(names));
    }
    return texts;
  }
}
