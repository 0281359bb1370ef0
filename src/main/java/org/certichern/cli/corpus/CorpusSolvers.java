package org.certichern.cli.corpus;

import java.util.List;
import org.certichern.BadInputException;
import org.certichern.Question;
import org.certichern.cli.options.PeerFlags;
import org.certichern.corpus.solve.CommandSolver;
import org.certichern.corpus.solve.PeerSolver;
import org.certichern.corpus.solve.ProofSolver;
import org.certichern.corpus.solve.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Who answers the cases. A picocli mixin, which a run passes on to its workers. */
final class CorpusSolvers {
  @Mixin private PeerFlags peer;

  @Option(
      names = "--command",
      paramLabel = "'PROGRAM {}'",
      description = "Grade a shell command that prints our JSON keys; {} is the problem's file.")
  private @Nullable String command;

  /** Returns the solver, or throws {@link BadInputException} if the options do not fit together. */
  Solver solver() {
    if (peer.tool().isPresent()) {
      if (command != null) {
        throw new BadInputException("give --tool or --command, not both");
      }
      return new PeerSolver(peer.tool().get(), question(), peer.options());
    }
    if (peer.hasDetails()) {
      throw new BadInputException("--class, --characteristic and --tool-method need --tool");
    }
    return command == null ? new ProofSolver() : new CommandSolver(command);
  }

  private Question question() {
    return Question.of(peer.invariant());
  }

  List<String> warnings() {
    return peer.tool().flatMap(tool -> peer.options().warning()).stream().toList();
  }

  /** Returns the options, once checked, as a worker's arguments. */
  List<String> arguments() {
    if (solver() instanceof PeerSolver asked) {
      return List.of(
          "--tool=" + asked.tool().label(), "--class=" + question().label(),
          "--field=" + asked.options().characteristic(),
              "--method=" + asked.options().method().label());
    }
    return command == null ? List.of() : List.of("--command=" + command);
  }

  /**
   * Names the solver with all that could change its answers. A run resumes only under this name.
   */
  String description() {
    if (solver() instanceof PeerSolver asked) {
      return asked.tool().title()
          + " "
          + asked.options().field()
          + " ("
          + question().label()
          + ", "
          + asked.options().method().label()
          + " method)";
    }
    return command == null ? "certichern" : "the command " + command;
  }

  /** Returns what sets the default folder of this solver's runs apart. */
  String suffix() {
    return peer.tool().map(tool -> "-" + tool.label()).orElse(command == null ? "" : "-command");
  }
}
