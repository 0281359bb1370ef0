package org.certichern.check.degrees;

import static org.certichern.check.format.Refusal.require;

import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.modular.Derivation;

/** A reduction of an ideal has its Segre class. See docs/proofs/degrees.md#reduction. */
public final class ReductionRule {
  private ReductionRule() {}

  public static void check(Step step) {
    step.fields("containment", "relations", "derivation", "segre");
    Fact.Containment containment = step.cite("containment", Fact.Containment.class);
    require(containment.plain(), "the containment is not plain");
    Ideal large = containment.in();
    Fact.Relations relations = step.cite("relations", Fact.Relations.class, large);
    Fact.Segre segre = step.cite("segre", Fact.Segre.class);
    boolean ofLarge = segre.ideal().equals(large);
    step.get("segre")
        .require(
            ofLarge || (step.statement.version > 1 && segre.ideal().equals(containment.ideal())),
            "the fact is about another ideal");
    List<Polynomial> starting = Ideal.join(relations.polynomials(), containment.forms());
    Derivation.requireEmptiness(step, large.blowUpBundle(), starting);
    step.derive(new Fact.Segre(ofLarge ? containment.ideal() : large, segre.value()));
  }
}
