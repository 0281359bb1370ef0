package org.certichern.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.certichern.check.Verdict;
import org.certichern.testing.Outcome;
import org.certichern.testing.Programs;
import org.junit.jupiter.api.Test;

/** The two checkers share no code, and must give the same verdicts and failure bounds. */
class PythonCheckerTest {
  private static final String CHECKER = "src/main/python/certichern_check.py";

  /** Of the compressed file. The Python checker is slow on the few that are larger. */
  private static final long SMALL_BYTES = 4096;

  private static void assertSameVerdicts(List<Path> files) throws Exception {
    Programs.require("python3");
    assertFalse(files.isEmpty());
    List<Object> command = new ArrayList<>(List.of("python3", "-B", CHECKER, "--batch"));
    command.addAll(files);
    Outcome python = Outcome.of(Path.of("."), command.toArray());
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
  void agreesOnTheSmallCertificatesOfTheCorpus() throws Exception {
    List<Path> small =
        Certificates.under(Certificates.CORPUS).stream()
            .filter(file -> file.toFile().length() <= SMALL_BYTES)
            .toList();
    assertTrue(small.size() >= 300, "only " + small.size() + " are small");
    assertSameVerdicts(small);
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
