package org.certichern.certificate.rules;

import java.math.BigInteger;
import java.util.List;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Rule;
import org.certichern.certificate.Step;
import org.jspecify.annotations.Nullable;

/**
 * Numbers on a graph over a subvariety. A divisor class is a list of integers, and a class of the
 * Chow ring a list in P^n, and else an object. Five of these rules share their names with format
 * 1's, and are told apart by their fields.
 */
public sealed interface GraphStep extends Step {
  /** A rational map: by an ideal, or {@code conormal} or {@code likelihood}. */
  record Mapping(@Nullable Node ideal, @Nullable String tangent) {}

  @Rule(value = "subvariety", version = 2)
  record Subvariety(
      Node ideal,
      int dimension,
      List<Form> equations,
      @Nullable Node syzygies,
      @Nullable List<Integer> units)
      implements GraphStep {}

  @Rule(value = "graph", version = 2)
  record Graph(@Nullable Node over, List<Mapping> maps) implements GraphStep {}

  @Rule(value = "relations", version = 2)
  record Relations(Node graph, List<Form> relations, @Nullable List<List<Form>> identities)
      implements GraphStep {}

  @Rule(value = "floor", route = "floors and ceilings on a graph", version = 2)
  record Floor(
      Node graph,
      List<Form> cuts,
      long prime,
      List<Long> modulus,
      List<List<Long>> coordinates,
      Form numerator,
      Form denominator)
      implements GraphStep {}

  @Rule(value = "ceiling", version = 2)
  record Ceiling(Node relations, List<Form> cuts, IdealStep.Derivation derivation)
      implements GraphStep {}

  @Rule(value = "degrees", version = 2)
  record Degrees(
      Node graph,
      List<Integer> level,
      List<List<Integer>> basis,
      List<Object> classes,
      List<Node> bounds,
      @Nullable Node codimension)
      implements GraphStep {}

  @Rule(value = "trials", route = "trials on a graph", version = 2, status = Rule.Status.PROBABLE)
  record Trials(
      Node graph,
      List<List<List<Integer>>> numbers,
      BigInteger degree,
      BigInteger multiplicity,
      List<DegreeStep.Trial> trials)
      implements GraphStep {}

  @Rule(value = "invariant", route = "an invariant of a subvariety", version = 2)
  record Invariant(
      String name,
      @Nullable Node ceiling,
      @Nullable Node graph,
      @Nullable List<Node> bounds,
      @Nullable Node containment,
      @Nullable List<Integer> level,
      @Nullable List<List<Integer>> basis,
      @Nullable List<Object> classes)
      implements GraphStep {}
}
