package org.certichern.degrees;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.groebner.Derivation;
import org.certichern.groebner.Staircase;
import org.certichern.space.PushForward;

/**
 * The evidence for the rule {@code ceiling}. Its derivation starts from the generators of the
 * subvariety, then some relations, then the cuts.
 *
 * @param relations how many of the graph's relations it starts from
 * @param bounds by the indices of their numbers; none while a component is too large
 */
public record Ceiling(
    int relations, List<Polynomial> cuts, Derivation derivation, Map<Integer, BigInteger> bounds) {
  /** Integrates some numbers over the components of an initial ideal. */
  public static Map<Integer, BigInteger> bounds(
      List<List<Integer>> components,
      List<Monomial> leads,
      Map<Integer, PushForward> numbers,
      Workers workers) {
    Map<Integer, BigInteger> sums = new TreeMap<>();
    numbers.keySet().forEach(i -> sums.put(i, BigInteger.ZERO));
    for (List<Integer> component : components) {
      workers.check();
      BigInteger multiplicity = BigInteger.valueOf(Staircase.count(leads, component).orElseThrow());
      numbers.forEach(
          (i, number) ->
              sums.merge(i, multiplicity.multiply(number.over(component)), BigInteger::add));
    }
    return sums;
  }
}
