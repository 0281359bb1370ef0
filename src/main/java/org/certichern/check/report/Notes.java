package org.certichern.check.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.certichern.check.Verdict;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.core.Bounds;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/** Tells of checked steps, for {@code explain}. {@link Verdict.Step} lists the keys. */
public final class Notes {
  private static final List<String> NUMBERS =
      List.of(
          "level",
          "dimension",
          "prime",
          "generator",
          "variable",
          "size",
          "pair",
          "scaled",
          "powers");
  private static final List<String> TEXTS =
      List.of("relations", "forms", "cuts", "factors", "factor", "form", "gives", "method");

  private final Step step;
  private final Map<String, List<BigInteger>> numbers = new LinkedHashMap<>();
  private final Map<String, List<String>> texts = new LinkedHashMap<>();

  private Notes(Step step) {
    this.step = step;
  }

  public static List<Verdict.Step> of(Collection<Step> steps) {
    List<Verdict.Step> reports = new ArrayList<>();
    for (Step step : steps) {
      reports.add(new Notes(step).report());
    }
    return List.copyOf(reports);
  }

  private Verdict.Step report() {
    Map<String, List<String>> cites = new LinkedHashMap<>();
    for (String field : step.json.keys()) {
      List<Step> cited = step.cites.get(field);
      if (cited == null) {
        field(field, step.get(field));
      } else {
        cites.put(field, cited.stream().map(other -> other.id).toList());
      }
    }
    step.notes.forEach(this::put);
    Ideal ideal = null;
    for (Fact fact : step.facts) {
      fact(fact);
      ideal = fact instanceof Fact.OnIdeal on ? on.ideal() : ideal;
    }
    return new Verdict.Step(
        step.id,
        step.rule,
        Collections.unmodifiableMap(cites),
        ideal == null ? Optional.empty() : Optional.of(ideal.id),
        ideal == null ? step.statement.ring.n() : ideal.n(),
        ideal == null ? List.of() : ideal.texts,
        Collections.unmodifiableMap(numbers),
        Collections.unmodifiableMap(texts));
  }

  private void field(String name, Json value) {
    if (NUMBERS.contains(name)) {
      put(name, value.isList() ? value.integers() : value.integer());
    } else if (TEXTS.contains(name)) {
      texts.put(name, value.isList() ? value.strings() : List.of(value.string()));
    } else if (name.equals("minors") || name.equals("trials")) {
      put(name, value.list().size());
    } else if (name.equals("modulus")) {
      put("points", value.list().size() - 1);
    } else if (name.equals("derivation")) {
      List<Json> rounds = value.get("rounds").list();
      put("prime", value.get("prime").integer());
      put("rounds", rounds.size());
      put("rows", rounds.stream().mapToInt(round -> round.list().size()).sum());
    }
  }

  private void fact(Fact fact) {
    if (fact instanceof Fact.Segre segre) {
      put("segre", segre.value());
      if (step.rule.equals("degrees") || step.rule.equals("trials")) {
        Ideal ideal = segre.ideal();
        degrees(step, step.has("level") ? ideal.level(step.get("level")) : ideal.maxDegree());
      }
    } else if (fact instanceof Fact.Csm csm) {
      put("csm", csm.value());
      if (step.rule.endsWith("hypersurface")) {
        int divisors = step.has("factor") ? csm.ideal().n() + 1 : 1;
        degrees(
            step.cites.getOrDefault("segre", List.of()).get(0), csm.ideal().maxDegree() - divisors);
      }
    } else if (fact instanceof Fact.Codimension codimension) {
      put("codimension", codimension.atLeast());
    } else if (fact instanceof Bounds bounds) {
      put("level", bounds.level());
      put("lower", bounds.lower());
      put("upper", bounds.upper());
    }
  }

  /** Notes the projective degrees of the Segre class that a step derived. */
  private void degrees(Step source, int level) {
    for (Fact fact : source.facts) {
      if (fact instanceof Fact.Segre segre) {
        put("level", level);
        put("degrees", segre.value().degrees(level));
      }
    }
  }

  private void put(String name, Object value) {
    Object plain = value instanceof Chow chow ? chow.coefficients() : value;
    List<BigInteger> list = new ArrayList<>();
    for (Object number : plain instanceof List<?> many ? many : List.of(plain)) {
      list.add(
          number instanceof BigInteger big
              ? big
              : BigInteger.valueOf(((Number) number).longValue()));
    }
    numbers.put(name, List.copyOf(list));
  }
}
