package org.certichern.cli.corpus;

import picocli.CommandLine.Command;

/** The commands for collections of cases. See docs/corpus.md. */
@Command(
    name = "corpus",
    description =
        "Prove, check, import, export and merge collections of cases, or grade another tool.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      CorpusRunCommand.class,
      CorpusVerifyCommand.class,
      CorpusMergeCommand.class,
      CorpusExportCommand.class,
      CorpusImportCommand.class
    })
public final class CorpusCommand {}
