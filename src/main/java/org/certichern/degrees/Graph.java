package org.certichern.degrees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.groebner.Ring;
import org.certichern.space.Divisor;
import org.certichern.space.Space;

/** The graph of some rational maps over a subvariety. See docs/proofs/graphs.md. */
public final class Graph {
  /** A rational map. */
  public sealed interface Mapping {}

  public record ByIdeal(Ideal ideal) implements Mapping {}

  /** The maps that a point has one of for each hyperplane through its tangent space. */
  public enum Tangent implements Mapping {
    CONORMAL,
    LIKELIHOOD
  }

  private final Subvariety over;
  private final List<Mapping> maps;
  private final Ring ring;
  private final int parameters;
  private final List<Polynomial> values = new ArrayList<>();

  public Graph(Subvariety over, List<Mapping> maps) {
    this.over = over;
    this.maps = List.copyOf(maps);
    int xs = over.space().variables();
    parameters = maps.stream().anyMatch(Tangent.class::isInstance) ? over.codimension() : 0;
    Space space = over.space();
    for (Mapping map : maps) {
      if (map instanceof ByIdeal by) {
        space = space.bundle(by.ideal.classes());
        by.ideal.generators().forEach(f -> values.add(f.embed(xs + parameters, 0)));
      } else {
        space = space.bundle(Collections.nCopies(xs, Divisor.of(0)));
        values.addAll(tangent((Tangent) map));
      }
    }
    List<Integer> order = new ArrayList<>(Ring.of(space).order().subList(0, values.size()));
    order.addAll(over.order());
    ring = new Ring(space, List.of(), order);
  }

  /** Returns the blow-up of all of an ideal's space. */
  public static Graph of(Ideal ideal) {
    return new Graph(Subvariety.whole(ideal.space()), List.of(new ByIdeal(ideal)));
  }

  private List<Polynomial> tangent(Tangent map) {
    int xs = over.space().variables();
    int count = xs + parameters;
    Polynomial.Builder sum = new Polynomial.Builder(count);
    List<Polynomial> equations = over.values();
    for (int j = 0; j < equations.size(); j++) {
      sum.add(equations.get(j).embed(count, 0).times(Monomial.variable(count, xs + j)));
    }
    Polynomial pencil = sum.build();
    return Ring.range(0, xs).stream()
        .map(
            l ->
                pencil
                    .derivative(l)
                    .times(
                        map == Tangent.CONORMAL
                            ? Monomial.one(count)
                            : Monomial.variable(count, l)))
        .toList();
  }

  public Subvariety over() {
    return over;
  }

  public List<Mapping> maps() {
    return maps;
  }

  /** Returns the ring of the x and the y. */
  public Ring ring() {
    return ring;
  }

  /** Returns the number of the z. */
  public int parameters() {
    return parameters;
  }

  /** Returns the value of each y, in the x and the z. */
  public List<Polynomial> values() {
    return Collections.unmodifiableList(values);
  }

  public int dimension() {
    return over.dimension() + Math.max(0, parameters - 1);
  }

  /** Returns the generators of the subvariety, in the ring. */
  public List<Polynomial> generators() {
    return over.ideal().generators().stream().map(f -> f.embed(ring.variables(), 0)).toList();
  }

  /** Returns a class of the base as one of the bundle. */
  public Divisor pullBack(Divisor a) {
    return a.resized(ring.space().rank());
  }

  /** Returns the class that has a 1 for one map, over a class of the base. */
  public Divisor divisor(int map, Divisor level) {
    return pullBack(level).plus(Divisor.unit(ring.space().rank(), level.rank() + map));
  }

  /** Returns the number of some classes of the base, and some times one class of the bundle. */
  public List<Divisor> number(List<Divisor> base, int times, Divisor divisor) {
    return Stream.concat(
            base.stream().map(this::pullBack), Collections.nCopies(times, divisor).stream())
        .toList();
  }

  /** Replaces each y of a form by its value. */
  public Polynomial substitute(Polynomial form) {
    int count = ring.xs() + parameters;
    List<Polynomial> images = new ArrayList<>();
    Ring.range(0, ring.xs()).forEach(v -> images.add(Polynomial.variable(count, v)));
    images.addAll(values);
    return form.compose(images);
  }
}
