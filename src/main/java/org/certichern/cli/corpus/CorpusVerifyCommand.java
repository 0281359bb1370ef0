package org.certichern.cli.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.certichern.BadInputException;
import org.certichern.corpus.cases.CaseFiles;
import org.certichern.corpus.run.RunFolder;
import org.certichern.corpus.run.Runner;
import org.certichern.corpus.run.Setup;
import org.certichern.process.Scratch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Checks stored certificates. It never resumes: each call checks the bytes as they are now. */
@Command(
    name = "verify",
    description = "Check that each case has a certificate that proves its expected values.")
final class CorpusVerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CorpusCases cases;

  @Option(
      names = "--certificates",
      paramLabel = "FOLDER",
      description = "A run's folder, or one of ID.json.gz files. Default: certificates/corpus.")
  private Path certificates = Path.of("certificates", "corpus");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Keep the reports there.")
  private @Nullable Path output;

  @Mixin private CorpusWork work;
  @Mixin private CorpusOutput printer;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!Files.isDirectory(certificates)) {
      throw new BadInputException(certificates + ": no such folder; give --certificates");
    }
    Path stored = RunFolder.certificatesIn(certificates);
    // A run clears the certificates in its own folder.
    if (output != null
        && Files.exists(output)
        && certificates.toRealPath().startsWith(output.toRealPath())) {
      throw new BadInputException(output + " holds the certificates; give another --output");
    }
    CommandLine line = spec.commandLine();
    Runner.Settings settings = work.settings(List.of("--stored=" + stored), false);
    Setup setup = new Setup("the checker", 0, work.shard());
    CaseFiles files = cases.files();
    try (Scratch scratch = Scratch.create()) {
      Path path = output == null ? scratch.resolve("run") : output;
      try (RunFolder folder =
          RunFolder.open(path, setup, RunFolder.Start.REPEAT, CorpusOutput.warnings(line))) {
        CorpusWork.run(folder, files, settings, line.getErr());
        return printer.report(folder, output != null, line);
      }
    }
  }
}
