package org.certichern.cli.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.certichern.corpus.cases.CaseFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which cases a command is about. A picocli mixin. */
final class CorpusCases {
  @Parameters(
      paramLabel = "CASES",
      arity = "0..*",
      description =
          "JSON Lines files, - for standard input, or folders of .jsonl files. Default: corpus.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--tag",
      paramLabel = "TAG",
      split = ",",
      description = "Take only the cases with one of these tags.")
  private List<String> tags = new ArrayList<>();

  private List<Path> paths() {
    return paths.isEmpty() ? List.of(Path.of("corpus")) : paths;
  }

  CaseFiles files() throws IOException {
    return new CaseFiles(paths(), tags);
  }

  /** Returns the name of the first file or folder. */
  String name() {
    String stem = CaseFiles.stem(paths().get(0));
    return stem.equals("-") ? "input" : stem;
  }
}
