package org.certichern.prove.csm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.certichern.algebra.Ideal;
import org.certichern.certificate.Proof;
import org.certichern.prove.Context;
import org.certichern.prove.segre.SegreProofs;
import org.certichern.space.ChowClass;
import org.certichern.work.Race;

/**
 * Chooses a route for each closed set of a proof, and plans each set once. Shortcuts never hurt, so
 * the first that applies is taken. What they leave goes by {@link OverSmoothPart}, or by a rival
 * route. Estimates are too rough to choose between those, so they only fix the shares of a race.
 */
public final class Planner {
  /** A route that costs next to nothing beside what it saves. */
  private interface Shortcut {
    Optional<Proof<ChowClass>> plan(Ideal ideal);
  }

  /** The rival routes. One line adds one. */
  private static final List<Function<Planner, Route>> RIVALS = List.of(BySections::new);

  /** Whatever the estimates say, no plan gets more than this many times the work of another. */
  private static final double MOST_ODDS = 3;

  /** Each set of a plan is also written, read and checked, which costs this much more. */
  private static final int CHECKED = 8;

  private final Context context;
  private final SegreProofs segre;
  private final PaperRoutes paper;
  private final Factoriser factoriser;
  private final SameZeroSet same;
  private final List<Shortcut> shortcuts;
  private final Route usual;
  private final List<Route> rivals;
  private final Odds odds;
  private final int favourite;
  private final Map<Ideal, Proof<ChowClass>> known = new HashMap<>();

  /** Makes a planner that takes no rival route. It serves one thread. */
  public Planner(Context context) {
    this(context, new Odds(), -1);
  }

  private Planner(Context context, Odds odds, int favourite) {
    this.context = context;
    this.odds = odds;
    this.favourite = favourite;
    segre = new SegreProofs(context);
    Smoothness smoothness = new Smoothness(context);
    paper = new PaperRoutes(context, segre, smoothness);
    factoriser = new Factoriser(context.workers());
    same = new SameZeroSet(context, factoriser);
    Simplifications simple = new Simplifications(context, factoriser, same, this::csm);
    Charts charts = new Charts(context, segre, same, this::csm);
    shortcuts =
        List.of(
            inProjectiveSpace(simple::linear),
            inProjectiveSpace(simple::cone),
            smoothness::beforeFactoring,
            simple::squarefree,
            simple::withoutRedundancy,
            inProjectiveSpace(charts::asOneProduct),
            simple::split,
            paper::smooth,
            simple::otherGenerators,
            inProjectiveSpace(charts::onTorus));
    usual = new OverSmoothPart(context, paper, smoothness, same, charts);
    rivals = RIVALS.stream().map(rival -> rival.apply(this)).toList();
  }

  private static Shortcut inProjectiveSpace(Shortcut shortcut) {
    return ideal -> ideal.space().isProjective() ? shortcut.plan(ideal) : Optional.empty();
  }

  /**
   * Does a job with the usual plan and, once that meets a set to which a rival route applies, in
   * turns with a plan that prefers the rival. Returns the result of the first to finish.
   */
  public static <T> T race(Context context, Function<Planner, T> job) {
    Odds odds = new Odds();
    List<Race.Entrant<T>> entrants = new ArrayList<>();
    for (int k = -1; k < RIVALS.size(); k++) {
      int favourite = k;
      entrants.add(
          new Race.Entrant<>(
              () -> favourite < 0 ? 1 : odds.on(favourite),
              workers ->
                  Optional.of(job.apply(new Planner(context.with(workers), odds, favourite)))));
    }
    return Race.first(context.workers(), entrants).orElseThrow();
  }

  public Context context() {
    return context;
  }

  /** Returns the Segre classes that the plans so far want. */
  public SegreProofs segre() {
    return segre;
  }

  public Factoriser factoriser() {
    return factoriser;
  }

  public SameZeroSet sameZeroSet() {
    return same;
  }

  /** Plans c_SM by the route of the request. It has a value once {@link #segre} has answered. */
  public Proof<ChowClass> csm(Ideal ideal) {
    Proof<ChowClass> proof = known.get(ideal);
    if (proof == null) {
      context.workers().spend(CHECKED * Context.work(ideal));
      proof =
          switch (context.request().route()) {
            case AUTO -> ideal.isTrivial() ? PaperRoutes.trivial(ideal) : choose(ideal);
            case DIRECT -> paper.direct(ideal);
            case HYBRID -> paper.hybrid(ideal);
            case INCLUSION_EXCLUSION -> paper.inclusionExclusion(ideal);
          };
      known.put(ideal, proof);
    }
    return proof;
  }

  private Proof<ChowClass> choose(Ideal ideal) {
    for (Shortcut shortcut : shortcuts) {
      Optional<Proof<ChowClass>> proof = shortcut.plan(ideal);
      if (proof.isPresent()) {
        return proof.get();
      }
    }
    Optional<Proof<ChowClass>> proof = Optional.empty();
    for (int k = 0; k < rivals.size(); k++) {
      double cost = rivals.get(k).cost(ideal);
      if (Double.isFinite(cost) && favourite < 0) {
        odds.add(k, usual.cost(ideal), cost);
      } else if (Double.isFinite(cost) && favourite == k) {
        proof = rivals.get(k).plan(ideal);
      }
    }
    return proof.or(() -> usual.plan(ideal)).orElseThrow();
  }

  /** For each rival, the estimates of both routes, summed over the sets to which it applies. */
  private static final class Odds {
    private final double[] usual = new double[RIVALS.size()];
    private final double[] rival = new double[RIVALS.size()];

    synchronized void add(int k, double usualCost, double rivalCost) {
      usual[k] += usualCost;
      rival[k] += Math.max(1, rivalCost);
    }

    synchronized double on(int k) {
      return rival[k] == 0 ? 0 : Math.max(1 / MOST_ODDS, Math.min(MOST_ODDS, usual[k] / rival[k]));
    }
  }
}
