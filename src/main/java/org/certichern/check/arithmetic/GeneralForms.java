package org.certichern.check.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A set cut by general forms of nef classes. See docs/proofs/spaces.md#general-forms. */
public final class GeneralForms {
  private GeneralForms() {}

  /** Multiplies by each a / (1 + a). That lowers the dimension, so c(TX) comes last. */
  public static Chow cut(Chow whole, List<Degree> forms) {
    if (whole.isTangent && !forms.isEmpty()) {
      return Chow.completeIntersection(whole.space, forms).timesTangent();
    }
    Chow section = whole;
    for (Degree a : forms) {
      section = section.times(a).over(a);
    }
    return section;
  }

  /**
   * Returns the integral of that class. For a few forms in a whole product, it integrates out one
   * factor at a time: a / (1 + a) is the sum of (-1)^(k-1) a^k, and a state has the power that each
   * form has taken from the factors so far.
   */
  public static BigInteger euler(Chow whole, List<Degree> forms) {
    Space space = whole.space;
    if (!whole.isTangent
        || space.rank == 1
        || 2 * forms.size() >= space.n
        || forms.contains(new Degree(new long[space.rank]))) {
      return cut(whole, forms).top();
    }
    List<Degree> rests = new ArrayList<>(forms);
    Map<Degree, BigInteger> states = Map.of(new Degree(new long[forms.size()]), BigInteger.ONE);
    for (Factor factor : space.factors) {
      Chow tangent = Chow.one(space);
      for (int k : factor.variables) {
        tangent = tangent.timesOnePlus(space.degrees.get(k));
      }
      Map<Degree, Chow> open = new TreeMap<>();
      for (Map.Entry<Degree, BigInteger> state : states.entrySet()) {
        open.put(state.getKey(), Chow.zero(space).plus(state.getValue(), tangent));
      }
      for (int j = 0; j < forms.size(); j++) {
        Degree part = new Degree(new long[space.rank]);
        for (int i : factor.coordinates) {
          part = part.plus(forms.get(j).get(i), Degree.unit(space.rank, i));
        }
        if (!part.equals(part.times(0))) {
          rests.set(j, rests.get(j).minus(part));
          open = take(open, j, part, rests.get(j).equals(part.times(0)));
        }
      }
      states = new TreeMap<>();
      for (Map.Entry<Degree, Chow> state : open.entrySet()) {
        states.put(state.getKey(), state.getValue().integral(List.of(factor)));
      }
    }
    return states.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Lets form j take each power of its part in a factor. After its last factor, its power is 0. */
  private static Map<Degree, Chow> take(Map<Degree, Chow> open, int j, Degree part, boolean last) {
    Map<Degree, Chow> next = new TreeMap<>();
    for (Map.Entry<Degree, Chow> state : open.entrySet()) {
      Space space = state.getValue().space;
      long before = state.getKey().get(j);
      BigInteger binomial = BigInteger.ONE;
      Chow product = state.getValue();
      for (long k = before; !product.terms().isEmpty(); k++, product = product.times(part)) {
        Degree key =
            state.getKey().plus((last ? 0 : k) - before, Degree.unit(state.getKey().rank(), j));
        long sign = !last ? 1 : k == 0 ? 0 : k % 2 * 2 - 1;
        next.put(
            key,
            next.getOrDefault(key, Chow.zero(space))
                .plus(binomial.multiply(BigInteger.valueOf(sign)), product));
        space.budget.terms(next.size());
        space.budget.fits(next.size() * (256 + product.bytes()));
        binomial =
            binomial.multiply(BigInteger.valueOf(k + 1)).divide(BigInteger.valueOf(k + 1 - before));
      }
    }
    return next;
  }
}
