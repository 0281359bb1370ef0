package org.certichern.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A shell that kills a program's processes if this JVM dies without running its hooks, as by {@code
 * kill -9}. It learns of that death from the end of a pipe, which the system closes.
 */
final class Watchdog {
  /** Only the last line counts. It holds numbers alone, so the shell may split it. */
  private static final String SCRIPT =
      "trap '' HUP INT TERM; ids=; while read -r line; do ids=$line; done;"
          + " [ -z \"$ids\" ] || kill -9 $ids";

  private final @Nullable Process shell = start();
  private String watched = "";

  private static @Nullable Process start() {
    try {
      return new ProcessBuilder("sh", "-c", SCRIPT)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException noShell) {
      return null;
    }
  }

  /** Names the processes to kill, in place of the earlier ones. */
  void watch(Collection<ProcessHandle> processes) {
    String ids =
        processes.stream().map(p -> Long.toString(p.pid())).collect(Collectors.joining(" "));
    if (shell != null && !ids.equals(watched)) {
      try {
        shell.getOutputStream().write((ids + "\n").getBytes(StandardCharsets.US_ASCII));
        shell.getOutputStream().flush();
        watched = ids;
      } catch (IOException gone) {
        // The shutdown hook still covers every other way to end.
      }
    }
  }

  void dismiss() {
    if (shell != null) {
      watch(List.of());
      shell.destroyForcibly();
    }
  }
}
