package org.certichern.check.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Sum;
import org.certichern.check.format.Json;
import org.jspecify.annotations.Nullable;

/** The graph B of some rational maps over a subvariety. See docs/proofs/graphs.md#graph. */
public final class Graph implements Fact.OnIdeal {
  public final Subvariety y;

  /** The graph with no map that this one is over, if a {@code subvariety} step derived one. */
  public final @Nullable Graph over;

  public final List<Part> maps;

  /** The ring of the bundle P. */
  public final Ring bundle;

  /** The dimension K. */
  public final int dimension;

  /** The ring of the x and z, and after it those that have the y of one more map. */
  private final List<Ring> rings = new ArrayList<>();

  /** The F of each map, in the ring before its own. */
  private final List<List<Polynomial>> forms = new ArrayList<>();

  /** A map: that of an ideal, or else a tangent map with a name. */
  public record Part(@Nullable Ideal ideal, String tangent) {}

  /** These forms of P vanish on B. */
  public record Relations(Graph graph, List<Polynomial> polynomials) implements Fact.OnIdeal {
    @Override
    public Ideal ideal() {
      return graph.ideal();
    }
  }

  public Graph(Subvariety y, @Nullable Graph over, List<Part> maps) {
    this.y = y;
    this.over = over;
    this.maps = maps;
    Ring base = y.ideal().ring;
    boolean tangent = !maps.isEmpty() && maps.get(0).ideal == null;
    dimension = tangent ? base.n() - 1 : y.dimension();
    List<String> z = Ring.numbered("z", 0, tangent ? y.equations().size() - 1 : -1);
    rings.add(tangent ? withZ(base, z) : base);
    Ring ring = base;
    for (Part map : maps) {
      Ideal ideal = map.ideal;
      List<Polynomial> f = ideal == null ? tangent(map.tangent) : ideal.generators;
      List<Polynomial> moved = new ArrayList<>();
      for (Polynomial form : f) {
        moved.add(form.in(all()));
      }
      forms.add(moved);
      ring =
          ring.bundle(ideal == null ? Collections.nCopies(f.size(), new Degree(0)) : ideal.classes);
      rings.add(tangent ? withZ(ring, z) : ring);
    }
    bundle = ring;
  }

  /** Returns the graph of some maps over the whole space of an ideal. */
  public static Graph overSpace(Ideal first, List<Part> maps) {
    Ideal zero = new Ideal(first.id, first.ring, List.of(), List.of());
    return new Graph(
        new Subvariety(zero, first.n(), List.of(), List.of(), new BitSet()), null, maps);
  }

  /** Returns the blow-up of a space along an ideal. */
  public static Graph of(Ideal ideal) {
    return overSpace(ideal, List.of(new Part(ideal, "")));
  }

  private static Ring withZ(Ring ring, List<String> z) {
    List<String> names = new ArrayList<>(ring.names);
    names.addAll(ring.xs, z);
    return Ring.named(names, ring.budget);
  }

  /** Returns the F of a tangent map. After {@code conormal}, its y stand for its F. */
  private List<Polynomial> tangent(String name) {
    Ring ring = all();
    int xs = y.ideal().ring.xs;
    Sum pairing = new Sum(ring);
    for (int j = 0; forms.isEmpty() && j < y.equations().size(); j++) {
      pairing.addProduct(ring.variable(xs + j), y.ideal().evaluate(y.equations().get(j)).in(ring));
    }
    Polynomial total = pairing.total();
    List<Polynomial> f = new ArrayList<>();
    for (int l = 0; l < xs; l++) {
      Polynomial normal =
          forms.isEmpty() ? total.derivative(l) : ring.variable(ring.size() - xs + l);
      f.add(name.equals("likelihood") ? ring.variable(l).times(normal) : normal);
    }
    return f;
  }

  /** Returns the ideal of the subvariety, or over a whole space that of the first map. */
  @Override
  public Ideal ideal() {
    Ideal first = over == null && !maps.isEmpty() ? maps.get(0).ideal : null;
    return first == null ? y.ideal() : first;
  }

  /** Returns the ring of the x and z. */
  public Ring source() {
    return rings.get(0);
  }

  /** Returns the ring of the x, z and y. */
  public Ring all() {
    return rings.get(rings.size() - 1);
  }

  /** Replaces each y by its F, which leaves a polynomial of {@link #source}. */
  public Polynomial evaluate(Polynomial polynomial) {
    Polynomial value = polynomial.in(all());
    for (int t = forms.size() - 1; t >= 0; t--) {
      value = value.substitute(forms.get(t), rings.get(t));
    }
    return value;
  }

  /** Returns the F of one map, in the x and z. */
  public List<Polynomial> map(int t) {
    return forms.get(t).stream().map(this::evaluate).toList();
  }

  /** Returns the class (a, 0, ..) of P, with a 1 for one map. */
  public Degree divisor(Degree a, int map) {
    return Degree.unit(bundle.space.rank, bundle.space.base.rank + map).plus(a);
  }

  /** Reads forms of P, each of a nef class. */
  public List<Polynomial> cuts(List<Json> texts) {
    List<Polynomial> cuts = new ArrayList<>();
    for (Json text : texts) {
      Polynomial cut = bundle.form(text);
      text.require(bundle.space.isNef(cut.degree()), "the class of the cut is not nef");
      cuts.add(cut);
    }
    return cuts;
  }
}
