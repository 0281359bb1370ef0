package org.certichern.cli.validate;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.certichern.BadInputException;
import org.certichern.Invariant;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Question;
import org.certichern.algebra.Deadline;
import org.certichern.cli.options.PeerFlags;
import org.certichern.cli.options.Seconds;
import org.certichern.peers.PeerOptions;
import org.certichern.peers.Peers;
import org.certichern.validate.ToolRuns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which tool {@code validate} runs, and how. A picocli mixin. */
final class ToolOptions {
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofMinutes(10);

  @Mixin private PeerFlags peer;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How often to run the tool, each time with a new seed. Default: 1.")
  private @Nullable Integer runs;

  @Option(
      names = "--tool-time-limit",
      paramLabel = "S",
      converter = Seconds.class,
      description = "End each run of the tool after S seconds, whatever --time-limit is.")
  private @Nullable Duration timeLimit;

  /** Tells whether a tool is named; refuses a tool's options without one. */
  boolean isChosen() {
    if (peer.tool().isEmpty() && (peer.hasDetails() || runs != null || timeLimit != null)) {
      throw new BadInputException(
          "--class, --method, --field, --runs and --tool-time-limit go with --tool");
    }
    return peer.tool().isPresent();
  }

  Invariant invariant() {
    return peer.invariant();
  }

  /** Refuses what the tool cannot be asked, before any work. Returns the warnings. */
  List<String> check(Problem problem) {
    if (runs != null && runs < 1) {
      throw new BadInputException("--runs must be at least 1");
    }
    Optional<String> refusal =
        Peers.refusal(
            peer.tool().orElseThrow(),
            Question.of(invariant()),
            problem.statement(),
            peer.options());
    if (refusal.isPresent()) {
      throw new BadInputException(refusal.get());
    }
    return Peers.caveats(problem.statement(), peer.options());
  }

  /** Runs the chosen tool, with the seed, time limit and cancellation of the search's options. */
  ToolRuns run(Problem problem, Options search, Options.Listener listener) {
    Deadline deadline = Deadline.never().orWhen(search.cancellation());
    if (timeLimit == null && search.timeLimit().isPresent()) {
      deadline = deadline.orAfter(search.timeLimit().get());
    }
    Duration each = timeLimit != null ? timeLimit : search.timeLimit().orElse(DEFAULT_TIME_LIMIT);
    PeerOptions options = peer.options().withSeed(search.seed().orElseThrow()).withTimeLimit(each);
    return ToolRuns.of(
        peer.tool().orElseThrow(),
        invariant(),
        problem,
        options,
        runs == null ? 1 : runs,
        deadline,
        listener);
  }
}
