package org.certichern.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.certichern.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificateStoreTest {
  private static final String CUBIC = "examples/nodal-cubic.txt";

  @TempDir Path folder;

  private Path save(Object... args) {
    return pathIn(Run.in(folder, Stream.concat(Stream.of(args), Stream.of("--json")).toArray()), 0);
  }

  private static Path pathIn(Run run, int code) {
    assertEquals(code, run.code(), run.toString());
    return Path.of(run.json().get("certificate").asText());
  }

  @Test
  void aRerunReplacesItsOwnCertificateAndLeavesNoDraft() throws IOException {
    Path path = save("csm", CUBIC);
    assertTrue(path.getFileName().toString().matches("nodal-cubic-[0-9a-f]{12}-csm\\.json"));
    assertEquals(path, save("euler", CUBIC));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(path), files.toList());
    }
  }

  @Test
  void neverReplacesWhatSaysMoreOrSomethingElse() throws IOException {
    Path place = save("csm", CUBIC, "--quick");
    List<Path> others =
        List.of(
            save("csm", CUBIC),
            save("csm", CUBIC, "--quick", "--all"),
            save("csm", "examples/whitney-umbrella.txt", "--quick"),
            Files.writeString(folder.resolve("notes"), "{\"statement\": [\"mine\""),
            Files.writeString(folder.resolve("empty"), ""));
    for (Path other : others) {
      Files.copy(other, place, StandardCopyOption.REPLACE_EXISTING);
      assertNotEquals(place, save("csm", CUBIC, "--quick"));
      assertEquals(-1, Files.mismatch(other, place));
    }
  }

  @Test
  void aNamedPathIsMadeReplacedAndCompressed() throws IOException {
    Path path = folder.resolve("new/folder/proof.json.gz");
    save("csm", "examples/whitney-umbrella.txt", "--certificate", path);
    assertEquals(path, save("csm", CUBIC, "--certificate", path));
    assertEquals(0x1f, Files.readAllBytes(path)[0]);
    assertEquals(0, Run.in(folder, "verify", path, "--input", CUBIC).code());
  }

  @Test
  void neverOverwritesTheInput() throws IOException {
    Path input = Files.copy(Path.of(CUBIC), folder.resolve("input.txt"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), input);
    assertEquals(2, Run.in(folder, "csm", input, "--certificate", link).code());
    assertEquals(-1, Files.mismatch(input, Path.of(CUBIC)));
  }

  @Test
  void anUnwritablePathLosesNothing() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    Run named = Run.in(folder, "csm", CUBIC, "--json", "--certificate", file.resolve("c.json"));
    Run unnamed = Run.in(file, "csm", CUBIC, "--json");
    for (Path rescued : List.of(pathIn(named, 2), pathIn(unnamed, 0))) {
      assertEquals(0, Run.in(folder, "verify", rescued).code());
      Files.delete(rescued);
    }
    assertEquals("[0,3,1]", named.json().get("csm").toString());
    assertTrue(unnamed.err().contains("cannot write"), unnamed.err());
  }
}
