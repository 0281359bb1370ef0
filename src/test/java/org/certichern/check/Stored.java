package org.certichern.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The certificates among the test resources. */
public final class Stored {
  public static final Path FORGERIES = Path.of("src/test/resources/forgeries");
  public static final Path GENUINE = FORGERIES.resolve("genuine");

  private Stored() {}

  public static List<Path> in(Path folder) {
    return in(folder, ".json");
  }

  private static List<Path> in(Path folder, String ending) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String genuine(String name) {
    return text(GENUINE.resolve(name + ".json"));
  }

  /** Returns all pages of docs/proofs/ as one text. */
  public static String manual() {
    return in(Path.of("docs/proofs"), ".md").stream()
        .map(Stored::text)
        .collect(Collectors.joining("\n"));
  }

  /** Returns the rules, as the headings of docs/proofs/ name them. */
  public static List<String> rules() {
    return manual()
        .lines()
        .filter(line -> line.matches("### [a-z-]+"))
        .map(line -> line.substring(4))
        .sorted()
        .toList();
  }
}
