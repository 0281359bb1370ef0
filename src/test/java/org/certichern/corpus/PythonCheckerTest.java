package org.certichern.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.check.Draft;
import org.certichern.check.Verdict;
import org.certichern.testing.Outcome;
import org.certichern.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The two checkers share no code, and must give the same verdicts and failure bounds. */
class PythonCheckerTest {
  private static final String CHECKER = "src/main/python/certichern_check.py";

  /** Of the compressed file. The Python checker is slow on the few that are larger. */
  private static final long SMALL_BYTES = 4096;

  private static final int STRIDE = 5;

  @TempDir Path folder;

  /** Writes a proof that a projective line has chi 2, with its second name and further steps. */
  private Path line(String name, String steps) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "line", ".json"),
        """
        {"format": "certichern", "version": 1, "claim": {"euler": 2},
         "statement": {"space": "projective", "variables": ["x", "%s"], "ideal": [], "minus": []},
         "steps": [{"id": "a", "rule": "ideal", "ambient": [1], "generators": []},
                   {"id": "b", "rule": "trivial", "ideal": "a"},
                   {"id": "c", "rule": "set", "closed": "b"}%s],
         "record": {"seed": 1, "route": [], "trials": []}}
        """
            .formatted(name, steps));
  }

  private static Outcome python(Object... arguments) throws Exception {
    Programs.require("python3");
    List<Object> command = new ArrayList<>(List.of("python3", "-B", CHECKER));
    command.addAll(List.of(arguments));
    return Outcome.of(Path.of("."), command.toArray());
  }

  private static void assertSameVerdicts(List<Path> files) throws Exception {
    assertFalse(files.isEmpty());
    Outcome python = python(Stream.concat(Stream.of("--batch"), files.stream()).toArray());
    assertEquals(0, python.code(), python.err());
    List<String> lines = python.out().lines().toList();
    assertEquals(files.size(), lines.size());

    List<String> differences = new ArrayList<>();
    for (int k = 0; k < files.size(); k++) {
      Verdict verdict = Certificates.check(files.get(k));
      boolean bounded = verdict.status() == Verdict.Status.PROBABLE;
      String java =
          String.join(
              "\t",
              verdict.status().word(),
              bounded ? verdict.paperBound().orElseThrow() : "-",
              bounded ? verdict.sharpBound().orElseThrow() : "-",
              files.get(k).toString());
      if (!java.equals(lines.get(k))) {
        differences.add("Java: " + java + "; Python: " + lines.get(k));
      }
    }
    assertEquals(List.of(), differences);
  }

  @Test
  void theOneFileIsWhatItsModulesGive() throws Exception {
    Programs.require("python3");
    Outcome bundler =
        Outcome.of(Path.of("."), "python3", "-B", "src/main/python/bundle_checker.py", "--check");
    assertEquals(0, bundler.code(), bundler.err());
  }

  @Test
  void itsArithmeticAgreesWithSymPy() throws Exception {
    String python = Programs.pythonWith("sympy");
    Outcome tests = Outcome.of(Path.of("."), python, "-B", "src/test/python/test_checker.py");
    assertEquals(0, tests.code(), tests.err());
  }

  @Test
  void printsTheSpaceAndExposesALookAlikeComma() throws Exception {
    String out = python(line("y\ua4f9\u3164z", "")).out();
    assertTrue(out.contains("in P^1 with coordinates x, y<U+A4F9><U+3164>z\n"), out);
  }

  @Test
  void stopsAtEachLimit() throws Exception {
    // The last squaring multiplies 20,349 terms by as many.
    Path costly =
        line(
            "y",
            """
            , {"id": "i", "rule": "ideal", "ambient": [5],
               "generators": ["x0 + x1 + x2 + x3 + x4 + x5"]},
              {"id": "r", "rule": "relations", "ideal": "i", "relations": ["y0^32"]}
            """);
    String much = Long.toString(Long.MAX_VALUE);
    Outcome timed = python(costly, "--work-limit", much, "--time-limit", 0.3);
    assertEquals(4, timed.code());
    assertTrue(timed.out().contains("step r: the time limit has passed"), timed.out());
    assertTrue(python(costly).out().contains("step r: the amount of work exceeds"));

    Path bulky = Files.writeString(folder.resolve("bulky.json"), "[" + "[],".repeat(3_000_000));
    assertEquals(1, python(bulky).code());
    assumeTrue(OS.LINUX.isCurrentOs());
    Outcome small = python(bulky, "--memory-limit", 1 << 27);
    assertEquals(4, small.code());
    assertTrue(small.out().contains("memory"), small.out());
  }

  @Test
  void agreesOnASampleOfTheCorpus() throws Exception {
    List<Path> small =
        Certificates.under(Certificates.CORPUS).stream()
            .filter(file -> file.toFile().length() <= SMALL_BYTES)
            .toList();
    assertTrue(small.size() >= 300, "only " + small.size() + " are small");
    assertSameVerdicts(
        IntStream.range(0, small.size())
            .filter(k -> k % STRIDE == 0)
            .mapToObj(small::get)
            .toList());
  }

  /** The primes stand on both sides of 2^62, above which no rows are combined. */
  @Test
  void agreesOnTheBoundsOfTrialsThatDifferInFieldAndCount() throws Exception {
    List<String> primes = List.of("0", "101", "4611686018427387847", "4611686018427388039");
    List<String> counts = List.of("2", "2", "1", "null");
    Random random = new Random(1);
    List<Path> files = new ArrayList<>();
    for (int k = 0; k < 30; k++) {
      List<String> trials = new ArrayList<>();
      for (int seed = 0; seed <= k % 5; seed++) {
        trials.add(
            "{seed: %d, prime: %s, sample_size: %d, counts: {'1': %s}}"
                .formatted(
                    seed,
                    primes.get(random.nextInt(4)),
                    random.nextInt(10, 102),
                    counts.get(random.nextInt(seed == 0 ? 3 : 4))));
      }
      Draft draft =
          Draft.of(
              Draft.ideal("I", 1, "x0^2", "x1^2"),
              Draft.step("t", "trials", "ideal: 'I', trials: " + trials));
      assertEquals(Verdict.Status.PROBABLE, draft.check().status());
      files.add(Files.write(folder.resolve(k + ".json"), draft.bytes()));
    }
    assertSameVerdicts(files);
  }

  @Test
  void agreesOnTheFrozenSet() throws Exception {
    assertSameVerdicts(Certificates.under(Certificates.FROZEN));
  }

  @Test
  void agreesOnTheForgeriesAndOnTheGenuineCertificatesBesideThem() throws Exception {
    assertSameVerdicts(Certificates.under(Certificates.FORGERIES));
  }
}
