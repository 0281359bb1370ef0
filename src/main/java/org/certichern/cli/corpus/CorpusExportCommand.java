package org.certichern.cli.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.certichern.BadInputException;
import org.certichern.Problem;
import org.certichern.cli.output.AtomicFile;
import org.certichern.cli.output.Exit;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.run.Row;
import org.certichern.peers.Peers;
import org.certichern.peers.Tool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes cases for a peer. */
@Command(name = "export", description = "Write the cases in the syntax of Macaulay2 or Singular.")
final class CorpusExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CorpusCases cases;

  @Option(
      names = "--tool",
      required = true,
      paramLabel = "TOOL",
      description = "macaulay2 or singular.")
  private Tool tool;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Write a file for each case there. Default: all to standard output.")
  private @Nullable Path output;

  private long written;
  private long bad;

  @Override
  public Integer call() throws IOException {
    cases.files().forEach(this::export);
    if (output != null) {
      spec.commandLine().getOut().println("cases written to " + output + ": " + written);
    }
    return bad == 0 ? Exit.OK : Exit.USAGE;
  }

  private void export(Case item) throws IOException {
    String script;
    try {
      script = script(item, item.problem());
    } catch (BadInputException | IllegalArgumentException e) {
      spec.commandLine().getErr().println(Row.refused(item, String.valueOf(e.getMessage())));
      bad++;
      return;
    }
    if (output == null) {
      spec.commandLine().getOut().println(script);
    } else {
      AtomicFile.write(output.resolve(item.fileName() + tool.extension()), script);
    }
    written++;
  }

  /** Of the user's text only the id's safe form goes in, so that none can end a comment. */
  private String script(Case item, Problem problem) {
    String comment = tool == Tool.MACAULAY2 ? "-- " : "// ";
    return (comment + item.fileName() + "\n")
        + (problem.isClosed()
                || (problem.space() == Problem.Space.TORIC && problem.statement().minus().isEmpty())
            ? ""
            : comment + "the set is V(I) without V(J)\n")
        + (item.expected().isEmpty() ? "" : comment + "expected: " + item.expected() + "\n")
        + Peers.export(tool, problem.statement());
  }
}
