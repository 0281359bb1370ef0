package org.certichern.cli.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.certichern.corpus.run.Merger;
import org.certichern.corpus.run.RunFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Joins the shards of a run. */
@Command(
    name = "merge",
    description = "Join the folders of shards, and name missing, repeated and conflicting results.")
final class CorpusMergeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FOLDER", arity = "1..*", description = "The --output of each shard.")
  private List<Path> parts;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "For the merged run. Default: runs/merged.")
  private Path output = Path.of("runs", "merged");

  @Option(names = "--fresh", description = "Replace the run that the output folder holds.")
  private boolean fresh;

  @Mixin private CorpusOutput printer;

  @Override
  public Integer call() throws IOException {
    Merger merger = new Merger(parts, CorpusOutput.warnings(spec.commandLine()));
    try (RunFolder merged = merger.into(output, fresh)) {
      return printer.report(merged, true, spec.commandLine());
    }
  }
}
