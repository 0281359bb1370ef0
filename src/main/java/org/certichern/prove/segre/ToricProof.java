package org.certichern.prove.segre;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.certichern.algebra.Ideal;
import org.certichern.certificate.Node;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.DegreeStep;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.degrees.Ceiling;
import org.certichern.degrees.Codimension;
import org.certichern.degrees.Graph;
import org.certichern.degrees.Trial;
import org.certichern.degrees.graphs.GraphBound;
import org.certichern.groebner.identities.Relations;
import org.certichern.prove.Context;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;
import org.jspecify.annotations.Nullable;

/**
 * The Segre class of one proper ideal outside P^n. There each projective degree is a class, and no
 * bound holds by default.
 */
final class ToricProof implements IdealProof {
  private final Ideal ideal;
  private final Step graphStep;
  private final int bound;
  private final Step codimension;
  private final BlowUpClasses blowUp;
  private final Relations relations;
  private final GraphNumbers numbers;
  private List<Trial> listed = List.of();
  private int openInAll;
  private @Nullable Step finished;
  private @Nullable Step unproved;

  ToricProof(Ideal ideal, Context context) {
    this.ideal = ideal;
    SplittableRandom random = context.random(ideal, "degrees");
    Graph graph = Graph.of(ideal);
    graphStep = GraphEvidence.graph(null, graph);
    Codimension found = Codimension.of(ideal, random, context.workers());
    bound = found.value();
    codimension = Evidence.codimension(ideal, found);
    blowUp = new BlowUpClasses(graph, ideal, isCompleteIntersection() ? ideal.n() + 1 : bound);
    relations = Relations.all(ideal, random, context.workers());
    GraphBound miss = GraphBound.of(graph, blowUp.numbers(), List.of(), 1);
    numbers =
        new GraphNumbers(
            blowUp.numbers(),
            new GraphNumbers.Means(relations, points -> true, miss),
            random,
            context);
    if (isCompleteIntersection()) {
      finished = new DegreeStep.CompleteIntersection(codimension);
    } else if (blowUp.numbers().isEmpty()) {
      finished = degrees(List.of());
    }
  }

  private boolean isCompleteIntersection() {
    return bound == ideal.size();
  }

  @Override
  public Ideal ideal() {
    return ideal;
  }

  /** The record of a certificate is for the trials of format 1. */
  @Override
  public List<Trial> trials() {
    return List.of();
  }

  @Override
  public int openDegrees() {
    return blowUp.numbers().size();
  }

  @Override
  public void answer(int open) {
    openInAll = open;
    numbers.answer(open);
  }

  @Override
  public void repeat(int open) {
    numbers.repeat(open);
  }

  @Override
  public void prove() {
    if (finished == null) {
      List<Ceiling> ceilings =
          numbers.findCeilings(relations, openInAll, soFar -> {}).orElseThrow();
      List<Node> bounds = new ArrayList<>(numbers.floorSteps(graphStep));
      bounds.addAll(
          GraphEvidence.ceilings(
              graphStep, 0, relations.withKoszul(), ceilings, relation -> List.of()));
      finished = degrees(bounds);
    }
  }

  @Override
  public boolean isFinished() {
    return finished != null;
  }

  @Override
  public double doubt() {
    return isFinished() ? 0 : numbers.doubt();
  }

  private List<ChowClass> classes() {
    List<ChowClass> classes = new ArrayList<>(List.of(ChowClass.one(ideal.space())));
    while (classes.size() < bound) {
      classes.add(classes.get(classes.size() - 1).times(blowUp.level()));
    }
    classes.addAll(blowUp.classes(numbers.values()));
    return classes;
  }

  private Step degrees(List<Node> bounds) {
    return new GraphStep.Degrees(
        graphStep,
        blowUp.level().entries(),
        BlowUpClasses.basis(ideal.space()),
        classes().stream().map(ChowClass::json).toList(),
        bounds,
        codimension);
  }

  @Override
  public Step step(boolean trialsOnly) {
    if (finished != null && (!trialsOnly || openDegrees() == 0)) {
      return finished;
    }
    // A listing asks more than once, and tells steps apart by identity.
    if (unproved == null || !numbers.trials().equals(listed)) {
      listed = numbers.trials();
      unproved = degrees(numbers.trialSteps(graphStep));
    }
    return unproved;
  }

  @Override
  public ChowClass value(Values values) {
    return isCompleteIntersection()
        ? Formulas.completeIntersection(ideal.space(), ideal.classes())
        : blowUp.segre(ChowClass.one(ideal.space()), classes());
  }
}
