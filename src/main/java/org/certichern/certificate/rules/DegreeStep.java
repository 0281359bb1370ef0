package org.certichern.certificate.rules;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Rule;
import org.certichern.certificate.Step;
import org.jspecify.annotations.Nullable;

/** Bounds on projective degrees, and the Segre classes that follow. */
public sealed interface DegreeStep extends Step {
  /**
   * One random slice of each dimension in {@code counts}, where null stands for infinitely many.
   *
   * @param ideal present in a certificate's record alone
   */
  record Trial(
      BigInteger seed,
      BigInteger prime,
      BigInteger sampleSize,
      Map<String, @Nullable BigInteger> counts,
      @Nullable String ideal) {}

  @Rule("floor")
  record Floor(
      Node ideal,
      int level,
      int dimension,
      long prime,
      List<List<Long>> slice,
      List<List<Form>> multipliers,
      List<Long> modulus,
      List<List<Long>> coordinates)
      implements DegreeStep {}

  @Rule("ceiling")
  record Ceiling(Node relations, int level, List<Form> cuts, IdealStep.Derivation derivation)
      implements DegreeStep {}

  @Rule("level")
  record Level(List<Node> bounds, int level) implements DegreeStep {}

  @Rule("inclusion")
  record Inclusion(Node containment, List<Node> bounds, String gives) implements DegreeStep {}

  @Rule(value = "degrees", route = "projective degrees by floors and ceilings")
  record Degrees(Node ideal, int level, List<Node> bounds, @Nullable Node codimension)
      implements DegreeStep {}

  @Rule(value = "complete-intersection", route = "Segre class of a complete intersection")
  record CompleteIntersection(Node codimension) implements DegreeStep {}

  @Rule(value = "reduction", route = "reduction to a simpler ideal")
  record Reduction(Node containment, Node relations, IdealStep.Derivation derivation, Node segre)
      implements DegreeStep {}

  @Rule(value = "trials", route = "projective degrees by trials", status = Rule.Status.PROBABLE)
  record Trials(Node ideal, @Nullable Node codimension, List<Trial> trials) implements DegreeStep {}

  @Rule(value = "assumed", route = "a method without proof", status = Rule.Status.UNVERIFIED)
  record Assumed(Node ideal, String method, @Nullable Object segre, @Nullable Object csm)
      implements DegreeStep {}
}
