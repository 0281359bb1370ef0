package org.certichern.corpus.solve;

import java.io.IOException;
import org.certichern.Problem;

/** A way to answer cases. It runs in a {@link Worker}, which is ended if it outstays its limits. */
@FunctionalInterface
public interface Solver {
  /**
   * Answers and grades one case.
   *
   * @throws IOException if the fault is not the case's, such as a full disk or a missing program.
   *     The run stops, and records nothing for the case.
   */
  Answer solve(Task task, Problem problem) throws IOException;
}
