package org.certichern.check.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.certichern.check.Verdict;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.core.Bound;
import org.certichern.check.core.Bounds;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Graph;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;
import org.certichern.check.modular.Components;
import org.jspecify.annotations.Nullable;

/** Tells of a checked step, for {@code explain}. {@link Verdict.Step} lists the keys. */
final class StepNotes {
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
          "powers",
          "degree",
          "multiplicity",
          "units");
  private static final List<String> TEXTS =
      List.of(
          "relations",
          "forms",
          "cuts",
          "factors",
          "factor",
          "form",
          "gives",
          "method",
          "equations",
          "numerator",
          "denominator",
          "name");

  /** Of the components of a ceiling. */
  private static final int MOST_LISTED = 200;

  /** The class of a larger whole product is not expanded for the report. */
  private static final int LARGE = 8;

  private final Step step;
  private final Map<String, List<BigInteger>> numbers = new LinkedHashMap<>();
  private final Map<String, List<String>> texts = new LinkedHashMap<>();

  private final Map<String, List<String>> cites = new LinkedHashMap<>();
  private @Nullable Ideal ideal;

  /** The classes that are listed along the verdict's basis. */
  final Map<String, Chow> classes = new LinkedHashMap<>();

  StepNotes(Step step) {
    this.step = step;
    for (String field : step.json.keys()) {
      List<Step> cited = step.cites.get(field);
      if (cited == null) {
        field(field, step.get(field));
      } else {
        cites.put(field, cited.stream().map(other -> other.id).toList());
      }
    }
    step.notes.forEach(this::put);

    for (Fact fact : step.facts) {
      fact(fact);
      ideal = fact instanceof Fact.OnIdeal on ? on.ideal() : ideal;
    }
  }

  Verdict.Step report(Function<Chow, List<BigInteger>> listed) {
    classes.forEach((name, value) -> numbers.put(name, listed.apply(value)));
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
      if (step.has("ideal") && (step.rule.equals("degrees") || step.rule.equals("trials"))) {
        degrees(
            step,
            step.has("level") ? segre.ideal().level(step.get("level")) : segre.ideal().maxDegree());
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
    } else if (fact instanceof Bound.Floor floor) {
      put("lower", floor.points());
      put("number", entries(floor.number()));
    } else if (fact instanceof Bound.Ceiling ceiling) {
      put("number", entries(ceiling.cuts()));
    } else if (fact instanceof Graph graph) {
      put("dimension", graph.dimension);
      texts.put(
          "maps",
          graph.maps.stream().map(map -> map.ideal() == null ? map.tangent() : "ideal").toList());
    }
  }

  /** StepNotes the projective degrees of the Segre class that a step derived. */
  private void degrees(Step source, int level) {
    for (Fact fact : source.facts) {
      if (fact instanceof Fact.Segre segre) {
        put("level", level);
        put("degrees", segre.value().degrees(new Degree(level)));
      }
    }
  }

  private void put(String name, Object value) {
    if (value instanceof Components.Found found) {
      components(found);
      return;
    }
    if (value instanceof Chow chow && !chow.space.isProjective()) {
      if (!chow.isTangent || chow.space.n <= LARGE || chow.space.rank <= 3) {
        classes.put(name, chow);
      }
      return;
    }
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

  private static List<Long> entries(List<Degree> classes) {
    List<Long> entries = new ArrayList<>();
    for (Degree a : classes) {
      for (int i = 0; i < a.rank(); i++) {
        entries.add(a.get(i));
      }
    }
    return entries;
  }

  private void components(Components.Found found) {
    List<String> sets = new ArrayList<>();
    List<BigInteger> multiplicities = new ArrayList<>();
    for (Map.Entry<BitSet, BigInteger> component : found.components().entrySet()) {
      if (sets.size() < MOST_LISTED) {
        step.budget.spend(16L * found.ring().size());
        sets.add(
            String.join(
                " ", component.getKey().stream().mapToObj(found.ring().names::get).toList()));
        multiplicities.add(component.getValue());
      }
    }
    List<String> monomials = new ArrayList<>();
    for (int[] exponents : found.monomials()) {
      step.budget.spend(16L * exponents.length);
      List<String> powers = new ArrayList<>();
      for (int k : Components.support(exponents)) {
        powers.add(
            found
                .ring()
                .names
                .get(k)
                .concat(exponents[k] == 1 ? "" : "^".concat(Integer.toString(exponents[k]))));
      }
      monomials.add(powers.isEmpty() ? "1" : String.join("*", powers));
    }
    put("components", found.components().size());
    put("multiplicities", multiplicities);
    texts.put("components", List.copyOf(sets));
    texts.put("monomials", List.copyOf(monomials));
  }
}
