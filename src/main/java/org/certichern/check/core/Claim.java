package org.certichern.check.core;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.certichern.check.Verdict;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Classes;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.GeneralForms;
import org.certichern.check.arithmetic.Space;
import org.certichern.check.format.Json;
import org.certichern.check.format.Refusal;
import org.certichern.check.report.Description;
import org.jspecify.annotations.Nullable;

/** Compares the claim with what the steps derived. See docs/format.md#claim. */
public final class Claim {
  /** Version 1 has the first nine. */
  public static final List<String> FIELDS =
      List.of(
          "csm",
          "euler",
          "dimension",
          "degree",
          "sections",
          "segre",
          "degrees",
          "fulton",
          "milnor",
          "mather",
          "polar",
          "ed_degree",
          "dual_dimension",
          "dual_degree",
          "multiplicity",
          "euler_obstruction",
          "ml_degree",
          "bounds");

  public static final List<String> CLASSES = List.of("csm", "segre", "fulton", "milnor", "mather");
  public static final List<String> LISTS = List.of("sections", "degrees", "polar");

  /** What {@link #check} has found true: the classes of a toric statement, and all other values. */
  public final Map<String, Chow> classes = new LinkedHashMap<>();

  public final Map<String, List<BigInteger>> values = new LinkedHashMap<>();
  public final Map<String, Verdict.Interval> bounds = new LinkedHashMap<>();

  private final Statement statement;
  private final Space space;

  /** The class of the set before general forms cut it, and after. */
  private @Nullable Chow set;

  private @Nullable Chow csm;
  private Fact.@Nullable Segre scheme;
  private @Nullable Chow segre;
  private final Map<String, List<BigInteger>> derived = new HashMap<>();
  private final Map<String, Supplier<List<Interval>>> intervals = new HashMap<>();

  public Claim(Statement statement) {
    this.statement = statement;
    this.space = statement.ring.space;
  }

  public void set(Chow whole) {
    require(set == null, "the rule occurs twice");
    set = whole;
  }

  public void scheme(Fact.Segre fact) {

    scheme = fact;
    segre(GeneralForms.cut(fact.value(), statement.general));
  }

  public void segre(Chow value) {
    require(segre == null, "the rule occurs twice");
    segre = value;
  }

  /** Takes the Euler characteristic of the statement's set, found without its class. */
  public void euler(BigInteger chi) {
    value("euler", List.of(chi));
  }

  public void value(String name, List<BigInteger> value) {
    require(derived.put(name, value) == null, "the rule occurs twice");
  }

  /** Takes the proved intervals of a value's entries. Their conditions count only if claimed. */
  public void intervals(String name, Supplier<List<Interval>> proved) {
    require(intervals.put(name, proved) == null, "the rule occurs twice");
  }

  /** Requires each of the claim's fields to equal the value derived. */
  public void check(Json json) {
    json.only(FIELDS.subList(0, statement.version == 1 ? 9 : FIELDS.size()));
    require(!json.keys().isEmpty(), "nothing is claimed");
    for (String name : FIELDS) {
      if (!json.has(name)) {
        continue;
      }
      Json field = json.get(name);
      if (name.equals("bounds")) {
        checkBounds(field);
      } else if (statement.isToric() && CLASSES.contains(name)) {
        classes.put(name, Classes.readObject(field, space));
        field.require(
            classes.get(name).minus(chow(name)).isZero(), "the steps derive another class");
      } else {
        List<BigInteger> claimed = isList(name) ? field.integers() : List.of(field.integer());
        List<BigInteger> value = derived.containsKey(name) ? derived.get(name) : derive(name);
        if (!claimed.equals(value)) {
          throw field.rejected(
              "the steps derive " + Refusal.quote(Description.value(name, value, List.of())));
        }
        values.put(name, claimed);
      }
    }
  }

  public static boolean isList(String name) {
    return CLASSES.contains(name) || LISTS.contains(name);
  }

