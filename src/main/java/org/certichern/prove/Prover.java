package org.certichern.prove;

import java.util.List;
import java.util.function.Function;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Statement;
import org.certichern.algebra.Workers;
import org.certichern.groebner.Generators;
import org.certichern.space.ChowClass;

/** The entry to the search: it plans a route, finds the evidence, and writes certificates. */
public final class Prover {
  private Prover() {}

  /**
   * Searches for the classes of a statement. The findings depend on the seed, not on the threads.
   *
   * @throws Deadline.Expired if the time is over before there is any answer
   * @throws HypothesisException if a forced route, prime or bound does not apply
   */
  public static Findings search(
      Statement statement, Request request, Deadline deadline, Progress progress) {
    try (Workers workers = new Workers(request.threads(), deadline)) {
      Context context = new Context(request, workers);
      SegreProofs segre = new SegreProofs(context, progress);
      Smoothness smoothness = new Smoothness(context);
      PaperRoutes paper = new PaperRoutes(context, segre, smoothness);
      Function<Ideal, Node> csm =
          switch (request.route()) {
            case AUTO -> new AutoRoute(context, paper, smoothness, segre)::csm;
            case DIRECT -> paper::direct;
            case HYBRID -> paper::hybrid;
            case INCLUSION_EXCLUSION -> paper::inclusionExclusion;
          };
      progress.report("planning", 0, 0);
      Ideal closed = statement.closed();
      int generators =
          request.goal() == Request.Goal.ALL && !closed.isTrivial()
              ? new Generators(closed, context.random(closed, "generators"), workers)
                  .minimalSubset()
                  .size()
              : closed.size();
      Findings.Conclusion conclusion =
          conclude(statement, request.goal(), csm, ideal -> segre.of(ideal, false), generators);
      segre.find();
      return new Findings(statement, conclusion, request.seed(), segre.proofs(), segre.warnings());
    }
  }

  /** Records the classes that another method gives, in a certificate that proves nothing. */
  public static Findings assume(
      Statement statement,
      Request.Goal goal,
      String method,
      long seed,
      Function<Ideal, ChowClass> csm,
      Function<Ideal, ChowClass> segre) {
    Findings.Conclusion conclusion =
        conclude(
            statement,
            goal,
            ideal -> assumed(ideal, method, "csm", csm.apply(ideal)),
            ideal -> assumed(ideal, method, "segre", segre.apply(ideal)),
            statement.closed().size());
    return new Findings(statement, conclusion, seed, List.of(), List.of());
  }

  static Step assumed(Ideal ideal, String method, String kind, ChowClass value) {
    return new Step("assumed")
        .with("ideal", ideal)
        .with("method", method)
        .with(kind, value.coefficients())
        .deriving(classOf -> value);
  }

  private static Findings.Conclusion conclude(
      Statement statement,
      Request.Goal goal,
      Function<Ideal, Node> csm,
      Function<Ideal, Node> segre,
      int generators) {
    Step scheme = null;
    if (goal != Request.Goal.CSM) {
      if (!statement.isClosed()) {
        throw new HypothesisException(
            "only a closed subscheme of projective space has a Segre class");
      }
      Node s = segre.apply(statement.closed());
      scheme = new Step("scheme").with("segre", s).deriving(classOf -> classOf.apply(s));
    }
    return new Findings.Conclusion(
        goal == Request.Goal.SEGRE ? null : set(statement, csm), scheme, generators);
  }

  private static Step set(Statement statement, Function<Ideal, Node> csm) {
    Node closed = csm.apply(statement.closed());
    Step set = new Step("set").with("closed", closed);
    if (statement.isClosed()) {
      return set.deriving(classOf -> classOf.apply(closed));
    }
    Node removed = csm.apply(statement.removed(Deadline.never()));
    return set.with("removed", removed)
        .deriving(classOf -> classOf.apply(closed).minus(classOf.apply(removed)));
  }
}
