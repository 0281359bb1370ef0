package org.certichern.degrees.graphs;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.degrees.Ceiling;
import org.certichern.groebner.Components;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.linear.Field;
import org.certichern.space.Divisor;
import org.certichern.space.PushForward;

/**
 * The dimension of a scheme, and the ceiling of its components of that dimension, from an initial
 * ideal. An empty scheme has the dimension 0, and the ceiling 0.
 *
 * @param numbers the products of that many nef classes, which fix the class of the components
 */
public record Cycle(int dimension, List<List<Divisor>> numbers, Ceiling ceiling) {
  /** Takes further forms that vanish on the scheme; they are the ceiling's relations. */
  public static Cycle of(
      Ideal ideal, List<Polynomial> relations, SplittableRandom random, Workers workers) {
    Ring ring = Ring.of(ideal.space());
    F4 f4 =
        new F4(ring, Field.of(Primes.word(random)), workers).add(ideal.generators()).add(relations);
    f4.run(Long.MAX_VALUE);
    List<Monomial> leads = f4.leadingMonomials();
    int c = 0;
    while (c < ideal.n() && new Components(ring, c + 1, workers).of(leads).isPresent()) {
      c++;
    }
    List<List<Integer>> components = new Components(ring, c, workers).of(leads).orElseThrow();
    List<List<Divisor>> numbers = ideal.space().nefProducts(ideal.n() - c);
    Map<Integer, PushForward> integrals = new TreeMap<>();
    numbers.forEach(
        number -> integrals.put(integrals.size(), new PushForward(ideal.space(), number)));
    Map<Integer, BigInteger> bounds = Ceiling.bounds(components, leads, integrals, workers);
    return new Cycle(
        ideal.n() - c, numbers, new Ceiling(relations.size(), List.of(), f4.derivation(), bounds));
  }

  /** Returns the ceiling of each number. */
  public List<BigInteger> values() {
    return List.copyOf(ceiling.bounds().values());
  }

  public boolean isEmpty() {
    return values().stream().allMatch(bound -> bound.signum() == 0);
  }
}
