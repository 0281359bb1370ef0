package org.certichern.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.certichern.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final String CUBIC = Stored.GENUINE.resolve("nodal-cubic.json").toString();

  private static Outcome run(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        CommandLine.run(
            List.of(args),
            new ByteArrayInputStream(Draft.of().bytes()),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new Outcome(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void checksAFileOrStandardInput() {
    assertEquals(new Outcome(0, Draft.genuine("nodal-cubic").check().describe(), ""), run(CUBIC));
    assertEquals(new Outcome(0, Draft.of().check().describe(), ""), run("-"));
  }

  @ParameterizedTest
  @CsvSource({"two-primes, 1", "genuine/cusp-by-trials, 3", "genuine/embedded-point-assumed, 3"})
  void exitsWithZeroForNothingButAProof(String name, int code) {
    assertEquals(code, run(Stored.FORGERIES.resolve(name + ".json").toString()).code());
  }

  @Test
  void takesSeveralLimitsAnywhere() {
    assertEquals(
        new Outcome(4, "limit: past the limit on degree, which is 2\n", ""),
        run("--limit", "degree=2", CUBIC, "--limit", "terms=99"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--help", "-h", "a b", "--limit", "- --limit", "--limit size=9"})
  void explainsItsUsage(String args) {
    Outcome outcome = run(args.split(" ", -1));
    assertEquals(2, outcome.code());
    assertEquals("", outcome.out());
    assertTrue(outcome.err().startsWith("usage: "), outcome.err());
    assertTrue(outcome.err().contains(String.join(", ", Limits.NAMES)), outcome.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      size      | --limit takes NAME=VALUE, with an integer value
      size=1e9  | --limit takes NAME=VALUE, with an integer value
      size=0    | the limit on size must be from 1 to 2000000000
      time=5    | there is no limit "time"; the limits are size, nesting, degree, variables, digits, terms, work, memory
      5         | there is no limit ""; the limits are size, nesting, degree, variables, digits, terms, work, memory
      """)
  void refusesABadLimit(String setting, String message) {
    assertEquals(
        new Outcome(2, "", "error: " + message + System.lineSeparator()),
        run("--limit", setting, CUBIC));
  }

  @Test
  void saysWhichFileCannotBeOpened(@TempDir Path folder) {
    Outcome outcome = run(folder.resolve("absent.json").toString());
    assertEquals(2, outcome.code());
    assertTrue(
        outcome.err().startsWith("error: cannot open " + folder.resolve("absent.json")),
        outcome.err());
  }
}
