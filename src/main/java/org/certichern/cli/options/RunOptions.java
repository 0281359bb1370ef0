package org.certichern.cli.options;

import java.time.Duration;
import java.util.Optional;
import org.certichern.Options;
import org.certichern.algebra.Deadline;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options of every command that searches: seed, threads and time. */
public final class RunOptions {
  private final Flag<Long> seed;
  private final Flag<Integer> threads;
  private final Flag<Duration> timeLimit;

  /** This object is made before the parsing, so the limit covers all of a command. */
  private final long start = System.nanoTime();

  /** Adds the options to a command. */
  public RunOptions(CommandSpec command) {
    seed =
        Flag.of(
            command,
            "--seed",
            "N",
            Long.class,
            "The same seed gives the same certificate. Default: fresh, and recorded.");
    threads = Flag.of(command, "--threads", "N", Integer.class, "Default: all cores.");
    timeLimit =
        Flag.of(
            command,
            OptionSpec.builder("--time-limit").paramLabel("S").converters(new Seconds()),
            Duration.class,
            "Stop after S seconds, and give the best answer known with its true status.");
  }

  private Optional<Duration> left() {
    return Optional.ofNullable(timeLimit.get())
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
    options = seed.isGiven() ? options.withSeed(seed.value()) : options;
    options = threads.isGiven() ? options.withThreads(threads.value()) : options;
    return left().map(options::withTimeLimit).orElse(options);
  }
}
