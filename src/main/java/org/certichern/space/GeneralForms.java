package org.certichern.space;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The Euler characteristic of the zeros of general forms, without any class of the whole space: the
 * factors are integrated out one at a time. See docs/proofs/spaces.md#large-products.
 */
public final class GeneralForms {
  /** A ring with no more coefficients than this may as well be used as it is. */
  private static final int SMALL_RING = 1 << 16;

  /**
   * A term of what is left to integrate.
   *
   * @param orders the power of each form that the factors so far have used
   * @param member of the basis of the factor at hand
   */
  private record Term(Divisor orders, int member) {}

  private GeneralForms() {}

  /** Takes the nef classes of the forms, and something to call now and then. */
  public static BigInteger euler(Space space, List<Divisor> forms, Runnable poll) {
    if (space.factors().stream().mapToDouble(f -> f.vertices().size()).reduce(1, (a, b) -> a * b)
        <= SMALL_RING) {
      return Formulas.fulton(Formulas.completeIntersection(space, forms)).integral();
    }
    return byFactors(space, forms, poll);
  }

  /**
   * Expands each a / (1 + a) as the sum of (-1)^(k+1) a^k, and shares the k among the factors. A
   * state is the number of times that each form has been used so far.
   */
  static BigInteger byFactors(Space space, List<Divisor> forms, Runnable poll) {
    Map<Term, BigInteger> terms = Map.of(new Term(Divisor.zero(forms.size()), 0), BigInteger.ONE);
    List<FactorRing> rings = space.chow().factors();
    for (int f = 0; f < rings.size(); f++) {
      FactorRing ring = rings.get(f);
      for (int v : space.factors().get(f).variables()) {
        terms = sum(terms, times(terms, ring.times(space.degree(v))));
      }
      for (int j = 0; j < forms.size(); j++) {
        poll.run();
        terms = use(terms, j, ring.times(forms.get(j)));
        terms = f == lastFactor(space, forms.get(j)) ? finish(terms, j) : terms;
      }
      Map<Term, BigInteger> integrated = new HashMap<>();
      terms.forEach(
          (term, c) -> {
            if (term.member == ring.size() - 1) {
              integrated.put(new Term(term.orders, 0), c.multiply(ring.point()));
            }
          });
      terms = integrated;
    }
    return terms.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static int lastFactor(Space space, Divisor form) {
    return IntStream.range(0, space.factors().size())
        .filter(f -> space.factors().get(f).coordinates().stream().anyMatch(i -> form.get(i) != 0))
        .max()
        .orElse(0);
  }

  /** Multiplies by each power of one form's part in this factor, in all the ways that it arises. */
  private static Map<Term, BigInteger> use(
      Map<Term, BigInteger> terms, int form, List<List<FactorRing.Entry>> table) {
    Map<Term, BigInteger> all = new HashMap<>(terms);
    Map<Term, BigInteger> power = terms;
    for (int k = 1; !power.isEmpty(); k++) {
      Map<Term, BigInteger> next = new HashMap<>();
      BigInteger steps = BigInteger.valueOf(k);
      times(power, table)
          .forEach(
              (term, c) -> {
                Divisor orders = term.orders.plus(Divisor.unit(term.orders.rank(), form));
                // The binomial coefficient grows by one factor above and one below.
                BigInteger ways = c.multiply(BigInteger.valueOf(orders.get(form))).divide(steps);
                next.put(new Term(orders, term.member), ways);
              });
      next.forEach((term, c) -> all.merge(term, c, BigInteger::add));
      power = next;
    }
    return all;
  }

  /** Applies the sign of a form's power, and forgets that power. */
  private static Map<Term, BigInteger> finish(Map<Term, BigInteger> terms, int form) {
    Map<Term, BigInteger> merged = new HashMap<>();
    terms.forEach(
        (term, c) -> {
          int k = term.orders.get(form);
          if (k > 0) {
            Divisor rest = term.orders.minus(Divisor.unit(term.orders.rank(), form).times(k));
            merged.merge(new Term(rest, term.member), k % 2 == 1 ? c : c.negate(), BigInteger::add);
          }
        });
    return merged;
  }

  private static Map<Term, BigInteger> times(
      Map<Term, BigInteger> terms, List<List<FactorRing.Entry>> table) {
    Map<Term, BigInteger> product = new HashMap<>();
    terms.forEach(
        (term, c) -> {
          for (FactorRing.Entry entry : table.get(term.member)) {
            product.merge(
                new Term(term.orders, entry.index()),
                c.multiply(entry.coefficient()),
                BigInteger::add);
          }
        });
    return product;
  }

  private static Map<Term, BigInteger> sum(Map<Term, BigInteger> a, Map<Term, BigInteger> b) {
    Map<Term, BigInteger> sum = new HashMap<>(a);
    b.forEach((term, c) -> sum.merge(term, c, BigInteger::add));
    return sum;
  }
}