  private void checkBounds(Json json) {
    json.require(!json.only(FIELDS).keys().isEmpty(), "nothing is claimed");
    for (String name : json.keys()) {
      Supplier<List<Interval>> proved = intervals.get(name);
      if (proved == null) {
        throw json.rejected("no step bounds " + Refusal.quote(name));
      }
      List<Interval> entries = proved.get();
      List<Json> pairs =
          isList(name) ? json.get(name).list(entries.size()) : List.of(json.get(name));
      for (int i = 0; i < pairs.size(); i++) {
        List<Optional<BigInteger>> ends = new ArrayList<>();
        for (Json end : pairs.get(i).list(2)) {
          ends.add(end.isNull() ? Optional.empty() : Optional.of(end.integer()));
        }
        Interval interval = entries.get(i);
        pairs
            .get(i)
            .require(
                ends.equals(
                    List.of(
                        Optional.ofNullable(interval.low()), Optional.ofNullable(interval.high()))),
                "the steps derive another interval");
        bounds.put(
            isList(name) ? name + "[" + i + "]" : name,
            new Verdict.Interval(ends.get(0), ends.get(1)));
      }
    }
  }

  private List<BigInteger> derive(String name) {
    require(
        !statement.isToric() || !List.of("degree", "sections", "degrees").contains(name),
        "a toric statement has no " + name);
    return switch (name) {
      case "euler" ->
          List.of(csm == null ? GeneralForms.euler(whole(), statement.general) : csm.top());
      case "dimension" -> List.of(BigInteger.valueOf(space.n - codimension()));
      case "degree" ->
          List.of(
              codimension() > space.n ? BigInteger.ZERO : csm().coefficients().get(codimension()));
      case "sections" -> sections();
      case "degrees" -> schemeClass().degrees(level()).coefficients();
      default -> chow(name).coefficients();
    };
  }

  private Chow chow(String name) {
    return switch (name) {
      case "csm" -> csm();
      case "segre" -> segre == null ? schemeClass() : segre;
      case "fulton" -> schemeClass().timesTangent();
      case "milnor" ->
          Chow.zero(space).plus(codimension() % 2 == 0 ? 1 : -1, chow("fulton").minus(csm()));
      default -> throw Refusal.rejected("no step settles " + name);
    };
  }

  private Chow whole() {
    if (set == null) {
      throw Refusal.rejected("no step has the rule set");
    }
    return set;
  }

  private Chow csm() {
    csm = csm == null ? GeneralForms.cut(whole(), statement.general) : csm;
    return csm;
  }

  private Chow schemeClass() {
    if (scheme == null || segre == null) {
      throw Refusal.rejected("no step has the rule scheme");
    }
    return segre;
  }

  /** Returns the largest degree of a generator, general ones too. */
  private Degree level() {
    Degree level = new Degree(Objects.requireNonNull(scheme).ideal().maxDegree());
    for (Degree a : statement.general) {
      level = a.compareTo(level) > 0 ? a : level;
    }
    return level;
  }

  /** Returns the lowest degree in which c_SM is not 0, or n + 1. */
  private int codimension() {
    List<Chow> parts = csm().parts();
    int k = 0;
    while (k <= space.n && parts.get(k).isZero()) {
      k++;
    }
    return k;
  }

  private List<BigInteger> sections() {
    List<BigInteger> sections = new ArrayList<>();
    List<BigInteger> section = new ArrayList<>(csm().coefficients());
    for (int k = codimension(); k <= space.n; k++) {
      sections.add(section.remove(section.size() - 1));
      // Dropping the last coefficient multiplies by h, and this divides by 1 + h.
      for (int i = 1; i < section.size(); i++) {
        space.budget.spend(space.budget.words(section.get(i)));
        section.set(i, section.get(i).subtract(section.get(i - 1)));
      }
    }
    return sections;
  }
}
