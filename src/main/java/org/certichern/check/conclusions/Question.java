package org.certichern.check.conclusions;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Sum;
import org.certichern.check.core.Graph;
import org.certichern.check.core.Statement;

/** The subvariety Y and the maps that an invariant of the statement is about. */
final class Question {
  final Ring ring;
  final List<Polynomial> generators = new ArrayList<>();
  final BitSet units = new BitSet();
  private final String name;

  /** The generators of the ideal that is blown up, the statement's or its point's. */
  private final List<Polynomial> centre = new ArrayList<>();

  private final List<Polynomial> point = new ArrayList<>();

  Question(Statement statement, String name) {
    this.name = name;
    require(statement.minus.isEmpty(), "the statement removes a set");
    require(statement.general.isEmpty(), "the statement has a general form");
    boolean segre = name.equals("segre");
    require(
        segre ? statement.isComplete() : !statement.isToric(),
        "the statement's space has no such invariant");
    boolean torus = statement.written.space().equals("torus");
    boolean simplex = name.equals("ml-degree") && statement.isComplete();
    ring =
        simplex ? Ring.projective(statement.ring.n() + 1, statement.ring.budget) : statement.ring;
    for (int j = 0; j < statement.ideal.size(); j++) {
      (segre && j < statement.written.ideal().size() ? centre : generators)
          .add(statement.ideal.get(j).in(ring));
    }
    require(
        !segre || !generators.stream().allMatch(Polynomial::isZero),
        "the statement names no subvariety");
    if (simplex) {
      Sum sum = new Sum(ring).add(ring.variable(ring.n()).negate());
      for (int k = 0; k < ring.n(); k++) {
        sum.add(ring.variable(k));
      }
      generators.add(sum.total());
    }
    units.set(
        torus || name.equals("ml-degree") ? 0 : ring.size() - (statement.isComplete() ? 0 : 1),
        ring.size());
    if (name.equals("multiplicity") || name.equals("obstruction")) {
      require(!statement.point.isEmpty(), "the statement has no point");
      statement.point.forEach(p -> point.add(ring.constant(p)));
      int j = 0;
      while (j < point.size() && point.get(j).isZero()) {
        j++;
      }
      require(
          j < point.size() && !(torus && statement.point.contains(BigInteger.ZERO)),
          "the point is not in the space");
      for (int l = 0; l < point.size(); l++) {
        centre.add(
            new Sum(ring)
                .addProduct(point.get(j), ring.variable(l))
                .addProduct(point.get(l).negate(), ring.variable(j))
                .total());
      }
    }
  }

  /** Says whether the invariant is at a point, and a generator is not zero there. */
  boolean isOffThePoint() {
    return !point.isEmpty()
        && generators.stream().anyMatch(g -> !g.substitute(point, ring).isZero());
  }

  void requireMaps(Graph graph) {
    List<String> maps = new ArrayList<>();
    for (Graph.Part map : graph.maps) {
      maps.add(
          map.ideal() == null
              ? map.tangent()
              : map.ideal().hasGenerators(ring, centre) ? "centre" : "other");
    }
    boolean fits =
        switch (name) {
          case "segre" ->
              maps.equals(
                  centre.stream().allMatch(Polynomial::isZero) ? List.of() : List.of("centre"));
          case "multiplicity" -> maps.equals(List.of("centre"));
          case "obstruction" -> maps.equals(List.of("conormal", "centre"));
          case "ml-degree" -> maps.equals(List.of("likelihood"));
          default -> maps.indexOf("conormal") == 0;
        };
    require(fits, "the graph has other maps");
  }
}
