package org.certichern.prove.csm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.certichern.Certichern;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Workers;
import org.certichern.prove.Context;
import org.certichern.prove.Findings;
import org.certichern.prove.Progress;
import org.certichern.prove.Request;
import org.junit.jupiter.api.Test;

/** Takes the route with no rival, which might win the race. */
class OverSmoothPartTest {
  /** The class of a toric surface is its polygon's area, perimeter and number of corners. */
  @Test
  void aSingularToricSurfaceIsTakenOnAChart() {
    Problem pentagon =
        Problem.parse("variables: a, b, c, d, e, f\n a*d-b*c, a*e-b*d, a*f-c*d, b*f-c*e, b*f-d^2");
    Request request =
        new Request(
            Request.Goal.CSM, Request.Route.AUTO, 1, 1, false, Request.Sampling.DEFAULT, null);
    Context context = new Context(request, Workers.serial(Deadline.never()), Progress.SILENT);
    Findings findings = Classes.run(pentagon.statement(), new Planner(context));
    Result result = Certichern.verify(findings.certificate(), pentagon);
    assertEquals(Status.PROVED, result.status());
    assertEquals("[0, 0, 0, 5, 5, 5]", result.csm().toString());
    assertTrue(result.route().contains("a chart and its boundary"), result.route()::toString);
  }
}
