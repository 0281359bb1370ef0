package org.certichern.run;

import org.certichern.algebra.Deadline;
import org.certichern.algebra.Statement;
import org.certichern.prove.Findings;
import org.certichern.prove.Progress;
import org.certichern.prove.Prover;
import org.certichern.prove.Request;
import org.certichern.reference.Blowup;

/** One run: searches, and hands the findings to the checker. */
public final class Computation {
  private Computation() {}

  /**
   * Returns what the checker makes of the search's best certificate.
   *
   * @param method the name of a method that leaves no proof, or of any route
   * @throws Failure if there is no result
   */
  public static Accepted run(
      Statement statement, Request request, String method, Deadline deadline, Progress progress) {
    Findings findings = search(statement, request, method, deadline, progress);
    progress.report("checking", 0, 0);
    return new Acceptance(statement, deadline)
        .accept(findings::certificate, findings::trialsOnly, findings.warnings());
  }

  private static Findings search(
      Statement statement, Request request, String method, Deadline deadline, Progress progress) {
    if (method.equals("blowup")) {
      return Prover.assume(
          statement,
          request,
          deadline,
          method,
          ideal -> Blowup.csm(ideal, deadline),
          ideal -> Blowup.segre(ideal, deadline));
    }
    return Prover.search(statement, request, deadline, progress);
  }
}
