package org.certichern.cli.validate;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.certichern.BadInputException;
import org.certichern.Invariant;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.cli.options.Seconds;
import org.certichern.peers.PeerMethod;
import org.certichern.peers.PeerOptions;
import org.certichern.peers.Tool;
import org.certichern.validate.ToolRuns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which tool {@code validate} runs, and how. A picocli mixin. */
final class ToolOptions {
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofMinutes(10);
  private static final Pattern FIELD = Pattern.compile("(?:ZZ/)?([0-9]{1,18})");

  @Option(
      names = "--tool",
      paramLabel = "TOOL",
      description = "Run macaulay2 or singular, and validate its answer.")
  private @Nullable String tool;

  @Option(
      names = "--class",
      paramLabel = "C",
      description = "The class to ask the tool for: csm (default) or segre.")
  private @Nullable String invariant;

  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "The tool's method: default; for Macaulay2 also direct-complete-int, pn-residual, cremona"
              + " or cremona-certify.")
  private @Nullable String method;

  @Option(
      names = "--field",
      paramLabel = "F",
      description = "The tool's field: QQ, or a prime. Default: 32749.")
  private @Nullable String field;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How often to run the tool, each time with a new seed. Default: 1.")
  private @Nullable Integer runs;

  @Option(
      names = "--tool-time-limit",
      paramLabel = "S",
      converter = Seconds.class,
      description = "End a run of the tool after S seconds. Default: --time-limit, or else 600.")
  private @Nullable Duration timeLimit;

  /** Tells whether a tool is named; refuses a tool's options without one. */
  boolean isChosen() {
    if (tool == null
        && Stream.of(invariant, method, field, runs, timeLimit).anyMatch(Objects::nonNull)) {
      throw new BadInputException(
          "--class, --method, --field, --runs and --tool-time-limit go with --tool");
    }
    return tool != null;
  }

  Invariant invariant() {
    return switch (invariant == null ? "csm" : invariant.toLowerCase(Locale.ROOT)) {
      case "csm" -> Invariant.CSM;
      case "segre" -> Invariant.SEGRE;
      default -> throw new BadInputException("--class " + invariant + ": use csm or segre");
    };
  }

  /** Runs the chosen tool, with the seed, time limit and listener of the search's options. */
  ToolRuns run(Problem problem, Options search) {
    int count = runs == null ? 1 : runs;
    if (count < 1) {
      throw new BadInputException("--runs must be at least 1");
    }
    Duration limit = timeLimit != null ? timeLimit : search.timeLimit().orElse(DEFAULT_TIME_LIMIT);
    try {
      PeerOptions options =
          PeerOptions.DEFAULT
              .withMethod(method == null ? PeerMethod.DEFAULT : PeerMethod.named(method))
              .withCharacteristic(characteristic())
              .withSeed(search.seed().orElseThrow())
              .withTimeLimit(limit);
      Tool chosen = Tool.named(Objects.requireNonNull(tool));
      return ToolRuns.of(chosen, invariant(), problem, options, count, search.listener());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private long characteristic() {
    if (field == null) {
      return PeerOptions.DEFAULT.characteristic();
    }
    if (field.equalsIgnoreCase("QQ")) {
      return 0;
    }
    Matcher prime = FIELD.matcher(field);
    if (!prime.matches()) {
      throw new BadInputException("--field " + field + ": use QQ, or a prime below 2^31");
    }
    return Long.parseLong(prime.group(1));
  }
}
