package org.certichern.prove.invariants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.algebra.Points;
import org.certichern.certificate.Node;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.degrees.Ceiling;
import org.certichern.degrees.Graph;
import org.certichern.degrees.graphs.ConormalRelations;
import org.certichern.degrees.graphs.Cycle;
import org.certichern.degrees.graphs.GraphBound;
import org.certichern.degrees.graphs.GraphSection;
import org.certichern.degrees.graphs.LikelihoodRelations;
import org.certichern.degrees.graphs.NashGraph;
import org.certichern.groebner.identities.RelationSource;
import org.certichern.prove.Context;
import org.certichern.prove.HypothesisException;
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
  static final class Unexplained extends RuntimeException {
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

  /** The points of the floors on the graph. */
  private final List<Points> floors = new ArrayList<>();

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
    Graph bare = new Graph(support.variety(), List.of());
    degree = numbers(bare, cycle.numbers(), RelationSource.NONE, support::holds);
    numbers =
        numbers(
            graph,
            formula.numbers(),
            forTrials,
            points -> support.holds(points) && floors.add(points));
  }

  private GraphNumbers numbers(
      Graph on, List<List<Divisor>> wanted, RelationSource relations, Predicate<Points> isFloor) {
    GraphBound bound =
        GraphBound.of(on, wanted, question.ideal().classes(), support.multiplicity());
    return new GraphNumbers(
        wanted, new GraphNumbers.Means(relations, isFloor, bound), random, context);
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

  /**
   * Tells whether to look for a proof: it is asked for, or likely to be cheaper than the trials.
   */
  boolean wantsProof() {
    return support.multiplicity() == 1 && (context.proving() || numbers.areTrialsDear());
  }

  private Node step(Node variety) {
    return graph.maps().isEmpty() ? variety : GraphEvidence.graph(variety, graph);
  }

  /** Returns the trials, on the step of a subvariety. */
  Bounds trials(Node variety) {
    Node step = step(variety);
    return new Bounds(
        step,
        Stream.concat(degree.trialSteps(variety).stream(), numbers.trialSteps(step).stream())
            .toList(),
        List.of());
  }

  /**
   * Searches until floors and ceilings meet. It gives up only if no proof is asked for.
   *
   * @param progress hears now and then of the floors and ceilings so far, along with the trials
   * @throws Unexplained if the subvariety needs a larger ideal
   */
  Optional<Bounds> prove(Node variety, Consumer<Bounds> progress) {
    degree.findFloors(open);
    if (!degree.values().equals(cycle.values())) {
      throw new HypothesisException("a prime was unlucky; run again with another seed");
    }
    numbers.findFloors(open);
    RelationSource relations =
        switch (question.goal()) {
          case ML_DEGREE ->
              new LikelihoodRelations(support.relations().of(graph), forTrials, graph.ring().xs());
          case MATHER -> support.relations().withNash(graph, forTrials, floors);
          default -> forTrials;
        };
    Node step = step(variety);
    Identities identities = new Identities(graph, random, context.workers());
    Function<List<Ceiling>, List<Node>> steps =
        ceilings -> steps(variety, step, relations, identities, ceilings);
    Consumer<List<Ceiling>> report =
        soFar -> {
          List<Node> all = steps.apply(best(soFar));
          all.addAll(numbers.trialSteps(step));
          progress.accept(new Bounds(step, all, best(soFar)));
        };
    report.accept(List.of());
    return numbers
        .findCeilings(relations, open, report)
        .map(
            ceilings ->
                relations instanceof ConormalRelations conormal
                        && !ceilings.stream().allMatch(this::isOnGraph)
                    ? overNash(variety, conormal.finer().orElseThrow(), ceilings)
                    : new Bounds(step, steps.apply(ceilings), ceilings));
  }

  private boolean isOnGraph(Ceiling ceiling) {
    return ceiling.derivation().ring().space().equals(graph.ring().space());
  }

  /** Returns the floors and some ceilings, on the step of the graph or of a finer one. */
  private List<Node> steps(
      Node variety,
      Node on,
      RelationSource relations,
      Identities identities,
      List<Ceiling> ceilings) {
    List<Node> all = new ArrayList<>(degree.floorSteps(variety));
    all.addAll(numbers.floorSteps(on));
    all.addAll(
        GraphEvidence.ceilings(
            on,
            graph.over().ideal().size(),
            relations.withKoszul(),
            ceilings,
            relation -> identities.of(relation).orElseThrow(Unexplained::new)));
    return all;
  }

  /** The floors serve there as they are. One more shows that no component drops out. */
  private Bounds overNash(Node variety, NashGraph nash, List<Ceiling> ceilings) {
    Node step = GraphEvidence.graph(variety, nash.graph());
    List<Node> all =
        steps(
            variety, step, nash, new Identities(nash.graph(), random, context.workers()), ceilings);
    List<Divisor> number =
        graph.number(
            Collections.nCopies(graph.over().dimension(), Divisor.of(1)),
            graph.over().codimension() - 1,
            graph.divisor(0, Divisor.of(0)));
    GraphNumbers section =
        numbers(
            graph,
            List.of(number),
            forTrials,
            points -> support.holds(points) && nash.isDefinedAt(points, random));
    section.answer(open);
    section.findFloors(open);
    all.addAll(section.floorSteps(step));
    return new Bounds(step, all, ceilings);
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
}
