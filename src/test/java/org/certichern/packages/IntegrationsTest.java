package org.certichern.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.certichern.process.ProcessRunner;
import org.certichern.process.ProcessRunner.Outcome;
import org.certichern.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Macaulay2 package and the Python module, and the program without its peers. */
class IntegrationsTest {
  @TempDir Path folder;
  private Path program;

  /** Writes a stand-in for the launcher, under a name that a shell must quote. */
  @BeforeEach
  void writeProgram() throws IOException {
    program = folder.resolve("the 'program' $0");
    Files.writeString(
        program,
        """
        #!/bin/sh
        exec "$TEST_JAVA" -XX:TieredStopAtLevel=1 -Dcertichern.certificates="$TEST_FOLDER" \\
          org.certichern.cli.Main "$@"
        """);
    assertTrue(program.toFile().setExecutable(true));
  }

  /** Runs a command, after any {@code NAME=VALUE}, with CERTICHERN set. */
  private Outcome run(String... command) {
    List<String> words = new ArrayList<>();
    words.add("env");
    words.add("CERTICHERN=" + program);
    words.add("TEST_JAVA=" + Path.of(System.getProperty("java.home"), "bin", "java"));
    words.add("TEST_FOLDER=" + folder);
    words.add("CLASSPATH=" + System.getProperty("java.class.path"));
    words.addAll(List.of(command));
    return ProcessRunner.run(words, Duration.ofMinutes(10), OptionalLong.empty());
  }

  @Test
  void macaulay2Package() {
    Programs.require("M2");
    Outcome outcome =
        run(
            "M2",
            "--script",
            "src/test/macaulay2/certichern-test.m2",
            Path.of("src/main/macaulay2/Certichern.m2").toAbsolutePath().toString(),
            folder.toString());
    assertTrue(outcome.succeeded() && outcome.output().contains("all passed"), outcome.toString());
  }

  @Test
  void pythonModuleWithSymPy() throws Exception {
    unitTests(Programs.pythonWith("sympy"), "SymPyTest");
  }

  @Test
  void pythonModuleWithSage() throws Exception {
    unitTests(Programs.pythonWith("sage"), "SageTest");
  }

  private void unitTests(String python, String testCase) {
    Outcome outcome =
        run(
            "PYTHONPATH=src/main/python:src/test/python",
            "DOT_SAGE=" + folder,
            python,
            "-B",
            "-m",
            "unittest",
            "test_certichern." + testCase);
    assertTrue(outcome.succeeded() && !outcome.errors().contains("skipped"), outcome.toString());
  }

  @Test
  void missingPeersAreReported() {
    String path = "PATH=" + folder;
    String conic = "--expression=x*z-y^2";
    Outcome tool = run(path, program.toString(), "validate", conic, "--tool=macaulay2");
    assertEquals(4, tool.exitCode(), tool.toString());
    assertTrue(tool.output().contains("Macaulay2 is not installed"), tool.toString());
    String map = "--expression=x*y,x*z,y*z";
    Outcome numeric = run(path, program.toString(), "segre", map, "--method=numeric");
    assertEquals(4, numeric.exitCode(), numeric.toString());
    assertTrue(numeric.errors().contains("needs PHCpack"), numeric.toString());
  }
}
