package org.certichern.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import org.certichern.algebra.Deadline;
import org.certichern.process.ProcessRunner.Ending;
import org.certichern.process.ProcessRunner.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
@Timeout(120)
class ProcessRunnerTest {
  private static final OptionalLong NO_LIMIT = OptionalLong.empty();

  @TempDir Path folder;

  /** Returns a command that hangs, once it has written its child's process id to a file. */
  private static List<String> hanging(String file) {
    return List.of("sh", "-c", "sleep 600 & echo $! > \"$0\"; wait", file);
  }

  /** Runs {@link #hanging} in a JVM of its own. */
  public static void main(String[] arguments) {
    ProcessRunner.run(hanging(arguments[0]), Deadline.never(), NO_LIMIT);
  }

  /** Waits until a process is gone, or is a zombie that nobody has reaped. */
  private static void awaitEnd(Path pidFile) throws IOException, InterruptedException {
    long pid = Long.parseLong(Files.readString(pidFile).strip());
    while (ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent()) {
      Thread.sleep(10);
    }
  }

  @Test
  void passesArgumentsAsTheyAreAndKeepsBothStreams() {
    List<String> command =
        List.of("sh", "-c", "cat; printf %s \"$0\"; echo bad >&2; exit 3", "a 'b' $c");
    Outcome outcome = ProcessRunner.run(command, Deadline.never(), NO_LIMIT);
    assertEquals(new Outcome(Ending.EXITED, 3, "a 'b' $c", "bad\n", outcome.time()), outcome);
    assertFalse(outcome.succeeded());
  }

  @Test
  void reportsAMissingProgram() {
    List<String> command = List.of(folder.resolve("absent").toString());
    assertEquals(
        Ending.MISSING, ProcessRunner.run(command, Duration.ofMinutes(1), NO_LIMIT).ending());
  }

  @Test
  void theDeadlineEndsTheWholeTree() throws Exception {
    Path pid = folder.resolve("pid");
    Deadline started = Deadline.never().orWhen(() -> pid.toFile().length() > 0);
    assertEquals(
        Ending.TIMED_OUT, ProcessRunner.run(hanging(pid.toString()), started, NO_LIMIT).ending());
    awaitEnd(pid);
  }

  @Test
  void holdsTheLimitsOnMemoryAndOutput() {
    assertEquals(
        Ending.OUT_OF_MEMORY,
        ProcessRunner.run(List.of("sleep", "600"), Deadline.never(), OptionalLong.of(1)).ending());
    List<String> flood = List.of("head", "-c", "20000000", "/dev/zero");
    assertEquals(
        Ending.TOO_MUCH_OUTPUT, ProcessRunner.run(flood, Deadline.never(), NO_LIMIT).ending());
  }

  @Test
  void aKilledJvmLeavesNoProgramBehind() throws Exception {
    Path pid = folder.resolve("pid");
    Process jvm = startJvm(pid, folder);
    try {
      while (pid.toFile().length() == 0) {
        assertTrue(jvm.isAlive());
        Thread.sleep(10);
      }
      // The tree is looked at every 50 ms.
      Thread.sleep(1000);
    } finally {
      jvm.destroyForcibly();
    }
    awaitEnd(pid);
  }

  private static Process startJvm(Path pid, Path temporary) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.io.tmpdir=" + temporary,
            "-cp",
            System.getProperty("java.class.path"),
            ProcessRunnerTest.class.getName(),
            pid.toString())
        .start();
  }

  @Test
  void aSignalToTheJvmEndsTheTreeAndRemovesItsFolder() throws Exception {
    Path pid = folder.resolve("pid");
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Process jvm = startJvm(pid, temporary);
    try {
      while (pid.toFile().length() == 0) {
        assertTrue(jvm.isAlive());
        Thread.sleep(10);
      }
      assertEquals(1, temporary.toFile().list().length);
    } finally {
      jvm.destroy();
    }
    jvm.waitFor();
    awaitEnd(pid);
    assertEquals(0, temporary.toFile().list().length);
  }
}
