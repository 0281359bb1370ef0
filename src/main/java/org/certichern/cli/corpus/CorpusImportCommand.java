package org.certichern.cli.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.certichern.cli.options.HintOptions;
import org.certichern.cli.output.AtomicFile;
import org.certichern.cli.output.Exit;
import org.certichern.cli.output.OutputFile;
import org.certichern.corpus.cases.CicyList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Turns a published list into a collection. */
@Command(
    name = "import",
    description = "Turn a list of configuration matrices, such as cicylist.txt, into cases.")
final class CorpusImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The list; - for standard input.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "Where the cases go. Default: standard output.")
  private @Nullable Path output;

  @Override
  public Integer call() throws IOException {
    OutputFile.check("--output", output, file);
    // Nothing is written unless all is read: a pipe would take half a list for a whole one.
    StringBuilder cases = new StringBuilder();
    InputStream bytes = HintOptions.isStandardInput(file) ? System.in : Files.newInputStream(file);
    try (BufferedReader in = new BufferedReader(new InputStreamReader(bytes, UTF_8))) {
      CicyList.read(in, file.toString(), line -> cases.append(line).append('\n'));
    }
    if (output == null) {
      spec.commandLine().getOut().print(cases);
    } else {
      AtomicFile.write(output, cases.toString());
    }
    return Exit.OK;
  }
}
