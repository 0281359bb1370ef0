package org.certichern.corpus.solve;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.zip.GZIPOutputStream;
import org.certichern.Certichern;
import org.certichern.Invariant;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.corpus.cases.Values;

/** Proves all that a case expects, in one certificate, on one thread. */
public final class ProofSolver implements Solver {
  @Override
  public Answer solve(Task task, Problem problem) throws IOException {
    Values expected = task.item().expected();
    Options options =
        Options.DEFAULT.withSeed(task.seed()).withThreads(1).withTimeLimit(task.limits().time());
    // Only the certificate of both classes claims the Chern-Fulton class.
    Result result =
        expected.needsSegre()
                && !expected.needsCsm()
                && !expected.map().containsKey(Invariant.FULTON)
            ? Certichern.segre(problem, options)
            : Certichern.csm(problem, options.withAll(expected.needsSegre()));
    try (OutputStream file = Files.newOutputStream(task.draftPath());
        OutputStream out = new GZIPOutputStream(file)) {
      out.write(result.certificate());
    }
    return Answer.checked(task.item(), result);
  }
}
