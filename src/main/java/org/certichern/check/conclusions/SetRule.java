package org.certichern.check.conclusions;

import static org.certichern.check.format.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Statement;
import org.certichern.check.core.Step;

/** The class of the statement's set. See docs/proofs/conclusions.md#set. */
public final class SetRule {
  private SetRule() {}

  public static void check(Step step) {
    step.fields("closed", "removed");
    Statement statement = step.statement;
    Ring ring = statement.ring;
    Chow csm = step.csm("closed", ring, statement.ideal);
    if (statement.isClosed()) {
      require(!step.has("removed"), "the statement removes nothing");
    } else {
      List<Polynomial> removed = new ArrayList<>(statement.ideal);
      Polynomial boundary = statement.boundary();
      for (List<Polynomial> factors :
          statement.minus.isEmpty() ? List.of(List.<Polynomial>of()) : statement.minus) {
        Polynomial product = boundary;
        for (Polynomial factor : factors) {
          product = product.times(factor);
        }
        removed.add(product);
      }
      csm = csm.minus(step.csm("removed", ring, removed));
    }
    step.note("csm", csm);
    step.claim.set(csm);
  }
}
