package org.certichern.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Guards tests that need another program. */
public final class Programs {
  private Programs() {}

  /** Skips the test if the program is not on the PATH, or fails it in CI. */
  public static void require(String program) {
    if (!isOnPath(program)) {
      skip(program);
    }
  }

  /** Returns a Python that has a module. Debian installs them for its own, first or not. */
  public static String pythonWith(String module) throws IOException, InterruptedException {
    require("python3");
    for (String python : List.of("/usr/bin/python3", "python3")) {
      if ((python.equals("python3") || Files.isExecutable(Path.of(python)))
          && Outcome.of(Path.of("."), python, "-c", "import " + module).code() == 0) {
        return python;
      }
    }
    return skip(module);
  }

  private static boolean isOnPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  private static String skip(String missing) {
    assertFalse("true".equals(System.getenv("CI")), missing + " must be installed in CI");
    return abort(missing + " is not installed");
  }
}
