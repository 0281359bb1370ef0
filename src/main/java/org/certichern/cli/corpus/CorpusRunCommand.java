package org.certichern.cli.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.certichern.corpus.cases.CaseFiles;
import org.certichern.corpus.cases.Shard;
import org.certichern.corpus.run.RunFolder;
import org.certichern.corpus.run.Runner;
import org.certichern.corpus.run.Setup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Proves a collection, or grades another tool on it. */
@Command(
    name = "run",
    description = "Prove each case, or ask another tool, and compare with the expected values.",
    footer = "%nThe same command again resumes the run.")
final class CorpusRunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CorpusCases cases;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "For results, certificates and reports. Default: a folder under runs/.")
  private @Nullable Path output;

  @Option(names = "--fresh", description = "Forget the results in the folder, and start again.")
  private boolean fresh;

  @Option(names = "--retry", description = "Run again the cases that did not pass.")
  private boolean retry;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "Each case's seed comes from this and its id. Default: 0, so that shards agree.")
  private long seed;

  @Mixin private CorpusWork work;
  @Mixin private CorpusSolvers solvers;
  @Mixin private CorpusOutput printer;

  @Override
  public Integer call() throws IOException, InterruptedException {
    CommandLine line = spec.commandLine();
    Runner.Settings settings = work.settings(solvers.arguments(), retry);
    solvers.warnings().forEach(CorpusOutput.warnings(line));
    Setup setup = new Setup(solvers.description(), seed, work.shard());
    CaseFiles files = cases.files();
    Path path = output == null ? defaultFolder(setup.shard()) : output;
    RunFolder.Start start = fresh ? RunFolder.Start.REPLACE : RunFolder.Start.RESUME;
    try (RunFolder folder = RunFolder.open(path, setup, start, CorpusOutput.warnings(line))) {
      try {
        CorpusWork.run(folder, files, settings, line.getErr());
        return printer.report(folder, true, line);
      } catch (IOException e) {
        String again = fresh ? "the same command without --fresh" : "the same command";
        throw CorpusWork.stopped(
            e, "; the results so far are safe in " + path + ", and " + again + " resumes them");
      }
    }
  }

  private Path defaultFolder(Shard shard) {
    String part = shard.equals(Shard.WHOLE) ? "" : "-" + shard.index() + "-of-" + shard.count();
    return Path.of("runs", cases.name() + solvers.suffix() + part);
  }
}
