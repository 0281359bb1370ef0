package org.certichern.cli;

import java.util.List;
import java.util.stream.Stream;
import org.certichern.cli.compute.ComputeCommand;
import org.certichern.cli.corpus.CorpusCommand;
import org.certichern.cli.experiment.ExperimentCommand;
import org.certichern.cli.validate.ValidateCommand;
import org.certichern.cli.verify.ExplainCommand;
import org.certichern.cli.verify.VerifyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The tree of commands. */
final class Commands {
  static final List<String> NAMES =
      Stream.concat(
              ComputeCommand.NAMES.stream(),
              Stream.of("verify", "explain", "validate", "corpus", "experiment"))
          .toList();

  private Commands() {}

  /**
   * Returns the tree with the wanted command alone, since reading a command's annotations is a good
   * part of a short run; with none for {@code --version}; and otherwise with all.
   */
  static CommandLine tree(String wanted) {
    CommandSpec root = CommandSpec.create().name("certichern").version("certichern " + version());
    root.usageMessage()
        .description(
            "Proves Euler characteristics, Segre and Chern-Schwartz-MacPherson classes, and the"
                + " degrees and local invariants of a variety.")
        .synopsisSubcommandLabel("COMMAND")
        .footer("%nRun 'certichern COMMAND --help' for a command's options.");
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    CommandLine line = new CommandLine(root);
    boolean choose = NAMES.contains(wanted) || root.optionsMap().containsKey(wanted);
    for (String name : NAMES) {
      if (!choose || name.equals(wanted)) {
        line.addSubcommand(name, create(name));
      }
    }
    addHelp(root);
    return line;
  }

  private static Object create(String name) {
    return switch (name) {
      case "verify" -> new VerifyCommand();
      case "explain" -> new ExplainCommand();
      case "validate" -> ValidateCommand.create();
      case "corpus" -> new CorpusCommand();
      case "experiment" -> new ExperimentCommand();
      default -> ComputeCommand.named(name);
    };
  }

  private static void addHelp(CommandSpec command) {
    if (command.findOption("--help") == null) {
      command.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }
    command.usageMessage().sortOptions(false).abbreviateSynopsis(true).width(100);
    for (CommandLine subcommand : command.subcommands().values()) {
      addHelp(subcommand.getCommandSpec());
    }
  }

  private static String version() {
    String version = Commands.class.getPackage().getImplementationVersion();
    return version == null ? "(unpackaged)" : version;
  }
}
