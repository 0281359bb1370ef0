package org.certichern.check.core;

import static org.certichern.check.format.Refusal.require;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;
import org.certichern.check.format.Refusal;

/** A step while it is checked: its fields, the facts that it cites, and those that it derives. */
public final class Step {
  public final String id;
  public final String rule;
  public final Budget budget;
  public final Statement statement;
  public final Claim claim;
  public final Json json;
  public final List<Fact> facts = new ArrayList<>();

  /** For the report: the steps that each field cites, and by-products. No rule reads these. */
  public final Map<String, List<Step>> cites = new LinkedHashMap<>();

  public final Map<String, Object> notes = new LinkedHashMap<>();

  private final Map<String, Step> earlier;

  public Step(Json json, Map<String, Step> earlier, Statement statement, Claim claim) {
    this.id = json.get("id").identifier();
    this.rule = json.get("rule").string();
    this.json = json.asRoot();
    this.earlier = earlier;
    this.statement = statement;
    this.claim = claim;
    this.budget = statement.ring.budget;
    budget.keep(1024);
  }

  /** Rejects the step in a certificate older than the version that brought its rule or form. */
  public Step since(int version) {
    require(statement.version >= version, "it needs a later version of the format");
    return this;
  }

  /** Rejects any field but these, {@code id} and {@code rule}. */
  public void fields(String... names) {
    List<String> all = new ArrayList<>(List.of(names));
    all.addAll(List.of("id", "rule"));
    json.only(all);
  }

  public boolean has(String field) {
    return json.has(field);
  }

  public Json get(String field) {
    return json.get(field);
  }

  /** Returns the fact of one kind that a field cites. */
  public <T extends Fact> T cite(String field, Class<T> kind) {
    return cite(field, get(field), kind);
  }

  /** Returns the facts of one kind that a list cites. */
  public <T extends Fact> List<T> citeAll(String field, Class<T> kind) {
    cites.put(field, new ArrayList<>());
    List<T> all = new ArrayList<>();
    for (Json citation : get(field).list()) {
      all.add(cite(field, citation, kind));
    }
    return all;
  }

  /** Returns the fact of one kind that a value somewhere within a field cites. */
  public <T extends Fact> T cite(String field, Json citation, Class<T> kind) {
    Step cited = earlier.get(citation.string());
    if (cited == null) {
      throw citation.rejected("no earlier step has the id " + Refusal.quote(citation.string()));
    }
    cites.computeIfAbsent(field, unused -> new ArrayList<>()).add(cited);
    for (Fact fact : cited.facts) {
      if (kind.isInstance(fact)) {
        if (fact instanceof Fact.OnIdeal on) {
          // This pays for going through its variables and generators.
          budget.spend(16L * (on.ideal().ring.xs + on.ideal().size()));
        }
        return kind.cast(fact);
      }
    }
    String name = kind.getSimpleName().toLowerCase(Locale.ROOT);
    throw citation.rejected("the step " + cited.id + " derives no " + name + " fact");
  }

  /** Says whether the step with some id has derived a fact of one kind. */
  public boolean derives(Json citation, Class<? extends Fact> kind) {
    Step cited = earlier.get(citation.string());
    return cited != null && cited.facts.stream().anyMatch(kind::isInstance);
  }

  /** Cites a fact that must be about a given ideal. */
  public <T extends Fact.OnIdeal> T cite(String field, Class<T> kind, Ideal about) {
    T fact = cite(field, kind);
    get(field).require(fact.ideal().equals(about), "the fact is about another ideal");
    return fact;
  }

  /** Cites a fact whose ideal must have the generators of a list. */
  public <T extends Fact.OnIdeal> T cite(
      String field, Class<T> kind, Ring space, List<Polynomial> generators) {
    T fact = cite(field, kind);
    get(field)
        .require(fact.ideal().hasGenerators(space, generators), "the ideal has other generators");
    return fact;
  }

  /** Cites c_SM of an ideal that must have the generators of a list. */
  public Chow csm(String field, Ring space, List<Polynomial> generators) {
    return cite(field, Fact.Csm.class, space, generators).value();
  }

  public Ideal ideal() {
    return cite("ideal", Ideal.class);
  }

  public Ideal properIdeal() {
    Ideal ideal = ideal();
    require(ideal.isProper(), "the ideal is not proper");
    return ideal;
  }

  public void derive(Fact fact) {
    facts.add(fact);
    budget.keep(fact.bytes());
  }

  /** Hands the report what it cannot read off the step: a number, a class, or a list of numbers. */
  public void note(String name, Object value) {
    notes.put(name, value);
  }

  /** The same, for the next number of a list. */
  @SuppressWarnings("unchecked") // Only this method fills a note of such a name.
  public void noteMore(String name, Object number) {
    ((List<Object>) notes.computeIfAbsent(name, unused -> new ArrayList<>())).add(number);
  }
}
