package org.certichern.prove.segre;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.certichern.algebra.Points;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.certificate.Node;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.degrees.Ceiling;
import org.certichern.degrees.Ceilings;
import org.certichern.degrees.Draw;
import org.certichern.degrees.Graph;
import org.certichern.degrees.Trial;
import org.certichern.degrees.Trials;
import org.certichern.degrees.graphs.GraphBound;
import org.certichern.degrees.graphs.GraphFloor;
import org.certichern.degrees.graphs.GraphSection;
import org.certichern.groebner.Ring;
import org.certichern.groebner.identities.RelationSource;
import org.certichern.prove.Context;
import org.certichern.prove.HypothesisException;
import org.certichern.prove.Request;
import org.certichern.space.Divisor;

/**
 * The search for some numbers of a graph. Trials give their values first; floors and ceilings then
 * prove them, under a budget that doubles.
 */
public final class GraphNumbers {
  /**
   * What the search needs beyond the graph.
   *
   * @param forTrials the relations of {@link GraphSection#lift}
   * @param isOnVariety tells whether points can be shown to lie on the subvariety
   */
  public record Means(RelationSource forTrials, Predicate<Points> isOnVariety, GraphBound bound) {}

  private static final long FIRST_BUDGET = 4_000_000;

  private static final long DEAR_TRIAL = 50_000_000;
  private static final long HEAD_START = 800_000_000;

  /** With a forced prime every draw may be unlucky, so this ends. */
  private static final int MOST_FORCED_DRAWS = 40;

  private final List<List<Divisor>> numbers;
  private final Means means;
  private final Context context;
  private final SplittableRandom random;
  private final Trials<GraphFloor> trials;
  private final SortedMap<Integer, GraphFloor> floors = new TreeMap<>();
  private Votes votes;
  private boolean preliminary;
  private boolean repeated;
  private Optional<Trials.Outcome<GraphFloor>> latest = Optional.empty();

  public GraphNumbers(
      List<List<Divisor>> numbers, Means means, SplittableRandom random, Context context) {
    this.numbers = numbers;
    this.means = means;
    this.context = context;
    this.random = random.split();
    if (context.request().oracle() != null) {
      throw new HypothesisException("that method applies only to an ideal in all of P^n");
    }
    Graph graph = means.bound.graph();
    trials =
        new Trials<>(
            (i, draw) -> new GraphSection(graph, numbers.get(i), i, draw, context.workers()),
            withHeadStart(means.forTrials),
            context.workers());
    votes = new Votes(numbers.size());
  }

  /** One more relation of low degree can spare a system most of its work, so those come first. */
  private static RelationSource withHeadStart(RelationSource relations) {
    return new RelationSource() {
      @Override
      public List<Polynomial> found() {
        return relations.found();
      }

      @Override
      public boolean findMore(long budget) {
        return relations.findMore(budget + Math.min(HEAD_START, 16 * budget));
      }
    };
  }

  public List<List<Divisor>> numbers() {
    return numbers;
  }

  /** Returns the values that the trials give. */
  public List<BigInteger> values() {
    return votes.values().stream().map(BigInteger::valueOf).toList();
  }

  /**
   * Runs trials until each number has a value, for a result that rests on some numbers in all. They
   * are modulo a word-size prime, as floors are, unless the user has said how trials are to go.
   */
  public void answer(int openInAll) {
    preliminary =
        context.proving() || context.request().sampling().equals(Request.Sampling.DEFAULT);
    decide(
        votes, () -> preliminary ? wordDraw() : sampler(openInAll).draw(random, context.workers()));
  }

  /** Tells whether the trials that the failure bound needs are likely to cost more than a proof. */
  public boolean areTrialsDear() {
    return preliminary && trials.lastWork() > DEAR_TRIAL;
  }

  /**
   * Runs the trials that the failure bound needs, once. Those for floors are too small to count.
   */
  public void repeat(int openInAll) {
    if (repeated || numbers.isEmpty()) {
      return;
    }
    Sampler sampler = sampler(openInAll);
    Votes more = new Votes(numbers.size());
    if (!preliminary) {
      votes.trials().forEach(more::add);
    }
    while (more.trials().size() < sampler.trials()) {
      more.add(
          trials
              .run(sampler.draw(random, context.workers()), Ring.range(0, numbers.size()))
              .trial());
      if (more.undecided().isEmpty()) {
        votes = new Votes(numbers.size());
        more.trials().forEach(votes::add);
      }
    }
    decide(more, () -> sampler.draw(random, context.workers()));
    votes = more;
    repeated = true;
    latest = Optional.empty();
  }

