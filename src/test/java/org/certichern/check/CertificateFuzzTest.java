package org.certichern.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.certichern.check.format.JsonReaderTest;
import org.certichern.testing.Jazzer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Jazzer in a JVM of its own, from the stored certificates. See docs/contributing.md. */
@Tag("slow")
class CertificateFuzzTest {
  @Test
  void noInputBreaksTheChecker(@TempDir Path corpus) throws Exception {
    for (Path folder : List.of(Stored.FORGERIES, Stored.GENUINE)) {
      for (Path file : Stored.in(folder)) {
        Files.copy(file, corpus.resolve(file.getFileName()));
      }
    }
    Files.write(corpus.resolve("gzipped"), JsonReaderTest.gzip(Draft.of().bytes()));
    Jazzer.assertSurvives(CertificateFuzzer.class, corpus);
  }
}
