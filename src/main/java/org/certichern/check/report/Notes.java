package org.certichern.check.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.certichern.check.Verdict;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Classes;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Space;
import org.certichern.check.core.Claim;
import org.certichern.check.core.Statement;
import org.certichern.check.core.Step;

/** The claim and the steps as a verdict has them. Toric classes are listed along one basis. */
public final class Notes {
  private final Claim claim;
  private final Space space;
  private final List<StepNotes> steps = new ArrayList<>();

  /** The place of each monomial that occurs: by degree, and then with h1 first. */
  private final Map<Monomial, Integer> basis =
      new TreeMap<>(
          (a, b) -> a.degree == b.degree ? a.compareTo(b) : Integer.compare(a.degree, b.degree));

  public Notes(Collection<Step> checked, Claim claim, Statement statement) {
    this.claim = claim;
    this.space = statement.ring.space;
    List<Chow> classes = new ArrayList<>(claim.classes.values());
    for (Step step : checked) {
      StepNotes notes = new StepNotes(step);
      steps.add(notes);
      classes.addAll(notes.classes.values());
    }
    if (statement.isToric()) {
      classes.add(space.isProjective() ? Chow.tangent(space) : Chow.one(space));
    }
    for (Chow value : classes) {
      value.terms().keySet().forEach(monomial -> basis.put(monomial, 0));
    }
    int place = 0;
    for (Map.Entry<Monomial, Integer> entry : basis.entrySet()) {
      entry.setValue(place++);
    }
  }

  public List<String> basis() {
    return basis.keySet().stream().map(monomial -> Classes.name(monomial, space.rank)).toList();
  }

  public Map<String, List<BigInteger>> claim() {
    Map<String, List<BigInteger>> all = new LinkedHashMap<>();
    for (String name : Claim.FIELDS) {
      if (claim.classes.containsKey(name)) {
        all.put(name, listed(claim.classes.get(name)));
      } else if (claim.values.containsKey(name)) {
        all.put(name, claim.values.get(name));
      }
    }
    return Collections.unmodifiableMap(all);
  }

  public List<Verdict.Step> steps() {
    return steps.stream().map(step -> step.report(this::listed)).toList();
  }

  private List<BigInteger> listed(Chow value) {
    space.budget.spend(basis.size() + 64L * value.terms().size());
    space.budget.keep(4L * basis.size());
    BigInteger[] list = new BigInteger[basis.size()];
    Arrays.fill(list, BigInteger.ZERO);
    value.terms().forEach((monomial, c) -> list[Objects.requireNonNull(basis.get(monomial))] = c);
    return List.of(list);
  }
}
