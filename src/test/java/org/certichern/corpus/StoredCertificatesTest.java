package org.certichern.corpus;

import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.certichern.check.Stored;
import org.certichern.check.Verdict;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.run.Samples;
import org.certichern.corpus.run.Worker;
import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Grade;
import org.certichern.corpus.solve.StoredSolver;
import org.certichern.corpus.solve.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests certificates/. Here a sample of the corpus is checked; corpus verify checks it all. */
class StoredCertificatesTest {
  private static final int STRIDE = 16;
  private static final Pattern RULE_HEADING = Pattern.compile("(?m)^### ([a-z-]+)$");

  private static List<Case> certifiedCases() throws IOException {
    return Samples.read(Path.of("corpus")).stream()
        .filter(item -> Files.exists(Certificates.CORPUS.resolve(item.certificateName())))
        .toList();
  }

  private static Answer check(Case item, Path folder) throws IOException {
    return Worker.answer(new StoredSolver(folder), new Task(item, 0, Samples.LIMITS, ""));
  }

  static List<Path> frozen() throws IOException {
    return Certificates.under(Certificates.FROZEN);
  }

  @Test
  void aSampleProvesItsCases() throws IOException {
    List<Case> cases = certifiedCases();
    assertTrue(cases.size() >= 300, "only " + cases.size() + " cases have a certificate");
    for (int k = 0; k < cases.size(); k += STRIDE) {
      Answer answer = check(cases.get(k), Certificates.CORPUS);
      assertEquals(Grade.RIGHT, answer.grade(), cases.get(k).id() + ": " + answer.detail());
      assertEquals("proved", answer.status());
    }
  }

  @Test
  void everyStoredFileHasItsCase() throws IOException {
    List<Path> strays = new ArrayList<>(Certificates.under(Certificates.CORPUS));
    for (Case item : certifiedCases()) {
      item.certificateNames().forEach(name -> strays.remove(Certificates.CORPUS.resolve(name)));
    }
    assertEquals(List.of(), strays);
  }

  @Test
  void theStoreStaysSmall() throws IOException {
    long bytes = 0;
    for (Path file : Certificates.under(Certificates.CORPUS, Certificates.FROZEN)) {
      bytes += Files.size(file);
    }
    assertTrue(bytes <= 20_000_000, bytes + " bytes");
  }

  @ParameterizedTest
  @MethodSource("frozen")
  void aFrozenCertificateKeepsTheVerdictThatNamesItsFolder(Path file) throws IOException {
    Verdict verdict = Certificates.check(file);
    assertEquals(
        file.getParent().getFileName().toString(), verdict.status().word(), verdict.message());
  }

  @Test
  void theFrozenSetCoversEveryDocumentedRule() throws IOException {
    Set<String> documented =
        RULE_HEADING
            .matcher(Stored.manual())
            .results()
            .map(heading -> heading.group(1))
            .collect(toCollection(TreeSet::new));
    Set<String> used = new TreeSet<>();
    for (Path file : Certificates.under(Certificates.FROZEN)) {
      Certificates.check(file).steps().forEach(step -> used.add(step.rule()));
    }
    assertTrue(documented.contains("floor"));
    assertEquals(documented, used, "add a certificate for each new rule to certificates/frozen");
  }
}
