package org.certichern.cli.verify;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.certichern.BadInputException;
import org.certichern.algebra.Deadline;
import org.certichern.check.Checker;
import org.certichern.check.Limits;
import org.certichern.check.Verdict;
import org.certichern.cli.options.HintOptions;
import org.certichern.cli.options.Seconds;
import org.certichern.cli.output.ProgressDisplay;
import org.certichern.run.Backstop;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The checker's limits, for commands that read a certificate. A picocli mixin. */
final class LimitOptions {
  private static final Duration GRACE = Duration.ofMillis(300);

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      description =
          "Change a limit of the checker: size, nesting, degree, variables, digits, terms, work"
              + " or memory.")
  private Map<String, Long> changes = new LinkedHashMap<>();

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      converter = Seconds.class,
      description = "Give up after S seconds.")
  private @Nullable Duration timeLimit;

  private final long start = System.nanoTime();

  private Limits limits() {
    Limits limits = Limits.DEFAULT;
    try {
      for (Map.Entry<String, Long> change : changes.entrySet()) {
        limits = limits.with(change.getKey(), change.getValue());
      }
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    return limits;
  }

  /** Returns the deadline of the whole command. */
  Deadline deadline() {
    return timeLimit == null
        ? Deadline.never()
        : Deadline.never().orAfter(timeLimit.minusNanos(System.nanoTime() - start));
  }

  /** Does work that cannot poll the deadline, and gives up soon after it. */
  <T> T within(Callable<T> work) {
    return Backstop.call(Backstop.after(deadline(), GRACE), work);
  }

  /** Checks a file, or standard input for {@code -}, within these limits. */
  Verdict check(Path file) {
    return check(file, OutputStream.nullOutputStream());
  }

  /** Also copies the bytes as the checker reads them; a second reading could find others. */
  Verdict check(Path file, OutputStream copy) {
    try (ProgressDisplay display = ProgressDisplay.open()) {
      display.report("checking", 0, 0);
      return within(() -> read(file, deadline()::isOver, copy));
    } catch (Deadline.Expired e) {
      return late();
    }
  }

  static Verdict late() {
    Verdict.Statement none = new Verdict.Statement("", List.of(), List.of(), List.of());
    return new Verdict(
        Verdict.Status.LIMIT,
        "the time limit came",
        none,
        Map.of(),
        Optional.empty(),
        Optional.empty(),
        List.of());
  }

  private Verdict read(Path file, BooleanSupplier stop, OutputStream copy) {
    Limits limits = limits();
    if (HintOptions.isStandardInput(file)) {
      return Checker.check(copying(System.in, copy), limits, stop);
    }
    try (InputStream stream = new FileInputStream(file.toFile())) {
      return Checker.check(copying(stream, copy), limits, stop);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + e.getMessage(), e);
    }
  }

  private static InputStream copying(InputStream source, OutputStream copy) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = source.read(bytes, offset, length);
        copy.write(bytes, offset, Math.max(0, count));
        return count;
      }
    };
  }
}
