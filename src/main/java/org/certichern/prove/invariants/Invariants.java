package org.certichern.prove.invariants;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Statement;
import org.certichern.algebra.Workers;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.degrees.Chart;
import org.certichern.degrees.Graph;
import org.certichern.degrees.Subvariety;
import org.certichern.degrees.graphs.Cycle;
import org.certichern.groebner.identities.Generators;
import org.certichern.prove.Context;
import org.certichern.prove.Findings;
import org.certichern.prove.segre.Evidence;
import org.certichern.prove.segre.GraphEvidence;
import org.jspecify.annotations.Nullable;

/** The driver for the invariants of a subvariety Y. See docs/invariants.md. */
public final class Invariants {
  private final Statement statement;
  private final Context context;
  private final Question question;
  private final SplittableRandom random;
  private final List<Polynomial> saturation;
  private final Ideal saturated;
  private final Cycle cycle;
  private final List<List<Form>> identities = new ArrayList<>();
  private int offers;

  private Invariants(Statement statement, Question question, Context context) {
    this.statement = statement;
    this.context = context;
    this.question = question;
    Ideal given = question.ideal();
    Workers workers = context.workers();
    random = context.random(given, question.name());
    context.progress().report("dimension", 0, 0);
    saturated =
        question.units().isEmpty()
            ? given
            : new Generators(given, random, workers).saturatedBy(question.units());
    saturation =
        saturated.generators().stream().filter(f -> !given.generators().contains(f)).toList();
    cycle = Cycle.of(given, saturation, random, workers);
    Subvariety stated =
        new Subvariety(given, cycle.dimension(), List.of(), Chart.random(given.space()));
    Identities finder = new Identities(new Graph(stated, List.of()), random, workers);
    saturation.forEach(form -> identities.add(finder.withUnits(form, question.units())));
  }

  /** Tells whether a statement's Segre class is in a subvariety, and so is for this driver. */
  public static boolean isRelative(Statement statement) {
    return statement.in().stream().anyMatch(f -> !f.numerator().isZero());
  }

  public static Findings run(Statement statement, Context context) {
    Question question = Question.of(statement, context.request().goal());
    boolean whole = question.ideal().size() == 0;
    if (whole || question.isOffThePoint(statement)) {
      return plain(statement, question, context, whole, null);
    }
    return new Invariants(statement, question, context).search();
  }

  private static Findings plain(
      Statement statement,
      Question question,
      Context context,
      boolean whole,
      @Nullable Node ceiling) {
    Step step =
        new GraphStep.Invariant(question.name(), ceiling, null, null, null, null, null, null);
    return new Findings(
        statement,
        context,
        List.of(step),
        values -> Formula.plain(question, whole, statement.grading().isEmpty()));
  }

  private Findings search() {
    if (cycle.isEmpty()) {
      return plain(statement, question, context, false, ceiling(Support.stated(question, 0)));
    }
    Support support = Support.of(question, saturated, cycle.dimension(), random, context);
    while (true) {
      try {
        return run(
            new Search(question, support, cycle, statement.grading().isEmpty(), random, context));
      } catch (Search.Unexplained relation) {
        support = support.enlarged();
      }
    }
  }

  private Findings run(Search search) {
    context.progress().report("trials", 0, 0);
    search.answer();
    offer(findings(search, null, search.claim()));
    Optional<Step> proof = search.wantsProof() ? prove(search) : Optional.empty();
    if (proof.isEmpty()) {
      context.progress().report("further trials", 0, 0);
      search.repeat();
    }
    return findings(search, proof.orElse(null), search.claim());
  }

  private Optional<Step> prove(Search search) {
    context.progress().report("floors and ceilings", 0, 0);
    Step variety = search.support().step();
    Ideal ideal = search.support().variety().ideal();
    boolean same = ideal.equals(question.ideal());
    Node ceiling = ceiling(same ? variety : Support.stated(question, cycle.dimension()));
    Node containment = same ? null : containment(ideal);
    Consumer<Search.Bounds> progress =
        soFar -> {
          Map<String, Object> claim = new LinkedHashMap<>(search.claim());
          if (statement.grading().isEmpty()) {
            claim.put("bounds", search.intervals(soFar));
          }
          offer(findings(search, search.conclusion(soFar, ceiling, containment), claim));
        };
    return search
        .prove(variety, progress)
        .map(bounds -> search.conclusion(bounds, ceiling, containment));
  }

  private Node containment(Ideal larger) {
    Optional<Evidence.Containment> found = Optional.empty();
    while (found.isEmpty()) {
      found = Evidence.containment(question.ideal(), larger, random, context.workers());
    }
    return found.get().step();
  }

  /** Returns the ceiling of Y, on a step for the statement's ideal. */
  private Node ceiling(Node variety) {
    int generators = question.ideal().size();
    return GraphEvidence.ceilings(
            variety,
            generators,
            saturation,
            List.of(cycle.ceiling()),
            form -> identities.get(saturation.indexOf(form)))
        .get(0);
  }

  private void offer(Findings findings) {
    offers++;
    context.offer(findings);
  }

  /** Takes the step that concludes from floors and ceilings, if there is one. */
  private Findings findings(Search search, @Nullable Step best, Map<String, Object> claim) {
    Step variety = Support.stated(question, cycle.dimension());
    Step light = search.conclusion(search.trials(variety), ceiling(variety), null);
    Node root = trialsOnly -> trialsOnly || best == null ? light : best;
    List<String> warnings = new ArrayList<>();
    if (search.support().multiplicity() > 1) {
      warnings.add(
          "a component of top dimension is not reduced, and a floor counts only simple points, so there is no proof; "
              + (question.isTangent()
                  ? "the value is that of the reduced variety, whose ideal would give one"
                  : "each component counts with its multiplicity"));
    }
    // Each answer of this search is better than its last.
    return new Findings(
        statement,
        context,
        List.of(root),
        values -> claim,
        new Findings.Log(Map.of(), 1.0 / (2 + offers), warnings));
  }
}
