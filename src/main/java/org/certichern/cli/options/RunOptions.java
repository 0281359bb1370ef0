package org.certichern.cli.options;

import java.time.Duration;
import java.util.Optional;
import org.certichern.Options;
import org.certichern.algebra.Deadline;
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

  /** Picocli makes this object first, so the limit covers all of a command. */
  private final long start = System.nanoTime();

  private Optional<Duration> left() {
    return Optional.ofNullable(timeLimit)
        .map(limit -> limit.minusNanos(System.nanoTime() - start))
        .map(left -> left.isNegative() ? Duration.ZERO : left);
  }

  /** Returns the command's deadline: the time limit, or Ctrl-C. */
  public Deadline deadline() {
    Deadline interrupted = Deadline.never().orWhen(Interrupt.watch());
    return left().map(interrupted::orAfter).orElse(interrupted);
  }

  /** Returns these options, with the time that is left now and Ctrl-C as the cancellation. */
  public Options options() {
    Options options = Options.DEFAULT.withCancellation(Interrupt.watch());
    options = seed == null ? options : options.withSeed(seed);
    options = threads == null ? options : options.withThreads(threads);
    return left().map(options::withTimeLimit).orElse(options);
  }
}
