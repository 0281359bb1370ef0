package org.certichern.cli.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.certichern.BadInputException;
import org.certichern.corpus.solve.CommandSolver;
import org.certichern.corpus.solve.PeerSolver;
import org.certichern.corpus.solve.ProofSolver;
import org.certichern.corpus.solve.Solver;
import org.certichern.peers.PeerMethod;
import org.certichern.peers.PeerOptions;
import org.certichern.peers.Peers;
import org.certichern.peers.Tool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who answers the cases. A picocli mixin, which a run passes on to its workers. */
final class CorpusSolvers {
  @Option(names = "--tool", paramLabel = "TOOL", description = "Grade macaulay2 or singular.")
  private @Nullable Tool tool;

  @Option(
      names = "--class",
      paramLabel = "CLASS",
      description = "What --tool is asked where a case expects both: csm (default) or segre.")
  private Peers.@Nullable Invariant preferred;

  @Option(
      names = "--characteristic",
      paramLabel = "P",
      description = "The field of --tool: a prime, or 0 for Q. Default: 32749.")
  private @Nullable Long characteristic;

  @Option(
      names = "--tool-method",
      paramLabel = "M",
      description = "For macaulay2: direct-complete-int, pn-residual, cremona or cremona-certify.")
  private @Nullable String method;

  @Option(
      names = "--command",
      paramLabel = "'PROGRAM {}'",
      description = "Grade a shell command that prints our JSON keys; {} is the problem's file.")
  private @Nullable String command;

  /** Returns the solver, or throws {@link BadInputException} if the options do not fit together. */
  Solver solver() {
    if (tool != null && command != null) {
      throw new BadInputException("give --tool or --command, not both");
    }
    if (tool != null) {
      return new PeerSolver(tool, preferred(), peerOptions(tool));
    }
    if (preferred != null || characteristic != null || method != null) {
      throw new BadInputException("--class, --characteristic and --tool-method need --tool");
    }
    return command == null ? new ProofSolver() : new CommandSolver(command);
  }

  private Peers.Invariant preferred() {
    return preferred == null ? Peers.Invariant.CSM : preferred;
  }

  private PeerOptions peerOptions(Tool peer) {
    PeerOptions options = PeerOptions.DEFAULT;
    try {
      options = method == null ? options : options.withMethod(PeerMethod.named(method));
      options = characteristic == null ? options : options.withCharacteristic(characteristic);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    if (!peer.methods().contains(options.method())) {
      throw new BadInputException(peer.title() + " has no method " + options.method().label());
    }
    return options;
  }

  /** Returns the options, once checked, as a worker's arguments. */
  List<String> arguments() {
    solver();
    List<String> arguments = new ArrayList<>();
    if (command != null) {
      arguments.add("--command=" + command);
    }
    if (tool != null) {
      PeerOptions options = peerOptions(tool);
      arguments.add("--tool=" + tool.name());
      arguments.add("--class=" + preferred().name());
      arguments.add("--characteristic=" + options.characteristic());
      arguments.add("--tool-method=" + options.method().label());
    }
    return arguments;
  }

  /** Names the solver with all that could change its answers. */
  String description() {
    if (tool == null) {
      return command == null ? "certichern" : "the command " + command;
    }
    PeerOptions options = peerOptions(tool);
    return tool.title()
        + (options.characteristic() == 0 ? " over Q" : " modulo " + options.characteristic())
        + (" (" + preferred().name().toLowerCase(Locale.ROOT) + ", ")
        + (options.method().label() + " method)");
  }

  /** Returns what sets the default folder of this solver's runs apart. */
  String suffix() {
    if (tool != null) {
      return "-" + tool.label();
    }
    return command == null ? "" : "-command";
  }
}
