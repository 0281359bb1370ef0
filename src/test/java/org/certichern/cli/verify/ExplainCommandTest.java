package org.certichern.cli.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.certichern.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
  private static final Path GENUINE = Path.of("src/test/resources/forgeries/genuine");
  private static final Path CUBIC = GENUINE.resolve("nodal-cubic.json");

  @TempDir Path folder;

  @Test
  void aFreshGzippedCertificateIsExplainedAndIdentified()
      throws IOException, NoSuchAlgorithmException {
    Path file = folder.resolve("v8.json.gz");
    assertEquals(0, Run.in(folder, "csm", "examples/paper-v8.txt", "--certificate", file).code());
    Run run = Run.in(folder, "explain", file);
    assertEquals(0, run.code(), run.err());
    assertTrue(run.out().contains("c_SM(X) = 18h^4"), run.out());
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
    assertTrue(run.out().contains(HexFormat.of().formatHex(digest)), run.out());
  }

  @Test
  void theEndingChoosesTheFormatUnlessOneIsNamed() throws IOException {
    assertTrue(written("a.html").startsWith("<!DOCTYPE html>"));
    assertTrue(written("a.tex").startsWith("\\documentclass"));
    assertTrue(written("a.txt").startsWith("Proof of"));
    assertEquals(
        0,
        Run.in(folder, "explain", CUBIC, "--format", "appendix", "-o", folder.resolve("a.tex"))
            .code());
    assertTrue(Files.readString(folder.resolve("a.tex")).startsWith("% Needs"));
  }

  private String written(String name) throws IOException {
    assertEquals(new Run(0, "", ""), Run.in(folder, "explain", CUBIC, "-o", folder.resolve(name)));
    return Files.readString(folder.resolve(name));
  }

  @Test
  void aRefusalWritesNothingAndKeepsTheOldOutput() throws IOException {
    Path forged = folder.resolve("forged.json");
    Files.writeString(forged, Files.readString(CUBIC).replaceFirst("(\"euler\": ?)1", "$12"));
    Path output = Files.writeString(folder.resolve("old.txt"), "old");
    Run run = Run.in(folder, "explain", forged, "-o", output);
    assertEquals(1, run.code());
    assertTrue(run.err().startsWith("certichern: rejected: "), run.err());
    assertEquals("", Run.in(folder, "explain", forged).out());
    assertEquals(4, Run.in(folder, "explain", CUBIC, "--limit", "size=99", "-o", output).code());
    assertEquals(4, Run.in(folder, "explain", CUBIC, "--time-limit", "0", "-o", output).code());
    assertEquals("old", Files.readString(output));
  }

  @Test
  void trialsExitWithThree() {
    Run run = Run.in(folder, "explain", GENUINE.resolve("cusp-by-trials.json"));
    assertEquals(3, run.code());
    assertTrue(run.out().contains("NOT PROVED") && run.err().contains("probable"), run.toString());
  }

  @Test
  void badUsageLosesNothing() throws IOException {
    Path copy = Files.copy(CUBIC, folder.resolve("c.json"));
    assertEquals(2, Run.in(folder, "explain", copy, "-o", folder.resolve("./c.json")).code());
    assertEquals(-1, Files.mismatch(CUBIC, copy));
    assertEquals(2, Run.in(folder, "explain", copy, "-o", folder).code());
    assertEquals(2, Run.in(folder, "explain", copy, "--format", "pdf").code());
    assertEquals(2, Run.in(folder, "explain", folder.resolve("none.json")).code());
  }
}
