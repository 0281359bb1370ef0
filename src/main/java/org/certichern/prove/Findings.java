package org.certichern.prove;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.certichern.degrees.Trial;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;
import org.jspecify.annotations.Nullable;

/** What a search has found. It is worth nothing until the checker has accepted a certificate. */
public final class Findings {
  /** The steps that reach the statement, and the number of generators that its ideal needs. */
  record Conclusion(@Nullable Step set, @Nullable Step scheme, int minimalGenerators) {}

  /** The rules that tell people which way a proof went. */
  private static final Map<String, String> ROUTES =
      Map.ofEntries(
          Map.entry("trivial", "a linear space or the empty set"),
          Map.entry("empty", "an empty scheme"),
          Map.entry("linear", "linear generators solved"),
          Map.entry("cone", "unused variables removed"),
          Map.entry("same-zero-set", "simpler generators"),
          Map.entry("split", "factors split"),
          Map.entry("inclusion-exclusion", "inclusion-exclusion"),
          Map.entry("hypersurface", "hypersurface formula"),
          Map.entry("toric-hypersurface", "toric polar map"),
          Map.entry("union", "a chart and its boundary"),
          Map.entry("one-more-equation", "direct method (Theorem 3.3)"),
          Map.entry("smooth", "smooth scheme (Remark 3.2)"),
          Map.entry("smooth-complete-intersection", "smooth complete intersection"),
          Map.entry("complete-intersection", "Segre class of a complete intersection"),
          Map.entry("reduction", "reduction to a simpler ideal"),
          Map.entry("degrees", "projective degrees by floors and ceilings"),
          Map.entry("trials", "projective degrees by trials"),
          Map.entry("assumed", "a method without proof"));

  private final Statement statement;
  private final Conclusion conclusion;
  private final long seed;
  private final List<DegreeProof> proofs;
  private final List<String> warnings;
  private final StepList best;

  Findings(
      Statement statement,
      Conclusion conclusion,
      long seed,
      List<DegreeProof> proofs,
      List<String> warnings) {
    this.statement = statement;
    this.conclusion = conclusion;
    this.seed = seed;
    this.proofs = proofs;
    this.warnings = List.copyOf(warnings);
    this.best = steps(false);
  }

  /** Returns the best certificate. It has {@code trials} steps where a proof was not finished. */
  public byte[] certificate() {
    return write(best);
  }

  /**
   * Returns a certificate of the same answer without floors and ceilings, which is quick to check.
   */
  public byte[] trialsOnly() {
    return write(steps(true));
  }

  /** Returns the kinds of step taken, from the statement down. */
  public List<String> route() {
    return route(best);
  }

  public List<String> warnings() {
    return warnings;
  }

  public List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    proofs.forEach(proof -> trials.addAll(proof.trials()));
    return trials;
  }

  private StepList steps(boolean trialsOnly) {
    StepList steps = new StepList(trialsOnly);
    if (conclusion.scheme() != null) {
      steps.add(conclusion.scheme());
    }
    if (conclusion.set() != null) {
      steps.add(conclusion.set());
    }
    return steps;
  }

  private static List<String> route(StepList list) {
    Set<String> route = new LinkedHashSet<>();
    for (int k = list.steps().size() - 1; k >= 0; k--) {
      String name = ROUTES.get(String.valueOf(list.steps().get(k).get("rule")));
      if (name != null) {
        route.add(name);
      }
    }
    return List.copyOf(route);
  }

  private byte[] write(StepList list) {
    StringBuilder text = new StringBuilder("{\n\"format\": \"certichern\",\n\"version\": 1");
    Json.append(text.append(",\n\"statement\": "), statement());
    Json.append(text.append(",\n\"claim\": "), claim(list));
    String separator = ",\n\"steps\": [\n";
    for (Map<String, Object> step : list.steps()) {
      Json.append(text.append(separator), step);
      separator = ",\n";
    }
    Json.append(text.append("\n],\n\"record\": "), record(list));
    return text.append("\n}\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  private Map<String, Object> statement() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("space", statement.space().label());
    fields.put("variables", statement.variables());
    fields.put("ideal", texts(statement.ideal()));
    fields.put("minus", texts(statement.expandedMinus(Deadline.never())));
    return fields;
  }

  private List<String> texts(List<RationalPolynomial> polynomials) {
    return polynomials.stream().map(f -> f.toString(statement.variables())).toList();
  }

  private Map<String, Object> claim(StepList list) {
    Map<String, Object> claim = new LinkedHashMap<>();
    ChowClass csm = conclusion.set() == null ? null : list.classOf(conclusion.set());
    if (csm != null) {
      claim.put("csm", csm.coefficients());
      claim.put("euler", csm.get(csm.n()));
      claim.put("sections", Formulas.sections(csm));
      claim.put("dimension", BigInteger.valueOf((long) csm.n() - csm.codimension()));
      claim.put("degree", csm.get(csm.codimension()));
    }
    if (conclusion.scheme() != null) {
      ChowClass segre = list.classOf(conclusion.scheme());
      claim.put("segre", segre.coefficients());
      claim.put("degrees", Formulas.degrees(segre, statement.closed().level()));
      if (csm != null) {
        ChowClass fulton = Formulas.fulton(segre);
        claim.put("fulton", fulton.coefficients());
        if (csm.codimension() == conclusion.minimalGenerators()) {
          claim.put("milnor", Formulas.milnor(fulton, csm).coefficients());
        }
      }
    }
    return claim;
  }

  private Map<String, Object> record(StepList list) {
    List<Map<String, Object>> trials = new ArrayList<>();
    for (DegreeProof proof : proofs) {
      for (Trial trial : proof.trials()) {
        Map<String, Object> fields = Evidence.trial(trial);
        fields.put("ideal", list.idOf(proof.ideal()).orElse(""));
        trials.add(fields);
      }
    }
    Map<String, Object> record = new LinkedHashMap<>();
    record.put("seed", seed);
    record.put("route", route(list));
    record.put("trials", trials);
    return record;
  }
}
