package org.certichern.prove.invariants;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Points;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.degrees.Chart;
import org.certichern.degrees.Subvariety;
import org.certichern.degrees.graphs.Cycle;
import org.certichern.degrees.graphs.GraphRelations;
import org.certichern.degrees.graphs.LocalEquations;
import org.certichern.degrees.graphs.Witnesses;
import org.certichern.groebner.Ring;
import org.certichern.prove.Context;
import org.certichern.prove.segre.Evidence;
import org.certichern.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * The subvariety on which a search works. It has the components of top dimension of the statement's
 * Y, and perhaps a larger ideal, which has shed those where a unit is 0, or smaller and embedded
 * ones. For a tangent map it is always reduced.
 */
final class Support {
  private final Question question;
  private final Context context;
  private final SplittableRandom random;
  private final Witnesses witnesses;
  private final long multiplicity;
  private final Subvariety variety;
  private final @Nullable LocalEquations equations;

  private Support(
      Question question,
      Ideal ideal,
      Subvariety first,
      Witnesses witnesses,
      long multiplicity,
      SplittableRandom random,
      Context context) {
    this.question = question;
    this.context = context;
    this.random = random;
    this.witnesses = witnesses;
    this.multiplicity = multiplicity;
    equations =
        multiplicity == 1 || question.isTangent()
            ? new LocalEquations(
                ideal, first.codimension(), witnesses.get(0, 0), random, context.workers())
            : null;
    variety =
        new Subvariety(
            ideal,
            first.dimension(),
            equations == null ? List.of() : equations.forms(),
            first.chart());
  }

  /** Takes the ideal of Y, saturated by the units, and its dimension. Y is not empty. */
  static Support of(
      Question question, Ideal saturated, int dimension, SplittableRandom random, Context context) {
    Workers workers = context.workers();
    Subvariety first =
        new Subvariety(
            saturated,
            dimension,
            List.of(),
            chart(question, saturated, dimension, random, workers));
    Witnesses witnesses = new Witnesses(first, random, workers);
    int points = witnesses.get(0, 0).size();
    long multiplicity = witnesses.length() - points + 1;
    Ideal ideal = saturated;
    for (long length = witnesses.length(); question.isTangent() && length > points; ) {
      ideal = new GraphRelations(witnesses, random, workers).enlarged(ideal);
      length = Cycle.of(ideal, List.of(), random, workers).values().get(0).longValueExact();
    }
    return new Support(question, ideal, first, witnesses, multiplicity, random, context);
  }

  /** Looks for a vertex whose variables are 0 on no component. */
  private static Chart chart(
      Question question, Ideal ideal, int dimension, SplittableRandom random, Workers workers) {
    Space space = ideal.space();
    if (!question.units().isEmpty()) {
      return Chart.at(space, question.units()::contains);
    }
    Subvariety anywhere = new Subvariety(ideal, dimension, List.of(), Chart.random(space));
    Points points = new Witnesses(anywhere, random, workers).get(0, 0);
    return Chart.at(space, v -> points.isUnit(points.coordinates().get(v)));
  }

  /** Returns the same components, with more of the forms that vanish on them. */
  Support enlarged() {
    Ideal larger = relations().enlarged(variety.ideal());
    return new Support(question, larger, variety, witnesses, multiplicity, random, context);
  }

  Subvariety variety() {
    return variety;
  }

  /**
   * Returns a bound on the multiplicities of the components of Y, which is 1 if they are reduced.
   */
  long multiplicity() {
    return multiplicity;
  }

  /** Tells whether the components are reduced here, though they may not be in Y. */
  boolean isReduced() {
    return equations != null;
  }

  GraphRelations relations() {
    return new GraphRelations(witnesses, random, context.workers());
  }

  /** Tells whether some simple points pass the conditions that a floor puts on the subvariety. */
  boolean holds(Points points) {
    return Objects.requireNonNull(equations).generateAt(points)
        && question.units().stream().allMatch(v -> points.isUnit(points.coordinates().get(v)));
  }

  /** Returns the step that floors cite. */
  Step step() {
    List<Polynomial> syzygies = Objects.requireNonNull(equations).syzygies();
    Ideal ideal = variety.ideal();
    return step(
        question,
        ideal,
        variety.equations(),
        syzygies.isEmpty() ? null : Evidence.relations(ideal, syzygies));
  }

  /** Returns a step for the statement's own ideal, of use to ceilings and trials alone. */
  static Step stated(Question question, int dimension) {
    Ideal ideal = question.ideal();
    Polynomial first = Ring.blowUp(ideal).timesY(Polynomial.one(ideal.variables()), 0);
    return step(question, ideal, Collections.nCopies(ideal.n() - dimension, first), null);
  }

  private static Step step(
      Question question, Ideal ideal, List<Polynomial> equations, @Nullable Node syzygies) {
    return new GraphStep.Subvariety(
        Node.of(ideal),
        ideal.n() - equations.size(),
        Form.all(equations, Ring.blowUp(ideal).names()),
        syzygies,
        question.units().isEmpty() ? null : question.units());
  }
}
