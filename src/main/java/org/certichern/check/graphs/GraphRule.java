package org.certichern.check.graphs;

import static org.certichern.check.format.Refusal.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Graph;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.core.Subvariety;
import org.certichern.check.format.Json;
import org.certichern.check.format.Refusal;
import org.jspecify.annotations.Nullable;

/** Names a subvariety, or a graph over one. See docs/proofs/graphs.md. */
public final class GraphRule {
  private GraphRule() {}

  public static void subvariety(Step step) {
    step.fields("ideal", "dimension", "equations", "syzygies", "units");
    Ideal ideal = step.ideal();
    int k = step.get("dimension").between(0, ideal.n());
    Ring bundle = ideal.blowUpBundle();
    List<Polynomial> equations = new ArrayList<>();
    for (Json text : step.get("equations").list(ideal.n() - k)) {
      equations.add(bundle.form(text));
    }
    List<Polynomial> syzygies =
        step.has("syzygies")
            ? step.cite("syzygies", Fact.Relations.class, ideal).polynomials()
            : List.of();
    List<List<Polynomial>> matrix = new ArrayList<>();
    for (Polynomial row : Ideal.join(equations, syzygies)) {
      matrix.add(ideal.coefficients(row));
    }
    BitSet units =
        step.has("units")
            ? step.get("units").indices(ideal.projective().ring.size())
            : new BitSet();
    step.budget.keep(step.budget.held);
    step.derive(new Graph(new Subvariety(ideal, k, equations, matrix, units), null, List.of()));
  }

  public static void graph(Step step) {
    step.fields("maps", "over");
    List<Graph.Part> maps = new ArrayList<>();
    for (Json map : step.get("maps").list()) {
      map.require(
          map.only(List.of("ideal", "tangent")).keys().size() == 1,
          "a map needs exactly one field");
      maps.add(
          map.has("ideal")
              ? new Graph.Part(step.cite("maps", map.get("ideal"), Ideal.class), "")
              : new Graph.Part(null, map.get("tangent").string()));
    }
    require(!maps.isEmpty(), "there is no map");
    Graph over = step.has("over") ? step.cite("over", Graph.class) : null;
    require(over == null || over.maps.isEmpty(), "the graph is not over a subvariety step");
    Ideal first = over == null ? maps.get(0).ideal() : over.y.ideal();
    if (first == null) {
      throw Refusal.rejected("a tangent map needs a subvariety");
    }
    for (int t = 0; t < maps.size(); t++) {
      Ideal ideal = maps.get(t).ideal();
      if (ideal == null) {
        requireTangent(over, maps, t);
      } else {
        require(ideal.space.is(first.space), "the ideals lie in different spaces");
        require(ideal.size() > 0, "the ideal of a map has no generator");
      }
    }
    step.derive(over == null ? Graph.overSpace(first, maps) : new Graph(over.y, over, maps));
    step.budget.keep(step.budget.held);
  }

  private static void requireTangent(@Nullable Graph over, List<Graph.Part> maps, int t) {
    if (over == null || over.y.equations().isEmpty()) {
      throw Refusal.rejected("a tangent map needs a subvariety");
    }
    int variables = over.y.ideal().projective().ring.size();
    if (maps.get(t).tangent().equals("conormal")) {
      require(t == 0, "the conormal map is not the first");
    } else {
      require(maps.get(t).tangent().equals("likelihood"), "unknown tangent map");
      require(
          t == 0
              ? over.y.units().cardinality() == variables
              : t == 1 && maps.get(0).tangent().equals("conormal"),
          "the likelihood map is neither on a torus nor after the conormal one");
    }
  }
}
