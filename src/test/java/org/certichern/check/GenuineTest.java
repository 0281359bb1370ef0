package org.certichern.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small honest certificates: those that the tamper test varies and the second checker reads. */
class GenuineTest {
  static List<Path> files() {
    return Stored.in(Stored.GENUINE);
  }

  @ParameterizedTest
  @MethodSource("files")
  void isAcceptedWithTheStatusThatItsNameTells(Path file) {
    String name = file.getFileName().toString();
    Verdict.Status expected =
        name.endsWith("-assumed.json")
            ? Verdict.Status.UNVERIFIED
            : name.endsWith("-trials.json") ? Verdict.Status.PROBABLE : Verdict.Status.PROVED;
    assertEquals(expected, Draft.whole(Stored.text(file)).accepted().status());
  }

  @Test
  void togetherTheyUseEveryRule() {
    List<String> used =
        files().stream()
            .flatMap(file -> Draft.whole(Stored.text(file)).accepted().steps().stream())
            .map(Verdict.Step::rule)
            .distinct()
            .sorted()
            .toList();
    assertEquals(Stored.rules(), used);
  }

  /** These have surfaces, several equations, toric charts and a model in the simplex. */
  @Test
  void whatTheSearchWroteIsProved() {
    for (Path file : Stored.in(Path.of("certificates/frozen/v2/proved"))) {
      assertEquals(
          Verdict.Status.PROVED,
          Draft.whole(Stored.text(file)).accepted().status(),
          file.toString());
    }
  }
}
