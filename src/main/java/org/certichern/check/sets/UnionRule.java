package org.certichern.check.sets;

import static org.certichern.check.format.Refusal.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/**
 * V(R, F) + V(R, g) = V(R, gF) + V(R, F, g). Three rules each solve this for one of its terms. See
 * docs/proofs/sets.md#union.
 */
public final class UnionRule {
  /** Stands in place of a field, for the term that is the step's own ideal. */
  private static final String OWN = "";

  private UnionRule() {}

  public static void union(Step step) {
    step.fields("ideal", "form", "scaled", "union", "other", "both");
    Ideal ideal = step.ideal();
    Polynomial g = ideal.ring.form(step.get("form"));
    require(g.totalDegree > 0, "the form is constant");
    BitSet scaled = new BitSet();
    for (Json index : step.get("scaled").list()) {
      scaled.set(index.index(ideal.size()));
    }
    List<Polynomial> rest = new ArrayList<>();
    List<Polynomial> f = new ArrayList<>();
    for (int j = 0; j < ideal.size(); j++) {
      (scaled.get(j) ? f : rest).add(ideal.generators.get(j));
    }
    solve(step, ideal, rest, f, g, List.of(OWN, "other", "union", "both"));
  }

  public static void split(Step step) {
    step.fields("ideal", "generator", "factors", "first", "second", "both");
    Ideal ideal = step.ideal();
    int index = step.get("generator").index(ideal.size());
    List<Json> factors = step.get("factors").list(2);
    Polynomial u = ideal.ring.form(factors.get(0));
    Polynomial v = ideal.ring.form(factors.get(1));
    require(u.totalDegree > 0 && v.totalDegree > 0, "a factor is constant");
    require(
        u.times(v).isProportionalTo(ideal.generators.get(index)),
        "the product of the factors is not the generator");
    List<Polynomial> rest = ideal.without(index, index);
    solve(step, ideal, rest, List.of(u), v, List.of("first", "second", OWN, "both"));
  }

  public static void inclusionExclusion(Step step) {
    step.fields("ideal", "pair", "first", "second", "product");
    Ideal ideal = step.ideal();
    List<Json> pair = step.get("pair").list(2);
    int a = pair.get(0).index(ideal.size());
    int b = pair.get(1).index(ideal.size());
    require(a != b, "the two indices are equal");
    List<Polynomial> f = List.of(ideal.generators.get(a));
    Polynomial g = ideal.generators.get(b);
    solve(step, ideal, ideal.without(a, b), f, g, List.of("first", "second", "product", OWN));
  }

  /** The fields cite the four terms of the identity, from left to right. */
  private static void solve(
      Step step,
      Ideal ideal,
      List<Polynomial> rest,
      List<Polynomial> f,
      Polynomial g,
      List<String> fields) {
    int own = fields.indexOf(OWN);
    List<Polynomial> products = new ArrayList<>();
    for (int j = 0; own != 2 && j < f.size(); j++) {
      products.add(g.times(f.get(j)));
    }
    List<List<Polynomial>> terms = List.of(f, List.of(g), products, Ideal.join(f, List.of(g)));
    Chow sum = Chow.zero(ideal.space);
    for (int k = 0; k < 4; k++) {
      if (k != own) {
        Chow term = step.csm(fields.get(k), ideal.ring, Ideal.join(rest, terms.get(k)));
        sum = k / 2 == own / 2 ? sum.minus(term) : sum.plus(term);
      }
    }
    step.derive(new Fact.Csm(ideal, sum));
  }
}
