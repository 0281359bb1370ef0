package org.certichern.prove.invariants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.certificate.Node;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.degrees.Ceiling;
import org.certichern.degrees.Graph;
import org.certichern.degrees.graphs.Cycle;
import org.certichern.degrees.graphs.GraphBound;
import org.certichern.degrees.graphs.GraphSection;
import org.certichern.degrees.graphs.LikelihoodRelations;
import org.certichern.groebner.Ring;
import org.certichern.groebner.identities.RelationSource;
import org.certichern.prove.Context;
import org.certichern.prove.HypothesisException;
import org.certichern.prove.Request;
import org.certichern.prove.segre.BlowUpClasses;
import org.certichern.prove.segre.GraphEvidence;
import org.certichern.prove.segre.GraphNumbers;
import org.certichern.space.ChowClass;
import org.certichern.space.Divisor;
import org.certichern.space.Space;
import org.jspecify.annotations.Nullable;

/** The search for the numbers that a question needs, over one ideal of its subvariety. */
final class Search {
  /**
   * What is known of the numbers, as steps.
   *
   * @param ceilings those among the steps that are on the graph
   */
  record Bounds(Node graph, List<Node> steps, List<Ceiling> ceilings) {}

  /** A relation holds on the components, but does not follow from their ideal. */
  private static final class Unexplained extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Question question;
  private final Support support;
  private final Cycle cycle;
  private final Context context;
  private final SplittableRandom random;
  private final Graph graph;
  private final Formula formula;
  private final RelationSource forTrials;
  private final GraphNumbers degree;
  private final GraphNumbers numbers;
  private final int open;

  /** Takes whether the claim has a class as a list. */
  Search(
      Question question,
      Support support,
      Cycle cycle,
      boolean listsClasses,
      SplittableRandom random,
      Context context) {
    this.question = question;
    this.support = support;
    this.cycle = cycle;
    this.context = context;
    this.random = random;
    graph = new Graph(support.variety(), question.maps());
    formula = new Formula(question, graph, listsClasses);
    open = cycle.numbers().size() + formula.numbers().size();
    // Relations are found at points, which do not see a scheme's structure.
    forTrials =
        support.isReduced() && !graph.maps().isEmpty()
            ? support.relations().of(GraphSection.lift(graph))
            : RelationSource.NONE;
    degree = numbers(new Graph(support.variety(), List.of()), cycle.numbers(), RelationSource.NONE);
    numbers = numbers(graph, formula.numbers(), forTrials);
  }

  private GraphNumbers numbers(Graph on, List<List<Divisor>> wanted, RelationSource relations) {
    GraphBound bound =
        GraphBound.of(on, wanted, question.ideal().classes(), support.multiplicity());
    return new GraphNumbers(
        wanted, new GraphNumbers.Means(relations, support::holds, bound), random, context);
  }

  Support support() {
    return support;
  }

  /** Runs trials until each number has a value. */
  void answer() {
    degree.answer(open);
    numbers.answer(open);
  }

  /** Runs the trials that the failure bound needs. */
  void repeat() {
    degree.repeat(open);
    numbers.repeat(open);
  }

  private List<BigInteger> values() {
    return Stream.concat(degree.values().stream(), numbers.values().stream()).toList();
  }

  Map<String, Object> claim() {
    return formula.claim(values());
  }

  /** Returns the trials, on the step of a subvariety. */
  Bounds trials(Node variety) {
    Node step = graph.maps().isEmpty() ? variety : GraphEvidence.graph(variety, graph);
    List<Node> steps = new ArrayList<>(degree.trialSteps(variety, graph.over().space().rank()));
    steps.addAll(numbers.trialSteps(step, graph.ring().space().rank()));
    return new Bounds(step, steps, List.of());
  }

  /**
   * Searches until floors and ceilings meet. Returns nothing if the subvariety needs a larger
   * ideal.
   *
   * @param progress hears now and then of the floors and ceilings so far, along with the trials
   */
  Optional<Bounds> prove(Node variety, Consumer<Bounds> progress) {
    degree.findFloors(open);
    if (!degree.values().equals(cycle.values())) {
      throw new HypothesisException("a prime was unlucky; run again with another seed");
    }
    numbers.findFloors(open);
    Graph model = graph;
    RelationSource relations = forTrials;
    if (question.goal() == Request.Goal.ML_DEGREE) {
      relations =
          new LikelihoodRelations(support.relations().of(graph), forTrials, graph.ring().xs());
    }
    Steps steps = new Steps(variety, model, relations);
    try {
      progress.accept(steps.of(List.of(), true));
      return Optional.of(
          steps.of(
              numbers.findCeilings(
                  model, relations, open, soFar -> progress.accept(steps.of(best(soFar), true))),
              false));
    } catch (Unexplained e) {
      return Optional.empty();
    }
  }

  /** Returns the ceilings that give the least bound of some number. */
  private List<Ceiling> best(List<Ceiling> ceilings) {
    return IntStream.range(0, numbers.numbers().size())
        .mapToObj(i -> least(ceilings, i))
        .flatMap(Optional::stream)
        .distinct()
        .toList();
  }

  private static Optional<Ceiling> least(List<Ceiling> ceilings, int i) {
    return ceilings.stream()
        .filter(ceiling -> ceiling.bounds().containsKey(i))
        .min(Comparator.comparing(ceiling -> ceiling.bounds().getOrDefault(i, BigInteger.ZERO)));
  }

  /** Returns the claim's {@code bounds}. */
  Map<String, Object> intervals(Bounds bounds) {
    List<BigInteger> lower = new ArrayList<>(cycle.values());
    List<Optional<BigInteger>> upper = new ArrayList<>(lower.stream().map(Optional::of).toList());
    for (int i = 0; i < numbers.numbers().size(); i++) {
      int index = i;
      lower.add(BigInteger.valueOf(numbers.lower(i)));
      upper.add(least(bounds.ceilings, i).map(ceiling -> ceiling.bounds().get(index)));
    }
    return formula.intervals(lower, upper);
  }

  /** Returns the step that reaches the statement, given the ceiling of Y. */
  Step conclusion(Bounds bounds, Node ceiling, @Nullable Node containment) {
    Space space = graph.over().space();
    return new GraphStep.Invariant(
        question.name(),
        ceiling,
        bounds.graph,
        bounds.steps,
        containment,
        formula.level(),
        space.isProjective() ? null : BlowUpClasses.basis(space),
        space.isProjective()
            ? null
            : formula.classes(values()).stream().map(ChowClass::json).toList());
  }

  /** Writes floors and ceilings as steps. */
  private final class Steps {
    private final Node variety;
    private final Graph model;
    private final Node step;
    private final RelationSource relations;
    private final Identities identities;

    Steps(Node variety, Graph model, RelationSource relations) {
      this.variety = variety;
      this.model = model;
      this.step = model.maps().isEmpty() ? variety : GraphEvidence.graph(variety, model);
      this.relations = relations;
      this.identities = new Identities(model, random, context.workers());
    }

    Bounds of(List<Ceiling> ceilings, boolean withTrials) {
      List<Node> steps = new ArrayList<>(degree.floorSteps(variety, Ring.of(model.over().space())));
      steps.addAll(numbers.floorSteps(step, model.ring()));
      steps.addAll(
          GraphEvidence.ceilings(
              step,
              model.over().ideal().size(),
              relations.withKoszul(),
              ceilings,
              relation -> identities.of(relation).orElseThrow(Unexplained::new)));
      steps.addAll(withTrials ? numbers.trialSteps(step, model.ring().space().rank()) : List.of());
      return new Bounds(step, steps, ceilings);
    }
  }
}
