package org.certichern.process;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.certichern.algebra.Deadline;

/**
 * Runs a program, without a shell and with empty standard input. However the run ends, Ctrl-C
 * included, the program's descendants are ended with it. Safe to call from several threads.
 */
public final class ProcessRunner {
  /** How a run ended. */
  public enum Ending {
    /** By itself, with any exit code. */
    EXITED,
    /** The program does not exist or cannot be executed. */
    MISSING,
    TIMED_OUT,
    OUT_OF_MEMORY,
    /** It printed more than 16 MiB. */
    TOO_MUCH_OUTPUT
  }

  /**
   * What a run left.
   *
   * @param exitCode meaningful only if the ending is {@link Ending#EXITED}
   * @param errors standard error, or why a missing program did not start
   */
  public record Outcome(Ending ending, int exitCode, String output, String errors, Duration time) {
    public boolean succeeded() {
      return ending == Ending.EXITED && exitCode == 0;
    }
  }

  private static final int OUTPUT_LIMIT = 16 << 20;
  private static final long POLL_MILLIS = 50;

  private ProcessRunner() {}

  /** Runs a command for at most the given time; see {@link #run(List, Deadline, OptionalLong)}. */
  public static Outcome run(List<String> command, Duration timeLimit, OptionalLong memoryLimit) {
    return run(command, Deadline.never().orAfter(timeLimit), memoryLimit);
  }

  /** Runs a command in the current folder; see {@link #run(List, Path, Deadline, OptionalLong)}. */
  public static Outcome run(List<String> command, Deadline deadline, OptionalLong memoryLimit) {
    return run(command, Path.of(""), deadline, memoryLimit);
  }

  /**
   * Runs a command in a working folder.
   *
   * @param memoryLimit in bytes, on the resident memory of the whole process tree. It is sampled
   *     from /proc, so it holds on Linux only.
   * @throws Deadline.Expired if this thread is interrupted or the JVM is stopping: such a run says
   *     nothing about the program
   * @throws UncheckedIOException if the temporary folder cannot be used
   */
  public static Outcome run(
      List<String> command, Path folder, Deadline deadline, OptionalLong memoryLimit) {
    try (Scratch scratch = Scratch.create()) {
      File output = scratch.write("output", "").toFile();
      File errors = scratch.write("errors", "").toFile();
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(folder.toAbsolutePath().toFile())
              .redirectInput(scratch.write("input", "").toFile())
              .redirectOutput(output)
              .redirectError(errors);
      long start = System.nanoTime();
      ProcessTree tree;
      try {
        tree = Cleanup.open(() -> new ProcessTree(builder.start()));
      } catch (IOException e) {
        return new Outcome(Ending.MISSING, -1, "", String.valueOf(e.getMessage()), Duration.ZERO);
      }
      Ending ending;
      Duration time;
      try {
        ending = watch(tree, deadline, memoryLimit, output, errors);
        time = Duration.ofNanos(System.nanoTime() - start);
      } finally {
        Cleanup.close(tree);
      }
      if (Cleanup.isStopping()) {
        throw new Deadline.Expired();
      }
      int exitCode = ending == Ending.EXITED ? tree.root().exitValue() : -1;
      return new Outcome(ending, exitCode, read(output.toPath()), read(errors.toPath()), time);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Deadline.Expired();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Ending watch(
      ProcessTree tree, Deadline deadline, OptionalLong memoryLimit, File output, File errors)
      throws InterruptedException {
    while (true) {
      boolean exited = tree.root().waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (output.length() + errors.length() > OUTPUT_LIMIT) {
        return Ending.TOO_MUCH_OUTPUT;
      }
      if (exited) {
        return Ending.EXITED;
      }
      if (deadline.isOver()) {
        return Ending.TIMED_OUT;
      }
      tree.refresh();
      if (memoryLimit.isPresent() && tree.residentBytes() > memoryLimit.getAsLong()) {
        return Ending.OUT_OF_MEMORY;
      }
    }
  }

  private static String read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(OUTPUT_LIMIT), StandardCharsets.UTF_8);
    }
  }
}
