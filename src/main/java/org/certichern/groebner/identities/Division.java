package org.certichern.groebner.identities;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.linear.Field;
import org.certichern.space.Space;

/**
 * Writes members of an ideal as combinations of its generators, by long division over Q. Unlike
 * {@link Membership} it suits sparse members of high degree. A Gröbner basis is computed only so
 * far as the generators themselves do not suffice.
 */
public final class Division {
  /** That {@code scale * member} is the sum of each cofactor times its generator. */
  public record Combination(BigInteger scale, List<Polynomial> cofactors) {}

  private final Ideal ideal;
  private final List<Integer> order;
  private final SplittableRandom random;
  private final Workers workers;
  private final F4 f4;
  private final List<Polynomial> divisors;
  private final Map<Polynomial, Combination> known = new HashMap<>();

  /** Takes an order of the ideal's variables, the greatest first. */
  public Division(Ideal ideal, List<Integer> order, SplittableRandom random, Workers workers) {
    this.ideal = ideal;
    this.order = order;
    this.random = random;
    this.workers = workers;
    int xs = ideal.variables();
    f4 = new F4(new Ring(Space.projective(xs - 1), List.of(), order), Field.of(0), workers);
    f4.add(ideal.generators());
    divisors = new ArrayList<>(ideal.generators());
    for (int j = 0; j < ideal.size(); j++) {
      List<Polynomial> unit =
          new ArrayList<>(Collections.nCopies(ideal.size(), Polynomial.zero(xs)));
      unit.set(j, Polynomial.one(xs));
      known.put(ideal.get(j), new Combination(BigInteger.ONE, unit));
    }
  }

  /** Takes a polynomial in the ideal's variables and perhaps further ones. */
  public Optional<Combination> of(Polynomial member) {
    while (true) {
      Optional<Combination> quotients = divide(member);
      if (quotients.isPresent()) {
        return inGenerators(quotients.get(), member.variables());
      }
      int before = divisors.size();
      while (divisors.size() == before && !f4.isComplete()) {
        f4.step();
        f4.basis(Integer.MAX_VALUE).stream()
            .map(Polynomial::primitive)
            .filter(this::isNew)
            .forEach(divisors::add);
      }
      if (divisors.size() == before) {
        return Optional.empty();
      }
    }
  }

  private boolean isNew(Polynomial g) {
    Monomial lead = ordered(g, g.variables()).monomial(0);
    return divisors.stream().noneMatch(f -> ordered(f, f.variables()).monomial(0).divides(lead));
  }

  /** Renames the variables so that the order of polynomials is the one wanted. */
  private Polynomial ordered(Polynomial f, int count) {
    return f.rename(
        count,
        IntStream.range(0, count).map(v -> v < order.size() ? order.indexOf(v) : v).toArray());
  }

  /** Returns a quotient for each divisor, if no remainder is left. */
  private Optional<Combination> divide(Polynomial member) {
    int count = member.variables();
    List<Polynomial> by = divisors.stream().map(f -> ordered(f, count)).toList();
    NavigableMap<Monomial, BigFraction> rest = new TreeMap<>();
    subtract(rest, ordered(member, count), Monomial.one(count), BigFraction.MINUS_ONE);
    List<Map<Monomial, BigFraction>> quotients = new ArrayList<>();
    by.forEach(f -> quotients.add(new HashMap<>()));
    BigInteger scale = BigInteger.ONE;
    while (!rest.isEmpty()) {
      Monomial lead = rest.lastKey();
      int j = 0;
      while (j < by.size() && !by.get(j).monomial(0).divides(lead)) {
        j++;
      }
      if (j == by.size()) {
        return Optional.empty();
      }
      Monomial factor = lead.over(by.get(j).monomial(0));
      BigFraction ratio = rest.lastEntry().getValue().divide(by.get(j).coefficient(0));
      quotients.get(j).put(factor, ratio);
      scale = lcm(scale, ratio.getDenominator());
      subtract(rest, by.get(j), factor, ratio);
    }
    int[] back = IntStream.range(0, count).map(v -> v < order.size() ? order.get(v) : v).toArray();
    List<Polynomial> cleared = new ArrayList<>();
    for (Map<Monomial, BigFraction> quotient : quotients) {
      Polynomial.Builder sum = new Polynomial.Builder(count);
      for (Map.Entry<Monomial, BigFraction> term : quotient.entrySet()) {
        sum.add(term.getKey(), term.getValue().multiply(scale).getNumerator());
      }
      cleared.add(sum.build().rename(count, back));
    }
    return Optional.of(new Combination(scale, cleared));
  }

  private void subtract(
      Map<Monomial, BigFraction> rest, Polynomial f, Monomial factor, BigFraction ratio) {
    workers.spend(1000L * f.size());
    for (int k = 0; k < f.size(); k++) {
      rest.merge(
          f.monomial(k).times(factor),
          ratio.multiply(f.coefficient(k).negate()),
          (a, b) -> a.equals(b.negate()) ? null : a.add(b));
    }
  }

  /** Replaces each divisor that was used by its own combination. */
  private Optional<Combination> inGenerators(Combination quotients, int count) {
    List<Integer> used = Ring.range(0, divisors.size());
    used.removeIf(j -> quotients.cofactors.get(j).isZero());
    if (!learn(used.stream().map(divisors::get).filter(g -> !known.containsKey(g)).toList())) {
      return Optional.empty();
    }
    List<Combination> parts =
        used.stream().map(j -> Objects.requireNonNull(known.get(divisors.get(j)))).toList();
    BigInteger scale = parts.stream().map(Combination::scale).reduce(BigInteger.ONE, Division::lcm);
    List<Polynomial> cofactors = new ArrayList<>();
    for (int j = 0; j < ideal.size(); j++) {
      Polynomial.Builder sum = new Polynomial.Builder(count);
      for (int k = 0; k < used.size(); k++) {
        workers.check();
        Polynomial part = parts.get(k).cofactors.get(j).times(scale.divide(parts.get(k).scale));
        sum.addProduct(quotients.cofactors.get(used.get(k)), part.embed(count, 0));
      }
      cofactors.add(sum.build());
    }
    return Optional.of(new Combination(scale.multiply(quotients.scale), cofactors));
  }

  private boolean learn(List<Polynomial> members) {
    Ring ring = Ring.blowUp(ideal);
    List<Polynomial> forms = Membership.forms(members, ideal, random, workers).orElse(List.of());
    for (int k = 0; k < forms.size(); k++) {
      Polynomial form = forms.get(k);
      List<Polynomial> cofactors =
          Ring.range(0, ideal.size()).stream().map(j -> ring.coefficientOfY(form, j)).toList();
      Polynomial.Builder value = new Polynomial.Builder(ideal.variables());
      Ring.range(0, ideal.size()).forEach(j -> value.addProduct(cofactors.get(j), ideal.get(j)));
      // The value is a multiple of the member, which is primitive.
      known.put(
          members.get(k),
          new Combination(
              value.build().coefficient(0).divide(members.get(k).coefficient(0)), cofactors));
    }
    return forms.size() == members.size();
  }

  private static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.multiply(b.divide(a.gcd(b))).abs();
  }
}
