package org.certichern.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Intersection numbers on the subvarieties of a space with bundles where some variables are 0. */
public final class PushForward {
  private final Space space;
  private final Map<List<List<Divisor>>, BigInteger> known = new HashMap<>();

  public PushForward(Space space) {
    this.space = space;
  }

  /** Integrates a product of classes over the subvariety where some variables are 0. */
  public BigInteger integral(List<Integer> zero, List<Divisor> classes) {
    List<Divisor> degrees = zero.stream().sorted().map(space::degree).toList();
    return known.computeIfAbsent(
        List.of(degrees, classes),
        key -> {
          List<Divisor> all = new ArrayList<>(degrees);
          all.addAll(classes);
          return push(all).integral();
        });
  }

  /** Pushes a product of classes forward to the base. */
  private ChowClass push(List<Divisor> classes) {
    Space base = space.base();
    int bundles = space.fibres().size();
    // The product, as a polynomial in the classes (0, 1) of the bundles.
    Map<Divisor, ChowClass> product = Map.of(Divisor.zero(bundles), ChowClass.one(base));
    for (Divisor a : classes) {
      Map<Divisor, ChowClass> next = new HashMap<>();
      product.forEach(
          (powers, c) -> {
            next.merge(powers, c.times(a.resized(base.rank())), ChowClass::plus);
            for (int k = 0; k < bundles; k++) {
              BigInteger entry = BigInteger.valueOf(a.get(base.rank() + k));
              next.merge(powers.plus(Divisor.unit(bundles, k)), c.times(entry), ChowClass::plus);
            }
          });
      next.values().removeIf(ChowClass::isZero);
      product = next;
    }
    ChowClass sum = ChowClass.zero(base);
    for (Map.Entry<Divisor, ChowClass> term : product.entrySet()) {
      ChowClass image = term.getValue();
      for (int k = 0; k < bundles; k++) {
        List<Integer> fibre = space.fibres().get(k);
        int degree = image.codimension() + term.getKey().get(k) - (fibre.size() - 1);
        for (int y : fibre) {
          image = image.over(space.degree(y).resized(base.rank()));
        }
        image = image.part(degree);
      }
      sum = sum.plus(image);
    }
    return sum;
  }
}
