package org.certichern.cli.compute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.certichern.cli.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The worked examples of docs/open-sets.md. The sunrise's numbers are counts of the critical points
 * of a general monomial times a power of G, by Macaulay2. The conics are spheres less 3 or 4
 * points. Singular gives the length of the radical of Caprasse's system.
 */
class OpenSetExamplesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "feynman-sunrise.txt, -7",
    "hardy-weinberg.txt, -1",
    "caprasse.txt, 32",
    "six-points.txt, -6"
  })
  void thePageShowsTheFileAndItsAnswer(String name, int euler) throws IOException {
    Path file = Path.of("examples", name);
    assertProves(euler, file);
    String shown =
        Files.readAllLines(file).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> "    " + line + "\n")
            .collect(Collectors.joining());
    String run = "\n    $ certichern chi examples/%s\n    Euler characteristic  %d\n";
    assertTrue(
        Files.readString(Path.of("docs/open-sets.md"))
            .contains(shown + run.formatted(name, euler)));
  }

  @ParameterizedTest
  @CsvSource({"101, -7", "36, -6"})
  void theSunriseLosesAMasterIntegralAtItsThreshold(int momentum, int euler) {
    String g = "(x*y + x*z + y*z)*(1 + x + 4*y + 9*z) - " + momentum + "*x*y*z";
    assertProves(euler, "--expression=0", "--space=torus", "--variables=x,y,z", "--minus=" + g);
  }

  @ParameterizedTest
  @CsvSource({"4, -1", "1, -2"})
  void theLikelihoodDegreeOfAConicDependsOnItsScale(int scale, int euler) {
    assertProves(euler, "--expression=y^2 = " + scale + "*x*z, x + y + z = 1", "--space=torus");
  }

  private void assertProves(int euler, Object... problem) {
    Object[] words =
        Stream.concat(Stream.of("chi", "--json", "--seed=1"), Stream.of(problem)).toArray();
    JsonNode answer = Run.in(folder, words).json();
    assertEquals(euler, answer.get("euler").asInt());
    assertEquals("proved", answer.get("status").asText());
  }
}
