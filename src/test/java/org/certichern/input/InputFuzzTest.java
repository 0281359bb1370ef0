package org.certichern.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.certichern.testing.Jazzer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Only an {@link InputException} may escape, and whatever is read must survive the trip through a
 * certificate's statement. See docs/contributing.md for the long run.
 */
final class InputFuzzTest {
  static Stream<byte[]> seeds() {
    return Stream.concat(
            Sample.all().map(Sample::text),
            Stream.of("       2\no4 = 2h  + 3h\n       1     1", "[1]:\n 0\n[2]:\n 3"))
        .map(text -> text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theSeeds(byte[] bytes) {
    check(bytes);
  }

  @Test
  @Tag("slow")
  void jazzerFindsNothing(@TempDir Path corpus) throws Exception {
    List<byte[]> seeds = seeds().toList();
    for (int k = 0; k < seeds.size(); k++) {
      Files.write(corpus.resolve("seed" + k), seeds.get(k));
    }
    Jazzer.assertSurvives(InputFuzzer.class, corpus);
  }

  /** Splices the samples word by word, which reaches deeper into a grammar than changing bytes. */
  @Test
  void splicedSamples() {
    List<List<String>> samples =
        Sample.all().map(s -> List.of(s.text().split("(?<=\\W)|(?=\\W)"))).toList();
    Random random = new Random(1);
    for (int round = Integer.getInteger("fuzz.rounds", 10_000); round > 0; round--) {
      int index = random.nextInt(samples.size());
      List<String> words = samples.get(index);
      List<String> other =
          samples.get(Math.floorMod(index + random.nextInt(9) - 4, samples.size()));
      int cut = random.nextInt(words.size());
      int from = random.nextInt(other.size());
      String text =
          String.join("", words.subList(0, cut))
              + String.join(
                  "", other.subList(from, Math.min(other.size(), from + random.nextInt(4))))
              + String.join(
                  "", words.subList(Math.min(words.size(), cut + random.nextInt(3)), words.size()));
      try {
        check(text.getBytes(UTF_8));
      } catch (RuntimeException escaped) {
        throw new AssertionError(text, escaped);
      }
    }
  }

  static void check(byte[] bytes) {
    try {
      assertEquals(3, Input.readClass(new String(bytes, UTF_8), 2).size());
    } catch (InputException refusal) {
      checkPlace(refusal);
    }
    Statement statement;
    try {
      statement = Input.read(bytes, "-", ReadOptions.DEFAULT).statement();
    } catch (InputException refusal) {
      checkPlace(refusal);
      return;
    }
    List<String> names = statement.variables();
    String json =
        "{\"space\": \"%s\", \"variables\": %s, \"ideal\": %s, \"minus\": %s, \"in\": %s,"
            .concat(" \"general\": %s, \"point\": %s%s}")
            .formatted(
                statement.space().label(),
                array(names.stream()),
                array(statement.ideal(), names),
                array(statement.minus().stream().map(f -> f.toString(names))),
                array(statement.in(), names),
                statement.general(),
                array(statement.point().stream().map(String::valueOf)),
                statement
                    .grading()
                    .map(
                        toric ->
                            ", \"grading\": " + toric.degrees() + ", \"ample\": " + toric.ample())
                    .orElse(""));
    if (json.length() < 10_000) {
      assertEquals(statement, Input.read(json, "-", ReadOptions.DEFAULT).statement());
      if (statement.grading().isEmpty()) {
        assertEquals(statement.n(), statement.closed().n());
      }
    }
  }

  private static void checkPlace(InputException refusal) {
    assertTrue(refusal.line() >= 1 && refusal.column() >= 1, refusal::getMessage);
    assertTrue(refusal.reason().chars().noneMatch(Character::isISOControl), refusal::getMessage);
  }

  private static String array(List<RationalPolynomial> polynomials, List<String> names) {
    return array(polynomials.stream().map(f -> f.toString(names)));
  }

  private static String array(Stream<String> strings) {
    return strings.map(text -> '"' + text + '"').collect(Collectors.joining(", ", "[", "]"));
  }
}
