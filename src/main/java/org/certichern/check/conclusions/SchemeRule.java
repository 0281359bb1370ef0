package org.certichern.check.conclusions;

import static org.certichern.check.format.Refusal.require;

import org.certichern.check.core.Fact;
import org.certichern.check.core.Statement;
import org.certichern.check.core.Step;

/** The Segre class of the statement. See docs/proofs/conclusions.md#scheme. */
public final class SchemeRule {
  private SchemeRule() {}

  public static void check(Step step) {
    step.fields("segre");
    Statement statement = step.statement;
    require(statement.isClosed(), "the statement is not a projective scheme");
    Fact.Segre segre = step.cite("segre", Fact.Segre.class, statement.ring, statement.ideal);
    step.note("segre", segre.value());
    step.claim.scheme(segre);
  }
}
