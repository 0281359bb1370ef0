package org.certichern.degrees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.groebner.Ring;
import org.certichern.space.Space;

/**
 * The components of one dimension of a scheme, as in the rule {@code subvariety}.
 *
 * @param equations forms of the ideal's blow-up bundle, whose values cut out each component near a
 *     general point; none if the scheme is not reduced
 */
public record Subvariety(Ideal ideal, int dimension, List<Polynomial> equations, Chart chart) {
  public static Subvariety whole(Space space) {
    return new Subvariety(
        Ideal.of(space, List.of()), space.n(), List.of(), Chart.at(space, v -> true));
  }

  public Space space() {
    return ideal.space();
  }

  public int codimension() {
    return ideal.n() - dimension;
  }

  /** Returns the values of the {@link #equations}. */
  public List<Polynomial> values() {
    List<Polynomial> images = new ArrayList<>();
    Ring.range(0, ideal.variables())
        .forEach(v -> images.add(Polynomial.variable(ideal.variables(), v)));
    images.addAll(ideal.generators());
    return equations.stream().map(form -> form.compose(images)).toList();
  }

  /**
   * Returns the variables, the greatest first. The last of each linear generator comes first and so
   * is eliminated: it is the sum of a statistical model, which other generators do not hold.
   */
  public List<Integer> order() {
    Set<Integer> order = new LinkedHashSet<>();
    for (Polynomial f : ideal.generators()) {
      if (f.degree() == 1) {
        order.add(Collections.max(Ring.range(0, f.variables()).stream().filter(f::uses).toList()));
      }
    }
    order.addAll(Ring.range(0, ideal.variables()));
    return List.copyOf(order);
  }
}
