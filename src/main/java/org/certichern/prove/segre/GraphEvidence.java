package org.certichern.prove.segre;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.certichern.algebra.Points;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.degrees.Ceiling;
import org.certichern.degrees.Graph;
import org.certichern.degrees.graphs.GraphFloor;
import org.certichern.groebner.Ring;
import org.jspecify.annotations.Nullable;

/** Puts what the search has found on a graph into the form of docs/proofs/graphs.md. */
public final class GraphEvidence {
  private GraphEvidence() {}

  /** Takes the step of the subvariety, or null for the whole space. */
  public static Step graph(@Nullable Node over, Graph graph) {
    return new GraphStep.Graph(
        over,
        graph.maps().stream()
            .map(
                map ->
                    map instanceof Graph.ByIdeal by
                        ? new GraphStep.Mapping(Node.of(by.ideal()), null)
                        : new GraphStep.Mapping(
                            null, map == Graph.Tangent.CONORMAL ? "conormal" : "likelihood"))
            .toList());
  }

  static Step floor(Node graph, Ring ring, GraphFloor floor) {
    Points points = floor.points();
    return new GraphStep.Floor(
        graph,
        Form.all(floor.cuts(), ring.names()),
        points.prime(),
        points.modulus(),
        points.coordinates().stream()
            .map(x -> Arrays.stream(Arrays.copyOf(x, points.size())).boxed().toList())
            .toList(),
        Form.of(floor.numerator()),
        Form.of(floor.denominator()));
  }

  /** Returns the indices of the relations that some ceilings use, after a number of generators. */
  public static List<Integer> usedRelations(List<Ceiling> ceilings, int generators) {
    return ceilings.stream()
        .flatMap(
            c ->
                c.derivation().usedStarts().stream()
                    .map(s -> s - generators)
                    .filter(s -> s >= 0 && s < c.relations()))
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns a ceiling's derivation, for a step that has only the used relations. */
  static IdealStep.Derivation derivation(Ceiling ceiling, int generators, List<Integer> used) {
    int cuts = generators + ceiling.relations();
    return Evidence.derivation(
        ceiling
            .derivation()
            .renumber(
                s ->
                    s < generators
                        ? s
                        : generators
                            + (s < cuts ? used.indexOf(s - generators) : used.size() + s - cuts)));
  }

  /**
   * Returns the steps of some ceilings.
   *
   * @param generators how many the subvariety has
   * @param identity gives that of a relation, which may be empty
   */
  public static List<Node> ceilings(
      Node graph,
      int generators,
      List<Polynomial> relations,
      List<Ceiling> ceilings,
      Function<Polynomial, List<Form>> identity) {
    if (ceilings.isEmpty()) {
      return List.of();
    }
    List<String> names = ceilings.get(0).derivation().ring().names();
    List<Integer> used = usedRelations(ceilings, generators);
    List<Polynomial> cited = used.stream().map(relations::get).toList();
    List<List<Form>> identities = cited.stream().map(identity).toList();
    Step equations =
        new GraphStep.Relations(
            graph,
            Form.all(cited, names),
            identities.stream().allMatch(List::isEmpty) ? null : identities);
    return ceilings.stream()
        .<Node>map(
            c ->
                new GraphStep.Ceiling(
                    equations, Form.all(c.cuts(), names), derivation(c, generators, used)))
        .toList();
  }
}
