package org.certichern.groebner.identities;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.groebner.Ring;
import org.certichern.space.Divisor;
import org.certichern.space.Space;

/** Writes forms as combinations of an ideal's generators, over Q. */
public final class Membership {
  private Membership() {}

  /**
   * Returns for each member a form of the blow-up bundle, linear in the y, whose value is a
   * non-zero multiple of it; or nothing if one of them is not found in the ideal.
   */
  public static Optional<List<Polynomial>> forms(
      List<Polynomial> members, Ideal ideal, SplittableRandom random, Workers workers) {
    Ring ring = Ring.blowUp(ideal);
    Map<Polynomial, Polynomial> forms = new HashMap<>();
    List<Polynomial> others = new ArrayList<>();
    for (Polynomial member : members) {
      Optional<Polynomial> form = monomialMultiple(member, ideal, ring);
      if (form.isPresent()) {
        forms.put(member, form.get());
      } else {
        others.add(member);
      }
    }
    // Batches keep the work linear in the number of members.
    int batch = 400;
    for (int from = 0; from < others.size(); from += batch) {
      solve(
          others.subList(from, Math.min(from + batch, others.size())),
          ideal,
          random,
          workers,
          forms);
    }
    List<Polynomial> ordered = new ArrayList<>();
    for (Polynomial member : members) {
      Polynomial form = forms.get(member);
      if (form == null) {
        return Optional.empty();
      }
      ordered.add(form);
    }
    return Optional.of(ordered);
  }

  /** Tells whether a form is a monomial times a generator, the case that costs nothing. */
  public static boolean isMonomialMultiple(Polynomial member, Ideal ideal) {
    return monomialMultiple(member, ideal, Ring.blowUp(ideal)).isPresent();
  }

  private static Optional<Polynomial> monomialMultiple(Polynomial member, Ideal ideal, Ring ring) {
    for (int j = ideal.size() - 1; j >= 0; j--) {
      Polynomial f = ideal.get(j);
      if (f.size() == member.size() && f.monomial(0).divides(member.monomial(0))) {
        Monomial multiplier = member.monomial(0).over(f.monomial(0));
        if (f.times(multiplier).equals(member)) {
          return Optional.of(ring.timesY(Polynomial.term(multiplier, BigInteger.ONE), j));
        }
      }
    }
    return Optional.empty();
  }

  /** Gives each member a y of its own, and asks how that depends on the generators' multiples. */
  private static void solve(
      List<Polynomial> members,
      Ideal ideal,
      SplittableRandom random,
      Workers workers,
      Map<Polynomial, Polynomial> forms) {
    int xs = ideal.variables();
    int kept = xs + ideal.size();
    int all = kept + members.size();
    Space space = ideal.space();
    TreeSet<Divisor> degrees =
        new TreeSet<>(Comparator.comparingInt(space::height).thenComparing(Divisor::toString));
    TreeSet<Monomial> targets = new TreeSet<>();
    for (int k = 0; k < members.size(); k++) {
      degrees.add(members.get(k).degree(space));
      targets.add(Monomial.variable(all, kept + k));
    }
    List<Polynomial> values = new ArrayList<>(ideal.generators());
    values.addAll(members);
    Dependencies dependencies = new Dependencies(new MapLocus(xs, values, random), workers);
    List<List<Monomial>> blocks = new ArrayList<>();
    for (Divisor degree : degrees) {
      List<Monomial> columns = multiples(ideal, degree, all);
      for (int k = 0; k < members.size(); k++) {
        if (members.get(k).degree(space).equals(degree)) {
          columns.add(Monomial.variable(all, kept + k));
        }
      }
      blocks.addAll(dependencies.blocks(columns));
    }
    blocks.removeIf(block -> !targets.contains(block.get(block.size() - 1)));
    int[] dropTargets = new int[all];
    for (int v = 0; v < all; v++) {
      dropTargets[v] = v < kept ? v : -1;
    }
    for (Polynomial dependency : dependencies.among(blocks, targets).orElse(List.of())) {
      Polynomial.Builder form = new Polynomial.Builder(all);
      List<Monomial> met = new ArrayList<>();
      for (int k = 0; k < dependency.size(); k++) {
        if (targets.contains(dependency.monomial(k))) {
          met.add(dependency.monomial(k));
        } else {
          form.add(dependency.monomial(k), dependency.coefficient(k));
        }
      }
      if (met.size() == 1) {
        Polynomial member = members.get(targets.tailSet(met.get(0), false).size());
        forms.put(member, form.build().rename(kept, dropTargets).primitive());
      }
    }
  }

  /**
   * Returns the monomials {@code x^a yj} of a degree. One whose multiplier is divisible by the
   * leading monomial of an earlier generator is left out: a Koszul relation writes it in terms of
   * others.
   */
  private static List<Monomial> multiples(Ideal ideal, Divisor degree, int variables) {
    List<Monomial> columns = new ArrayList<>();
    for (int j = 0; j < ideal.size(); j++) {
      List<Polynomial> earlier = ideal.generators().subList(0, j);
      for (Monomial multiplier :
          Monomial.ofClass(ideal.space(), degree.minus(ideal.get(j).degree(ideal.space())))) {
        if (earlier.stream().noneMatch(f -> f.monomial(0).divides(multiplier))) {
          int[] exponents = Arrays.copyOf(multiplier.exponents(), variables);
          exponents[ideal.variables() + j] = 1;
          columns.add(Monomial.of(exponents));
        }
      }
    }
    return columns;
  }
}
