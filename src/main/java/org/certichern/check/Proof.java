package org.certichern.check;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.certichern.check.conclusions.InvariantRule;
import org.certichern.check.conclusions.SchemeRule;
import org.certichern.check.conclusions.SetRule;
import org.certichern.check.core.Claim;
import org.certichern.check.core.Statement;
import org.certichern.check.core.Step;
import org.certichern.check.csm.HypersurfaceRule;
import org.certichern.check.csm.RankRule;
import org.certichern.check.csm.SmoothCompleteIntersectionRule;
import org.certichern.check.csm.SmoothRule;
import org.certichern.check.csm.ToricHypersurfaceRule;
import org.certichern.check.degrees.CeilingRule;
import org.certichern.check.degrees.CodimensionRule;
import org.certichern.check.degrees.CompleteIntersectionRule;
import org.certichern.check.degrees.DegreesRule;
import org.certichern.check.degrees.FloorRule;
import org.certichern.check.degrees.InclusionRule;
import org.certichern.check.degrees.LevelRule;
import org.certichern.check.degrees.ReductionRule;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;
import org.certichern.check.format.Refusal;
import org.certichern.check.graphs.GraphRule;
import org.certichern.check.ideals.ContainmentRule;
import org.certichern.check.ideals.EmptyRule;
import org.certichern.check.ideals.IdealRule;
import org.certichern.check.ideals.RelationsRule;
import org.certichern.check.ideals.TrivialRule;
import org.certichern.check.pieces.BasisRule;
import org.certichern.check.pieces.ChartsRule;
import org.certichern.check.pieces.CoordinatesRule;
import org.certichern.check.pieces.CoverRule;
import org.certichern.check.pieces.CutRule;
import org.certichern.check.pieces.FiniteRule;
import org.certichern.check.pieces.FixedPointsRule;
import org.certichern.check.pieces.ProductRule;
import org.certichern.check.pieces.SectionsRule;
import org.certichern.check.report.Notes;
import org.certichern.check.sets.ConeRule;
import org.certichern.check.sets.LinearRule;
import org.certichern.check.sets.SameZeroSetRule;
import org.certichern.check.sets.UnionRule;
import org.certichern.check.unproved.AssumedRule;
import org.certichern.check.unproved.CriticalPointsRule;
import org.certichern.check.unproved.Failure;
import org.certichern.check.unproved.Trials;
import org.certichern.check.unproved.TrialsRule;
import org.jspecify.annotations.Nullable;

/** Checks a whole certificate: its header, each step in turn, and last the claim. */
final class Proof {
  private final Budget budget;

  /** Both stay empty in a proof: only the rules of the package {@code unproved} fill them. */
  private @Nullable Failure failure;

  private boolean assumed;

  Proof(Budget budget) {
    this.budget = budget;
  }

  Verdict check(Json json) {
    require(json.get("format").string().equals("certichern"), "unknown format");
    BigInteger version = json.get("version").integer();
    require(
        version.equals(BigInteger.ONE) || version.equals(BigInteger.TWO),
        "unknown version; this checker reads versions 1 and 2");
    json.only(List.of("format", "version", "statement", "claim", "steps", "record"));
    Trials.checkRecord(json.get("record"));
    Statement statement = new Statement(json.get("statement"), version.intValue(), budget);
    Claim claim = new Claim(statement);
    Map<String, Step> steps = new LinkedHashMap<>();
    for (Json entry : json.get("steps").list()) {
      Step step = new Step(entry, steps, statement, claim);
      try {
        require(!steps.containsKey(step.id), "an earlier step has this id");
        apply(step);
      } catch (Refusal refusal) {
        throw refusal.in("step " + step.id + ", rule " + Refusal.quote(step.rule));
      }
      steps.put(step.id, step);
      budget.held = 0;
    }
    claim.check(json.get("claim"));
    Notes notes = new Notes(steps.values(), claim, statement);

    Verdict.Status status = Verdict.Status.PROVED;
    String message = "every step holds, and the claim follows";
    if (assumed) {
      status = Verdict.Status.UNVERIFIED;
      message = "a step is assumed, so the claim is not proved";
    } else if (failure != null) {
      status = Verdict.Status.PROBABLE;
      message = "a step rests on random trials, so the claim is not proved";
    }
    return new Verdict(
        status,
        message,
        statement.written,
        notes.claim(),
        failure == null ? Optional.empty() : Optional.of(failure.paper()),
        failure == null ? Optional.empty() : Optional.of(failure.sharp()),
        notes.steps(),
        notes.basis(),
        Collections.unmodifiableMap(claim.bounds));
  }

