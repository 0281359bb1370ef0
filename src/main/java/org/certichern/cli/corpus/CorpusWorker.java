package org.certichern.cli.corpus;

import java.io.IOException;
import java.nio.file.Path;
import org.certichern.algebra.Deadline;
import org.certichern.corpus.run.Worker;
import org.certichern.corpus.solve.Solver;
import org.certichern.corpus.solve.StoredSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main class of the JVMs that {@code corpus run} and {@code corpus verify} start. */
public final class CorpusWorker {
  @Mixin private CorpusSolvers solvers;

  @Option(names = "--stored")
  private @Nullable Path stored;

  private CorpusWorker() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    CorpusWorker options = new CorpusWorker();
    new CommandLine(options).setExpandAtFiles(false).parseArgs(args);
    Solver solver =
        options.stored == null ? options.solvers.solver() : new StoredSolver(options.stored);
    Worker.serve(
        (task, problem) -> {
          try {
            return solver.solve(task, problem);
          } catch (Deadline.Expired signal) {
            throw new IOException("a worker was told to stop", signal);
          }
        });
  }
}
