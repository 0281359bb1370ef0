package org.certichern.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.certichern.BadInputException;
import org.jspecify.annotations.Nullable;

/** Refuses, before any work is done, a path for output that cannot be meant. */
public final class OutputFile {
  private OutputFile() {}

  /** Refuses a folder, and a path that names another of the command's files. */
  public static void check(String option, @Nullable Path path, @Nullable Path... others) {
    if (path == null) {
      return;
    }
    if (Files.isDirectory(path)) {
      throw new BadInputException(option + " " + path + " is a folder; name a file");
    }
    for (Path other : others) {
      if (other != null && isSame(path, other)) {
        throw new BadInputException(option + " " + path + " would overwrite " + other);
      }
    }
  }

  /** Tells whether both paths lead to one regular file. */
  static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isRegularFile(one) && Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isSame(Path a, Path b) {
    return (Files.exists(a) && Files.exists(b))
        ? isSameFile(a, b)
        : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
  }
}
