package org.certichern.cli.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.certichern.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  @TempDir Path folder;
  private Path proof;

  @BeforeEach
  void prove() {
    proof = folder.resolve("proof.json");
    assertEquals(
        0, Run.in(folder, "csm", "examples/nodal-cubic.txt", "--certificate", proof).code());
  }

  private Run against(String text) throws IOException {
    Path input = Files.writeString(folder.resolve("input.txt"), text);
    return Run.in(folder, "verify", proof, "--json", "--input", input, "--variables", "x,y,z");
  }

  @Test
  void printsTheStatementThatItProved() {
    Run run = Run.in(folder, "verify", proof);
    assertEquals(0, run.code());
    assertTrue(run.out().contains("y^2*z") && run.out().contains("proved"), run.out());
  }

  @Test
  void acceptsAnotherSpellingOfTheInput() throws IOException {
    Run run = against("0, (x^2*(x+z) - z*y^2)/2");
    assertEquals(0, run.code(), run.toString());
    assertEquals("[0,3,1]", run.json().get("csm").toString());
  }

  @Test
  void rejectsAProofOfSomethingElse() throws IOException {
    Run run = against("y^2*z - x^3");
    assertEquals(1, run.code());
    assertEquals("rejected", run.json().get("status").asText());
    assertFalse(run.json().has("csm"));
  }

  @Test
  void rejectsATruncatedFile() throws IOException {
    Files.writeString(proof, Files.readString(proof).substring(0, 200));
    assertEquals(1, Run.in(folder, "verify", proof).code());
  }

  @Test
  void aLimitSaysNothingOfTheClaim() {
    Run run = Run.in(folder, "verify", proof, "--limit", "size=100", "--json");
    assertEquals(4, run.code());
    assertEquals("limit", run.json().get("status").asText());
  }

  @Test
  void misuseIsNoVerdict() {
    assertEquals(2, Run.in(folder, "verify").code());
    assertEquals(2, Run.in(folder, "verify", folder).code());
    assertEquals(2, Run.in(folder, "verify", folder.resolve("missing")).code());
    assertEquals(2, Run.in(folder, "verify", proof, "--limit", "patience=1").code());
    assertEquals(2, Run.in(folder, "verify", proof, "--space", "affine").code());
    assertEquals(2, Run.in(folder, "verify", "-", "--input", "-").code());
  }
}