  /** The table of all rules. One that came after version 1 is given {@code step.since(version)}. */
  private void apply(Step step) {
    switch (step.rule) {
      case "ideal" -> IdealRule.check(step);
      case "containment" -> ContainmentRule.check(step);
      case "relations" -> RelationsRule.check(step);
      case "trivial" -> TrivialRule.check(step);
      case "empty" -> EmptyRule.check(step);
      case "codimension" -> CodimensionRule.check(step);
      case "complete-intersection" -> CompleteIntersectionRule.check(step);
      case "floor" -> FloorRule.check(step);
      case "ceiling" -> CeilingRule.check(step);
      case "level" -> LevelRule.check(step);
      case "inclusion" -> InclusionRule.check(step);
      case "degrees" -> DegreesRule.check(step);
      case "reduction" -> ReductionRule.check(step);
      case "hypersurface" -> HypersurfaceRule.inSpace(step);
      case "toric-hypersurface" -> ToricHypersurfaceRule.check(step);
      case "rank" -> RankRule.check(step);
      case "smooth-complete-intersection" -> SmoothCompleteIntersectionRule.check(step);
      case "one-more-equation" -> HypersurfaceRule.oneMoreEquation(step);
      case "smooth" -> SmoothRule.check(step);
      case "inclusion-exclusion" -> UnionRule.inclusionExclusion(step);
      case "split" -> UnionRule.split(step);
      case "union" -> UnionRule.union(step);
      case "same-zero-set" -> SameZeroSetRule.check(step);
      case "linear" -> LinearRule.check(step);
      case "cone" -> ConeRule.check(step);
      case "same-set" -> CutRule.sameSet(step.since(2));
      case "cut" -> CutRule.check(step.since(2));
      case "coordinates" -> CoordinatesRule.check(step.since(2));
      case "solve" -> CoverRule.solve(step.since(2));
      case "cover" -> CoverRule.check(step.since(2));
      case "common-roots" -> CoverRule.commonRoots(step.since(2));
      case "basis" -> BasisRule.check(step.since(2));
      case "product" -> ProductRule.check(step.since(2));
      case "fixed-points" -> FixedPointsRule.check(step.since(2));
      case "finite" -> FiniteRule.check(step.since(2));
      case "from-class" -> ChartsRule.fromClass(step.since(2));
      case "sections" -> SectionsRule.check(step.since(2));
      case "charts" -> ChartsRule.charts(step.since(2));
      case "strata" -> ChartsRule.strata(step.since(2));
      case "subvariety" -> GraphRule.subvariety(step.since(2));
      case "graph" -> GraphRule.graph(step.since(2));
      case "invariant" -> InvariantRule.check(step.since(2));
      case "set" -> SetRule.check(step);
      case "scheme" -> SchemeRule.check(step);
      case "trials" -> TrialsRule.check(step, failure());
      case "critical-points" -> CriticalPointsRule.check(step.since(2), failure());
      case "assumed" -> {
        assumed = true;
        AssumedRule.check(step);
      }
      default -> throw Refusal.rejected("unknown rule");
    }
  }

  private Failure failure() {
    failure = failure == null ? new Failure(budget) : failure;
    return failure;
  }
}
