package org.certichern.check.ideals;

import static org.certichern.check.format.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/**
 * Identities put powers of one ideal's generators in another. See
 * docs/proofs/ideals.md#containment.
 */
public final class ContainmentRule {
  private ContainmentRule() {}

  public static void check(Step step) {
    step.fields("ideal", "in", "forms", "powers");
    Ideal small = step.ideal();
    Ideal large = step.cite("in", Ideal.class);
    require(small.space.is(large.space), "the ideals lie in different spaces");
    List<Json> texts = step.get("forms").list(small.size());
    List<Json> powers = step.has("powers") ? step.get("powers").list(small.size()) : List.of();
    Ring bundle = large.blowUpBundle();
    List<Polynomial> forms = new ArrayList<>();
    boolean plain = true;
    for (int a = 0; a < small.size(); a++) {
      long written = powers.isEmpty() ? 1 : powers.get(a).atLeast(1);
      int power = step.budget.degree(written);
      Json text = texts.get(a);
      Polynomial form = bundle.form(text);
      text.require(form.degree().y() == 1, "the form does not have degree 1 in the y");
      // Comparing degrees first spares expanding a large power in vain.
      text.require(
          form.degree().resized(small.space.rank).equals(small.classes.get(a).times(power))
              && large.evaluate(form).isProportionalTo(small.generators.get(a).power(power)),
          "the form does not give that power of the generator");
      forms.add(form);
      plain &= power == 1;
    }
    step.derive(new Fact.Containment(small, large, forms, plain));
  }
}
