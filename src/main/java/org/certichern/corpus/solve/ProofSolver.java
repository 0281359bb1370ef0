package org.certichern.corpus.solve;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.certichern.Certichern;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Question;
import org.certichern.Result;

/** Proves all that a case expects, on one thread and in as few certificates as can hold it. */
public final class ProofSolver implements Solver {
  @Override
  public Answer solve(Task task, Problem problem) throws IOException {
    List<Question> questions = new ArrayList<>(task.item().expected().questions());
    Question first = questions.get(0);
    // One certificate of both classes also has what follows from the two.
    boolean all =
        (first == Question.CHI || first == Question.CSM)
            && problem.in().isEmpty()
            && questions.remove(Question.SEGRE);
    long start = System.nanoTime();
    List<Result> results = new ArrayList<>();
    for (Question question : questions) {
      Duration left = task.limits().time().minusNanos(System.nanoTime() - start);
      Options options =
          Options.DEFAULT
              .withSeed(task.seed())
              .withThreads(1)
              .withAll(all && question == first)
              .withTimeLimit(left.isNegative() ? Duration.ZERO : left);
      Result result = Certichern.compute(question, problem, options);
      try (OutputStream file =
              Files.newOutputStream(task.draftPath(task.item().certificateName(question)));
          OutputStream out = new GZIPOutputStream(file)) {
        out.write(result.uncheckedCertificate().orElseGet(result::certificate));
      }
      results.add(result);
    }
    return Answer.checked(task.item(), results);
  }
}
