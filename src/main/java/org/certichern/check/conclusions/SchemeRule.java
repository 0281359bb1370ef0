package org.certichern.check.conclusions;

import static org.certichern.check.format.Refusal.require;

import java.util.List;
import org.certichern.check.arithmetic.GeneralForms;
import org.certichern.check.arithmetic.Polynomial;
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
    List<Polynomial> in =
        statement.ideal.subList(statement.written.ideal().size(), statement.ideal.size());
    require(in.stream().allMatch(Polynomial::isZero), "the statement is about a subvariety");
    Fact.Segre segre = step.cite("segre", Fact.Segre.class, statement.ring, statement.ideal);
    step.note("segre", GeneralForms.cut(segre.value(), statement.general));
    step.claim.scheme(segre);
  }
}