  private void decide(Votes ballot, Supplier<Draw> draws) {
    for (int count = 0; !ballot.undecided().isEmpty(); count++) {
      if (count == MOST_FORCED_DRAWS) {
        throw new HypothesisException("the trials do not agree; use a larger prime");
      }
      Draw draw = draws.get();
      Trials.Outcome<GraphFloor> outcome = trials.run(draw, ballot.undecided());
      ballot.add(outcome.trial());
      latest = Optional.of(outcome).filter(kept -> preliminary && draw.isWordSize());
    }
  }

  private Sampler sampler(int openInAll) {
    if (context.request().sampling().paperBound()) {
      throw new HypothesisException(
          "the paper's bound covers only an ideal in all of P^n; use the sharp bound");
    }
    return new Sampler(means.bound.numerator(), context.request().sampling(), openInAll);
  }

  private Draw wordDraw() {
    return Draw.modulo(BigInteger.valueOf(Primes.word(random)), random);
  }

  /** Finds a floor for each value that is not 0. The subvariety must be reduced. */
  public void findFloors(int openInAll) {
    for (int draws = 0; !withoutFloor().isEmpty(); draws++) {
      if (draws == 2) {
        // The value may have been unlucky.
        repeat(openInAll);
      }
      List<Integer> missing = withoutFloor();
      Trials.Outcome<GraphFloor> outcome = latest.orElseGet(() -> trials.run(wordDraw(), missing));
      latest = Optional.empty();
      List<Optional<GraphFloor>> found = context.workers().map(missing, outcome::floor);
      for (int k = 0; k < missing.size(); k++) {
        int i = missing.get(k);
        found
            .get(k)
            .filter(floor -> means.isOnVariety.test(floor.points()))
            .ifPresent(floor -> floors.put(i, floor));
      }
    }
    latest = Optional.empty();
  }

  private List<Integer> withoutFloor() {
    List<Long> values = votes.values();
    return IntStream.range(0, numbers.size())
        .filter(i -> lower(i) != values.get(i))
        .boxed()
        .toList();
  }

  /** Returns the bound of a number's floor, or 0. */
  public long lower(int i) {
    return Optional.ofNullable(floors.get(i)).map(floor -> floor.points().size()).orElse(0);
  }

  /**
   * Searches until ceilings meet the values, and returns them. Where no proof is asked for, it
   * gives up once it has cost about as much as a few trials.
   *
   * @param progress hears of the ceilings so far, once the search has taken a while
   */
  public Optional<List<Ceiling>> findCeilings(
      RelationSource relations, int openInAll, Consumer<List<Ceiling>> progress) {
    long trial = Math.max(FIRST_BUDGET, trials.lastWork());
    // What a quick search gives to each part of a proof, before it goes back to its trials.
    long patience = Math.min(4 * trial, trial / 4 + 2 * HEAD_START);
    for (long budget = FIRST_BUDGET; ; ) {
      findFloors(openInAll);
      List<BigInteger> values = values();
      Map<Integer, Ceilings.Target> targets = new TreeMap<>();
      for (int i = 0; i < numbers.size(); i++) {
        targets.put(i, new Ceilings.Target(numbers.get(i), values.get(i)));
      }
      Ceilings search =
          new Ceilings(means.bound.graph(), relations, targets, this::wordDraw, context.workers());
      for (; values.equals(values()); budget *= 2) {
        Optional<List<Ceiling>> found = search.run(budget);
        if (found.isPresent() || (!context.proving() && budget >= patience)) {
          return found;
        }
        if (budget >= 4 * trial && budget >= HEAD_START) {
          // The ceiling may be right and the value unlucky; and a stopped search needs its bound.
          repeat(openInAll);
        }
        if (budget >= 16 * FIRST_BUDGET && values.equals(values())) {
          progress.accept(search.soFar());
        }
      }
    }
  }

  List<Trial> trials() {
    return votes.trials();
  }

  public double doubt() {
    return votes.doubt(means.bound.numerator());
  }

  /** Returns the step of the trials, unless there is no number. */
  public List<Node> trialSteps(Node graph) {
    return numbers.isEmpty()
        ? List.of()
        : List.of(
            new GraphStep.Trials(
                graph,
                numbers.stream()
                    .map(number -> number.stream().map(Divisor::entries).toList())
                    .toList(),
                BigInteger.valueOf(means.bound.degree()),
                BigInteger.valueOf(means.bound.multiplicity()),
                votes.trials().stream().map(trial -> Evidence.trial(trial, null)).toList()));
  }

  public List<Node> floorSteps(Node graph) {
    Ring ring = means.bound.graph().ring();
    return floors.values().stream()
        .<Node>map(floor -> GraphEvidence.floor(graph, ring, floor))
        .toList();
  }
}
