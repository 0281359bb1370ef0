package org.certichern.cli.options;

import java.time.Duration;
import org.certichern.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that searches: seed, threads and time. A picocli mixin. */
public final class RunOptions {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same certificate. Default: fresh, and recorded.")
  private @Nullable Long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  private @Nullable Integer threads;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      converter = Seconds.class,
      description = "Stop after S seconds, and give the best answer known with its true status.")
  private @Nullable Duration timeLimit;

  /** Returns these options, with Ctrl-C as the cancellation. */
  public Options options() {
    Options options = Options.DEFAULT.withCancellation(Interrupt.watch());
    options = seed == null ? options : options.withSeed(seed);
    options = threads == null ? options : options.withThreads(threads);
    return timeLimit == null ? options : options.withTimeLimit(timeLimit);
  }
}
