package org.certichern.check.core;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.format.Json;
import org.certichern.check.format.Refusal;
import org.certichern.check.report.Description;
import org.jspecify.annotations.Nullable;

/** Compares the claim with what the steps derived. See docs/format.md#claim. */
public final class Claim {
  private static final List<String> FIELDS =
      List.of(
          "csm",
          "euler",
          "dimension",
          "degree",
          "sections",
          "segre",
          "degrees",
          "fulton",
          "milnor");
  public static final List<String> NUMBERS = List.of("euler", "dimension", "degree");

  private @Nullable Chow set;
  private @Nullable BigInteger euler;
  private Fact.@Nullable Segre scheme;

  public void set(Chow csm) {
    require(set == null, "the rule occurs twice");
    set = csm;
  }

  /** Takes the Euler characteristic of the statement's set, found without its class. */
  public void euler(BigInteger chi) {
    require(euler == null, "the rule occurs twice");
    euler = chi;
  }

  public void scheme(Fact.Segre segre) {
    require(scheme == null, "the rule occurs twice");
    scheme = segre;
  }

  /** Returns the claim's fields, each of which equals the value derived. */
  public Map<String, List<BigInteger>> check(Json json) {
    require(!json.only(FIELDS).keys().isEmpty(), "nothing is claimed");
    Map<String, List<BigInteger>> claim = new LinkedHashMap<>();
    for (String name : FIELDS) {
      if (json.has(name)) {
        Json field = json.get(name);
        List<BigInteger> claimed =
            NUMBERS.contains(name) ? List.of(field.integer()) : field.integers();
        List<BigInteger> derived = derive(name);
        if (!claimed.equals(derived)) {
          throw field.rejected(
              "the steps derive " + Refusal.quote(Description.value(name, derived, List.of())));
        }
        claim.put(name, claimed);
      }
    }
    return Collections.unmodifiableMap(claim);
  }

  private List<BigInteger> derive(String name) {
    return switch (name) {
      case "csm" -> csm().coefficients();
      case "euler" -> List.of(euler == null ? csm().top() : euler);
      case "dimension" -> List.of(BigInteger.valueOf(csm().n() - codimension()));
      case "degree" -> List.of(csm().widen().get(codimension()));
      case "sections" -> sections();
      case "segre" -> segre().value().coefficients();
      case "degrees" -> segre().value().degrees(segre().ideal().maxDegree()).coefficients();
      case "fulton" -> fulton().coefficients();
      default -> fulton().minus(csm()).times(codimension() % 2 == 0 ? 1 : -1, 0).coefficients();
    };
  }

  private Chow csm() {
    if (set == null) {
      throw Refusal.rejected("no step has the rule set");
    }
    return set;
  }

  private Fact.Segre segre() {
    if (scheme == null) {
      throw Refusal.rejected("no step has the rule scheme");
    }
    return scheme;
  }

  private Chow fulton() {
    return segre().value().timesTangent();
  }

  /** Returns the lowest power of h in c_SM, or n + 1. */
  private int codimension() {
    int k = 0;
    while (k <= csm().n() && csm().get(k).signum() == 0) {
      k++;
    }
    return k;
  }

  private List<BigInteger> sections() {
    List<BigInteger> sections = new ArrayList<>();
    Chow section = csm();
    for (int k = codimension(); k <= section.n(); k++) {
      sections.add(section.get(section.n()));
      section = section.times(0, 1).over(1);
    }
    return sections;
  }
}
