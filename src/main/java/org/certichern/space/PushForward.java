package org.certichern.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Intersection numbers on the subvarieties of a space with bundles where some variables are 0. */
public final class PushForward {
  private final Space space;
  private final Space base;
  private final List<Divisor> classes;
  private final Map<List<Divisor>, BigInteger> known = new HashMap<>();

  /**
   * Takes the product to integrate. Each factor is a class of the base, or has a 1 for one bundle;
   * and the factors for one bundle are equal.
   */
  public PushForward(Space space, List<Divisor> classes) {
    this.space = space;
    this.base = space.base();
    this.classes = classes;
  }

  /** Integrates over the subvariety where some variables are 0, which has the right dimension. */
  public BigInteger over(List<Integer> zero) {
    List<Divisor> degrees = zero.stream().sorted().map(space::degree).toList();
    return known.computeIfAbsent(degrees, key -> integral(zero));
  }

  private BigInteger integral(List<Integer> zero) {
    ChowClass image = ChowClass.one(base);
    for (int k = 0; k < space.fibres().size(); k++) {
      int coordinate = base.rank() + k;
      List<Divisor> own = classes.stream().filter(a -> a.get(coordinate) != 0).toList();
      List<Integer> left = new ArrayList<>(space.fibres().get(k));
      left.removeAll(zero);
      // On the bundle of these y, the powers of (a, 1) go to the terms of 1 / prod (1 + w - a).
      int degree = image.codimension() + own.size() - (left.size() - 1);
      for (int y : own.isEmpty() ? List.<Integer>of() : left) {
        Divisor shift = space.degree(y).minus(own.get(0));
        image =
            shift.equals(Divisor.zero(space.rank()))
                ? image
                : image.over(shift.resized(base.rank()));
      }
      image = image.part(degree);
    }
    return image
        .times(
            Stream.concat(classes.stream(), zero.stream().map(space::degree))
                .filter(a -> a.resized(base.rank()).resized(space.rank()).equals(a))
                .map(a -> a.resized(base.rank()))
                .toList())
        .integral();
  }
}
